"""The test of several correlated observations as a whole, on the scale of Baarda's w.

Their statistic vᵀQ⁺v follows χ² with as many degrees of freedom as Q has rank (P. Teunissen,
*Testing theory*, 2000). It is shifted so that it has the critical value of a single observation.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ...support.arrays import Array
from .distributions import chi_square_quantile

BLOCK = 3  # observations
UNTESTABLE = 1e-6  # A smaller redundancy number is rounding.


def block_w(residual: Array, cofactor: Array, significance: float) -> Array:
    """(blocks,) from standardised residuals (blocks, 3) and their cofactors (blocks, 3, 3)."""
    inverse, rank = pseudo_inverse(cofactor)
    squares = np.einsum("bi,bij,bj->b", residual, inverse, residual)
    critical = critical_squares(significance)
    surplus = critical[rank] - critical[1]
    return np.sqrt(np.maximum(squares - surplus * np.minimum(squares / critical[rank], 1), 0))


def pseudo_inverse(cofactor: Array) -> tuple[Array, Array]:
    """And the rank of each."""
    shares, axes = np.linalg.eigh(np.nan_to_num(cofactor))
    testable = shares > UNTESTABLE
    scaled = axes * (testable / np.maximum(shares, UNTESTABLE))[:, np.newaxis]
    return scaled @ np.swapaxes(axes, 1, 2), testable.sum(axis=1)


@lru_cache(maxsize=8)
def critical_squares(significance: float) -> Array:
    """By rank; that of 0 is a stand-in."""
    return np.array([chi_square_quantile(1 - significance, max(r, 1)) for r in range(BLOCK + 1)])
