"""Least-squares adjustment of a survey network, from the field book to the tested result."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Callable

import numpy as np

from ..support.arrays import Array
from ..support.interruption import checkpoint
from ..support.messages import GeodesyError, tr
from .book.readings import number_stations, read_book
from .control import control_of, listed_names
from .diagnosis.control_check import check_control
from .diagnosis.findings import Findings
from .diagnosis.remarks import remark
from .diagnosis.twins import warn_of_twins
from .diagnosis.verdicts import give_verdicts
from .estimation.scope import Scope
from .estimation.solving import Outcome, solve
from .inputs import Observations, Options, Stations
from .results import Adjustment
from .statistics.summary import summarise

MOST_STATIONS = 200_000
MOST_ROWS = 1_000_000


class AdjustmentError(GeodesyError):
    """The `warnings` up to the refusal may well hold its cause."""

    def __init__(self, message: str, warnings: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.warnings = list(warnings)


def adjust_network(
    stations: Stations,
    observations: Observations,
    options: Options | None = None,
    progress: Callable[[float], None] = lambda fraction: None,
) -> Adjustment:
    """Adjust what the observations determine. A fault of the whole job raises `GeodesyError`.

    >>> known = Stations(["A", "B"], x=[0, 0], y=[0, 100])
    >>> book = Observations(["A", "A"], ["B", "P"], direction=[10, 100], hdist=[100, 50])
    >>> found = adjust_network(known, book, Options(flat=True, a_priori=True)).stations
    >>> found.name[2], round(float(found.x[2]), 4), round(float(found.ellipses.sd_east[2]), 1)
    ('P', 50.0, 2.5)
    """
    options = options or Options()
    if options.flat:
        options = replace(options, ellipsoid=None)
    _check_options(options)
    check_size(len(stations.name), len(observations.station))
    findings = Findings(listed_names(stations), observations.cite)

    def adjust_alone(alone: Options) -> Adjustment:
        unheard = Findings([], observations.cite)
        return summarise(*_solved(Stations(), observations, alone, unheard), unheard)

    # NaN stands for all that is unknown, and old versions of numpy warn of comparing it.
    with np.errstate(invalid="ignore"):
        try:
            outcome, scope = _solved(stations, observations, options, findings, progress)
        except GeodesyError as refusal:
            raise AdjustmentError(str(refusal), findings.texts(warnings=True)) from refusal
        adjustment = summarise(outcome, scope, findings)
        checkpoint()
        check_control(scope.control, options, adjustment, adjust_alone)
        warn_of_twins(scope.control.points, adjustment, options.ellipsoid)
        scope.explain(findings)
        remark(adjustment, outcome, scope, findings)
        give_verdicts(adjustment, options.ellipsoid)
    progress(1.0)
    return adjustment


def _solved(
    stations: Stations,
    observations: Observations,
    options: Options,
    findings: Findings,
    progress: Callable[[float], None] = lambda fraction: None,
) -> tuple[Outcome, Scope]:
    ends = number_stations(findings.names, observations)
    check_size(len(findings.names), len(ends))
    if not (ends >= 0).any():
        raise GeodesyError(tr("There are no observations to adjust."))
    control = control_of(stations, options, findings)
    checkpoint()
    apart = _distances(control.points, ends, options)
    measured = read_book(observations, ends, apart, options, findings)
    if not len(measured):
        reason = findings.text(findings.rejected[0])
        raise GeodesyError(tr("No row can be used. The first: {reason}").format(reason=reason))
    progress(0.1)
    scope = Scope(measured, control, options)
    return solve(scope, findings, progress), scope


def check_size(stations: int, rows: int) -> None:
    """Refuse a network beyond the limits, before any work is spent on it."""
    if stations > MOST_STATIONS:
        message = tr("The network has {count:,} stations. At most {limit:,} can be adjusted.")
        count, limit = stations, MOST_STATIONS
    elif rows > MOST_ROWS:
        message = tr("The observations have {count:,} rows. At most {limit:,} can be adjusted.")
        count, limit = rows, MOST_ROWS
    else:
        return
    remedy = tr("Adjust the network in parts.")
    raise GeodesyError(f"{message.format(count=count, limit=limit)} {remedy}")


def _check_options(options: Options) -> None:
    positive = [options.sigma_direction, options.sigma_zenith, options.sigma_level]
    positive.append(options.sigma_distance + options.sigma_ppm)
    not_negative = options.sigma_distance, options.sigma_ppm, options.centering
    if not all(0 < v < math.inf for v in positive) or not all(
        0 <= v < math.inf for v in not_negative
    ):
        raise GeodesyError(tr("The a priori standard deviations must be positive."))
    if not 1e-15 < options.significance < 1:
        raise GeodesyError(tr("The significance must lie between 0 and 1."))
    if not (abs(options.refraction) <= 100 and abs(options.geoid_height) <= 1e5):
        raise GeodesyError(tr("The coefficient of refraction or the geoid height is out of range."))


def _distances(points: Array, ends: Array, options: Options) -> Array:
    """(rows,) between the listed positions, as the crow flies."""
    if options.ellipsoid:
        points = options.ellipsoid.to_cartesian(points[:, 1], points[:, 0])
    else:
        points = points[:, :2]
    return np.linalg.norm(points[ends[:, 1]] - points[ends[:, 0]], axis=-1)
