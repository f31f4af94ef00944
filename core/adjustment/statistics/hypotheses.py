"""Baarda's test of one mistake that spoils several observations, each in a known proportion."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array
from ..control import PART_OF_AXIS
from ..estimation.fit import Fit
from ..estimation.linearisation import linearise
from ..observations.scene import Scene

UNCHECKED = 0.001  # a redundancy number
_FAINT = 1e-5  # Down to this one, a mistake that spoils many precise readings still shows.
_NOTICEABLE = 0.3  # of the error in the observation that a mistake spoils most


class Explanation(NamedTuple):
    size: Array  # (parts,) of the mistake; 0 as far as it would leave no residual
    squares: float  # by which it lowers the weighted sum of squares; w² if it has one part
    rank: int  # how many of its parts would show
    hidden: Array  # mask of the measurements that it could spoil without leaving a residual


def explanation(fit: Fit, errors: Array) -> Explanation:
    """`errors` (measurements, parts): by how much a mistake of size 1 makes each too large."""
    model, solution = fit.model, fit.solution
    errors = errors * (~fit.excluded / solution.equations.sd)[:, np.newaxis]
    # In units of its effect on the observations, what shows of a mistake is its redundancy number.
    effect, axes = np.linalg.eigh(errors.T @ errors)
    is_felt = effect > 1  # A metre, a radian or a factor of 2 that is not felt is no explanation.
    if not is_felt.any():
        return Explanation(np.zeros(len(effect)), 0.0, 0, np.zeros(len(errors), dtype=bool))
    units = axes[:, is_felt] / np.sqrt(effect[is_felt])
    absorbed = np.column_stack([model.gather(solution.design, part) for part in errors.T]) @ units
    leverage, axes = np.linalg.eigh(absorbed.T @ solution.factor.solve(absorbed))
    units, redundancy = units @ axes, 1 - leverage
    shows = redundancy > _FAINT
    pull = -fit.standardised @ errors @ units[:, shows]
    size = pull / redundancy[shows]
    unseen = np.linalg.norm(errors @ units[:, redundancy < UNCHECKED], axis=1)
    hidden = unseen > _NOTICEABLE * unseen.max()
    return Explanation(units[:, shows] @ size, float(pull @ size), len(size), hidden)


def by_ends(fit: Fit) -> Array:
    """(measurements, ends, 3) derivatives by the shifts of their ends, even of fixed ones."""
    problem, measured = fit.model.problem, fit.model.measured
    scene = Scene(measured, fit.points, problem.points, problem.surface, problem.options)
    return linearise(scene).gradient.reshape(len(measured), -1, 3)


def displacements(fit: Fit, stations: Array) -> Iterator[tuple[int, int, Array]]:
    """Station, POSITION or HEIGHT, and the errors if its mark had moved from its fixed place."""
    if not len(stations):
        return
    problem, measured, gradient = fit.model.problem, fit.model.measured, by_ends(fit)
    ends = np.column_stack([measured.station, measured.target, measured.back])
    for station in stations.tolist():
        errors = np.einsum("me,mea->ma", ends[:, : gradient.shape[1]] == station, gradient)
        for part in np.flatnonzero(problem.control.fixed[station]).tolist():
            yield station, part, errors[:, np.equal(PART_OF_AXIS, part)]
