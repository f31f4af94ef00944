"""Jordan's series for Gauss conformal coordinates (§ 85), beside the exact values.

Jordan works on the sphere. Each fourth-order formula here has one more term, with the factor k,
for the change of curvature along the meridian: without it the fourth order can be worse on the
ellipsoid than the second.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..support import angles
from ..support.angles import ARCSECONDS_PER_RADIAN
from ..support.arrays import Array, ArrayLike, floats
from . import soldner
from .gauss import GaussGrid


@dataclass(frozen=True)
class SeriesPoints:
    """Grid positions by series. Corrections and errors are in metres, at central scale 1."""

    easting: Array
    northing: Array
    scale: Array
    second_order_term: Array  # u³/6r²
    fourth_order_term: Array  # u⁵/24r⁴
    error: Array  # from the position of the chosen order to the exact one


@dataclass(frozen=True)
class Reduction:
    """From the chord to the geodesic: S in metres, and δ = T − t at each end in arcseconds."""

    distance: Array
    delta1: Array
    delta2: Array


@dataclass(frozen=True)
class LineReductions:
    """Lines in a Gauss conformal grid. Angles are in degrees, lengths in metres."""

    chord: Array  # s
    bearing: Array  # t, clockwise from grid north
    convergence1: Array
    line_scale: Array  # s/S
    exact: Reduction
    second_order: Reduction
    fourth_order: Reduction


def forward_by_series(
    grid: GaussGrid, latitude: ArrayLike, longitude: ArrayLike, order: int = 4
) -> SeriesPoints:
    """Gauss conformal coordinates from the exact Soldner ones, to `order` 2 or 4 in 1/r."""
    if order not in (2, 4):
        raise ValueError("order must be 2 or 4")
    latitude, longitude = floats(latitude, longitude)
    exact_x, exact_y = grid.to_plane(latitude, longitude)
    arc, u, _ = soldner.ordinates(grid.ellipsoid, grid.central_meridian, latitude, longitude)
    u = np.where(np.isnan(exact_y), np.nan, u)
    r2, k = _curvature(grid.ellipsoid, arc)
    second, fourth = u**3 / (6 * r2), u**5 / (24 * r2**2)
    kept = order == 4
    x, y = arc + kept * k * u**4 / 6, u + second + kept * fourth
    scale = grid.scale_factor * (1 + y**2 / (2 * r2) + kept * y**4 / (24 * r2**2))
    error = np.hypot(x - exact_x, y - exact_y)
    return SeriesPoints(*grid.written(x, y), scale, second, fourth, error)


def reduce_lines(
    grid: GaussGrid,
    latitude1: ArrayLike,
    longitude1: ArrayLike,
    latitude2: ArrayLike,
    longitude2: ArrayLike,
) -> LineReductions:
    """Direction and distance reductions. A line of no length has NaN for its angles and scale.

    >>> grid = GaussGrid(Ellipsoid(6_383_000, 0), 0)
    >>> line = reduce_lines(grid, *grid.from_plane(0, 300e3), *grid.from_plane(80e3, 360e3))
    >>> round(float(line.exact.delta1), 6), round(float(line.exact.distance), 5)
    (64.742946, 99866.13761)
    """
    first, second = grid.forward(latitude1, longitude1), grid.forward(latitude2, longitude2)
    (x1, y1), (x2, y2) = grid.to_plane(latitude1, longitude1), grid.to_plane(latitude2, longitude2)
    line = geodesic.inverse(grid.ellipsoid, latitude1, longitude1, latitude2, longitude2)
    chord = np.hypot(x2 - x1, y2 - y1)
    undefined = np.where((chord > 0) & (line.distance > 0), 0.0, np.nan)
    bearing = np.degrees(np.arctan2(y2 - y1, x2 - x1)) + undefined
    r2, k = _curvature(grid.ellipsoid, (x1 + x2) / 2)

    def by_series(fourth: bool) -> Reduction:
        return Reduction(
            chord * _length_ratio(x2 - x1, y1, y2, r2, k, fourth),
            _delta(x2 - x1, y1, y2, r2, k, fourth) + undefined,
            _delta(x1 - x2, y2, y1, r2, k, fourth) + undefined,
        )

    return LineReductions(
        chord=chord * grid.scale_factor,
        bearing=angles.azimuth(bearing),
        convergence1=first.convergence,
        line_scale=chord * grid.scale_factor / (line.distance + undefined),
        exact=Reduction(
            line.distance,
            angles.arcseconds_between(line.azimuth1 - first.convergence, bearing),
            angles.arcseconds_between(line.azimuth2 - second.convergence, bearing),
        ),
        second_order=by_series(fourth=False),
        fourth_order=by_series(fourth=True),
    )


def _curvature(ellipsoid: Ellipsoid, arc: Array) -> tuple[Array, Array]:
    """r² and k = η² tan φ / (N r²) at the foot-point latitude."""
    foot = geodesic.footpoint_latitude(ellipsoid, arc)
    r2 = ellipsoid.mean_radius(foot) ** 2
    eta2_tangent = ellipsoid.second_eccentricity_squared * angles.sin(foot) * angles.cos(foot)
    return r2, eta2_tangent / (ellipsoid.normal_radius(foot) * r2)


def _delta(dx: Array, y1: Array, y2: Array, r2: Array, k: Array, fourth: bool) -> Array:
    """Jordan's (22), in arcseconds."""
    delta = dx * (2 * y1 + y2) / (6 * r2)
    if fourth:
        delta = (
            delta
            + dx**3 * (8 * y1 + 7 * y2) / (360 * r2**2)
            - dx * (8 * y1**3 + 21 * y1**2 * y2 + 24 * y1 * y2**2 + 7 * y2**3) / (360 * r2**2)
            + k * (y1 * dx**2 / 3 + (y2 - y1) * (3 * y1**2 + 2 * y1 * y2 + y2**2) / 6)
        )
    return delta * ARCSECONDS_PER_RADIAN


def _length_ratio(dx: Array, y1: Array, y2: Array, r2: Array, k: Array, fourth: bool) -> Array:
    """S/s, Jordan's (30)."""
    ratio = 1 - (y1**2 + y1 * y2 + y2**2) / (6 * r2)
    if fourth:
        ratio = (
            ratio
            - dx**2 * (4 * y1**2 + 7 * y1 * y2 + 4 * y2**2) / (360 * r2**2)
            + (y1**4 + y1**3 * y2 + y1**2 * y2**2 + y1 * y2**3 + y2**4) / (24 * r2**2)
            + k * dx * (y2**2 - y1**2) / 6
        )
    return ratio
