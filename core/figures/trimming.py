"""Trims from the pieces of a parallel all that lies nearer to the line than their offset."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..earth import geodesic
from ..geometry.chords import from_chord, greatest_rise
from ..geometry.shapes import Shapes
from ..support import angles
from ..support.arrays import Array, any_by, chunks, matches, opens_run, smallest_of_each
from ..support.roots import false_position
from .edge_tree import EdgeTree, bend_per_metre
from .narrowing import narrowed
from .offset_pieces import Pieces

TOLERANCE = 1e-7  # metres by which a point may be too near
_PAIRS_AT_ONCE = 50_000


def trimmed(pieces: Pieces, lines: Shapes) -> Pieces:
    """What is left of the pieces of the parallels of `lines`, in their order."""
    if not len(pieces.edge):
        return pieces
    portions = narrowed(pieces, EdgeTree.grow(pieces.edges, lines))
    parts = [_TrimmingEdges(*suspects).clear_parts() for suspects in portions]
    return Pieces.concatenate(parts).in_order()


@dataclass(frozen=True)
class _TrimmingEdges:
    pieces: Pieces
    piece: Array  # (pairs,), ascending
    edge: Array  # (pairs,): one that may be too near the piece

    def clear_parts(self) -> Pieces:
        piece_of_part, ends = self.divided()
        parts = np.flatnonzero(np.isin(piece_of_part, self.piece))
        own, (start, end) = piece_of_part[parts], ends[:, parts]
        first = self.first_clear(own, start, end)
        left = np.flatnonzero(~np.isnan(first))
        last = first.copy()
        last[left] = np.fmax(self.first_clear(own[left], end[left], first[left]), first[left])
        ends[:, parts] = first, last
        # What only the tolerance has spared is no part of the parallel.
        is_real = np.ones(len(piece_of_part), dtype=bool)
        is_whole = (first == start) & (last == end)
        is_real[parts] = is_whole | ((last - first) * self.pieces.length[own] > 10 * TOLERANCE)
        return self.pieces.parts(piece_of_part[is_real], ends[:, is_real])

    def divided(self) -> tuple[Array, Array]:
        """Parts on which whatever one edge blocks takes in an end, since only ends are tested.

        Returns the piece of each part, and the (2, parts) fractions from and to which it runs.
        """
        count, is_join = len(self.pieces.edge), self.pieces.is_join[self.piece]
        joins, sides = np.flatnonzero(is_join), np.flatnonzero(~is_join)
        fraction = np.concatenate([*self._cuts_of_joins(joins), self._cuts_of_sides(sides)])
        inner = (fraction > 1e-9) & (fraction < 1 - 1e-9)
        piece = np.concatenate(
            [np.arange(count), self.piece[np.concatenate([joins, joins, sides])[inner]]]
        )
        fraction = np.concatenate([np.zeros(count), fraction[inner]])
        order = np.lexsort((fraction, piece))
        order = order[opens_run(piece[order]) | opens_run(np.round(fraction[order], 9))]
        piece, fraction = piece[order], fraction[order]
        end = np.where(np.roll(opens_run(piece), -1), 1.0, np.roll(fraction, -1))
        return piece, np.stack([fraction, end])

    def _cuts_of_joins(self, pair: Array) -> Array:
        """(2, pairs) fractions: where the ray is in line with the nearest place of the edge, and
        where it is square to the edge. An edge that ends in the corner blocks from there on.
        """
        pieces, edges, piece, edge = (
            self.pieces,
            self.pieces.edges,
            self.piece[pair],
            self.edge[pair],
        )
        own_edge, (first, last) = pieces.edge[piece], pieces.swing[:, piece]
        corner = edges.end[own_edge]
        nearest = edges.walk(edge, edges.nearest_to(edge, corner)[1])
        latitude, longitude = corner.T
        way = geodesic.inverse(
            edges.ellipsoid, latitude, longitude, nearest.latitude, nearest.longitude
        )
        swing = np.stack([way.azimuth1, nearest.azimuth + 90]) - edges.line.azimuth2[own_edge] - 90
        return 0.5 + angles.signed(swing - (first + last) / 2, 180) / (last - first)

    def _cuts_of_sides(self, pair: Array) -> Array:
        """The fractions at which the foot comes nearest to the edge; 0 where it blocks an end."""
        pieces, edges, piece, edge = (
            self.pieces,
            self.pieces.edges,
            self.piece[pair],
            self.edge[pair],
        )
        tips = [self._tips(piece, np.full(len(piece), end)) for end in (0.0, 1.0)]
        at_ends = [self._clearance(tip, pair)[1] for tip in tips]
        pairs, fraction = np.flatnonzero(np.minimum(*at_ends) >= 0), np.zeros(len(piece))
        foot = edges.contact(pieces.edge[piece[pairs]], edges, edge[pairs]).along_first
        first, last = pieces.along[:, piece[pairs]]
        fraction[pairs] = (foot - first) / np.maximum(last - first, 1e-100)
        return fraction

    def first_clear(self, piece: Array, start: Array, goal: Array) -> Array:
        """The first fraction from `start` towards `goal` that is not too near; NaN if none is.

        What one edge blocks is convex, so each round steps out of the deepest edge's reach.
        The arrays and the result are (searches,).
        """
        pieces, fraction, open_searches = self.pieces, start.copy(), np.arange(len(piece))

        def clearance(search: Array, edge: Array, trial: Array) -> Array:
            distance, _ = pieces.edges.nearest_to(edge, pieces.at(piece[search], trial))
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

    def _nearest_edges(self, piece: Array, fraction: Array) -> tuple[Array, Array]:
        """(query, edge): the edges that may be too near each of these points of pieces.

        Chords tell which are not; and of those that surely are, the nearest will do.
        """
        found = [(piece[:0], piece[:0])]
        for some in chunks(np.bincount(self.piece)[piece], _PAIRS_AT_ONCE):
            query, pair = matches(piece[some], self.piece)
            least, most = self._clearance(self._tips(piece[some], fraction[some])[query], pair)
            is_kept = (least < 0) & ~any_by(query, most < 0, len(piece))[query]
            sure = np.flatnonzero(most < 0)
            is_kept[sure[smallest_of_each(query[sure], most[sure])]] = True
            found.append((query[is_kept] + some.start, self.edge[pair[is_kept]]))
        query, edge = map(np.concatenate, zip(*found))
        return query, edge

    def _tips(self, piece: Array, fraction: Array) -> Array:
        return self.pieces.edges.ellipsoid.to_cartesian(*self.pieces.at(piece, fraction).T)

    def _clearance(self, point: Array, pair: Array) -> tuple[Array, Array]:
        """The least and the most metres by which (n, 3) points are clear of the pairs' edges."""
        start, chord, rise = (column[pair] for column in self._chords)
        ellipsoid, width = self.pieces.edges.ellipsoid, np.abs(self.pieces.offset[self.piece[pair]])
        # A chord is shorter than its arc by less than this.
        shortfall = width * greatest_rise(ellipsoid, width) / ellipsoid.semiminor_axis + 1e-8
        clearance = from_chord(point - start, chord) - width
        return clearance - rise, clearance + rise + shortfall + 3 * TOLERANCE

    @cached_property
    def _chords(self) -> tuple[Array, Array, Array]:
        """Of each pair's edge: its start and chord, Earth-centred, and its rise above the chord."""
        edges, edge = self.pieces.edges, self.edge
        start, end = (edges.ellipsoid.to_cartesian(*at[edge].T) for at in (edges.start, edges.end))
        return start, end - start, bend_per_metre(edges, edge) * edges.length[edge] ** 2 / 8
