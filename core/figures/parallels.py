"""Geodesic parallels: lines offset at right angles by a geodesic distance (Jordan § 70).

Each edge is offset and each outer corner rounded. Then everything that lies nearer to the line
than the offset is trimmed away, which leaves no loops at inner corners, however they overlap.
"""

from __future__ import annotations

import numpy as np

from ..earth.ellipsoid import Ellipsoid
from ..geometry.curves import Curves
from ..geometry.shapes import LINE, Shapes
from ..proximity.indexed_shapes import IndexedShapes
from ..support.arrays import Array, offsets, opens_run
from .offset_pieces import offset_pieces
from .trimming import TOLERANCE, trimmed

_DEGREES_IN_A_ROUND_STEP = 5.0


def largest_offset(ellipsoid: Ellipsoid) -> float:
    """Nearer to a quarter of the globe, a parallel shrinks to a point."""
    return 1.4 * ellipsoid.semiminor_axis


def geodesic_parallels(ellipsoid: Ellipsoid, lines: Shapes, offset: Array) -> Curves:
    """Parallels of lines, none empty, each `offset` metres to its right; negative is to the left.

    Where a line comes back within its own offset, the parallel has a gap. A shape comes out
    empty if nothing is left of it. `offset` is (shapes,).
    """
    index = IndexedShapes(ellipsoid, lines)
    pieces = trimmed(offset_pieces(index.edges, index.shapes, offset), index.shapes)
    pieces = pieces.in_steps(_DEGREES_IN_A_ROUND_STEP)
    edges, all_pieces = index.edges, np.arange(len(pieces.edge))
    # Most pieces are steps of a round join, which end just where the next begins.
    goes_on = (pieces.edge[1:] == pieces.edge[:-1]) & (pieces.along[0, 1:] == pieces.along[1, :-1])
    breaks = np.flatnonzero(
        np.append(~goes_on | (pieces.swing[0, 1:] != pieces.swing[1, :-1]), True)
    )
    breaks = breaks[: len(all_pieces)]
    start = pieces.at(all_pieces, np.zeros(len(all_pieces)))
    end = np.roll(start, -1, axis=0)
    end[breaks] = pieces.at(breaks, np.ones(len(breaks)))
    path_of_piece = index.shapes.path_of_vertex[edges.vertex[pieces.edge]]
    # Pieces that meet at a flat angle are trimmed this far past their true intersection.
    overshoot = 6 * np.sqrt(np.abs(pieces.offset) * TOLERANCE) + 1e-5

    def meet(ending: Array, beginning: Array) -> Array:
        """Whether the pieces of the indices `ending` end where those of `beginning` start."""
        gap = ellipsoid.to_cartesian(*end[ending].T) - ellipsoid.to_cartesian(*start[beginning].T)
        return np.linalg.norm(gap, axis=1) <= overshoot[ending]

    opens = opens_run(path_of_piece)
    opens[breaks[:-1] + 1] |= ~meet(breaks[:-1], breaks[:-1] + 1)
    first_piece, last_piece = np.flatnonzero(opens), np.flatnonzero(np.roll(opens, -1))
    heads = _vertices(index, start, pieces.edge, pieces.along[0])
    tails = _vertices(index, end[last_piece], pieces.edge[last_piece], pieces.along[1, last_piece])
    closed = meet(last_piece, first_piece) & (last_piece > first_piece + 1)
    tails[closed, :2] = heads[first_piece[closed], :2]
    nodes = Shapes(
        np.insert(heads, last_piece + 1, tails, axis=0),
        offsets(last_piece - first_piece + 2),
        np.full(len(first_piece), LINE),
        edges.owner[pieces.edge[first_piece]],
        lines.count,
    )
    piece_of_node = np.insert(all_pieces, last_piece + 1, last_piece)

    def at(node: Array, fraction: Array) -> tuple[Array, Array]:
        latitude, longitude = pieces.at(piece_of_node[node], fraction).T
        return longitude, latitude

    length = pieces.length[piece_of_node] * nodes.begins_edge
    return Curves(ellipsoid, nodes, length, at, even=False)


def _vertices(index: IndexedShapes, tips: Array, edge: Array, along: Array) -> Array:
    """(n, 2) latitudes and longitudes as vertices, with the Z and M of their feet on the line."""
    if index.shapes.vertices.shape[1] == 2:
        return tips[:, ::-1]
    return np.hstack([tips[:, ::-1], index.vertices_at(edge, along)[:, 2:]])
