"""Geodesic circles: all points at one shortest distance from a centre."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..geometry.curves import Curves
from ..geometry.shapes import SHELL, Shapes
from ..support.arrays import Array, chunks
from ..support.roots import bisect

_LEAST_STEPS_IN_A_QUADRANT = 18
# Up to this fraction of the Earth's radius, the series for area and perimeter hold to 1e-11.
_SMALL_RADIUS = 0.005


@dataclass(frozen=True)
class Circles:
    curves: Curves  # a shape for each circle: five nodes, and so four quadrants
    area: Array  # (circles,): square metres
    perimeter: Array  # (circles,): metres


def largest_radius(ellipsoid: Ellipsoid) -> float:
    """A circle of this radius covers the whole ellipsoid."""
    return 2 * ellipsoid.quarter_meridian


def geodesic_circles(ellipsoid: Ellipsoid, centres: Array, radius: Array) -> Circles:
    """Circles about (n, 2 + extras) longitudes and latitudes, with 0 < radius < `largest_radius`.

    Area and perimeter are those of the true circle, not of the polygon that is drawn for it.
    """
    longitude, latitude = centres[:, 0], centres[:, 1]
    widest = _widest_azimuth(ellipsoid, latitude, radius)

    def at(piece: Array, fraction: Array) -> tuple[Array, Array]:
        circle, quadrant = np.divmod(piece, 5)
        # Anticlockwise from north, leaving out the azimuths beyond the widest.
        turn = np.where(quadrant % 2, fraction - 1, fraction) * widest[circle]
        azimuth = -turn - 180 * ((quadrant + 1) // 2 % 2)
        return geodesic.position(
            ellipsoid, latitude[circle], longitude[circle], azimuth, radius[circle]
        )

    nodes = Shapes.regular(np.repeat(centres[:, np.newaxis], 5, axis=1), SHELL)
    nodes = nodes.moved_to(*at(np.arange(5 * len(radius)), np.zeros(5 * len(radius))))
    mean_radius = ellipsoid.mean_radius(latitude)
    arc = radius / mean_radius
    area = math.pi * radius**2 * (1 - arc**2 / 12 + arc**4 / 360)
    perimeter = 2 * math.pi * radius * (1 - arc**2 / 6 + arc**4 / 120)
    large_circles = np.flatnonzero(arc > _SMALL_RADIUS)
    for portion in chunks(np.ones(len(large_circles)), 500):
        circle = large_circles[portion]
        pieces = np.repeat((5 * circle[:, np.newaxis] + np.arange(4)).reshape(-1), 32)
        x, y = at(pieces, np.tile(np.arange(32) / 32, 4 * len(circle)))
        area[circle], perimeter[circle] = _extrapolated(
            ellipsoid, x.reshape(-1, 128), y.reshape(-1, 128), arc[circle]
        )
    length = np.repeat(perimeter / 4, 5) * nodes.begins_edge
    curves = Curves(
        ellipsoid, nodes, length, at, _LEAST_STEPS_IN_A_QUADRANT, even=False, oriented=True
    )
    return Circles(curves, area, perimeter)


def _widest_azimuth(ellipsoid: Ellipsoid, latitude: Array, radius: Array) -> Array:
    """How far from the meridian a geodesic may start and still be the shortest after `radius`.

    That is 90° except near the antipode, where the circle becomes a lens with two corners.
    """
    widest = np.full(len(radius), 90.0)
    far_circles = np.flatnonzero(radius > math.pi * ellipsoid.semiminor_axis)
    start, reach = latitude[far_circles], radius[far_circles]

    def still_shortest(azimuth: Array) -> Array:
        end = geodesic.direct(ellipsoid, start, 0, azimuth, reach)
        back = geodesic.inverse(ellipsoid, start, 0, end.latitude, end.longitude)
        return back.distance > reach - 1e-7

    if len(far_circles):
        widest[far_circles] = bisect(
            still_shortest, np.zeros(len(far_circles)), widest[far_circles]
        )
    return widest


def _extrapolated(ellipsoid: Ellipsoid, x: Array, y: Array, arc: Array) -> Array:
    """Area and perimeter, by Richardson's extrapolation from polygons of 32, 64 and 128 sides.

    `x` and `y` are (circles, 128) longitudes and latitudes, and `arc` is each radius in radians of
    the Earth's. Returns (2, circles).
    """
    measure = ellipsoid.geod.polygon_area_perimeter
    hemisphere = abs(measure([0, 120, 240], [0, 0, 0])[0])
    coarse, medium, fine = polygons = np.array(
        [list(map(measure, x[:, ::step].tolist(), y[:, ::step].tolist())) for step in (4, 2, 1)]
    )
    # `Geod` counts an area beyond a hemisphere as negative.
    polygons[..., 0] += 2 * hemisphere * ((polygons[..., 0] < 0) & (arc > 1))
    return ((coarse - 20 * medium + 64 * fine) / 45).T
