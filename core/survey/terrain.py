"""Observations from the terrain to the ellipsoid and on to a grid (Jordan §§ 67, 71–72, 85).

Deflection of the vertical is not applied.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..earth import geodesic
from ..figures.normal_sections import SightCorrections, sight_corrections
from ..grids.gauss import GaussGrid
from ..grids.gauss_series import reduce_lines
from ..support import angles
from ..support.angles import ARCSECONDS_PER_DEGREE
from ..support.arrays import Array, ArrayLike, floats


@dataclass(frozen=True)
class Marks:
    """Survey marks: degrees, and metres above the ellipsoid."""

    latitude: ArrayLike
    longitude: ArrayLike
    height: ArrayLike = 0.0


@dataclass(frozen=True)
class ReducedObservations:
    """Directions in degrees, their reductions in arcseconds, distances in metres.

    Marks and observations broadcast against each other, as in numpy.
    """

    corrections: SightCorrections
    delta: Array  # δ = T − t, which is taken off the direction on the ellipsoid
    ellipsoid_direction: Array
    grid_direction: Array
    ellipsoid_distance: Array
    grid_distance: Array


def reduce_observations(
    grid: GaussGrid,
    station: Marks,
    target: Marks,
    direction: ArrayLike = np.nan,
    slope_distance: ArrayLike = np.nan,
) -> ReducedObservations:
    """Reduce clockwise circle readings and straight distances from mark to mark.

    The positions may be approximate: a distance comes from its measurement and the heights.
    It is NaN if the measurement is shorter than the difference in height.
    """
    ellipsoid = grid.ellipsoid
    here = station.latitude, station.longitude
    there = target.latitude, target.longitude
    corrections = sight_corrections(ellipsoid, *here, *there, target.height)
    delta = reduce_lines(grid, *here, *there).exact.delta1
    on_ellipsoid = direction + (corrections.skew + corrections.to_geodesic) / ARCSECONDS_PER_DEGREE

    azimuth = geodesic.inverse(ellipsoid, *here, *there).azimuth1
    slope, height1, height2, _ = floats(slope_distance, station.height, target.height, azimuth)
    radius = ellipsoid.radius_in_azimuth(station.latitude, azimuth)
    mark = ellipsoid.to_cartesian(*here, height1)

    def on_sphere(straight: Array) -> Array:
        level = (straight - height2 + height1) * (straight + height2 - height1)
        with np.errstate(invalid="ignore"):
            chord = np.sqrt(level / ((1 + height1 / radius) * (1 + height2 / radius)))
            return 2 * radius * np.arcsin(chord / (2 * radius))

    # The textbook reduction on a sphere, corrected until it gives back the measurement in space.
    distance = wanted = on_sphere(slope)
    for _ in range(3):
        foot = geodesic.direct(ellipsoid, *here, azimuth, distance)
        reached = ellipsoid.to_cartesian(foot.latitude, foot.longitude, height2)
        distance = distance + np.nan_to_num(
            wanted - on_sphere(np.linalg.norm(reached - mark, axis=-1))
        )
    foot = geodesic.direct(ellipsoid, *here, azimuth, distance)
    return ReducedObservations(
        corrections,
        delta,
        angles.azimuth(on_ellipsoid),
        angles.azimuth(on_ellipsoid - delta / ARCSECONDS_PER_DEGREE),
        distance,
        reduce_lines(grid, *here, foot.latitude, foot.longitude).chord,
    )
