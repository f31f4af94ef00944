"""The tests of an adjustment in plain words."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...earth.ellipsoid import Ellipsoid
from ...support.angles import ARCSECONDS_PER_DEGREE, ARCSECONDS_PER_RADIAN
from ...support.messages import tr
from ..kinds import COORDINATE, NEEDS_HEIGHT, RULES
from ..results import Adjustment, Status
from ..statistics.outlines import rays
from .findings import Finding, Topic

_NAMED_OUTLIERS = 10
_SMALL_ANGLE = 10  # degrees, up to which an angle is also given as a length at the target


def give_verdicts(adjustment: Adjustment, ellipsoid: Ellipsoid | None) -> None:
    findings, residuals = adjustment.findings, adjustment.residuals
    findings.note(
        Topic.SIZE,
        tr(
            "Stations: {stations_used}. Observations: {observations}. Unknowns: {unknowns}. "
            "Degrees of freedom: {dof}."
        ),
        stations_used=int(adjustment.stations.used.sum()),
        observations=np.count_nonzero(residuals.status != Status.EXCLUDED),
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
    findings.add(_on_global_test(adjustment))
    findings.add(_on_outliers(adjustment))
    for observation in residuals.worst()[:_NAMED_OUTLIERS].tolist():
        findings.add(outlier_finding(adjustment, ellipsoid, observation))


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
            "large. That is no fault of the survey."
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
    marked, excluded, unchecked = (
        np.count_nonzero(adjustment.residuals.status == each)
        for each in (Status.OUTLIER, Status.EXCLUDED, Status.UNCHECKED)
    )
    sentences = [
        tr("Outliers, with |w| over {critical:.2f}: {marked} marked, {excluded} excluded.")
    ]
    if marked:
        sentences.append(
            tr("Marked ones still count in the result. One blunder can mark its neighbours too.")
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
    return replace(finding, is_warning=bool(marked or excluded))


def sight_of(adjustment: Adjustment, observation: int) -> str:
    residuals, name = adjustment.residuals, adjustment.stations.name
    station, back = name[residuals.station[observation]], residuals.back[observation]
    if COORDINATE[residuals.kind[observation]]:
        return station
    sight = f"{station} → {name[residuals.target[observation]]}"
    return (
        sight if back < 0 else tr("{sight}, backsight {back}").format(sight=sight, back=name[back])
    )


def outlier_finding(
    adjustment: Adjustment, ellipsoid: Ellipsoid | None, observation: int
) -> Finding:
    residuals = adjustment.residuals
    rule, error = RULES[residuals.kind[observation]], -residuals.residual[observation]
    sentence = tr("Excluded: {kind} {sight}, w = {w:+.1f}, off by about {error}")
    if residuals.status[observation] != Status.EXCLUDED:
        sentence = tr("Outlier: {kind} {sight}, w = {w:+.1f}, off by about {error}")
        error /= residuals.redundancy[observation]
    amount = length_in_words(error, "+")
    if rule.angular:
        amount = _angle(error, _sight_length(adjustment, ellipsoid, observation))
    rows = np.sort([residuals.row[observation], residuals.second_row[observation]])
    finding = Finding.of(
        Topic.OUTLIER,
        sentence + " ({rows})" * bool(rows.max() >= 0),
        kind=rule.word(),
        sight=sight_of(adjustment, observation),
        w=float(residuals.w[observation]),
        error=amount,
    )
    return finding.about([residuals.station[observation], residuals.target[observation]], rows)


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


def _angle(arcseconds: float, sight_length: float) -> str:
    """With its size at the target, by which a wrong target height or centring is recognised."""
    degrees = arcseconds / ARCSECONDS_PER_DEGREE
    angle = f"{arcseconds:+.1f}″" if abs(degrees) < 1 else f"{degrees:+.4f}°"
    if np.isnan(sight_length) or abs(degrees) > _SMALL_ANGLE:
        return angle
    across = 1000 * sight_length * abs(arcseconds) / ARCSECONDS_PER_RADIAN
    return tr("{angle}, or {length} at the target").format(
        angle=angle, length=length_in_words(across)
    )


def length_in_words(millimetres: float, sign: str = "") -> str:
    if abs(millimetres) < 1000:
        return f"{millimetres:{sign}.1f} mm"
    return f"{millimetres / 1000:{sign}.3f} m"
