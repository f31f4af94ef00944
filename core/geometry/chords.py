"""Straight chords through the Earth, which stand in for geodesics where a bound will do."""

from __future__ import annotations

import numpy as np

from ..earth.ellipsoid import Ellipsoid
from ..support.arrays import Array


def from_chord(point: Array, chord: Array) -> Array:
    """(n,) distances of points from chords; both are (n, 3) vectors from the chords' starts."""
    squared = np.maximum(_dot(chord, chord), 1e-300)
    along = np.clip(_dot(point, chord) / squared, 0, 1)
    across = point - along[:, np.newaxis] * chord
    return np.sqrt(_dot(across, across))


def greatest_rise(ellipsoid: Ellipsoid, length: Array) -> Array:
    """Of a geodesic above its chord: none bends more than the meridian at the equator."""
    return length**2 * ellipsoid.semimajor_axis / (8 * ellipsoid.semiminor_axis**2)


def between_chords(start: Array, end: Array, other_start: Array, other_end: Array) -> Array:
    """(n,) least distances between chords, whose ends are (n, 3)."""
    own, other, apart = end - start, other_end - other_start, start - other_start
    # The nearest place on the own chord's line, then on the other chord, then on the own chord.
    normal = np.cross(own, other)
    along = _dot(np.cross(other, apart), normal) / np.maximum(_dot(normal, normal), 1e-200)
    nearest = apart + np.clip(along, 0, 1)[:, np.newaxis] * own
    along_other = np.clip(_dot(nearest, other) / np.maximum(_dot(other, other), 1e-200), 0, 1)
    return from_chord(along_other[:, np.newaxis] * other - apart, own)


def _dot(first: Array, second: Array) -> Array:
    return np.einsum("ij,ij->i", first, second)
