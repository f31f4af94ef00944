"""The observed sides as adjusted, and whether they are as accurate as the job demands."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...support import angles
from ...support.arrays import Array
from ..options import Options
from ..results import Adjustment
from ..statistics.outlines import rays
from .intervals import height_factor


class Tolerance(NamedTuple):
    """The largest semi-major axis that a side's relative 95 % ellipse may have."""

    millimetres: float
    ppm: float


@dataclass(frozen=True)
class AdjustedSides:
    """In the order of `Adjustment.sides`. Without a grid, bearing and length are geodetic."""

    station: Array  # (sides,) indices into the adjusted stations, like all the others
    target: Array
    bearing: Array  # degrees
    length: Array  # metres, like `ground` and `dh`
    ground: Array
    dh: Array
    accuracy: Array  # mm: the semi-major axis of the relative 95 % ellipse; 0 between held ends
    dh_accuracy: Array  # mm, at 95 %
    tolerance: Tolerance | None = None

    @classmethod
    def of(cls, adjustment: Adjustment, options: Options) -> AdjustedSides:
        stations, sides = adjustment.stations, adjustment.sides
        points, ellipsoid = np.column_stack([stations.x, stations.y]), options.ellipsoid
        if options.grid:
            placed = np.isfinite(stations.x)
            points[placed], ellipsoid = options.grid(points[placed]), None
        bearing, length = rays(ellipsoid, points[sides.station], points[sides.target])
        accuracy = sides.ellipses.semi_major * adjustment.confidence_factor
        dh_accuracy = sides.sd_dh * height_factor(adjustment)
        dh = stations.height[sides.target] - stations.height[sides.station]
        unplaced = np.isnan(accuracy)
        return cls(
            sides.station,
            sides.target,
            np.where(unplaced | (length == 0), np.nan, angles.azimuth(bearing)),
            np.where(unplaced, np.nan, length),
            np.where(unplaced, np.nan, sides.ground),
            np.where(np.isnan(dh_accuracy), np.nan, dh),
            accuracy,
            dh_accuracy,
        )

    @property
    def has_ellipse(self) -> Array:
        return np.nan_to_num(self.accuracy) > 0

    @property
    def ratio(self) -> Array:
        """The n of a relative accuracy of 1 : n."""
        return 1000 * self.ground / np.where(self.has_ellipse, self.accuracy, np.nan)

    @property
    def limit(self) -> Array:
        """In mm; NaN for a side that is not judged."""
        millimetres, ppm = self.tolerance or (np.nan, np.nan)
        return np.where(self.has_ellipse, millimetres + ppm * self.ground / 1000, np.nan)

    @property
    def fails(self) -> Array:
        return np.nan_to_num(self.accuracy - self.limit) > 0
