"""What an instrument's file holds, in decimal degrees and metres. None stands for no value."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from ..survey.faces import is_face_two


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
    dh: float | None = None  # target less station; only where there is no zenith angle
    azimuth: float | None = None
    hi: float | None = None
    ht: float | None = None
    code: str = ""

    @property
    def in_face_two(self) -> bool:
        return self.zenith is not None and is_face_two(self.zenith)


class Point(NamedTuple):
    name: str
    role: str  # `fixed` or `fixed_xy` if keyed in or uploaded; `new` if the instrument computed it
    easting: float
    northing: float
    height: float | None
    code: str
    line: int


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
