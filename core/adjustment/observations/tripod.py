"""That an instrument or a target stands over its mark, at the height that was noted.

Each of these observes one unknown offset of a tripod as 0; see `estimation/tripods.py`.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array
from ...support.messages import tr
from .rule import Motion, Rule
from .scene import Linearised, Scene


class TripodOffset(Rule):
    of_tripod = True
    centred = needs_position = False
    fixes: frozenset[Motion] = frozenset()

    def linearise(self, scene: Scene, these: Array) -> Linearised:
        return Linearised(scene.measured.value[these], np.zeros((len(these), 3)))


class CentringEast(TripodOffset):
    name = "centring_e"

    def word(self) -> str:
        return tr("centring of the instrument, east")


class CentringNorth(TripodOffset):
    name = "centring_n"

    def word(self) -> str:
        return tr("centring of the instrument, north")


class InstrumentHeight(TripodOffset):
    name, is_height = "hi", True

    def word(self) -> str:
        return tr("instrument height")


class Along(TripodOffset):
    name = "along"

    def word(self) -> str:
        return tr("centring of the target, along the sight")


class Across(TripodOffset):
    name = "across"

    def word(self) -> str:
        return tr("centring of the target, across the sight")


class TargetHeight(TripodOffset):
    name, is_height = "ht", True

    def word(self) -> str:
        return tr("target height")


class AntennaHeight(TripodOffset):
    name, is_height = "antenna", True

    def word(self) -> str:
        return tr("antenna height")
