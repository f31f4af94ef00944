"""Horizontal distances on the ground."""

from __future__ import annotations

import numpy as np

from ...earth import geodesic
from ...support.arrays import Array
from ..surfaces import EllipsoidSurface, Plane


def ground_lengths(surface: Plane, points: Array, station: Array, target: Array) -> Array:
    """At the mean height of their ends. `points` are as the surface takes them."""
    if not isinstance(surface, EllipsoidSurface):
        height = (points[station, 2] + points[target, 2]) / 2
        return surface.geodesic_length(points, station, target) * (1 + height * surface.curvature)
    start, end = points[station].T[1::-1], points[target].T[1::-1]
    line = geodesic.inverse(surface.ellipsoid, *start, *end)
    radius = surface.ellipsoid.radius_in_azimuth(start[0], np.nan_to_num(line.azimuth1))
    above = points[:, 2] + surface.geoid.heights(points)
    return line.distance * (1 + (above[station] + above[target]) / 2 / radius)
