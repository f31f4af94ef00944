"""Spherical excess and Legendre's theorem (Jordan §§ 40–41).

Triangles are arrays whose last axis holds three values: side a faces corner 1, which has angle α.
Angles are in degrees, lengths in metres, excess and misclosure in arcseconds.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support import angles
from ..support.angles import ARCSECONDS_PER_DEGREE, ARCSECONDS_PER_RADIAN
from ..support.arrays import Array, ArrayLike, floats
from . import geodesic
from .ellipsoid import Ellipsoid

# Below this size, the nanometres of rounding in the azimuths cost more than Legendre's series does.
_SMALL_SIDE = 1000.0
# Up to this fraction of the radius, the series for the area is as good as `Geod`, and faster.
_SERIES_SIDE = 0.015
_LEAST_HEIGHT = 1e-6


@dataclass(frozen=True)
class Triangles:
    """Geodesic triangles."""

    sides: Array
    angles: Array  # inner ones; over 180° at a reflex corner
    radius: Array  # √(MN) at the mean latitude
    excess: Array  # exact: the sum of the angles minus 180°
    classical_excess: Array  # F/r², F being the area of the plane triangle with these sides
    clockwise: Array
    degenerate: Array  # the corners lie on one geodesic, to a micrometre


@dataclass(frozen=True)
class SolvedTriangles:
    """Triangles solved by Legendre's theorem."""

    sides: Array
    plane_angles: Array
    excess: Array
    misclosure: Array


def measure_triangles(
    ellipsoid: Ellipsoid, latitudes: ArrayLike, longitudes: ArrayLike
) -> Triangles:
    """Sides, angles and excess of the triangles with these corners, of any size.

    >>> octant = measure_triangles(Ellipsoid(6371000, 0), [0, 0, 90], [0, 90, 0])
    >>> round(float(octant.excess) / 3600, 9)
    90.0
    """
    latitudes, longitudes = floats(latitudes, longitudes)
    edge = geodesic.inverse(
        ellipsoid, latitudes, longitudes, np.roll(latitudes, -1, -1), np.roll(longitudes, -1, -1)
    )
    turned = angles.signed(np.roll(edge.back_azimuth, 1, -1) - edge.azimuth1)
    least_height = (edge.distance * np.abs(angles.sin(turned))).min(axis=-1)
    degenerate = ~(least_height > _LEAST_HEIGHT)
    # The triangle is the smaller part of the surface. Between near antipodes it can be concave.
    on_right, on_left = turned % 360, -turned % 360
    clockwise = on_right.sum(axis=-1) < on_left.sum(axis=-1)
    corners = np.where(clockwise[..., np.newaxis], on_right, on_left)
    corners = np.where(degenerate[..., np.newaxis], np.abs(turned), corners)
    sides = np.roll(edge.distance, -1, -1)
    radius = ellipsoid.mean_radius(latitudes.mean(axis=-1))
    per_area = ARCSECONDS_PER_RADIAN / radius**2
    excess = np.where(
        sides.max(axis=-1) < _SMALL_SIDE,
        _series_area(ellipsoid, latitudes, sides, corners) * per_area,
        (corners.sum(axis=-1) - 180) * ARCSECONDS_PER_DEGREE,
    )
    return Triangles(
        sides=sides,
        angles=corners,
        radius=radius,
        excess=excess,
        classical_excess=_plane_area(sides) * per_area,
        clockwise=clockwise,
        degenerate=degenerate,
    )


def triangle_areas(
    ellipsoid: Ellipsoid, latitudes: Array, longitudes: Array, triangles: Triangles
) -> Array:
    """Areas on the ellipsoid in m², of (n, 3) corners that `measure_triangles` has measured."""
    area = _series_area(ellipsoid, latitudes, triangles.sides, triangles.angles)
    large = triangles.sides.max(axis=-1) > _SERIES_SIDE * ellipsoid.semimajor_axis
    rings = map(
        ellipsoid.geod.polygon_area_perimeter, longitudes[large].tolist(), latitudes[large].tolist()
    )
    area[large] = [abs(signed_area) for signed_area, _ in rings]
    return area


