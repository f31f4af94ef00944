"""Features as the user's map shows them, for algorithms that measure from whole shapes."""

from __future__ import annotations

import numpy as np

from ...core.geometry.shapes import Shapes
from ...core.geometry.world_shapes import BESIDE_POLE, along_parallels, marked_parallels
from ...core.support import angles
from ...core.support.arrays import Array, ArrayLike
from ...core.support.messages import tr
from ..crs.frames import Frame
from .batches import Batch

_LONG_EDGE = 0.15  # of the semi-major axis: no shorter one runs across a map of the world


def outlines(batch: Batch, tolerance: ArrayLike = 1e-3, rows: Array | None = None) -> Shapes:
    """`batch.shapes()` or just these rows, with vertices along the edges across the world map.

    Geodesics between them keep within `tolerance` metres of the parallel: one for all, or for each.
    """
    own, sweep = _as_drawn(batch, rows)
    shapes, astray = along_parallels(batch.source.frame.ellipsoid, own, sweep, tolerance)
    if astray:
        batch.source.log.info(
            tr(
                "An edge that runs right across the world map is taken along its parallel, to "
                "within {metres:.2g} m."
            ).format(metres=astray)
        )
    return _shifted(batch, shapes) if shapes is not own else _chosen(batch, batch.located, rows)


def marked_outlines(batch: Batch, rows: Array) -> tuple[Shapes, Array]:
    """The shapes of these rows, and the mask with which `IndexedShapes` follows their parallels."""
    own, sweep = _as_drawn(batch, rows)
    shapes, marked = marked_parallels(batch.source.frame.ellipsoid, own, sweep)
    if marked.any():
        batch.source.log.info(
            tr("An edge that runs right across the world map is taken along its parallel.")
        )
    return _shifted(batch, shapes) if shapes is not own else batch.located.take(rows), marked


def _chosen(batch: Batch, shapes: Shapes, rows: Array | None) -> Shapes:
    return shapes.emptied(~batch.ok) if rows is None else shapes.take(rows)


def _as_drawn(batch: Batch, rows: Array | None) -> tuple[Shapes, Array]:
    """The shapes on the layer's own datum, and the sweep of their edges."""
    if not len(batch.drawn.edges):
        return _chosen(batch, batch.located, rows), np.zeros(0)
    own = _chosen(batch, batch.on_own_datum(), rows)
    return own, sweep_of(batch.source.frame, _chosen(batch, batch.drawn, rows), own)


def _shifted(batch: Batch, shapes: Shapes) -> Shapes:
    if batch.source.shift is None:
        return shapes
    # A pole stays a pole, or a cap would lose the neighbourhood of its own.
    polar = np.abs(shapes.latitude) >= BESIDE_POLE
    longitude, latitude = batch.source.shift(shapes.longitude, shapes.latitude)
    return shapes.moved_to(
        np.where(polar, shapes.longitude, longitude), np.where(polar, shapes.latitude, latitude)
    )


def sweep_of(frame: Frame, drawn: Shapes, located: Shapes) -> Array:
    """(edges,): the degrees that each runs east, along the straight line of its map."""
    edges = drawn.edges
    if frame.is_geographic:
        return np.diff(frame.to_own(drawn.x, drawn.y)[0])[edges]
    sweep = angles.signed(np.diff(located.longitude)[edges])
    step = np.diff(drawn.vertices[:, :2], axis=0)[edges]
    long = np.hypot(*step.T) * frame.unit > _LONG_EDGE * frame.ellipsoid.semimajor_axis
    start = edges[long]
    longitudes = [located.longitude[start]]
    for fraction in (0.25, 0.5, 0.75):
        longitudes.append(
            frame.to_ellipsoid(*(drawn.vertices[start, :2] + fraction * step[long]).T)[0]
        )
    longitudes.append(located.longitude[start + 1])
    walked = angles.signed(np.diff(longitudes, axis=0)).sum(axis=0)
    sweep[long] = np.where(np.isnan(walked), sweep[long], walked)
    return sweep
