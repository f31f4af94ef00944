"""From a converged fit to the result: tests, precision, and the units that people use."""

from __future__ import annotations

import math

import numpy as np

from ...support import angles
from ...support.arrays import Array
from ...support.interruption import checkpoint
from ..book.readings import Readings
from ..control import HEIGHT, PART_OF_AXIS, POSITION
from ..diagnosis.findings import Findings
from ..digest.ground import ground_lengths
from ..estimation.fit import Fit
from ..estimation.scope import Scope
from ..estimation.solving import Outcome
from ..inputs import Role
from ..kinds import IN_BLOCKS, TRIPOD
from ..results import (
    AdjustedStations,
    Adjustment,
    Ellipses,
    GlobalTest,
    Sets,
    Sides,
)
from .distributions import chi_square_quantile, ellipse_factor, normal_bound
from .hypotheses import UNCHECKED
from .residuals import residuals_of

CONFIDENCE = 0.95
NIL = 1e-5  # A smaller σ₀ is rounding: the redundant observations are copies, or computed.
_RELIABLE = 50  # degrees of freedom, with which σ₀ is known to a tenth


def summarise(
    outcome: Outcome, scope: Scope, readings: Readings, withheld: Array, findings: Findings
) -> Adjustment:
    """`withheld` (stations, 2) marks what was adjusted, but cannot be trusted."""
    fit, options = outcome.fit, scope.options
    model, network, dof = fit.model, fit.model.problem.network, fit.dof
    is_tie = TRIPOD[model.measured.kind]
    in_doubt = bool(outcome.gross.sum() > max(3, (~is_tie).sum() / 10))
    test = global_test(fit.squares, dof, in_doubt)
    scaled = not options.a_priori and test.sigma0 > (NIL if _may_shrink(fit) else 1)
    to_mm2 = 1e6 * (test.sigma0**2 if scaled else 1)
    critical = normal_bound(options.significance)

    control, spread, sides = scope.control, outcome.covariances, fit.sides
    used = (network >= 0) & ~scope.marks
    # (stations, 2): what was adjusted or held.
    solved = (model.problem.adjusted | control.fixed) & used[:, np.newaxis] & ~scope.out
    residuals, factors = residuals_of(fit, critical, readings.left_out, solved | control.fixed)
    checkpoint()
    solved &= ~withheld
    adjusted = solved & ~control.fixed
    listed = np.where(_handed_back(fit, scope)[:, PART_OF_AXIS], control.points, np.nan)
    points = np.where(solved[:, PART_OF_AXIS], fit.points, listed)
    points[~used] = np.nan
    geoid = np.full(len(points), np.nan)
    if control.geoid.varies:
        geoid = np.where(control.geoid.outside(points), np.nan, control.geoid.heights(points))
        geoid[~used | (np.isnan(points[:, 0]) & (options.geoid is not None))] = np.nan
    blank = np.where(solved, to_mm2, np.nan)
    stations = AdjustedStations(
        findings.names,
        _true_roles(fit, scope, adjusted),
        points[:, 0],
        points[:, 1],
        points[:, 2],
        Ellipses(spread.position * blank[:, POSITION, np.newaxis, np.newaxis]),
        np.sqrt(np.maximum(spread.height, 0) * blank[:, HEIGHT]),
        used,
        adjusted,
        geoid,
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
            ground_lengths(model.problem.surface, fit.points, station, target),
        ),
        test,
        factors,
        dof,
        len(model.unknowns)
        + defect
        - int((scope.marks & (network >= 0)).sum() + (is_tie & ~fit.excluded).sum()),
        defect,
        len(np.unique(network[network >= 0])),
        fit.solution.iterations,
        control.free,
        scaled,
        ellipse_factor(CONFIDENCE, dof if scaled else None),
        critical,
        findings,
        _sets(fit),
        readings.face_errors,
        _vector_sigma0(fit),
    )


def _vector_sigma0(fit: Fit) -> float:
    kept = IN_BLOCKS[fit.model.measured.kind] & ~fit.excluded
    share = float(fit.redundancy[kept].sum())
    return math.sqrt((fit.standardised[kept] ** 2).sum() / share) if share > UNCHECKED else math.nan


def _may_shrink(fit: Fit) -> bool:
    """Whether a σ₀ below 1 shows that the instrument is better than the user says.

    From few residuals it is often small by chance, and of a single shot it knows nothing.
    Standard deviations that the rows bring may be mere weights, and are always scaled.
    """
    assumed = fit.model.measured.centred
    return not assumed.any() or (fit.dof >= _RELIABLE and fit.redundancy[assumed].min() > UNCHECKED)


def _handed_back(fit: Fit, scope: Scope) -> Array:
    """(stations, 2) mask of the listed coordinates that may stand beside the results."""
    kept = np.tile(~fit.model.problem.adjusted.any(axis=0), (len(scope.control), 1))
    failed = list(scope.reasons[POSITION])
    kept[failed, POSITION] &= scope.levelling[failed]
    return kept | scope.control.known


def _true_roles(fit: Fit, scope: Scope, adjusted: Array) -> Array:
    """What is shown as fixed has not moved."""
    role = scope.control.role.copy()
    if fit.model.datum:
        in_datum = np.zeros(len(role), dtype=bool)
        for freedom in fit.model.datum.freedoms:
            in_datum[freedom.station[freedom.in_datum]] = True
        in_datum &= scope.control.listed.any(axis=1)
        return np.where(role < Role.DATUM, np.where(in_datum, Role.DATUM, Role.NEW), role)
    role[(role == Role.FIXED) & adjusted[:, HEIGHT]] = Role.FIXED_XY
    role[(role == Role.FIXED) & adjusted[:, POSITION]] = Role.FIXED_H
    return role


def _sets(fit: Fit) -> Sets:
    unknowns, measured = fit.model.unknowns, fit.model.measured
    first = unknowns.in_sets[np.unique(unknowns.set_of, return_index=True)[1]]
    order = np.argsort(measured.row[first], kind="stable")
    entered = np.bincount(unknowns.set_of, ~fit.excluded[unknowns.in_sets]).astype(int)
    orientation = angles.azimuth(-np.degrees(fit.solution.equations.orientation))
    columns = measured.station[first], measured.row[first], measured.hi[first], orientation, entered
    return Sets(*(column[order] for column in columns))


def global_test(squares: float, dof: int, in_doubt: bool) -> GlobalTest:
    """`squares` is the weighted sum of the squared residuals."""
    if dof <= 0:
        return GlobalTest(math.nan, math.nan, math.nan, CONFIDENCE, in_doubt)
    tails = (1 - CONFIDENCE) / 2, (1 + CONFIDENCE) / 2
    lower, upper = (math.sqrt(chi_square_quantile(tail, dof) / dof) for tail in tails)
    return GlobalTest(math.sqrt(squares / dof), lower, upper, CONFIDENCE, in_doubt)
