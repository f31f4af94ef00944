"""Observations from the terrain to the ellipsoid and on to a grid (Jordan §§ 67, 71–72, 85).

Deflection of the vertical is not applied.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..figures.normal_sections import SightCorrections, sight_corrections
from ..grids.chords import reduce_to_chords
from ..grids.distortion import Grid
from ..support import angles
from ..support.angles import ARCSECONDS_PER_DEGREE
from ..support.arrays import Array, ArrayLike, floats, pair_keys, sum_by
from .faces import zenith_in_face_one

REFRACTION = 0.13  # Gauss's coefficient: the Earth's radius over that of the ray


@dataclass(frozen=True)
class Marks:
    """Survey marks, or what stands over them: degrees, and metres above the ellipsoid."""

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
    target_height: Array  # from the zenith angle, else NaN


def reduce_observations(
    grid: Grid,
    station: Marks,
    target: Marks,
    direction: ArrayLike = np.nan,
    slope_distance: ArrayLike = np.nan,
    zenith: ArrayLike = np.nan,
    refraction: float = REFRACTION,
) -> ReducedObservations:
    """Reduce clockwise circle readings and straight distances, to any conformal grid.

    The heights are those of the instrument and of the target. The positions may be approximate:
    a distance comes from its measurement and the zenith angle, in either face, else the heights.
    Without a zenith angle, it is NaN if it is shorter than the difference in height.
    """
    ellipsoid = grid.ellipsoid
    here = station.latitude, station.longitude
    there = target.latitude, target.longitude
    corrections = sight_corrections(ellipsoid, *here, *there, target.height)
    delta = reduce_to_chords(grid, *here, *there).exact.delta1
    on_ellipsoid = direction + (corrections.skew + corrections.to_geodesic) / ARCSECONDS_PER_DEGREE

    azimuth = geodesic.inverse(ellipsoid, *here, *there).azimuth1
    slope, zenith, height, azimuth, *start = floats(
        slope_distance, zenith, target.height, azimuth, *here, station.height
    )
    distance = _by_heights(ellipsoid, Marks(*start), azimuth, slope, height)
    reached = np.full_like(distance, np.nan)
    if not np.isnan(zenith).all():
        sighted, reached = _by_zenith(ellipsoid, Marks(*start), azimuth, slope, zenith, refraction)
        distance = np.where(np.isnan(zenith), distance, sighted)
    foot = geodesic.direct(ellipsoid, *here, azimuth, distance)
    return ReducedObservations(
        corrections,
        delta,
        angles.azimuth(on_ellipsoid),
        angles.azimuth(on_ellipsoid - delta / ARCSECONDS_PER_DEGREE),
        distance,
        reduce_to_chords(grid, *here, foot.latitude, foot.longitude).chord,
        reached,
    )


def reciprocal_differences(station: Array, target: Array, distance: Array) -> tuple[Array, Array]:
    """Of each side measured both ways: one of its observations, and the mean there minus that back.

    The arguments are (observations,); stations are numbered from 0.

    >>> station, target, distance = np.array([(0, 1, 7), (1, 0, 5), (0, 2, 1)]).T
    >>> [part.tolist() for part in reciprocal_differences(station, target, distance)]
    [[0], [2.0]]
    """
    measured = np.flatnonzero(~np.isnan(distance))
    size = int(np.max([station, target], initial=0)) + 1
    sights, first, sight_of_measured, count = np.unique(
        pair_keys(station, target, size)[measured], True, True, True
    )
    mean = sum_by(sight_of_measured, distance[measured], len(sights)) / count
    _, forth, back = np.intersect1d(sights, sights % size * size + sights // size, True, True)
    once = forth < back
    return measured[first[forth[once]]], mean[forth[once]] - mean[back[once]]


def _by_heights(
    ellipsoid: Ellipsoid, station: Marks, azimuth: Array, slope: Array, height2: Array
) -> Array:
    """The textbook reduction on a sphere, corrected until it gives back the measurement."""
    here, height1 = (station.latitude, station.longitude), np.asarray(station.height)
    radius = ellipsoid.radius_in_azimuth(station.latitude, azimuth)
    mark = ellipsoid.to_cartesian(*here, height1)

    def on_sphere(straight: Array) -> Array:
        level = (straight - height2 + height1) * (straight + height2 - height1)
        with np.errstate(invalid="ignore"):
            chord = np.sqrt(level / ((1 + height1 / radius) * (1 + height2 / radius)))
            return 2 * radius * np.arcsin(chord / (2 * radius))

    distance = wanted = on_sphere(slope)
    for _ in range(3):
        foot = geodesic.direct(ellipsoid, *here, azimuth, distance)
        reached = ellipsoid.to_cartesian(foot.latitude, foot.longitude, height2)
        distance = distance + np.nan_to_num(
            wanted - on_sphere(np.linalg.norm(reached - mark, axis=-1))
        )
    return distance


def _by_zenith(
    ellipsoid: Ellipsoid,
    station: Marks,
    azimuth: Array,
    slope: Array,
    zenith: Array,
    refraction: float,
) -> tuple[Array, Array]:
    """The distance on the ellipsoid to the point that was sighted, and that point's height."""
    latitude, longitude = floats(station.latitude, station.longitude)
    bend = np.degrees(refraction * slope / (2 * ellipsoid.radius_in_azimuth(latitude, azimuth)))
    zenith = observed = zenith_in_face_one(zenith)
    for _ in range(2):  # The ray bends by the level part of its chord.
        zenith = observed + bend * angles.sin(zenith)
    level = slope * angles.sin(zenith)
    point = ellipsoid.to_cartesian(latitude, longitude, station.height)
    for part, axis in (
        (slope * angles.cos(zenith), _normal(latitude, longitude)),
        (level * angles.cos(azimuth), _normal(latitude + 90, longitude)),
        (level * angles.sin(azimuth), _normal(0 * latitude, longitude + 90)),
    ):
        point = point + part[..., np.newaxis] * axis
    foot = ellipsoid.from_cartesian(point)
    for _ in range(3):
        up = _normal(*foot)
        height = ((point - ellipsoid.to_cartesian(*foot)) * up).sum(axis=-1)
        foot = ellipsoid.from_cartesian(point - height[..., np.newaxis] * up)
    return geodesic.inverse(ellipsoid, latitude, longitude, *foot).distance, height


def _normal(latitude: Array, longitude: Array) -> Array:
    return Ellipsoid(1, 0).to_cartesian(latitude, longitude)
