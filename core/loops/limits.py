"""What a misclosure may be: by the a priori standard deviations, or by the user's limits."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..adjustment.statistics.distributions import normal_bound
from ..support.arrays import Array
from ..support.messages import GeodesyError, tr

ANGULAR, LINEAR, VERTICAL = 0, 1, 2  # the columns of a (routes, 3) array
_ROUNDING = 1e-9  # metres, so that a misclosure which equals its limit passes


@dataclass(frozen=True)
class ClosureLimits:
    """Each takes the place of the a priori limit of its misclosure."""

    min_ratio: float | None = None  # length ÷ linear misclosure
    level_limit: float | None = None  # mm/√km, for routes that are levelled throughout

    def __post_init__(self) -> None:
        if not all(v is None or 0 < v < math.inf for v in (self.min_ratio, self.level_limit)):
            raise GeodesyError(tr("The limits of the misclosures must be positive."))


def given_limits(limits: ClosureLimits, length: Array, is_levelled: Array) -> Array:
    """(routes, 3); NaN where the user has none."""
    limit = np.full((len(length), 3), np.nan)
    if limits.min_ratio:
        limit[:, LINEAR] = length / limits.min_ratio + _ROUNDING
    if limits.level_limit:
        metres = limits.level_limit / 1000 * np.sqrt(length[is_levelled] / 1000)
        limit[is_levelled, VERTICAL] = metres + _ROUNDING
    return limit


def a_priori_limits(misclosure: Array, sd: Array, in_plane: Array, significance: float) -> Array:
    """(routes, 3). A route's misclosures share the `significance`, so that it holds for the route.

    `in_plane` marks the linear ones that have two components. Their limit is a confidence ellipse.
    """
    tests = np.maximum(np.isfinite(misclosure).sum(axis=1), 1)
    bound = np.array([normal_bound(significance / count) for count in (1, 2, 3)])[tests - 1]
    factor = np.column_stack([bound] * 3)
    factor[in_plane, LINEAR] = np.sqrt(-2 * np.log(significance / tests[in_plane]))
    return np.where(np.isfinite(misclosure), factor * sd, np.nan)


def sd_towards(heading: Array, covariance: Array, in_plane: Array) -> Array:
    """The radius of the standard ellipse (routes, 2, 2), or else the standard deviation, towards
    `heading` (routes,), which is north + i east and of length 1.
    """
    north, east = heading.real, heading.imag
    a, b, c = covariance[:, 0, 0], covariance[:, 0, 1], covariance[:, 1, 1]
    along = a * north**2 + 2 * b * north * east + c * east**2
    radius_squared = (a * c - b * b) / np.maximum(a + c - along, 1e-300)
    return np.sqrt(np.maximum(np.where(in_plane, radius_squared, along), 0))
