"""The search for gross blunders: those too large for the linear theory to find.

Rival explanations are tried, each a set of excluded observations, and the cheapest is kept. They
come from reweighting with the function of Geman and McClure, and from approximate coordinates that
do without a sample of the observations, as in the RANSAC of Fischler and Bolles (1981).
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
_LARGE = EFFORT / 10  # observations, beyond which a step of the iteration is dear
_FEWEST_TRIALS, _MOST_TRIALS = 2, 80
_TRIALS_TO_SPARE = 20  # With more, the search may also begin anew where nothing is suspicious.
_BEST_STARTS, _BEST_RIVALS = 2, 4  # that are adjusted, of those that were merely sketched
_MOST_ROUNDS = 12  # Each blames one more row.
_MOST_SWAPPED = 3  # rows that are blamed, for each to be tried against another in its place
_SAMPLE = 5  # A sample leaves out one row in so many.

# Iterations. Good approximate coordinates need 3 or 4; one that needs more is finished by itself.
_STEPS, _FIRST_STEPS_IF_LARGE, _STEPS_OF_A_RIVAL, _STEPS_AT_LAST = 30, 6, 25, 200
_MOST_READMISSIONS = 6

# Costs, as squares of w.
_FURTHER_OBSERVATION = 0.1  # of an exclusion: what each observation adds to that of its row
_UNCONVERGED = 1e4  # a hundred exclusions
_ROUNDING = 0.999  # Two costs or test values that differ by less are the same.
_WORTH_GOING_ON = 0.5  # of the best cost: what a rival must reach that has not yet converged

_NEARLY_THE_WORST = 0.9  # of the largest |w|
_DISPENSABLE = 0.99  # An excluded observation with less redundancy still determines something.
_HARMLESS = GROSS / 100  # a misfit that is no blunder
# The misfits that the rounds of reweighting tolerate, and their steps of the iteration.
_REWEIGHTING = (10 * GROSS, 3), (3 * GROSS, 3), (GROSS, 2), (GROSS / 3, 2), (GROSS / 3, 2)
_NOISE = 3  # standard deviations, which are tolerated in any case
_LEAST_EVENING = 1e-4  # of a weight, so that the normal equations keep their digits

# From the mask of the observations to leave out, points to fill gaps with, and a seed for chance.
Restart = Callable[[Array, Array, int], Array]


def discord(model: Model, points: Array, among: Array | None = None) -> float:
    """How badly points fit; a blunder counts little more than a poor approximation."""
    equations = model.equations(points, None)
    terms = np.log1p((equations.misfit / equations.reach / (GROSS / 10)) ** 2)
    return float(terms.sum() if among is None else terms[among].sum())


def first_fit(model: Model, start: Array) -> Fit:
    """Of all observations. In a large network it soon gives up if a blunder may be the cause."""
    nothing = np.zeros(len(model.measured), dtype=bool)
    large = len(nothing) > _LARGE
    fit = Fit(model, start, nothing, _FIRST_STEPS_IF_LARGE if large else _STEPS)
    if not fit.converged and large and not _outlying(model, fit.points, BEARABLE).any():
        return Fit(model, fit.points, nothing, _STEPS - _FIRST_STEPS_IF_LARGE)
    return fit


def without_blunders(best: Fit, starts: list[Array], restart: Restart, by_chance: bool) -> Fit:
    """`best`, the first fit, unless it points to a gross blunder.

    `by_chance` says that the starts rest on choices, which other seeds would make otherwise.
    """
    model, nothing = best.model, best.excluded
    if not is_suspicious(best):
        return best
    rivals = list(starts)
    if by_chance:
        others = [restart(nothing, starts[0], seed) for seed in range(1, _trials(model) // 2)]
        rivals += sorted(others, key=lambda points: discord(model, points))[:_BEST_STARTS]
    best = min([best, *(_robust_fit(model, points, nothing) for points in rivals)], key=_cost)
    if is_suspicious(best) or len(np.unique(model.measured.row[best.excluded])) > 1:
        # The approximate coordinates themselves may rest on the blunder.
        others = [restart(left_out, starts[0], 0) for left_out in _samples(model)]
        rivals = sorted(others, key=lambda points: discord(model, points))[:_BEST_STARTS]
        best = min([best, *(_robust_fit(model, points, nothing) for points in rivals)], key=_cost)
    for _ in range(_MOST_ROUNDS):
        rival = min(_rivals(best, restart), key=_cost, default=best)
        if not _is_better(rival, best):
            break
        best = rival
    return best if best.converged else _settled(model, best.points, best.excluded, _STEPS_AT_LAST)


def with_bearable_blunders(fit: Fit) -> Fit:
    """For those who want outliers marked only: let them in again if the tests still find them."""
    if not fit.excluded.any() or fit.blunder[fit.excluded].max() > BEARABLE:
        return fit
    whole = Fit(fit.model, fit.points, np.zeros_like(fit.excluded))
    size = np.abs(whole.w)
    return whole if whole.converged and size[fit.excluded].max() > _ROUNDING * size.max() else fit


def _gross(fit: Fit) -> Array:
    return (fit.blunder > GROSS) & (np.abs(fit.w) > BEYOND_DOUBT)


def is_suspicious(fit: Fit) -> bool:
    if not fit.converged:
        return True
    # A small blunder's share in a poorly checked neighbour would look gross.
    size = np.abs(fit.w) * ~fit.excluded
    plain = np.abs(fit.solution.residual) > GROSS * fit.solution.equations.reach
    return bool(
        (_gross(fit) & ~fit.excluded & (plain | (size > _NEARLY_THE_WORST * size.max()))).any()
    )


def _cost(fit: Fit) -> float:
    """A wrong name spoils a whole row, and is one mistake."""
    rows = len(np.unique(fit.model.measured.row[fit.excluded]))
    cost = BEYOND_DOUBT**2 * (rows + fit.excluded.sum() * _FURTHER_OBSERVATION)
    if fit.converged:
        return cost + fit.squares
    equations = fit.solution.equations
    return (
        cost
        + _UNCONVERGED
        + 2 * float(np.sum((equations.misfit / equations.sd)[~fit.excluded] ** 2))
    )


def _is_better(rival: Fit, best: Fit) -> bool:
    """By more than one observation's square, which is noise."""
    return _cost(rival) < (_ROUNDING if rival.converged else _WORTH_GOING_ON) * _cost(best) - 1


