"""The length of the level arc at the mean height of two marks."""

from __future__ import annotations

import numpy as np

from ...notation import usual_titles
from ...support.arrays import Array
from ...support.messages import tr
from ..measurements import Measurements
from .rule import UPRIGHT, Motion
from .scene import STATION_UP, TARGET_UP, Linearised, Scene, Sight
from .slope_distance import Distance
from .trigonometry import Optics


class HorizontalDistance(Distance):
    name = "hdist"
    titles = usual_titles.HORIZONTAL_DISTANCE
    fixes = UPRIGHT | {Motion.SCALE}

    def word(self) -> str:
        return tr("hdist")

    def label(self) -> str:
        return tr("Horizontal distance")

    def help(self) -> str:
        return tr(
            "In metres, at the mean height of its ends. In a levelling book: the line's length."
        )

    def linearise(self, scene: Scene, these: Array) -> Linearised:
        station, target = scene.measured.station[these], scene.measured.target[these]
        rise = scene.rise(these)
        sight = Sight(scene.horizons, station, target, rise / 2, -rise / 2)
        chord, half_angle = sight.chord(), sight.length * sight.curvature / 2
        chord.gradient[:, STATION_UP] = chord.gradient[:, TARGET_UP] = half_angle
        half_sine = np.clip(half_angle, 1e-30, 1)
        return chord._replace(computed=sight.length * np.arcsin(half_sine) / half_sine)

    def level(self, measured: Measurements, rise: Array, optics: Optics) -> Array:
        return measured.value
