"""Features as the user's map shows them, for algorithms that measure from whole shapes."""

from __future__ import annotations

import numpy as np

from ...core.geometry.shapes import Shapes
from ...core.geometry.world_shapes import BESIDE_POLE, along_parallels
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

    def chosen(shapes: Shapes) -> Shapes:
        return shapes.emptied(~batch.ok) if rows is None else shapes.take(rows)

    if not len(batch.drawn.edges):
        return chosen(batch.located)
    source, frame = batch.source, batch.source.frame
    drawn, own = chosen(batch.drawn), chosen(batch.on_own_datum())
    shapes, astray = along_parallels(frame.ellipsoid, own, _sweep(frame, drawn, own), tolerance)
    if astray:
        source.log.info(
            tr(
                "An edge that runs right across the world map is taken along its parallel, to "
                "within {metres:.2g} m."
            ).format(metres=astray)
        )
    if source.shift is None:
        return shapes
    # A pole stays a pole, or a cap would lose the neighbourhood of its own.
    polar = np.abs(shapes.latitude) >= BESIDE_POLE
    longitude, latitude = source.shift(shapes.longitude, shapes.latitude)
    return shapes.moved_to(
        np.where(polar, shapes.longitude, longitude), np.where(polar, shapes.latitude, latitude)
    )


def _sweep(frame: Frame, drawn: Shapes, located: Shapes) -> Array:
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
