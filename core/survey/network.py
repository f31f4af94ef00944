"""An observed network: circle readings, their means in sets, and the triangles they close.

A telescope's second face reads 180° more than its first. So directions are known here only up to
half a turn. That is enough: three angles close to 180° in just one of the two senses.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..support import angles
from ..support.angles import ARCSECONDS_PER_DEGREE
from ..support.arrays import Array, chunks, matches, opens_run, pair_keys, rank_in_run, sum_by
from ..support.interruption import checkpoint
from ..support.messages import GeodesyError, tr
from .faces import are_opposite_faces

# n stations that all sight each other form n³/6 triangles.
MOST_TRIANGLES = 1_000_000
_AT_ONCE = 100_000


@dataclass(frozen=True)
class Directions:
    """The mean of the pointings at each target in each set, ordered by station, target and set."""

    station: Array  # (directions,), like all the others
    target: Array  # a station number
    set_number: Array
    reading: Array  # degrees clockwise, in the face that was read first
    spread: Array  # arcseconds between the extreme pointings of one face
    between_faces: Array  # arcseconds between the means of the two faces; 0 with one face


@dataclass(frozen=True)
class ObservedTriangles:
    """Triangles whose three angles were observed, with their stations in ascending order."""

    stations: Array  # (triangles, 3) station numbers
    turns: Array  # (triangles, 3): clockwise from the next station to the one before, in [0, 180)
    spread: Array  # (triangles, 3): arcseconds between the extreme sets of each angle

    @classmethod
    def concatenate(cls, groups: Sequence[ObservedTriangles]) -> ObservedTriangles:
        none = np.zeros((0, 3), dtype=np.intp), np.zeros((0, 3)), np.zeros((0, 3))
        columns = zip(none, *((group.stations, group.turns, group.spread) for group in groups))
        return cls(*map(np.concatenate, columns))

    @property
    def clockwise(self) -> Array:
        """The sense of the stations, by the observations alone."""
        return self.turns.sum(axis=-1) < 270

    def inner_angles(self, clockwise: Array) -> Array:
        """(triangles, 3) observed angles in degrees, for a (triangles,) mask of the senses."""
        inner = np.where(clockwise[:, np.newaxis], self.turns, 180 - self.turns)
        # An error can carry a very small or very flat angle over the end of its range.
        surplus = np.round(inner.sum(axis=-1) / 180) - 1
        triangle = np.arange(len(inner))
        inner[triangle, np.argmax(inner, axis=-1)] -= 180 * np.maximum(surplus, 0)
        inner[triangle, np.argmin(inner, axis=-1)] -= 180 * np.minimum(surplus, 0)
        return inner

    def take(self, which: Array) -> ObservedTriangles:
        """The triangles that an index array or a mask selects."""
        return ObservedTriangles(self.stations[which], self.turns[which], self.spread[which])

    @cached_property
    def sides(self) -> tuple[Array, Array]:
        """(sides, 2) stations in ascending order, and (triangles, 3) numbers of those sides.

        Side i of a triangle runs from its station i to the next.
        """
        ends = np.sort(np.stack([self.stations, np.roll(self.stations, -1, axis=1)], -1), axis=-1)
        station_count = int(self.stations.max(initial=0)) + 1
        keys, side_of_corner = np.unique(
            pair_keys(ends[..., 0], ends[..., 1], station_count).reshape(-1), return_inverse=True
        )
        return np.stack(np.divmod(keys, station_count), axis=-1), side_of_corner.reshape(-1, 3)


@dataclass(frozen=True)
class Network:
    """One row a pointing. Stations and sets are numbered from 0, and each set has its own zero.

    >>> rows = np.array([[0, 1, 350], [0, 2, 50], [1, 2, 0], [1, 0, 240], [2, 0, 7], [2, 1, 67]])
    >>> network = Network(rows[:, 0], rows[:, 1], np.zeros(6, int), rows[:, 2] * 1.0)
    >>> network.triangles.turns.tolist()
    [[60.0, 60.0, 60.0]]
    """

    station: Array  # (pointings,), like all the others
    target: Array  # a station number
    set_number: Array
    reading: Array  # degrees clockwise

    @cached_property
    def directions(self) -> Directions:
        order = np.lexsort((self.set_number, self.target, self.station))
        station, target, sets = self.station[order], self.target[order], self.set_number[order]
        opens = opens_run(station) | opens_run(target) | opens_run(sets)
        direction_of_pointing, count = np.cumsum(opens) - 1, int(opens.sum())
        first_reading = self.reading[order][opens]
        turned = self.reading[order] - first_reading[direction_of_pointing]
        in_other_face = are_opposite_faces(
            self.reading[order], first_reading[direction_of_pointing]
        )
        face_of_pointing = 2 * direction_of_pointing + in_other_face
        # (directions, 2): a column for each face.
        mean, spread, pointings = (
            column.reshape(count, 2)
            for column in _mean_and_range(face_of_pointing, angles.signed(turned, 180), 2 * count)
        )
        # Each face counts once, or an uneven number of pointings would leave collimation in.
        return Directions(
            station[opens],
            target[opens],
            sets[opens],
            angles.azimuth(first_reading + mean.sum(axis=1) / (pointings > 0).sum(axis=1)),
            spread.max(axis=1) * ARCSECONDS_PER_DEGREE,
            np.abs(mean[:, 0] - mean[:, 1]) * (pointings[:, 1] > 0) * ARCSECONDS_PER_DEGREE,
        )

    @cached_property
    def triangles(self) -> ObservedTriangles:
        """All of them, the overlapping ones of a braced quadrilateral included."""
        portions = sighted_triangles(self.directions.station, self.directions.target)
        return ObservedTriangles.concatenate(list(self._with_angles(portions)))

    def typical_misclosure(self) -> float:
        """The median of |angle sum − 180°| in degrees: tiny if the readings' unit is right.

        Of a large network it takes a sample, so that no limit applies.
        """
        sums = np.zeros(0)
        for found in self._with_angles(_mutually_sighted(self.station, self.target)):
            sums = np.append(sums, found.turns.sum(axis=-1))
            if len(sums) >= _AT_ONCE:
                break
        return float(np.median(np.abs(angles.signed(sums, 180)))) if len(sums) else np.nan

    @cached_property
    def _station_count(self) -> int:
        return int(max(self.station.max(initial=0), self.target.max(initial=0))) + 1

    def _sight(self, station: Array, target: Array) -> Array:
        """The key by which a sight is known."""
        return pair_keys(station, target, self._station_count)

    def _with_angles(self, portions: Iterable[Array]) -> Iterator[ObservedTriangles]:
        """Of portions of (triangles, 3) stations, those with each angle observed within a set."""
        directions = self.directions
        sights = self._sight(directions.station, directions.target)
        set_count = int(directions.set_number.max(initial=0)) + 1
        sights_in_sets = pair_keys(sights, directions.set_number, set_count)

        def observed(corners: Array) -> ObservedTriangles:
            # Corner 3 t + i is station i of triangle t. Each set with both sights gives an angle.
            ahead, behind = (
                self._sight(corners, np.roll(corners, shift, axis=1)).reshape(-1)
                for shift in (-1, 1)
            )
            corner_of_angle, direction_ahead = matches(ahead, sights)
            # An angle is formed within a set, and only then averaged over the sets.
            set_of_angle = directions.set_number[direction_ahead]
            same_set, direction_behind = matches(
                pair_keys(behind[corner_of_angle], set_of_angle, set_count), sights_in_sets
            )
            corner_of_angle, direction_ahead = corner_of_angle[same_set], direction_ahead[same_set]
            turn = directions.reading[direction_behind] - directions.reading[direction_ahead]
            reference = np.zeros(corners.size)
            reference[corner_of_angle] = turn
            apart = angles.signed(turn - reference[corner_of_angle], 180)
            mean, spread, set_tally = (
                column.reshape(-1, 3)
                for column in _mean_and_range(corner_of_angle, apart, corners.size)
            )
            turns = (reference.reshape(-1, 3) + mean) % 180
            found = ObservedTriangles(corners, turns, spread * ARCSECONDS_PER_DEGREE)
            return found.take(set_tally.min(axis=1) > 0)

        most_sets = rank_in_run(sights).max(initial=0) + 1
        for corners in portions:
            for part in chunks(np.full(len(corners), most_sets), _AT_ONCE):
                checkpoint()
                yield observed(corners[part])


def sighted_triangles(station: Array, target: Array) -> list[Array]:
    """Portions of (triangles, 3) stations that all sight each other; too many are refused."""
    portions, count = [], 0
    for corners in _mutually_sighted(station, target):
        portions.append(corners)
        count += len(corners)
        if count > MOST_TRIANGLES:
            raise GeodesyError(
                tr(
                    "The observations form more than {limit:,} triangles, which is the limit. "
                    "Select a part of the network, or leave out the longest sights."
                ).format(limit=MOST_TRIANGLES)
            )
    return portions


def _mutually_sighted(station: Array, target: Array) -> Iterator[Array]:
    """Portions of (triangles, 3) stations in ascending order, from (sights,) of each."""
    count = int(max(station.max(initial=0), target.max(initial=0))) + 1
    sides = np.intersect1d(
        pair_keys(station, target, count)[station < target], pair_keys(target, station, count)
    )
    low, high = np.divmod(sides, count)
    onward = np.bincount(low, minlength=count)[high]
    for portion in chunks(onward, _AT_ONCE):
        checkpoint()
        first_side, second_side = matches(high[portion], low)
        first_side += portion.start
        corners = np.stack([low[first_side], high[first_side], high[second_side]], axis=-1)
        yield corners[matches(pair_keys(corners[:, 0], corners[:, 2], count), sides)[0]]


def _mean_and_range(group_of_value: Array, values: Array, count: int) -> tuple[Array, Array, Array]:
    """Mean, range and size of each of `count` groups; all 0 for an empty one."""
    number = np.bincount(group_of_value, minlength=count)
    low, high = np.full(count, np.inf), np.full(count, -np.inf)
    np.minimum.at(low, group_of_value, values)
    np.maximum.at(high, group_of_value, values)
    return (
        sum_by(group_of_value, values, count) / np.maximum(number, 1),
        np.maximum(high - low, 0),
        number,
    )
