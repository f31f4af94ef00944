"""What each observation would read between given points, and how that changes as they shift.

A sight runs straight from the instrument to the target, and is seen in the instrument's horizon.
On a curved surface that leaves no reduction to be made but refraction.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support.arrays import Array
from .kinds import COORDINATE, HORIZONTAL_ANGLE, Kind
from .measurements import Measurements
from .surfaces import Horizons, Plane

TINY = 1e-6  # metres: keeps plumb sights and coincident start values from dividing by zero
STATION, TARGET, BACK = slice(0, 3), slice(3, 6), slice(6, 9)


@dataclass(frozen=True)
class Linearised:
    computed: Array  # (measurements,); a direction as an azimuth
    gradient: Array  # (measurements, 9) by east, north and up of the station, target and back
    length: Array  # of the sight; horizontal for a horizontal angle; infinite if there is none
    back_length: Array
    curvature: Array  # of the level surface along the sight


def linearise(
    measured: Measurements, points: Array, listed: Array, surface: Plane, refraction: float
) -> Linearised:
    """`listed` holds the points from which the shifts of weighted stations count."""
    count, horizons = len(measured), surface.horizons(points)
    computed, gradient = np.zeros(count), np.zeros((count, 9))
    length, back_length = np.full((2, count), np.inf)
    curvature = np.full(count, surface.curvature)
    for kind in map(Kind, np.flatnonzero(np.bincount(measured.kind))):
        these = np.flatnonzero(measured.are(kind))
        station, target = measured.station[these], measured.target[these]
        hi, ht = measured.hi[these], measured.ht[these]
        rise = points[target, 2] - points[station, 2]
        if COORDINATE[kind]:
            axis = kind - Kind.EASTING
            computed[these] = surface.shift_between(listed, points)[station, axis]
            gradient[these, axis] = 1
        elif kind == Kind.DH:
            computed[these], gradient[these, 2], gradient[these, 5] = rise, -1, 1
            sight = _Sight(horizons, station, target, hi, ht)
            placed = np.isfinite(sight.length)
            length[these[placed]] = np.maximum(sight.length[placed], 1)
            curvature[these[placed]] = sight.curvature[placed]
        else:
            lifts = (rise / 2, -rise / 2) if kind == Kind.HDIST else (hi, ht)
            sight = _Sight(horizons, station, target, *lifts)
            computed[these], gradient[these, :6] = sight.observe(kind, refraction)
            length[these] = sight.level if HORIZONTAL_ANGLE[kind] else sight.length
            curvature[these] = sight.curvature
        if kind == Kind.ANGLE:
            sight = _Sight(horizons, station, measured.back[these], hi, ht)
            bearing, change = sight.observe(kind, refraction)
            computed[these] -= bearing
            gradient[these, STATION] -= change[:, STATION]
            gradient[these, BACK], back_length[these] = -change[:, TARGET], sight.level
    return Linearised(computed, gradient, length, back_length, curvature)


class _Sight:
    """From `hi` above each station to `ht` above each target."""

    def __init__(
        self, horizons: Horizons, station: Array, target: Array, hi: Array, ht: Array
    ) -> None:
        vector = horizons.origin.take(target, axis=0) - horizons.origin.take(station, axis=0)
        self._axes = None
        if horizons.axes is None:
            vector[:, 2] += ht
        else:
            self._axes = here, there = horizons.axes.take(station, 0), horizons.axes.take(target, 0)
            vector = np.einsum("sij,sj->si", here, vector + ht[:, np.newaxis] * there[:, 2])
        self.east, self.north, self.up = vector[:, 0], vector[:, 1], vector[:, 2] - hi
        self.level = np.maximum(np.sqrt(self.east**2 + self.north**2), TINY)
        self.length = np.sqrt(self.level**2 + self.up**2)
        self._bends, self._twist = horizons.curvature.take(station, 0).T, horizons.twist[station]
        bend = (self._bends + horizons.curvature.take(target, 0).T) / 2
        self.curvature = bend[1] + (bend[0] - bend[1]) * (self.east / self.level) ** 2

    def observe(self, kind: Kind, refraction: float) -> tuple[Array, Array]:
        """The reading, and its (sights, 6) derivatives by the shifts of station and target."""
        east, north, up, level, length = self.east, self.north, self.up, self.level, self.length
        if HORIZONTAL_ANGLE[kind]:
            value = np.arctan2(east, north)
            change = self._by_shifts(north / level**2, -east / level**2, np.zeros(len(up)))
            if kind == Kind.AZIMUTH:  # A set's orientation takes this up, and an angle cancels it.
                change[:, 0] += self._twist
        elif kind == Kind.ZENITH:
            lift = refraction * self.curvature / 2
            value, outward = np.arctan2(level, up) - lift * level, (up / length**2 - lift) / level
            change = self._by_shifts(east * outward, north * outward, -level / length**2)
        else:
            value, change = length, self._by_shifts(east / length, north / length, up / length)
            if kind == Kind.HDIST:
                half_sine = np.clip(length * self.curvature / 2, 1e-30, 1)
                value = length * np.arcsin(half_sine) / half_sine
                change[:, 2] = change[:, 5] = length * self.curvature / 2
        return value, change

    def _by_shifts(self, by_east: Array, by_north: Array, by_up: Array) -> Array:
        """From the derivatives by the components of the sight."""
        by_sight = np.stack([by_east, by_north, by_up], axis=-1)
        change = np.hstack([-by_sight, by_sight])
        if self._axes:
            # The horizon tilts as the station shifts.
            change[:, 0] += self._bends[0] * (by_up * self.east - by_east * self.up)
            change[:, 1] += self._bends[1] * (by_up * self.north - by_north * self.up)
            in_space = np.einsum("si,sij->sj", by_sight, self._axes[0])
            change[:, TARGET] = np.einsum("sij,sj->si", self._axes[1], in_space)
        return change
