"""Centres of mass: of the area if a shape has one, else of its lines, else of its points."""

from __future__ import annotations

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..support import angles
from ..support.arrays import Array, sum_by
from .shapes import HOLE, SHELL, Shapes


def plane_centroids(shapes: Shapes) -> tuple[Array, Array]:
    """x and y of each shape's centroid in its own plane; NaN for an empty shape."""
    centre, path_starts = np.full(shapes.count, np.nan, dtype=complex), shapes.starts[:-1]
    if not len(path_starts):
        return centre.real, centre.real
    # As x + iy from each path's first vertex, so that large coordinates cost no digits.
    point = np.ascontiguousarray(shapes.vertices[:, :2]).view(complex)[:, 0]
    origin = point[path_starts]
    here = point - np.repeat(origin, shapes.sizes)
    onward = np.roll(here, -1)  # which is 0 at the end of each path

    def fill_open(weights: Array, places: Array, sign: Array | int = 1) -> None:
        """Weights and places by vertex; a path may count negatively."""
        mass, moment = (np.add.reduceat(v, path_starts) * sign for v in (weights, weights * places))
        total = sum_by(shapes.owner, mass, shapes.count)
        moment = moment + mass * origin
        x, y = (sum_by(shapes.owner, part, shapes.count) for part in (moment.real, moment.imag))
        still_open = np.isnan(centre) & (total > 0)
        centre[still_open] = (x + 1j * y)[still_open] / total[still_open]

    if (shapes.role == SHELL).any():
        fans = here.real * onward.imag - here.imag * onward.real
        role_sign = (shapes.role == SHELL).astype(int) - (shapes.role == HOLE)
        fill_open(
            fans,
            (here + onward) * (1 / 3),
            role_sign * np.sign(np.add.reduceat(fans, path_starts)),
        )
    if np.isnan(centre[~shapes.is_empty]).any():
        fill_open(np.abs(onward - here) * shapes.begins_edge, (here + onward) / 2)
        fill_open(np.ones(len(here)), here)
    return centre.real, np.where(np.isnan(centre), np.nan, centre.imag)


def centroids(ellipsoid: Ellipsoid, shapes: Shapes) -> tuple[Array, Array]:
    """(shapes,) latitudes and longitudes of centroids that depend on no map projection.

    Each is the centroid of its shape in the azimuthal equidistant plane about that very point.
    """
    shape_of_vertex = shapes.owner_of_vertex
    points = ellipsoid.to_cartesian(shapes.latitude, shapes.longitude)
    mean = np.stack([sum_by(shape_of_vertex, axis, shapes.count) for axis in points.T], axis=-1)
    latitude, longitude = ellipsoid.from_cartesian(mean)
    for _ in range(20):
        ray = geodesic.inverse(
            ellipsoid,
            latitude[shape_of_vertex],
            longitude[shape_of_vertex],
            shapes.latitude,
            shapes.longitude,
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
