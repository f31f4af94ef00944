"""A levelled height difference, from mark to mark."""

from __future__ import annotations

import numpy as np

from ...notation import usual_titles
from ...support.arrays import Array, ArrayLike
from ...support.messages import tr
from ..measurements import Measurements
from ..options import Options
from .rule import Rule
from .scene import STATION_UP, TARGET_UP, Linearised, Scene
from .trigonometry import Optics, level_and_rise

SHORTEST_LINE = 10.0  # metres: no levelled line is better than one set-up
UNKNOWN_LINE = 1000.0  # metres: what a line without a length counts as


class Levelling(Rule):
    name = "dh"
    titles = usual_titles.HEIGHT_DIFFERENCE
    centred = needs_position = False
    needs_height = gives_rise = True
    weighted_by = ("sigma_level",)

    def word(self) -> str:
        return tr("dh")

    def label(self) -> str:
        return tr("Height difference")

    def help(self) -> str:
        return tr("Levelled from mark to mark, in metres: the target minus the station.")

    def default_sd(self, value: Array, length: Array, options: Options) -> ArrayLike:
        metres = np.maximum(np.where(np.isnan(length), UNKNOWN_LINE, length), SHORTEST_LINE)
        return options.sigma_level * np.sqrt(metres / 1000)

    def weights_in_words(self, options: Options) -> str:
        return tr("levelling {sd:g} mm/√km").format(sd=options.sigma_level)

    def linearise(self, scene: Scene, these: Array) -> Linearised:
        gradient, sight = np.zeros((len(these), 6)), scene.sight(these)
        gradient[:, STATION_UP], gradient[:, TARGET_UP] = -1, 1
        placed = np.isfinite(sight.length)
        length = np.where(placed, np.maximum(sight.length, 1), np.inf)
        curvature = np.where(placed, sight.curvature, scene.surface.curvature)
        return Linearised(scene.rise(these), gradient, length, curvature)

    def rise(self, measured: Measurements, apart: Array, optics: Optics) -> tuple[Array, Array]:
        of_sight = level_and_rise(measured, optics)[0]  # if it was reduced from one
        return measured.value, of_sight
