"""The two main problems of the geodesic (Jordan §§ 68–70), solved by Karney's method in `Geod`.

Arguments broadcast against each other. Angles are in degrees, lengths in metres.
"""

from __future__ import annotations

import os
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..support import angles
from ..support.arrays import Array, ArrayLike, floats
from ..support.interruption import checkpoint
from .ellipsoid import Ellipsoid

_THREADS = min(4, os.cpu_count() or 1)
_WORTH_THREADS = 6_000
_BETWEEN_CHECKPOINTS = 200_000


@dataclass(frozen=True)
class Geodesic:
    """The shortest line between two points."""

    distance: Array
    azimuth1: Array
    azimuth2: Array  # onward, at the end

    @property
    def back_azimuth(self) -> Array:
        return angles.azimuth(self.azimuth2 + 180)


@dataclass(frozen=True)
class EndPoint:
    """Where a geodesic arrives, and its onward azimuth there."""

    latitude: Array
    longitude: Array
    azimuth: Array


def inverse(
    ellipsoid: Ellipsoid,
    latitude1: ArrayLike,
    longitude1: ArrayLike,
    latitude2: ArrayLike,
    longitude2: ArrayLike,
) -> Geodesic:
    """Distance and azimuths between two points, anywhere on the ellipsoid.

    >>> line = inverse(Ellipsoid.parse("bessel"), 49.5, 0, 50.5, 1)
    >>> round(float(line.distance), 4)
    132315.3752
    """
    forward, back, distance = _solve(
        ellipsoid.geod.inv, longitude1, latitude1, longitude2, latitude2
    )
    return Geodesic(distance, angles.azimuth(forward), angles.azimuth(back + 180))


def direct(
    ellipsoid: Ellipsoid,
    latitude: ArrayLike,
    longitude: ArrayLike,
    azimuth: ArrayLike,
    distance: ArrayLike,
) -> EndPoint:
    """Follow a geodesic for any distance; a negative one goes backwards along it."""
    end_longitude, end_latitude, back = _solve(
        ellipsoid.geod.fwd, longitude, latitude, azimuth, distance
    )
    return EndPoint(end_latitude, end_longitude, angles.azimuth(back + 180))


def position(
    ellipsoid: Ellipsoid, latitude: Array, longitude: Array, azimuth: Array, distance: Array
) -> tuple[Array, Array]:
    """`direct` without the azimuth, as (longitude, latitude): for vertices by the million."""
    x, y, _ = _solve(ellipsoid.geod.fwd, longitude, latitude, azimuth, distance)
    return x, y


def clairaut_constant(ellipsoid: Ellipsoid, latitude: ArrayLike, azimuth: ArrayLike) -> Array:
    """N cos φ sin α in metres, the same all along a geodesic; negative on a westward one."""
    return ellipsoid.normal_radius(latitude) * angles.cos(latitude) * angles.sin(azimuth)


def vertex_latitude(ellipsoid: Ellipsoid, latitude: ArrayLike, azimuth: ArrayLike) -> Array:
    """The highest latitude that the geodesic reaches when it is continued, from 0 to 90."""
    squash = 1 - ellipsoid.flattening
    # Clairaut's theorem on the reduced latitude, in a form that keeps its digits near 0 and 90.
    sine, cosine = squash * angles.sin(latitude), angles.cos(latitude)
    rise = np.hypot(sine, cosine * angles.cos(azimuth))
    return np.degrees(np.arctan2(rise, squash * cosine * np.abs(angles.sin(azimuth))))


def meridian_arc(ellipsoid: Ellipsoid, latitude: ArrayLike) -> Array:
    """The length of the meridian from the equator, negative in the south."""
    return np.sign(latitude) * inverse(ellipsoid, 0, 0, latitude, 0).distance


def footpoint_latitude(ellipsoid: Ellipsoid, arc: ArrayLike) -> Array:
    """The latitude at which a meridian arc from the equator ends; past a pole it exceeds 90°."""
    foot = direct(ellipsoid, 0, 0, 0, arc)
    past_pole = np.abs(foot.longitude) > 90
    return np.where(past_pole, np.copysign(180, arc) - foot.latitude, foot.latitude)


def _solve(problem: Callable[..., tuple[ArrayLike, ...]], *arguments: ArrayLike) -> list[Array]:
    checkpoint()
    columns = floats(*arguments)
    shape, size = columns[0].shape, columns[0].size
    if size == 1:  # Some pyproj versions warn of one-element arrays and answer with scalars.
        return [np.full(shape, value) for value in problem(*(c.item() for c in columns))]
    flat = [column.reshape(-1) for column in columns]
    results = np.empty((3, size))

    def solve(start: int, stop: int) -> None:
        for result, values in zip(results, problem(*(column[start:stop] for column in flat))):
            result[start:stop] = values

    if size >= _WORTH_THREADS:
        with ThreadPoolExecutor(_THREADS) as pool:  # `Geod` releases the GIL.
            for block in np.array_split(np.arange(size), -(-size // _BETWEEN_CHECKPOINTS)):
                checkpoint()
                cuts = np.linspace(block[0], block[-1] + 1, _THREADS + 1).astype(int)
                list(pool.map(solve, cuts[:-1], cuts[1:]))
    elif size:
        solve(0, size)
    return [result.reshape(shape) for result in results]
