"""The tests of an adjustment in plain words."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ...earth.ellipsoid import Ellipsoid
from ...support.angles import ARCSECONDS_PER_DEGREE, ARCSECONDS_PER_RADIAN
from ...support.messages import tr
from ..kinds import IN_BLOCKS, NEEDS_HEIGHT, RULES, TRIPOD, TRIPOD_HEIGHT
from ..options import Options
from ..results import Adjustment, Status
from ..statistics.distributions import normal_bound
from ..statistics.outlines import rays
from .findings import Finding, Topic
from .wording import angle_in_words, length_in_words, word_for

_NAMED_OUTLIERS = 10
_SMALL_ANGLE = 10  # degrees, up to which an angle is also given as a length at the target


_FALSE_ALARMS = 0.005  # of good surveys, in which an outlier by chance is still a warning


def alarming_w(adjustment: Adjustment) -> float:
    """Among many observations some exceed the critical value by chance, but none exceeds this."""
    if adjustment.sigma0 > adjustment.global_test.upper:
        return adjustment.critical_w
    tested = max(int(np.isfinite(adjustment.residuals.w).sum()), 1)
    return max(adjustment.critical_w, normal_bound(_FALSE_ALARMS / tested))


def has_failed(adjustment: Adjustment) -> bool:
    """Whether the tests show more than chance."""
    return adjustment.sigma0 > adjustment.global_test.upper or _has_alarming_outliers(adjustment)


def _has_alarming_outliers(adjustment: Adjustment) -> bool:
    residuals = adjustment.residuals
    worst = residuals.worst()
    is_excluded = residuals.status[worst] == Status.EXCLUDED
    return bool((is_excluded | (np.abs(residuals.w[worst]) > alarming_w(adjustment))).any())


def give_verdicts(adjustment: Adjustment, options: Options) -> None:
    findings, residuals = adjustment.findings, adjustment.residuals
    findings.note(
        Topic.SIZE,
        tr(
            "Stations: {stations_used}. Observations: {observations}. Unknowns: {unknowns}. "
            "Degrees of freedom: {dof}."
        ),
        stations_used=int(adjustment.stations.used.sum()),
        observations=np.count_nonzero(
            (residuals.status != Status.EXCLUDED) & ~TRIPOD[residuals.kind]
        ),
        unknowns=adjustment.unknowns,
        dof=adjustment.dof,
    )
    for factor in (factor for factor in adjustment.factors if np.isfinite(factor.sigma0)):
        findings.note(
            Topic.VARIANCE_FACTOR,
            tr("σ₀ of {kind}: {sigma0:.3f}, from {count} observations."),
            kind=factor.kind.rule.word(),
            sigma0=factor.sigma0,
            count=factor.count,
        )
    _on_vector_factor(adjustment, options)
    _on_exclusions(adjustment)
    findings.add(_on_global_test(adjustment))
    findings.add(_on_outliers(adjustment))
    for observation in residuals.worst()[:_NAMED_OUTLIERS].tolist():
        is_named = TRIPOD_HEIGHT[residuals.kind[observation]]
        if not (is_named and residuals.status[observation] == Status.EXCLUDED):
            findings.add(outlier_finding(adjustment, options.ellipsoid, observation))


def _on_exclusions(adjustment: Adjustment) -> None:
    """With their kinds, since in `24, 31 slope` the kind belongs to the last number alone."""
    residuals = adjustment.residuals
    words: dict[int, dict[str, None]] = {}
    for at in np.flatnonzero(residuals.by_user).tolist():
        words.setdefault(int(residuals.row[at]), {})[word_for(residuals.kind[at])] = None
    rows: dict[str, list[int]] = {}
    for row, kinds in words.items():
        rows.setdefault(", ".join(kinds), []).append(row)
    for named, these in rows.items():
        sentence = tr("Excluded by the user: {rows} ({kinds}).")
        adjustment.findings.note(Topic.EXCLUSIONS, sentence, rows=these, kinds=named)


def _on_vector_factor(adjustment: Adjustment, options: Options) -> None:
    if np.isfinite(sigma0 := adjustment.vector_sigma0):
        sentence = tr(
            "σ₀ of the vectors: {sigma0:.3f}. For those with a covariance, that suggests "
            "VECTOR_FACTOR = {factor:.2f}."
        )
        figures = {"sigma0": sigma0, "factor": sigma0 * options.vector_factor}
        adjustment.findings.note(Topic.WEIGHTS, sentence, **figures)


def _on_global_test(adjustment: Adjustment) -> Finding:
    test = adjustment.global_test
    if test.in_doubt:
        sentence = tr("The global test fails: too many observations had to be excluded.")
        return Finding(Topic.GLOBAL_TEST, sentence)
    if test.passed is None:
        sentence = tr("Without redundancy there is no σ₀, and no global test.")
        return Finding(Topic.GLOBAL_TEST, sentence, is_warning=False)
    if test.passed:
        verdict = tr(
            "The global test passes: the observations fit as well as their standard deviations say."
        )
    elif test.sigma0 > test.upper:
        verdict = tr(
            "The global test fails: the observations fit worse than their standard deviations say. "
            "Look for outliers and for wrong known stations, or give larger standard deviations."
        )
    else:
        verdict = tr(
            "The observations fit better than their standard deviations say, so these may be too "
            "large. That is not a fault of the survey."
        )
    figures = tr("σ₀ is {sigma0:.3f}, and is expected between {lower:.3f} and {upper:.3f}.")
    finding = Finding.of(
        Topic.GLOBAL_TEST,
        f"{verdict} {figures}",
        sigma0=test.sigma0,
        lower=test.lower,
        upper=test.upper,
    )
    return replace(finding, is_warning=test.sigma0 > test.upper)


def _on_outliers(adjustment: Adjustment) -> Finding:
    residuals = adjustment.residuals
    worst = residuals.worst()
    marked = np.count_nonzero(residuals.status[worst] == Status.OUTLIER)
    excluded, unchecked = (
        len(worst) - marked,
        np.count_nonzero(residuals.status == Status.UNCHECKED),
    )
    alarming = _has_alarming_outliers(adjustment)
    sentences = [
        tr("Outliers, with |w| over {critical:.2f}: {marked} marked, {excluded} excluded.")
    ]
    if marked and not alarming:
        sentences.append(tr("Among so many observations, that is expected by chance."))
    elif marked:
        sentences.append(
            tr(
                "Marked outliers still count in the result. One blunder can also make neighbouring "
                "observations look like outliers."
            )
        )
    if unchecked:
        sentences.append(tr("Unchecked observations, in which a blunder would not show: {count}."))
    finding = Finding.of(
        Topic.OUTLIERS,
        " ".join(sentences),
        critical=adjustment.critical_w,
        marked=marked,
        excluded=excluded,
        count=unchecked,
    )
    return replace(finding, is_warning=alarming)


def sight_of(adjustment: Adjustment, observation: int) -> str:
    residuals, name = adjustment.residuals, adjustment.stations.name
    station, back = name[residuals.station[observation]], residuals.back[observation]
    if residuals.station[observation] == residuals.target[observation]:
        return station
    sight = f"{station} → {name[residuals.target[observation]]}"
    return (
        sight if back < 0 else tr("{sight}, backsight {back}").format(sight=sight, back=name[back])
    )


def outlier_finding(
    adjustment: Adjustment,
    ellipsoid: Ellipsoid | None,
    observation: int,
    in_words: Callable[[float, str], str] = angle_in_words,
) -> Finding:
    residuals = adjustment.residuals
    kind, error = residuals.kind[observation], residuals.error[observation]
    is_excluded = residuals.status[observation] == Status.EXCLUDED
    sentence = tr("Outlier: {kind} {sight}, w = {w:+.1f}, wrong by about {error}")
    if is_excluded:
        sentence = tr("Excluded: {kind} {sight}, w = {w:+.1f}, wrong by about {error}")
    amount = length_in_words(error, "+")
    if RULES[kind].angular:
        amount = _angle(error, _sight_length(adjustment, ellipsoid, observation), in_words)
    elif IN_BLOCKS[kind]:
        amount = _vector_error(adjustment, observation)
    rows = np.sort([residuals.row[observation], residuals.second_row[observation]])
    finding = Finding.of(
        Topic.OUTLIER,
        sentence + " ({rows})" * bool(rows.max() >= 0),
        kind=word_for(kind),
        sight=sight_of(adjustment, observation),
        w=float(residuals.w[observation]),
        error=amount,
    )
    is_warning = bool(is_excluded or abs(residuals.w[observation]) > alarming_w(adjustment))
    ends = [residuals.station[observation], residuals.target[observation]]
    return replace(finding.about(ends, rows), is_warning=is_warning)


def _vector_error(adjustment: Adjustment, observation: int) -> str:
    residuals = adjustment.residuals
    parts = IN_BLOCKS[residuals.kind] & (residuals.row == residuals.row[observation])
    east, north, up = (length_in_words(error, "+") for error in residuals.error[parts])
    if residuals.in_height[observation]:
        return tr("{up} in height alone, as a wrong antenna height would be").format(up=up)
    return tr("{east} east, {north} north and {up} up").format(east=east, north=north, up=up)


def _sight_length(adjustment: Adjustment, ellipsoid: Ellipsoid | None, observation: int) -> float:
    """In metres, as far as the angle turns it; NaN for the two arms of an angle."""
    stations, residuals = adjustment.stations, adjustment.residuals
    ends = [residuals.station[observation], residuals.target[observation]]
    start, end = np.column_stack([stations.x[ends], stations.y[ends]])
    if residuals.back[observation] >= 0 or np.isnan(start + end).any():
        return np.nan
    level = float(rays(ellipsoid, start, end)[1])
    if not NEEDS_HEIGHT[residuals.kind[observation]]:
        return level
    return float(np.hypot(level, np.nan_to_num(np.diff(stations.height[ends])[0])))


def _angle(arcseconds: float, sight_length: float, in_words: Callable[[float, str], str]) -> str:
    """With its size at the target, by which a wrong target height or centring is recognised."""
    degrees = arcseconds / ARCSECONDS_PER_DEGREE
    angle = in_words(arcseconds, "+")
    if np.isnan(sight_length) or abs(degrees) > _SMALL_ANGLE:
        return angle
    across = 1000 * sight_length * abs(arcseconds) / ARCSECONDS_PER_RADIAN
    return tr("{angle}, or {length} at the target").format(
        angle=angle, length=length_in_words(across)
    )
