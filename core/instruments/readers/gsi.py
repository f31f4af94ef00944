"""Leica GSI-8 and GSI-16, from total stations and digital levels."""

from __future__ import annotations

import re
from typing import NamedTuple

from ...notation.names import name_of
from ...support.messages import GeodesyError, tr
from ..points import Origin
from ..recorder import Position, Recorder
from .gsi_words import FEET, GsiBlock
from .moves import Standpoint, split_sets, standpoint
from .resections import Resection, claim_sights

SIGNATURE = r"\*?\d\d[\d.]{4}[-+].{8}"
WHOLE = r".*"  # The width of a word shows whether it is cut off.
_LIKE_A_STATION = re.compile(r"^\*?41.{4}\+0*21?\s|\s84\.")
_STATION_CODES, _TARGET_HEIGHT_CODE = ("2", "21"), "3"  # by custom, in word 41
_KEYED, _COMPUTED = "1", "4"  # input modes
_SIGHT_WORDS = frozenset(("21", "22", "31", "32"))
# Backsight and foresight: first reading, second reading, intermediate sight.
_STAFF_PAIRS = {
    word: pair for pair in (("331", "332"), ("335", "336"), ("last", "333")) for word in pair
}
_STAFF_WORDS = frozenset(_STAFF_PAIRS)


class _Staff(NamedTuple):
    name: str
    reading: float
    distance: float | None


def read(lines: list[str], book: Recorder) -> None:
    reader = _GsiReader(book, lines)
    book.read_lines(lines, reader.line)
    claim_sights(book, reader.resections, reader.lines_with_coordinates)
    split_sets(book, reader.standpoints)


def _station_position(block: GsiBlock) -> Position:
    return block.length("84"), block.length("85")


