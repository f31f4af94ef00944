"""Angles in degrees: their ranges, and the trigonometry that the formulas are written in."""

from __future__ import annotations

import math

import numpy as np

from .arrays import Array, ArrayLike

ARCSECONDS_PER_DEGREE = 3600.0
ARCSECONDS_PER_RADIAN = math.degrees(ARCSECONDS_PER_DEGREE)
DEGREES_PER_GON = 0.9


def sin(degrees: ArrayLike) -> Array:
    return np.sin(np.radians(degrees))


def cos(degrees: ArrayLike) -> Array:
    return np.cos(np.radians(degrees))


def signed(degrees: ArrayLike, turn: float = 360.0) -> Array:
    """Reduce to ±half a turn. An angle already in that range keeps every bit."""
    angle = np.asarray(degrees, dtype=float)
    return angle - turn * np.round(angle / turn)


def azimuth(degrees: ArrayLike) -> Array:
    """Reduce to [0, 360).

    >>> azimuth([-90, 360, -1e-20]).tolist()
    [270.0, 0.0, 0.0]
    """
    angle = np.asarray(degrees, dtype=float)
    angle = angle - 360 * np.floor(angle / 360)
    return np.where((angle >= 360) | (angle < 0), 0.0, angle)


def arcseconds_between(first: ArrayLike, second: ArrayLike) -> Array:
    """first − second, the short way round, in arcseconds."""
    return signed(np.subtract(first, second)) * ARCSECONDS_PER_DEGREE


def middle_longitude(longitudes: Array) -> float:
    """The median of longitudes, which may lie on both sides of the antimeridian."""
    mean = math.degrees(math.atan2(sin(longitudes).sum(), cos(longitudes).sum()))
    return float(signed(mean + np.median(signed(longitudes - mean))))
