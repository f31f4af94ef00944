"""A horizontal angle from north."""

from __future__ import annotations

from ...notation import usual_titles
from ...support.arrays import Array
from ...support.messages import tr
from .direction import HorizontalAngle
from .rule import UPRIGHT, Motion, Zero
from .scene import Linearised, Scene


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
        return tr("From geodetic north on an ellipsoid, and else from grid north.")

    def linearise(self, scene: Scene, these: Array) -> Linearised:
        azimuth = scene.sight(these).bearing()
        # North turns as the station shifts. A set's orientation takes that up; an angle cancels it.
        azimuth.gradient[:, 0] += scene.horizons.twist[scene.measured.station[these]]
        return azimuth
