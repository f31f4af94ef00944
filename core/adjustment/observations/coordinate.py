"""A listed coordinate of a weighted station, as an observed shift of 0."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array
from ...support.messages import tr
from .rule import Rule
from .scene import Linearised, Scene


class Coordinate(Rule):
    axis: int  # east, north or up
    ends = 1
    centred = False

    def linearise(self, scene: Scene, these: Array) -> Linearised:
        shift = scene.surface.shift_between(scene.listed, scene.points)
        gradient = np.tile(np.eye(3)[self.axis], (len(these), 1))
        return Linearised(shift[scene.measured.station[these], self.axis], gradient)


class Easting(Coordinate):
    name, axis = "easting", 0

    def word(self) -> str:
        return tr("easting")


class Northing(Coordinate):
    name, axis = "northing", 1

    def word(self) -> str:
        return tr("northing")


class Height(Coordinate):
    name, axis = "height", 2
    needs_position, needs_height = False, True

    def word(self) -> str:
        return tr("height")
