"""Geodesic parallels: lines offset at right angles by a geodesic distance (Jordan § 70).

Each edge is offset and each outer corner rounded. Then everything that lies nearer to the line
than the offset is trimmed away, which leaves no loops at inner corners, however they overlap.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..geometry.curves import Curves
from ..geometry.shapes import LINE, Shapes
from ..proximity.ball_trees import Balls
from ..proximity.closest import IndexedShapes
from ..support import angles
from ..support.arrays import Array, offsets, opens_run, smallest_of_each, spans
from ..support.roots import false_position

_TOLERANCE = 1e-7  # metres by which a point may be too near
_DEGREES_IN_A_ROUND_STEP = 5.0


def largest_offset(ellipsoid: Ellipsoid) -> float:
    """Nearer to a quarter of the globe, a parallel shrinks to a point."""
    return 1.4 * ellipsoid.semiminor_axis


def geodesic_parallels(ellipsoid: Ellipsoid, lines: Shapes, offset: Array) -> Curves:
    """Parallels of lines, none empty, each `offset` metres to its right; negative is to the left.

    Where a line comes back within its own offset, the parallel has a gap. A shape comes out
    empty if nothing is left of it.
    """
    index = IndexedShapes(ellipsoid, lines)
    pieces = _Trimmer(index, _offset_pieces(index, offset)).trimmed()
    start, end = (
        pieces.at(np.arange(len(pieces.edge)), np.full(len(pieces.edge), t)) for t in (0, 1)
    )
    edges = index.edges
    path = index.shapes.path_of_vertex[edges.vertex[pieces.edge]]
    # Pieces that meet at a flat angle are trimmed this far past their true intersection.
    overshoot = 6 * np.sqrt(np.abs(pieces.offset) * _TOLERANCE) + 1e-5

    def meet(ending: Array, beginning: Array) -> Array:
        gap = geodesic.inverse(ellipsoid, *end[ending].T, *start[beginning].T).distance
        return gap <= overshoot[ending]

    every = np.arange(len(path))
    opens = opens_run(path)
    opens[1:] |= ~meet(every[:-1], every[1:])
    first, last = np.flatnonzero(opens), np.flatnonzero(np.roll(opens, -1))
    heads = index.vertices_at(pieces.edge, pieces.along[0])
    tails = index.vertices_at(pieces.edge[last], pieces.along[1, last])
    heads[:, 1::-1], tails[:, 1::-1] = start, end[last]
    closed = meet(last, first) & (last > first + 1)
    tails[closed, :2] = heads[first[closed], :2]
    nodes = Shapes(
        np.insert(heads, last + 1, tails, axis=0),
        offsets(last - first + 2),
        np.full(len(first), LINE),
        edges.owner[pieces.edge[first]],
        lines.count,
    )
    piece_of_node = np.insert(every, last + 1, last)

    def at(node: Array, fraction: Array) -> tuple[Array, Array]:
        latitude, longitude = pieces.at(piece_of_node[node], fraction).T
        return longitude, latitude

    length = pieces.length[piece_of_node] * nodes.begins_edge
    return Curves(ellipsoid, nodes, length, at, even=False)


@dataclass(frozen=True)
class _Pieces:
    """Short pieces of a parallel: either the foot moves along an edge, or the ray swings."""

    index: IndexedShapes
    edge: Array
    along: Array  # (2, pieces): the foot at the start and end, metres along the edge
    swing: Array  # (2, pieces): the ray's turn from the right angle, degrees
    offset: Array

    @property
    def length(self) -> Array:
        """Never less than the true length."""
        arc = np.radians(np.abs(self.swing[1] - self.swing[0])) * np.abs(self.offset)
        return self.along[1] - self.along[0] + arc

    def at(self, piece: Array, fraction: Array) -> Array:
        """(n, 2) latitudes and longitudes."""
        along, swing = (_between(ends[:, piece], fraction) for ends in (self.along, self.swing))
        foot = self.index.edges.walk(self.edge[piece], along)
        ray = foot.latitude, foot.longitude, foot.azimuth + 90 + swing, self.offset[piece]
        return np.stack(geodesic.position(self.index.ellipsoid, *ray)[::-1], axis=-1)

    def parts(self, piece: Array, fractions: Array) -> _Pieces:
        """From and to the (2, n) fractions of these pieces."""
        along, swing = (_between(ends[:, piece], fractions) for ends in (self.along, self.swing))
        return _Pieces(self.index, self.edge[piece], along, swing, self.offset[piece])


def _between(ends: Array, fraction: Array) -> Array:
    return ends[0] + fraction * (ends[1] - ends[0])


def _offset_pieces(index: IndexedShapes, offsets_by_shape: Array) -> _Pieces:
    """Each edge's parallel, followed by the steps of a round join if its end is an outer corner."""
    edges = index.edges
    edge = np.flatnonzero(edges.length > 1e-6)
    offset = offsets_by_shape[edges.owner[edge]]
    opens = opens_run(index.shapes.path_of_vertex[edges.vertex[edge]])
    closes, following = np.roll(opens, -1), np.roll(edge, -1)
    following[closes] = edge[opens]
    joined = ~closes | (edges.end[edge] == edges.start[following]).all(axis=-1)
    turn = angles.signed(edges.line.azimuth1[following] - edges.line.azimuth2[edge])
    # On a pole, each azimuth counts from the meridian of its own vertex.
    meridians = (edges.start[following, 1] - edges.end[edge, 1]) * angles.sin(edges.end[edge, 0])
    turn = angles.signed(turn - np.where(np.abs(edges.end[edge, 0]) == 90, meridians, 0))
    turn = np.where(np.abs(turn) > 180 - 1e-7, np.copysign(180, -offset), turn)
    outer = joined & (np.radians(turn) * offset < -1e-6)
    steps = np.where(outer, np.ceil(np.abs(turn) / _DEGREES_IN_A_ROUND_STEP), 0).astype(np.intp)
    which, step = spans(0, steps + 1)
    length = edges.length[edge[which]]
    per_step = (turn / np.maximum(steps, 1))[which]
    return _Pieces(
        index,
        edge[which],
        np.stack([np.where(step > 0, length, 0), length]),
        np.stack([np.maximum(step - 1, 0) * per_step, step * per_step]),
        offset[which],
    )


