"""Where a projection tears a curve: at the horizon of a view, or across an interruption."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support.arrays import Array, any_by, opens_run
from ..support.interruption import checkpoint
from .canvas import Canvas, Pen, refuse_too_many
from .curves import Curves
from .map_edge import facing, on_seam
from .shapes import Shapes
from .tracing import Tracer

_PROBE_SPACING, _HALVINGS = 100_000.0, 36  # which leave steps of a micrometre
_LEAST_GAP, _LEAST_LENGTH = 1.0, 1e-3  # metres
_LEAST_LEAP = 30_000.0  # metres, on a map that is not known to have gaps


@dataclass(frozen=True)
class Tears:
    piece: Array  # (tears,), ascending: of the curves
    sides: Array  # (2, tears): the fractions of that piece just before and just after each


def leaps(degrees: Shapes, drawn: Shapes, canvas: Canvas, radius: float) -> Array:
    """Mask of the shapes with a step that is far longer on the map than on a globe of `radius`."""
    on_map = (np.abs(np.diff(drawn.x)) + np.abs(np.diff(drawn.y))) * canvas.unit
    step = np.flatnonzero((on_map > _LEAST_LEAP) & drawn.begins_edge[:-1])
    east, north = np.radians(np.abs(degrees.vertices[step + 1, :2] - degrees.vertices[step, :2])).T
    on_globe = radius * (np.minimum(east, 2 * np.pi - east) + north)
    return any_by(drawn.owner_of_vertex[step], on_map[step] > 3 * on_globe, drawn.count)


def find_tears(curves: Curves, canvas: Canvas, shapes: slice, suspects: Array) -> Tears:
    """Those of the suspects, a mask over the range of shapes.

    Steps are halved while their middle lies well off the middle of their ends. On a smooth map that
    soon ceases, but never across a tear.
    """
    samples = Tracer(curves, Pen(_PROBE_SPACING), canvas).trace(shapes)
    is_suspect = suspects[curves.nodes.owner_of_vertex[samples.piece] - shapes.start]
    step = np.flatnonzero(curves.nodes.begins_edge[samples.piece] & is_suspect)
    x0, x1 = samples.longitude[step], samples.longitude[step + 1]
    y0, y1 = samples.latitude[step], samples.latitude[step + 1]
    if canvas.has_seam:
        x0, x1 = facing(x0, y0, x1, y1)
    # `start`, `middle` and `end` are (3, steps): the fraction of the piece, then x and y.
    piece, side = samples.piece[step], np.copysign(180, x0)
    start = np.stack([samples.fraction[step], *canvas.project(x0, y0)])
    end = np.stack([samples.end_fraction(step), *canvas.project(x1, y1)])
    for _ in range(_HALVINGS):
        checkpoint()
        refuse_too_many(len(piece) - len(step))
        fraction = (start[0] + end[0]) / 2
        x, y = curves.at(piece, fraction)
        middle = np.stack([fraction, *canvas.project(np.where(on_seam(x), side, x), y)])
        off = np.hypot(*(2 * middle - start - end)[1:])
        rough = off > np.maximum(_LEAST_GAP / canvas.unit, np.hypot(*(end - start)[1:]) / 1000)
        if canvas.has_horizon:
            rough |= np.isnan([start[1], middle[1], end[1]]).sum(axis=0) % 3 > 0
        piece, side = np.repeat(piece[rough], 2), np.repeat(side[rough], 2)
        start, end = (
            np.stack([first[:, rough], second[:, rough]], axis=-1).reshape(3, -1)
            for first, second in ((start, middle), (middle, end))
        )
        if not len(piece):
            break
    torn = np.hypot(*(end - start)[1:]) > _LEAST_GAP / canvas.unit
    torn |= np.isnan(start[1]) != np.isnan(end[1])
    if canvas.has_seam:  # Mercator's map stretches a pole without end, but does not tear it.
        torn &= np.abs(curves.at(piece, start[0])[1]) < 90 - 1e-6
    return Tears(piece[torn], np.stack([start[0, torn], end[0, torn]]))


def split_at(tears: Tears, lines: Curves, canvas: Canvas, shapes: slice) -> tuple[Curves, Array]:
    """What the map shows of a range of shapes, and the mask of those that reach out of sight."""
    nodes = lines.nodes
    whole = nodes.edges[
        slice(*np.searchsorted(nodes.edges, nodes.first_vertex[[shapes.start, shapes.stop]]))
    ]
    first_tear, stop_tear = (np.searchsorted(tears.piece, whole, end) for end in ("left", "right"))
    piece = np.insert(tears.piece, first_tear, whole)  # (parts,)
    start, end = np.insert(tears.sides[1], first_tear, 0), np.insert(tears.sides[0], stop_tear, 1)
    hidden = np.zeros(len(piece), dtype=bool)
    if canvas.has_horizon:
        hidden = np.isnan(canvas.project(*lines.at(piece, (start + end) / 2))[0])
    is_crumb = ((start > 0) | (end < 1)) & ((end - start) * lines.length[piece] < _LEAST_LENGTH)
    kept = ~hidden & ~is_crumb
    opens = opens_run(nodes.path_of_vertex[piece]) | (start > 0) | ~np.roll(kept, 1)
    shown = lines.stretches(piece[kept], np.stack([start, end])[:, kept], opens[kept], shapes)
    return shown, any_by(nodes.owner_of_vertex[piece] - shapes.start, hidden, shown.nodes.count)
