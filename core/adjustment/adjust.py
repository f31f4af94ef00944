"""Least-squares adjustment of a survey network, from the field book to the tested result."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Callable

import numpy as np

from ..support.interruption import checkpoint
from ..support.messages import GeodesyError, tr
from .attempt import MOST_ROWS, MOST_STATIONS, Attempt, attempt, check_size
from .diagnosis.common_causes import common_causes
from .diagnosis.control_check import check_control
from .diagnosis.datum_check import check_datum_stations
from .diagnosis.dependence import withheld_stations
from .diagnosis.findings import Findings
from .diagnosis.geoid_check import check_geoid_and_deflection
from .diagnosis.north_check import check_north
from .diagnosis.remarks import remark
from .diagnosis.slips import name_slips
from .diagnosis.twins import warn_of_twins
from .diagnosis.verdicts import give_verdicts, has_failed
from .estimation.blunders import is_suspicious
from .inputs import Observations, Options, Stations
from .rereading import best_reading
from .results import Adjustment
from .statistics.summary import summarise

__all__ = ["MOST_ROWS", "MOST_STATIONS", "AdjustmentError", "adjust_network", "check_size"]

_MOST_ROWS_TO_EXPLAIN = 2000  # beyond which a second adjustment would be felt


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
    check_options(options)
    check_size(len(stations.name), len(observations.station))
    # NaN stands for all that is unknown, and old versions of numpy warn of comparing it.
    with np.errstate(invalid="ignore"):
        made = best_reading(attempt(stations, observations, options, progress), stations, options)
        adjustment = _concluded(made, options)
    progress(1.0)
    return replace(adjustment, given=stations)


def _concluded(made: Attempt, options: Options) -> Adjustment:
    findings, readings, scope, outcome = made.findings, made.readings, made.scope, made.outcome
    if readings is None or scope is None or outcome is None:
        raise AdjustmentError(str(made.refusal), findings.texts(warnings=True))

    def adjust_alone(alone: Options) -> Adjustment | None:
        free = attempt(Stations(), made.book, alone)
        if free.readings is None or free.scope is None or free.outcome is None:
            return None
        nothing = np.zeros_like(free.scope.out)
        return summarise(free.outcome, free.scope, free.readings, nothing, free.findings)

    check_north(made.book, outcome.fit, findings)
    check_geoid_and_deflection(
        outcome.fit.model.measured, outcome.fit.points, scope.control.geoid, findings
    )
    effects = Findings(findings.names, findings.cite)  # They are told after their causes.
    adjustment = summarise(outcome, scope, readings, withheld_stations(outcome, effects), findings)
    checkpoint()
    if has_failed(adjustment) and len(made.book.station) <= _MOST_ROWS_TO_EXPLAIN:
        causes = common_causes(outcome.fit)
        if not causes and (outcome.gross.any() or is_suspicious(outcome.fit)):
            causes = check_control(scope.control, options, adjustment, adjust_alone)
        for cause in causes:
            findings.add(cause)
    check_datum_stations(adjustment, outcome.fit)
    warn_of_twins(scope.control.points, adjustment, options.ellipsoid)
    scope.explain(findings)
    remark(adjustment, outcome, scope, findings)
    name_slips(adjustment, outcome, findings)
    for finding in effects:
        findings.add(finding)
    give_verdicts(adjustment, options)
    return adjustment


def check_options(options: Options) -> None:
    positive = [options.sigma_direction, options.sigma_zenith, options.sigma_level]
    positive += [options.sigma_distance + options.sigma_ppm, options.sigma_vector]
    positive.append(options.vector_factor)
    not_negative = (
        options.sigma_distance,
        options.sigma_ppm,
        options.sigma_vector_ppm,
        options.centering,
    )
    if not all(0 < v < math.inf for v in positive) or not all(
        0 <= v < math.inf for v in not_negative
    ):
        raise GeodesyError(tr("The a priori standard deviations must be positive."))
    if not 1e-15 < options.significance < 1:
        raise GeodesyError(tr("The significance must lie between 0 and 1."))
    if not (abs(options.refraction) <= 100 and abs(options.geoid_height) <= 1e5):
        raise GeodesyError(
            tr(
                "The coefficient of refraction or the geoid height is out of range. Check "
                "REFRACTION and GEOID_HEIGHT."
            )
        )
