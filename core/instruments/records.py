"""What an instrument's file holds, in decimal degrees and metres. None stands for no value."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple, Tuple

from ..survey.faces import is_face_two

Covariance = Tuple[float, ...]  # xx, xy, xz, yy, yz, zz in m², Earth-centred


class Reading(NamedTuple):
    """One pointing in one face. In face II the zenith angle is above 180°."""

    station: str
    target: str
    set: int  # from 1 through the whole file; the directions of a set share their zero
    line: int  # from 1
    direction: float | None = None
    zenith: float | None = None
    slope: float | None = None
    hdist: float | None = None  # only where there is no slope distance
    dh: float | None = None  # target minus station; only where there is no zenith angle
    azimuth: float | None = None
    hi: float | None = None
    ht: float | None = None
    code: str = ""
    setup: int = 0  # from 1 through the whole file; the sets of a set-up share its centring
    length: float | None = None  # of a levelled line: backsight plus foresight

    @property
    def in_face_two(self) -> bool:
        return self.zenith is not None and is_face_two(self.zenith)

    @property
    def is_levelled(self) -> bool:
        return self.dh is not None and self.hdist is None and self.direction is None

    @property
    def reach(self) -> float | None:
        """The horizontal distance, without any reduction."""
        if self.slope is None:
            return self.hdist
        return self.slope * abs(math.sin(math.radians(90 if self.zenith is None else self.zenith)))


class Orientation(NamedTuple):
    """The file's word that its grid has this `azimuth` where the circle reads `circle`."""

    backsight: str  # may be blank
    azimuth: float
    circle: float
    line: int


class Vector(NamedTuple):
    """A satellite vector from mark to mark: Earth-centred, the rover minus the base."""

    station: str
    target: str
    line: int
    dx: float
    dy: float
    dz: float
    covariance: Covariance | None = None
    code: str = ""


class Origin(Enum):
    """Where coordinates come from."""

    KEYED = auto()  # typed in or uploaded
    COMPUTED = auto()  # by the instrument, from a shot
    OCCUPIED = auto()  # a set-up states them, and the file does not tell whence
    RESECTED = auto()  # by the instrument, for its own station
    SATELLITE = auto()  # a fix of the rover, or the position of the base
    REPEATED = auto()  # left in the instrument from an earlier set-up


class Point(NamedTuple):
    """A level stores heights without a position."""

    name: str
    role: str  # `fixed`, `fixed_xy` or `fixed_h` if keyed in or uploaded; else `new`
    easting: float | None
    northing: float | None
    height: float | None
    code: str
    line: int
    origin: Origin = Origin.KEYED
    sd_xy: float | None = None  # of each coordinate of a satellite fix
    sd_h: float | None = None
    ellipsoidal_height: float | None = None  # of a satellite fix's mark

    @property
    def place(self) -> complex:
        """Northing + i easting, so that its argument is an azimuth. NaN without a position."""
        if self.easting is None or self.northing is None:
            return complex(math.nan, math.nan)
        return complex(self.northing, self.easting)


class Rejection(NamedTuple):
    line: int
    text: str
    reason: str


@dataclass
class FieldBook:
    """`notes` say what was assumed or left out, and `warnings` what the user should look at."""

    format: str = ""
    readings: list[Reading] = field(default_factory=list)
    points: list[Point] = field(default_factory=list)
    rejections: list[Rejection] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    assumed: set[str] = field(default_factory=set)  # the fields of `Assumptions` that were needed
    vectors: list[Vector] = field(default_factory=list)
    orientations: dict[int, Orientation] = field(default_factory=dict)  # by set
    superseded: list[Point] = field(default_factory=list)  # other coordinates under these names
    scale: float = 1.0  # from horizontal distances to those in the file's grid
    unplaced: list[str] = field(default_factory=list)  # satellite fixes without grid coordinates
    instruments: list[str] = field(default_factory=list)  # types and serial numbers
