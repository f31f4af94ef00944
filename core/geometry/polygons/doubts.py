"""Polygons that may be another figure on the globe than their map shows, as (shapes,) masks."""

from __future__ import annotations

import numpy as np

from ...support import angles
from ...support.arrays import Array, any_by, offsets, sum_by
from ..map_edge import on_pole, windings
from ..rings import winding_number
from ..shapes import SHELL, Shapes
from ..world_shapes import follows_parallel

# Degrees of arc, 11 km: a shorter geodesic keeps within a few metres of its line on a map, and
# what we draw ourselves has no longer steps.
_LONG_EDGE = 0.1


def has_wide_edge(shapes: Shapes, sweep: Array) -> Array:
    """A box from 170° W to 170° E is wide on the map, but narrow if its edges are geodesics.

    `sweep` is (edges,), the degrees that each runs east as its map draws it.
    """
    is_wide = (np.abs(sweep) > 180) & (np.abs(sweep) < 360)
    if is_wide.any():
        is_wide &= ~follows_parallel(shapes, sweep) & ~on_pole(shapes.latitude[shapes.edges])
    path = shapes.path_of_vertex[shapes.edges[is_wide]]
    return any_by(shapes.owner[path], shapes.role[path] == SHELL, shapes.count)


def may_cross_itself(shapes: Shapes) -> Array:
    """Those with a long edge, but for triangles and other convex ones."""
    north, east = np.diff(shapes.latitude), np.diff(shapes.longitude)
    start = np.flatnonzero((north**2 + east**2 > _LONG_EDGE**2) & shapes.begins_edge[:-1])
    across = angles.signed(east[start]) * angles.cos(shapes.latitude[start] + north[start] / 2)
    path = shapes.path_of_vertex[start[np.hypot(north[start], across) > _LONG_EDGE]]
    has_long_edge = any_by(shapes.owner[path], shapes.role[path] >= SHELL, shapes.count)
    suspects = has_long_edge & (np.diff(shapes.first_vertex) > 4)
    is_one_ring = suspects & (np.diff(shapes.first_path) == 1)
    if is_one_ring.any():
        suspects[is_one_ring] = ~_is_convex(shapes.emptied(~is_one_ring))
    return suspects


def _is_convex(rings: Shapes) -> Array:
    """(paths,) mask of those that turn the same way at each vertex, on a sphere."""
    across = angles.cos(rings.latitude)
    x, y = across * angles.cos(rings.longitude), across * angles.sin(rings.longitude)
    points, start = np.stack([x, y, angles.sin(rings.latitude)], axis=-1), rings.edges
    steps = points[start + 1] - points[start]
    first, before = offsets(rings.sizes - 1), np.arange(len(start)) - 1
    before[first[:-1]] = first[1:] - 1
    turn = np.sign((np.cross(steps[before], steps) * points[start]).sum(axis=-1))
    return np.abs(np.add.reduceat(turn, first[:-1])) == rings.sizes - 1


def may_change_form(shapes: Shapes) -> Array:
    """Those that another map can make invalid: by a long edge, or by closing a cut."""
    is_ring = shapes.role >= SHELL
    if not is_ring.any():
        return np.zeros(shapes.count, dtype=bool)
    low, high = shapes.boxes()
    # A cut leaves one ring right round the map, or parts on its edge.
    is_large = ((high - low).max(axis=1) > _LONG_EDGE) | (high[:, 0] > 180 - _LONG_EDGE)
    return any_by(shapes.owner, is_large & is_ring, shapes.count)


def holds_other_pole(rings: Shapes, drawn: Shapes, poles: Array) -> Array:
    """Those with a ring that holds a pole on its map, but not as `windings` reads it.

    `poles` is (2, 2): x and y of the north and the south pole on the map of `drawn`.
    """
    found, path_count = windings(rings), len(rings.role)
    rounds_axis = np.abs(sum_by(rings.path_of_vertex[rings.edges], found.sweep, path_count)) > 180
    read = np.stack([found.holds_north_pole, rounds_axis & ~found.holds_north_pole], axis=-1)
    shown = [
        [bool(np.isfinite(pole).all() and winding_number(ring, pole)) for pole in poles]
        for ring in drawn.paths()
    ]
    touches = any_by(rings.path_of_vertex, np.abs(rings.latitude) > 90 - 1e-6, path_count)
    differs = (np.array(shown) & ~read).any(axis=1) & ~touches
    return any_by(rings.owner, differs, rings.count)
