"""A line of Zeiss's and Trimble's M5: an address, a text, and three values with type and unit."""

from __future__ import annotations

import re
from string import ascii_letters
from typing import NamedTuple

from ...support.messages import GeodesyError, quoted, tr
from ..units import AngleUnit, Units, in_degrees, number

_GERMAN = {"D": "SD", "L": "R", "Lr": "Rb", "Lv": "Rf", "Lz": "Rz", "sL": "sR"}
_ANGLE_UNITS = {
    "gon": AngleUnit.GON,
    "grd": AngleUnit.GON,
    "deg": AngleUnit.DEGREES,
    "dms": AngleUnit.PACKED,
    "mil": AngleUnit.MILS,
}


class M5Record(NamedTuple):
    kind: str  # PI or KD for a point, TI or TO for a text
    text: str  # 27 columns
    values: dict[str, str]  # by type: the number with its unit
    units: Units

    @classmethod
    def of(cls, line: str, units: Units) -> M5Record:
        parts = line.split("|")
        if len(parts) != 7 or not re.fullmatch(r"For[ _]M5", parts[0].strip()):
            raise GeodesyError(tr("The line does not have the five blocks of an M5 record."))
        if parts[6].strip().lower() == "e":
            raise GeodesyError(tr("The instrument has marked the record as faulty."))
        blocks = filter(None, map(str.strip, parts[3:6]))
        values = {_GERMAN.get(b[:2].strip(), b[:2].strip()): b[2:].strip() for b in blocks}
        if "E" in values and "N" not in values:  # Entfernung, and no easting
            values["HD"] = values.pop("E")
        return cls(parts[2][:2], parts[2][4:], values, units)

    @property
    def is_text(self) -> bool:
        return self.kind.upper() in ("TI", "TO")

    def has(self, *types: str) -> bool:
        """Any of them."""
        return not self.values.keys().isdisjoint(types)

    def number(self, type: str) -> float | None:
        return number(self._split(type)[0])

    def length(self, type: str) -> float | None:
        text, unit = self._split(type)
        if not unit:
            return self.units.length(text)
        if unit not in ("m", "ft", "in"):
            raise _no_unit(unit)
        metres = 1 if unit == "m" else self.units.foot().value / (12 if unit == "in" else 1)
        return (value := number(text)) and value * metres

    def angle(self, type: str) -> float | None:
        text, unit = self._split(type)
        if not unit:
            return self.units.angle(text)
        if unit not in _ANGLE_UNITS:
            raise _no_unit(unit)
        return (value := number(text)) and in_degrees(value, _ANGLE_UNITS[unit])

    def refuse_unknown(self, known: frozenset[str]) -> None:
        if unknown := " ".join(sorted(self.values.keys() - known)):
            message = tr("Values of the type {text} are not read.")
            raise GeodesyError(message.format(text=quoted(unknown)))

    def _split(self, type: str) -> tuple[str, str]:
        value = self.values.get(type, "")
        text = value.rstrip(f"{ascii_letters}%")
        return text, value[len(text) :].lower()


def _no_unit(unit: str) -> GeodesyError:
    return GeodesyError(tr("{text} is not a unit for this value.").format(text=quoted(unit)))