def misclosure(observed_angles: ArrayLike, excess: ArrayLike) -> Array:
    """w = observed sum − 180° − excess."""
    return (np.sum(observed_angles, axis=-1) - 180) * ARCSECONDS_PER_DEGREE - np.asarray(excess)


def ferrero(misclosures: ArrayLike) -> float:
    """Ferrero's mean error of one angle, √(Σw²/3n)."""
    return float(np.sqrt(np.mean(np.square(misclosures)) / 3))


def solve_triangles(
    ellipsoid: Ellipsoid,
    latitude: ArrayLike,
    side_a: ArrayLike,
    alpha: ArrayLike,
    beta: ArrayLike,
    gamma: ArrayLike = np.nan,
) -> SolvedTriangles:
    """Solve from one side and the observed angles, for sides small against the radius.

    Each angle gives up a third of excess and misclosure, and the plane sine rule does the rest.
    Where gamma is NaN it follows from the other two, and there is no misclosure.

    >>> solved = solve_triangles(Ellipsoid(6371000, 0), 0, 111_000, 60, 60, 60)
    >>> round(float(solved.excess))
    27
    """
    latitude, side_a, alpha, beta, gamma = floats(latitude, side_a, alpha, beta, gamma)
    per_area = ARCSECONDS_PER_RADIAN / ellipsoid.mean_radius(latitude) ** 2
    excess = np.zeros_like(side_a)
    # Only an unobserved third angle makes the shape depend on the excess.
    for _ in range(6 if np.isnan(gamma).any() else 1):
        closing = 180 + excess / ARCSECONDS_PER_DEGREE - alpha - beta
        observed = np.stack([alpha, beta, np.where(np.isnan(gamma), closing, gamma)], axis=-1)
        plane = plane_angles(observed)
        sines = angles.sin(plane)
        sides = side_a[..., np.newaxis] * (sines / sines[..., :1])
        excess = sides[..., 0] * sides[..., 1] * sines[..., 2] / 2 * per_area
    closure = np.where(np.isnan(gamma), np.nan, misclosure(observed, excess))
    return SolvedTriangles(sides, plane, excess, closure)


def plane_angles(observed: Array) -> Array:
    """Legendre's plane angles: the observed ones, each minus a third of their surplus over 180°."""
    return observed - (observed.sum(axis=-1, keepdims=True) - 180) / 3


def _plane_area(sides: Array) -> Array:
    # Heron's formula, bracketed as Kahan does so that thin triangles keep their digits.
    c, b, a = np.moveaxis(np.sort(sides, axis=-1), -1, 0)
    product = (a + (b + c)) * (c - (a - b)) * (c + (a - b)) * (a + (b - c))
    return np.sqrt(np.maximum(product, 0)) / 4


def _series_area(ellipsoid: Ellipsoid, latitudes: Array, sides: Array, corners: Array) -> Array:
    """On a sphere of the mean curvature, plus Gauss's term for its change (Disquisitiones § 25)."""
    curvature = 1 / ellipsoid.mean_radius(latitudes) ** 2
    mean = curvature.mean(axis=-1)
    b, c = sides[..., 1], sides[..., 2]
    sine, cosine = angles.sin(corners[..., 0]), angles.cos(corners[..., 0])
    tangents = np.tan(b * np.sqrt(mean) / 2) * np.tan(c * np.sqrt(mean) / 2)
    on_sphere = 2 * np.arctan2(tangents * sine, 1 + tangents * cosine) / mean
    # His weights, minus the part that the three corners share.
    weights = np.stack([-3 * b * c * cosine, c**2, b**2], axis=-1)
    return on_sphere * (1 + (weights * (curvature - mean[..., np.newaxis])).sum(axis=-1) / 120)
