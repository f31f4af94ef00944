"""From the grid to the ground: the factors, lengths and areas of shapes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..earth.ellipsoid import Ellipsoid
from ..geometry.measures import measure, net_areas
from ..geometry.shapes import Shapes
from ..support.arrays import Array, sum_by
from .distortion import Grid, is_torn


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


def sizes_of(grid: Grid, shapes: Shapes, position: Array, height: Array) -> Sizes:
    """`position` in the grid and `height` are (vertices,). Edges are straight in the grid."""

    def by_shape(values: Array) -> Array:
        return sum_by(shapes.owner_of_vertex, values, shapes.count)

    def onward(values: Array) -> Array:
        return np.where(shapes.begins_edge, np.roll(values, -1), values)

    true = measure(grid.ellipsoid, shapes)
    length, chord = true.edge_length, np.abs(onward(position) - position)
    edge = np.flatnonzero(is_torn(chord, length, np.array(1)))  # Only these are worth measuring.
    if len(edge):
        ends = np.stack([edge, edge + 1])
        scale = grid.distortion(shapes.latitude[ends], shapes.longitude[ends]).greatest_scale
        chord[edge[is_torn(chord[edge], length[edge], scale.max(axis=0))]] = np.nan
    total = by_shape(length)
    mean_height = np.where(
        total > 0,
        by_shape(length * (height + onward(height))) / (2 * np.where(total > 0, total, 1)),
        by_shape(height) / np.maximum(np.diff(shapes.first_vertex), 1),
    )
    grid_area = net_areas(shapes, shapes.moved_to(position.imag, position.real).ring_areas())
    return Sizes(by_shape(chord), total, grid_area, true.area, mean_height)
