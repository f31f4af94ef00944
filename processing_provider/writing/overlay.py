"""Polygons united and subtracted in the plane, by GEOS."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

import numpy as np
from qgis.core import QgsGeometry, QgsGeometryEngine

from ...core.geometry.map_edge import on_pole, round_the_border
from ...core.geometry.rings import winding_number
from ...core.geometry.shapes import LINE, Shapes
from ...core.support import angles
from ...core.support.arrays import Array, spans
from ...core.support.interruption import checkpoint
from ...core.support.messages import GeodesyError, tr
from ..reading.wkb import FLAT, Decoder, GeometryType, encode, geometry_of
from ..run.compat import GeometryKind

_MULTIPOLYGON = GeometryType(6)
_AT_ONCE = 64  # geometries in one call, which cannot be cancelled
_BESIDE_SEAM = 180 - 1e-10
# With shorter rings or fewer islands, sorting them out takes longer than it saves.
_VERTICES_OF_A_MAINLAND, _MANY_ISLANDS = 2000, 30


def geometries(polygons: Shapes) -> list[QgsGeometry]:
    """Valid ones."""
    return list(map(_valid, _as_they_are(polygons)))


def wound_round(rings: Shapes, slack: Array) -> list[QgsGeometry]:
    """All that each shape, which is one ring, winds round anticlockwise.

    GEOS can lose its way where edges coincide. So the vertices of a ring that meets itself are
    shaken, by no more than its `slack`, which is (shapes,).
    """
    polygons = _as_they_are(rings)
    looping = np.flatnonzero([not polygon.isGeosValid() for polygon in polygons])
    shaken = _as_they_are(_shaken(rings.take(looping), slack[looping]))
    for index, polygon in zip(looping.tolist(), shaken):
        polygons[index] = _wound_round(polygon)
    return polygons


def wound_round_together(rings: Shapes, slack: float, inner: Array) -> QgsGeometry | None:
    """All that the rings wind round, in a fraction of the time that uniting takes.

    They may cross 180°. `inner` is (shapes, 2): a point that each winds round, away from the rim.
    GEOS can misjudge whether a ring lies within others, and leave it out or double it: then None.
    """
    as_one = replace(rings, owner=np.zeros_like(rings.owner), count=1)
    on_map = round_the_border(_shaken(as_one, np.array([slack])))
    found = _positive_with_islands(on_map)
    if found.isEmpty():
        return None
    rim, given = shapes([found]), on_map.vertices[~on_pole(on_map.y)]
    is_whole = all(
        axis.min() <= own.min() and own.max() <= axis.max()
        for axis, own in zip(rim.vertices.T, given.T)
    )
    return found if is_whole and _holds_all(rim, inner) else None


def are_valid(polygons: Shapes) -> Array:
    """(shapes,) mask."""
    return np.array([polygon.isGeosValid() for polygon in _as_they_are(polygons)], dtype=bool)


def shapes(polygons: Sequence[QgsGeometry]) -> Shapes:
    blobs = [b"" if polygon.isEmpty() else polygon.asWkb().data() for polygon in polygons]
    return Decoder(blobs).shapes(FLAT)


def union(polygons: Sequence[QgsGeometry]) -> QgsGeometry:
    if len(polygons) == 1:
        return polygons[0]
    polygons = [polygon for polygon in polygons if not polygon.isEmpty()]
    if len(polygons) > _AT_ONCE:
        polygons = _neighbours_together(polygons)
    while len(polygons) > 1:
        groups = [polygons[first : first + _AT_ONCE] for first in range(0, len(polygons), _AT_ONCE)]
        polygons = [_checked(QgsGeometry.unaryUnion(group)) for group in groups]
    return polygons[0] if polygons else QgsGeometry()


def difference(polygon: QgsGeometry, other: QgsGeometry) -> QgsGeometry:
    return polygon if polygon.isEmpty() or other.isEmpty() else _checked(polygon.difference(other))


def made_valid(blob: bytes) -> bytes:
    """WKB of a multipolygon, with any crossings undone that drawing has made of narrow places."""
    geometry = geometry_of(blob)
    if not blob or geometry.isGeosValid():
        return blob
    valid = _valid(geometry)
    return valid.asWkb().data() if valid.convertToMultiType() and not valid.isEmpty() else b""


def _as_they_are(polygons: Shapes) -> list[QgsGeometry]:
    return list(map(geometry_of, encode(polygons, _MULTIPOLYGON)))


def _shaken(rings: Shapes, slack: Array) -> Shapes:
    """Each vertex moves by up to its shape's `slack`, and the rings stay closed."""
    place = np.arange(len(rings.vertices)) - rings.first_vertex[rings.owner_of_vertex]
    place[rings.starts[1:] - 1] = place[rings.starts[:-1]]
    shift = np.sin(np.outer(place, [1.0, 1.3]) ** 2) * slack[rings.owner_of_vertex, None]
    return replace(rings, vertices=rings.vertices + shift)


