"""Jordan's series for Gauss conformal coordinates (§ 85), beside the exact values.

Jordan works on the sphere. Each fourth-order formula here has one more term, with the factor k,
for the change of curvature along the meridian: without it the fourth order can be worse on the
ellipsoid than the second. `Series` offers the book's own forms of the reductions too.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..support import angles
from ..support.angles import ARCSECONDS_PER_RADIAN
from ..support.arrays import Array, ArrayLike, floats
from . import soldner
from .chords import Chords, Reduction, reduce_to_chords
from .gauss import GaussGrid


class Series(IntEnum):
    """The formulas that reduce a line."""

    ELLIPSOIDAL = 0  # Jordan's, with the terms in k
    JORDAN = 1  # (22) and (30) as printed
    SCHMIDT = 2  # the short forms (33) and (32)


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
class LineReductions(Chords):
    """Lines in a Gauss conformal grid, where the series stand beside the exact values."""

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
    series: Series = Series.ELLIPSOIDAL,
    radius: float | None = None,
) -> LineReductions:
    """Direction and distance reductions. A line of no length has NaN for its angles and scale.

    The series take the constant `radius` in metres, else √(MN) at the foot of the line's middle.

    >>> grid = GaussGrid(Ellipsoid(6_383_000, 0), 0)
    >>> line = reduce_lines(grid, *grid.from_plane(0, 300e3), *grid.from_plane(80e3, 360e3))
    >>> round(float(line.exact.delta1), 6), round(float(line.exact.distance), 5)
    (64.742946, 99866.13761)
    """
    exact = reduce_to_chords(grid, latitude1, longitude1, latitude2, longitude2)
    (x1, y1), (x2, y2) = grid.to_plane(latitude1, longitude1), grid.to_plane(latitude2, longitude2)
    dx, undefined = x2 - x1, 0 * exact.bearing
    r2, k = _curvature(grid.ellipsoid, (x1 + x2) / 2)
    if radius is not None:
        r2 = np.full_like(r2, radius**2)
    if series != Series.ELLIPSOIDAL:
        k = np.zeros_like(k)

    def by_series(fourth: bool) -> Reduction:
        if series == Series.SCHMIDT:
            ratio = _short_length_ratio(y1, y2, r2, fourth)
            delta1, delta2 = (
                _short_delta(*ends, r2, fourth) for ends in ((dx, y1, y2), (-dx, y2, y1))
            )
        else:
            ratio = _length_ratio(dx, y1, y2, r2, k, fourth)
            delta1, delta2 = _delta(dx, y1, y2, r2, k, fourth), _delta(-dx, y2, y1, r2, k, fourth)
        return Reduction(np.hypot(dx, y2 - y1) * ratio, delta1 + undefined, delta2 + undefined)

    return LineReductions(
        **vars(exact), second_order=by_series(False), fourth_order=by_series(True)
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


def _short_delta(dx: Array, y1: Array, y2: Array, r2: Array, fourth: bool) -> Array:
    """Schmidt's (33), in arcseconds."""
    per_metre = (
        (y1 + y2) / (4 * r2) - (y2 - y1) / (12 * r2) - fourth * (y1 + y2) ** 3 / (48 * r2**2)
    )
    return dx * per_metre * ARCSECONDS_PER_RADIAN


def _short_length_ratio(y1: Array, y2: Array, r2: Array, fourth: bool) -> Array:
    """S/s from Schmidt's (32). Its second term is added: the printed minus contradicts (34)."""
    logarithm = (y1 + y2) ** 2 / (8 * r2) + (y2 - y1) ** 2 / (24 * r2)
    return np.exp(fourth * (y1 + y2) ** 4 / (192 * r2**2) - logarithm)
