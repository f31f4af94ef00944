"""What a kind of observation must state about itself."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array, ArrayLike
from ..measurements import Measurements
from ..options import Options
from .scene import Linearised, Scene
from .trigonometry import Optics


class Motion(Enum):
    """Of a network as a whole. Those that no observation fixes make up its datum defect."""

    NORTH = auto()
    EAST = auto()
    UP = auto()
    ROTATION = auto()
    SCALE = auto()
    TILT_NORTH = auto()
    TILT_EAST = auto()


UPRIGHT = frozenset({Motion.TILT_NORTH, Motion.TILT_EAST})  # what a levelled instrument fixes


class Zero(Enum):
    """Where a horizontal angle counts from."""

    OF_SET = auto()  # an unknown orientation, which the set shares
    BACKSIGHT = auto()
    NORTH = auto()


class Pointing(NamedTuple):
    """A line from the station of each measurement, clockwise from the rule's `zero`."""

    target: Array
    reading: Array  # radians


def or_else(values: Array, others: ArrayLike) -> Array:
    return np.where(np.isnan(values), others, values)


class Rule:
    """A kind's file subclasses this, and overrides what does not hold for it."""

    name: str  # of its column, and in lower case that of its member of `Kind`
    titles = ""  # by which its column is found, between blanks; empty if no field book has it
    angular = False  # in radians and ″; else in metres and mm
    weighted_by: tuple[str, ...] = ()  # the options that `default_sd` reads
    centred = True  # whether instrument and target stand on tripods
    of_tripod = is_height = False  # whether it is no reading, but places a tripod; and upwards
    in_blocks = False  # whether three in a row are one observation, tested and excluded as a whole

    ends = 2  # 1: a station alone; 3: with a backsight
    needs_position = True
    needs_height = False
    fixes: frozenset[Motion] = UPRIGHT

    faced = False  # whether the readings of the two faces are averaged
    # What it gives to approximate coordinates: `pointings`, `level` and `rise`.
    zero: Zero | None = None
    is_distance = False
    gives_rise = False

    def word(self) -> str:
        """For messages, in the user's language."""
        raise NotImplementedError

    def label(self) -> str:
        """Of the parameter that chooses its column."""
        return self.word()

    def help(self) -> str:
        return ""

    def default_sd(self, value: Array, length: Array, options: Options) -> ArrayLike:
        """In ″ or mm, without centring. `length` is that of the line in metres, or NaN."""
        raise NotImplementedError

    def weights_in_words(self, options: Options) -> str:
        """What `default_sd` is made of, for the report."""
        return ""

    def linearise(self, scene: Scene, these: Array) -> Linearised:
        """Of the scene's measurements with the indices `these`."""
        raise NotImplementedError

    def in_face_one(self, value: Array) -> Array:
        """What a reading of face II stands for."""
        return value

    def between_faces(self, first: Array, second: Array) -> Array:
        """Face II minus face I, both as `in_face_one` gives them."""
        return second - first

    def pointings(self, measured: Measurements) -> list[Pointing]:
        reading = or_else(measured.rough_azimuth, measured.value)
        return [Pointing(measured.target, reading)] if self.zero else []

    def level(self, measured: Measurements, rise: Array, optics: Optics) -> Array:
        """Horizontal distances, or NaN. `rise` is from mark to mark, and NaN where unknown."""
        return np.full(len(measured), np.nan)

    def rise(self, measured: Measurements, apart: Array, optics: Optics) -> tuple[Array, Array]:
        """Target minus station, or NaN; and the distance with which its error grows.

        `apart` is the distance between the stations' positions, and NaN where unknown.
        """
        raise NotImplementedError
