"""The direct problem for short lines, by Legendre's series: several times as fast as `Geod`."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array
from . import geodesic
from .ellipsoid import Ellipsoid

_GREATEST_ERROR = 2e-9  # metres: the rounding of a longitude
_AT_ONCE = 8192  # so that the terms stay in the processor's cache


def walk(
    ellipsoid: Ellipsoid,
    latitude: Array,
    longitude: Array,
    azimuth: Array,
    distance: Array,
    error: float = _GREATEST_ERROR,
) -> Array:
    """`geodesic.direct` of (n,) arrays, as (3, n) latitudes, longitudes and azimuths in any turn.

    The series serves wherever its remainder is below `error`: by default for some hundred metres.
    """
    given, found = (latitude, longitude, azimuth, distance), np.full((3, len(distance)), np.nan)
    for start in range(0, len(distance), _AT_ONCE):
        some = slice(start, start + _AT_ONCE)
        if np.abs(distance[some]).min() ** 4 < error * ellipsoid.semimajor_axis**3:
            found[:, some] = _series(ellipsoid, error, *(column[some] for column in given))
    long = np.flatnonzero(np.isnan(found[0]) | (np.abs(found[1]) > 180))
    if len(long):
        end = geodesic.direct(ellipsoid, *(column[long] for column in given))
        found[:, long] = end.latitude, end.longitude, end.azimuth
    return found


def _series(
    ellipsoid: Ellipsoid,
    error: float,
    latitude: Array,
    longitude: Array,
    azimuth: Array,
    distance: Array,
) -> tuple[Array, Array, Array]:
    """To the third order, with t = tan φ and η² = e′² cos² φ; NaN where that is not enough."""
    t = np.tan(np.radians(latitude))
    t2 = t * t
    secant = np.sqrt(1 + t2)
    eta2 = ellipsoid.second_eccentricity_squared / (1 + t2)
    arc = distance * np.sqrt(1 + eta2) * ((1 - ellipsoid.flattening) / ellipsoid.semimajor_axis)
    alpha = np.radians(azimuth)
    u, v = arc * np.cos(alpha), arc * np.sin(alpha)  # north and east, over N
    u2, v2, ut, plain = u * u, v * v, u * t, 1 + 3 * t2 + eta2
    north = u - t * (v2 + 3 * u2 * eta2) / 2
    north -= u * (v2 * (plain - 9 * eta2 * t2) / 6 + u2 * eta2 * (1 - t2 + eta2 * (1 - 5 * t2)) / 2)
    east = v * (1 + ut + (u2 * plain - v2 * t2) / 3)
    turn = v * (
        t + (plain - t2) * (u / 2 - v2 * t / 6) + u * ut * (5 + 6 * t2 + eta2 * (1 - 4 * eta2)) / 6
    )
    over_axis = arc * secant  # the distance, over that from the Earth's axis
    is_short = distance * over_axis * over_axis * over_axis < error
    is_short &= np.abs(over_axis) < 1e-3
    return (
        np.where(is_short, latitude + np.degrees((1 + eta2) * north), np.nan),
        longitude + np.degrees(east * secant),
        azimuth + np.degrees(turn),
    )
