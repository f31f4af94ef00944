"""Gauss–Newton iteration, with shortened steps where the full ones would overshoot."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support.arrays import Array
from ..sparse.cholesky import Factor
from .model import Equations, Model

LAST_STEP = 1e-6  # metres
# The normal equations are formed anew once a sight has changed by this part of its length.
STALE = 1e-5
FEW = 5000  # With fewer observations than this they are formed anew in every step.
LINEAR = 0.01  # Up to this part of a sight, a step is taken without a look at where it leads.
# Long steps that lower the sum of squares by less than this part, so many times in a row, follow
# a valley without an end.
NO_GAIN, STEPS_WITHOUT_GAIN = 1e-4, 3
_SLIP = 0.02  # metres; an offset that is no centring error, and changes the sights noticeably


@dataclass(frozen=True)
class Solution:
    points: Array
    offsets: Array  # of the tripods
    equations: Equations  # at the last linearisation
    residual: Array  # (measurements,) adjusted minus observed, in radians or metres
    design: Array  # (measurements, slots) weighted, as it went into `factor`
    factor: Factor
    strain: Array  # (measurements,) of the last step
    iterations: int
    converged: bool


def iterate(model: Model, points: Array, trust: Array, most: int = 60) -> Solution:
    """`trust` (measurements,) multiplies the weights."""
    surface, root_trust = model.problem.surface, np.sqrt(trust)
    equations, drift, last_size = model.equations(points, trust), np.inf, np.inf
    without_gain, offsets = 0, np.zeros(len(model.unknowns.of_offset))
    for iteration in range(1, most + 1):
        scale = root_trust / equations.sd
        if drift > STALE or len(trust) < FEW:
            design, drift = equations.gradient * scale[:, np.newaxis], 0.0
            factor, regular = factorise(model, design)
        step = factor.solve(model.gather(equations.gradient, equations.misfit * scale**2))
        shift, change = model.shifts(step), model.apply(equations.gradient, step)
        strain = model.strain(shift, equations.length)
        whole = model.datum.least_shift(points, shift) if model.datum else shift
        nudge = step[model.unknowns.of_offset]
        size, largest = (
            max(np.abs(whole).max(), np.abs(nudge).max(initial=0)),
            strain.max(initial=0),
        )
        # In a long chain rounding keeps the steps above LAST_STEP, yet far below the precision.
        stalled = 0.9 * last_size < size < 50 * LAST_STEP and np.sum((change * scale) ** 2) < 1e-9
        arrived, last_size = size < LAST_STEP or stalled, size
        if arrived or iteration == most:
            break
        part = 1.0
        if largest > LINEAR or iteration > 10:
            most_part = min(1, 0.5 / max(largest, 0.5))
            start, way = (points, offsets), (shift, nudge)
            part, gain = _descending_part(model, start, way, most_part, equations, trust)
            without_gain = without_gain + 1 if largest > LINEAR and gain < NO_GAIN else 0
            if without_gain == STEPS_WITHOUT_GAIN:
                break
        if model.datum and (part < 1 or largest > LINEAR):
            whole = shift  # A motion of the whole is linear too: it waits until the shape is right.
        drift += (
            model.strain(part * whole, equations.length).max() if model.datum else part * largest
        )
        if np.abs(nudge).max(initial=0) > _SLIP:
            drift = np.inf
        points, offsets = surface.moved(points, part * whole), offsets + part * nudge
        equations = model.equations(points, trust, offsets)
    if arrived:
        points, offsets = surface.moved(points, whole), offsets + nudge
    residual = change - equations.misfit
    return Solution(
        points,
        offsets,
        equations,
        residual,
        design,
        factor,
        strain,
        iteration,
        bool(arrived and regular),
    )


def factorise(model: Model, design: Array) -> tuple[Factor, bool]:
    """The factor, and whether it could be had without damping."""
    for damping in (0.0, 1e-12, 1e-8, 1e-4):
        try:
            return Factor(model.pattern, design, damping), not damping
        except np.linalg.LinAlgError:
            continue
    return Factor(model.pattern, np.nan_to_num(design), 1.0), False


def _descending_part(
    model: Model,
    start: tuple[Array, Array],
    way: tuple[Array, Array],
    part: float,
    equations: Equations,
    trust: Array,
) -> tuple[float, float]:
    """`part`, halved until that much of the way lowers the sum of squares; and by what part.

    `start` and `way` each hold the points and the offsets.
    """
    weight = trust / equations.sd**2
    before = weight @ equations.misfit**2
    for _ in range(8):
        moved = model.problem.surface.moved(start[0], part * way[0])
        after = weight @ model.equations(moved, trust, start[1] + part * way[1]).misfit ** 2
        if after <= before * (1 + 1e-9) + 1e-6:
            break
        part /= 2
    return part, float(1 - after / max(before, 1e-30))
