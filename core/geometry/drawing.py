"""Turns exact curves into vertices on a map."""

from __future__ import annotations

from collections.abc import Iterator
from enum import IntEnum

import numpy as np

from ..support.arrays import Array, any_by, chunks
from . import map_edge
from .canvas import Canvas, Pen, refuse_too_many
from .curves import Curves
from .cutting import cut
from .local_maps import projected
from .rings import Part, misfits, nested, rebuilt
from .shapes import LINE, Shapes
from .tears import find_tears, leaps, split_at
from .tracing import Tracer, keep_side

__all__ = ["Canvas", "DrawingFault", "Pen", "draw", "samples_on_plain_map"]

_VERTICES_AT_ONCE = 200_000


class DrawingFault(IntEnum):
    """What a map has done to a shape. All after CLIPPED leave nothing of it."""

    NONE = 0
    CLIPPED = 1  # a line that passes behind the horizon
    HIDDEN = 2  # a line that is wholly behind it, or a polygon that is partly
    TORN = 3  # a polygon across an interruption
    INSIDE_OUT = 4  # a polygon round the point that the projection sends to its rim


def draw(
    curves: Curves, pen: Pen, canvas: Canvas, flaws: Array | None = None
) -> Iterator[tuple[slice, Shapes]]:
    """The curves as (range of shapes, their vertices), in portions of bounded size.

    A shape that the map cannot show comes out empty. `flaws`, which is (shapes,) zeros, gets the
    `DrawingFault` of each shape by the time that it is drawn.
    """
    counts = pen.vertex_counts(curves)
    refuse_too_many((counts - np.diff(curves.nodes.first_vertex)).max(initial=0))
    flaws = np.zeros(len(counts), dtype=int) if flaws is None else flaws
    on_map = curves.mapped(lambda x, y: map_edge.snapped(*canvas.to_degrees(x, y)))
    tracer = Tracer(on_map, pen, canvas)
    drawing = _lines if (curves.nodes.role[:1] == LINE).all() else _polygons
    for portion in chunks(counts, _VERTICES_AT_ONCE):
        yield portion, _only_finite(drawing(tracer, portion, flaws[portion]))


def samples_on_plain_map(curves: Curves, spacing: float) -> Shapes:
    """All the curves in steps of at most `spacing`, uncut."""
    curves, everything = curves.mapped(map_edge.snapped), slice(0, curves.nodes.count)
    return curves.shapes_of(keep_side(curves, curves.sampled(spacing, everything)), everything)


def _lines(tracer: Tracer, portion: slice, flaws: Array) -> Shapes:
    curves, canvas = tracer.curves, tracer.canvas
    suspects = np.ones(len(flaws), dtype=bool)
    if not (canvas.has_horizon or canvas.is_interrupted):
        degrees, drawn = _traced(tracer, portion)
        if not (suspects := _leaping(tracer, degrees, drawn)).any():
            return drawn
    shown, clipped = split_at(
        find_tears(curves, canvas, portion, suspects), curves, canvas, portion
    )
    flaws[clipped] = np.where(shown.nodes.is_empty, DrawingFault.HIDDEN, DrawingFault.CLIPPED)[
        clipped
    ]
    return _traced(Tracer(shown, tracer.pen, canvas), slice(0, len(flaws)))[1]


def _polygons(tracer: Tracer, portion: slice, flaws: Array) -> Shapes:
    curves, canvas = tracer.curves, tracer.canvas
    degrees, drawn = _traced(tracer, portion)
    suspects = _leaping(tracer, degrees, drawn) | canvas.is_interrupted
    if suspects.any():
        tears = find_tears(curves, canvas, portion, suspects)
        flaws[curves.nodes.owner_of_vertex[tears.piece] - portion.start] = DrawingFault.TORN
    if canvas.is_interrupted:  # The gaps part each pole into several points.
        along_pole = map_edge.on_pole(degrees.y) & (degrees.y == np.roll(degrees.y, -1))
        leaves = np.abs(np.diff(drawn.x, append=0)) * canvas.unit > 1000
        flaws[drawn.any_vertex(along_pole & leaves & drawn.begins_edge)] = DrawingFault.TORN
    if canvas.has_horizon:
        flaws[drawn.any_vertex(np.isnan(drawn.x))] = DrawingFault.HIDDEN
    if not curves.oriented or canvas.has_seam:
        return drawn.emptied(flaws > 0)
    flaws[degrees.owner[map_edge.holds_world(degrees)]] = DrawingFault.INSIDE_OUT
    drawn = _only_finite(drawn.emptied(flaws > 0))
    upright = _upright(drawn, _handedness(degrees, canvas))
    flaws[upright.is_empty & ~drawn.is_empty] = DrawingFault.INSIDE_OUT
    return upright


