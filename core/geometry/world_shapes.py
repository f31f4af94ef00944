"""World boxes, bands and polar caps, as map data draws them.

Their edge from −180° to 180° ends where it begins, so no geodesic follows it. It is meant as the
map shows it: along its parallel.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..earth.ellipsoid import Ellipsoid
from ..support import angles
from ..support.arrays import Array, ArrayLike, any_by, offsets, spans
from .map_edge import on_pole
from .shapes import SHELL, Shapes

# Degrees by which an edge may miss a half or a whole turn: rounding, or a box drawn to 179.99°.
_ROUNDING, _MARGIN = 1e-5, 0.021
_MOST_ADDED_VERTICES = 2_000_000


def follows_parallel(shapes: Shapes, sweep: Array) -> Array:
    """(edges,) mask; `sweep` is (edges,), the degrees that each runs east as its map draws it.

    A line that only jumps from one side of the map to the other, and goes on there, is left alone.
    """
    if not (np.abs(sweep) > 180 - _MARGIN).any():
        return np.zeros(len(sweep), dtype=bool)
    edges, path_starts, path_count = shapes.edges, shapes.starts[:-1], len(shapes.role)
    path_of_edge, is_ring = shapes.path_of_vertex[edges], shapes.role >= SHELL
    y = shapes.latitude
    height = np.maximum.reduceat(y, path_starts) - np.minimum.reduceat(y, path_starts)
    slack = np.where(is_ring & (height > 1), _MARGIN, _ROUNDING)[path_of_edge]
    upright, half, whole = (np.abs(np.abs(sweep) - turn) < slack for turn in (0, 180, 360))
    level, polar = (
        np.abs(y[edges + 1] - y[edges]) < slack,
        on_pole(y[edges]) & on_pole(y[edges + 1]),
    )

    def in_path(flags: Array) -> Array:
        return any_by(path_of_edge, flags, path_count)[path_of_edge]

    # Read as geodesics, these paths would only run up and down one meridian and its opposite.
    in_ring, net_sweep = is_ring[path_of_edge], np.bincount(path_of_edge, sweep)[path_of_edge]
    is_box = ~in_path(~(upright | half | whole)) & (
        in_ring | in_path(whole) | (np.abs(np.abs(net_sweep) - 360) < slack)
    )
    # A ring with one plain side: it comes down the edge of the map, and crosses it nowhere else.
    rises = np.flatnonzero(upright & ~level)
    ends_of_risers = np.concatenate([edges[rises], edges[rises] + 1])
    at_riser = np.zeros(len(y), dtype=bool)
    at_riser[ends_of_risers] = True
    closed = path_starts[is_ring], shapes.starts[1:][is_ring] - 1
    at_riser[closed[0]] = at_riser[closed[1]] = at_riser[closed[0]] | at_riser[closed[1]]
    is_plain_side = whole & (at_riser[edges] | at_riser[edges + 1])
    is_plain_side &= in_ring & ~in_path((np.abs(sweep) > 180) & ~is_plain_side & ~polar)
    return ((is_box & (half | whole) & (level | in_ring)) | is_plain_side) & ~polar


def along_parallels(
    ellipsoid: Ellipsoid, shapes: Shapes, sweep: Array | None = None, tolerance: ArrayLike = 1e-3
) -> tuple[Shapes, float]:
    """The shapes with vertices along such edges, and how many metres geodesics stray between them.

    That is `tolerance`, one for all or (shapes,), unless it would take millions of vertices; 0 if
    there is no such edge.
    `sweep` is as for `follows_parallel`; without it, the longitudes are taken as drawn.

    >>> equator = Shapes.segments(np.array([[-180.0, 0]]), np.array([[180.0, 0]]))
    >>> along_parallels(Ellipsoid(6371000, 0), equator)[0].longitude[::90].tolist()
    [-180.0, -90.0, 0.0, 90.0, 180.0]
    """
    if sweep is None:
        sweep = np.diff(shapes.longitude)[shapes.edges]
    vertices = _seam_moved_to_map_edge(shapes, sweep)
    follows = follows_parallel(shapes, sweep)
    if not follows.any():
        return replace(shapes, vertices=vertices), 0.0
    start, sweep = shapes.edges[follows], sweep[follows]
    first, last = vertices[start], vertices[start + 1]
    # A geodesic over Δλ strays from its parallel by N Δλ² sin 2φ / 16.
    bend = np.where(first[:, 1] == last[:, 1], np.abs(angles.sin(2 * first[:, 1])), 2)
    radius = ellipsoid.semimajor_axis / (1 - ellipsoid.flattening)
    allowed = np.broadcast_to(tolerance, shapes.count)[shapes.owner_of_vertex[start]]
    wanted = np.radians(np.abs(sweep)) * np.sqrt(radius * bend / (16 * allowed))
    thinning = max(wanted.sum() / _MOST_ADDED_VERTICES, 1.0)
    steps = np.ones(len(vertices), dtype=np.intp)
    steps[start] = np.maximum(np.ceil(wanted / thinning), 360)

    filled, first_step = np.repeat(vertices, steps, axis=0), offsets(steps)
    rise = last - first
    rise[:, 0] = sweep
    edge_of_added, added = spans(first_step[start] + 1, steps[start] - 1)
    fraction = (added - first_step[start][edge_of_added]) / steps[start][edge_of_added]
    filled[added] += rise[edge_of_added] * fraction[:, np.newaxis]
    filled[added, 0] = angles.signed(filled[added, 0])
    dense = replace(shapes, vertices=filled, starts=first_step[shapes.starts])
    return dense, float(allowed.max() * thinning**2)


def _seam_moved_to_map_edge(shapes: Shapes, sweep: Array) -> Array:
    """The vertices, with a ring that goes all round between the poles put at −180° and 180°.

    Drawn from 0° to 360°, it would enclose nothing once its longitudes are reduced.
    """
    whole = np.abs(np.abs(sweep) - 360) < _ROUNDING
    if not whole.any():
        return shapes.vertices
    path_of_edge, path_count = shapes.path_of_vertex[shapes.edges], len(shapes.role)
    others = any_by(path_of_edge, ~whole & (np.abs(sweep) > _ROUNDING), path_count)
    is_band = (shapes.role >= SHELL) & any_by(path_of_edge, whole, path_count) & ~others
    turns = np.zeros(len(shapes.vertices))
    turns[shapes.edges + 1] = np.round(sweep / 360) * is_band[path_of_edge]
    turns = np.cumsum(turns)
    turns -= np.repeat(np.minimum.reduceat(turns, shapes.starts[:-1]), shapes.sizes)
    longitude = np.where(is_band[shapes.path_of_vertex], 360 * turns - 180, shapes.longitude)
    return shapes.moved_to(longitude, shapes.latitude).vertices
