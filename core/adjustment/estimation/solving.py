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
from ..kinds import NEEDS_HEIGHT, NEEDS_POSITION, TRIPOD
from ..start.trials import by_trial, scattered
from ..start.values import Start, derive
from ..statistics.data_snooping import without_outliers
from ..statistics.distributions import normal_bound
from ..statistics.precision import Covariances, covariances
from .blunders import first_fit, is_suspicious, with_bearable_blunders, without_blunders
from .datum import MissingDatum, missing_datums
from .determinacy import loose_stations, unconverged_stations, weak_stations
from .fit import Fit
from .free_datum import FreeDatum
from .model import Model
from .problem import Problem
from .scope import Scope
from .wrong_heights import BEYOND_CHANCE, with_heights_corrected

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
    _give_up_outside_the_geoid(
        scope, scope.control.points, scope.control.known[:, POSITION], findings
    )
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
        if _give_up_outside_the_geoid(scope, fit.points, problem.network >= 0, findings):
            continue
        gross = fit.excluded & ~TRIPOD[fit.model.measured.kind]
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


def _give_up_outside_the_geoid(
    scope: Scope, points: Array, among: Array, findings: Findings
) -> bool:
    among = among & ~scope.marks & scope.measured.stations(len(among), scope.measured.row >= 0)
    outside = scope.control.geoid.outside(points) & among
    if not outside.any():
        return False
    reason = Finding(
        Topic.UNDETERMINED,
        tr("These stations lie outside the geoid, or where it has no data: {names}."),
    )
    if not (among & ~outside).any():
        raise GeodesyError(findings.text(reason.about(outside)))
    findings.add(reason.about(outside))
    findings.undetermined.update({s: reason.about(s) for s in np.flatnonzero(outside).tolist()})
    scope.give_up(outside, POSITION, reason)
    scope.give_up(outside, HEIGHT, reason)
    return True


def _too_weak() -> tuple[str, str]:
    return (
        tr(
            "The observations do not determine {names}: they intersect at too small an angle, or "
            "contradict each other."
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
    points, guessed, likely = aided.points, aided.unsure, np.zeros_like(aided.unsure)
    tried = bool((adjusted & ~aided.placed).any() or aided.unsure.any())
    if tried:
        points, guessed, likely = by_trial(problem, aided)
    lone = _lone_guesses(problem, guessed & ~likely)
    if lone.any():
        reason = tr(
            "Two positions fit the observations of {names}. Give it approximate coordinates."
        )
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
    """Gross blunders are sought without the tripods, whose millimetres would only slow that."""
    tied = problem.with_tripods()
    first = first_fit(_model(tied, starts[0]), starts[0])
    if first.converged and not is_suspicious(fit := _with_heights_tested(problem, first)):
        return fit
    if tied is not problem:
        first = first_fit(_model(problem, starts[0]), starts[0])
    fit = without_blunders(first, starts, partial(_restart, problem), by_chance)
    fit = _with_faces_turned(fit)
    if fit.converged and not problem.options.exclude_outliers:
        fit = with_bearable_blunders(fit)
    if not fit.converged:
        return fit
    problem = fit.model.problem
    return _with_heights_tested(problem, _refitted(fit, problem.with_tripods()))


def _refitted(fit: Fit, tied: Problem) -> Fit:
    """With other tripods, and the same readings excluded; unless that fails."""
    if tied is fit.model.problem:
        return fit
    excluded, readings = np.zeros(len(tied.measured), dtype=bool), ~TRIPOD[fit.model.measured.kind]
    excluded[: readings.sum()] = fit.excluded[readings]
    refit = Fit(_model(tied, fit.points), fit.points, excluded)
    return refit if refit.converged else fit


def _with_heights_tested(problem: Problem, fit: Fit) -> Fit:
    """Heights that the model takes as exact are tested too, where a reading points to them."""
    corrected = with_heights_corrected(fit)
    measured = corrected.model.measured
    exact = ~measured.centred | (problem.options.centering == 0)
    exact &= NEEDS_HEIGHT[measured.kind] & ((measured.hi != 0) | (measured.ht != 0))
    if not (exact & ~corrected.excluded & (np.abs(corrected.w) > BEYOND_CHANCE / 2)).any():
        return corrected
    firm = with_heights_corrected(_refitted(fit, problem.with_tripods(all_heights=True)))
    return firm if firm.excluded.sum() > corrected.excluded.sum() else corrected


def _with_faces_turned(fit: Fit) -> Fit:
    problem = fit.model.problem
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
                "observations, check the unit of the angles, or give them approximate coordinates."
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
