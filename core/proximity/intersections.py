"""The points at which lines and rings meet, each edge being a geodesic."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..support import angles
from ..support.arrays import Array, any_by, opens_run, pair_keys
from .alignments import Alignments
from .edge_hits import SAME_PLACE, Hits, hits_of, near_edges
from .strip_trees import StripTree
from .vectors import azimuth_of

# Degrees. Rounding moves a crossing that is flatter than this by over 0.1 mm along the lines.
FLATTEST_CROSSING = 0.01
_PAIRS_AT_ONCE = 50_000  # of edges
_FIRST_SECTIONS, _GROWTH = 64, 8  # A portion starts small, since its yield is not known.


class Meeting(IntEnum):
    CROSSING = 0  # Each line passes to the other side of the other.
    TOUCH = 1  # One ends there, or returns to the side from which it came.
    OVERLAP = 2  # An end of a stretch that both share.


@dataclass(frozen=True)
class Intersections:
    """Ordered by the shape a, then by the shape b, then along a."""

    shape_a: Array  # (points,), like the others
    shape_b: Array
    vertices: Array  # (points, 2 + extras): longitude, latitude, and the extras of a
    chainage_a: Array
    chainage_b: Array
    azimuth_a: Array  # on a vertex, of the edge that begins there; at an overlap, along that
    azimuth_b: Array
    meeting: Array  # of `Meeting`
    shapes_done: int  # All the shapes a before this one have been searched.

    @property
    def angle(self) -> Array:
        """Between the directions of the lines, from 0° to 180°."""
        return np.abs(angles.signed(self.azimuth_b - self.azimuth_a))

    @property
    def is_flat(self) -> Array:
        """Mask of the crossings that are flatter than FLATTEST_CROSSING."""
        return (self.meeting == Meeting.CROSSING) & (90 - abs(self.angle - 90) < FLATTEST_CROSSING)


def intersections(a: StripTree, b: StripTree) -> Iterator[Intersections]:
    """In portions of whole shapes a.

    If `b` is `a`, two shapes are paired once, the earlier being a; and a shape that meets itself
    has the smaller chainage as a.
    """
    shape_of_section = a.lines.shape[a.first_edge]
    start, size = 0, _FIRST_SECTIONS
    while start < len(shape_of_section):
        last_shape = int(shape_of_section[start : start + size][-1])
        stop = int(np.searchsorted(shape_of_section, last_shape, "right"))
        most = np.inf if shape_of_section[start] == last_shape else _GROWTH * _PAIRS_AT_ONCE
        edge_a, edge_b = _gathered(near_edges(a, np.arange(start, stop), b), most)
        if len(edge_a) > most:  # Here the lines lie much denser than before.
            size = max(size // _GROWTH, 1)
            continue
        hits = hits_of(a.lines, edge_a, b.lines, edge_b)
        yield _described(a.lines, b.lines, _one_for_each_place(a.lines, b.lines, hits), last_shape)
        size = int((stop - start) * min(_GROWTH, _PAIRS_AT_ONCE / (len(edge_a) + 1))) + 1
        start = stop


def _gathered(portions: Iterator[tuple[Array, Array]], most: float) -> Array:
    """(2, pairs): all the pairs, or the first ones as soon as they are more than `most`."""
    found, count = [np.zeros((2, 0), dtype=np.intp)], 0
    for portion in portions:
        found.append(np.stack(portion))
        if (count := count + len(portion[0])) > most:
            break
    return np.hstack(found)


def _one_for_each_place(a: Alignments, b: Alignments, hits: Hits) -> Hits:
    """All the edges at a vertex have a hit there, and an overlap has hits at all its vertices."""
    edge_a, along_a, at_end_a = _moved_on(a, hits.edge_a, hits.along_a, hits.at_end_a)
    edge_b, along_b, at_end_b = _moved_on(b, hits.edge_b, hits.along_b, hits.at_end_b)
    hits = Hits(edge_a, along_a, at_end_a, edge_b, along_b, at_end_b, hits.overlap, hits.opposed)
    chainage_a, chainage_b = a.chainage(edge_a, along_a), b.chainage(edge_b, along_b)
    chain_a, chain_b = a.chain[edge_a], b.chain[edge_b]
    chains = pair_keys(chain_a, chain_b, len(b.chain))
    place = _split_at_gaps(_split_at_gaps(chains, chainage_a), chainage_b)
    # A place is represented by a hit of an overlap if it has one, else by one on a vertex.
    order = np.lexsort((along_b, along_a, hits.overlap == 0, place))
    chosen = order[opens_run(place[order])]

    overlaps = hits.overlap[chosen] != 0
    is_kept = ~_inside_overlap(hits, place, len(chosen))
    # An overlap that goes right round a ring has no end. Its first place stands for it.
    pair = chains[chosen]
    endless = np.flatnonzero(~is_kept & ~np.isin(pair, pair[is_kept & overlaps]))
    is_kept[endless[opens_run(pair[endless])]] = True
    if b is a:
        one_chain, apart = (chain_a == chain_b)[chosen], (chainage_b - chainage_a)[chosen]
        turns_back = one_chain & (np.abs(apart) <= SAME_PLACE) & overlaps
        is_kept &= (chain_a < chain_b)[chosen] | (one_chain & (apart > SAME_PLACE))
        is_kept |= turns_back
    chosen = chosen[is_kept]
    order = np.lexsort((chainage_a[chosen], b.shape[edge_b[chosen]], a.shape[edge_a[chosen]]))
    return hits.take(chosen[order])


def _inside_overlap(hits: Hits, place: Array, count: int) -> Array:
    """(count,) mask of the places that an overlap runs through, with neither line turning back."""
    inside = np.zeros(count, dtype=bool)
    for sense in (hits.opposed, ~hits.opposed):
        ahead, behind = (any_by(place, sense & (hits.overlap == way), count) for way in (1, -1))
        inside |= ahead & behind
    return inside


def _moved_on(lines: Alignments, edge: Array, along: Array, at_end: Array) -> tuple[Array, ...]:
    """The end of an edge is the start of the following one, if there is one."""
    moves = at_end & (lines.following[edge] >= 0)
    return np.where(moves, lines.following[edge], edge), np.where(moves, 0, along), at_end & ~moves


def _split_at_gaps(group: Array, chainage: Array) -> Array:
    """New groups, numbered from 0 in order: within each old one, those at the same chainage."""
    order = np.lexsort((chainage, group))
    opens = opens_run(group[order])
    opens[1:] |= np.diff(chainage[order]) > SAME_PLACE
    split = np.empty(len(group), dtype=np.intp)
    split[order] = np.cumsum(opens) - 1
    return split


def _described(a: Alignments, b: Alignments, hits: Hits, last_shape: int) -> Intersections:
    vertices, direction_a = a.place(hits.edge_a, hits.along_a)
    _, direction_b = b.place(hits.edge_b, hits.along_b)
    arriving_a = a.arriving(hits.edge_a, hits.along_a, direction_a)
    arriving_b = b.arriving(hits.edge_b, hits.along_b, direction_b)
    onward_a, back_a, onward_b, back_b = (
        azimuth_of(vertices[:, 1], vertices[:, 0], direction)
        for direction in (direction_a, -arriving_a, direction_b, -arriving_b)
    )

    def is_right_of_a(azimuth: Array) -> Array:
        return angles.azimuth(azimuth - onward_a) < angles.azimuth(back_a - onward_a)

    both_go_on = np.isfinite(back_a + back_b) & ~hits.at_end_a & ~hits.at_end_b
    crosses = both_go_on & (is_right_of_a(onward_b) != is_right_of_a(back_b))
    overlaps = hits.overlap != 0
    azimuth_a = np.where(hits.overlap < 0, angles.azimuth(back_a + 180), onward_a)
    return Intersections(
        a.shape[hits.edge_a],
        b.shape[hits.edge_b],
        vertices,
        a.chainage(hits.edge_a, hits.along_a),
        b.chainage(hits.edge_b, hits.along_b),
        azimuth_a,
        np.where(overlaps, angles.azimuth(azimuth_a + 180 * hits.opposed), onward_b),
        np.select([overlaps, crosses], [Meeting.OVERLAP, Meeting.CROSSING], Meeting.TOUCH),
        last_shape + 1,
    )
