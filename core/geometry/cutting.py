"""Cuts lines and polygons along the edge of the world map, keeping Z and M.

The paths must already have a vertex wherever they cross the antimeridian or a pole.

A single ring, piece or loop is a (vertices, 2 + extras) array: longitude, latitude, Z and M.
"""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array, any_by, opens_run, sum_by
from .map_edge import facing, holds_world, on_pole, on_seam, windings
from .rings import misfits, nested, rebuilt
from .shapes import LINE, SHELL, Shapes

# The map's border, measured anticlockwise in degrees from its south-west corner.
_CORNERS = np.array([0, 360, 540, 900, 1080])
_CORNER_X = np.array([-180, 180, 180, -180, -180])
_CORNER_Y = np.array([-90, -90, 90, 90, -90])
_BORDER = 1080


def cut(shapes: Shapes, border_step: Array | float, oriented: bool) -> Shapes:
    """Lines or polygons that stay on the map, in degrees.

    New edges along the antimeridian get a vertex every `border_step` degrees, which is one for all
    or (shapes,). `oriented` rings have their inside on the left; the others enclose what `windings`
    says.
    """
    at_edge = on_seam(shapes.x) | on_pole(shapes.y)
    if not len(shapes.role) or not (oriented or at_edge.any()):
        return shapes
    if shapes.role[0] == LINE:
        return _cut_lines(shapes)
    first, second = _step_ends(shapes)
    start, end = shapes.vertices[shapes.edges], shapes.vertices[shapes.edges + 1]
    jumps = (first[:, 0] != start[:, 0]) | (second[:, 0] != end[:, 0])
    jumps &= ~_along_pole(first, second)
    to_redo = any_by(shapes.path_of_vertex[shapes.edges], jumps, len(shapes.role))
    if oriented:
        to_redo |= misfits(shapes, 1) | holds_world(shapes)
    steps = np.broadcast_to(border_step, shapes.count)
    return rebuilt(shapes, to_redo, lambda part: _cut_polygon(part, steps[part.owner[0]], oriented))


def _step_ends(shapes: Shapes) -> tuple[Array, Array]:
    """Both ends of every edge, each (edges, 2 + extras), at the longitudes of `facing`."""
    first, second = shapes.vertices[shapes.edges], shapes.vertices[shapes.edges + 1]
    first[:, 0], second[:, 0] = facing(first[:, 0], first[:, 1], second[:, 0], second[:, 1])
    return first, second


def _along_pole(first: Array, second: Array) -> Array:
    return on_pole(first[:, 1]) & (first[:, 1] == second[:, 1])


def _joined(first: Array, second: Array, opens: Array) -> tuple[Array, Array]:
    """Vertices and path starts of steps, a new path beginning at each step that `opens` one.

    `first` and `second` are the (steps, 2 + extras) ends, and `opens` is a (steps,) mask.
    """
    opening_steps = np.flatnonzero(opens)
    starts = np.append(
        opening_steps + np.arange(len(opening_steps)), len(second) + len(opening_steps)
    )
    return np.insert(second, opening_steps, first[opening_steps], axis=0), starts


def _cut_lines(lines: Shapes) -> Shapes:
    first, second = _step_ends(lines)
    path_of_step = lines.path_of_vertex[lines.edges]
    idle = _along_pole(first, second)
    kept = ~(idle & any_by(path_of_step, ~idle, len(lines.role))[path_of_step])
    first, second, path_of_step = first[kept], second[kept], path_of_step[kept]
    opens = opens_run(path_of_step)
    opens[1:] |= first[1:, 0] != second[:-1, 0]
    vertices, starts = _joined(first, second, opens)
    return Shapes(
        vertices,
        starts,
        lines.role[path_of_step[opens]],
        lines.owner[path_of_step[opens]],
        lines.count,
    )


def _cut_polygon(polygon: Shapes, border_step: float, oriented: bool) -> list[list[Array]]:
    """Break the rings where they meet the border, and join the pieces along it.

    Returns the parts, each a list of rings with its shell first.
    """
    corner = np.concatenate([[-180, -90], polygon.vertices[0, 2:]])
    if oriented and holds_world(polygon)[0]:
        return [[_world(corner, border_step)]]
    wound = windings(polygon)
    reverse = wound.inside_on_left != (polygon.role == SHELL)
    pieces: list[Array] = []
    loops: list[Array] = []
    for ring, backwards in zip(polygon.paths(), reverse):
        ring = ring[::-1] if backwards and not oriented else ring
        paths, is_whole = _broken_at_border(ring)
        (loops if is_whole else pieces).extend(paths)
    closed = _closed_along_border(pieces, border_step)
    round_axis = sum_by(polygon.path_of_vertex[polygon.edges], wound.sweep, len(polygon.role))
    may_hold_pole = oriented or on_pole(polygon.y).any() or (np.abs(round_axis) > 180).any()
    if not may_hold_pole and any(on_pole(ring[:, 1]).any() for ring in closed):
        closed = _closed_even_odd(pieces)
    parts, strays = nested(loops + closed, 1)
    if strays and (not parts or (oriented and not pieces)):  # All the world but these.
        parts.insert(0, [_world(corner, border_step)])
    if strays:
        parts[0] += strays
    return parts


