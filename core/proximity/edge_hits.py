"""Where the edges of two sets of lines cross, touch or overlap."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..earth import geodesic
from ..support import angles
from ..support.arrays import Array
from ..support.roots import false_position
from .alignments import Alignments
from .closest import TOUCHING
from .edges import Edges
from .strip_trees import StripTree
from .vectors import dot, norm

# Metres. Hits as near as this along both lines are one. Lines that cut at 10° stay within TOUCHING
# of each other for about that long.
SAME_PLACE = 1e-5
_ROOT_TOLERANCE = 1e-8  # metres off the other edge: a few times the rounding of a longitude
_TURNS_BACK = (
    -0.99
)  # the cosine between the chords of two edges, one of which may retrace the other
_SECTION_PAIRS_AT_ONCE = 1024  # so that their edges stay in the processor's cache


class Hits(NamedTuple):
    """Places that two edges share. Edges that overlap have one at each end of the overlap."""

    edge_a: Array  # (hits,), like the others
    along_a: Array  # metres; on a vertex, exactly 0 or the edge's length
    at_end_a: Array  # whether that is the edge's last vertex
    edge_b: Array
    along_b: Array
    at_end_b: Array
    overlap: Array  # 1 if the edges overlap from here on along a, −1 if up to here, else 0
    opposed: Array  # whether they overlap in opposite directions

    def take(self, which: Array) -> Hits:
        return Hits(*(column[which] for column in self))


def near_edges(a: StripTree, section: Array, b: StripTree) -> Iterator[tuple[Array, Array]]:
    """Portions of (edge in these sections of a, edge of b), among which are all that meet.

    If `b` is `a`, two shapes are paired once, and a shape's own edges in both orders.
    """

    def wanted(query: Array, node: Array) -> Array:
        return a.sections.may_meet(section[query], b.nodes, node)

    for query, item in b.forest.search(np.zeros(len(section), dtype=np.intp), wanted):
        pairs = np.stack([section[query], item])
        if b is a:
            pairs = pairs[:, pairs[0] <= pairs[1]]
        for start in range(0, pairs.shape[1], _SECTION_PAIRS_AT_ONCE):
            section_a, section_b = pairs[:, start : start + _SECTION_PAIRS_AT_ONCE]
            yield _near_in_sections(a, section_a, b, section_b)


def _near_in_sections(
    a: StripTree, section_a: Array, b: StripTree, section_b: Array
) -> tuple[Array, Array]:
    ours, theirs, balls = a.lines, b.lines, b.sections.balls
    pair, edge_a = a.edges_of(section_a)
    section = section_b[pair]
    near = ours.least_chord(edge_a, balls.point.take(section, axis=0)) <= balls.radius[section]
    pair, edge_b = b.edges_of(section[near])
    edge_a = edge_a[near][pair]
    if b is a:
        edge_a, edge_b = _without_neighbours(ours, edge_a[edge_a < edge_b], edge_b[edge_a < edge_b])
    near = _reaches_plane(theirs, edge_b, ours, edge_a)
    near[near] = _reaches_plane(ours, edge_a[near], theirs, edge_b[near])
    edge_a, edge_b = edge_a[near], edge_b[near]
    if b is a:
        own = ours.shape[edge_a] == ours.shape[edge_b]
        return np.append(edge_a, edge_b[own]), np.append(edge_b, edge_a[own])
    return edge_a, edge_b


def _without_neighbours(lines: Alignments, edge: Array, other: Array) -> tuple[Array, Array]:
    """Edges that follow each other share nothing but their vertex, unless the line turns back."""
    dropped = (lines.following[edge] == other) | (lines.following[other] == edge)
    first, second = edge[dropped], other[dropped]
    turn = dot(lines.end[first] - lines.start[first], lines.end[second] - lines.start[second])
    dropped[dropped] = turn > _TURNS_BACK * lines.chord[first] * lines.chord[second]
    return edge[~dropped], other[~dropped]


def _reaches_plane(lines: Alignments, edge: Array, others: Alignments, other: Array) -> Array:
    """Whether each edge may come to the plane in which the other edge lies."""
    normal = others.normal.take(other, axis=0)
    first, last = (dot(end.take(edge, axis=0), normal) for end in (lines.start, lines.end))
    # Between its ends it rises away from the Earth's centre, and so from the plane.
    slack = lines.stray[edge] + others.stray[other]
    return (np.minimum(first, last) <= slack) & (np.maximum(first, last) >= -slack)


def hits_of(a: Alignments, edge_a: Array, b: Alignments, edge_b: Array) -> Hits:
    """A vertex that lies on the other edge is a hit. Edges without such a vertex may cross."""
    ours, theirs = a.solved(edge_a), b.solved(edge_b)
    # (2, 2, pairs): whether a's start or end is b's start or end.
    shared = np.array(
        [
            [norm(end[edge_a] - other[edge_b]) <= TOUCHING for other in (b.start, b.end)]
            for end in (a.start, a.end)
        ]
    )
    right_a, foot_a, on_b = _ends_beside(ours, theirs, shared)
    right_b, foot_b, on_a = _ends_beside(theirs, ours, shared.swapaxes(0, 1))

    # (4, pairs): the two ends of a, then those of b.
    touches, zero = np.vstack([on_b, on_a]), np.zeros(len(edge_a))
    along_a = np.vstack([zero, ours.length, foot_b])
    along_b = np.vstack([foot_a, zero, theirs.length])
    touching = np.flatnonzero(touches.any(axis=0))
    first = np.where(touches, along_a, np.inf).argmin(axis=0)[touching], touching
    last = np.where(touches, along_a, -np.inf).argmax(axis=0)[touching], touching
    overlaps = along_a[last] - along_a[first] > SAME_PLACE
    opposed = overlaps & (along_b[last] < along_b[first])

    astride = (right_a[0] * right_a[1] < 0) & (right_b[0] * right_b[1] < 0) & ~touches.any(axis=0)
    crossing, crossing_a, crossing_b = _crossings(ours, theirs, np.flatnonzero(astride), right_a)

    pair = np.concatenate([touching, touching[overlaps], crossing])
    found_a = np.concatenate([along_a[first], along_a[last][overlaps], crossing_a])
    found_b = np.concatenate([along_b[first], along_b[last][overlaps], crossing_b])
    return Hits(
        edge_a[pair],
        found_a,
        found_a == ours.length[pair],
        edge_b[pair],
        found_b,
        found_b == theirs.length[pair],
        np.concatenate([1 * overlaps, np.full(overlaps.sum(), -1), np.zeros_like(crossing)]),
        np.concatenate([opposed, opposed[overlaps], np.zeros(len(crossing), dtype=bool)]),
    )


def _ends_beside(edges: Edges, others: Edges, shared: Array) -> tuple[Array, Array, Array]:
    """For both ends of each edge: metres right of the other, along it, and whether it lies on it.

    The results are (2, pairs).
    """
    every = np.arange(len(edges.length))
    right, along = np.stack([_beside(others, every, end) for end in (edges.start, edges.end)], 1)
    along = np.where(shared[:, 0], 0, np.where(shared[:, 1], others.length, along))
    is_inside = (np.abs(right) <= TOUCHING) & (along > 0) & (along < others.length)
    return right, along, is_inside | shared.any(axis=1)


def _beside(edges: Edges, edge: Array, points: Array) -> Array:
    """(2, n) metres right of and along each edge's geodesic: exact for a point that lies on it."""
    way = geodesic.inverse(edges.ellipsoid, *edges.start[edge].T, *points.T)
    turn = way.azimuth1 - edges.line.azimuth1[edge]
    return way.distance * np.array([angles.sin(turn), angles.cos(turn)])


def _crossings(ours: Edges, theirs: Edges, pair: Array, right: Array) -> tuple[Array, Array, Array]:
    """The pairs that cross, and the metres along both edges. `right` is that of `_ends_beside`."""

    def beside(bracket: Array, along: Array) -> Array:
        return _beside(theirs, pair[bracket], ours.point(pair[bracket], along))

    along = false_position(
        lambda bracket, along: beside(bracket, along)[0],
        (np.zeros(len(pair)), ours.length[pair]),
        (right[0, pair], right[1, pair]),
        _ROOT_TOLERANCE,
    )
    along_theirs = beside(np.arange(len(pair)), along)[1]
    # Edges that lie apart on one geodesic can seem astride each other by rounding.
    real = (along_theirs > 0) & (along_theirs < theirs.length[pair])
    return pair[real], along[real], along_theirs[real]
