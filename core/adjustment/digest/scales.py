"""From the ground to the grid, at the adjusted stations."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...grids.distortion import Grid
from ...support.arrays import Array
from ..results import AdjustedStations

_CONFORMAL = 1e-7  # by which the scale may differ with the direction: 0.1 mm in a kilometre


class Scales(NamedTuple):
    grid: Array
    height: Array  # from the ground to the ellipsoid; NaN without a height
    convergence: Array  # degrees
    is_conformal: bool

    @property
    def combined(self) -> Array:
        return self.grid * self.height


def station_scales(
    stations: AdjustedStations, chosen: Array, grid: Grid, geoid_height: float
) -> Scales:
    """`geoid_height` serves the stations that have none."""
    found = grid.distortion(stations.y[chosen], stations.x[chosen])
    radius = grid.ellipsoid.mean_radius(stations.y[chosen])
    above = stations.height[chosen] + np.nan_to_num(stations.geoid[chosen], nan=geoid_height)
    uneven = np.nan_to_num(found.greatest_scale - found.least_scale) > _CONFORMAL
    return Scales(found.scale, radius / (radius + above), found.convergence, not uneven.any())
