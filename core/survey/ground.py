"""From the grid to the ground: the factors, lengths and areas of shapes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..earth.ellipsoid import Ellipsoid
from ..geometry.measures import along_edges, measure, net_areas
from ..geometry.shapes import Shapes
from ..grids.distortion import Grid, is_torn
from ..support import angles
from ..support.arrays import Array, sum_by

_LONG_EDGE = 1.0  # degrees; a shorter edge hardly bends in a grid
_NOTABLE_BULGE = 0.01  # of the area: more than the scale of any survey grid changes it


@dataclass(frozen=True)
class Sizes:
    """Each is (shapes,), in metres or square metres. The length of a polygon is its perimeter."""

    grid_length: Array  # NaN if an edge leaves the map
    ellipsoid_length: Array
    grid_area: Array
    ellipsoid_area: Array
    height: Array  # the mean along the edges, or of the points


def elevation_factor(ellipsoid: Ellipsoid, latitude: Array, height: Array) -> Array:
    """r/(r + h), which takes a level distance down to the ellipsoid.

    >>> float(elevation_factor(Ellipsoid(6e6, 0), np.array(50), np.array(2e6)))
    0.75
    """
    radius = ellipsoid.mean_radius(latitude)
    return radius / (radius + height)


def sizes_of(
    grid: Grid, shapes: Shapes, mapped: Shapes, unit: float, height: Array, is_cut: Array
) -> Sizes:
    """`mapped` are the same shapes in the grid, in `unit` metres; `height` is (vertices,).

    `is_cut` is a (vertices,) mask of the edges that add nothing to a perimeter.
    """
    first = shapes.starts[:-1]

    def by_shape(values: Array) -> Array:
        return sum_by(shapes.owner, np.add.reduceat(values, first), shapes.count)

    true = measure(grid.ellipsoid, shapes)
    dx, dy, rise = (along_edges(shapes, values) for values in (mapped.x, mapped.y, height))
    length, chord = true.edge_length, np.sqrt(dx**2 + dy**2) * unit
    edge = np.flatnonzero(is_torn(chord, length, 1))  # Only these are worth a closer look.
    if len(edge):
        ends = np.stack([edge, edge + 1])
        scale = grid.distortion(shapes.latitude[ends], shapes.longitude[ends]).greatest_scale
        chord[edge[is_torn(chord[edge], length[edge], scale.max(axis=0))]] = np.nan
    length, chord = length * ~is_cut, chord * ~is_cut
    total = by_shape(length)
    mean_height = by_shape(height) / np.maximum(np.diff(shapes.first_vertex), 1)
    np.divide(by_shape(length * (height + rise / 2)), total, mean_height, where=total > 0)
    strips = (mapped.x - np.repeat(mapped.x[first], shapes.sizes) + dx / 2) * dy
    grid_area = net_areas(shapes, np.add.reduceat(strips, first)) * unit**2
    return Sizes(by_shape(chord), total, grid_area, true.area, mean_height)


def is_bent_in(grid: Grid, shapes: Shapes, area: Array) -> Array:
    """(shapes,) mask of the polygons whose long edges bend so much in the grid that straight ones
    give another `area`. The sides of the world's box are one line on an oval map.
    """
    edge, x, y = shapes.edges, shapes.longitude, shapes.latitude
    east, north = angles.signed(np.diff(x)[edge]), np.diff(y)[edge]
    is_long = (np.hypot(east, north) > _LONG_EDGE) & (area[shapes.owner_of_vertex[edge]] > 0)
    if not is_long.any():
        return np.zeros(shapes.count, dtype=bool)
    edge, east, north = edge[is_long], east[is_long], north[is_long]
    start, middle, end = grid.position(
        np.stack([y[edge], y[edge] + north / 2, y[edge + 1]]),
        np.stack([x[edge], x[edge] + east / 2, x[edge + 1]]),
    )
    # A parabola's segment is 4/3 of the triangle in it.
    bulge = np.nan_to_num(np.abs(((middle - start) * np.conj(end - start)).imag)) * 2 / 3
    return sum_by(shapes.owner_of_vertex[edge], bulge, shapes.count) > _NOTABLE_BULGE * area
