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
    empty if nothing is left of it. `offset` is (shapes,).
    """
    index = IndexedShapes(ellipsoid, lines)
    pieces = _Trimmer(index, _offset_pieces(index, offset)).trimmed()
    start, end = (
        pieces.at(np.arange(len(pieces.edge)), np.full(len(pieces.edge), t)) for t in (0, 1)
    )
    edges = index.edges
    path_of_piece = index.shapes.path_of_vertex[edges.vertex[pieces.edge]]
    # Pieces that meet at a flat angle are trimmed this far past their true intersection.
    overshoot = 6 * np.sqrt(np.abs(pieces.offset) * _TOLERANCE) + 1e-5

    def meet(ending: Array, beginning: Array) -> Array:
        """Whether the pieces of the indices `ending` end where those of `beginning` start."""
        gap = geodesic.inverse(ellipsoid, *end[ending].T, *start[beginning].T).distance
        return gap <= overshoot[ending]

    all_pieces = np.arange(len(path_of_piece))
    opens = opens_run(path_of_piece)
    opens[1:] |= ~meet(all_pieces[:-1], all_pieces[1:])
    first_piece, last_piece = np.flatnonzero(opens), np.flatnonzero(np.roll(opens, -1))
    heads = index.vertices_at(pieces.edge, pieces.along[0])
    tails = index.vertices_at(pieces.edge[last_piece], pieces.along[1, last_piece])
    heads[:, 1::-1], tails[:, 1::-1] = start, end[last_piece]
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


@dataclass(frozen=True)
class _Pieces:
    """Short pieces of a parallel: either the foot moves along an edge, or the ray swings."""

    index: IndexedShapes
    edge: Array  # (pieces,): the one of `index.edges` on which the foot lies
    along: Array  # (2, pieces): the foot at the start and end, metres along the edge
    swing: Array  # (2, pieces): the ray's turn from the right angle, degrees
    offset: Array  # (pieces,): metres to the right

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
    kept_edges = np.flatnonzero(edges.length > 1e-6)
    offset = offsets_by_shape[edges.owner[kept_edges]]
    opens = opens_run(index.shapes.path_of_vertex[edges.vertex[kept_edges]])
    closes, next_edge = np.roll(opens, -1), np.roll(kept_edges, -1)
    next_edge[closes] = kept_edges[opens]
    joined = ~closes | (edges.end[kept_edges] == edges.start[next_edge]).all(axis=-1)
    turn = angles.signed(edges.line.azimuth1[next_edge] - edges.line.azimuth2[kept_edges])
    # On a pole, each azimuth counts from the meridian of its own vertex.
    meridians = (edges.start[next_edge, 1] - edges.end[kept_edges, 1]) * angles.sin(
        edges.end[kept_edges, 0]
    )
    turn = angles.signed(turn - np.where(np.abs(edges.end[kept_edges, 0]) == 90, meridians, 0))
    turn = np.where(np.abs(turn) > 180 - 1e-7, np.copysign(180, -offset), turn)
    outer = joined & (np.radians(turn) * offset < -1e-6)
    steps = np.where(outer, np.ceil(np.abs(turn) / _DEGREES_IN_A_ROUND_STEP), 0).astype(np.intp)
    kept_edge_of_piece, step_of_piece = spans(0, steps + 1)
    length = edges.length[kept_edges[kept_edge_of_piece]]
    per_step = (turn / np.maximum(steps, 1))[kept_edge_of_piece]
    return _Pieces(
        index,
        kept_edges[kept_edge_of_piece],
        np.stack([np.where(step_of_piece > 0, length, 0), length]),
        np.stack([np.maximum(step_of_piece - 1, 0) * per_step, step_of_piece * per_step]),
        offset[kept_edge_of_piece],
    )


@dataclass(frozen=True)
class _Trimmer:
    index: IndexedShapes
    pieces: _Pieces

    def trimmed(self) -> _Pieces:
        pieces = self._divided_where_approached()
        all_pieces = np.arange(len(pieces.edge))
        start = self._first_clear(
            pieces, all_pieces, np.zeros(len(all_pieces)), np.ones(len(all_pieces))
        )
        kept_pieces = all_pieces[~np.isnan(start)]
        end = self._first_clear(pieces, kept_pieces, np.ones(len(kept_pieces)), start[kept_pieces])
        parts = pieces.parts(
            kept_pieces,
            np.stack([start[kept_pieces], np.where(np.isnan(end), start[kept_pieces], end)]),
        )
        # What only the tolerance has spared is no part of the parallel.
        whole = (start[kept_pieces] == 0) & (end == 1)
        real = whole | (parts.length > 10 * _TOLERANCE)
        return parts.parts(np.flatnonzero(real), np.array([[0.0], [1.0]]))

    def _near(
        self, pieces: _Pieces, piece_of_query: Array, centre: Array, reach: Array
    ) -> tuple[Array, Array]:
        """(query, edge) indices: the other edges of a piece's line that may lie within reach.

        `centre` is (queries, 2) latitudes and longitudes, and `reach` is (queries,) metres.
        """
        forest = self.index.forest
        queries = Balls.about(self.index.ellipsoid, centre, reach)

        def wanted(query: Array, node: Array) -> Array:
            least, _ = queries.between_centres(query, forest.balls, node)
            return least <= reach[query] + forest.balls.radius[node]

        found = forest.search(self.index.edges.owner[pieces.edge[piece_of_query]], wanted)
        query, edge = map(np.concatenate, zip((piece_of_query[:0], piece_of_query[:0]), *found))
        foreign = edge != pieces.edge[piece_of_query[query]]
        return query[foreign], edge[foreign]

    def _divided_where_approached(self) -> _Pieces:
        """Put an end wherever another edge comes near, since only ends are tested for clearance."""
        pieces, edges = self.pieces, self.index.edges
        length, width = pieces.along[1] - pieces.along[0], np.abs(pieces.offset)
        long_pieces = np.flatnonzero(length > width / 10)
        middle = edges.point(pieces.edge[long_pieces], length[long_pieces] / 2)
        query, other_edge = self._near(
            pieces, long_pieces, middle, length[long_pieces] / 2 + 2 * width[long_pieces]
        )
        piece, own_edge = long_pieces[query], pieces.edge[long_pieces[query]]
        contact = edges.contact(own_edge, edges, other_edge)
        near = contact.distance < 2 * width[piece]
        piece, own_edge, other_edge = piece[near], own_edge[near], other_edge[near]
        feet = [
            edges.nearest_to(own_edge, ends[other_edge])[1] for ends in (edges.start, edges.end)
        ]
        fraction = (np.stack([contact.along_first[near], *feet]) / length[piece]).reshape(-1)
        inner = (fraction > 1e-9) & (fraction < 1 - 1e-9)
        piece = np.concatenate([np.arange(len(length)), np.tile(piece, 3)[inner]])
        fraction = np.concatenate([np.zeros(len(length)), fraction[inner]])
        order = np.lexsort((fraction, piece))
        order = order[opens_run(piece[order]) | opens_run(np.round(fraction[order], 9))]
        piece, fraction = piece[order], fraction[order]
        end = np.where(np.roll(opens_run(piece), -1), 1.0, np.roll(fraction, -1))
        return pieces.parts(piece, np.stack([fraction, end]))

    def _first_clear(
        self, pieces: _Pieces, piece_of_search: Array, start: Array, goal: Array
    ) -> Array:
        """The first fraction from `start` towards `goal` that is not too near; NaN if none is.

        What one edge blocks is convex, so each round steps out of the deepest edge's reach.
        The arrays and the result are (searches,). A query is one of the searches still open.
        """
        edges, width = self.index.edges, np.abs(pieces.offset[piece_of_search])
        fraction, open_searches = start.copy(), np.arange(len(piece_of_search))

        def clearance(search: Array, edge: Array, trial: Array) -> Array:
            distance, _ = edges.nearest_to(edge, pieces.at(piece_of_search[search], trial))
            return distance - width[search] + _TOLERANCE

        while len(open_searches):
            points = pieces.at(piece_of_search[open_searches], fraction[open_searches])
            query, edge = self._near(
                pieces, piece_of_search[open_searches], points, width[open_searches]
            )
            clearance_here = (
                edges.nearest_to(edge, points[query])[0] - width[open_searches[query]] + _TOLERANCE
            )
            deepest = smallest_of_each(query, clearance_here)
            deepest = deepest[clearance_here[deepest] < -_TOLERANCE]
            open_searches, edge, clearance_here = (
                open_searches[query[deepest]],
                edge[deepest],
                clearance_here[deepest],
            )
            clearance_at_goal = clearance(open_searches, edge, goal[open_searches])
            escapes = clearance_at_goal > 0
            fraction[open_searches[~escapes]] = np.nan
            open_searches, edge = open_searches[escapes], edge[escapes]
            before = fraction[open_searches]
            fraction[open_searches] = false_position(
                lambda bracket, trial, search=open_searches, edge=edge: clearance(  # type: ignore[misc]
                    search[bracket], edge[bracket], trial
                ),
                (before, goal[open_searches]),
                (clearance_here[escapes], clearance_at_goal[escapes]),
                tolerance=_TOLERANCE / 3,
            )
            open_searches = open_searches[fraction[open_searches] != before]
        return fraction