def _traced(tracer: Tracer, portion: slice) -> tuple[Shapes, Shapes]:
    """The same vertices in degrees and on the map."""
    curves = tracer.curves
    degrees = _only_finite(curves.shapes_of(tracer.trace(portion), portion))
    if tracer.canvas.has_seam:
        border_steps = _border_steps(tracer, portion)
        degrees = cut(degrees, border_steps, curves.oriented)
        for pole in (-90, 90):
            if tracer.canvas.unit and (degrees.y == pole).any() and _is_arc(pole, tracer.canvas):
                degrees = map_edge.filled_along_pole(degrees, pole, border_steps)
    if curves.straight and curves.deviation is not None and tracer.canvas.unit:
        # The tracer has left a fifth of the drawing tolerance unused.
        return degrees, projected(degrees, tracer.canvas, curves.deviation[portion] / 10)
    return degrees, degrees.moved_to(*tracer.canvas.project(degrees.x, degrees.y))


def _border_steps(tracer: Tracer, portion: slice) -> Array:
    """(shapes,) degrees between the vertices along the map's edge, which a projection may bend."""
    curves, pen = tracer.curves, tracer.pen
    radius = curves.ellipsoid.semimajor_axis / (1 - curves.ellipsoid.flattening)
    metres = np.full(portion.stop - portion.start, pen.spacing or np.inf)
    if tracer.canvas.unit:
        allowed = pen.deviation or np.inf if curves.deviation is None else curves.deviation[portion]
        metres = np.minimum(metres, np.sqrt(radius * allowed))
    return np.clip(np.degrees(metres / radius), 0.01, 10)


def _is_arc(pole: float, canvas: Canvas) -> bool:
    """Conic maps may draw a pole so; on others it is a point or a straight line."""
    x, y = canvas.project(np.array([-90.0, 0.0, 90.0]), np.full(3, float(pole)))
    return bool(np.hypot(np.diff(x, 2), np.diff(y, 2))[0] * canvas.unit > 1000)


def _leaping(tracer: Tracer, degrees: Shapes, drawn: Shapes) -> Array:
    if not tracer.canvas.unit:
        return np.zeros(drawn.count, dtype=bool)
    return leaps(degrees, drawn, tracer.canvas, tracer.curves.ellipsoid.semimajor_axis)


def _only_finite(shapes: Shapes) -> Shapes:
    if np.isfinite(shapes.vertices).all():
        return shapes
    return shapes.emptied(shapes.any_vertex(~np.isfinite(shapes.x + shapes.y)))


def _handedness(degrees: Shapes, canvas: Canvas) -> float:
    """−1 if the map is a mirror image, else 1. Some vertices vote on it."""
    voters = degrees.vertices[:: len(degrees.vertices) // 50 + 1]
    x, y = np.clip(voters[:, 0], -179.99, 179.99), np.clip(voters[:, 1], -89.99, 89.99)
    corners = canvas.project(np.concatenate([x, x + 1e-4, x]), np.concatenate([y, y, y + 1e-4]))
    here, east, north = np.reshape(corners, (2, 3, len(x))).swapaxes(0, 1)
    east, north = east - here, north - here
    return -1.0 if np.nansum(np.sign(east[0] * north[1] - east[1] * north[0])) < 0 else 1.0


def _upright(drawn: Shapes, handedness: float) -> Shapes:
    """With the roles that the rings have on this map; a shape is empty if a hole has no shell."""

    def nest(part: Shapes) -> list[Part]:
        parts, strays = nested(part.paths(), handedness)
        return [[stray] for stray in strays] + parts

    if not (wrong := misfits(drawn, handedness)).any():
        return drawn
    polygons = rebuilt(drawn, wrong, nest)
    return polygons.emptied(any_by(polygons.owner, misfits(polygons, handedness), drawn.count))
