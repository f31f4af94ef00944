"""The distance from the instrument to the target."""

from __future__ import annotations

import numpy as np

from ...notation import usual_titles
from ...support.arrays import Array, ArrayLike
from ...support.messages import tr
from ..measurements import Measurements
from ..options import Options
from .rule import Motion, Rule
from .scene import Linearised, Scene
from .trigonometry import Optics, level_and_rise


class Distance(Rule):
    """What slope and horizontal distances share."""

    faced = is_distance = True
    weighted_by = ("sigma_distance", "sigma_ppm")

    def default_sd(self, value: Array, length: Array, options: Options) -> ArrayLike:
        return options.sigma_distance + options.sigma_ppm * value / 1000

    def weights_in_words(self, options: Options) -> str:
        text = tr("distance {sd:g} mm + {ppm:g} ppm")
        return text.format(sd=options.sigma_distance, ppm=options.sigma_ppm)


class SlopeDistance(Distance):
    name = "slope"
    titles = usual_titles.SLOPE_DISTANCE
    needs_height = True
    fixes = frozenset({Motion.SCALE})

    def word(self) -> str:
        return tr("slope")

    def label(self) -> str:
        return tr("Slope distance")

    def help(self) -> str:
        return tr("In metres, from the instrument to the target.")

    def linearise(self, scene: Scene, these: Array) -> Linearised:
        return scene.sight(these).chord()

    def level(self, measured: Measurements, rise: Array, optics: Optics) -> Array:
        up = rise + measured.ht - measured.hi
        by_heights = np.sqrt(np.maximum(measured.value**2 - up**2, 0))
        by_zenith = np.abs(level_and_rise(measured, optics)[0])
        return np.where(np.isnan(by_zenith), by_heights, by_zenith)
