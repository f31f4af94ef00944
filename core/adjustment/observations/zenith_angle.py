"""The angle between the plumb line and a sight, which refraction lifts."""

from __future__ import annotations

import numpy as np

from ...notation import usual_titles
from ...support.arrays import Array, ArrayLike
from ...support.messages import tr
from ..measurements import Measurements
from ..options import Options
from .rule import Rule
from .scene import Linearised, Scene
from .trigonometry import Optics, level_and_rise

_STEEPEST = 1e-3  # the sine of a sight whose horizontal length still tells its rise


class ZenithAngle(Rule):
    name = "zenith"
    titles = usual_titles.ZENITH
    angular = needs_height = faced = gives_rise = True
    weighted_by = ("sigma_zenith",)

    def word(self) -> str:
        return tr("zenith")

    def label(self) -> str:
        return tr("Zenith angle")

    def help(self) -> str:
        return tr("In either face.")

    def default_sd(self, value: Array, length: Array, options: Options) -> ArrayLike:
        return options.sigma_zenith

    def weights_in_words(self, options: Options) -> str:
        return tr("zenith angle {sd:g}″").format(sd=options.sigma_zenith)

    def linearise(self, scene: Scene, these: Array) -> Linearised:
        sight = scene.sight(these)
        level, length, lift = (
            sight.level,
            sight.length,
            scene.options.refraction * sight.curvature / 2,
        )
        outward = (sight.up / length**2 - lift) / level
        gradient = sight.by_shifts(sight.east * outward, sight.north * outward, -level / length**2)
        zenith = np.arctan2(level, sight.up) - lift * level
        return Linearised(zenith, gradient, length, sight.curvature)

    def in_face_one(self, value: Array) -> Array:
        return 2 * np.pi - value

    def rise(self, measured: Measurements, apart: Array, optics: Optics) -> tuple[Array, Array]:
        level, rise = level_and_rise(measured, optics)
        bare = np.isnan(rise) & (np.abs(np.sin(measured.value)) > _STEEPEST)
        level[bare] = apart[bare]
        angle = (measured.value - optics.dip(level))[bare]
        rise[bare] = apart[bare] / np.tan(angle) + (measured.hi - measured.ht)[bare]
        return rise, level
