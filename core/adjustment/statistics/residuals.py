"""The residuals of a fit as a surveyor reads them: from mark to mark, in ″ and mm."""

from __future__ import annotations

import math
from dataclasses import fields, replace

import numpy as np

from ...support import angles
from ...support.arrays import Array, sum_by
from ..estimation.fit import Fit
from ..estimation.linearisation import linearise
from ..estimation.tripods import INSTRUMENT, UP
from ..kinds import (
    ANGULAR,
    COORDINATE,
    GIVES_RISE,
    IN_BLOCKS,
    IN_SETS,
    NEEDS_HEIGHT,
    NEEDS_POSITION,
    SMALL_UNITS,
    TRIPOD,
    Kind,
)
from ..measurements import Measurements
from ..observations.scene import Scene
from ..results import KindFactor, Residuals, Status
from .block_test import BLOCK, critical_squares, pseudo_inverse
from .distributions import normal_bound
from .hypotheses import UNCHECKED, displacements, explanation

POWER = 0.8
_MOST_MARKS = 20  # that are tested; each costs a solution of the equations


def residuals_of(
    fit: Fit, critical: float, left_out: Measurements, solved: Array
) -> tuple[Residuals, list[KindFactor]]:
    """`left_out` are those that the user excluded. `solved` is (stations, 2)."""
    measured, equations, own = fit.model.measured, fit.solution.equations, fit.redundancy
    untested = (own < UNCHECKED) & ~TRIPOD[measured.kind]
    untested[fit.blocks] = untested[fit.blocks].all(axis=1, keepdims=True)
    unchecked = untested | _unchecked_sights(fit) | _to_unchecked_marks(fit)
    cases = [fit.excluded, np.abs(fit.w) > critical, unchecked]
    status = np.select(cases, [Status.EXCLUDED, Status.OUTLIER, Status.UNCHECKED], Status.OK)
    testable = np.where(untested | fit.excluded, np.nan, np.maximum(own, 1e-30))
    residual, sd, redundancy = _from_mark_to_mark(fit)
    detectable = critical + normal_bound(2 * (1 - POWER))
    found = Residuals(
        **_sights(measured),
        observed=equations.observed.copy(),
        sd=sd,
        residual=residual,
        redundancy=np.where(fit.excluded, np.nan, redundancy),
        w=np.where(untested & ~fit.excluded, np.nan, fit.w),
        mdb=detectable * equations.sd / np.sqrt(testable),
        status=status,
        error=-fit.solution.residual / np.where(fit.excluded, 1, testable),
        in_height=np.zeros(len(measured), dtype=bool),
        by_user=np.zeros(len(measured), dtype=bool),
    )
    squares, shares = fit.standardised**2, own.copy()
    if len(fit.blocks):
        squares[fit.blocks], shares[fit.blocks] = _turn_vectors(found, fit)

    readings = (measured.row >= 0) | COORDINATE[measured.kind]  # not an azimuth mark's distance
    factors = _factors(found, readings & ~fit.excluded, squares, shares)
    parts = [(found, readings | _faulty_ties(found, len(solved)))]
    if len(left_out):
        parts.append((_of_left_out(left_out, fit, solved), np.ones(len(left_out), dtype=bool)))
    return _for_people(parts), factors


def _faulty_ties(found: Residuals, stations: int) -> Array:
    """Mask. A blunder drags the tripods at its ends along, and those are not to blame."""
    is_tie, is_outlier = TRIPOD[found.kind], found.status == Status.OUTLIER
    size, worst_reading = np.abs(found.w), np.zeros(stations)
    for end in found.station, found.target:
        np.maximum.at(worst_reading, end[is_outlier & ~is_tie], size[is_outlier & ~is_tie])
    is_dragged = worst_reading[found.station] > size
    return is_tie & ((is_outlier & ~is_dragged) | (found.status == Status.EXCLUDED))


def _sights(measured: Measurements) -> dict[str, Array]:
    names = "row", "second_row", "kind", "station", "target", "back"
    return {name: getattr(measured, name) for name in names}


