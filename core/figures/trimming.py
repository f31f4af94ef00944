"""Trims from the pieces of a parallel all that lies nearer to the line than their offset."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geometry.chords import from_chord, greatest_rise
from ..support.arrays import Array, chunks, matches, opens_run, smallest_of_each
from ..support.roots import false_position
from .offset_pieces import Pieces

TOLERANCE = 1e-7  # metres by which a point may be too near
_PAIRS_AT_ONCE = 200_000


def trimmed(pieces: Pieces, piece: Array, edge: Array) -> Pieces:
    """`piece`, ascending, and `edge` are the pairs that may be too near each other."""
    trimming_edges = _TrimmingEdges(pieces, piece, edge)
    piece_of_part, ends = trimming_edges.divided()
    parts = np.flatnonzero(np.isin(piece_of_part, piece))
    own, (start, end) = piece_of_part[parts], ends[:, parts]
    first = trimming_edges.first_clear(own, start, end)
    left = np.flatnonzero(~np.isnan(first))
    last = first.copy()
    last[left] = np.fmax(trimming_edges.first_clear(own[left], end[left], first[left]), first[left])
    ends[:, parts] = first, last
    # What only the tolerance has spared is no part of the parallel.
    is_real = np.ones(len(piece_of_part), dtype=bool)
    is_whole = (first == start) & (last == end)
    is_real[parts] = is_whole | ((last - first) * pieces.length[own] > 10 * TOLERANCE)
    return pieces.parts(piece_of_part[is_real], ends[:, is_real])


@dataclass(frozen=True)
class _TrimmingEdges:
    pieces: Pieces
    piece: Array  # (pairs,), ascending
    edge: Array  # (pairs,)

    def divided(self) -> tuple[Array, Array]:
        """Parts that end wherever another edge comes near, since only their ends are tested.

        Returns the piece of each part, and the (2, parts) fractions from and to which it runs.
        """
        pieces, edges = self.pieces, self.pieces.index.edges
        length = pieces.along[1] - pieces.along[0]
        is_long = (length > np.abs(pieces.offset) / 10)[self.piece]
        piece, other_edge = self.piece[is_long], self.edge[is_long]
        own_edge = pieces.edge[piece]
        feet = [
            edges.contact(own_edge, edges, other_edge).along_first,
            *(edges.nearest_to(own_edge, ends[other_edge])[1] for ends in (edges.start, edges.end)),
        ]
        fraction = ((np.stack(feet) - pieces.along[0, piece]) / length[piece]).reshape(-1)
        inner = (fraction > 1e-9) & (fraction < 1 - 1e-9)
        piece = np.concatenate([np.arange(len(length)), np.tile(piece, 3)[inner]])
        fraction = np.concatenate([np.zeros(len(length)), fraction[inner]])
        order = np.lexsort((fraction, piece))
        order = order[opens_run(piece[order]) | opens_run(np.round(fraction[order], 9))]
        piece, fraction = piece[order], fraction[order]
        end = np.where(np.roll(opens_run(piece), -1), 1.0, np.roll(fraction, -1))
        return piece, np.stack([fraction, end])

    def first_clear(self, piece: Array, start: Array, goal: Array) -> Array:
        """The first fraction from `start` towards `goal` that is not too near; NaN if none is.

        What one edge blocks is convex, so each round steps out of the deepest edge's reach.
        The arrays and the result are (searches,).
        """
        pieces, fraction, open_searches = self.pieces, start.copy(), np.arange(len(piece))

        def clearance(search: Array, edge: Array, trial: Array) -> Array:
            distance, _ = pieces.index.edges.nearest_to(edge, pieces.at(piece[search], trial))
            return distance - np.abs(pieces.offset[piece[search]]) + TOLERANCE

        while len(open_searches):
            query, edge = self._nearest_edges(piece[open_searches], fraction[open_searches])
            clearance_here = clearance(open_searches[query], edge, fraction[open_searches[query]])
            deepest = smallest_of_each(query, clearance_here)
            deepest = deepest[clearance_here[deepest] < -TOLERANCE]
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
                tolerance=TOLERANCE / 3,
            )
            open_searches = open_searches[fraction[open_searches] != before]
        return fraction

    @cached_property
    def _corners(self) -> list[Array]:
        edges = self.pieces.index.edges
        return [edges.ellipsoid.to_cartesian(*ends.T) for ends in (edges.start, edges.end)]

    def _nearest_edges(self, piece: Array, fraction: Array) -> tuple[Array, Array]:
        """(query, edge): the edges that may be too near each of these points of pieces.

        Chords tell which are not; and of those that surely are, the nearest will do.
        """
        edges, (starts, ends) = self.pieces.index.edges, self._corners
        ellipsoid, width = edges.ellipsoid, np.abs(self.pieces.offset[piece])
        points = ellipsoid.to_cartesian(*self.pieces.at(piece, fraction).T)
        # A chord is shorter than its arc by less than this.
        shortfall = width * greatest_rise(ellipsoid, width) / ellipsoid.semiminor_axis + 1e-8
        found = [(piece[:0], piece[:0])]
        for some in chunks(np.bincount(self.piece)[piece], _PAIRS_AT_ONCE):
            query, pair = matches(piece[some], self.piece)
            query, edge = query + some.start, self.edge[pair]
            start, rise = starts[edge], greatest_rise(ellipsoid, edges.length[edge])
            clearance = from_chord(points[query] - start, ends[edge] - start) - width[query]
            is_sure = clearance + rise + shortfall[query] < -3 * TOLERANCE
            is_kept = (clearance < rise) & ~np.isin(query, query[is_sure])
            sure = np.flatnonzero(is_sure)
            is_kept[sure[smallest_of_each(query[sure], clearance[sure])]] = True
            found.append((query[is_kept], edge[is_kept]))
        query, edge = map(np.concatenate, zip(*found))
        return query, edge
