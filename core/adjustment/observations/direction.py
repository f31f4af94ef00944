"""A reading of the horizontal circle, whose zero is an unknown of its set."""

from __future__ import annotations

import numpy as np

from ...notation import usual_titles
from ...support import angles
from ...support.arrays import Array, ArrayLike
from ...support.messages import tr
from ..options import Options
from .rule import Rule, Zero
from .scene import Linearised, Scene


class HorizontalAngle(Rule):
    """What directions, angles and azimuths share."""

    angular = True
    weighted_by = ("sigma_direction",)

    def default_sd(self, value: Array, length: Array, options: Options) -> ArrayLike:
        return options.sigma_direction

    def weights_in_words(self, options: Options) -> str:
        return tr("direction {sd:g}″").format(sd=options.sigma_direction)


class Direction(HorizontalAngle):
    name = "direction"
    titles = usual_titles.DIRECTION
    faced = True
    zero = Zero.OF_SET

    def word(self) -> str:
        return tr("direction")

    def label(self) -> str:
        return tr("Direction")

    def help(self) -> str:
        return tr("The clockwise circle reading, in either face of the telescope.")

    def linearise(self, scene: Scene, these: Array) -> Linearised:
        return scene.sight(these).bearing()

    def in_face_one(self, value: Array) -> Array:
        return (value + np.pi) % (2 * np.pi)

    def between_faces(self, first: Array, second: Array) -> Array:
        # Some instruments record face II with the half turn taken off.
        return angles.signed(second - first, np.pi)
