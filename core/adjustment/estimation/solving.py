"""The course of an adjustment: give up what cannot be determined, until the rest converges."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

import numpy as np

from ...support.arrays import Array
from ...support.messages import GeodesyError, tr
from ..control import HEIGHT, POSITION
from ..diagnosis.findings import Finding, Findings, Topic
from ..graphs import distinct_edges
from ..inputs import Dimension
from ..kinds import NEEDS_POSITION
from ..start.trials import by_trial, scattered
from ..start.values import Start, derive
from ..statistics.data_snooping import without_outliers
from ..statistics.distributions import normal_bound
from ..statistics.precision import Covariances, covariances
from .blunders import with_bearable_blunders, without_blunders
from .datum import MissingDatum, missing_datums
from .determinacy import loose_stations, unconverged_stations, weak_stations
from .fit import Fit
from .free_datum import FreeDatum
from .model import Model
from .problem import Problem
from .scope import Scope

_MOST_FAILURES = 3  # to converge, after each of which the stations to blame are given up
_HALF_A_TURN = 3.1  # radians, minus a margin for what else is wrong


@dataclass(frozen=True)
class Outcome:
    fit: Fit
    covariances: Covariances
    gross: Array  # (measurements,) mask of those excluded as gross blunders
    guessed: Array  # (stations,) mask of those for which another place fitted as well


def solve(scope: Scope, findings: Findings, progress: Callable[[float], None]) -> Outcome:
    lacking: list[MissingDatum] = []
    failures = 0
    while True:
        problem = scope.problem()
        missing = missing_datums(problem, findings.names)
        for entry in missing:
            scope.give_up(*entry)
        lacking += missing
        if missing:
            continue
        _refuse_if_nothing_left(problem, scope, lacking, findings)
        found = _approximations(problem, scope)
        if found is None:
            continue
        progress(0.35)
        starts, guessed, tried = found
        fit = _search(problem, starts, tried)
        progress(0.8)
        if not fit.converged:
            failures += 1
            _give_up_unconverged(fit, scope, findings, failures)
            continue
        if not scope.options.exclude_outliers:
            fit = with_bearable_blunders(fit)
        gross = fit.excluded
        if scope.options.exclude_outliers:
            fit = without_outliers(fit, normal_bound(scope.options.significance))
        spread = covariances(fit.model, fit.solution, fit.sides, fit.inverse[1])
        if not _give_up(scope, weak_stations(fit, spread), _too_weak()):
            return Outcome(fit, spread, gross, guessed)


def _give_up(scope: Scope, lost: Array, reasons: tuple[str, str]) -> bool:
    """Heights go first, since without them a position may well be determined."""
    part = HEIGHT if lost[:, HEIGHT].any() else POSITION
    scope.give_up(lost[:, part], part, Finding(Topic.UNDETERMINED, reasons[part]))
    return bool(lost.any())


def _too_weak() -> tuple[str, str]:
    return (
        tr(
            "The observations do not determine {names}: they cut too flatly, or contradict each "
            "other."
        ),
        tr("The observations do not determine the height of {names}."),
    )


def _approximations(problem: Problem, scope: Scope) -> tuple[list[Array], Array, bool] | None:
    """Rival sets of points, the likelier first, and the guessed stations; None after a loss."""
    control, adjusted = problem.control, problem.adjusted
    built = aided = derive(problem, control.known, problem.measured)
    hinted = control.listed & adjusted & ~control.known
    if (control.listed | ~adjusted).all():
        aided = Start(problem.points, np.ones_like(adjusted), np.zeros_like(built.unsure))
    elif hinted.any():
        aided = derive(problem, control.listed, problem.measured)

    open_part = adjusted & ~built.placed
    if open_part.any():
        anywhere = scattered(problem, _merged(built.points, aided.points, open_part), open_part, 0)
        reasons = (
            tr("The observations do not determine {names}."),
            tr("The observations do not determine the height of {names}."),
        )
        if _give_up(scope, loose_stations(problem, built.placed, anywhere), reasons):
            return None
    points, guessed = aided.points, aided.unsure
    tried = bool((adjusted & ~aided.placed).any() or aided.unsure.any())
    if tried:
        points, guessed = by_trial(problem, aided)
    lone = _lone_guesses(problem, guessed)
    if lone.any():
        reason = tr("Two places fit the observations of {names}. Give it rough coordinates.")
        scope.give_up(lone, POSITION, Finding(Topic.UNDETERMINED, reason))
        return None
    if aided is built:
        return [points], guessed, tried
    return [points] + [built.points] * (not open_part.any()), guessed, tried


def _merged(points: Array, others: Array, which: Array) -> Array:
    return np.where(which[:, [POSITION, POSITION, HEIGHT]], others, points)


def _lone_guesses(problem: Problem, guessed: Array) -> Array:
    """Guessed stations with just two neighbours, which no further observation can bear out."""
    if not guessed.any() or problem.control.free:
        return np.zeros_like(guessed)
    measured, count = problem.measured, len(guessed)
    edges = distinct_edges(count, *measured.edges(NEEDS_POSITION[measured.kind]))
    return guessed & (np.bincount(np.append(*edges), minlength=count) <= 2)


def _search(problem: Problem, starts: list[Array], by_chance: bool) -> Fit:
    model = _model(problem, starts[0])
    fit = without_blunders(model, starts, partial(_restart, problem), by_chance)
    # A direction that is wrong by half a turn, and had no zenith angle, was read in the other face.
    turned = (
        fit.excluded & problem.measured.faceless & (np.abs(fit.solution.residual) > _HALF_A_TURN)
    )
    if turned.any():
        value = (problem.measured.value + np.pi * turned) % np.where(turned, 2 * np.pi, np.inf)
        measured = replace(problem.measured, value=np.where(turned, value, problem.measured.value))
        problem = replace(problem, measured=measured)
        return Fit(_model(problem, fit.points), fit.points, fit.excluded & ~turned)
    return fit


def _model(problem: Problem, points: Array) -> Model:
    return Model(problem, points, FreeDatum(problem) if problem.control.free else None)


def _restart(problem: Problem, excluded: Array, fallback: Array, seed: int) -> Array:
    start = derive(problem, problem.control.known, problem.measured.take(~excluded), seed)
    return _merged(start.points, fallback, ~start.placed)


def _give_up_unconverged(fit: Fit, scope: Scope, findings: Findings, attempt: int) -> None:
    adjusted = fit.model.problem.adjusted
    moving = unconverged_stations(fit) & adjusted
    if attempt > _MOST_FAILURES or not 0 < moving.any(axis=1).sum() <= max(
        adjusted.any(axis=1).sum() / 2, 1
    ):
        raise GeodesyError(
            tr(
                "The adjustment does not converge at {names}. Look for mistakes in their "
                "observations, check the unit of the angles, or give them rough coordinates."
            ).format(names=findings.named(moving[:, POSITION] | moving[:, HEIGHT]))
        )
    _give_up(scope, moving, _too_weak())


def _refuse_if_nothing_left(
    problem: Problem, scope: Scope, lacking: list[MissingDatum], findings: Findings
) -> None:
    """Refuse if nothing is left, or if a part that is expected is lost for want of a datum."""
    dimension = scope.options.dimension
    left = np.array([part.any() for part in problem.adjusted.T])
    expected = [
        dimension != Dimension.HEIGHTS
        and (
            dimension != Dimension.AS_OBSERVED
            or not scope.levelling[list(scope.reasons[POSITION])].all()
        ),
        dimension in (Dimension.HEIGHTS, Dimension.BOTH),
    ]
    causes = [
        findings.text(reason.about(np.argmax(stations)))
        for stations, part, reason in sorted(lacking, key=lambda entry: entry.part)
        if not left[part] and (expected[part] or not left.any())
    ]
    if causes:
        raise GeodesyError(causes[0])
    if len(problem.measured):
        return
    for reasons in scope.reasons:
        for station, reason in reasons.items():
            cause = findings.text(reason.about(station))
            raise GeodesyError(tr("Nothing is left to adjust. {reason}").format(reason=cause))
    raise GeodesyError(
        tr("Nothing is left to adjust. {reason}").format(reason=findings.text(scope.why_dropped(0)))
    )
