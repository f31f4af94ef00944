"""A wrong height of an instrument, a target or an antenna is one mistake, not one per reading."""

from __future__ import annotations

import numpy as np

from ..kinds import NEEDS_HEIGHT, TRIPOD, TRIPOD_HEIGHT
from ..statistics.distributions import SD_PER_MEDIAN_SIZE
from .fit import Fit

BEYOND_CHANCE = 6.0  # |w|, which noise reaches twice in a billion
_MOST = 10  # heights that are found in one adjustment; each costs another
_SAME = 0.999  # Two test values that differ by less cannot be told apart.


def with_heights_corrected(fit: Fit) -> Fit:
    """While such a height is what fits worst, it is excluded, so that the readings determine it."""
    measured = fit.model.measured
    for _ in range(_MOST):
        size = np.abs(fit.w) * ~fit.excluded
        worst = np.flatnonzero(size >= _SAME * size.max())
        heights = worst[TRIPOD_HEIGHT[measured.kind[worst]]]
        if size.max() < BEYOND_CHANCE or not len(heights) or not TRIPOD[measured.kind[worst]].all():
            break
        # Of equals the last, a target's: that moves no other point of the set-up.
        excluded = fit.excluded.copy()
        excluded[heights[-1]] = True
        trial = Fit(fit.model, fit.points, excluded)
        if not trial.converged or size.max() < BEYOND_CHANCE * _scatter(trial):
            break
        fit = trial
    return fit


def _scatter(fit: Fit) -> float:
    """Of the test values in height. Where all fit badly, as in strong refraction, none slipped."""
    size = np.abs(fit.w[NEEDS_HEIGHT[fit.model.measured.kind] & ~fit.excluded])
    return SD_PER_MEDIAN_SIZE * float(np.median(size[size > 0])) if size.any() else 0.0
