"""The search for gross blunders: those too large for the linear theory to find.

Rival explanations are tried, each a set of excluded observations, and the cheapest is kept.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np

from ...support.arrays import Array, smallest_of_each
from .fit import TRACE, Fit
from .iteration import iterate
from .model import Model

GROSS = 0.01  # radians, or parts of a length
BEYOND_DOUBT = 10.0  # |w|; an exclusion costs its square
# Up to this size a blunder may stay in, to be marked: least squares still describes the network.
BEARABLE = 0.3
# About so many observations, summed over all trials, are spent on one round of the search.
EFFORT = 60_000

# From the mask of the observations to leave out, points to fill gaps with, and a seed for chance.
Restart = Callable[[Array, Array, int], Array]


def discord(model: Model, points: Array, among: Array | None = None) -> float:
    """How badly points fit; a blunder counts little more than a poor start value."""
    equations = model.equations(points, None)
    terms = np.log1p((equations.misfit / equations.reach / (GROSS / 10)) ** 2)
    return float(terms.sum() if among is None else terms[among].sum())


def without_blunders(model: Model, starts: list[Array], restart: Restart, by_chance: bool) -> Fit:
    """The plain adjustment from the first start, unless it points to a gross blunder.

    `by_chance` says that start values rest on choices, which other seeds would make otherwise.
    """
    nothing = np.zeros(len(model.measured), dtype=bool)
    large = len(nothing) > EFFORT / 10
    best = Fit(model, starts[0], nothing, 6 if large else 30)
    if not best.converged and large and not _outlying(model, best.points, BEARABLE).any():
        best = Fit(model, best.points, nothing, 24)
    if not _suspicious(best):
        return best
    rivals = list(starts)
    if by_chance:
        others = [restart(nothing, starts[0], seed) for seed in range(1, _trials(model) // 2)]
        rivals += sorted(others, key=lambda points: discord(model, points))[:2]
    best = min([best, *(_robust_fit(model, points, nothing) for points in rivals)], key=_cost)
    if _suspicious(best) or len(np.unique(model.measured.row[best.excluded])) > 1:
        # The start values themselves may rest on the blunder.
        others = [restart(left_out, starts[0], 0) for left_out in _samples(model)]
        rivals = sorted(others, key=lambda points: discord(model, points))[:2]
        best = min([best, *(_robust_fit(model, points, nothing) for points in rivals)], key=_cost)
    for _ in range(12):
        rival = min(_rivals(best, restart), key=_cost, default=best)
        if _cost(rival) >= (0.999 if rival.converged else 0.5) * _cost(best) - 1:
            break
        best = rival
    return best if best.converged else _settled(model, best.points, best.excluded, 200)


def with_bearable_blunders(fit: Fit) -> Fit:
    """For those who want outliers marked only: let them in again if the tests still find them."""
    if not fit.excluded.any() or fit.blunder[fit.excluded].max() > BEARABLE:
        return fit
    whole = Fit(fit.model, fit.points, np.zeros_like(fit.excluded))
    size = np.abs(whole.w)
    return whole if whole.converged and size[fit.excluded].max() > 0.999 * size.max() else fit


def _gross(fit: Fit) -> Array:
    return (fit.blunder > GROSS) & (np.abs(fit.w) > BEYOND_DOUBT)


def _suspicious(fit: Fit) -> bool:
    if not fit.converged:
        return True
    # A small blunder's share in a poorly checked neighbour would look gross.
    size = np.abs(fit.w) * ~fit.excluded
    plain = np.abs(fit.solution.residual) > GROSS * fit.solution.equations.reach
    return bool((_gross(fit) & ~fit.excluded & (plain | (size > 0.9 * size.max()))).any())


def _cost(fit: Fit) -> float:
    """A wrong name spoils a whole row, and is one mistake."""
    rows = len(np.unique(fit.model.measured.row[fit.excluded]))
    cost = BEYOND_DOUBT**2 * (rows + fit.excluded.sum() / 10)
    if fit.converged:
        return cost + fit.squares
    equations = fit.solution.equations
    return cost + 1e4 + 2 * float(np.sum((equations.misfit / equations.sd)[~fit.excluded] ** 2))


def _trials(model: Model) -> int:
    return int(np.clip(EFFORT // len(model.measured), 2, 80))


def _samples(model: Model) -> Iterator[Array]:
    """Masks of observations to do without: each kind, and then a fifth of the rows by chance."""
    kind, row = model.measured.kind, model.measured.row
    kinds = np.unique(kind)
    if len(kinds) > 1:
        yield from (kind == one for one in kinds[: _trials(model) - 2])
    for seed in range(_trials(model) // 16):
        fifth = np.random.default_rng(seed).permutation(row.max() + 2)[row] % 5
        yield from (fifth == one for one in range(5))


def _outlying(model: Model, points: Array, limit: float, trust: Array | None = None) -> Array:
    equations = model.equations(points, trust)
    return np.abs(equations.misfit) > np.maximum(
        limit * equations.reach, BEYOND_DOUBT * equations.sd
    )


def _robust_fit(model: Model, points: Array, excluded: Array) -> Fit:
    """Reweight, ever more strictly, and exclude what then stands apart."""
    trust = np.where(excluded, TRACE, 1.0) if excluded.any() else None
    for width in (10 * GROSS, 3 * GROSS, GROSS, GROSS / 3, GROSS / 3):
        equations = model.equations(points, trust)
        tolerance = np.maximum(width * equations.reach, 3 * equations.sd)
        # Weights by geometry rather than by precision, so that no kind outvotes the others.
        even = np.where(np.isfinite(tolerance), equations.sd / tolerance, 1.0) ** 2
        even = np.clip(even / np.median(even), 1e-4, 1)
        trust = np.maximum(even * ~excluded / (1 + (equations.misfit / tolerance) ** 2) ** 2, TRACE)
        solution = iterate(model, points, trust, 3 if width > GROSS else 2)
        points = solution.points
    return _settled(model, points, excluded | _outlying(model, points, GROSS / 2, trust))


def _settled(model: Model, points: Array, excluded: Array, most: int = 25) -> Fit:
    """Let in again what fits after all, or what the network cannot do without."""
    fit = Fit(model, points, excluded, most)
    for _ in range(6):
        needed = np.flatnonzero(fit.excluded & (fit.redundancy < 0.99))
        back = fit.excluded & ~_gross(fit) & fit.converged
        back[needed] = False
        if not back.any():
            # One at a time, since those that are needed may contradict each other.
            network = model.problem.network[model.measured.station[needed]]
            fitting = fit.blunder[needed] < GROSS / 100
            back[
                needed[
                    fitting
                    | np.isin(needed, needed[smallest_of_each(network, fit.blunder[needed])])
                ]
            ] = True
        if not back.any():
            break
        fit = Fit(model, fit.points, fit.excluded & ~back, most)
    return fit


def _rivals(fit: Fit, restart: Restart) -> Iterator[Fit]:
    """Fits that blame one more row, or another one in the place of a row that is excluded."""
    model, row = fit.model, fit.model.measured.row
    blamed = np.unique(row[fit.excluded])
    suspicious = _suspicious(fit)
    strained = np.abs(fit.w[~fit.excluded]).max(initial=0) > BEYOND_DOUBT / 2
    bases = [fit.excluded] if suspicious else []
    if len(blamed) > 1 and (suspicious or strained or _trials(model) > 20):
        bases.append(np.zeros_like(fit.excluded))
    if 0 < len(blamed) <= 3 and (suspicious or strained):
        bases += [fit.excluded & (row != one) for one in blamed]
    trials: list[tuple[float, int, Array, Array]] = []
    for base in bases:
        linear = fit if base is fit.excluded else Fit(model, fit.points, base, 1)
        ranked = np.argsort(-np.abs(linear.w) * ~base, kind="stable")
        for suspect in _suspects(ranked, row, max(_trials(model) // len(bases), 2)):
            points = restart(base | suspect, fit.points, 0)
            trials.append((discord(model, points), len(trials), points, base | suspect))
    for _, _, points, excluded in sorted(trials)[: 4 if _trials(model) > 4 else 1]:
        yield _robust_fit(model, points, excluded)


def _suspects(ranked: Array, row: Array, count: int) -> Iterator[Array]:
    """Masks of single observations and of their whole rows, the most suspect first."""
    seen = {-1}
    for index in ranked[:count]:
        yield np.arange(len(row)) == index
        if row[index] not in seen and (row == row[index]).sum() > 1:
            seen.add(row[index])
            yield row == row[index]
