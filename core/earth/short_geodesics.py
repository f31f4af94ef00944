"""Points on short geodesics, from the cubics that fit both ends and their azimuths.

Where a line is short beside its distance r from the Earth's axis, the cubics are off by about
s⁴/64r³. Up to s = 0.0003 r that is less than a nanometre, at a fraction of the cost of `direct`.
"""

from __future__ import annotations

import numpy as np

from ..support import angles
from ..support.arrays import Array
from .ellipsoid import Ellipsoid
from .geodesic import Destination, Geodesic

_LONGEST = 3e-4  # of the distance from the axis


class ShortGeodesics:
    def __init__(self, ellipsoid: Ellipsoid, start: Array, end: Array, line: Geodesic) -> None:
        """`start` and `end` are (lines, 2 + extras) longitudes and latitudes; `line` joins them."""
        # These are (3, lines): latitude, longitude and azimuth, in degrees.
        first = np.stack([start[:, 1], start[:, 0], line.azimuth1])
        last = np.stack([end[:, 1], end[:, 0], line.azimuth2])
        rise = angles.signed(last - first)
        leaving, arriving = (
            line.distance * _rates(ellipsoid, at[0], at[2]) for at in (first, last)
        )
        self._terms = (
            first,
            leaving,
            3 * rise - 2 * leaving - arriving,
            leaving + arriving - 2 * rise,
        )
        # (lines,): only these may be asked for points.
        self.is_short = line.distance < _LONGEST * ellipsoid.semimajor_axis * angles.cos(first[0])

    def at(self, line: Array, fraction: Array) -> Destination:
        """Both are (points,): the index of a line, and the share of its length."""
        a, b, c, d = (term.take(line, axis=1) for term in self._terms)
        latitude, longitude, azimuth = a + fraction * (b + fraction * (c + fraction * d))
        return Destination(latitude, angles.signed(longitude), angles.azimuth(azimuth))


def _rates(ellipsoid: Ellipsoid, latitude: Array, azimuth: Array) -> Array:
    """(3, lines): the geodesic's differential equations, dφ, dλ and dα in degrees per metre."""
    north = angles.cos(azimuth) / ellipsoid.meridian_radius(latitude)
    east = angles.sin(azimuth) / (ellipsoid.normal_radius(latitude) * angles.cos(latitude))
    return np.degrees([north, east, east * angles.sin(latitude)])
