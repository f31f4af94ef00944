"""Finds the three corners of shapes that are drawn as triangles, however they were digitised."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..earth.triangles import Triangles
from ..support import angles
from ..support.arrays import Array
from ..support.interruption import checkpoint
from ..support.messages import GeodesyError, tr
from .shapes import HOLE, Shapes

# How far an extra vertex may lie from its side: a millimetre, or a millionth of the side.
_OFF_SIDE, _OFF_SIDE_RATIO = 1e-3, 1e-6
_ALMOST_STRAIGHT = 179.0  # degrees


@dataclass(frozen=True)
class Corners:
    vertices: Array  # (shapes, 3) indices into the vertices; -1 where there is no triangle
    problems: dict[int, str]  # why not, for the shapes that are not empty


def find_corners(ellipsoid: Ellipsoid, shapes: Shapes, drawn: Array) -> Corners:
    """Corners in the order of the ring.

    `shapes` are in longitude and latitude; `drawn` is (vertices, 2), their x and y on their
    map. Extra vertices are passed over if they lie on the geodesic or on the map's straight line.
    """
    first_vertex = shapes.first_vertex[:-1]
    plain = (np.diff(shapes.first_path) == 1) & (np.diff(shapes.first_vertex) == 4)
    plain[plain] = (drawn[first_vertex[plain]] == drawn[first_vertex[plain] + 3]).all(axis=1)
    vertices = np.where(plain[:, np.newaxis], first_vertex[:, np.newaxis] + np.arange(3), -1)
    problems = {}
    for shape in np.flatnonzero(~plain & ~shapes.is_empty).tolist():
        checkpoint()
        try:
            vertices[shape] = _corners_of(ellipsoid, shapes, drawn, _ring(ellipsoid, shapes, shape))
        except GeodesyError as error:
            problems[shape] = str(error)
    return Corners(vertices, problems)


def off_side_tolerance(side: Array) -> Array:
    """The metres by which a vertex may miss a side of this length, and still lie on it."""
    return np.maximum(_OFF_SIDE, _OFF_SIDE_RATIO * side)


def is_degenerate(found: Triangles, longitudes: Array, drawn_corners: Array) -> Array:
    """Which triangles lie in one line: on the ellipsoid, or by a slip on their map.

    A straight line of the map bends on the ellipsoid: a little is a slip, much is a triangle.
    """
    wraps = np.ptp(longitudes, axis=-1) > 180
    slipped = drawn_flat(drawn_corners) & ~wraps & (found.angles.max(axis=-1) > _ALMOST_STRAIGHT)
    return found.degenerate | slipped


def drawn_flat(drawn_corners: Array) -> Array:
    """Which of (n, 3, 2) corners lie on one straight line of their map."""
    first, second = np.moveaxis(drawn_corners[:, 1:] - drawn_corners[:, :1], 1, 0)
    longest_squared = np.maximum((first**2).sum(axis=-1), (second**2).sum(axis=-1))
    return np.abs(_cross(first, second)) <= 1e-11 * longest_squared


def _ring(ellipsoid: Ellipsoid, shapes: Shapes, shape: int) -> Array:
    """The shape's outline as one cycle of distinct vertices, by their indices in `shapes`."""
    if HOLE in shapes.role[shapes.first_path[shape] : shapes.first_path[shape + 1]]:
        raise GeodesyError(tr("It is not a triangle: it has a hole."))
    span = slice(*shapes.first_vertex[shape : shape + 2])
    points = ellipsoid.to_cartesian(shapes.latitude[span], shapes.longitude[span])
    vertex_at_point: dict[tuple[float, ...], int] = {}
    first_alike = [
        vertex_at_point.setdefault(tuple(point), vertex)
        for vertex, point in enumerate(np.round(points, 4).tolist(), span.start)
    ]
    # An edge that occurs twice is the seam of a triangle that was split at the antimeridian.
    neighbours: dict[int, list[int]] = defaultdict(list)
    for here, there, is_edge in zip(first_alike, first_alike[1:], shapes.begins_edge[span]):
        if is_edge and here != there:
            for one, other in ((here, there), (there, here)):
                if other in neighbours[one]:
                    neighbours[one].remove(other)
                else:
                    neighbours[one].append(other)
    linked = sorted(vertex for vertex, others in neighbours.items() if others)
    if len(vertex_at_point) < 3 or not linked:
        raise GeodesyError(tr("It is not a triangle: it has fewer than three distinct corners."))
    if all(len(neighbours[vertex]) == 2 for vertex in linked):
        ring = [linked[0], neighbours[linked[0]][0]]
        while ring[-1] != ring[0]:
            ring.append(sum(neighbours[ring[-1]]) - ring[-2])
        if len(ring) - 1 == len(linked):
            return np.array(ring[:-1])
    raise GeodesyError(tr("It is not a triangle: its outline is not one closed ring."))


def _corners_of(ellipsoid: Ellipsoid, shapes: Shapes, drawn: Array, ring: Array) -> Array:
    """The three of the vertex indices in `ring` at which it turns most sharply."""
    if len(ring) == 3:
        return ring

    def between(start: Array, end: Array) -> geodesic.Geodesic:
        latitude, longitude = shapes.latitude, shapes.longitude
        return geodesic.inverse(
            ellipsoid, latitude[start], longitude[start], latitude[end], longitude[end]
        )

    edge = between(ring, np.roll(ring, -1))
    turn = np.abs(angles.signed(edge.azimuth1 - np.roll(edge.azimuth2, 1)))
    corners_in_ring = np.sort(np.argsort(turn)[-3:])
    side_of_vertex = np.searchsorted(corners_in_ring, np.arange(len(ring)), "right") - 1
    start, end = (
        ring[corners_in_ring[side_of_vertex]],
        ring[corners_in_ring[(side_of_vertex + 1) % 3]],
    )
    along, to_vertex = between(start, end), between(start, ring)
    off_geodesic = to_vertex.distance * angles.sin(to_vertex.azimuth1 - along.azimuth1)
    chord = drawn[end] - drawn[start]
    off_chord = _cross(chord, drawn[ring] - drawn[start]) / (chord**2).sum(axis=-1) * along.distance
    tolerance = off_side_tolerance(along.distance)
    if (np.minimum(np.abs(off_geodesic), np.abs(off_chord)) > tolerance).any():
        raise GeodesyError(tr("It is not a triangle: it has more than three corners."))
    return ring[corners_in_ring]


def _cross(first: Array, second: Array) -> Array:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]
