"""Trimble's and Zeiss's M5, from total stations such as the M3, and from digital levels.

A stationing stores its sights first, as the circle read then. The station follows, with the mark
S, and `Om`, by which the circle is turned. From there on the circle reads azimuths.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Callable, NamedTuple

from ...notation.names import name_of
from ...support.messages import GeodesyError, tr
from ..recorder import Position, Recorder
from ..records import Origin
from .m5_level import M5Level, is_of_level
from .m5_records import M5Record

SIGNATURE = r"For[ _]M5\|"
WHOLE = r"([^|]*\|){6}"
_VERTICAL = ("V1", "V2", "V3", "V4")  # from the zenith, from the horizon (two ways), in per cent
_MEASURED = ("Hz", "SD", "HD", *_VERTICAL)
_GRID, _LOCAL = ("Y", "X", "N", "E"), ("y", "x", "n", "e")
# Residuals, differences in setting out, and the results of programs.
_RESULTS = ("vy", "vx", "vz", "vn", "ve", "dy", "dx", "dz", "dn", "de", "dl", "dc", "dr", "O", "s0")
# The header; the weather and prism, which the instrument has applied; its index errors.
_SETTINGS = "01 02 03 04 05 06 20 21 22 T_ P PC A i c c_ rk SZ SK th ih m Om"
_KNOWN = frozenset((*_MEASURED, *_GRID, *_LOCAL, *_RESULTS, *_SETTINGS.split(), "Z", "h"))
_MARK = re.compile("[A-JS!%]")  # reference points, the station, a design value
_STATIONING = re.compile(r"STAT|RESEC", re.IGNORECASE)
_NAME_WIDTH, _CODE_WIDTH = 12, 5


def read(lines: list[str], book: Recorder) -> None:
    level = M5Level(book)
    book.read_lines(lines, _M5Reader(book, lines, level).line)
    level.interrupt()


class _Label(NamedTuple):
    name: str
    code: str
    mark: str  # which the instrument writes in place of a code


@dataclass
class _Program:
    """A run of records with marks: a stationing, or a program such as the connecting distance."""

    last_line: int = 0
    station: tuple[int, M5Record] | None = None  # the line and record of its coordinates
    is_stationing: bool = False
    sets_height: bool = False
    turn: float | None = None
    targets: set[str] = field(default_factory=set)
    sighted_before: set[str] = field(default_factory=set)  # those of the targets


class _M5Reader:
    def __init__(self, book: Recorder, lines: list[str], level: M5Level) -> None:
        self._book, self._lines, self._level = book, lines, level
        self._columns: dict[str, int] = {}  # where the header says that code and name begin
        self._x_is_north: bool | None = None
        self._title, self._program = "", _Program()
        self._hi: float | None = None  # as last typed in
        self._ht: float | None = None
        self._is_oriented = False  # whether the present set's circle is the instrument's
        self._last_target = ("", "")  # as in the file, and as recorded

    def line(self, line: str) -> None:
        try:
            record = M5Record.of(line, self._book.units)
        except GeodesyError:
            self._level.interrupt()
            raise
        if is_of_level(record):
            self._level.read(record)
            return
        self._settings(record)
        if record.is_text:
            self._text(record)
        else:
            self._point(record, self._label(record))
        self._book.word(lambda: record.refuse_unknown(_KNOWN))

    def _settings(self, record: M5Record) -> None:
        book = self._book
        if record.has("th"):
            self._ht = book.word(record.length, "th")
        if record.has("ih"):
            self._hi = book.word(record.length, "ih")
        if record.has("m"):
            book.set_scale(book.word(record.number, "m"))
        if record.has("05"):
            self._x_is_north = {1: True, 2: False}.get(round(book.word(record.number, "05") or 0))
        if record.has("Om"):
            book.word(record.angle, "Om")
            self._title = ""
            if book.line != self._program.last_line:  # The records before it were not understood.
                book.set_up("")
                self._is_oriented = False
        for type in filter(record.has, ("21", "22")):
            self._columns[type] = max(round(book.word(record.number, type) or 1) - 1, 0)

    def _text(self, record: M5Record) -> None:
        self._level.text(record)
        if _is_title(record):
            self._title = record.text.strip()
        if record.values.keys() == {"Hz"} or "hz=0" in record.text.lower():  # The circle is set.
            self._is_oriented = False
        elif record.has(*_MEASURED, *_GRID):
            self._leave_out_result()

    def _label(self, record: M5Record) -> _Label:
        text = record.text
        if len(self._columns) == 2:
            name = text[self._columns["22"] :][:_NAME_WIDTH]
            code = text[self._columns["21"] :][:_CODE_WIDTH]
        elif text[-1:].strip():  # The usual layout: the name stands last, and the code before it.
            start = min(len(text) - _NAME_WIDTH, text.rfind(" ") + 1)
            name, code = text[max(start, 0) :], text[: max(start, 0)]
            code = code if code[:-_CODE_WIDTH].strip() else code[-_CODE_WIDTH:]
        else:
            name, _, code = text.strip().partition(" ")
        # A user's code stands at the right of its columns, and a mark at the left.
        may_be_mark = code[:1].strip() or _STATIONING.search(self._title)
        if may_be_mark and _MARK.fullmatch(code.strip()):
            return _Label(name_of(name), "", code.strip())
        return _Label(name_of(name), code.strip(), "")

    def _point(self, record: M5Record, label: _Label) -> None:
        book = self._book
        if label.mark and book.line > self._program.last_line:
            self._begin_program()
        if label.mark in ("!", "%"):
            book.remark(tr("Left out, because they are design values"))
        elif _is_sight(record):
            self._sight(record, label)
        elif record.has(*_GRID):
            self._coordinates(record, label)
        elif label.mark == "S" and record.has("Z"):
            book.points.amend(book.station, height=book.word(record.length, "Z"))
        elif record.has(*_LOCAL) and label.name != self._last_target[0]:
            raise GeodesyError(tr("Local coordinates without their readings are not read."))
        elif record.has(*_MEASURED, *_LOCAL, *_RESULTS, "Z", "h"):
            self._leave_out_result()

    def _leave_out_result(self) -> None:
        self._book.remark(tr("Left out, because they are neither readings nor coordinates"))

    def _begin_program(self) -> None:
        book = self._book
        program = self._program = self._look_ahead()
        if program.station:
            self._occupy(*program.station)
        elif program.targets and _STATIONING.search(self._title) and not program.sets_height:
            book.set_up("")  # The stationing was given up.
        else:
            return
        program.is_stationing = True
        self._is_oriented = program.turn is not None
        if self._is_oriented:
            book.orient("", 0, 0)
        # The instrument height is typed in after the stationing.
        book.hi = self._hi
        for line, record in self._ahead():
            if line > program.last_line and (not record.is_text or _opens_stationing(record)):
                break
            if record.has("ih"):
                book.hi = _quietly(record.length, "ih")

    def _occupy(self, line: int, record: M5Record) -> None:
        book, present = self._book, self._book.line
        book.set_up(self._label(record).name)
        position, height = self._position(record, _quietly), _quietly(record.length, "Z")
        is_known = self._title.startswith("KN") or book.station in book.points.by_name
        book.line = line
        if len(self._program.targets) > 1 and not is_known:
            book.point(book.station, position, height, "", Origin.RESECTED)
        else:
            book.occupy(position, height, "")
        book.line = present

    def _look_ahead(self) -> _Program:
        program, station = _Program(), None
        for line, record in self._ahead():
            label = _Label("", "", "") if record.is_text else self._label(record)
            is_station = label.mark == "S" and record.has(*_GRID)
            if (
                _is_title(record)
                or (_is_sight(record) and not label.mark)
                or (is_station and station not in (None, label.name))
            ):
                break
            program.last_line = line
            if is_station:
                program.station, station = (line, record), label.name
            elif label.mark == "S":
                program.sets_height = record.has("Z")
            elif _is_sight(record):
                program.targets.add(label.name)
            if record.has("Om"):
                program.turn = _quietly(record.angle, "Om")
                break
        program.sighted_before = program.targets & self._book.ever_sighted
        return program

    def _ahead(self) -> Iterator[tuple[int, M5Record]]:
        """From the present line on. Damaged ones are rejected in their turn."""
        for index in range(self._book.line - 1, len(self._lines)):
            with suppress(GeodesyError):
                yield index + 1, M5Record.of(self._lines[index], self._book.units)

    def _sight(self, record: M5Record, label: _Label) -> None:
        book, program = self._book, self._program
        direction = book.word(record.angle, "Hz")
        if book.line > program.last_line or not program.is_stationing:
            self._before_shot()
        elif direction is not None and program.turn is not None:
            direction = (direction + program.turn) % 360
        if not label.mark:
            self._title = ""
        target = label.name
        if target and target == book.station:
            book.caution(tr("Targets that have their station's name, to which a * is added"))
            target += "*"
        self._last_target, book.ht = (label.name, target), self._ht
        zenith, hdist = self._zenith(record), book.word(record.length, "HD")
        slope, rise = book.word(record.length, "SD"), self._rise(record)
        book.sight(target, label.code, direction, zenith, slope, hdist and hdist / book.scale, rise)

    def _before_shot(self) -> None:
        book = self._book
        if self._hi != book.hi and book.sighted:
            book.set_up_again()
            self._is_oriented = False
        if not self._is_oriented:
            book.orient("", 0, 0)
        book.hi, self._is_oriented = self._hi, True

    def _zenith(self, record: M5Record) -> float | None:
        book = self._book
        if record.has("V4"):
            slope = book.word(record.number, "V4")
            return None if slope is None else 90 - math.degrees(math.atan(slope / 100))
        if record.has("V2", "V3"):
            elevation = book.word(record.angle, "V2" if record.has("V2") else "V3")
            return None if elevation is None else (90 - elevation) % 360
        return book.word(record.angle, "V1")

    def _rise(self, record: M5Record) -> float | None:
        """From mark to mark. One mode stores it, or the height, in place of a zenith angle."""
        book = self._book
        if (height := book.word(record.length, "Z")) is not None:
            station = book.points.by_name.get(book.station)
            if station and station.height is not None:
                return height - station.height
            book.lose_word(
                GeodesyError(tr("The height cannot be used without the height of the station."))
            )
        elif record.has("h") and (book.hi or 0) != (book.ht or 0):
            book.caution(tr("Height differences h, read as from mark to mark. Check one of them"))
        return book.word(record.length, "h")

    def _coordinates(self, record: M5Record, label: _Label) -> None:
        book, program, name = self._book, self._program, label.name
        position, height = self._position(record, book.word), book.word(record.length, "Z")
        origin = Origin.COMPUTED if book.station or book.readings else Origin.KEYED
        if label.mark and program.station:
            if label.mark == "S":  # It has been placed at the start of the stationing.
                return
            is_new = name not in book.points.by_name and name not in program.sighted_before
            origin = Origin.KEYED if is_new else Origin.COMPUTED
        elif name == self._last_target[0]:
            name = self._last_target[1]
        book.point(name, position, height, label.code, origin)

    def _position(self, record: M5Record, word: Callable[..., float | None]) -> Position:
        if record.has("N", "E"):
            return word(record.length, "E"), word(record.length, "N")
        y, x = word(record.length, "Y"), word(record.length, "X")
        x_is_north = self._x_is_north
        if x_is_north is None:
            y_is_first = next(filter(_GRID.__contains__, record.values)) == "Y"
            x_is_north = self._book.units.assume_east_first(y_is_first) == y_is_first
        return (y, x) if x_is_north else (x, y)


def _is_title(record: M5Record) -> bool:
    """Of a program. The compensator is switched on and off within any."""
    is_text = record.is_text and not record.values and bool(record.text.strip())
    return is_text and "COM" not in record.text


def _opens_stationing(record: M5Record) -> bool:
    return _is_title(record) and bool(_STATIONING.search(record.text))


def _is_sight(record: M5Record) -> bool:
    """Distances without an angle are the results of programs."""
    return not record.is_text and record.has("Hz", *_VERTICAL)


def _quietly(parse: Callable[[str], float | None], type: str) -> float | None:
    """For a look ahead. An odd word is reported when its line is reached."""
    with suppress(GeodesyError):
        return parse(type)
    return None
