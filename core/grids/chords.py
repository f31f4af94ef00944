"""From the geodesic to its chord, exactly, in any conformal grid."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..earth import geodesic
from ..support import angles
from ..support.arrays import Array, ArrayLike, floats
from .distortion import Grid, is_torn

_SHORT = 1.5e-5  # radians: 100 m on the Earth


@dataclass(frozen=True)
class Reduction:
    """From the chord to the geodesic: S in metres, and δ = T − t at each end in arcseconds."""

    distance: Array
    delta1: Array
    delta2: Array


@dataclass(frozen=True)
class Chords:
    """Lines in a conformal grid. Angles are in degrees, lengths in metres."""

    chord: Array  # s
    bearing: Array  # t, clockwise from grid north
    convergence1: Array
    line_scale: Array  # s/S
    exact: Reduction


def reduce_to_chords(
    grid: Grid,
    latitude1: ArrayLike,
    longitude1: ArrayLike,
    latitude2: ArrayLike,
    longitude2: ArrayLike,
) -> Chords:
    """A line of no length has NaN for its angles and scale; one off the map, for its chord too."""
    latitude1, longitude1, *end = floats(latitude1, longitude1, latitude2, longitude2)
    first, second = grid.distortion(latitude1, longitude1), grid.distortion(*end)
    line = geodesic.inverse(grid.ellipsoid, latitude1, longitude1, *end)
    step, scale = second.position - first.position, np.maximum(first.scale, second.scale)
    lost = np.isnan(scale) | is_torn(np.abs(step), line.distance, scale)
    chord = np.where(lost, np.nan, np.abs(step))
    undefined = np.where((chord > 0) & (line.distance > 0), 0.0, np.nan)
    bearing = np.degrees(np.angle(step)) + undefined
    results = np.array(
        [
            chord / (line.distance + undefined),
            angles.arcseconds_between(line.azimuth1 - first.convergence, bearing),
            angles.arcseconds_between(line.azimuth2 - second.convergence, bearing),
        ]
    )
    short = line.distance + undefined < _SHORT * grid.ellipsoid.semimajor_axis
    if short.any():
        results[:, short] = _of_short_lines(
            grid, latitude1[short], longitude1[short], line.azimuth1[short], line.distance[short]
        )
    exact = Reduction(line.distance, results[1], results[2])
    return Chords(chord, angles.azimuth(bearing), first.convergence, results[0], exact)


def _of_short_lines(
    grid: Grid, latitude: Array, longitude: Array, azimuth: Array, distance: Array
) -> tuple[Array, Array, Array]:
    """s/S, δ₁ and δ₂ by Simpson's rule: the rounding of the ends would drown them."""
    along = geodesic.direct(
        grid.ellipsoid, latitude, longitude, azimuth, np.outer([0, 0.5, 1], distance)
    )
    found = grid.distortion(along.latitude, along.longitude)
    start, middle, end = found.scale * np.exp(1j * np.radians(along.azimuth - found.convergence))
    mean = (start + 4 * middle + end) / 6
    delta1, delta2 = np.angle([start / mean, end / mean]) * angles.ARCSECONDS_PER_RADIAN
    return np.abs(mean), delta1, delta2
