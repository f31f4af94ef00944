"""The words of Leica's GSI: an index, a unit, a sign, and 8 or 16 characters without a point."""

from __future__ import annotations

import re

from ...support.messages import GeodesyError, quoted, tr
from ..recorder import Recorder
from ..units import AngleUnit, LengthUnit, in_degrees, number

_HEAD = re.compile(r"\d\d[\d.]{4}[-+]", re.ASCII)
# Some converters leave out the input mode and the unit.
_SHORT_HEAD = re.compile(r"(?<![^ \t])(8\d\.\.)(?=[-+](\d{8}|\d{16})(\s|$))", re.ASCII)
_BETWEEN_WORDS = re.compile(r"[ \t](?=\d\d[^\s+-]{2,5}[-+])", re.ASCII)
_DIGITS = re.compile(r"[-+]\d*\.?\d+", re.ASCII)
# By the sixth character of a word.
_ANGLE_UNITS = dict(
    zip("2345", (AngleUnit.GON, AngleUnit.DEGREES, AngleUnit.PACKED, AngleUnit.MILS))
)
_LENGTH_DIVISORS = {"0": 1e3, "1": 1e3, "6": 1e4, "7": 1e4, "8": 1e5, ".": 1e3}
FEET = "17"


class GsiBlock:
    """One line. `words` are by their index; a word that is missing has no value."""

    def __init__(self, line: str, book: Recorder, usual_length_unit: str) -> None:
        """`usual_length_unit` is the character for words that have none."""
        self._book, self._units, self._usual_length_unit = book, book.units, usual_length_unit
        line = line.strip()
        words = _BETWEEN_WORDS.split(_SHORT_HEAD.sub(r"\1??", line.lstrip("*")))
        width = 23 if line[0] == "*" or len(words[0].rstrip()) > 15 else 15
        self.words: dict[str, str] = {}
        for word in map(str.rstrip, words):
            index = word[:2] if word[2:3] == "." or word[:2] in ("11", "41") else word[:3]
            # A text may have lost the blanks that padded it; a number that lacks digits is cut off.
            misfits = len(word) != width and (len(word) > width or word[:1] in "238")
            if misfits or index in self.words or not _HEAD.match(word.replace("??", "..", 1)):
                error = GeodesyError(tr("The word {text} is damaged.").format(text=quoted(word)))
                # Without its first word a record has no name; a doubled one joins two records.
                if index in self.words or not self.words:
                    raise error
                book.lose_word(error)
                word = f"{index:.<6}+"  # It has no value, but an earlier one does not hold either.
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
        return self._book.word(self._angle, self.words[index]) if index in self.words else None

    def length(self, index: str) -> float | None:
        return self._book.word(self._length, self.words[index]) if index in self.words else None

    def _angle(self, word: str) -> float | None:
        if word[6:] == "+" or (value := number(word[6:])) is None:
            return None
        unit = self._units.assume_angle_unit() if word[5] == "." else _ANGLE_UNITS.get(word[5])
        if unit is None:
            raise _unknown_unit(word)
        divisor = 1 if "." in word[7:] else 1e4 if unit is AngleUnit.MILS else 1e5
        return in_degrees(value / divisor, unit)

    def _length(self, word: str) -> float | None:
        if word[6:] == "+" or (value := number(word[6:])) is None:
            return None
        mark = self._usual_length_unit if word[5] == "." else word[5]
        if mark not in _LENGTH_DIVISORS and word[0] == "8":
            mark = self._unit_of_other_lengths()
        if mark not in _LENGTH_DIVISORS:
            raise _unknown_unit(word)
        if mark == ".":
            unit = self._units.assume_length_unit()
        else:
            unit = self._units.foot() if mark in FEET else LengthUnit.METRE
        return value / (1 if "." in word[7:] else _LENGTH_DIVISORS[mark]) * unit.value

    def _unit_of_other_lengths(self) -> str:
        self._book.caution(
            tr("Heights or coordinates without a unit of length, read like the other lengths")
        )
        marks = (word[5] for index, word in self.words.items() if index[0] in "38")
        known = (mark for mark in marks if mark != "." and mark in _LENGTH_DIVISORS)
        return next(known, self._usual_length_unit)


def _unknown_unit(word: str) -> GeodesyError:
    return GeodesyError(tr("The unit of {text} is unknown.").format(text=quoted(word)))