@dataclass(frozen=True)
class _Trimmer:
    index: IndexedShapes
    pieces: _Pieces

    def trimmed(self) -> _Pieces:
        pieces = self._divided_where_approached()
        every = np.arange(len(pieces.edge))
        start = self._first_clear(pieces, every, np.zeros(len(every)), np.ones(len(every)))
        kept = every[~np.isnan(start)]
        end = self._first_clear(pieces, kept, np.ones(len(kept)), start[kept])
        parts = pieces.parts(
            kept, np.stack([start[kept], np.where(np.isnan(end), start[kept], end)])
        )
        # What only the tolerance has spared is no part of the parallel.
        whole = (start[kept] == 0) & (end == 1)
        real = whole | (parts.length > 10 * _TOLERANCE)
        return parts.parts(np.flatnonzero(real), np.array([[0.0], [1.0]]))

    def _near(
        self, pieces: _Pieces, piece: Array, centre: Array, reach: Array
    ) -> tuple[Array, Array]:
        """(which, edge): the edges of each piece's own line that may lie within reach of centre."""
        forest = self.index.forest
        queries = Balls.about(self.index.ellipsoid, centre, reach)

        def wanted(query: Array, node: Array) -> Array:
            least, _ = queries.between_centres(query, forest.balls, node)
            return least <= reach[query] + forest.balls.radius[node]

        found = forest.search(self.index.edges.owner[pieces.edge[piece]], wanted)
        query, edge = map(np.concatenate, zip((piece[:0], piece[:0]), *found))
        foreign = edge != pieces.edge[piece[query]]
        return query[foreign], edge[foreign]

    def _divided_where_approached(self) -> _Pieces:
        """Put an end wherever another edge comes near, since only ends are tested for clearance."""
        pieces, edges = self.pieces, self.index.edges
        length, width = pieces.along[1] - pieces.along[0], np.abs(pieces.offset)
        long = np.flatnonzero(length > width / 10)
        middle = edges.point(pieces.edge[long], length[long] / 2)
        which, other = self._near(pieces, long, middle, length[long] / 2 + 2 * width[long])
        piece, own = long[which], pieces.edge[long[which]]
        contact = edges.contact(own, edges, other)
        near = contact.distance < 2 * width[piece]
        piece, own, other = piece[near], own[near], other[near]
        feet = [edges.nearest_to(own, ends[other])[1] for ends in (edges.start, edges.end)]
        fraction = (np.stack([contact.along_first[near], *feet]) / length[piece]).reshape(-1)
        inner = (fraction > 1e-9) & (fraction < 1 - 1e-9)
        piece = np.concatenate([np.arange(len(length)), np.tile(piece, 3)[inner]])
        fraction = np.concatenate([np.zeros(len(length)), fraction[inner]])
        order = np.lexsort((fraction, piece))
        order = order[opens_run(piece[order]) | opens_run(np.round(fraction[order], 9))]
        piece, fraction = piece[order], fraction[order]
        end = np.where(np.roll(opens_run(piece), -1), 1.0, np.roll(fraction, -1))
        return pieces.parts(piece, np.stack([fraction, end]))

    def _first_clear(self, pieces: _Pieces, piece: Array, start: Array, goal: Array) -> Array:
        """The first fraction from `start` towards `goal` that is not too near; NaN if none is.

        What one edge blocks is convex, so each round steps out of the deepest edge's reach.
        """
        edges, width = self.index.edges, np.abs(pieces.offset[piece])
        fraction, rows = start.copy(), np.arange(len(piece))

        def clearance(rows: Array, edge: Array, at: Array) -> Array:
            distance, _ = edges.nearest_to(edge, pieces.at(piece[rows], at))
            return distance - width[rows] + _TOLERANCE

        while len(rows):
            points = pieces.at(piece[rows], fraction[rows])
            which, edge = self._near(pieces, piece[rows], points, width[rows])
            here = edges.nearest_to(edge, points[which])[0] - width[rows[which]] + _TOLERANCE
            deepest = smallest_of_each(which, here)
            deepest = deepest[here[deepest] < -_TOLERANCE]
            rows, edge, here = rows[which[deepest]], edge[deepest], here[deepest]
            there = clearance(rows, edge, goal[rows])
            escapes = there > 0
            fraction[rows[~escapes]] = np.nan
            rows, edge = rows[escapes], edge[escapes]
            before = fraction[rows]
            fraction[rows] = false_position(
                lambda i, at, rows=rows, edge=edge: clearance(rows[i], edge[i], at),  # type: ignore[misc]
                (before, goal[rows]),
                (here[escapes], there[escapes]),
                tolerance=_TOLERANCE / 3,
            )
            rows = rows[fraction[rows] != before]
        return fraction
