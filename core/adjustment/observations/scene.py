"""What a sight would read between given points, and how that changes as they shift.

A sight runs straight from the instrument to the target, and is seen in the instrument's horizon.
On a curved surface that leaves no reduction to be made but refraction.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array, ArrayLike
from ..measurements import Measurements
from ..options import Options
from ..surfaces import Horizons, Plane

TINY = 1e-6  # metres: keeps points that coincide from dividing by zero
# The columns of a gradient: east, north and up of each end.
STATION, TARGET = slice(0, 3), slice(3, 6)
STATION_UP, TARGET_UP = 2, 5


class Linearised(NamedTuple):
    computed: Array  # (measurements,); a direction as an azimuth
    gradient: Array  # (measurements, 3 × ends), by the shifts of the ends in metres
    length: ArrayLike = np.inf  # of the shortest sight; horizontal for a horizontal angle
    curvature: ArrayLike | None = None  # of the level surface along the sight, if known


@dataclass(frozen=True)
class Scene:
    """`listed` holds the points from which the shifts of weighted stations count."""

    measured: Measurements
    points: Array
    listed: Array
    surface: Plane
    options: Options

    @cached_property
    def horizons(self) -> Horizons:
        return self.surface.horizons(self.points)

    @cached_property
    def on_grid(self) -> Array:
        """(stations, 2) metres east and north."""
        return self.surface.on_grid(self.points)

    def grid_line(self, these: Array) -> Array:
        """(these, 2) from mark to mark."""
        return (
            self.on_grid[self.measured.target[these]] - self.on_grid[self.measured.station[these]]
        )

    def rise(self, these: Array) -> Array:
        """From mark to mark."""
        height = self.points[:, 2]
        return height[self.measured.target[these]] - height[self.measured.station[these]]

    def sight(self, these: Array, target: Array | None = None) -> Sight:
        """From the instrument to the target, or to the targets of another column."""
        measured = self.measured
        target = measured.target if target is None else target
        hi, ht = measured.hi[these], measured.ht[these]
        return Sight(self.horizons, measured.station[these], target[these], hi, ht)


class Sight:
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
        self._bends = horizons.curvature.take(station, 0).T
        bend = (self._bends + horizons.curvature.take(target, 0).T) / 2
        self.curvature = bend[1] + (bend[0] - bend[1]) * (self.east / self.level) ** 2

    def bearing(self) -> Linearised:
        """From the north of the station's horizon, which is taken not to turn as it shifts."""
        east, north, level = self.east, self.north, self.level
        gradient = self.by_shifts(north / level**2, -east / level**2, np.zeros(len(level)))
        return Linearised(np.arctan2(east, north), gradient, level, self.curvature)

    def chord(self) -> Linearised:
        length = self.length
        gradient = self.by_shifts(self.east / length, self.north / length, self.up / length)
        return Linearised(length, gradient, length, self.curvature)

    def by_shifts(self, by_east: Array, by_north: Array, by_up: Array) -> Array:
        """(sights, 6) derivatives by the shifts of both ends, from those by its components."""
        by_sight = np.stack([by_east, by_north, by_up], axis=-1)
        change = np.hstack([-by_sight, by_sight])
        if self._axes:
            # The horizon tilts as the station shifts.
            change[:, 0] += self._bends[0] * (by_up * self.east - by_east * self.up)
            change[:, 1] += self._bends[1] * (by_up * self.north - by_north * self.up)
            in_space = np.einsum("si,sij->sj", by_sight, self._axes[0])
            change[:, TARGET] = np.einsum("sij,sj->si", self._axes[1], in_space)
        return change
