"""The datum of a free network: of all solutions, that which shifts the datum stations least.

The normal equations are solved with as few coordinates held as the defect asks for. Baarda's
S-transformation then moves the solution and its covariance to the least shifts (W. Baarda,
*S-transformations and criterion matrices*, 1973).
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...support.arrays import Array, any_by, opens_run
from ..control import HEIGHT, POSITION
from ..inputs import Role
from ..kinds import FIXES, LEVELLED, NEEDS_HEIGHT, NEEDS_POSITION, VERTICAL_ANGLE
from ..observations.rule import Motion
from .problem import Problem


@dataclass(frozen=True)
class Freedom:
    """A motion of some stations that changes no observation."""

    motion: Motion
    station: Array
    in_datum: Array  # mask, in step with `station`
    column: int  # no two freedoms of one network share theirs


class FreeDatum:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self.freedoms: list[Freedom] = []
        self.widened = False  # whether too few stations were named to fix the datum
        columns = np.zeros(len(problem.points), dtype=int)  # used so far, by network
        for motion, station, part, least in _freedoms(problem):
            network = problem.network[station[0]]
            in_datum = self._datum_stations(station, part, least)
            self.freedoms.append(Freedom(motion, station, in_datum, columns[network]))
            columns[network] += 1
        self._columns = columns
        self._networks = list(_groups(problem.network, columns[problem.network] > 0))

    def _datum_stations(self, station: Array, part: int, least: int) -> Array:
        control = self._problem.control
        listed = np.isfinite(control.points[station, 1 + part])
        named = listed & (control.role[station] == Role.DATUM)
        if named.sum() >= least:
            return named
        self.widened |= bool(named.any())
        return listed if listed.sum() >= least else np.ones(len(station), dtype=bool)

    def basis(self, points: Array) -> tuple[Array, Array]:
        """G and C, each (stations, 3, columns): the motions, and conditions with CᵀG = 1."""
        problem = self._problem
        position, north = problem.surface.to_chart(points, problem.centres)
        motions, conditions = np.zeros((2, len(points), 3, self._columns.max(initial=0)))
        for freedom in self.freedoms:
            station, datum = freedom.station, freedom.in_datum
            arm = position[station] - position[station[datum]].mean()
            rise = points[station, 2] - points[station[datum], 2].mean()
            level, up = _shifts(freedom.motion, arm, rise)
            level = (
                level * np.exp(-1j * north[station]) if freedom.motion != Motion.UP else 0 * rise
            )
            shift = np.column_stack(
                [level.imag, level.real, up * problem.adjusted[station, HEIGHT]]
            )
            shift /= max(np.abs(shift).max(), 1e-30)
            motions[station, :, freedom.column] = shift
            conditions[station[datum], :, freedom.column] = shift[datum]
        for station in self._networks:
            used = self._columns[problem.network[station[0]]]
            own, moves = conditions[station, :, :used], motions[station, :, :used]
            gram = np.einsum("sak,sal->kl", moves, own)
            conditions[station, :, :used] = own @ np.linalg.pinv(gram, 1e-13)
        return motions, conditions

    def pins(self, points: Array) -> Array:
        """(stations, 3) mask of coordinates which, if held, take up the defect and nothing more."""
        motions, pinned = self.basis(points)[0], np.zeros((len(points), 3), dtype=bool)
        for station in self._networks:
            rows = motions[station].reshape(3 * len(station), -1)
            for _ in range(self._columns[self._problem.network[station[0]]]):
                sizes = np.einsum("rk,rk->r", rows, rows)
                best = int(np.argmax(sizes))
                pinned[station[best // 3], best % 3] = True
                rows = rows - np.outer(rows @ rows[best], rows[best]) / max(sizes[best], 1e-30)
        return pinned

    def least_shift(self, points: Array, shift: Array) -> Array:
        """`shift` plus the motion that brings the datum stations nearest to the listed ones."""
        listed = self._problem.control.points
        reference = np.where(np.isnan(listed), points, listed)
        total = np.nan_to_num(self._problem.surface.shift_between(reference, points)) + shift
        motions, conditions = self.basis(points)
        amounts = self._network_sums(np.einsum("sak,sa->sk", conditions, total))
        return shift - np.einsum("sak,sk->sa", motions, amounts)

    def covariance_terms(
        self, points: Array, solve: Callable[[Array], Array]
    ) -> tuple[Array, Array]:
        """G and V, with which Q becomes Q − G Vᵀ − V Gᵀ. `solve` multiplies by Q."""
        motions, conditions = self.basis(points)
        spread = solve(conditions)
        inner = self._network_sums(np.einsum("sak,sal->skl", conditions, spread))
        return motions, spread - motions @ inner / 2

    def _network_sums(self, values: Array) -> Array:
        sums = np.zeros_like(values)
        for station in self._networks:
            sums[station] = values[station].sum(axis=0)
        return sums


def _freedoms(problem: Problem) -> Iterator[tuple[Motion, Array, int, int]]:
    """Each motion, its stations, whether position or height, and how many stations fix it."""
    measured, count = problem.measured, len(problem.points)
    group = measured.networks(count, NEEDS_POSITION[measured.kind])

    def has(kinds: Array) -> Array:
        return any_by(group[measured.station], kinds[measured.kind], count)

    oriented, upright = has(FIXES[Motion.ROTATION]), has(FIXES[Motion.TILT_NORTH])
    scaled = has(FIXES[Motion.SCALE]) | (has(VERTICAL_ANGLE) & has(LEVELLED))
    upright |= any_by(group, ~problem.adjusted[:, HEIGHT], count)
    for station in _groups(group, problem.adjusted[:, POSITION]):
        lowest = group[station[0]]
        yield from ((motion, station, POSITION, 1) for motion in (Motion.NORTH, Motion.EAST))
        if not oriented[lowest]:
            yield Motion.ROTATION, station, POSITION, 2
        if not scaled[lowest]:
            yield Motion.SCALE, station, POSITION, 2
        if not upright[lowest]:
            yield from (
                (tilt, station, HEIGHT, 3) for tilt in (Motion.TILT_NORTH, Motion.TILT_EAST)
            )
    vertical = NEEDS_HEIGHT[measured.kind]
    group = measured.networks(count, vertical)
    held = any_by(group, ~problem.adjusted[:, HEIGHT], count)
    for station in _groups(group, ~held[group]):
        yield Motion.UP, station, HEIGHT, 1


def _shifts(motion: Motion, arm: Array, rise: Array) -> tuple[Array, Array]:
    """In the chart and upwards, of stations that lie `arm` and `rise` from the centre."""
    none, one = np.zeros(len(arm)), np.ones(len(arm))
    return {
        Motion.NORTH: (one, none),
        Motion.EAST: (1j * one, none),
        Motion.UP: (none, one),
        Motion.ROTATION: (1j * arm, none),
        Motion.SCALE: (arm, rise),
        Motion.TILT_NORTH: (rise, -arm.real),
        Motion.TILT_EAST: (1j * rise, -arm.imag),
    }[motion]


def _groups(label: Array, among: Array) -> list[Array]:
    """The marked stations of each label."""
    station = np.flatnonzero(among & (label >= 0))
    station = station[np.argsort(label[station], kind="stable")]
    return np.split(station, np.flatnonzero(opens_run(label[station])))[1:]