def _trials(model: Model) -> int:
    return int(np.clip(EFFORT // len(model.measured), _FEWEST_TRIALS, _MOST_TRIALS))


def _samples(model: Model) -> Iterator[Array]:
    """Masks of observations to do without: each kind, and then some rows by chance."""
    kind, row = model.measured.kind, model.measured.row
    kinds = np.unique(kind)
    if len(kinds) > 1:
        yield from (kind == one for one in kinds[: _trials(model) - _FEWEST_TRIALS])
    for seed in range(_trials(model) // (3 * _SAMPLE + 1)):  # a third of the trials
        sample = np.random.default_rng(seed).permutation(row.max() + 2)[row] % _SAMPLE
        yield from (sample == one for one in range(_SAMPLE))


def _outlying(model: Model, points: Array, limit: float, trust: Array | None = None) -> Array:
    equations = model.equations(points, trust)
    return np.abs(equations.misfit) > np.maximum(
        limit * equations.reach, BEYOND_DOUBT * equations.sd
    )


def _robust_fit(model: Model, points: Array, excluded: Array) -> Fit:
    """Reweight, ever more strictly, and exclude what then stands apart."""
    trust = np.where(excluded, TRACE, 1.0) if excluded.any() else None
    for width, steps in _REWEIGHTING:
        equations = model.equations(points, trust)
        tolerance = np.maximum(width * equations.reach, _NOISE * equations.sd)
        # Weights by geometry rather than by precision, so that no kind outvotes the others.
        even = np.where(np.isfinite(tolerance), equations.sd / tolerance, 1.0) ** 2
        even = np.clip(even / np.median(even), _LEAST_EVENING, 1)
        trust = np.maximum(even * ~excluded / (1 + (equations.misfit / tolerance) ** 2) ** 2, TRACE)
        solution = iterate(model, points, trust, steps)
        points = solution.points
    return _settled(model, points, excluded | _outlying(model, points, GROSS / 2, trust))


def _settled(model: Model, points: Array, excluded: Array, most: int = _STEPS_OF_A_RIVAL) -> Fit:
    """Let in again what fits after all, or what the network cannot do without."""
    fit = Fit(model, points, excluded, most)
    for _ in range(_MOST_READMISSIONS):
        needed = np.flatnonzero(fit.excluded & (fit.redundancy < _DISPENSABLE))
        back = fit.excluded & ~_gross(fit) & fit.converged
        back[needed] = False
        if not back.any():
            # One at a time, since those that are needed may contradict each other.
            network = model.problem.network[model.measured.station[needed]]
            back[needed[fit.blunder[needed] < _HARMLESS]] = True
            back[needed[smallest_of_each(network, fit.blunder[needed])]] = True
        if not back.any():
            break
        fit = Fit(model, fit.points, fit.excluded & ~fit.whole(back), most)
    return fit


def _rivals(fit: Fit, restart: Restart) -> Iterator[Fit]:
    """Fits that blame one more row, or another one in the place of a row that is excluded."""
    model, row = fit.model, fit.model.measured.row
    blamed = np.unique(row[fit.excluded])
    suspicious = is_suspicious(fit)
    strained = np.abs(fit.w[~fit.excluded]).max(initial=0) > BEYOND_DOUBT / 2
    bases = [fit.excluded] if suspicious else []
    if len(blamed) > 1 and (suspicious or strained or _trials(model) > _TRIALS_TO_SPARE):
        bases.append(np.zeros_like(fit.excluded))
    if 0 < len(blamed) <= _MOST_SWAPPED and (suspicious or strained):
        bases += [fit.excluded & (row != one) for one in blamed]
    trials: list[tuple[float, int, Array, Array]] = []
    for base in bases:
        linear = fit if base is fit.excluded else Fit(model, fit.points, base, 1)
        ranked = np.argsort(-np.abs(linear.w) * ~base, kind="stable")
        for suspect in _suspects(ranked, row, max(_trials(model) // len(bases), _FEWEST_TRIALS)):
            points = restart(base | suspect, fit.points, 0)
            trials.append((discord(model, points), len(trials), points, base | suspect))
    for _, _, points, excluded in sorted(trials)[
        : _BEST_RIVALS if _trials(model) > _BEST_RIVALS else 1
    ]:
        yield _robust_fit(model, points, excluded)


def _suspects(ranked: Array, row: Array, count: int) -> Iterator[Array]:
    """Masks of single observations and of their whole rows, the most suspect first."""
    seen = {-1}
    for index in ranked[:count]:
        yield np.arange(len(row)) == index
        if row[index] not in seen and (row == row[index]).sum() > 1:
            seen.add(row[index])
            yield row == row[index]
