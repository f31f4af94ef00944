"""A horizontal angle from north."""

from __future__ import annotations

import numpy as np

from ...notation import usual_titles
from ...support.arrays import Array
from ...support.messages import tr
from ..options import North
from .direction import HorizontalAngle
from .rule import UPRIGHT, Motion, Zero, or_else
from .scene import Linearised, Scene, Sight


class Azimuth(HorizontalAngle):
    name = "azimuth"
    titles = usual_titles.AZIMUTH
    fixes = UPRIGHT | {Motion.ROTATION}
    zero = Zero.NORTH

    def word(self) -> str:
        return tr("azimuth")

    def label(self) -> str:
        return tr("Azimuth")

    def help(self) -> str:
        return tr("Clockwise from the north that NORTH names.")

    def linearise(self, scene: Scene, these: Array) -> Linearised:
        measured, azimuth = scene.measured, scene.sight(these).bearing()
        station, north = measured.station[these], measured.reference[these]
        if scene.surface.is_deflected:
            # Only an astronomic azimuth counts in the horizon of the plumb line.
            normals = scene.surface.horizons(scene.points, deflected=False)
            ends = station, measured.target[these], measured.hi[these], measured.ht[these]
            geodetic = Sight(normals, *ends).bearing().computed
            azimuth.computed[north != North.ASTRONOMIC] = geodetic[north != North.ASTRONOMIC]
        in_grid = north == North.GRID
        if in_grid.any():
            bearing = np.arctan2(*scene.grid_line(these[in_grid]).T)
            azimuth.computed[in_grid] = or_else(bearing, azimuth.computed[in_grid])
        # North turns as the station shifts. A set's orientation takes that up; an angle cancels it.
        azimuth.gradient[:, 0] += scene.horizons.twist[station] * ~in_grid
        return azimuth
