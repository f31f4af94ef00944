"""Closes the triangles of an observed network against their excess."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..earth.ellipsoid import Ellipsoid
from ..earth.triangles import measure_triangles, misclosure
from ..support.arrays import Array
from .network import ObservedTriangles


@dataclass(frozen=True)
class Closures:
    """Each is (triangles,)."""

    excess: Array  # arcseconds
    misclosure: Array  # arcseconds
    clockwise: Array  # mask: the sense in which the angles were taken
    degenerate: Array  # mask


def close_triangles(
    ellipsoid: Ellipsoid, triangles: ObservedTriangles, latitude: Array, longitude: Array
) -> Closures:
    """The positions of the stations serve only for the excess, so approximate ones will do.

    `latitude` and `longitude` are (stations,), in degrees.
    """
    corners = triangles.stations
    measured = measure_triangles(ellipsoid, latitude[corners], longitude[corners])
    # Approximate coordinates can turn a thin triangle over, and a blunder the observed one.
    thin = measured.angles.min(axis=-1) < 5
    clockwise = np.where(thin, triangles.clockwise, measured.clockwise)
    closure = misclosure(triangles.inner_angles(clockwise), measured.excess)
    return Closures(measured.excess, closure, clockwise, measured.degenerate)
