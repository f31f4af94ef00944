"""The cuts that lay a polygon flat on a map of the world. They are no part of its rim.

A cut is a stretch of a meridian that a polygon runs along twice: the two sides of a polar cap's
map, or of the antimeridian. An edge along a pole is one too.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

import numpy as np

from ...support.arrays import Array, offsets, opens_run, pair_keys, spans, sum_by
from ..shapes import LINE, SHELL, Shapes
from ..world_shapes import BESIDE_POLE

_PLACES = 7  # of a degree, in which the two sides of a cut agree: about a centimetre


def marked_cuts(shapes: Shapes) -> tuple[Shapes, Array]:
    """The shapes with a vertex at the ends of each cut, and a (vertices,) mask of its edges.

    >>> ring = [(-180, 0), (-90, 0), (90, 0), (180, 0), (180, 9), (0, 9), (-180, 5), (-180, 0)]
    >>> split, is_cut = marked_cuts(Shapes.regular(np.array([ring], dtype=float), SHELL))
    >>> split.vertices[is_cut].tolist(), split.vertices[np.roll(is_cut, 1)].tolist()
    ([[180.0, 0.0], [-180.0, 5.0]], [[180.0, 5.0], [-180.0, 0.0]])
    """
    is_cut = np.zeros(len(shapes.vertices), dtype=bool)
    if not (shapes.role == SHELL).any():
        return shapes, is_cut
    x, y, polar = shapes.longitude, shapes.latitude, np.abs(shapes.latitude) >= BESIDE_POLE
    sweep = np.abs(np.diff(x))
    is_upright = (np.minimum(sweep, 360 - sweep) < 10.0**-_PLACES) | polar[:-1] | polar[1:]
    start = np.flatnonzero(is_upright & shapes.begins_edge[:-1])
    start = start[shapes.role[shapes.path_of_vertex[start]] >= SHELL]
    is_cut[start] = polar[start] & (y[start] == y[start + 1])

    # A mark is a latitude at which an edge ends, on one meridian of one shape.
    meridian = np.round(np.where(polar[start], x[start + 1], x[start]), _PLACES) % 360
    meridian = np.round(meridian * 10**_PLACES).astype(np.int64)
    meridian += shapes.owner_of_vertex[start].astype(np.int64) * (360 * 10**_PLACES)
    ends = np.stack([y[start], y[start + 1]])
    _, first_end, mark_of_end = np.unique(
        (meridian + 1j * np.round(ends, _PLACES)).ravel(), True, True
    )
    first, last = mark_of_end.reshape(2, -1)
    low, high = np.minimum(first, last), np.maximum(first, last)
    runs = np.cumsum(sum_by(np.append(low, high), np.repeat([1, -1], len(low)), len(first_end)))
    is_twice = runs == 2  # (marks,): from each to the next
    has_cut = offsets(is_twice)[high] > offsets(is_twice)[low]
    if not has_cut.any():
        return shapes, is_cut

    start, first, last = start[has_cut], first[has_cut], last[has_cut]
    steps = np.ones(len(x), dtype=np.intp)
    steps[start] = np.abs(last - first)
    vertices, is_cut = np.repeat(shapes.vertices, steps, axis=0), np.repeat(is_cut, steps)
    edge, step = spans(0, steps[start])
    is_northward, old = (last > first)[edge], start[edge]
    mark, new = first[edge] + np.where(is_northward, step, -step), offsets(steps)[old] + step
    is_cut[new] = is_twice[mark - ~is_northward]
    old, new, latitude = old[step > 0], new[step > 0], ends.ravel()[first_end[mark[step > 0]]]
    fraction = (latitude - y[old]) / (y[old + 1] - y[old])
    vertices[new] += (shapes.vertices[old + 1] - shapes.vertices[old]) * fraction[:, np.newaxis]
    vertices[new, 0], vertices[new, 1] = np.where(polar[old], x[old + 1], x[old]), latitude
    return replace(shapes, vertices=vertices, starts=offsets(steps)[shapes.starts]), is_cut


def true_rims(shapes: Shapes, is_cut: Array) -> Shapes:
    """Of `marked_cuts`. A shape with cuts becomes lines, each going on where the last one ends."""
    has_cut = shapes.any_vertex(is_cut)
    if not has_cut.any():
        return shapes
    is_kept = shapes.begins_edge & ~is_cut & has_cut[shapes.owner_of_vertex]
    pieces = _lines_of(shapes, np.flatnonzero(is_kept))
    order = _in_a_row(pieces)
    return shapes.emptied(has_cut).joined(pieces.with_paths(order, pieces.owner, pieces.count))


def without_borders(rims: Shapes) -> Shapes:
    """As lines, without the borders between adjoining parts, which must run opposite ways."""
    x, y = (np.round(axis, _PLACES) for axis in (rims.x, rims.y))
    _, place = np.unique(np.round(x % 360, _PLACES) + 1j * y, return_inverse=True)
    _, place = np.unique(pair_keys(rims.owner_of_vertex, place, len(x)), return_inverse=True)
    start, end = place[rims.edges], place[rims.edges + 1]  # (edges,): places of one shape
    is_border = np.isin(pair_keys(start, end, len(x)), pair_keys(end, start, len(x)))
    return _lines_of(rims, rims.edges[~is_border | (start == end)])


def _lines_of(shapes: Shapes, edges: Array) -> Shapes:
    """A line for each run of the edges, which are given by their first vertices."""
    first = np.flatnonzero(opens_run(edges - np.arange(len(edges))))
    return Shapes(
        shapes.vertices[np.insert(edges + 1, first, edges[first])],
        np.append(first, len(edges)) + np.arange(len(first) + 1),
        np.full(len(first), LINE),
        shapes.owner_of_vertex[edges[first]],
        shapes.count,
    )


def _in_a_row(pieces: Shapes) -> Array:
    """Indices of the paths. A shape's stay together, and its first one first."""
    beginnings, ends = (
        [
            (owner, round(round(x, _PLACES) % 360, _PLACES), round(y, _PLACES))
            for owner, (x, y) in zip(pieces.owner.tolist(), pieces.vertices[vertex, :2].tolist())
        ]
        for vertex in (pieces.starts[:-1], pieces.starts[1:] - 1)
    )
    beginning_at = defaultdict(list)
    for path, place in enumerate(beginnings):
        beginning_at[place].append(path)
    order: dict[int, None] = {}
    for first in range(len(beginnings)):
        path = first
        while path not in order:
            order[path] = None
            path = next((each for each in beginning_at[ends[path]] if each not in order), path)
    return np.array(list(order), dtype=np.intp)
