"""A tree over the edges of lines, whose nodes are capsules round the chords of runs of edges.

From far off, a ball round a run reaches much nearer than the run does. A capsule is as thin as the
run is straight, so it tells which few edges of a dense line touch a wide circle.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.chords import greatest_rise
from ..geometry.shapes import Shapes
from ..proximity.ball_trees import Balls, Forest
from ..proximity.edges import Edges
from ..proximity.parallel_edges import MixedEdges
from ..support.arrays import Array, offsets, rank_in_run, spans
from ..support.interruption import checkpoint


def dot(first: Array, second: Array) -> Array:
    """Of (3, n) vectors."""
    return np.einsum("ij,ij->j", first, second)


def bend_per_metre(edges: Edges, edge: Array) -> Array:
    """No less than the curvature of these edges in space, in radians a metre."""
    bend = 8 * greatest_rise(edges.ellipsoid, np.ones(len(edge)))
    if isinstance(edges, MixedEdges):
        bend += np.radians(np.abs(edges.sweep[edge])) / np.maximum(edges.length[edge], 1e-9)
    return bend


@dataclass(frozen=True)
class Capsules:
    """One level of the tree. Each node's edges lie within `radius` of its chord."""

    start: Array  # (3, nodes): a vertex of the line, Earth-centred
    chord: Array  # (3, nodes): from there to another
    length: Array  # (nodes,): of the chord
    radius: Array  # (nodes,)
    first_leaf: Array  # (nodes + 1,): where each begins among the leaves

    def squared_distance(self, node: Array, point: Array) -> Array:
        """From the chords; `point` is (3, n), counted from their starts."""
        chord, length = self.chord.take(node, axis=1), self.length.take(node)
        across = point - chord * np.clip(dot(point, chord) / (length * length + 1e-200), 0, 1)
        return dot(across, across)


@dataclass(frozen=True)
class EdgeTree:
    """Node i of the top level is shape i, and node i of the lowest is `edge_of_leaf[i]`."""

    levels: list[Capsules]  # from the top
    first_child: list[Array]  # for each level but the lowest, (nodes + 1,) nodes of the next
    edge_of_leaf: Array
    leaf_of_edge: Array

    @classmethod
    def grow(cls, edges: Edges, lines: Shapes) -> EdgeTree:
        """`edges` are those of `lines`, of which none is empty."""
        edge_of_leaf, ellipsoid = _near_paths_together(edges, lines), edges.ellipsoid
        points = np.ascontiguousarray(ellipsoid.to_cartesian(lines.latitude, lines.longitude).T)
        vertex = edges.vertex[edge_of_leaf]
        start, end = points.take(vertex, axis=1), points.take(vertex + lines.begins_edge[vertex], 1)
        rise = bend_per_metre(edges, edge_of_leaf) * edges.length[edge_of_leaf] ** 2 / 8
        rank, levels = rank_in_run(edges.owner), []
        for height in range(int(rank.max(initial=0)).bit_length(), -1, -1):
            checkpoint()
            opens = rank % (1 << height) == 0
            first_leaf = np.append(np.flatnonzero(opens), len(rank))
            first = start.take(first_leaf[:-1], axis=1)
            chord = end.take(first_leaf[1:] - 1, axis=1) - first
            level = Capsules(first, chord, np.sqrt(dot(chord, chord)), rise, first_leaf)
            if height:
                node = np.cumsum(opens) - 1
                origin = first.take(node, axis=1)
                off = np.maximum(
                    *(level.squared_distance(node, at - origin) for at in (start, end))
                )
                radius = np.maximum.reduceat(np.sqrt(off) + rise, first_leaf[:-1])
                level = Capsules(first, chord, level.length, radius, first_leaf)
            levels.append(level)
        first_child = [
            np.searchsorted(lower.first_leaf, upper.first_leaf)
            for upper, lower in zip(levels, levels[1:])
        ]
        return cls(levels, first_child, edge_of_leaf, np.argsort(edge_of_leaf, kind="stable"))

    def children(self, depth: int, node: Array) -> tuple[Array, Array]:
        """(index into `node`, child) for the one or two children of nodes of this level."""
        first = self.first_child[depth].take(node)
        return spans(first, self.first_child[depth].take(node + 1) - first)


def _near_paths_together(edges: Edges, lines: Shapes) -> Array:
    """The edges shape by shape and path by path, whatever order the islands of a coast came in."""
    first_edge = offsets(np.maximum(lines.sizes - 1, 1))
    paths = Balls.about(edges.ellipsoid, edges.start[first_edge[:-1]], np.zeros(len(lines.role)))
    order = Forest.grow(paths, np.diff(lines.first_path)).order
    return spans(first_edge[order], np.diff(first_edge)[order])[1]
