"""Centres of mass: of the area if a shape has one, else of its lines, else of its points."""

from __future__ import annotations

import numpy as np

from . import angles, geodesic
from .arrays import Array, sum_by
from .ellipsoid import Ellipsoid
from .shapes import HOLE, SHELL, Shapes


def plane_centroids(shapes: Shapes) -> tuple[Array, Array]:
    """x and y of each shape's centroid in its own plane; NaN for an empty shape."""
    edges = shapes.edges
    path = shapes.path_of_vertex[edges]
    owner = shapes.owner[path]
    centre = np.full((2, shapes.count), np.nan)

    def fill_open(groups: Array, weights: Array, x: Array, y: Array) -> None:
        mass = sum_by(groups, weights, shapes.count)
        still_open = np.isnan(centre[0]) & (mass > 0)
        for axis, values in zip(centre, (x, y)):
            moment = sum_by(groups, weights * values, shapes.count)
            axis[still_open] = moment[still_open] / mass[still_open]

    # Counted from each shape's first vertex, so that large coordinates cost no digits.
    origin = np.full((2, shapes.count), np.nan)
    origin[:, ~shapes.is_empty] = shapes.vertices[shapes.first_vertex[:-1][~shapes.is_empty], :2].T
    sizes = np.diff(shapes.first_vertex)
    x, y = shapes.x - np.repeat(origin[0], sizes), shapes.y - np.repeat(origin[1], sizes)
    x_sum, y_sum = (x[:-1] + x[1:])[edges], (y[:-1] + y[1:])[edges]
    if (shapes.role == SHELL).any():
        fans = shapes.fan_areas()
        counts = (shapes.role == SHELL).astype(int) - (shapes.role == HOLE)
        counts = counts * np.sign(sum_by(path, fans, len(counts)))
        apex = shapes.starts[path]
        fill_open(owner, fans * counts[path], (x_sum + x[apex]) / 3, (y_sum + y[apex]) / 3)
    if np.isnan(centre[0, ~shapes.is_empty]).any():
        fill_open(owner, np.hypot(np.diff(x), np.diff(y))[edges], x_sum / 2, y_sum / 2)
        fill_open(shapes.owner_of_vertex, np.ones(len(x)), x, y)
    return centre[0] + origin[0], centre[1] + origin[1]


def centroids(ellipsoid: Ellipsoid, shapes: Shapes) -> tuple[Array, Array]:
    """Latitude and longitude of centroids that depend on no map projection.

    Each is the centroid of its shape in the azimuthal equidistant plane about that very point.
    """
    owner = shapes.owner_of_vertex
    points = ellipsoid.to_cartesian(shapes.latitude, shapes.longitude)
    mean = np.stack([sum_by(owner, axis, shapes.count) for axis in points.T], axis=-1)
    latitude, longitude = ellipsoid.from_cartesian(mean)
    for _ in range(20):
        ray = geodesic.inverse(
            ellipsoid, latitude[owner], longitude[owner], shapes.latitude, shapes.longitude
        )
        east, north = plane_centroids(
            shapes.moved_to(
                ray.distance * angles.sin(ray.azimuth1), ray.distance * angles.cos(ray.azimuth1)
            )
        )
        shift = np.hypot(east, north)
        moved = geodesic.direct(
            ellipsoid, latitude, longitude, np.degrees(np.arctan2(east, north)), shift
        )
        latitude, longitude = moved.latitude, moved.longitude
        if not (shift > 1e-5).any():
            break
    single = np.diff(shapes.first_vertex) == 1  # A point stays where it is, to the last bit.
    longitude[single], latitude[single] = shapes.vertices[shapes.first_vertex[:-1][single], :2].T
    return latitude, longitude
