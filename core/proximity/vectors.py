"""Earth-centred vectors, as (n, 3) arrays. Unlike an azimuth, they keep their meaning at a pole."""

from __future__ import annotations

import numpy as np

from ..support import angles
from ..support.angles import cos, sin
from ..support.arrays import Array


def dot(first: Array, second: Array) -> Array:
    return np.einsum("ij,ij->i", first, second)


def norm(vectors: Array) -> Array:
    return np.sqrt(dot(vectors, vectors))


def tangent(latitude: Array, longitude: Array, azimuth: Array) -> Array:
    """The horizontal unit vectors in these azimuths."""
    north, east = _north_and_east(latitude, longitude)
    return north * cos(azimuth)[:, np.newaxis] + east * sin(azimuth)[:, np.newaxis]


def azimuth_of(latitude: Array, longitude: Array, direction: Array) -> Array:
    """The reverse of `tangent`."""
    north, east = _north_and_east(latitude, longitude)
    # Rounded, or a line due north might get 359.999 999 999 999 9°.
    degrees = np.degrees(np.arctan2(dot(direction, east), dot(direction, north)))
    return angles.azimuth(np.round(degrees, 12))


def _north_and_east(latitude: Array, longitude: Array) -> tuple[Array, Array]:
    rise, x, y = sin(latitude), cos(longitude), sin(longitude)
    north = np.stack([-rise * x, -rise * y, cos(latitude)], axis=-1)
    return north, np.stack([-y, x, np.zeros_like(x)], axis=-1)
