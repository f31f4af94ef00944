"""A horizontal angle, clockwise from a backsight to a target."""

from __future__ import annotations

import numpy as np

from ...notation import usual_titles
from ...support.arrays import Array, ArrayLike
from ...support.messages import tr
from ..measurements import Measurements
from ..options import Options
from .direction import HorizontalAngle
from .rule import Pointing, Zero
from .scene import STATION, TARGET, Linearised, Scene


class Angle(HorizontalAngle):
    name = "angle"
    titles = usual_titles.ANGLE
    ends = 3
    zero = Zero.BACKSIGHT

    def word(self) -> str:
        return tr("angle")

    def label(self) -> str:
        return tr("Angle")

    def help(self) -> str:
        return tr("Clockwise from the backsight to the target.")

    def default_sd(self, value: Array, length: Array, options: Options) -> ArrayLike:
        return options.sigma_direction * np.sqrt(2)  # the difference of two directions

    def linearise(self, scene: Scene, these: Array) -> Linearised:
        fore, back = scene.sight(these).bearing(), scene.sight(these, scene.measured.back).bearing()
        gradient = np.hstack([fore.gradient, -back.gradient[:, TARGET]])
        gradient[:, STATION] -= back.gradient[:, STATION]
        shorter = np.minimum(fore.length, back.length)
        return Linearised(fore.computed - back.computed, gradient, shorter, fore.curvature)

    def pointings(self, measured: Measurements) -> list[Pointing]:
        return [*super().pointings(measured), Pointing(measured.back, np.zeros(len(measured)))]
