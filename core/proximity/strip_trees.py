"""A spatial index over the edges of lines: a ball tree whose nodes are cut down to strips.

Balls alone cannot tell apart long lines that run side by side, as those of a survey by ship or by
air do. So each node also lies between two parallel planes, which follow one of its edges.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..support.arrays import Array, rank_in_run, spans
from .alignments import Alignments
from .ball_trees import Balls, Forest, longest_arc
from .closest import TOUCHING
from .vectors import dot, norm

# Edges that follow each other lie together anyway. Sorting each into the tree would cost more than
# the whole search.
_EDGES_IN_A_SECTION = 16


@dataclass(frozen=True)
class Strips:
    """Each holds the points x of a ball for which x · `normal` lies from `low` to `high`."""

    balls: Balls
    normal: Array  # (strips, 3): a unit vector
    low: Array  # (strips,): metres
    high: Array

    @cached_property
    def is_narrow(self) -> Array:
        """Mask of those whose planes cut off enough of their ball to be worth asking."""
        return self.high - self.low < self.balls.radius

    def extent(self, strip: Array, direction: Array) -> tuple[Array, Array]:
        """Bounds of x · direction within each strip, for (n, 3) unit vectors."""
        normal = self.normal.take(strip, axis=0)
        share = dot(direction, normal)
        rest = direction - normal * share[:, np.newaxis]
        low, high = self.low[strip], self.high[strip]
        middle = share * (low + high) / 2 + dot(self.balls.point.take(strip, axis=0), rest)
        reach = np.abs(share) * (high - low) / 2 + self.balls.radius[strip] * norm(rest)
        return middle - reach, middle + reach

    def may_meet(self, strip: Array, others: Strips, other: Array) -> Array:
        """(pairs,) mask, false only where `strip` and `other` of `others` surely lie apart."""
        radii = self.balls.radius[strip] + others.balls.radius[other]
        near = self.balls.chord(strip, others.balls, other) <= radii
        pair = np.flatnonzero(near & others.is_narrow[other])
        strip, other = strip[pair], other[pair]
        low, high = self.extent(strip, others.normal.take(other, axis=0))
        near[pair] = (low <= others.high[other]) & (high >= others.low[other])
        return near

    def outside(self, strip: Array, points: Array) -> Array:
        """How far the Earth-centred (n, 3) points lie beyond the planes; negative between them."""
        height = dot(points, self.normal.take(strip, axis=0))
        return np.maximum(height - self.high[strip], self.low[strip] - height)


class StripTree:
    """Its items are sections: a few edges that follow each other. There is at least one edge."""

    def __init__(self, lines: Alignments) -> None:
        self.lines = lines
        # These are (sections,).
        self.first_edge = np.flatnonzero(rank_in_run(lines.chain) % _EDGES_IN_A_SECTION == 0)
        self._size = np.diff(self.first_edge, append=len(lines.chain))
        self.sections = self._enclosed_sections()

    def edges_of(self, section: Array) -> tuple[Array, Array]:
        """All their edges, as (position in `section`, edge)."""
        return spans(self.first_edge[section], self._size[section])

    @cached_property
    def forest(self) -> Forest:
        """One tree, whose root is node 0."""
        return Forest.grow(self.sections.balls, np.array([len(self._size)]))

    @cached_property
    def nodes(self) -> Strips:
        """One for each node of the forest. A node takes the normal of its first child."""
        forest, sections = self.forest, self.sections
        item = forest.order[forest.first]
        nodes = Strips(forest.balls, sections.normal[item], sections.low[item], sections.high[item])
        levels, node = [], np.zeros(1, dtype=np.intp)
        while len(node := node[forest.child[node] >= 0]):
            levels.append(node)
            node = forest.children(node)
        for node in reversed(levels):
            child = forest.child[node]
            low, high = nodes.extent(child + 1, nodes.normal[node])
            nodes.low[node] = np.minimum(nodes.low[child], low)
            nodes.high[node] = np.maximum(nodes.high[child], high)
        return nodes

    def _enclosed_sections(self) -> Strips:
        lines, first, ellipsoid = self.lines, self.first_edge, self.lines.ellipsoid
        ends, normal = (lines.start, lines.end), lines.normal[first]

        middle = np.add.reduceat(lines.start + lines.end, first)
        centre = np.stack(ellipsoid.from_cartesian(middle), axis=-1)
        point = ellipsoid.to_cartesian(*centre.T)
        point_of_edge = np.repeat(point, self._size, axis=0)
        # A ball holds the geodesic between any two of its points.
        chord = np.maximum(*(norm(end - point_of_edge) for end in ends))
        radius = longest_arc(ellipsoid, np.maximum.reduceat(chord, first)) + TOUCHING

        normal_of_edge = np.repeat(normal, self._size, axis=0)
        heights = [dot(end, normal_of_edge) for end in ends]
        # An edge rises above its chord within its own plane, but for what it strays from that.
        tilt = norm(normal_of_edge - lines.normal)
        slack = lines.sagitta * np.minimum(tilt, 1) + lines.stray
        low = np.minimum.reduceat(np.minimum(*heights) - slack, first)
        high = np.maximum.reduceat(np.maximum(*heights) + slack, first)
        return Strips(Balls(ellipsoid, centre, point, radius), normal, low, high)
