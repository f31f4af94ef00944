"""The tests of an adjustment in plain words, for the log and the report alike."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from .....core.adjustment.kinds import ANGULAR, COORDINATE, Kind
from .....core.adjustment.results import Adjustment, Status
from .....core.adjustment.statistics.outlines import rays
from .....core.earth.ellipsoid import Ellipsoid
from .....core.support.angles import ARCSECONDS_PER_DEGREE, ARCSECONDS_PER_RADIAN
from .....core.support.arrays import Array
from .....core.support.messages import tr
from ....reading.batches import Batch
from ....writing.row_names import rows_named


@dataclass(frozen=True)
class Origins:
    """Where in the user's table each observation stands."""

    book: Batch
    faces: Array  # (observations, 2) rows of the book; −1 for none

    @classmethod
    def of(cls, adjustment: Adjustment, book: Batch, book_row: Array) -> Origins:
        """`book_row` leads from the rows that were adjusted to those of the book."""
        residuals = adjustment.residuals
        faces = np.column_stack([residuals.row, residuals.second_row])
        return cls(book, np.append(book_row, -1)[faces])

    def rows(self, observation: int) -> list[int]:
        return sorted(row for row in self.faces[observation].tolist() if row >= 0)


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
    if test.in_doubt:
        return tr("The global test fails: too many observations had to be excluded.")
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


def outlier_texts(
    adjustment: Adjustment, ellipsoid: Ellipsoid | None, origins: Origins, most: int
) -> Iterator[str]:
    """The worst first."""
    for observation in adjustment.residuals.worst()[:most].tolist():
        text, rows = _outlier_text(adjustment, ellipsoid, observation), origins.rows(observation)
        yield f"{text} ({rows_named(origins.book, rows)})" if rows else text


def enlargement(times: float) -> str:
    return tr("The ellipses are enlarged {times:.10g} times.").format(times=times)


def _outlier_text(adjustment: Adjustment, ellipsoid: Ellipsoid | None, observation: int) -> str:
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
    amount = _length(error, "+")
    if ANGULAR[kind]:
        amount = _angle(error, _sight_length(adjustment, ellipsoid, observation))
    return pattern.format(
        kind=kind.column,
        sight=sight_of(adjustment, observation),
        w=residuals.w[observation],
        error=amount,
    )


def _sight_length(adjustment: Adjustment, ellipsoid: Ellipsoid | None, observation: int) -> float:
    """In metres, as far as the angle turns it; NaN for the two arms of an angle."""
    stations, residuals = adjustment.stations, adjustment.residuals
    ends = [residuals.station[observation], residuals.target[observation]]
    start, end = np.column_stack([stations.x[ends], stations.y[ends]])
    if residuals.back[observation] >= 0 or np.isnan(start + end).any():
        return np.nan
    level = float(rays(ellipsoid, start, end)[1])
    if residuals.kind[observation] != Kind.ZENITH:
        return level
    return float(np.hypot(level, np.nan_to_num(np.diff(stations.height[ends])[0])))


def _angle(arcseconds: float, sight_length: float) -> str:
    """With its size at the target, by which a wrong target height or centring is recognised."""
    degrees = arcseconds / ARCSECONDS_PER_DEGREE
    angle = f"{arcseconds:+.1f}″" if abs(degrees) < 1 else f"{degrees:+.4f}°"
    if np.isnan(sight_length) or abs(degrees) > 10:
        return angle
    across = 1000 * sight_length * abs(arcseconds) / ARCSECONDS_PER_RADIAN
    return tr("{angle}, or {length} at the target").format(angle=angle, length=_length(across))


def _length(millimetres: float, sign: str = "") -> str:
    if abs(millimetres) < 1000:
        return f"{millimetres:{sign}.1f} mm"
    return f"{millimetres / 1000:{sign}.3f} m"
