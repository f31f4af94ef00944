"""Numbers as instruments write them, their units, and what is assumed where a file is silent."""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import Enum
from typing import TypeVar

from ..notation import units
from ..support.angles import DEGREES_PER_GON
from ..support.messages import GeodesyError, quoted, tr

_NUMBER = re.compile(r"[-+]?(\d{1,16}(\.\d*)?|\.\d+)([eE][-+]?\d{1,2})?", re.ASCII)
_NEGLIGIBLE = 0.01  # metres between the two feet: at 5 km from the origin, beyond any site grid
_Setting = TypeVar("_Setting")


class AngleUnit(Enum):
    DEGREES = "°"
    GON = "gon"
    PACKED = "DDD.MMSS"
    MILS = "mil"  # 6400 to the circle


class LengthUnit(Enum):
    """The value is in metres."""

    METRE = 1.0
    FOOT = units.FOOT
    US_FOOT = units.US_FOOT


@dataclass(frozen=True)
class Assumptions:
    """They count only where the file does not say. None takes what is usual for the format."""

    angle_unit: AngleUnit | None = None
    length_unit: LengthUnit | None = None  # also tells which foot is meant by “feet”
    from_horizon: bool | None = None  # vertical angles, in place of zenith angles
    east_first: bool | None = None


def number(text: str) -> float | None:
    """None for a blank, or for the dashes that stand in place of a value."""
    if _NUMBER.fullmatch(text := text.strip()):
        return float(text)
    if not text or (text.endswith("--") and not text.strip("+-0")):
        return None
    raise GeodesyError(tr("{text} is not a number.").format(text=quoted(text)))


def in_degrees(value: float, unit: AngleUnit) -> float:
    """
    >>> in_degrees(10.3, AngleUnit.PACKED), in_degrees(1600, AngleUnit.MILS)
    (10.5, 90.0)
    """
    if unit is AngleUnit.GON:
        return value * DEGREES_PER_GON
    if unit is AngleUnit.MILS:
        return value * 360 / 6400
    if unit is AngleUnit.DEGREES:
        return value
    degrees, rest = divmod(round(abs(value) * 1e10), 10**10)
    minutes, microseconds = divmod(rest, 10**8)
    if minutes >= 60 or microseconds > 60e6:  # Field computers round 59.7″ to 60″ and no further.
        raise GeodesyError(
            tr("{text} has 60 or more minutes or seconds.").format(text=quoted(value))
        )
    return (degrees + minutes / 60 + microseconds / 3600e6) * (-1 if value < 0 else 1)


class Units:
    """A reader sets those that its file states. The others are assumed when first needed."""

    def __init__(self, assumptions: Assumptions, usual_angle_unit: AngleUnit) -> None:
        self.assumptions, self._usual_angle_unit = assumptions, usual_angle_unit
        self.angle_unit: AngleUnit | None = None
        self.length_unit: LengthUnit | None = None
        self.from_horizon: bool | None = None
        self.east_first: bool | None = None
        self._assumed: dict[str, object] = {}  # by the field of `Assumptions`

    def angle(self, text: str) -> float | None:
        if (value := number(text)) is None:
            return None
        return in_degrees(value, self.angle_unit or self.assume_angle_unit())

    def length(self, text: str) -> float | None:
        if (value := number(text)) is None:
            return None
        return value * (self.length_unit or self.assume_length_unit()).value

    def zenith(self, vertical: float | None) -> float | None:
        """The zenith angle for a reading of the vertical circle, both in degrees."""
        if vertical is None:
            return None
        if self.from_horizon is None:
            self.from_horizon = self._assume("from_horizon", bool(self.assumptions.from_horizon))
        return (90 - vertical) % 360 if self.from_horizon else vertical

    def position(self, first: str, second: str) -> tuple[float | None, float | None]:
        """Easting and northing."""
        pair = self.length(first), self.length(second)
        if self.east_first is None and pair != (None, None):
            self.east_first = self._assume("east_first", bool(self.assumptions.east_first))
        return pair if self.east_first else (pair[1], pair[0])

    def assume_east_first(self, usual: bool) -> bool:
        chosen = self.assumptions.east_first
        return self._assume("east_first", usual if chosen is None else chosen)

    def assume_angle_unit(self) -> AngleUnit:
        return self._assume("angle_unit", self.assumptions.angle_unit or self._usual_angle_unit)

    def assume_length_unit(self) -> LengthUnit:
        return self._assume("length_unit", self.assumptions.length_unit or LengthUnit.METRE)

    def foot(self) -> LengthUnit:
        """For a file that says “feet”, and not which."""
        chosen = self.assumptions.length_unit
        unit = LengthUnit.US_FOOT if chosen is LengthUnit.US_FOOT else LengthUnit.FOOT
        return self._assume("length_unit", unit)

    def doubt_of_foot(self, farthest: float) -> list[str]:
        """A warning, if nobody chose the foot and it matters `farthest` metres from the origin."""
        assumed, shift = (
            self._assumed.get("length_unit"),
            farthest * (units.US_FOOT / units.FOOT - 1),
        )
        is_guess = assumed is LengthUnit.FOOT and self.assumptions.length_unit is not assumed
        warning = tr(
            "The file does not say which foot it uses, and the international foot is taken. If it "
            "is the US survey foot, the coordinates are wrong by {shift:.3f} m. Choose the foot in "
            "LENGTH_UNIT."
        )
        return [warning.format(shift=shift)] if is_guess and shift > _NEGLIGIBLE else []

    def what_was_assumed(self) -> dict[str, str]:
        """A sentence for each field of `Assumptions` that was needed."""
        words: dict[tuple[str, object], str] = {
            ("angle_unit", AngleUnit.DEGREES): tr("decimal degrees"),
            ("angle_unit", AngleUnit.GON): tr("gon"),
            ("angle_unit", AngleUnit.PACKED): tr("packed DDD.MMSS"),
            ("angle_unit", AngleUnit.MILS): tr("mils, 6400 to the circle"),
            ("length_unit", LengthUnit.METRE): tr("metres"),
            ("length_unit", LengthUnit.FOOT): tr("international feet"),
            ("length_unit", LengthUnit.US_FOOT): tr("US survey feet"),
            ("from_horizon", False): tr("zenith angles"),
            ("from_horizon", True): tr("vertical angles from the horizon"),
            ("east_first", False): tr("northing before easting"),
            ("east_first", True): tr("easting before northing"),
        }
        sentence = tr("The file does not say, so this is assumed: {what}.")
        return {item[0]: sentence.format(what=words[item]) for item in self._assumed.items()}

    def _assume(self, name: str, setting: _Setting) -> _Setting:
        self._assumed[name] = setting
        return setting