def _world(corner: Array, border_step: float) -> Array:
    return np.vstack([corner, _border(corner, corner, border_step), corner])


def _broken_at_border(ring: Array) -> tuple[list[Array], bool]:
    """A ring's pieces between its jumps and its runs along the border, and whether it is whole."""
    first, second = _step_ends(Shapes.regular(ring[np.newaxis], LINE))
    moves = (first[:, :2] != second[:, :2]).any(axis=1)
    first, second = first[moves], second[moves]
    inland = ~(on_seam(first[:, 0]) & (first[:, 0] == second[:, 0]))
    opens = ~np.roll(inland, 1) | (first[:, :2] != np.roll(second[:, :2], 1, axis=0)).any(axis=1)
    # Where the outside only touches the border, the inside falls in two, unless that is all.
    heading = second[:, :2] - first[:, :2]
    before = np.roll(heading, 1, axis=0)
    turns_right = before[:, 0] * heading[:, 1] < before[:, 1] * heading[:, 0]
    touches = turns_right & (on_seam(first[:, 0]) | on_pole(first[:, 1]))
    if not opens.any() and touches.sum() < 2:
        return [np.vstack([first, first[:1]])] if len(first) else [], True
    opens |= touches
    first, second, opens = first[inland], second[inland], opens[inland]
    if not len(first):
        return [], False
    turned = (np.roll(column, -int(np.argmax(opens)), axis=0) for column in (first, second, opens))
    vertices, starts = _joined(*turned)
    return np.split(vertices, starts[1:-1]), False


def _closed_along_border(pieces: list[Array], border_step: float) -> list[Array]:
    """Rings in which each piece is followed by the next to begin anticlockwise on the border."""
    entries = np.array([_on_border(piece[0]) for piece in pieces])
    unused = np.ones(len(pieces), dtype=bool)
    rings = []
    while unused.any():
        first = current = int(np.argmax(unused))
        chain = []
        while unused[current]:
            unused[current] = False
            exit_vertex = pieces[current][-1]
            way = _way_round(_on_border(exit_vertex), entries)
            chain.append(pieces[current])
            available = unused | (np.arange(len(pieces)) == first)
            current = int(np.argmin(np.where(available, way, np.inf)))
            chain.append(_border(exit_vertex, pieces[current][0], border_step))
        rings.append(np.vstack([*chain, pieces[first][0]]))
    return rings


def _closed_even_odd(pieces: list[Array]) -> list[Array]:
    """For rings that cross themselves: along the seam, every other gap between ends is inside."""
    ends = np.array([piece[[0, -1], :2] for piece in pieces]).reshape(-1, 2)  # two for each piece
    along_seam = np.lexsort((ends[:, 1], ends[:, 0]))
    partner = np.empty_like(along_seam)
    partner[along_seam] = along_seam.reshape(-1, 2)[:, ::-1].ravel()
    unused, rings = set(range(len(pieces))), []
    while unused:
        end, chain = 2 * min(unused), []
        while end // 2 in unused:
            unused.remove(end // 2)
            chain.append(pieces[end // 2][:: -1 if end % 2 else 1])
            end = int(partner[end ^ 1])
        ring = Shapes.regular(np.vstack([*chain, chain[0][0]])[np.newaxis], SHELL)
        rings.append(ring.turned(ring.ring_areas() < 0).vertices)
    return rings


def _on_border(vertex: Array) -> float:
    """Degrees anticlockwise along the map's border, from its south-west corner."""
    x, y = vertex[:2]
    if abs(y) == 90:
        return float(x + 180 if y < 0 else 720 - x)
    return float(450 + y if x > 0 else 990 - y)


def _way_round(start: float, end: Array | float) -> Array:
    """Degrees anticlockwise between places of `_on_border`, in (0, 1080]."""
    way = np.subtract(end, start) % _BORDER
    return np.where(way > 0, way, _BORDER)


def _border(start: Array, end: Array, step: float) -> Array:
    """The vertices of the border strictly between two vertices on it, anticlockwise."""
    # The same latitudes on both sides, so that the two halves of a cut match.
    up = np.linspace(0, 180, int(np.ceil(180 / step)) + 1)[:-1]
    across = np.arange(0, 360, 45)
    marks = np.concatenate([across, 360 + up, 540 + across, 900 + up])
    origin = _on_border(start)
    way, whole = _way_round(origin, marks), float(_way_round(origin, _on_border(end)))
    passed_marks = np.flatnonzero((way > 1e-9) & (way < whole - 1e-9))
    passed_marks = passed_marks[np.argsort(way[passed_marks])]
    vertices = start + (end - start) * (way[passed_marks] / whole)[:, np.newaxis]
    vertices[:, 0] = np.interp(marks[passed_marks], _CORNERS, _CORNER_X)
    vertices[:, 1] = np.interp(marks[passed_marks], _CORNERS, _CORNER_Y)
    return vertices
