"""Numbered zones of Gauss–Krüger and UTM grids, and eastings that begin with their zone."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..earth.ellipsoid import Ellipsoid
from ..support import angles
from ..support.arrays import Array
from .gauss import GaussGrid, GridPoints
from .grid_axes import GridAxes

PREFIX_STEP = 1_000_000
FALSE_EASTING = 500_000


@dataclass(frozen=True)
class Zones:
    """Zone n has its central meridian at n × width + offset degrees east."""

    width: int
    offset: int
    scale_factor: float

    def meridian(self, zone: int) -> float:
        return float(angles.signed(zone * self.width + self.offset))

    def zone_at(self, longitude: float) -> int:
        count = 360 // self.width
        zone = math.floor((longitude - self.offset) / self.width + 0.5) % count
        return zone or count  # A prefix of 0 could not be told from none.

    def grid(self, ellipsoid: Ellipsoid, zone: int, false_northing: float = 0.0) -> GaussGrid:
        axes = GridAxes(1.0, zone * PREFIX_STEP + FALSE_EASTING, false_northing)
        return GaussGrid(ellipsoid, self.meridian(zone), self.scale_factor, axes=axes)

    def includes(self, grid: GaussGrid) -> bool:
        """Whether the grid is one of these zones, with or without its prefix."""
        zone = self.zone_at(grid.central_meridian)
        return (
            abs(float(angles.signed(self.meridian(zone) - grid.central_meridian))) < 1e-9
            and grid.scale_factor == self.scale_factor
            and grid.axes.unit == 1
            and grid.axes.false_easting in (0, FALSE_EASTING, zone * PREFIX_STEP + FALSE_EASTING)
        )

    def inverse(self, model: GaussGrid, easting: Array, northing: Array) -> GridPoints:
        """Read each point in the zone of its prefix; NaN where that is no zone.

        `model` gives what the zones share: ellipsoid, origin latitude, false northing and senses.
        """
        prefix = np.floor(easting / PREFIX_STEP)
        columns = np.full((4, len(easting)), np.nan)
        for zone in np.unique(prefix[(prefix >= 1) & (prefix <= 360 // self.width)]).astype(int):
            grid = replace(
                model,
                central_meridian=self.meridian(zone),
                scale_factor=self.scale_factor,
                axes=replace(model.axes, false_easting=zone * PREFIX_STEP + FALSE_EASTING),
            )
            rows = prefix == zone
            found = grid.inverse(easting[rows], northing[rows])
            columns[:, rows] = found.latitude, found.longitude, found.convergence, found.scale
        return GridPoints(columns[0], columns[1], easting, northing, columns[2], columns[3])


THREE_DEGREE = Zones(3, 0, 1.0)
SIX_DEGREE = Zones(6, -3, 1.0)
UTM = Zones(6, -183, 0.9996)
ZONE_SYSTEMS = (THREE_DEGREE, SIX_DEGREE, UTM)
