"""The words of Leica's GSI: an index, a unit, a sign, and 8 or 16 characters without a point."""

from __future__ import annotations

import re

from ...support.messages import GeodesyError, quoted, tr
from ..units import AngleUnit, LengthUnit, Units, in_degrees, number

_HEAD = re.compile(r"\d\d[\d.]{4}[-+]", re.ASCII)
_BETWEEN_WORDS = re.compile(rf"[ \t](?={_HEAD.pattern})", re.ASCII)
_DIGITS = re.compile(r"[-+]\d*\.?\d+", re.ASCII)
# By the sixth character of a word.
_ANGLE_UNITS = dict(
    zip("2345", (AngleUnit.GON, AngleUnit.DEGREES, AngleUnit.PACKED, AngleUnit.MILS))
)
_LENGTH_DIVISORS = {"0": 1e3, "1": 1e3, "6": 1e4, "7": 1e4, "8": 1e5, ".": 1e3}
FEET = "17"


class GsiBlock:
    """One line. `words` are by their index; a word that is missing has no value."""

    def __init__(self, line: str, units: Units, usual_length_unit: str) -> None:
        """`usual_length_unit` is the character for words that have none."""
        self._units, self._usual_length_unit = units, usual_length_unit
        line = line.strip()
        words = _BETWEEN_WORDS.split(line.lstrip("*"))
        width = 23 if line[0] == "*" or len(words[0].rstrip()) > 15 else 15
        self.words: dict[str, str] = {}
        for word in map(str.rstrip, words):
            index = word[:2] if word[2:3] == "." or word[:2] in ("11", "41") else word[:3]
            # A text may have lost the blanks that padded it; a number that lacks digits is cut off.
            misfits = len(word) != width and (len(word) > width or word[:1] in "238")
            if misfits or index in self.words or not (self.words or _HEAD.match(word)):
                raise GeodesyError(tr("The word {text} is damaged.").format(text=quoted(word)))
            self.words[index] = word

    def text(self, index: str) -> str:
        padded = self.words.get(index, "")[7:].strip()
        text = padded.lstrip("0") or padded[:1]
        return text if text.strip("-") else ""

    def input_mode(self, index: str) -> str:
        return self.words.get(index, "")[4:5]

    def is_number(self, index: str) -> bool:
        return bool(_DIGITS.fullmatch(self.words.get(index, "")[6:]))

    def angle(self, index: str) -> float | None:
        word = self.words.get(index)
        if word is None or (value := number(word[6:])) is None:
            return None
        unit = self._units.assume_angle_unit() if word[5] == "." else _ANGLE_UNITS.get(word[5])
        if unit is None:
            raise _unknown_unit(word)
        divisor = 1 if "." in word[7:] else 1e4 if unit is AngleUnit.MILS else 1e5
        return in_degrees(value / divisor, unit)

    def length(self, index: str) -> float | None:
        word = self.words.get(index)
        if word is None or (value := number(word[6:])) is None:
            return None
        mark = self._usual_length_unit if word[5] == "." else word[5]
        if mark not in _LENGTH_DIVISORS:
            raise _unknown_unit(word)
        if mark == ".":
            unit = self._units.assume_length_unit()
        else:
            unit = self._units.foot() if mark in FEET else LengthUnit.METRE
        return value / (1 if "." in word[7:] else _LENGTH_DIVISORS[mark]) * unit.value


def _unknown_unit(word: str) -> GeodesyError:
    return GeodesyError(tr("The unit of {text} is unknown.").format(text=quoted(word)))
