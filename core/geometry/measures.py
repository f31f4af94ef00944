"""Lengths and areas on the ellipsoid, of shapes whose edges are geodesics.

Short edges are measured by series, which are much faster than `Geod`.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..support import angles
from ..support.arrays import Array, sum_by
from ..support.interruption import checkpoint
from .curves import geodesic_edges
from .drawing import samples_on_plain_map
from .map_edge import on_pole, windings
from .shapes import HOLE, SHELL, Shapes

_SHORT_CHORD = 3e-4  # radians: 2 km on the Earth
_SMALL_TURN = 1e-3  # radians of longitude


@dataclass(frozen=True)
class Measures:
    edge_length: Array  # (vertices,): metres to the next vertex; 0 at the end of a path
    area: Array  # (shapes,): square metres


def measure(ellipsoid: Ellipsoid, shapes: Shapes) -> Measures:
    """A ring encloses what `windings` says, which may be most of the ellipsoid.

    >>> octant = Shapes.regular(np.array([[(0, 0), (90, 0), (0, 90), (0, 0.0)]]), SHELL)
    >>> found = measure(Ellipsoid(2, 0), octant)
    >>> (found.edge_length / np.pi).round(9).tolist(), round(float(found.area[0]) / np.pi, 9)
    ([1.0, 1.0, 1.0, 0.0], 2.0)
    """
    latitude, longitude, axis = shapes.latitude, shapes.longitude, ellipsoid.semimajor_axis
    if len(latitude) == len(shapes.role):
        return Measures(np.zeros(len(latitude)), np.zeros(shapes.count))

    # Every array here is (vertices,), and speaks of the edge that begins at the vertex.
    with_next = partial(along_edges, shapes)
    sine, e2 = angles.sin(latitude), ellipsoid.eccentricity_squared
    normal = axis / np.sqrt(1 - e2 * sine**2)
    parallel, z = normal * angles.cos(latitude), normal * (1 - e2) * sine
    turn = np.radians(angles.signed(with_next(longitude)))
    across2 = with_next(parallel, np.multiply) * turn**2
    along2 = with_next(parallel) ** 2 + with_next(z) ** 2
    chord2 = along2 + across2 * (1 - turn**2 / 12)
    length = np.sqrt(chord2) * (1 + chord2 / (24 * axis**2))
    is_long = (chord2 > (_SHORT_CHORD * axis) ** 2) | (np.abs(turn) > _SMALL_TURN)
    edge = np.flatnonzero(is_long)
    length[edge] = geodesic.inverse(
        ellipsoid, latitude[edge], longitude[edge], latitude[edge + 1], longitude[edge + 1]
    ).distance
    if not (shapes.role == SHELL).any():
        return Measures(length, np.zeros(shapes.count))

    # The area on the left is −∮ Q dλ: by trapezoids, with the Euler–Maclaurin term of a geodesic.
    first = shapes.starts[:-1]
    zone = _zone_area(ellipsoid, sine)
    zone -= np.repeat(zone[first], shapes.sizes)
    strips = with_next(zone, np.add) / 2 + with_next(sine, np.add) * (3 * along2 + across2) / 24
    areas = -np.add.reduceat(strips * turn, first)
    rounds_pole = np.abs(np.add.reduceat(turn, first)) > 1
    is_large = np.logical_or.reduceat(is_long, first) | rounds_pole
    for path in np.flatnonzero(is_large & (shapes.role >= SHELL)).tolist():
        checkpoint()
        ring = slice(shapes.starts[path], shapes.starts[path + 1] - 1)
        areas[path] = ellipsoid.geod.polygon_area_perimeter(longitude[ring], latitude[ring])[0]
    # No other ring can hold half the globe.
    is_vast = np.add.reduceat(np.abs(turn), first) > math.pi
    is_vast |= np.logical_or.reduceat(on_pole(latitude), first)
    is_vast &= shapes.role >= SHELL
    if is_vast.any():
        areas[is_vast] = _of_the_inside(ellipsoid, shapes.only(is_vast), areas[is_vast])
    return Measures(length, net_areas(shapes, areas))


def whole_area(ellipsoid: Ellipsoid) -> float:
    return 4 * math.pi * _zone_area(ellipsoid, np.ones(1)).item()


def _of_the_inside(ellipsoid: Ellipsoid, rings: Shapes, areas: Array) -> Array:
    """The edges give a signed area only up to whole ellipsoids. An estimate tells how many."""
    whole = whole_area(ellipsoid)
    steps = samples_on_plain_map(geodesic_edges(ellipsoid, rings), ellipsoid.quarter_meridian / 10)
    return areas + whole * np.round(windings(steps).share - areas / whole)


def along_edges(shapes: Shapes, values: Array, join: np.ufunc = np.subtract) -> Array:
    """(vertices,): join(value at the next vertex, value here), and 0 at the end of a path."""
    joined = np.empty(len(values))
    join(values[1:], values[:-1], out=joined[:-1])
    joined[shapes.starts[1:] - 1] = 0
    return joined


def net_areas(shapes: Shapes, ring_areas: Array) -> Array:
    """(shapes,): shells minus holes, from the (paths,) areas of either sign."""
    sign = (shapes.role == SHELL).astype(int) - (shapes.role == HOLE)
    return sum_by(shapes.owner, sign * np.abs(ring_areas), shapes.count)


def _zone_area(ellipsoid: Ellipsoid, sine: Array) -> Array:
    """Q: the area from the equator to the latitude with this sine, per radian of longitude."""
    e = math.sqrt(ellipsoid.eccentricity_squared)
    stretched = np.arctanh(e * sine) / e if e else sine
    return ellipsoid.semiminor_axis**2 / 2 * (sine / (1 - (e * sine) ** 2) + stretched)
