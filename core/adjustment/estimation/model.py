"""The observation equations of a problem: its unknowns, and the weighted rows of the design."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...support import angles
from ...support.arrays import Array, sum_by
from ...support.interruption import checkpoint
from ..book.reductions import has_reduced, renewed
from ..control import PART_OF_AXIS
from ..kinds import ANGULAR, IN_SPACE, LEVELLED
from ..observations.scene import Scene
from ..observations.trigonometry import Optics
from ..sparse.pattern import Pattern
from ..start.voting import middle_of_each
from .free_datum import FreeDatum
from .linearisation import linearise
from .problem import Problem
from .unknowns import Unknown, Unknowns


@dataclass(frozen=True)
class Equations:
    observed: Array  # (measurements,), like all but the last two
    misfit: Array  # observed minus computed
    sd: Array
    length: Array  # of the shorter sight; infinite where there is none
    reach: Array  # divides a misfit into radians, or parts of a length
    gradient: Array  # (measurements, slots)
    orientation: Array  # (sets,): the reading of north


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
        sought = problem.adjusted[:, PART_OF_AXIS]
        for taken in (held, datum.pins(points) if datum else None):
            sought = sought if taken is None else sought & ~taken
        self.unknowns = Unknowns(measured, sought, problem.tripods)
        self.columns = self.unknowns.columns  # (measurements, slots)

    @cached_property
    def pattern(self) -> Pattern:
        position = self.problem.surface.to_chart(self._points, self.problem.centres)[0]
        if self.problem.options.ellipsoid:  # Each network has its own chart; keep them apart.
            position = position + 1e8 * self.problem.network
        place = np.column_stack([position.real, position.imag])
        unknowns = self.unknowns
        return Pattern(self.columns, unknowns.ends, unknowns.station, place, unknowns.partner)

    def equations(
        self, points: Array, trust: Array | None, offsets: Array | None = None
    ) -> Equations:
        """A set is oriented by its mean, weighted by `trust` too; without that, by its median."""
        checkpoint()
        problem, measured, options = self.problem, self.measured, self.problem.options
        tripods = problem.tripods
        offsets = np.zeros(len(self.unknowns.of_offset)) if offsets is None else offsets
        raised = tripods.raised(measured, offsets) if tripods else measured
        scene = Scene(raised, points, problem.points, problem.surface, options)
        at = linearise(scene)
        observed, length = measured.value, np.asarray(at.length)
        if self._reduced:
            observed = renewed(measured, Optics(np.asarray(at.curvature), options.refraction)).value
        gradient, unshared = at.gradient.take(self.unknowns.derivative_of_slot, axis=1), at.gradient
        if tripods:
            unshared = tripods.gradient(measured, at.gradient, scene.horizons)
            at.computed[:] += tripods.effect(measured, unshared, offsets)
            slots = self.unknowns.offset_slots
            gradient[:, slots] = unshared[:, self.unknowns.derivative_of_slot[slots]]
            unshared *= tripods.offset < 0
        # Each end is centred to the same standard deviation in all three axes.
        gain = np.einsum("md,md->m", unshared, unshared) * measured.centred
        sd = np.sqrt(measured.sd**2 + gain * (options.centering / 1000) ** 2)
        misfit, angular, in_sets = (
            observed - at.computed,
            ANGULAR[measured.kind],
            self.unknowns.in_sets,
        )
        weight = None if trust is None else (trust / sd**2)[in_sets]
        orientation = self._orientations(misfit[in_sets], weight)
        misfit[in_sets] -= orientation[self.unknowns.set_of]
        misfit = np.where(angular, angles.signed(misfit, 2 * np.pi), misfit)

        gradient[:, self.unknowns.slots_of(Unknown.ORIENTATION)] = -1
        gradient *= self.columns >= 0
        reach = np.where(angular, 1, np.where(self._linear, np.inf, length))
        return Equations(observed, misfit, sd, length, reach, gradient, orientation)

    @cached_property
    def _linear(self) -> Array:
        """Levelling is, so no blunder in it is gross, unless sights depend on its heights."""
        return LEVELLED[self.measured.kind] & (not IN_SPACE[self.measured.kind].any())

    @cached_property
    def _reduced(self) -> bool:
        return has_reduced(self.measured)

    def _orientations(self, misfit: Array, weight: Array | None) -> Array:
        sets, each = self.unknowns.set_of, np.ones(len(misfit)) if weight is None else weight
        sums = (np.bincount(sets, each * part(misfit)) for part in (np.sin, np.cos))
        rough = np.arctan2(*sums)
        rest = angles.signed(misfit - rough[sets], 2 * np.pi)
        if weight is None:
            return rough + rest[middle_of_each(sets, rest)]
        return rough + np.bincount(sets, weight * rest) / np.bincount(sets, weight)

    def gather(self, design: Array, values: Array) -> Array:
        """Aᵀ `values`"""
        total = np.zeros(len(self.unknowns) + 1)
        for unknown, entries in zip(self.columns.T, design.T):
            total += sum_by(unknown + 1, entries * values, len(total))
        return total[1:]

    def apply(self, design: Array, step: Array) -> Array:
        """A `step`"""
        total, padded = np.zeros(len(design)), np.append(step, 0)
        for unknown, entries in zip(self.columns.T, design.T):
            total += entries * padded.take(unknown)
        return total

    def shifts(self, step: Array) -> Array:
        """(stations, 3, ...) from (unknowns, ...)."""
        return np.concatenate([step, np.zeros((1, *step.shape[1:]))])[self.unknowns.of_coordinate]

    def strain(self, shift: Array, length: Array) -> Array:
        """(measurements,): by what part of its length the shifts change each sight."""
        station, *others = self.unknowns.ends.T
        strain = np.zeros(len(length))
        for end in others:
            if (end >= 0).any():
                change = shift.take(end, axis=0) - shift.take(station, axis=0)
                strain += np.sqrt(np.einsum("ma,ma->m", change, change)) * (end >= 0)
        return np.where(LEVELLED[self.measured.kind], 0, strain / length)
