"""The parallels of a line's edges and the round joins between them, before they are trimmed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..earth.short_lines import walk
from ..geometry.shapes import Shapes
from ..proximity.edges import Edges
from ..proximity.parallel_edges import MixedEdges
from ..support import angles
from ..support.arrays import Array, opens_run, spans
from .sweeps import mitre

_MITRE_ERROR = 1e-8  # metres


@dataclass(frozen=True)
class Pieces:
    """Pieces of a parallel: sides, where the foot moves along an edge, and joins, where the ray
    swings round the edge's end.
    """

    edges: Edges
    edge: Array  # (pieces,): the one on which the foot lies
    along: Array  # (2, pieces): the foot at the start and end, metres along the edge
    swing: Array  # (2, pieces): the ray's turn from the right angle, degrees
    offset: Array  # (pieces,): metres to the right
    harmless: Array  # (2, pieces): the edges before and after, if they cannot trim it; else −1

    @classmethod
    def concatenate(cls, groups: Sequence[Pieces]) -> Pieces:
        columns = zip(*(group._columns for group in groups))
        return cls(groups[0].edges, *(np.concatenate(column, axis=-1) for column in columns))

    @property
    def _columns(self) -> tuple[Array, ...]:
        return self.edge, self.along, self.swing, self.offset, self.harmless

    def in_order(self) -> Pieces:
        """As they follow each other along the lines; parts that touch become one piece again."""
        pieces = self.take(np.lexsort((np.abs(self.swing[0]), self.along[0], self.edge)))
        opens = opens_run(pieces.edge) | opens_run(pieces.is_join)
        for ends in (pieces.along, pieces.swing):
            opens[1:] |= ends[0, 1:] != ends[1, :-1]
        whole, last = pieces.take(np.flatnonzero(opens)), np.roll(opens, -1)
        whole.along[1], whole.swing[1] = pieces.along[1, last], pieces.swing[1, last]
        return whole

    @property
    def is_join(self) -> Array:
        return self.swing[1] != 0

    @property
    def length(self) -> Array:
        """Never less than the true length."""
        arc = np.radians(np.abs(self.swing[1] - self.swing[0])) * np.abs(self.offset)
        return self.along[1] - self.along[0] + arc

    def at(self, piece: Array, fraction: Array) -> Array:
        """(n, 2) latitudes and longitudes."""
        return self.ray(piece, fraction)[1].T

    def ray(self, piece: Array, fraction: Array) -> tuple[Array, Array]:
        """Its foot on the line and its tip on the parallel, each (2, n): latitude, longitude."""
        along, swing = (
            _between(ends.take(piece, axis=1), fraction) for ends in (self.along, self.swing)
        )
        latitude, longitude, azimuth = foot = _feet(self.edges, self.edge.take(piece), along)
        ray = latitude, longitude, azimuth + 90 + swing, self.offset.take(piece)
        return foot[:2], walk(self.edges.ellipsoid, *ray)[:2]

    def take(self, piece: Array) -> Pieces:
        return Pieces(self.edges, *(column.take(piece, axis=-1) for column in self._columns))

    def parts(self, piece: Array, fractions: Array) -> Pieces:
        """From and to the (2, n) fractions of these pieces."""
        own = self.take(piece)
        return replace(
            own, along=_between(own.along, fractions), swing=_between(own.swing, fractions)
        )

    def in_steps(self, degrees: float) -> Pieces:
        """With each join in equal parts that swing no more than this."""
        steps = np.ceil(np.abs(self.swing[1] - self.swing[0]) / degrees)
        steps = np.maximum(steps, 1).astype(np.intp)
        piece, step = spans(0, steps)
        return self.parts(piece, np.stack([step, step + 1]) / steps[piece])


def _between(ends: Array, fraction: Array) -> Array:
    return np.where(fraction == 1, ends[1], ends[0] + fraction * (ends[1] - ends[0]))


def _feet(edges: Edges, edge: Array, along: Array) -> Array:
    """(3, n) latitudes, longitudes and azimuths; at the ends of an edge, its very vertices."""
    foot = np.stack([*edges.end.take(edge, axis=0).T, edges.line.azimuth2.take(edge)])
    early = np.flatnonzero(along < edges.length.take(edge))
    edge, along = edge[early], along[early]
    start = np.stack([*edges.start.take(edge, axis=0).T, edges.line.azimuth1.take(edge)])
    inner = np.flatnonzero(along > 0)
    if isinstance(edges, MixedEdges):
        found = edges.walk(edge[inner], along[inner])
        start[:, inner] = found.latitude, found.longitude, found.azimuth
    else:
        latitude, longitude, azimuth = start.take(inner, axis=1)
        start[:, inner] = walk(edges.ellipsoid, latitude, longitude, azimuth, along[inner])
    foot[:, early] = start
    return foot


def offset_pieces(edges: Edges, lines: Shapes, offsets_by_shape: Array) -> Pieces:
    """Each edge's parallel, followed by a round join if its end is an outer corner.

    `edges` are those of `lines`. Plain inner corners are cut off here, which leaves little to trim.
    """
    kept_edges = np.flatnonzero(edges.length > 1e-6)
    offset = offsets_by_shape[edges.owner[kept_edges]]
    opens = opens_run(lines.path_of_vertex[edges.vertex[kept_edges]])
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
    back, error = mitre(edges.ellipsoid, edges.end[kept_edges, 0], turn, np.abs(offset))
    mitred = joined & (turn * offset > 0) & (error < _MITRE_ERROR)
    mitred &= back < np.minimum(length, length[following])
    first, last = (back * mitred)[preceding], length - back * mitred
    sides, joins = np.flatnonzero(first < last), np.flatnonzero(outer)

    # Sides and whole joins, in the order of the line. Each is clear of the edges that it touches.
    order = np.argsort(np.concatenate([sides, joins]), kind="stable")
    own, is_join = np.concatenate([sides, joins])[order], order >= len(sides)
    along = np.where(is_join, length[own], np.stack([first, last])[:, own])
    swing = np.stack([np.zeros(len(own)), turn[own] * is_join])
    settled = mitred | outer
    before = np.where(settled[preceding], kept_edges[preceding], -1)[own]
    harmless = np.stack([np.where(is_join, -1, before), np.where(settled, next_edge, -1)[own]])
    return Pieces(edges, kept_edges[own], along, swing, offset[own], harmless)
