"""Soldner coordinates: x along the origin's meridian, y on the geodesic at right angles to it."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..support import angles
from ..support.arrays import Array, ArrayLike, floats
from .gauss import check_origin
from .grid_axes import GridAxes


@dataclass(frozen=True)
class SoldnerPoints:
    """Points known both on the ellipsoid and in a Soldner system. NaN beyond its range."""

    latitude: Array
    longitude: Array
    easting: Array
    northing: Array
    convergence: Array  # γ in degrees: the azimuth of the ordinate's geodesic, minus 90°


@dataclass(frozen=True)
class SoldnerSystem:
    """Angles are in degrees, longitudes from Greenwich.

    >>> berlin = SoldnerSystem(Ellipsoid.parse("bessel"), 52.418648, 13.627204)
    >>> there = berlin.inverse(easting=30_000, northing=-20_000)
    >>> round(float(berlin.forward(there.latitude, there.longitude).easting), 6)
    30000.0
    """

    ellipsoid: Ellipsoid
    origin_latitude: float
    central_meridian: float
    axes: GridAxes = field(default_factory=GridAxes)

    def __post_init__(self) -> None:
        check_origin(self.origin_latitude, self.central_meridian)

    @property
    def reach(self) -> float:
        """The longest ordinate. A little farther out, the ordinates run into each other."""
        return 1.5 * self.ellipsoid.semiminor_axis

    def forward(self, latitude: ArrayLike, longitude: ArrayLike) -> SoldnerPoints:
        """By the exact construction."""
        latitude, longitude = floats(latitude, longitude)
        arc, y, convergence = ordinates(self.ellipsoid, self.central_meridian, latitude, longitude)
        missing = np.where(np.abs(y) <= self.reach, 0.0, np.nan)
        easting, northing = self.axes.written(arc - self._origin_arc + missing, y + missing)
        return SoldnerPoints(latitude, longitude, easting, northing, convergence + missing)

    def inverse(self, easting: ArrayLike, northing: ArrayLike) -> SoldnerPoints:
        """By the exact construction."""
        easting, northing = floats(easting, northing)
        x, y = self._read(easting, northing)
        foot = geodesic.direct(self.ellipsoid, 0, self.central_meridian, 0, self._origin_arc + x)
        end = geodesic.direct(self.ellipsoid, foot.latitude, foot.longitude, foot.azimuth + 90, y)
        convergence = angles.signed(end.azimuth - 90)
        return SoldnerPoints(end.latitude, end.longitude, easting, northing, convergence)

    def inverse_by_series(self, easting: ArrayLike, northing: ArrayLike) -> SoldnerPoints:
        """By Bohnenberger's series (Kohler § 122), to reproduce old printed positions.

        The convergence is the exact one.
        """
        exact = self.inverse(easting, northing)
        x, y = self._read(exact.easting, exact.northing)
        origin, arc = self.origin_latitude, np.zeros_like(x)
        for _ in range(4):  # M belongs to the middle of the very arc that it measures.
            arc = np.degrees(x / self.ellipsoid.meridian_radius(origin + arc / 2))
        foot = origin + arc
        v, tangent = y / self.ellipsoid.normal_radius(foot), np.tan(np.radians(foot))
        latitude = foot - np.degrees(v**2 * tangent / 2)
        difference = np.degrees(v - v**3 * tangent**2 / 3) / angles.cos(foot)
        latitude = np.where(np.abs(latitude) <= 90, latitude, np.nan)
        longitude = angles.signed(self.central_meridian + difference)
        return SoldnerPoints(latitude, longitude, exact.easting, exact.northing, exact.convergence)

    @property
    def _origin_arc(self) -> float:
        return float(geodesic.meridian_arc(self.ellipsoid, self.origin_latitude))

    def _read(self, easting: Array, northing: Array) -> tuple[Array, Array]:
        x, y = self.axes.read(easting, northing)
        half_meridian = 2 * self.ellipsoid.quarter_meridian
        within = (np.abs(y) <= self.reach) & (np.abs(self._origin_arc + x) <= half_meridian)
        return np.where(within, x, np.nan), np.where(within, y, np.nan)


def ordinates(
    ellipsoid: Ellipsoid, meridian: float, latitude: Array, longitude: Array
) -> tuple[Array, Array, Array]:
    """The meridian arc from the equator to each point's foot, its ordinate, and its convergence."""
    difference = angles.signed(longitude - meridian)
    side, past_pole = np.where(difference < 0, -1, 1), np.abs(difference) > 90
    half = np.where(past_pole, 180 - np.abs(difference), np.abs(difference))
    # The geodesic from the point to its mirror image meets the meridian at right angles, midway.
    across = geodesic.inverse(ellipsoid, latitude, -half, latitude, half)
    foot = geodesic.direct(ellipsoid, latitude, -half, across.azimuth1, across.distance / 2)
    arc = geodesic.meridian_arc(ellipsoid, foot.latitude)
    convergence = np.where(across.distance > 0, across.azimuth2 - 90, half * angles.sin(latitude))
    arc = np.where(past_pole, np.copysign(2 * ellipsoid.quarter_meridian, arc) - arc, arc)
    convergence = np.where(past_pole, np.copysign(180, latitude) - convergence, convergence)
    return arc, side * across.distance / 2, angles.signed(side * convergence)
