"""From a converged fit to the result: tests, precision, and the units that people use."""

from __future__ import annotations

import math

import numpy as np

from ...support import angles
from ...support.arrays import Array
from ...support.interruption import checkpoint
from ..control import HEIGHT, POSITION
from ..diagnosis.findings import Findings
from ..estimation.fit import Fit
from ..estimation.scope import Scope
from ..estimation.solving import Outcome
from ..kinds import ANGULAR, COORDINATE, SMALL_UNITS, Kind
from ..results import (
    AdjustedStations,
    Adjustment,
    Ellipses,
    GlobalTest,
    KindFactor,
    Residuals,
    Sides,
    Status,
)
from .distributions import chi_square_quantile, ellipse_factor, normal_bound

CONFIDENCE = 0.95
POWER = 0.8
UNCHECKED = 0.001  # a redundancy number
NIL = 1e-5  # A smaller σ₀ is rounding: the redundant observations are copies, or computed.


def summarise(outcome: Outcome, scope: Scope, findings: Findings) -> Adjustment:
    fit, options = outcome.fit, scope.options
    model, network = fit.model, fit.model.problem.network
    dof = int((~fit.excluded).sum()) - len(model.unknowns)
    in_doubt = bool(outcome.gross.sum() > max(3, len(outcome.gross) / 10))
    test = global_test(fit.squares, dof, in_doubt)
    scaled = test.sigma0 > NIL and not options.a_priori
    to_mm2 = 1e6 * (test.sigma0**2 if scaled else 1)
    critical = normal_bound(options.significance)
    residuals = _residuals(fit, critical)
    checkpoint()

    # (stations, 2): what was adjusted or held. The rest of `listed` is only handed back.
    control, spread, sides = scope.control, outcome.covariances, fit.sides
    used = (network >= 0) & ~scope.marks
    solved = (model.problem.adjusted | control.fixed) & used[:, np.newaxis] & ~scope.out
    points = np.where(solved[:, [POSITION, POSITION, HEIGHT]], fit.points, control.points)
    points[~used] = np.nan
    blank = np.where(solved, to_mm2, np.nan)
    stations = AdjustedStations(
        findings.names,
        control.role,
        points[:, 0],
        points[:, 1],
        points[:, 2],
        Ellipses(spread.position * blank[:, POSITION, np.newaxis, np.newaxis]),
        np.sqrt(np.maximum(spread.height, 0) * blank[:, HEIGHT]),
        used,
    )
    real = used[sides.station] & used[sides.target]
    station, target = sides.station[real], sides.target[real]
    blank = np.where(solved[station] & solved[target], to_mm2, np.nan)
    defect = len(model.datum.freedoms) if model.datum else 0
    return Adjustment(
        stations,
        residuals,
        Sides(
            station,
            target,
            Ellipses(spread.side_position[real] * blank[:, POSITION, np.newaxis, np.newaxis]),
            np.sqrt(np.maximum(spread.side_height[real], 0) * blank[:, HEIGHT]),
        ),
        test,
        _factors(residuals),
        dof,
        len(model.unknowns) + defect - int((scope.marks & (network >= 0)).sum()),
        defect,
        len(np.unique(network[network >= 0])),
        fit.solution.iterations,
        control.free,
        scaled,
        ellipse_factor(CONFIDENCE, dof if scaled else None),
        critical,
        findings,
    )


def global_test(squares: float, dof: int, in_doubt: bool) -> GlobalTest:
    """`squares` is the weighted sum of the squared residuals."""
    if dof <= 0:
        return GlobalTest(math.nan, math.nan, math.nan, CONFIDENCE, in_doubt)
    tails = (1 - CONFIDENCE) / 2, (1 + CONFIDENCE) / 2
    lower, upper = (math.sqrt(chi_square_quantile(tail, dof) / dof) for tail in tails)
    return GlobalTest(math.sqrt(squares / dof), lower, upper, CONFIDENCE, in_doubt)


def _residuals(fit: Fit, critical: float) -> Residuals:
    measured, equations = fit.model.measured, fit.solution.equations
    unit, outlier = SMALL_UNITS[measured.kind], np.abs(fit.w) > critical
    cases = [fit.excluded, outlier, fit.redundancy < UNCHECKED]
    status = np.select(cases, [Status.EXCLUDED, Status.OUTLIER, Status.UNCHECKED], Status.OK)
    redundancy = np.where(fit.excluded, np.nan, fit.redundancy)
    unchecked = status == Status.UNCHECKED
    detectable = critical + normal_bound(2 * (1 - POWER))
    observed = equations.observed
    observed = np.where(ANGULAR[measured.kind], angles.azimuth(np.degrees(observed)), observed)
    columns: list[Array] = [
        measured.row,
        measured.second_row,
        measured.kind,
        measured.station,
        measured.target,
        measured.back,
        np.where(COORDINATE[measured.kind], np.nan, observed),
        equations.sd * unit,
        fit.solution.residual * unit,
        redundancy,
        np.where(unchecked, np.nan, fit.w),
        detectable * equations.sd * unit / np.sqrt(np.where(unchecked, np.nan, redundancy)),
        status,
    ]
    shown = (measured.row >= 0) | COORDINATE[measured.kind]  # not the distance of an azimuth mark
    return Residuals(*(column[shown] for column in columns))


def _factors(residuals: Residuals) -> list[KindFactor]:
    factors, counted = [], residuals.status != Status.EXCLUDED
    for kind in np.flatnonzero(np.bincount(residuals.kind[counted])):
        these = counted & (residuals.kind == kind)
        share = float(residuals.redundancy[these].sum())
        squares = float(np.sum((residuals.residual[these] / residuals.sd[these]) ** 2))
        sigma0 = math.sqrt(squares / share) if share > UNCHECKED else math.nan
        factors.append(KindFactor(Kind(kind), int(these.sum()), share, sigma0))
    return factors
