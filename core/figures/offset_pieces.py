"""The parallels of a line's edges and the round joins between them, before they are trimmed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..earth.short_lines import walk
from ..geometry.chords import between_chords, greatest_rise
from ..proximity.closest import IndexedShapes
from ..support import angles
from ..support.arrays import Array, offsets, opens_run, spans
from .sweeps import mitre

_DEGREES_IN_A_ROUND_STEP = 5.0
_MITRE_ERROR = 1e-8  # metres


@dataclass(frozen=True)
class Pieces:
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
        edges, edge = self.index.edges, self.edge[piece]
        foot = np.where(
            along > 0,
            [*edges.end[edge].T, edges.line.azimuth2[edge]],
            [*edges.start[edge].T, edges.line.azimuth1[edge]],
        )
        inner = np.flatnonzero((along > 0) & (along < edges.length[edge]))
        found = edges.walk(edge[inner], along[inner])
        foot[:, inner] = found.latitude, found.longitude, found.azimuth
        ray = foot[0], foot[1], foot[2] + 90 + swing, self.offset[piece]
        return walk(edges.ellipsoid, *ray)[:2].T

    def trimming_edges(self, harmless: Array) -> Iterator[tuple[Array, Array]]:
        """Portions of (piece, edge): the edges of its line that may come within a piece's offset.

        Its own edge never does, nor do those in `harmless`, which is (2, pieces).
        """
        edges, forest, ellipsoid = self.index.edges, self.index.forest, self.index.ellipsoid
        every, width = np.arange(len(self.edge)), np.abs(self.offset)
        start, end = (
            ellipsoid.to_cartesian(*self.at(every, np.full(len(every), t)).T) for t in (0.0, 1.0)
        )
        swung = np.radians(self.swing[1] - self.swing[0])
        bulge = 2 * greatest_rise(ellipsoid, self.along[1] - self.along[0])
        reach = width + bulge + width * swung**2 / 8 + 1e-4  # from the piece's chord
        middle, radius = (start + end) / 2, np.linalg.norm(end - start, axis=1) / 2 + reach
        corners = [ellipsoid.to_cartesian(*ends.T) for ends in (edges.start, edges.end)]

        def wanted(piece: Array, node: Array) -> Array:
            apart = middle.take(piece, axis=0) - forest.balls.point.take(node, axis=0)
            limit = radius[piece] + forest.balls.radius[node]
            return np.einsum("ij,ij->i", apart, apart) <= limit * limit

        for piece, edge in forest.search(edges.owner[self.edge], wanted):
            foreign = (edge != self.edge[piece]) & (edge != harmless[:, piece]).all(axis=0)
            piece, edge = piece[foreign], edge[foreign]
            apart = between_chords(start[piece], end[piece], corners[0][edge], corners[1][edge])
            near = apart < reach[piece] + greatest_rise(ellipsoid, edges.length[edge])
            yield piece[near], edge[near]

    def parts(self, piece: Array, fractions: Array) -> Pieces:
        """From and to the (2, n) fractions of these pieces."""
        along, swing = (_between(ends[:, piece], fractions) for ends in (self.along, self.swing))
        return Pieces(self.index, self.edge[piece], along, swing, self.offset[piece])


def _between(ends: Array, fraction: Array) -> Array:
    return np.where(fraction == 1, ends[1], ends[0] + fraction * (ends[1] - ends[0]))


def offset_pieces(index: IndexedShapes, offsets_by_shape: Array) -> tuple[Pieces, Array, Array]:
    """Each edge's parallel, followed by the steps of a round join if its end is an outer corner.

    With them come the pairs of a piece and an edge that may be too near it, in the pieces' order.
    Plain inner corners are cut off here, which leaves few of those.
    """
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
    following = np.searchsorted(kept_edges, next_edge)  # among the kept edges, like `preceding`
    preceding, length = np.argsort(following, kind="stable"), edges.length[kept_edges]
    back, error = mitre(index.ellipsoid, edges.end[kept_edges, 0], turn, np.abs(offset))
    mitred = joined & (turn * offset > 0) & (error < _MITRE_ERROR)
    mitred &= back < np.minimum(length, length[following])
    first, last = (back * mitred)[preceding], length - back * mitred
    sides, joins = np.flatnonzero(first < last), np.flatnonzero(outer)

    # Sides and whole joins, in the order of the line. Each is clear of the edges that it touches.
    order = np.argsort(np.concatenate([sides, joins]), kind="stable")
    own, is_join = np.concatenate([sides, joins])[order], order >= len(sides)
    along = np.where(is_join, length[own], np.stack([first, last])[:, own])
    swing = np.stack([np.zeros(len(own)), turn[own] * is_join])
    whole = Pieces(index, kept_edges[own], along, swing, offset[own])
    settled = mitred | outer
    before = np.where(settled[preceding], kept_edges[preceding], -1)[own]
    harmless = np.stack([np.where(is_join, -1, before), np.where(settled, next_edge, -1)[own]])
    trimmed, edge = map(np.concatenate, zip((own[:0], own[:0]), *whole.trimming_edges(harmless)))

    steps = np.maximum(np.ceil(np.abs(swing[1]) / _DEGREES_IN_A_ROUND_STEP), 1).astype(np.intp)
    whole_of_piece, step = spans(0, steps)
    pieces = whole.parts(whole_of_piece, np.stack([step, step + 1]) / steps[whole_of_piece])
    pair, piece = spans(offsets(steps)[trimmed], steps[trimmed])
    order = np.argsort(piece, kind="stable")
    return pieces, piece[order], edge[pair[order]]