def _from_mark_to_mark(fit: Fit) -> tuple[Array, Array, Array]:
    """Residual, standard deviation and redundancy number, with the centring counted in.

    An offset that was excluded as a slip stays applied, like a corrected height.
    """
    model, solution, tripods = fit.model, fit.solution, fit.model.problem.tripods
    residual, variance = solution.residual.copy(), solution.equations.sd**2
    redundancy = fit.redundancy.copy()
    if tripods:
        reading, first = slice(0, tripods.tie[0]), model.unknowns.of_offset[0]
        kept = np.append(~fit.excluded[tripods.tie], False)
        offset_sd, offsets = np.append(tripods.ties.sd, 0), np.append(solution.offsets, 0)
        for slot in model.unknowns.offset_slots:
            offset = np.maximum(model.columns[reading, slot] - first, -1)
            gradient = solution.equations.gradient[reading, slot] * kept[offset]
            residual[reading] -= gradient * offsets[offset]
            variance[reading] += (gradient * offset_sd[offset]) ** 2
            redundancy[reading] += fit.inverse[0][reading, slot] * kept[offset]
    redundancy[np.abs(redundancy) < 1e-9] = 0  # rounding
    return residual, np.sqrt(variance), redundancy


def _unchecked_sights(fit: Fit) -> Array:
    """Mask of the readings that repeat each other, while nothing checks what they share."""
    model, tripods = fit.model, fit.model.problem.tripods
    unchecked = np.zeros(len(fit.excluded), dtype=bool)
    if not tripods:
        return unchecked
    unknowns, design = model.unknowns, fit.solution.design
    weight = np.zeros(len(unknowns) + 1)
    for slot in unknowns.offset_slots:
        weight += sum_by(model.columns[:, slot] + 1, design[:, slot] ** 2, len(weight))
    # The redundancy that a tie would have, if the other sights knew the truth.
    most = 1 - tripods.ties.sd**-2.0 / weight[unknowns.of_offset + 1]
    hidden = (fit.redundancy[tripods.tie] < UNCHECKED * most) & ~fit.excluded[tripods.tie]
    hidden, measured = np.append(hidden, False), model.measured

    height = tripods.offset[:, 3 * INSTRUMENT + UP]
    unchecked |= hidden[height] & GIVES_RISE[measured.kind] & (measured.hi != 0)
    for end in range(1, tripods.offset.shape[1] // 3):
        slots = unknowns.offset_slots[
            unknowns.derivative_of_slot[unknowns.offset_slots] // 3 == end
        ]
        if len(slots):
            main = slots[np.abs(design[:, slots]).argmax(axis=1)]
            unchecked |= hidden[
                tripods.offset[np.arange(len(main)), unknowns.derivative_of_slot[main]]
            ]
    return unchecked & measured.centred


def _to_unchecked_marks(fit: Fit) -> Array:
    """Mask of the sights to a backsight that could have moved, or be another mark, unseen."""
    measured, fixed = fit.model.measured, fit.model.problem.control.fixed
    marks = measured.stations(len(fixed), measured.centred) & fixed.any(axis=1)
    marks[measured.station] = False
    unchecked = np.zeros(len(measured), dtype=bool)
    for _, _, errors in displacements(fit, np.flatnonzero(marks)[:_MOST_MARKS]):
        unchecked |= explanation(fit, errors).hidden
    return unchecked & measured.centred


def _to_local(measured: Measurements, blocks: Array, scene: Scene) -> Array:
    """(vectors, 3, 3): from the axes of each to east, north and up at its station."""
    horizon = np.asarray(scene.horizons.axes)[measured.station[blocks[:, 0]]]
    return horizon @ np.swapaxes(measured.axis[blocks], 1, 2)


def _scene(measured: Measurements, fit: Fit) -> Scene:
    problem = fit.model.problem
    return Scene(measured, fit.points, problem.points, problem.surface, problem.options)


def _turn(found: Residuals, blocks: Array, turn: Array) -> None:
    for column in found.observed, found.residual:
        column[blocks] = np.einsum("bki,bi->bk", turn, column[blocks])
    found.sd[blocks] = np.sqrt(np.einsum("bki,bi->bk", turn**2, found.sd[blocks] ** 2))


def _turn_vectors(found: Residuals, fit: Fit) -> tuple[Array, Array]:
    """Turns those in `found`. Gives their standardised squares, and what is expected of them."""
    blocks, measured, cofactor = fit.blocks, fit.model.measured, fit.block_cofactors
    turn, sd = (
        _to_local(measured, blocks, _scene(measured, fit)),
        measured.sd[blocks][:, np.newaxis],
    )
    _turn(found, blocks, turn)
    outward, inward, excluded = turn * sd, turn / sd, fit.excluded[blocks]

    def diagonal(left: Array, middle: Array, right: Array) -> Array:
        return np.einsum("bki,bij,bkj->bk", left, middle, right)

    found.redundancy[blocks] = np.where(excluded, np.nan, diagonal(outward, cofactor, inward))
    critical = critical_squares(fit.model.problem.options.significance)
    detectable = math.sqrt(
        (critical[BLOCK] ** 0.5 + normal_bound(2 * (1 - POWER))) ** 2 - BLOCK + 1
    )
    checked = ~excluded & (np.nan_to_num(found.redundancy[blocks]) >= UNCHECKED)
    found.mdb[blocks] = detectable / np.sqrt(
        np.where(checked, diagonal(inward, cofactor, inward), np.nan)
    )
    found.w[blocks] *= np.where(found.residual[blocks] < 0, -1, 1)

    gain = np.where(excluded[..., np.newaxis], np.eye(BLOCK), pseudo_inverse(cofactor)[0])
    error = -np.einsum("bki,bij,bj->bk", outward, gain, fit.standardised[blocks])
    spread = outward @ gain @ cofactor @ gain @ np.swapaxes(outward, 1, 2)
    sideways = np.einsum(
        "bi,bij,bj->b", error[:, :2], np.linalg.pinv(spread[:, :2, :2]), error[:, :2]
    )
    upward = error[:, UP] ** 2 > critical[1] * spread[:, UP, UP]
    found.error[blocks], found.in_height[blocks] = (
        error,
        (upward & (sideways < critical[2]))[:, None],
    )
    variance = found.sd[blocks] ** 2
    return found.residual[blocks] ** 2 / variance, diagonal(outward, cofactor, outward) / variance


def _of_left_out(left_out: Measurements, fit: Fit, solved: Array) -> Residuals:
    """What they differ by from the adjusted stations; NaN where those do not tell."""
    scene, kind = _scene(left_out, fit), left_out.kind
    sets = fit.model.unknowns.sets
    orientation = np.full(max(left_out.set_number.max(), sets.max(initial=0)) + 2, np.nan)
    orientation[sets] = fit.solution.equations.orientation
    residual = linearise(scene).computed - left_out.value
    residual += np.where(IN_SETS[kind], orientation[left_out.set_number], 0)
    residual = np.where(ANGULAR[kind], angles.signed(residual, 2 * np.pi), residual)
    for needs, known in zip((NEEDS_POSITION, NEEDS_HEIGHT), solved.T):
        residual[needs[kind] & left_out.touch(~known)] = np.nan
    blank, every = np.full(len(kind), np.nan), np.ones(len(kind), dtype=bool)
    found = Residuals(
        **_sights(left_out),
        observed=left_out.value.copy(),
        sd=left_out.sd.copy(),
        residual=residual,
        **dict.fromkeys(("redundancy", "w", "mdb", "error"), blank),
        status=np.full(len(kind), Status.EXCLUDED),
        in_height=~every,
        by_user=every,
    )
    if len(blocks := np.flatnonzero(IN_BLOCKS[kind]).reshape(-1, BLOCK)):
        _turn(found, blocks, _to_local(left_out, blocks, scene))
    return replace(found, error=-found.residual)


def _for_people(parts: list[tuple[Residuals, Array]]) -> Residuals:
    """Joins what the masks select, in the order of the book and in the units of the result."""

    def joined(name: str) -> Array:
        return np.concatenate([getattr(part, name)[shown] for part, shown in parts])

    row = joined("row")
    order = np.lexsort((joined("kind") * (row >= 0), row, row < 0))
    columns = {field.name: joined(field.name)[order] for field in fields(Residuals)}
    kind = columns["kind"]
    for name in "sd", "residual", "mdb", "error":
        columns[name] *= SMALL_UNITS[kind]
    observed = np.where(COORDINATE[kind], np.nan, columns["observed"])
    columns["observed"] = np.where(ANGULAR[kind], angles.azimuth(np.degrees(observed)), observed)
    return Residuals(**columns)


def _factors(found: Residuals, counted: Array, squares: Array, shares: Array) -> list[KindFactor]:
    """σ₀ is that of the readings themselves, so it tells how to weight them."""
    factors = []
    for kind in np.flatnonzero(np.bincount(found.kind[counted])):
        these = counted & (found.kind == kind)
        share = float(shares[these].sum())
        sigma0 = math.sqrt(squares[these].sum() / share) if share > UNCHECKED else math.nan
        redundancy = float(found.redundancy[these].sum())
        factors.append(KindFactor(Kind(kind), int(these.sum()), redundancy, sigma0))
    return factors
