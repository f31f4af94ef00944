"""Finds the few edges that may trim each piece of a parallel, and narrows the piece on the way.

A wide parallel of a dense line has thousands of edges within reach of each piece, yet most pieces
vanish. So the tree of edges is descended from coarse to fine. At each level a piece loses what is
surely too near a vertex of the nodes that it has left, and then the nodes that no longer reach it.

All is reckoned in chords. With F the foot of a ray and P its tip, a place V of the line is too near
if its power |PV|² − |PF|² is negative. Along a piece, the power is nearly linear.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..geometry.chords import between_chords
from ..support.arrays import Array, matches, offsets, opens_run, spans
from ..support.interruption import checkpoint
from .edge_tree import Capsules, EdgeTree, bend_per_metre, dot
from .offset_pieces import Pieces

_DEGREES_IN_A_PIECE = 45.0  # A wider join is too far from its chord.
_PIECES_AT_ONCE, _PAIRS_AT_ONCE = 8192, 50_000
_SURELY = 1e-6  # metres: well beyond rounding, and the tolerance of the trimming
_FEW = 3  # nodes: a piece that has no more gains little by being narrowed
_CROWD = 16  # nodes: a long piece that has more is halved, since each half will have fewer
_WORTH_NEW_RAYS = 0.7  # of a piece: if more is left, it stays as it is


class Suspects(NamedTuple):
    """Pieces, and the pairs of a piece and an edge that may be too near it."""

    pieces: Pieces
    piece: Array  # (pairs,), ascending
    edge: Array  # (pairs,)

    @classmethod
    def concatenate(cls, groups: Sequence[Suspects]) -> Suspects:
        first_pieces = offsets(np.array([len(group.pieces.edge) for group in groups]))
        return cls(
            Pieces.concatenate([group.pieces for group in groups]),
            np.concatenate([group.piece + first for group, first in zip(groups, first_pieces)]),
            np.concatenate([group.edge for group in groups]),
        )


def narrowed(pieces: Pieces, tree: EdgeTree) -> Iterator[Suspects]:
    """Portions of parts of the pieces, in no order. All of the true parallel is among them."""
    gathered: list[Suspects] = []
    for suspects in _searched(pieces.in_steps(_DEGREES_IN_A_PIECE), tree):
        if sum(len(some.piece) for some in gathered) > _PAIRS_AT_ONCE:
            yield Suspects.concatenate(gathered)
            gathered = []
        gathered.append(suspects)
    yield Suspects.concatenate(gathered)


def _searched(pieces: Pieces, tree: EdgeTree) -> Iterator[Suspects]:
    for first in range(0, len(pieces.edge), _PIECES_AT_ONCE):
        some = pieces.take(np.arange(first, min(first + _PIECES_AT_ONCE, len(pieces.edge))))
        roots = some.edges.owner[some.edge]
        stack = [_Search(tree, 0, _Rays.of(some), np.arange(len(roots)), roots)]
        while stack:
            checkpoint()
            search = stack.pop()
            if len(search.piece) > _PAIRS_AT_ONCE and search.rays.count > 1:
                stack += map(search.of_pieces, np.array_split(np.arange(search.rays.count), 2))
            elif search.depth + 1 < len(tree.levels):
                stack.append(search.one_level_down())
            else:
                yield search.suspects()


@dataclass(frozen=True)
class _Rays:
    """The first and the last ray of pieces, Earth-centred."""

    pieces: Pieces
    foot: Array  # (2, 3, pieces)
    tip: Array  # (2, 3, pieces)

    @classmethod
    def of(cls, pieces: Pieces) -> _Rays:
        count = len(pieces.edge)
        foot, tip = np.empty((2, 2, 3, count))
        rays = cls(pieces, foot, tip)
        for end in (0, 1):
            rays._find(end, np.arange(count))
        return rays

    def parts(self, piece: Array, fractions: Array) -> _Rays:
        foot, tip = self.foot.take(piece, axis=2), self.tip.take(piece, axis=2)
        rays = _Rays(self.pieces.parts(piece, fractions), foot, tip)
        for end in (0, 1):
            rays._find(end, np.flatnonzero(fractions[end] != end))
        return rays

    def _find(self, end: int, piece: Array) -> None:
        found = self.pieces.ray(piece, np.full(len(piece), float(end)))
        for ends, place in zip((self.foot, self.tip), found):
            ends[end][:, piece] = self.pieces.edges.ellipsoid.to_cartesian(*place).T

    @property
    def count(self) -> int:
        return len(self.pieces.edge)

    @cached_property
    def squared(self) -> Array:
        """(2, pieces): |PF|²."""
        return np.stack([dot(ray, ray) for ray in self.tip - self.foot])

    @cached_property
    def travel(self) -> Array:
        """(pieces,): metres by which the foot moves."""
        return self.pieces.along[1] - self.pieces.along[0]

    @cached_property
    def span(self) -> Array:
        """(pieces,): metres from the first tip to the last."""
        return np.sqrt(dot(self.tip[1] - self.tip[0], self.tip[1] - self.tip[0]))

    @cached_property
    def dip(self) -> Array:
        """(pieces,): m² by which a power may fall below the straight line, as the foot moves."""
        return 1.1 * self.span * self.travel / 4

    @cached_property
    def sagitta(self) -> Array:
        """(pieces,): the tip stays within this many metres of its chord."""
        pieces = self.pieces
        turn = np.radians(np.abs(pieces.swing[1] - pieces.swing[0]))
        turn += self.travel * bend_per_metre(pieces.edges, pieces.edge)
        return 1.1 * (self.travel + np.abs(pieces.offset) * turn) * turn / 8

    @cached_property
    def doubt(self) -> Array:
        """(pieces,): m² by which a power may leave that line either way, for each metre of FV.

        The tip strays from its chord by the sagitta. And the chords of equal geodesics differ with
        their azimuth, as the ellipsoid's curvature does.
        """
        ellipsoid, width = self.pieces.edges.ellipsoid, np.abs(self.pieces.offset)
        arc = width * ellipsoid.semimajor_axis / ellipsoid.semiminor_axis**2
        return 2 * (self.sagitta + ellipsoid.second_eccentricity_squared * width * arc * arc / 3)

    @cached_property
    def reach(self) -> Array:
        """(pieces,): no place that is too near lies farther from the first foot."""
        return 2 * np.abs(self.pieces.offset) + self.travel


@dataclass(frozen=True)
class _Search:
    """Pairs of a piece and a node of one level. Each piece has that of its own edge."""

    tree: EdgeTree
    depth: int
    rays: _Rays
    piece: Array  # (pairs,), ascending
    node: Array  # (pairs,)

    def of_pieces(self, piece: Array, fractions: Array | None = None) -> _Search:
        """For these pieces, which may repeat, or the parts between their (2, n) fractions."""
        if fractions is None:
            fractions = np.outer([0.0, 1.0], np.ones(len(piece)))
        part, pair = matches(piece, self.piece)
        rays = self.rays.parts(piece, fractions)
        return _Search(self.tree, self.depth, rays, part, self.node[pair])

    def suspects(self) -> Suspects:
        rays, pieces, edge = self.rays, self.rays.pieces, self.tree.edge_of_leaf[self.node]
        foreign = edge != pieces.edge[self.piece]
        piece, leaf, leaves = self.piece[foreign], self.node[foreign], self.tree.levels[-1]
        # The powers say little of a side that is longer than its offset, but its chord does.
        start, chord = leaves.start[:, leaf].T, leaves.chord[:, leaf].T
        first, last = (tip[:, piece].T for tip in rays.tip)
        apart = between_chords(first, last, start, start + chord)
        near = (
            apart
            < np.abs(pieces.offset[piece]) + rays.sagitta[piece] + leaves.radius[leaf] + _SURELY
        )
        return Suspects(pieces, piece[near], edge[foreign][near])

    def one_level_down(self) -> _Search:
        pair, node = self.tree.children(self.depth, self.node)
        piece, level = self.piece[pair], self.tree.levels[self.depth + 1]
        leaf = self.tree.leaf_of_edge[self.rays.pieces.edge][piece]
        is_kept = (level.first_leaf[node] <= leaf) & (leaf < level.first_leaf[node + 1])
        pair = np.flatnonzero(~is_kept & ~self._is_harmless(piece, node))
        is_kept[pair], power = _powers(self.rays, piece[pair], level, node[pair])
        search = _Search(self.tree, self.depth + 1, self.rays, piece[is_kept], node[is_kept])
        return search._narrowed(_not_blocked(self.rays.count, piece[pair], power))

    def _is_harmless(self, piece: Array, child: Array) -> Array:
        if self.depth + 2 < len(self.tree.levels):
            return np.zeros(len(piece), dtype=bool)
        edge, (before, after) = self.tree.edge_of_leaf[child], self.rays.pieces.harmless
        return (edge == before[piece]) | (edge == after[piece])

    def _narrowed(self, fractions: Array) -> _Search:
        """To these (2, pieces) fractions, where that is worth the work."""
        rays, level = self.rays, self.tree.levels[self.depth]
        share, nodes = fractions[1] - fractions[0], np.bincount(self.piece)
        is_narrowed = (share <= 0) | ((share < _WORTH_NEW_RAYS) & (nodes > _FEW))
        if nodes.max(initial=0) <= _CROWD and 10 * is_narrowed.sum() <= rays.count:
            return self
        size = np.bincount(self.piece, level.length[self.node] + level.radius[self.node]) / nodes
        is_halved = (nodes > _CROWD) & (rays.span * share > 4 * size + _SURELY)
        steps = (share > 0).astype(np.intp) + is_halved
        piece, step = spans(0, steps)
        first, last = np.where(is_narrowed, fractions, [[0.0], [1.0]])[:, piece]
        weight = np.stack([step, step + 1]) / steps[piece]
        return self.of_pieces(piece, first * (1 - weight) + last * weight)


def _powers(rays: _Rays, piece: Array, level: Capsules, node: Array) -> tuple[Array, Array]:
    """For pairs: whether the node may come too near the piece, and a bound on its first vertex.

    That is (2, pairs). The vertex is too near wherever the line between both values is negative.
    """
    start, radius = level.start.take(node, axis=1), level.radius.take(node)
    from_foot = start - rays.foot[0].take(piece, axis=1)
    apart = np.sqrt(dot(from_foot, from_foot))
    doubt, travel, reach = rays.doubt.take(piece), rays.travel.take(piece), rays.reach.take(piece)
    farthest = np.minimum(apart + level.length.take(node) + radius, reach) + travel
    allowance = rays.dip.take(piece) + doubt * farthest
    margin = doubt * (apart + travel) + _SURELY * reach
    is_near, power = np.zeros(len(piece), dtype=bool), np.empty((2, len(piece)))
    for end in (0, 1):
        tip, squared = rays.tip[end].take(piece, axis=1) - start, rays.squared[end].take(piece)
        limit = np.sqrt(squared + allowance) + radius
        is_near |= level.squared_distance(node, tip) < limit * limit
        power[end] = dot(tip, tip) - squared + margin
    return is_near, power


def _not_blocked(count: int, piece: Array, power: Array) -> Array:
    """(2, count) fractions between which each piece may be left; reversed if nothing is."""
    fractions = np.outer([0.0, 1.0], np.ones(count))
    for end in (0, 1):
        pair = np.flatnonzero(power[end] < 0)
        if len(pair):
            here, there = power[end, pair], np.maximum(power[1 - end, pair], 0)
            first = np.flatnonzero(opens_run(piece[pair]))
            lost = np.maximum.reduceat(here / (here - there), first)
            fractions[end, piece[pair[first]]] = np.abs(end - lost)
    return fractions
