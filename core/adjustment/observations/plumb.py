"""A plumb sight: the target lies straight above or below the instrument, so it has no direction."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array
from ...support.messages import tr
from ..measurements import Measurements
from .rule import Rule, Zero
from .scene import Linearised, Scene
from .trigonometry import Optics

_SHORTEST = 1.0  # metres: what the sight counts as while the heights of its ends are unknown


class PlumbOffset(Rule):
    axis: int  # east or north

    def linearise(self, scene: Scene, these: Array) -> Linearised:
        sight = scene.sight(these)
        gradient = sight.by_shifts(*np.outer(np.eye(3)[self.axis], np.ones(len(these))))
        offset = (sight.east, sight.north)[self.axis]
        return Linearised(offset, gradient, np.maximum(sight.length, _SHORTEST))


class PlumbEast(PlumbOffset):
    """To the approximate coordinates it is a line of next to no length."""

    name, axis = "plumb_e", 0
    zero = Zero.NORTH
    is_distance = True

    def word(self) -> str:
        return tr("plumbing, east")

    def level(self, measured: Measurements, rise: Array, optics: Optics) -> Array:
        return measured.rough_level


class PlumbNorth(PlumbOffset):
    name, axis = "plumb_n", 1

    def word(self) -> str:
        return tr("plumbing, north")
