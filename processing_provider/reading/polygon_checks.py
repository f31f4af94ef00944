"""Warns of polygons that are another figure on the globe than their map shows."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsGeometry

from ...core.geometry.curves import geodesic_edges
from ...core.geometry.drawing import Canvas, Pen, draw
from ...core.geometry.measures import measure, whole_area
from ...core.geometry.polygons.doubts import has_wide_edge, holds_other_pole, may_cross_itself
from ...core.geometry.shapes import SHELL, Shapes
from ...core.geometry.world_shapes import along_parallels
from ...core.support.arrays import Array
from ...core.support.messages import tr
from ..crs.frames import Frame
from .batches import Batch
from .wkb import GeometryType, encode, geometry_of

_MULTIPOLYGON = GeometryType(6)
_ROUNDING = 1e-9  # of an area
_BESIDE_PARALLEL = 2.0  # metres: as far as the steps of the default pen stray
_VAST = 0.5 + _ROUNDING  # of the globe
_NAMED = 5  # features in one warning


def check_polygons(batch: Batch, rows: Array, drawn: Shapes, own: Shapes, sweep: Array) -> None:
    """The shapes are those of the `rows`: on their map, and on their own datum."""
    if not (drawn.role == SHELL).any():
        return
    is_wide = has_wide_edge(own, sweep)
    if is_wide.any():  # Nothing tells it from one that is meant to cross 180°, so the user must.
        batch.warn(
            tr(
                "Some polygons have an edge that spans over 180° of longitude on the map. It is "
                "taken the short way round the globe. If it is meant as the map shows it, add "
                "vertices with “Densify by interval” first."
            )
        )
    frame = batch.source.frame
    message = tr(
        "Some polygons cover most of the globe and contain a pole, but are read as the other side "
        "of their rings, so their results are wrong: {features}. Draw them in a geographic CRS."
    )
    _warn(batch, rows[_is_inside_out(frame, drawn, own)], message)
    message = tr(
        "Each edge is taken as a geodesic, and in some polygons a long one then crosses or passes "
        "their other edges, so their results are unreliable: {features}. If the edges are meant as "
        "the map shows them, add vertices with “Densify by interval” first."
    )
    crossing = [
        rows[shape]
        for shape in _crossing(frame, own, sweep)
        if is_wide[shape] or geometry_of(batch.blobs[rows[shape]]).isGeosValid()
    ]
    _warn(batch, np.array(crossing), message)


def check_centroids(batch: Batch, rows: Array, shapes: Shapes) -> None:
    """The `shapes` are the outlines of the `rows`."""
    ellipsoid = batch.source.frame.ellipsoid
    message = tr(
        "Some polygons cover more than half the globe, and have no true centroid: {features}."
    )
    if (shapes.role == SHELL).any():
        _warn(batch, rows[measure(ellipsoid, shapes).area > _VAST * whole_area(ellipsoid)], message)


def changes_area(invalid: QgsGeometry, repaired: QgsGeometry) -> bool:
    """It does if rings cross or parts overlap; not if they only touch, as along a cut."""
    return abs(invalid.area() - repaired.area()) > _ROUNDING * repaired.area()


def _warn(batch: Batch, rows: Array, message: str) -> None:
    if len(rows):
        titles = [batch.title(row) for row in rows[:_NAMED].tolist()] + ["…"] * (len(rows) > _NAMED)
        batch.warn(message.format(features=", ".join(titles)))


def _is_inside_out(frame: Frame, drawn: Shapes, own: Shapes) -> Array:
    """(shapes,) mask. An azimuthal map can show such a polygon without a cut."""
    low, high = drawn.boxes()
    is_vast = (high - low).max(axis=1) * frame.unit > frame.ellipsoid.semimajor_axis
    is_vast &= drawn.role >= SHELL
    if frame.is_geographic or not is_vast.any():
        return np.zeros(drawn.count, dtype=bool)
    poles = np.column_stack(frame.from_ellipsoid(np.zeros(2), np.array([90.0, -90.0])))
    return holds_other_pole(own.only(is_vast), drawn.only(is_vast), poles)


def _crossing(frame: Frame, own: Shapes, sweep: Array) -> list[int]:
    """Indices of the polygons that are invalid once their geodesics are drawn."""
    suspects = np.flatnonzero(may_cross_itself(own))
    if not len(suspects):
        return []
    is_chosen = np.isin(own.owner, suspects) & (own.role >= SHELL)
    rings = own.only(is_chosen)
    rings = replace(rings, vertices=rings.vertices[:, :2])
    sweep = sweep[is_chosen[own.path_of_vertex[own.edges]]]
    rings = along_parallels(frame.ellipsoid, rings, sweep, _BESIDE_PARALLEL)[0].take(suspects)
    found = []
    for portion, shapes in draw(geodesic_edges(frame.ellipsoid, rings), Pen(), Canvas()):
        for shape, blob in zip(suspects[portion].tolist(), encode(shapes, _MULTIPOLYGON)):
            polygon = geometry_of(blob)
            if blob and not polygon.isGeosValid():
                parts = [part.makeValid() for part in polygon.asGeometryCollection()]
                found += [shape] * changes_area(polygon, QgsGeometry.unaryUnion(parts))
    return found
