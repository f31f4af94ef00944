"""Brings a batch's geometry onto the ellipsoid, and rejects what has no place there."""

from __future__ import annotations

import numpy as np

from ...core.geometry.shapes import HOLE, LINE, SHELL, Shapes
from ...core.support.arrays import Array, any_by
from ...core.support.messages import GeodesyError, quoted, tr
from ..run.compat import InvalidGeometryCheck
from .batches import Batch
from .wkb import geometry_of


def located_shapes(batch: Batch) -> Shapes:
    """The shapes in longitude and latitude, vertex for vertex as they are drawn."""
    source, drawn = batch.source, batch.drawn

    def with_path(flags: Array) -> Array:
        return any_by(drawn.owner, flags, drawn.count)

    batch.reject(drawn.is_empty, tr("It has no geometry."))
    batch.reject(
        drawn.any_vertex(~np.isfinite(drawn.x + drawn.y)),
        tr("Its geometry is empty or has a coordinate that is not a finite number."),
    )
    role = np.where(drawn.role == HOLE, SHELL, drawn.role)
    batch.reject(with_path(~np.isin(role, source.roles)), source.wrong_geometry())
    is_open = (
        drawn.vertices[drawn.starts[:-1], :2] != drawn.vertices[drawn.starts[1:] - 1, :2]
    ).any(axis=1)
    batch.reject(
        with_path(
            np.where(role == SHELL, is_open | (drawn.sizes < 4), (role == LINE) & (drawn.sizes < 2))
        ),
        tr("Its geometry has too few vertices, or a ring that is not closed."),
    )

    frame = source.frame
    longitude, latitude = frame.to_ellipsoid(drawn.x, drawn.y)
    lost = np.isnan(latitude)

    def why_lost(row: int) -> str:
        first, last = drawn.first_vertex[row : row + 2]
        x, y = drawn.vertices[first + np.argmax(lost[first:last]), :2]
        if not frame.is_geographic:
            message = tr("The point ({x:.10g}, {y:.10g}) lies beyond the range of the CRS {crs}.")
        elif max(abs(x), abs(y)) * frame.unit > 360:
            message = tr(
                "The point ({x:.10g}, {y:.10g}) looks like metres, but the CRS {crs} is in "
                "degrees. Assign the layer's true CRS."
            )
        else:
            message = tr(
                "The point ({x:.10g}, {y:.10g}) has a latitude over 90° in the CRS {crs}. "
                "Are x and y swapped?"
            )
        return message.format(x=x, y=y, crs=quoted(frame.name))

    batch.reject(drawn.any_vertex(lost), why_lost)
    if source.shift:
        batch.unshifted = drawn.moved_to(longitude, latitude)
        longitude, latitude = source.shift(longitude, latitude)
        batch.reject(
            drawn.any_vertex(np.isnan(latitude)),
            tr("It lies outside the area of the datum transformation, and there is no fallback."),
        )
    if source.checks_validity:
        _check_validity(batch, latitude)
    return drawn.moved_to(longitude, latitude)


def _check_validity(batch: Batch, latitude: Array) -> None:
    """Apply the invalid-geometry setting to the polygons whose plane drawing can be judged.

    A triangle cannot cross itself, and a ring over the antimeridian only seems to.
    """
    source, drawn = batch.source, batch.drawn
    judged = any_by(drawn.owner, drawn.role == SHELL, drawn.count) & (
        np.diff(drawn.first_vertex) > 4
    )
    if source.frame.is_geographic and judged.any():
        jumps = np.abs(np.diff(drawn.x, append=0)) * source.frame.unit > 180
        judged &= ~drawn.any_vertex(jumps & drawn.begins_edge & (np.abs(latitude) < 90))
    invalid = np.zeros(drawn.count, dtype=bool)
    for row in np.flatnonzero(judged & batch.ok).tolist():
        invalid[row] = not geometry_of(batch.blobs[row]).isGeosValid()
    abort = InvalidGeometryCheck.GeometryAbortOnInvalid
    if invalid.any() and source.invalid_geometry_check == abort:
        raise GeodesyError(
            tr(
                "Feature {id} of {layer} has an invalid geometry. Repair it with “Fix geometries”, "
                "or set “Invalid features filtering” to skip or ignore it."
            ).format(id=batch.ids[np.argmax(invalid)], layer=quoted(source.reader.title))
        )
    batch.reject(invalid, tr("Its geometry is invalid."))