class _GsiReader:
    def __init__(self, book: Recorder, lines: list[str]) -> None:
        self._book = book
        self.resections: list[Resection] = []
        self.lines_with_coordinates: set[int] = set()
        self.standpoints: list[Standpoint] = []
        self._names: dict[Position, str] = {}
        self._position: Position = (None, None)  # of the station
        self._staffs: dict[str, _Staff] = {}  # by word
        self._code, self._has_coded_station = "", False
        self._last_station: tuple[object, ...] = ()
        self._sights: set[str] = set()  # their lines
        # A code block has no unit of its own: it is in metres or feet as the distances are.
        unit = re.search(r"\s3[12]\...([01678])[-+]", "\n".join(lines[:5000]))
        self._usual_unit = "." if not unit else "1" if unit[1] in FEET else "0"

    def line(self, line: str) -> None:
        try:
            if not line.startswith("!"):
                self._read(GsiBlock(line, self._book, self._usual_unit), line)
        except GeodesyError:
            if _LIKE_A_STATION.search(line) and " 31." not in line:
                self._book.set_up("")  # What follows was not read at the station before.
            raise

    def _read(self, block: GsiBlock, line: str) -> None:
        book, name = self._book, block.text("11")
        if "41" in block.words and "11" not in block.words:
            self._code_block(block)
        elif not _STAFF_WORDS.isdisjoint(block.words):
            self._level(block, name)
        elif self._is_station(block, name):
            self._station(block, block.text("16") or name)
        elif not _SIGHT_WORDS.isdisjoint(block.words):
            self._sight(block, name)
            if line in self._sights:
                book.caution(tr("Copies of earlier lines, which are not independent measurements"))
            self._sights.add(line)
        elif "81" in block.words:
            self._point(block, name, self._origin(block, name))
        elif "87" in block.words:
            book.ht = block.length("87")
        elif name and (height := block.length("83")) is not None:
            is_carried = any(index.startswith("57") for index in block.words)
            origin = Origin.COMPUTED if is_carried else Origin.KEYED
            book.levels.height(name_of(name), height, book.line, origin)
        else:
            book.remark(tr("Left out, because they are neither readings nor coordinates"))

    def _is_station(self, block: GsiBlock, name: str) -> bool:
        """Some instruments repeat the station's words in every sight."""
        if "84" not in block.words:
            return (
                _SIGHT_WORDS.isdisjoint(block.words)
                and "81" not in block.words
                and ("16" in block.words or ("88" in block.words and bool(name)))
            )
        if block.length("31") or block.length("32"):
            return False
        is_here = _station_position(block) == self._position and name != self._book.station
        return not (is_here and "21" in block.words)

    def _station(self, block: GsiBlock, name: str) -> None:
        book, position = self._book, _station_position(block)
        height, turn = block.length("86"), block.angle("25")
        hi, ht = block.length("88"), block.length("87")
        this = (name, position, height, turn, hi, len(book.readings))
        if this == self._last_station:
            return
        self._last_station, self._position, self._has_coded_station = this, position, False
        book.set_up(name)
        book.hi, book.ht = book.hi if hi is None else hi, book.ht if ht is None else ht
        if block.input_mode("84") != _COMPUTED:
            book.occupy(position, height, block.text("71"))
            return
        book.point(name, position, height, block.text("71"), Origin.RESECTED)
        if position[0] is not None and position[1] is not None and book.station:
            place, first = complex(position[1], position[0]), len(book.readings)
            self.resections.append(
                Resection(book.station, book.set, book.setup, first, place, turn or 0, book.hi)
            )

    def _code_block(self, block: GsiBlock) -> None:
        book, code = self._book, block.text("41")
        if code in _STATION_CODES and "42" in block.words and block.is_number("43"):
            book.set_up(block.text("42"))
            book.hi, self._has_coded_station, self._code = block.length("43"), True, ""
            if block.is_number("44"):
                book.ht = block.length("44")
        elif code == _TARGET_HEIGHT_CODE and self._has_coded_station and "42" in block.words:
            book.ht = block.length("42")
        elif code.startswith("?"):
            book.levels.begin(book.line)
            self._staffs.clear()
        else:
            self._code = code

    def _sight(self, block: GsiBlock, name: str) -> None:
        book = self._book
        if "16" in block.words:
            book.stand_on(block.text("16"))
        elif "84" in block.words and (position := _station_position(block)) != self._position:
            if not self._has_coded_station:
                book.set_up(self._names.get(position) or book.placeholder())
                book.occupy(position, block.length("86"), "")
            self._position = position
        # Beside a code block, word 88 is whatever was last typed into the instrument.
        if (
            "88" in block.words
            and not self._has_coded_station
            and (hi := block.length("88")) != book.hi
        ):
            if book.sighted and book.hi is not None:
                book.set_up_again()
            book.hi = hi
        if "87" in block.words:
            book.ht = block.length("87")
        book.sight(
            name,
            block.text("71") or block.text("41") or self._code,
            block.angle("21"),
            book.units.zenith(block.angle("22")),
            block.length("31"),
            block.length("32"),
            block.length("33"),
        )
        if "81" in block.words and (book.readings[-1].slope or book.readings[-1].hdist):
            self.lines_with_coordinates.add(book.line)
            self._point(block, name, Origin.COMPUTED)
            east, north = block.length("81"), block.length("82")
            if east is not None and north is not None:
                row, target = len(book.readings) - 1, complex(north, east)
                self.standpoints += standpoint(row, book.readings[row], target, block.length("83"))

    def _level(self, block: GsiBlock, name: str) -> None:
        """A digital level: a backsight and its foresight, in either order, give one difference."""
        book, word = self._book, min(_STAFF_WORDS.intersection(block.words))
        if (staff := block.length(word)) is None:
            self._staffs.clear()  # Its partner must not pair with a reading of the next set-up.
            raise GeodesyError(tr("The record holds no reading."))
        back_word, fore_word = _STAFF_PAIRS[word]
        self._staffs[word] = _Staff(name, staff, block.length("32"))
        if word == "331":
            self._staffs["last"] = self._staffs[word]
        if back_word in self._staffs and fore_word in self._staffs:
            back, fore = self._staffs[back_word], self._staffs.pop(fore_word)
            if back_word != "last":
                del self._staffs[back_word]
            book.stand_on(back.name)
            book.hi = book.ht = None
            length = back.distance + fore.distance if back.distance and fore.distance else None
            book.sight(fore.name, block.text("71"), dh=back.reading - fore.reading, length=length)
        if (height := block.length("83")) is not None and word == fore_word:
            book.levels.height(name_of(name), height, book.line, Origin.COMPUTED)

    def _origin(self, block: GsiBlock, name: str) -> Origin:
        """Of coordinates without readings. Uploaded ones often claim to have been measured."""
        book, mode = self._book, block.input_mode("81")
        only_coordinates_are_stored = book.station and not book.readings
        is_result = (
            "87" in block.words or name in book.points.by_name or only_coordinates_are_stored
        )
        keyed = mode == _KEYED or not (mode == _COMPUTED or is_result)
        return Origin.KEYED if keyed else Origin.COMPUTED

    def _point(self, block: GsiBlock, name: str, origin: Origin) -> None:
        position = block.length("81"), block.length("82")
        self._names[position] = name
        self._book.point(name, position, block.length("83"), block.text("71"), origin)
