"""Features as the user's map shows them. Every algorithm on whole shapes reads them here.

Each edge is a geodesic, unless it runs right across the world map; a ring encloses what
`map_edge.windings` says; and a polygon's cuts are no part of its rim. What is doubtful gets a
warning.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.geometry.polygons.cuts import marked_cuts, true_rims
from ...core.geometry.shapes import Shapes
from ...core.geometry.world_shapes import BESIDE_POLE, along_parallels, marked_parallels
from ...core.support import angles
from ...core.support.arrays import Array, ArrayLike
from ...core.support.messages import tr
from ..crs.frames import Frame
from .batches import Batch
from .polygon_checks import check_polygons

_LONG_EDGE = 0.15  # of the semi-major axis: no shorter one runs across a map of the world


def outlines(batch: Batch, tolerance: ArrayLike = 1e-3, rows: Array | None = None) -> Shapes:
    """`batch.shapes()` or just these rows, with vertices along the edges across the world map.

    Geodesics between them keep within `tolerance` metres of the parallel: one for all, or for each.
    """
    own, sweep = as_drawn(batch, rows)
    return _on_datum(batch, rows, own, _along_parallels(batch, own, sweep, tolerance))


def marked_outlines(batch: Batch, rows: Array | None, *extras: Array) -> tuple[Shapes, Array]:
    """The shapes of these rows, and the mask with which `IndexedShapes` follows their parallels.

    `extras` are values for the batch's vertices, which become the last columns.
    """
    own, sweep = as_drawn(batch, rows, *extras)
    shapes, marked = marked_parallels(batch.source.frame.ellipsoid, own, sweep)
    if marked.any():
        batch.source.log.info(
            tr("An edge that runs across the whole world map is taken along its parallel.")
        )
    return _on_datum(batch, rows, own, shapes), marked


def cut_outlines(batch: Batch, *extras: Array) -> tuple[Shapes, Array]:
    """`outlines` with `extras` as above, and a (vertices,) mask of the edges that are cuts."""
    own, sweep = as_drawn(batch, None, *extras)
    shapes, is_cut = marked_cuts(_along_parallels(batch, own, sweep, 1e-3))
    if is_cut.any():
        batch.source.log.info(
            tr(
                "Where a polygon is only cut open for the map, as at 180°, the cut does not count "
                "as its boundary."
            )
        )
    return _on_datum(batch, None, own, shapes), is_cut


def lines_and_rims(batch: Batch) -> Shapes:
    """`outlines` without their cuts, for algorithms that go along them."""
    return true_rims(*cut_outlines(batch))


def as_drawn(batch: Batch, rows: Array | None = None, *extras: Array) -> tuple[Shapes, Array]:
    """The shapes on the layer's own datum, checked, and the sweep of their edges."""
    own = batch.on_own_datum()
    if extras:
        own = replace(own, vertices=np.column_stack([own.vertices, *extras]))
    own = _chosen(batch, own, rows)
    if not len(own.edges):
        return own, np.zeros(0)
    drawn = _chosen(batch, batch.drawn, rows)
    sweep = sweep_of(batch.source.frame, drawn, own)
    check_polygons(batch, batch.rows if rows is None else rows, drawn, own, sweep)
    return own, sweep


def _along_parallels(batch: Batch, own: Shapes, sweep: Array, tolerance: ArrayLike) -> Shapes:
    shapes, astray = along_parallels(batch.source.frame.ellipsoid, own, sweep, tolerance)
    if astray:
        batch.source.log.info(
            tr(
                "An edge that runs across the whole world map is taken along its parallel, to "
                "within {metres:.2g} m."
            ).format(metres=astray)
        )
    return shapes


def _chosen(batch: Batch, shapes: Shapes, rows: Array | None) -> Shapes:
    return shapes.emptied(~batch.ok) if rows is None else shapes.take(rows)


def _on_datum(batch: Batch, rows: Array | None, own: Shapes, shapes: Shapes) -> Shapes:
    """The `shapes`, which were made from `own`, on the datum of the job."""
    if batch.source.shift is None:
        return shapes
    if shapes is own:
        located = _chosen(batch, batch.located, rows)
        return own.moved_to(located.x, located.y)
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
