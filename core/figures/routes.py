"""Lines from one point to another: geodesics, or rhumb lines."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..earth import geodesic, rhumb
from ..earth.ellipsoid import Ellipsoid
from ..geometry.centroids import centroids
from ..geometry.curves import Curves, geodesic_edges, geodesics_from
from ..geometry.rhumb_curves import rhumb_edges, rhumbs_from
from ..geometry.shapes import Shapes
from ..proximity.closest import TOUCHING
from ..support import angles
from ..support.arrays import Array


class CurveKind(IntEnum):
    GEODESIC = 0
    RHUMB = 1


@dataclass(frozen=True)
class Routes:
    """All arrays but `end` are (routes,). What a rhumb line lacks is NaN."""

    curves: Curves
    end: Array  # (routes, 2 + extras): longitude, latitude, extras
    distance: Array
    azimuth1: Array
    azimuth2: Array  # onward, at the end
    clairaut: Array

    @property
    def back_azimuth(self) -> Array:
        return angles.azimuth(self.azimuth2 + 180)


def routes_between(ellipsoid: Ellipsoid, start: Array, end: Array, kind: CurveKind) -> Routes:
    """The shortest, between (routes, 2 + extras) points. Points that coincide have no azimuth."""
    ends = start[:, 1], start[:, 0], end[:, 1], end[:, 0]
    if kind == CurveKind.RHUMB:
        course = rhumb.inverse(ellipsoid, *ends)
        line = geodesic.Geodesic(course.distance, course.azimuth, course.azimuth)
    else:
        line = geodesic.inverse(ellipsoid, *ends)
    apart = line.distance >= TOUCHING
    azimuths = (np.where(apart, azimuth, np.nan) for azimuth in (line.azimuth1, line.azimuth2))
    return _routes(ellipsoid, kind, start, end, line.distance * apart, *azimuths)


def routes_from(
    ellipsoid: Ellipsoid, start: Array, azimuth: Array, distance: Array, kind: CurveKind
) -> Routes:
    """From (routes, 2 + extras) points, for signed distances. The extras stay as they are."""
    direct = rhumb.direct if kind == CurveKind.RHUMB else geodesic.direct
    arrival = direct(ellipsoid, start[:, 1], start[:, 0], azimuth, distance)
    end = np.column_stack([arrival.longitude, arrival.latitude, start[:, 2:]])
    return _routes(ellipsoid, kind, start, end, distance, azimuth, arrival.azimuth)


def curved_edges(ellipsoid: Ellipsoid, shapes: Shapes, kind: CurveKind) -> Curves:
    return (rhumb_edges if kind == CurveKind.RHUMB else geodesic_edges)(ellipsoid, shapes)


def centres(ellipsoid: Ellipsoid, shapes: Shapes) -> Shapes:
    """A point for each shape, none of them empty: its centroid, with the mean of its extras."""
    if len(shapes.vertices) == shapes.count:
        return shapes
    latitude, longitude = centroids(ellipsoid, shapes)
    sums = np.add.reduceat(shapes.vertices, shapes.first_vertex[:-1])
    means = sums / np.diff(shapes.first_vertex)[:, np.newaxis]
    return Shapes.points(means).moved_to(longitude, latitude)


def _routes(
    ellipsoid: Ellipsoid,
    kind: CurveKind,
    start: Array,
    end: Array,
    distance: Array,
    azimuth1: Array,
    azimuth2: Array,
) -> Routes:
    if kind == CurveKind.RHUMB:
        follow, clairaut = rhumbs_from, np.full(len(start), np.nan)
    else:
        follow = geodesics_from
        clairaut = geodesic.clairaut_constant(ellipsoid, start[:, 1], azimuth1)
    curves = follow(ellipsoid, Shapes.segments(start, end), np.nan_to_num(azimuth1), distance)
    return Routes(curves, end, distance, azimuth1, azimuth2, clairaut)
