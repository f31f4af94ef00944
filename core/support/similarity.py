"""The plane similarity (Helmert) transformation, fitted by least squares.

Points are complex numbers, so that target = shift + factor × source. The factor's modulus is the
scale, and its argument the rotation.
"""

from __future__ import annotations

import numpy as np

from .arrays import Array


def similarity_factor(source: Array, target: Array, if_undetermined: complex = 1) -> complex:
    """Between (points,) positions. It is undetermined if all of `source` lie at one place.

    Its rotation is also the best one for a fit that keeps the scale.
    """
    arms = source - source.mean()
    if not arms.any():
        return if_undetermined
    return complex(np.vdot(arms, target - target.mean()) / np.vdot(arms, arms))


def fit_similarity(source: Array, target: Array) -> tuple[complex, complex]:
    """(shift, factor) between (points,) positions. The fit maps centroid onto centroid.

    >>> fit_similarity(np.array([0, 2 + 0j]), np.array([5 + 1j, 5 + 7j]))
    ((5+1j), 3j)
    """
    factor = similarity_factor(source, target)
    return complex(target.mean() - factor * source.mean()), factor
