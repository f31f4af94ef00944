"""The quantiles that the tests of an adjustment need."""

from __future__ import annotations

import math
from statistics import NormalDist

import numpy as np

SD_PER_MEDIAN_SIZE = 1.48  # of a normal variable about 0


def normal_bound(significance: float) -> float:
    """What the size of a standard normal variable exceeds with this probability.

    >>> round(normal_bound(0.001), 4)
    3.2905
    """
    return -NormalDist().inv_cdf(significance / 2)


def chi_square_quantile(probability: float, dof: int) -> float:
    """By bisection.

    >>> round(chi_square_quantile(0.975, 10), 3)
    20.483
    """
    reach = 10 * math.sqrt(2 * dof) + 50
    low, high = max(dof - reach, 0.0), dof + reach
    for _ in range(70):
        middle = (low + high) / 2
        low, high = (middle, high) if _chi_square(middle, dof) < probability else (low, middle)
    return high


def _chi_square(value: float, dof: int) -> float:
    """The distribution function, as the power series of the incomplete gamma function."""
    shape, x = dof / 2, value / 2
    terms = np.arange(1, 200 + int(25 * math.sqrt(shape)))
    first = shape * math.log(x) - x - math.lgamma(shape + 1)
    return math.exp(first) + float(np.exp(first + np.cumsum(np.log(x / (shape + terms)))).sum())


def ellipse_factor(confidence: float, dof: int | None) -> float:
    """From a standard ellipse to a confidence ellipse: √χ²₂, or √(2 F₂,dof) if σ₀ was estimated.

    >>> round(ellipse_factor(0.95, None), 4), round(ellipse_factor(0.95, 10), 4)
    (2.4477, 2.8645)
    """
    chi_square = -2 * math.log(1 - confidence)
    return math.sqrt(dof * math.expm1(chi_square / dof) if dof else chi_square)
