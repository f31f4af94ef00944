"""The 95 % interval of a single value, such as a height."""

from __future__ import annotations

import math

import numpy as np

from ..results import Adjustment
from ..statistics.distributions import normal_bound

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(32)


def height_factor(adjustment: Adjustment) -> float:
    """From a standard deviation to half the width of its confidence interval."""
    dof = adjustment.dof if adjustment.scaled else None
    return interval_factor(adjustment.global_test.confidence, dof)


def interval_factor(confidence: float, dof: int | None) -> float:
    """The two-sided quantile of the normal distribution, or of Student's if σ₀ was estimated.

    >>> [round(interval_factor(0.95, dof), 3) for dof in (1, 10, None)]
    [12.706, 2.228, 1.96]
    """
    normal = normal_bound(1 - confidence)
    if not dof:
        return normal
    # With t = √dof · tan θ, the density is a power of cos θ. It falls, so Newton's method
    # approaches from below, where the normal quantile lies.
    peak = 2 * math.exp(math.lgamma((dof + 1) / 2) - math.lgamma(dof / 2)) / math.sqrt(math.pi)
    theta = math.atan(normal / math.sqrt(dof))
    for _ in range(10):
        held = peak * theta / 2 * float(_WEIGHTS @ np.cos(theta * (_NODES + 1) / 2) ** (dof - 1))
        theta += (confidence - held) / (peak * math.cos(theta) ** (dof - 1))
    return math.sqrt(dof) * math.tan(theta)
