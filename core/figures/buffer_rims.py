"""The way from finished buffers, in plain longitude and latitude, back to the ellipsoid."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..earth.ellipsoid import Ellipsoid
from ..geometry.curves import Curves, straight_edges
from ..geometry.rings import joined_at_seam
from ..geometry.shapes import HOLE, Shapes
from ..proximity.closest import IndexedShapes, shortest_links
from ..support import angles
from ..support.arrays import Array, sum_by
from .buffers import DRAWING, as_lines


def anticlockwise(polygons: Shapes) -> Shapes:
    """With their inside on the left."""
    return polygons.turned((polygons.ring_areas() < 0) != (polygons.role == HOLE))


def rims(ellipsoid: Ellipsoid, polygons: Shapes, deviation: Array) -> Curves:
    """Finished buffers as curves that any map can draw.

    `polygons` are `anticlockwise` in plain degrees, and `deviation` is that of the `Buffers`.
    """
    rings = joined_at_seam(polygons)
    rings = rings.joined(polygons.emptied(~rings.is_empty))  # The whole world keeps the map's edge.
    return replace(straight_edges(ellipsoid, rings), oriented=True, deviation=DRAWING * deviation)


def is_finished(polygons: Shapes, curves: Curves, spacing: float) -> bool:
    """Whether the nodes of the polygons' `rims` can stand as they are on a map in plain degrees."""
    is_inland = (np.abs(polygons.x) < 180).all() and (np.abs(polygons.y) < 90).all()
    return bool(is_inland and curves.length.max(initial=0) <= (spacing or np.inf))


def with_extras(curves: Curves, sources: Shapes) -> Curves:
    """Each node gets the Z and M of the nearest point on the paths of its shape among `sources`."""
    nodes, present = curves.nodes, np.flatnonzero(~sources.is_empty)
    extras = np.empty((len(nodes.vertices), sources.vertices.shape[1] - 2))
    if extras.size:
        paths = IndexedShapes(curves.ellipsoid, as_lines(sources.take(present)))
        points = IndexedShapes(curves.ellipsoid, Shapes.points(nodes.vertices))
        source = np.searchsorted(present, nodes.owner_of_vertex)
        extras = shortest_links(points, np.arange(len(source)), paths, source).end[:, 2:]
    return replace(curves, nodes=replace(nodes, vertices=np.hstack([nodes.vertices, extras])))


def areas(ellipsoid: Ellipsoid, polygons: Shapes) -> Array:
    """In square metres, of polygons that are `anticlockwise` in plain degrees.

    Each edge adds or takes away the strip between it and the parallel where its ring begins.
    Strips from the equator would be so large that a small buffer lost its digits.
    """
    path, eccentricity = polygons.path_of_vertex, math.sqrt(ellipsoid.eccentricity_squared)
    base = polygons.y[polygons.starts[:-1]]  # (paths,)
    base_sine, base_cosine = angles.sin(base).take(path), angles.cos(base).take(path)
    half = np.tan(np.radians(polygons.y - base.take(path)) / 2)
    rise = 2 * half * (base_cosine - half * base_sine) / (1 + half * half)  # of the sine
    # The area from the equator is b²/2 · (sin φ / W² + artanh(e sin φ) / e) for each radian.
    here, there = eccentricity * (base_sine + rise), eccentricity * base_sine
    zone = rise * (1 + here * there) / ((1 - here * here) * (1 - there * there))
    step = rise / (1 - here * there)
    far = np.flatnonzero(eccentricity * np.abs(step) > 1e-4)  # Elsewhere artanh x is x, to 4e-9.
    step[far] = np.arctanh(eccentricity * step[far]) / eccentricity
    zone += step
    east, north = np.radians(np.diff(polygons.x)), np.radians(np.diff(polygons.y))
    # The trapezoid rule, and its first correction for what is nearly a sine.
    mean = (zone[:-1] + zone[1:]) / 2 + north * north / 6 * (base_sine + rise)[1:]
    by_shape = sum_by(polygons.owner, -polygons.sum_over_edges(east * mean), polygons.count)
    return ellipsoid.semiminor_axis**2 / 2 * by_shape
