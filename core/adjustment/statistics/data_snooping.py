"""Baarda's data snooping: exclude the worst outlier, test the rest anew, and so on.

W. Baarda, *A testing procedure for use in geodetic networks*, 1968.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array
from ...support.interruption import checkpoint
from ..estimation.fit import TRACE, Fit
from ..kinds import IN_BLOCKS, TRIPOD
from .block_test import BLOCK, UNTESTABLE, block_w, pseudo_inverse

BATCH = 200  # outliers whose effect on each other is followed without a new adjustment
_DISTORTED = 1e-3  # of w²: a large blunder that stays in bends the figure, and so the test values
_TIE_BREAK = 0.999  # A tripod is blamed only where no single reading explains as much.


def without_outliers(fit: Fit, critical: float) -> Fit:
    while True:
        worst = _worst_in_turn(fit, critical)
        if not len(worst):
            return fit
        excluded = fit.excluded.copy()
        excluded[worst] = True
        further = Fit(fit.model, fit.points, excluded)
        if not further.converged:
            return fit
        fit = further


def _worst_in_turn(fit: Fit, critical: float) -> list[int]:
    kind, significance = fit.model.measured.kind, fit.model.problem.options.significance
    size = np.abs(fit.w) * ~fit.excluded
    ranked = np.argsort(-size, kind="stable")
    if size[ranked[0]] <= critical:
        return []
    # An exclusion may unmask another observation, so those that still pass are followed too.
    suspects = ranked[: min(BATCH, 2 * int((size > critical).sum()) + 30)]
    suspects = suspects[size[suspects] > 0]
    # Below this the linear theory, or an observation that is not followed, might change the order.
    floor = max(critical, size[ranked[0]] / 20, size[ranked[len(suspects) :]].max(initial=0))
    suspects = np.flatnonzero(fit.whole(np.isin(np.arange(len(size)), suspects)))
    blocks = np.flatnonzero(IN_BLOCKS[kind[suspects]]).reshape(-1, BLOCK)
    residual, cofactor = fit.standardised[suspects], _residual_cofactors(fit, suspects)
    worst: list[int] = []
    while True:
        share = np.diag(cofactor)
        w = np.abs(residual) * (share > UNTESTABLE) / np.sqrt(np.maximum(share, UNTESTABLE))
        if len(blocks):
            cells = cofactor[blocks[:, :, np.newaxis], blocks[:, np.newaxis]]
            w[blocks] = block_w(residual[blocks], cells, significance)[:, np.newaxis]
        first = int(np.argmax(np.where(TRIPOD[kind[suspects]], _TIE_BREAK, 1) * w))
        if worst and w[first] <= floor:
            return worst
        for at in {first, *blocks[(blocks == first).any(axis=1)].ravel().tolist()}:
            worst.append(suspects[at])
            gain = cofactor[:, at] / max(cofactor[at, at], UNTESTABLE)
            residual, cofactor = (
                residual - gain * residual[at],
                cofactor - np.outer(gain, cofactor[at]),
            )


def _residual_cofactors(fit: Fit, chosen: Array) -> Array:
    """(chosen, chosen): 1 − A N⁻¹ Aᵀ of the weighted design."""
    columns, rows = fit.model.columns[chosen], fit.solution.design[chosen]
    right = np.zeros(
        (len(fit.model.unknowns) + 1, len(chosen))
    )  # the last row serves the column −1
    right[columns, np.arange(len(chosen))[:, np.newaxis]] = rows
    checkpoint()
    right[:-1], right[-1] = fit.solution.factor.solve(right[:-1]), 0
    return np.eye(len(chosen)) - np.einsum("cs,csk->ck", rows, right[columns])


def rivals_of(fit: Fit, index: int, critical: float) -> Array:
    """The other observations that would explain this one's residual as well, likeliest first."""
    model, design = fit.model, fit.solution.design
    own = fit.whole(np.arange(len(design)) == index)
    coupling = np.column_stack(
        [
            model.apply(design, fit.solution.factor.solve(model.gather(design, 1.0 * unit)))
            for unit in np.flatnonzero(own)[:, np.newaxis] == np.arange(len(design))
        ]
    )
    share, sign = fit.redundancy, 1 / TRACE if fit.excluded[index] else -1
    inverse = pseudo_inverse((np.eye(own.sum()) + sign * coupling[own])[np.newaxis])[0][0]
    # The redundancy that the others owe to this one.
    owed = np.einsum("mi,ij,mj->m", coupling, inverse, coupling) * abs(sign)
    # Of this one's w², a rival leaves the smaller part, and too little for the test to find.
    left = min(0.5, (critical / fit.w[index]) ** 2)
    if fit.excluded[index]:  # as they would be if it were let in
        alike = (owed > 1e-4) & (share < left * owed + UNTESTABLE / 100)
    else:
        alike = (share > 1e-4) & (owed > (1 - max(left, _DISTORTED)) * share)
    rivals = np.flatnonzero(alike & ~fit.excluded & ~own)
    likeness = owed[rivals] / (share[rivals] + fit.excluded[index] * owed[rivals])
    return rivals[np.argsort(-likeness.round(3), kind="stable")]
