"""The observation equations of a problem: its unknowns, and the weighted rows of the design."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...support import angles
from ...support.arrays import Array, sum_by
from ...support.interruption import checkpoint
from ..book.reductions import renewed
from ..control import PART_OF_AXIS
from ..kinds import ANGULAR, Kind
from ..linearisation import linearise
from ..sparse.pattern import Pattern
from ..start.voting import middle_of_each
from ..weights import with_centring
from .free_datum import FreeDatum
from .problem import Problem

ORIENTATION = 9  # its slot, after the three coordinates of each of station, target and back


@dataclass(frozen=True)
class Equations:
    observed: Array  # (measurements,), like all but `gradient`
    misfit: Array  # observed less computed
    sd: Array
    length: Array  # of the shorter sight; infinite where there is none
    reach: Array  # divides a misfit into radians, or parts of a length
    gradient: Array  # (measurements, slots)


class Model:
    """`points` order the unknowns. `held` (stations, 3) takes further coordinates out of them."""

    def __init__(
        self,
        problem: Problem,
        points: Array,
        datum: FreeDatum | None = None,
        held: Array | None = None,
    ) -> None:
        self.problem, self.datum, self._points = problem, datum, points
        self.measured = measured = problem.measured
        unknown = problem.adjusted[:, PART_OF_AXIS]
        for taken in (held, datum.pins(points) if datum else None):
            unknown = unknown if taken is None else unknown & ~taken
        # (stations, 3): the unknown of each coordinate, or −1.
        self.column = np.where(unknown, np.cumsum(unknown).reshape(-1, 3) - 1, -1)
        self._direction = np.flatnonzero(measured.are(Kind.DIRECTION))
        _, first, self._set = np.unique(
            measured.set_number[self._direction], return_index=True, return_inverse=True
        )
        self._station_of_unknown = np.append(
            np.nonzero(unknown)[0], measured.station[self._direction[first]]
        )
        self.unknowns = len(self._station_of_unknown)

        self._ends = np.column_stack([measured.station, measured.target, measured.back])
        self._ends[measured.target == measured.station, 1] = -1
        columns = np.full((len(measured), ORIENTATION + 1), -1)
        columns[:, :ORIENTATION] = np.vstack([self.column, [-1] * 3])[self._ends].reshape(-1, 9)
        columns[self._direction, ORIENTATION] = unknown.sum() + self._set
        self.slots = np.flatnonzero((columns >= 0).any(axis=0))
        self.columns = np.ascontiguousarray(columns[:, self.slots])  # (measurements, slots)

    @cached_property
    def pattern(self) -> Pattern:
        position = self.problem.surface.to_chart(self._points, self.problem.centres)[0]
        if self.problem.options.ellipsoid:  # Each network has its own chart; keep them apart.
            position = position + 1e8 * self.problem.network
        ends = self._ends[:, : 2 + (self.measured.back >= 0).any()]
        place = np.column_stack([position.real, position.imag])
        return Pattern(self.columns, ends, self._station_of_unknown, place)

    def equations(self, points: Array, trust: Array | None) -> Equations:
        """A set is oriented by its mean, weighted by `trust` too; without that, by its median."""
        checkpoint()
        problem, measured, options = self.problem, self.measured, self.problem.options
        at = linearise(measured, points, problem.points, problem.surface, options.refraction)
        observed = measured.value
        if self._reduced:
            observed = renewed(measured, at.curvature, options.refraction).value
        sd = with_centring(measured, at.length, at.back_length, options.centering / 1000)
        misfit, angular = observed - at.computed, ANGULAR[measured.kind]
        weight = None if trust is None else (trust / sd**2)[self._direction]
        misfit[self._direction] -= self._orientations(misfit[self._direction], weight)[self._set]
        misfit = np.where(angular, angles.signed(misfit, 2 * np.pi), misfit)

        gradient = np.empty(self.columns.shape)
        for place, slot in enumerate(self.slots):
            gradient[:, place] = -1 if slot == ORIENTATION else at.gradient[:, slot]
        gradient *= self.columns >= 0
        length = np.minimum(at.length, at.back_length)
        # Levelling is linear, so no blunder in it is gross, unless sights depend on its heights.
        linear = measured.are(Kind.DH) & (not self._spatial)
        reach = np.where(angular, 1, np.where(linear, np.inf, length))
        return Equations(observed, misfit, sd, length, reach, gradient)

    @cached_property
    def _spatial(self) -> bool:
        return bool((self.measured.are(Kind.ZENITH) | self.measured.are(Kind.SLOPE)).any())

    @cached_property
    def _reduced(self) -> bool:
        measured = self.measured
        return bool(np.isfinite(measured.zenith[measured.kind >= Kind.HDIST]).any())

    def _orientations(self, misfit: Array, weight: Array | None) -> Array:
        sets, each = self._set, np.ones(len(misfit)) if weight is None else weight
        sums = (np.bincount(sets, each * part(misfit)) for part in (np.sin, np.cos))
        rough = np.arctan2(*sums)
        rest = angles.signed(misfit - rough[sets], 2 * np.pi)
        if weight is None:
            return rough + rest[middle_of_each(sets, rest)]
        return rough + np.bincount(sets, weight * rest) / np.bincount(sets, weight)

    def gather(self, design: Array, values: Array) -> Array:
        """Aᵀ `values`"""
        terms = design * values[:, np.newaxis]
        return sum_by(self.columns.ravel() + 1, terms.ravel(), self.unknowns + 1)[1:]

    def apply(self, design: Array, step: Array) -> Array:
        """A `step`"""
        return np.einsum("ms,ms->m", design, np.append(step, 0).take(self.columns))

    def shifts(self, step: Array) -> Array:
        """(stations, 3, ...) from (unknowns, ...)."""
        return np.concatenate([step, np.zeros((1, *step.shape[1:]))])[self.column]

    def strain(self, shift: Array, length: Array) -> Array:
        """(measurements,): by what part of its length the shifts change each sight."""
        station, target, back = self._ends.T
        strain = np.zeros(len(length))
        for end in (target, back):
            if (end >= 0).any():
                change = shift.take(end, axis=0) - shift.take(station, axis=0)
                strain += np.sqrt(np.einsum("ma,ma->m", change, change)) * (end >= 0)
        return np.where(self.measured.are(Kind.DH), 0, strain / length)
