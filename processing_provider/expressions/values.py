"""What each function computes. Those with a `crs` get its frame first. NaN stands for null."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry

from ...core.earth.triangles import measure_triangles
from ...core.geometry.corners import find_corners
from ...core.geometry.world_shapes import marked_parallels
from ...core.grids.distortion import Distortion
from ...core.notation import angle_notation
from ...core.notation.angle_notation import AngleFormat
from ...core.notation.length_notation import parse_length
from ...core.proximity.closest import TOUCHING, IndexedShapes, shortest_links
from ...core.support import angles
from ...core.support.messages import GeodesyError, listed, quoted, tr
from ..crs.distortion import measured_grid
from ..crs.frames import Frame
from ..reading.outlines import sweep_of
from .places import is_one_vertex, placed_point, placed_shape, sole_point

_FORMATS = {member.name.lower(): member for member in AngleFormat}


def geodesic_distance(frame: Frame, a: QgsGeometry, b: QgsGeometry) -> float:
    return _shortest(frame, a, b)[0]


def geodesic_azimuth(frame: Frame, a: QgsGeometry, b: QgsGeometry) -> float:
    distance, azimuth = _shortest(frame, a, b)
    return float(angles.azimuth(azimuth)) if distance >= TOUCHING else np.nan


def geodesic_project(
    frame: Frame, point: QgsGeometry, distance: object, azimuth: object
) -> QgsGeometry:
    vertex = sole_point(point)
    longitude, latitude = placed_point(frame, vertex)
    heading = angle_notation.parse_azimuth(azimuth)
    end = frame.ellipsoid.geod.fwd(longitude, latitude, heading, parse_length(distance))
    (x,), (y,) = frame.from_ellipsoid(np.array(end[:1]), np.array(end[1:2]))
    if np.isnan(x):
        raise GeodesyError(
            tr("The new point lies beyond the range of {crs}.").format(crs=quoted(frame.name))
        )
    vertex.setX(x)
    vertex.setY(y)
    return QgsGeometry(vertex)


def spherical_excess(frame: Frame, triangle: QgsGeometry) -> float:
    drawn, located = placed_shape(frame, triangle)
    corners = find_corners(frame.ellipsoid, located, drawn.vertices)
    if corners.problems:
        raise GeodesyError(corners.problems[0])
    (vertices,) = corners.vertices
    found = measure_triangles(frame.ellipsoid, located.y[vertices], located.x[vertices])
    if found.degenerate:
        raise GeodesyError(tr("The triangle is degenerate: its corners lie in one line."))
    return float(found.excess)


def grid_convergence(frame: Frame, point: QgsGeometry) -> float:
    return _distortion(frame, point).convergence.item()


def grid_scale(frame: Frame, point: QgsGeometry) -> float:
    return _distortion(frame, point).scale.item()


def parse_angle(text: object, angle_format: object) -> float:
    chosen = _FORMATS.get(str(angle_format).lower())
    if chosen is None:
        raise GeodesyError(
            tr("{text} is not an angle format. Choose from {formats}.").format(
                text=quoted(angle_format), formats=listed(list(_FORMATS))
            )
        )
    return angle_notation.parse_angle(text, chosen)


def _shortest(frame: Frame, a: QgsGeometry, b: QgsGeometry) -> tuple[float, float]:
    """Length and first azimuth of the shortest geodesic."""
    if is_one_vertex(a) and is_one_vertex(b):
        start, end = placed_point(frame, a.vertexAt(0)), placed_point(frame, b.vertexAt(0))
        azimuth, _, distance = frame.ellipsoid.geod.inv(*start, *end)
        return distance, azimuth
    only = np.zeros(1, dtype=np.intp)
    line = shortest_links(_indexed(frame, a), only, _indexed(frame, b), only).line
    return line.distance.item(), line.azimuth1.item()


def _indexed(frame: Frame, geometry: QgsGeometry) -> IndexedShapes:
    drawn, located = placed_shape(frame, geometry)
    sweep = sweep_of(frame, drawn, located)
    return IndexedShapes(frame.ellipsoid, *marked_parallels(frame.ellipsoid, located, sweep))


def _distortion(frame: Frame, point: QgsGeometry) -> Distortion:
    if frame.is_geographic:
        raise GeodesyError(
            tr(
                "{crs} is a geographic CRS, and has no grid. Bring the point into a projected CRS "
                "with transform(), and give that as the argument crs."
            ).format(crs=quoted(frame.name))
        )
    longitude, latitude = placed_point(frame, sole_point(point))
    return measured_grid(frame).distortion(latitude, longitude)
