"""The tests of an adjustment in plain words, for the log and the report alike."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.adjustment.kinds import COORDINATE, Kind
from ...core.adjustment.results import Adjustment, Status
from ...core.support.messages import tr


def size_of(adjustment: Adjustment) -> str:
    return tr(
        "Stations: {stations}. Observations: {observations}. Unknowns: {unknowns}. Degrees of "
        "freedom: {dof}."
    ).format(
        stations=adjustment.stations.used.sum(),
        observations=np.count_nonzero(adjustment.residuals.status != Status.EXCLUDED),
        unknowns=adjustment.unknowns,
        dof=adjustment.dof,
    )


def global_verdict(adjustment: Adjustment) -> str:
    test = adjustment.global_test
    if test.passed is None:
        return tr("Without redundancy there is no σ₀, and no global test.")
    if test.passed:
        verdict = tr(
            "The global test passes: the observations fit as well as their deviations say."
        )
    elif test.sigma0 > test.upper:
        verdict = tr(
            "The global test fails: the observations fit worse than their deviations say. Look "
            "for outliers and for wrong known stations, or give larger deviations."
        )
    else:
        verdict = tr(
            "The global test fails on the good side: the observations fit better than their "
            "deviations say. These may be too large."
        )
    figures = tr("σ₀ is {sigma0:.3f}, and should lie between {lower:.3f} and {upper:.3f}.")
    return f"{verdict} {figures.format(sigma0=test.sigma0, lower=test.lower, upper=test.upper)}"


def outlier_verdict(adjustment: Adjustment) -> str:
    status = adjustment.residuals.status
    marked, excluded, unchecked = (
        np.count_nonzero(status == each)
        for each in (Status.OUTLIER, Status.EXCLUDED, Status.UNCHECKED)
    )
    sentences = [
        tr("Outliers, with |w| over {critical:.2f}: {marked} marked, {excluded} excluded.").format(
            critical=adjustment.critical_w, marked=marked, excluded=excluded
        )
    ]
    if marked:
        sentences.append(
            tr("Marked ones still count in the result. One blunder can mark its neighbours too.")
        )
    if unchecked:
        message = tr("Unchecked observations, in which a blunder would not show: {count}.")
        sentences.append(message.format(count=unchecked))
    return " ".join(sentences)


def kind_verdicts(adjustment: Adjustment) -> Iterator[str]:
    for factor in (factor for factor in adjustment.factors if np.isfinite(factor.sigma0)):
        yield tr("σ₀ of {kind}: {sigma0:.3f}, from {count} observations.").format(
            kind=factor.kind.column, sigma0=factor.sigma0, count=factor.count
        )


def sight_of(adjustment: Adjustment, observation: int) -> str:
    residuals, name = adjustment.residuals, adjustment.stations.name
    station, back = name[residuals.station[observation]], residuals.back[observation]
    if COORDINATE[residuals.kind[observation]]:
        return station
    sight = f"{station} → {name[residuals.target[observation]]}"
    return (
        sight if back < 0 else tr("{sight}, backsight {back}").format(sight=sight, back=name[back])
    )


def outlier_text(adjustment: Adjustment, observation: int) -> str:
    residuals = adjustment.residuals
    kind, residual = Kind(residuals.kind[observation]), residuals.residual[observation]
    if residuals.status[observation] == Status.EXCLUDED:
        pattern, error = (
            tr("Excluded: {kind} {sight}, w = {w:+.1f}, off by about {error}"),
            -residual,
        )
    else:
        pattern = tr("Outlier: {kind} {sight}, w = {w:+.1f}, off by about {error}")
        error = -residual / residuals.redundancy[observation]
    return pattern.format(
        kind=kind.column,
        sight=sight_of(adjustment, observation),
        w=residuals.w[observation],
        error=f"{error:+.1f}{kind.unit.replace('mm', ' mm')}",
    )
