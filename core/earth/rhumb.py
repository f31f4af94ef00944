"""The rhumb line, which keeps its azimuth and is straight on Mercator's map.

Along it, the meridian arc grows by s cos α, and the longitude by s sin α over the mean radius of
the parallels that it crosses. That radius is a quotient of two differences, each found without a
subtraction, so that a line nearly due east is as exact as any other.

Arguments broadcast against each other. Angles are in degrees, lengths in metres.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..support import angles
from ..support.arrays import Array, ArrayLike, floats
from ..support.interruption import checkpoint
from .ellipsoid import Ellipsoid
from .geodesic import EndPoint

_MOST_TERMS, _MOST_ROUNDS = 400, 30
_OVERSHOOT = 1e-4  # metres: a distance that was rounded up still ends on the pole


@dataclass(frozen=True)
class RhumbLine:
    """The shortest line of constant azimuth between two points."""

    distance: Array
    azimuth: Array


def inverse(
    ellipsoid: Ellipsoid,
    latitude1: ArrayLike,
    longitude1: ArrayLike,
    latitude2: ArrayLike,
    longitude2: ArrayLike,
) -> RhumbLine:
    """Distance and azimuth. To or from a pole, the shortest rhumb line is the meridian.

    >>> line = inverse(Ellipsoid.parse("WGS84"), 40.6, -73.8, 51.6, -0.5)
    >>> round(float(line.distance), 3), round(float(line.azimuth), 6)
    (5771083.383, 77.76839)
    """
    first, second, west, east = floats(latitude1, latitude2, longitude1, longitude2)
    northward = _meridian_arc(ellipsoid, first, second)
    radius = _mean_parallel_radius(ellipsoid, first, second, northward)
    eastward = radius * np.radians(angles.signed(east - west))
    azimuth = angles.azimuth(np.degrees(np.arctan2(eastward, northward)))
    return RhumbLine(np.hypot(eastward, northward), azimuth)


def direct(
    ellipsoid: Ellipsoid,
    latitude: ArrayLike,
    longitude: ArrayLike,
    azimuth: ArrayLike,
    distance: ArrayLike,
) -> EndPoint:
    """Follow a rhumb line; a negative distance goes backwards along it.

    NaN beyond a pole, where the line ends, and for one that leaves a pole other than by a meridian.
    """
    latitude, longitude, azimuth, distance = floats(latitude, longitude, azimuth, distance)
    end_latitude, sweep = advance(ellipsoid, latitude, azimuth, distance)
    return EndPoint(end_latitude, angles.signed(longitude + sweep), angles.azimuth(azimuth))


def advance(
    ellipsoid: Ellipsoid, latitude: Array, azimuth: Array, distance: Array
) -> tuple[Array, Array]:
    """The latitude reached, and the degrees of longitude swept on the way, whole turns included.

    A line that ends on a pole has circled it without end; its sweep is given as 0.
    """
    northward, eastward = distance * _cos(azimuth), distance * _cos(azimuth - 90)
    left = distance_to_pole(ellipsoid, latitude, azimuth + 180 * np.signbit(distance))
    left = left - np.abs(distance)
    northward = np.where(left > 0, northward, 0)
    end = latitude + np.degrees(northward / _meridian_terms(ellipsoid)[0])
    for _ in range(_MOST_ROUNDS):  # Newton's method
        checkpoint()
        end = np.clip(end, -90, 90)
        miss = northward - _meridian_arc(ellipsoid, latitude, end)
        step = np.degrees(miss / ellipsoid.meridian_radius(end))
        end = np.clip(end + step, -90, 90)
        if not (np.abs(step) > 1e-8).any():  # What remains is of the order of its square.
            break
    end = np.where(left > 0, end, np.copysign(90, distance * _cos(azimuth)))
    radius = _mean_parallel_radius(
        ellipsoid, latitude, end, _meridian_arc(ellipsoid, latitude, end)
    )
    sweep = np.degrees(eastward / np.where(radius > 0, radius, np.inf))
    exists = (left >= -_OVERSHOOT) & ((np.abs(latitude) < 90) | (eastward == 0))
    return np.where(exists, end, np.nan), np.where(exists, sweep, np.nan)


def distance_to_pole(ellipsoid: Ellipsoid, latitude: ArrayLike, azimuth: ArrayLike) -> Array:
    """How far a rhumb line runs until it ends on a pole; infinite along a parallel."""
    latitude, azimuth = floats(latitude, azimuth)
    climb = _cos(azimuth)
    arc = _meridian_arc(ellipsoid, latitude, np.copysign(90, climb))
    return np.where(climb == 0, np.inf, np.abs(arc / np.where(climb == 0, 1, climb)))


def _mean_parallel_radius(ellipsoid: Ellipsoid, first: Array, second: Array, arc: Array) -> Array:
    """The meridian `arc` between two latitudes over the difference of their isometric latitudes.

    For equal latitudes that is N cos φ, and with one on a pole it is 0.
    """
    e = math.sqrt(ellipsoid.eccentricity_squared)
    rise = 2 * _cos((first + second) / 2) * angles.sin((second - first) / 2)  # of the sine
    with np.errstate(divide="ignore", invalid="ignore"):
        on_sphere = np.arcsinh(rise / (_cos(first) * _cos(second)))
        oblateness = e * np.arctanh(e * rise / (1 - e**2 * angles.sin(first) * angles.sin(second)))
        radius = np.where(np.isfinite(on_sphere), arc / (on_sphere - oblateness), 0 * arc)
    is_parallel = np.abs(second - first) < 1e-100
    return np.where(is_parallel, ellipsoid.normal_radius(first) * _cos(first), radius)


def _meridian_arc(ellipsoid: Ellipsoid, first: Array, second: Array) -> Array:
    """From the first latitude to the second, with full relative precision however short it is."""
    mean, *waves = _meridian_terms(ellipsoid)
    width, twice_middle = np.radians(second - first), np.radians(first + second)
    arc = mean * width
    for k, amplitude in enumerate(waves, 1):
        arc = arc + amplitude / k * np.cos(k * twice_middle) * np.sin(k * width)
    return arc


@lru_cache(maxsize=16)
def _meridian_terms(ellipsoid: Ellipsoid) -> list[float]:
    """The a₀, a₁ … of M = Σ aₖ cos 2kφ. They fall as the powers of the third flattening."""
    n = ellipsoid.third_flattening
    count = min(math.ceil(math.log(1e-17) / math.log(n)), _MOST_TERMS) if n else 1
    samples = 8 * count
    waves = np.fft.rfft(ellipsoid.meridian_radius(np.arange(samples) * 180 / samples)).real
    return [waves[0] / samples, *(2 * waves[1:count] / samples)]


def _cos(degrees: Array) -> Array:
    """Exactly 0 at a right angle, and with all its digits near one."""
    return angles.sin(90 - np.abs(angles.signed(degrees)))
