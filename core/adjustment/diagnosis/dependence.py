"""Stations that hang on an observation which is in doubt.

Excluding a blunder makes the rest fit, but proves nothing where another observation could have
been blamed as well, or where the sight that orients a set is shown to lead to another mark.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array
from ...support.messages import tr
from ..control import HEIGHT, POSITION
from ..estimation.blunders import GROSS
from ..estimation.fit import Fit
from ..estimation.solving import Outcome
from ..estimation.wrong_heights import BEYOND_CHANCE
from ..kinds import DISTANCE, HORIZONTAL_ANGLE, IN_BLOCKS, TRIPOD, TRIPOD_HEIGHT
from ..statistics.data_snooping import rivals_of
from ..statistics.hypotheses import UNCHECKED
from .findings import Findings, Topic
from .wording import described

_MOVED = 4  # standard deviations
_MOST_ROWS, _MOST_RIVALS = 10, 30  # that are followed; each costs a solution of the equations


def withheld_stations(outcome: Outcome, findings: Findings) -> Array:
    """(stations, 2) mask of the positions and heights that must not be handed out."""
    return _by_rivals(outcome, findings) | _by_backsights(outcome, findings)


def _by_rivals(outcome: Outcome, findings: Findings) -> Array:
    fit, measured = outcome.fit, outcome.fit.model.measured
    withheld = np.zeros((len(fit.points), 2), dtype=bool)
    # A wrong height or centring is small. Only a target that is another mark can be gross.
    can_be_gross = ~TRIPOD[measured.kind] | (measured.station != measured.target)
    can_be_gross &= ~TRIPOD_HEIGHT[measured.kind]
    for row in np.unique(measured.row[outcome.gross])[:_MOST_ROWS]:
        blamed = np.flatnonzero(outcome.gross & (measured.row == row))
        rivals = [rivals_of(fit, index, BEYOND_CHANCE) for index in blamed]
        rivals = [others[can_be_gross[others]][:_MOST_RIVALS] for others in rivals]
        if not all(map(len, rivals)):
            continue  # Another reading of the row bears out that the row is wrong.
        moved = np.zeros_like(withheld)
        for rival in np.unique(np.concatenate(rivals)):
            step, change = _response(fit, np.array([rival]))
            size = np.abs(fit.standardised[blamed]).max() / max(np.abs(change[blamed]).max(), 1e-30)
            moved |= _moved(outcome, step * size)
        if moved.any():
            sentence = tr(
                "These stations get no result, because the data do not show whether the blunder "
                "lies in {observation} or in another observation: {names}."
            )
            observation = described(measured, blamed[:1], findings.names)
            findings.warn(Topic.BLUNDER, sentence, moved.any(axis=1), observation=observation)
        withheld |= moved
    return withheld


def _by_backsights(outcome: Outcome, findings: Findings) -> Array:
    fit, measured = outcome.fit, outcome.fit.model.measured
    withheld = np.zeros((len(fit.points), 2), dtype=bool)
    # Readings that agree with each other may leave the test to the offset of their target.
    along = (
        TRIPOD[measured.kind]
        & ~TRIPOD_HEIGHT[measured.kind]
        & (measured.station != measured.target)
    )
    size = np.abs(fit.w) * ((DISTANCE & ~IN_BLOCKS)[measured.kind] | along)
    failed = np.flatnonzero(size > BEYOND_CHANCE)
    ranked = failed[np.argsort(-size[failed], kind="stable")].tolist()
    ends = {(measured.station[i], measured.target[i]): i for i in reversed(ranked)}
    for index in sorted(ends.values(), key=ranked.index)[:_MOST_ROWS]:
        station, target = measured.station[index], measured.target[index]
        at_station = (measured.station == station) & ~fit.excluded
        on_sight = at_station & (measured.target == target)
        if (on_sight & DISTANCE[measured.kind] & (size < BEYOND_CHANCE / 2)).any():
            continue  # Another distance confirms the mark.
        sight = np.flatnonzero(
            HORIZONTAL_ANGLE[measured.kind] & (on_sight | (at_station & (measured.back == target)))
        )
        if not len(sight):
            continue
        turn = np.where(measured.back[sight] == target, -1, 1) / fit.solution.equations.sd[sight]
        step, change = _response(fit, sight, turn)
        if turn @ change[sight] < (1 - UNCHECKED) * (turn @ turn):
            continue
        # The mark may be as far off across the sight as along it.
        share = 1.0 if fit.excluded[index] else fit.redundancy[index]
        angle = abs(fit.solution.residual[index]) / share / fit.solution.equations.length[sight[0]]
        moved = _moved(outcome, step * angle)
        moved[target] = False
        if moved.any():
            sentence = tr(
                "The distance {station} → {target} does not fit, and that sight alone orients "
                "these stations: {names}. Check the name and the coordinates of {target}."
            )
            if angle > GROSS:
                sentence += " " + tr("Until that is corrected, they get no position.")
                withheld[:, POSITION] |= moved[:, POSITION]
            names = {"station": findings.names[station], "target": findings.names[target]}
            findings.warn(Topic.BLUNDER, sentence, moved[:, POSITION], **names)
    return withheld


def _response(fit: Fit, these: Array, errors: Array | float = 1.0) -> tuple[Array, Array]:
    """How the unknowns and the adjusted observations follow errors, in standard deviations."""
    model, solution = fit.model, fit.solution
    right = np.zeros(len(fit.excluded))
    right[these] = errors
    step = solution.factor.solve(model.gather(solution.design, right))
    return step, model.apply(solution.equations.gradient, step) / solution.equations.sd


def _moved(outcome: Outcome, step: Array) -> Array:
    """(stations, 2) mask of what the step moves by more than its precision."""
    fit, spread = outcome.fit, outcome.covariances
    shift, moved = fit.model.shifts(step), np.zeros((len(fit.points), 2), dtype=bool)
    variance = np.trace(spread.position, axis1=1, axis2=2)
    moved[:, POSITION] = shift[:, 0] ** 2 + shift[:, 1] ** 2 > _MOVED**2 * variance
    moved[:, HEIGHT] = shift[:, 2] ** 2 > _MOVED**2 * spread.height
    return moved & fit.model.problem.adjusted
