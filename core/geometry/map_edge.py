"""The edge of the world map: the antimeridian at ±180°, and the poles, each drawn as a line."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..support import angles
from ..support.arrays import Array, any_by, offsets, spans, sum_by
from .shapes import Shapes

_SNAP = 1e-12  # degrees: a tenth of a micrometre


def snapped(longitude: Array, latitude: Array) -> tuple[Array, Array]:
    """Longitudes within ±180°, and points that miss the edge by mere rounding put on it."""
    if (np.abs(longitude) < 180 - _SNAP).all() and (np.abs(latitude) < 90 - _SNAP).all():
        return longitude, latitude
    longitude = angles.signed(longitude)
    return (
        np.where(np.abs(longitude) > 180 - _SNAP, np.copysign(180, longitude), longitude),
        np.where(np.abs(latitude) > 90 - _SNAP, np.copysign(90, latitude), latitude),
    )


def on_seam(longitude: Array) -> Array:
    return np.abs(longitude) == 180


def on_pole(latitude: Array) -> Array:
    return np.abs(latitude) == 90


def facing(x0: Array, y0: Array, x1: Array, y1: Array) -> tuple[Array, Array]:
    """The longitudes at which to draw the ends of steps, so that none jumps over the map.

    An end on a pole takes the other end's meridian; one on the seam takes the other end's side.
    """
    if not any(on_seam(x).any() or on_pole(y).any() for x, y in ((x0, y0), (x1, y1))):
        return x0, x1
    x1 = np.where(on_pole(y1), x0, x1)
    x0 = np.where(on_pole(y0), x1, x0)
    x1 = np.where(on_seam(x1) & (np.abs(x1 - x0) > 180), -x1, x1)
    return np.where(on_seam(x0) & (np.abs(x1 - x0) > 180), -x0, x0), x1


def holds_world(rings: Shapes) -> Array:
    """(paths,) mask of the rings that only run from pole to pole and back on one meridian."""
    path, count, polar = rings.path_of_vertex, len(rings.role), on_pole(rings.y)
    north, south = (any_by(path, rings.y == pole, count) for pole in (90, -90))
    if not (north & south).any():
        return north & south
    meridian = np.zeros(count)
    meridian[path[~polar]] = rings.x[~polar]
    strays = ~polar & (np.abs(angles.signed(rings.x - meridian[path])) > 1e-9)
    return north & south & ~any_by(path, strays, count)


def filled_along_pole(shapes: Shapes, pole: float, step: Array) -> Shapes:
    """With a vertex every (shapes,) `step` degrees on the edges that run along this latitude."""
    vertices, on_it = shapes.vertices, shapes.y == pole
    rise = np.diff(vertices, axis=0, append=vertices[-1:])
    width = np.abs(rise[:, 0]) * (on_it & np.roll(on_it, -1) & shapes.begins_edge)
    steps = np.maximum(np.ceil(width / step[shapes.owner_of_vertex]), 1).astype(np.intp)
    old_vertex, number = spans(0, steps)
    filled, added = vertices[old_vertex], number > 0
    filled[added] += (rise[old_vertex] * (number / steps[old_vertex])[:, np.newaxis])[added]
    return replace(shapes, vertices=filled, starts=offsets(steps)[shapes.starts])


def round_the_border(rings: Shapes) -> Shapes:
    """Each jump over 180° becomes a way along the edge of the map, by the South Pole.

    The rings then wind round the same places on the map as on the globe, if they leave out the
    North Pole. The ways there and back cancel exactly.
    """
    x, y = angles.signed(rings.x), rings.y
    jump = np.flatnonzero((np.abs(np.diff(x)) > 180) & rings.begins_edge[:-1])
    side = np.copysign(180, x[jump])
    before, beyond = np.abs(side - x[jump]), np.abs(side + x[jump + 1])
    crossing = y[jump] + (y[jump + 1] - y[jump]) * before / np.maximum(before + beyond, 1e-100)
    pole = np.full(len(jump), -90.0)
    ways = np.array([[side, crossing], [side, pole], [-side, pole], [-side, crossing]])
    vertices = np.insert(
        np.stack([x, y], axis=-1), np.repeat(jump + 1, 4), ways.transpose(2, 0, 1).reshape(-1, 2), 0
    )
    return replace(
        rings, vertices=vertices, starts=rings.starts + 4 * np.searchsorted(jump, rings.starts)
    )


def passes_pole(x0: Array, x1: Array) -> Array:
    """Whether the ends of steps lie on opposite meridians."""
    return np.abs(np.abs(x1 - x0) - 180) < 1e-9


def pole_reached(x0: Array, y0: Array, x1: Array, y1: Array) -> Array:
    """The latitude of the pole at which a geodesic ends or over which it passes, else 0."""
    return np.where(on_pole(y0) | on_pole(y1) | passes_pole(x0, x1), np.copysign(90, y0 + y1), 0)


@dataclass(frozen=True)
class Windings:
    """What rings of longitudes and latitudes enclose."""

    sweep: Array  # (edges,): the degrees of longitude that each moves east
    holds_north_pole: Array  # (paths,) mask
    share: Array  # (paths,): of the globe, roughly; negative if the inside is on the right

    @property
    def inside_on_left(self) -> Array:
        return self.share > 0


def windings(rings: Shapes) -> Windings:
    """A ring that goes round the Earth's axis encloses the pole it touches, else the nearer one."""
    start_vertex, end_vertex, path_count = rings.edges, rings.edges + 1, len(rings.role)
    path_of_edge = rings.path_of_vertex[start_vertex]
    x, y = rings.longitude, rings.latitude
    pole = pole_reached(x[start_vertex], y[start_vertex], x[end_vertex], y[end_vertex])
    sweep = np.where(
        pole != 0, x[end_vertex] - x[start_vertex], angles.signed(x[end_vertex] - x[start_vertex])
    )
    height = angles.sin(np.where(pole != 0, pole, (y[start_vertex] + y[end_vertex]) / 2))
    round_axis = 360 * np.round(sum_by(path_of_edge, sweep, path_count) / 360)
    moment = sum_by(path_of_edge, sweep * height, path_count)
    north, south = (
        any_by(path_of_edge, pole > 0, path_count),
        any_by(path_of_edge, pole < 0, path_count),
    )
    closes_north = np.where(north != south, north, moment * round_axis >= 0)
    area = np.where(closes_north, round_axis, -round_axis) - moment
    return Windings(sweep, closes_north & (round_axis != 0), area / 720)
