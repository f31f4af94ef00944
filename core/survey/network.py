"""An observed network: circle readings, their means in sets, and the triangles they close.

A telescope's second face reads 180° more than its first. So directions are known here only up to
half a turn. That is enough: three angles close to 180° in just one of the two senses.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..support import angles
from ..support.angles import ARCSECONDS_PER_DEGREE
from ..support.arrays import Array, matches, opens_run, sum_by
from ..support.interruption import checkpoint


@dataclass(frozen=True)
class Directions:
    """The mean of the pointings at each target in each set, ordered by station, target and set."""

    station: Array
    target: Array
    set_number: Array
    reading: Array  # degrees clockwise, in the face that was read first
    spread: Array  # arcseconds between the extreme pointings of one face
    between_faces: Array  # arcseconds between the means of the two faces; 0 with one face


@dataclass(frozen=True)
class ObservedTriangles:
    """Triangles whose three angles were observed, with their stations in ascending order."""

    stations: Array  # (triangles, 3)
    turns: Array  # (triangles, 3): clockwise from the next station to the one before, in [0, 180)
    spread: Array  # (triangles, 3): arcseconds between the extreme sets of each angle

    @property
    def clockwise(self) -> Array:
        """The sense of the stations, by the observations alone."""
        return self.turns.sum(axis=-1) < 270

    def inner_angles(self, clockwise: Array) -> Array:
        """The observed angles in degrees, for triangles that run in these senses."""
        inner = np.where(clockwise[:, np.newaxis], self.turns, 180 - self.turns)
        # An error can carry a very small or very flat angle over the end of its range.
        surplus = np.round(inner.sum(axis=-1) / 180) - 1
        rows = np.arange(len(inner))
        inner[rows, np.argmax(inner, axis=-1)] -= 180 * np.maximum(surplus, 0)
        inner[rows, np.argmin(inner, axis=-1)] -= 180 * np.minimum(surplus, 0)
        return inner

    def take(self, which: Array) -> ObservedTriangles:
        return ObservedTriangles(self.stations[which], self.turns[which], self.spread[which])

    @cached_property
    def sides(self) -> tuple[Array, Array]:
        """(sides, 2) stations in ascending order, and (triangles, 3) numbers of those sides.

        Side i of a triangle runs from its station i to the next.
        """
        ends = np.sort(np.stack([self.stations, np.roll(self.stations, -1, axis=1)], -1), axis=-1)
        base = int(self.stations.max(initial=0)) + 1
        keys, number = np.unique(
            (ends[..., 0] * base + ends[..., 1]).reshape(-1), return_inverse=True
        )
        return np.stack(np.divmod(keys, base), axis=-1), number.reshape(-1, 3)


@dataclass(frozen=True)
class Network:
    """One row a pointing. Stations and sets are numbered from 0, and each set has its own zero.

    >>> rows = np.array([[0, 1, 350], [0, 2, 50], [1, 2, 0], [1, 0, 240], [2, 0, 7], [2, 1, 67]])
    >>> network = Network(rows[:, 0], rows[:, 1], np.zeros(6, int), rows[:, 2] * 1.0)
    >>> network.triangles.turns.tolist()
    [[60.0, 60.0, 60.0]]
    """

    station: Array
    target: Array
    set_number: Array
    reading: Array  # degrees clockwise

    @cached_property
    def directions(self) -> Directions:
        order = np.lexsort((self.set_number, self.target, self.station))
        station, target, sets = self.station[order], self.target[order], self.set_number[order]
        opens = opens_run(station) | opens_run(target) | opens_run(sets)
        group, count = np.cumsum(opens) - 1, int(opens.sum())
        first = self.reading[order][opens]
        turned = self.reading[order] - first[group]
        face = 2 * group + (np.abs(angles.signed(turned)) > 90)
        mean, spread, number = (
            column.reshape(count, 2)
            for column in _mean_and_range(face, angles.signed(turned, 180), 2 * count)
        )
        # Each face counts once, or an uneven number of pointings would leave collimation in.
        return Directions(
            station[opens],
            target[opens],
            sets[opens],
            angles.azimuth(first + mean.sum(axis=1) / (number > 0).sum(axis=1)),
            spread.max(axis=1) * ARCSECONDS_PER_DEGREE,
            np.abs(mean[:, 0] - mean[:, 1]) * (number[:, 1] > 0) * ARCSECONDS_PER_DEGREE,
        )

    @cached_property
    def triangles(self) -> ObservedTriangles:
        """All of them, the overlapping ones of a braced quadrilateral included."""
        directions = self.directions
        base = int(max(self.station.max(initial=0), self.target.max(initial=0))) + 1
        sights = directions.station * base + directions.target
        mutual = np.intersect1d(sights, directions.target * base + directions.station)
        low, high = np.divmod(mutual[mutual // base < mutual % base], base)
        side, onward = matches(high, low)
        corners = np.stack([low[side], high[side], high[onward]], axis=-1)
        corners = corners[np.isin(corners[:, 0] * base + corners[:, 2], mutual)]
        checkpoint()

        here = corners.reshape(-1) * base
        ahead, behind = (here + np.roll(corners, shift, axis=1).reshape(-1) for shift in (-1, 1))
        corner, first = matches(ahead, sights)
        # An angle is formed within a set, and only then averaged over the sets.
        sets = int(directions.set_number.max(initial=0)) + 1
        same_set, second = matches(
            behind[corner] * sets + directions.set_number[first],
            sights * sets + directions.set_number,
        )
        corner, first = corner[same_set], first[same_set]
        turn = directions.reading[second] - directions.reading[first]
        reference = np.zeros(corners.size)
        reference[corner] = turn
        mean, spread, number = (
            column.reshape(-1, 3)
            for column in _mean_and_range(
                corner, angles.signed(turn - reference[corner], 180), corners.size
            )
        )
        turns = (reference.reshape(-1, 3) + mean) % 180
        found = ObservedTriangles(corners, turns, spread * ARCSECONDS_PER_DEGREE)
        return found.take(number.min(axis=1) > 0)

    def typical_misclosure(self) -> float:
        """The median of |angle sum − 180°| in degrees: tiny if the readings' unit is right."""
        sums = self.triangles.turns.sum(axis=-1)
        return float(np.median(np.abs(angles.signed(sums, 180)))) if len(sums) else np.nan


def _mean_and_range(group: Array, values: Array, count: int) -> tuple[Array, Array, Array]:
    number = np.bincount(group, minlength=count)
    low, high = np.full(count, np.inf), np.full(count, -np.inf)
    np.minimum.at(low, group, values)
    np.maximum.at(high, group, values)
    return sum_by(group, values, count) / np.maximum(number, 1), np.maximum(high - low, 0), number