def _holds_all(rings: Shapes, points: Array) -> bool:
    """Whether an odd number of edges passes to the right of each of the (n, 2) points."""
    x, y = points[np.argsort(points[:, 1])].T
    x = np.clip(angles.signed(x), -_BESIDE_SEAM, _BESIDE_SEAM)
    below, start = np.searchsorted(y, rings.y), rings.edges
    first, stop = below[start], below[start + 1]
    edge, point = spans(np.minimum(first, stop), np.abs(stop - first))
    (x0, y0), (x1, y1) = rings.vertices[start[edge]].T, rings.vertices[start[edge] + 1].T
    is_right = x0 + (y[point] - y0) / (y1 - y0) * (x1 - x0) > x[point]
    return bool((np.bincount(point[is_right], minlength=len(x)) % 2).all())


def _valid(polygon: QgsGeometry) -> QgsGeometry:
    if polygon.isEmpty() or polygon.isGeosValid():
        return polygon
    parts = polygon.asGeometryCollection()
    return union([piece for part in parts for piece in _polygons_of(_checked(part.makeValid()))])


def _polygons_of(geometry: QgsGeometry) -> list[QgsGeometry]:
    """Without the lines and points to which some of it may have collapsed."""
    pieces = geometry.asGeometryCollection()
    return [piece for piece in pieces if piece.type() == GeometryKind.PolygonGeometry]


def _positive(polygon: QgsGeometry) -> QgsGeometry:
    # A buffer of no width keeps the places of positive winding number. No wider one will do, since
    # GEOS first simplifies the shape by 1 % of the width.
    found = polygon.buffer(0, 1)
    checkpoint()
    return found


def _positive_with_islands(rings: Shapes) -> QgsGeometry:
    """For each island, GEOS goes along all of the mainland. So those clear of it go apart."""
    is_long = np.diff(rings.starts) > _VERTICES_OF_A_MAINLAND
    if not is_long.any() or (~is_long).sum() < _MANY_ISLANDS:
        return _positive(_as_they_are(rings)[0])
    mainland = rings.only(is_long)
    outline = _as_lines(mainland)
    coast = cast(QgsGeometryEngine, QgsGeometry.createGeometryEngine(outline.constGet()))
    coast.prepareGeometry()
    joined = _as_they_are(mainland)[0].asGeometryCollection()
    apart: list[QgsGeometry] = []
    for island in _positive(_as_they_are(rings.only(~is_long))[0]).asGeometryCollection():
        (joined if coast.intersects(island.constGet()) else apart).append(island)
    found = _positive(QgsGeometry.collectGeometry(joined))
    return QgsGeometry.collectGeometry(found.asGeometryCollection() + apart)


def _as_lines(rings: Shapes) -> QgsGeometry:
    lines = replace(rings, role=np.full_like(rings.role, LINE))
    return geometry_of(encode(lines, GeometryType(5))[0])


def _wound_round(polygon: QgsGeometry) -> QgsGeometry:
    quick = _positive(polygon)
    if not quick.isMultipart() and quick.boundingBox() == polygon.boundingBox():
        return quick
    return _faces_wound_round(polygon)


def _faces_wound_round(polygon: QgsGeometry) -> QgsGeometry:
    """The slow and sure way: face by face."""
    ring = shapes([polygon])
    outline = _as_lines(ring)
    faces = _polygons_of(QgsGeometry.polygonize([_checked(QgsGeometry.unaryUnion([outline]))]))
    inner = [face.pointOnSurface().asPoint() for face in faces]
    turns = [winding_number(ring.vertices, (point.x(), point.y())) for point in inner]
    return union([face for face, number in zip(faces, turns) if number > 0])


def _checked(result: QgsGeometry) -> QgsGeometry:
    checkpoint()
    if result.isNull():
        raise GeodesyError(
            tr("GEOS could not overlay the polygons: {cause}").format(cause=result.lastError())
        )
    return result


def _neighbours_together(polygons: Sequence[QgsGeometry]) -> list[QgsGeometry]:
    """In Morton's order of their centres."""
    centres = [polygon.boundingBox().center() for polygon in polygons]
    ranks = np.array([(centre.x(), centre.y()) for centre in centres]).argsort(0).argsort(0)
    bits = [ranks[:, axis] >> bit & 1 for bit in range(len(ranks).bit_length()) for axis in (0, 1)]
    return [polygons[index] for index in np.lexsort(bits).tolist()]
