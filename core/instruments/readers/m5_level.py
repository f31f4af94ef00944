"""The M5 records of a DiNi, the digital level of Zeiss and Trimble."""

from __future__ import annotations

import re
from typing import NamedTuple

from ...notation.names import name_of
from ...support.messages import GeodesyError, tr
from ..recorder import Recorder
from ..records import Origin
from .m5_records import M5Record

_STAFFS = ("Rb", "Rf", "Rz", "R")  # backsight, foresight, intermediate sight, single reading
_SUMS = ("Sh", "Db", "Df", "Sr", "Sv")  # of a line: its rise, and the lengths of its sights
_KNOWN = frozenset((*_STAFFS, *_SUMS, "HD", "Z", "Z0", "dz", "h", "dh", "sR", "dR"))
# The text is in the instrument's language, but it names the order of the readings.
_LINE_BEGINS = re.compile(r"Start-Line|\ba?([BF]{2}|[BF]{4}|[RV]{2}|[RV]{4}) +\d+ *$")
_NAME, _CODE = 8, 14  # the columns where they end; a time and the line's number follow
_REPEATED = "#####"  # in place of the code


class _StaffReading(NamedTuple):
    name: str
    reading: float
    distance: float | None
    line: int


def is_of_level(record: M5Record) -> bool:
    is_height = record.kind == "KD" and record.has("Z") and record.values.keys() <= {"Z", "dz"}
    return is_height or record.has(*_STAFFS, *_SUMS)


class M5Level:
    """A backsight and a foresight give one difference, whichever is read first."""

    def __init__(self, book: Recorder) -> None:
        self._book = book
        self._waiting: dict[str, list[_StaffReading]] = {
            "Rb": [],
            "Rf": [],
            "R": [],
        }  # for a partner
        self._backsight: _StaffReading | None = None  # of the intermediate sights
        self._served: set[int] = set()  # the lines of those that intermediate sights have used
        self._foresight = ""
        self._start: tuple[str, float, int] | None = None  # name, height, line
        self._keyed: dict[str, float] = {}

    def text(self, record: M5Record) -> None:
        if _LINE_BEGINS.search(record.text):
            self.interrupt()
            self._foresight = ""
            self._book.levels.begin(self._book.line)

    def interrupt(self) -> None:
        """What has been read so far must not pair with a reading of another set-up."""
        self._leave_unpaired("Rb", "Rf", "R")
        self._backsight = None

    def read(self, record: M5Record) -> None:
        book = self._book
        if _REPEATED in record.text:
            book.leave_out_deleted()
            return
        name, code = _name_and_code(record.text)
        kind = next(filter(record.has, _STAFFS), "")
        if kind:
            if (reading := book.word(record.length, kind)) is None:
                if kind != "Rz":
                    self.interrupt()
                raise GeodesyError(tr("The record holds no reading."))
            self._staff(
                kind, _StaffReading(name, reading, book.word(record.length, "HD"), book.line), code
            )
        if (height := book.word(record.length, "Z")) is not None:
            self._height(record, name, height)
        book.word(lambda: record.refuse_unknown(_KNOWN))

    def _staff(self, kind: str, staff: _StaffReading, code: str) -> None:
        if kind == "Rz":
            if not self._backsight:
                raise GeodesyError(tr("The intermediate sight has no backsight."))
            self._served.add(self._backsight.line)
            self._difference(self._backsight, staff, code)
            return
        if kind != "Rf":
            self._backsight = staff
            self._key_start(staff.name)
        if kind == "R":  # It serves intermediate sights alone.
            self._leave_unpaired("Rb", "Rf", "R")
            self._waiting[kind].append(staff)
            return
        other = "Rf" if kind == "Rb" else "Rb"
        if any(waiting.name != staff.name for waiting in self._waiting[kind]):
            self._leave_unpaired(kind)
        if any(waiting.name == staff.name for waiting in self._waiting[other]):
            self._leave_unpaired(other)
        if kind == "Rf":
            if not self._waiting[other] and staff.name != self._foresight:
                self._backsight = None  # A new set-up has begun with its foresight.
            self._foresight = staff.name
        if not self._waiting[other]:
            self._waiting[kind].append(staff)
        elif kind == "Rf":
            self._difference(self._waiting[other].pop(0), staff, code)
        else:
            self._difference(staff, self._waiting[other].pop(0), "")

    def _difference(self, back: _StaffReading, fore: _StaffReading, code: str) -> None:
        book = self._book
        if not back.name:
            raise GeodesyError(tr("The backsight has no name."))
        book.stand_on(back.name)
        book.hi = book.ht = None
        length = back.distance + fore.distance if back.distance and fore.distance else None
        book.sight(fore.name, code, dh=back.reading - fore.reading, length=length)

    def _height(self, record: M5Record, name: str, height: float) -> None:
        book, types = self._book, record.values.keys()
        if record.has("Rz", "Rf"):
            book.levels.height(name, height, book.line, Origin.COMPUTED)
        elif types >= {"Sh", "dz"}:  # With a misclosure stands the height that was typed in.
            if height and self._keyed.get(name) != height:  # 0 is typed for an unknown one.
                book.levels.height(name, height, book.line, Origin.KEYED)
        elif types == {"Z"} and name == self._foresight:  # It ends a set-up.
            book.levels.height(name, height, book.line, Origin.COMPUTED)
            self._leave_unpaired("Rb", "Rf")
            self._foresight = ""
        elif types == {"Z"}:
            self._start = name, height, book.line
        elif record.has("R"):
            self._start = name, height, book.line
            self._key_start(name)

    def _key_start(self, backsight: str) -> None:
        """A height that no backsight follows may be a design height, and so is no control."""
        if self._start and self._start[0] == backsight:
            self._book.levels.height(*self._start, Origin.KEYED)
            self._keyed[backsight], self._start = self._start[1], None

    def _leave_unpaired(self, *kinds: str) -> None:
        for kind in kinds:
            for staff in self._waiting[kind]:
                if staff.line not in self._served:
                    sentence = tr(
                        "Left out, because these staff readings have no matching backsight or "
                        "foresight"
                    )
                    self._book.caution(sentence, staff.line)
            self._waiting[kind] = []


def _name_and_code(text: str) -> tuple[str, str]:
    """Programs that write such files let a name run on beyond its columns."""
    word = re.match(r" *\S*", text)
    end = word.end() if word and word[0][:_NAME].strip() else _NAME
    if end in (_CODE - 1, _CODE):  # It touches its code.
        end = _NAME
    return name_of(text[:end]), text[end:_CODE].strip()
