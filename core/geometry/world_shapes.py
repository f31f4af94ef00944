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
from .curves import Curves
from .map_edge import on_pole
from .shapes import SHELL, Shapes

# Degrees by which an edge may miss a half or a whole turn: rounding, or a box drawn to 179.99°.
_ROUNDING, _MARGIN = 1e-5, 0.021
_EXACT = 1e-11  # degrees
_MOST_ADDED_VERTICES = 2_000_000
BESIDE_POLE = 90 - 5e-12  # half a micrometre from it, where longitudes still count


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
    # A small shape at 180° is no box round the world, so a sloping edge must span the map exactly.
    is_exact = np.minimum(np.abs(np.diff(y)[edges]), np.abs(np.abs(sweep) - 360)) < _EXACT
    whole &= is_exact | (slack == _MARGIN)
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
    at_riser = _at_ends_of(shapes, upright & ~level)
    is_plain_side = whole & (at_riser[edges] | at_riser[edges + 1])
    is_plain_side &= in_ring & ~in_path((np.abs(sweep) > 180) & ~is_plain_side & ~polar)
    return ((is_box & (half | whole) & (level | in_ring)) | is_plain_side) & ~polar


def along_parallels(
    ellipsoid: Ellipsoid, shapes: Shapes, sweep: Array | None = None, tolerance: ArrayLike = 1e-3
) -> tuple[Shapes, float]:
    """The shapes with vertices along such edges, and how many metres geodesics stray between them.

    That is `tolerance`, one for all or (shapes,), unless it would take millions of vertices; 0 if
    there is no such edge. `sweep` is as for `follows_parallel`; without it, the longitudes are
    taken as drawn.

    >>> equator = Shapes.segments(np.array([[-180.0, 0]]), np.array([[180.0, 0]]))
    >>> along_parallels(Ellipsoid(6371000, 0), equator)[0].longitude[::90].tolist()
    [-180.0, -90.0, 0.0, 90.0, 180.0]
    """
    shapes, start, sweep = _across_the_map(shapes, sweep)
    if not len(start):
        return shapes, 0.0
    allowed = np.broadcast_to(tolerance, shapes.count)[shapes.owner_of_vertex[start]]
    wanted = _steps_needed(ellipsoid, shapes, start, sweep, allowed)
    thinning = max(wanted.sum() / _MOST_ADDED_VERTICES, 1.0)
    return _filled(shapes, start, sweep, wanted / thinning)[0], float(allowed.max() * thinning**2)


def marked_parallels(
    ellipsoid: Ellipsoid, shapes: Shapes, sweep: Array | None = None
) -> tuple[Shapes, Array]:
    """The shapes with such edges in steps of 1°, and a (vertices,) mask of where these begin.

    That is for code that can follow a parallel exactly. A slanted edge is drawn to 1 mm instead.
    """
    shapes, start, sweep = _across_the_map(shapes, sweep)
    marked, y = np.zeros(len(shapes.vertices), dtype=bool), shapes.latitude
    if not len(start):
        return shapes, marked
    marked[start] = (np.abs(y[start + 1] - y[start]) < _ROUNDING) & (np.abs(y[start]) < BESIDE_POLE)
    wanted = _steps_needed(ellipsoid, shapes, start, sweep, 1e-3) * ~marked[start]
    dense, steps = _filled(shapes, start, sweep, wanted)
    return dense, np.repeat(marked, steps)


def following_parallels(curves: Curves, marked: Array) -> Curves:
    """The curves, with the pieces in the mask of `marked_parallels` exactly on their parallels."""
    if not marked.any():
        return curves
    x, y = curves.nodes.longitude, curves.nodes.latitude
    east, north = angles.signed(np.roll(x, -1) - x), np.roll(y, -1) - y

    def at(piece: Array, fraction: Array) -> tuple[Array, Array]:
        on_parallel = x[piece] + fraction * east[piece], y[piece] + fraction * north[piece]
        longitude, latitude = np.where(marked[piece], on_parallel, curves.at(piece, fraction))
        return angles.signed(longitude), latitude

    arc = curves.ellipsoid.normal_radius(y) * angles.cos(y) * np.radians(np.abs(east))
    return replace(curves, at=at, length=np.where(marked, arc, curves.length))


def _across_the_map(shapes: Shapes, sweep: Array | None) -> tuple[Shapes, Array, Array]:
    """The shapes, and the first vertex and the sweep of each edge that is taken as drawn."""
    if sweep is None:
        sweep = np.diff(shapes.longitude)[shapes.edges]
    round_pole = _loses_a_turn_on_pole(shapes, sweep)
    follows = follows_parallel(shapes, sweep) | round_pole
    if round_pole.any():
        beside = np.copysign(BESIDE_POLE, shapes.y)
        shapes = shapes.moved_to(
            shapes.x, np.where(_at_ends_of(shapes, round_pole), beside, shapes.y)
        )
    return shapes, shapes.edges[follows], sweep[follows]


def _steps_needed(
    ellipsoid: Ellipsoid, shapes: Shapes, start: Array, sweep: Array, tolerance: Array | float
) -> Array:
    """A geodesic over Δλ strays from its parallel by N Δλ² sin 2φ / 16."""
    first, last = shapes.latitude[start], shapes.latitude[start + 1]
    bend = np.where(first == last, np.abs(angles.sin(2 * first)), 2)
    radius = ellipsoid.semimajor_axis / (1 - ellipsoid.flattening)
    return np.radians(np.abs(sweep)) * np.sqrt(radius * bend / (16 * tolerance))


def _filled(shapes: Shapes, start: Array, sweep: Array, wanted: Array) -> tuple[Shapes, Array]:
    """The shapes with 360 or `wanted` steps from each vertex in `start`, and (vertices,) steps."""
    steps = np.ones(len(shapes.vertices), dtype=np.intp)
    steps[start] = np.maximum(np.ceil(wanted), 360)
    filled, first_step = np.repeat(shapes.vertices, steps, axis=0), offsets(steps)
    rise = shapes.vertices[start + 1] - shapes.vertices[start]
    rise[:, 0] = sweep
    edge_of_added, added = spans(first_step[start] + 1, steps[start] - 1)
    fraction = (added - first_step[start][edge_of_added]) / steps[start][edge_of_added]
    filled[added] += rise[edge_of_added] * fraction[:, np.newaxis]
    filled[added, 0] = angles.signed(filled[added, 0])
    return replace(shapes, vertices=filled, starts=first_step[shapes.starts]), steps


def _loses_a_turn_on_pole(shapes: Shapes, sweep: Array) -> Array:
    """(edges,) mask of those in rings that run along a pole and past 180°, as on a map to 360°."""
    start, x, y = shapes.edges, shapes.longitude, shapes.latitude
    lost = on_pole(y[start]) & (y[start + 1] == y[start])
    if lost.any():
        lost &= np.abs(x[start + 1] - x[start] - sweep) > 180
        lost &= shapes.role[shapes.path_of_vertex[start]] >= SHELL
    return lost


def _at_ends_of(shapes: Shapes, chosen: Array) -> Array:
    """(vertices,) mask of the ends of the edges in a mask. A ring's first is also its last."""
    ends = np.zeros(len(shapes.vertices), dtype=bool)
    ends[shapes.edges[chosen]] = ends[shapes.edges[chosen] + 1] = True
    is_ring = shapes.role >= SHELL
    first, last = shapes.starts[:-1][is_ring], shapes.starts[1:][is_ring] - 1
    ends[first] = ends[last] = ends[first] | ends[last]
    return ends
