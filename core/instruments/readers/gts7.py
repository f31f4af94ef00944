"""Topcon GTS-7, which South and others also write: a control word, then fields by position.

A record that names a point is followed by those of its readings and coordinates.
"""

from __future__ import annotations

import cmath
import math
import re

from ...notation.names import name_of
from ...support import angles
from ...support.messages import GeodesyError, quoted, tr
from ...survey.faces import difference_in_one_face
from ..recorder import Position, Recorder
from ..records import Origin
from ..units import AngleUnit, LengthUnit, number

SIGNATURE = r"(ST[NA]|BKB|[BFS]S|SD|HVD?|HD|XYZ|NEZ|ENZ|UNITS) +[^,\n\"]*,"
WHOLE = r"(?!)"  # No line shows by itself that it is whole.
_RECORD = re.compile(r"\s*([A-Za-z_]*)(.*)")
_TARGETS = ("BS", "FS", "SS", "RES_OBS")
_READINGS = ("HV", "SD", "HD")
# A dialect with STA for the station. There SD names a target, and HVD holds its readings.
_DIALECT = {"STA": "STN", "SA": "SS", "SC": "SS", "SD": "SS", "HVD": "SD"}
_NO_MEASUREMENT = ("JOB", "DATE", "NAME", "ATMOS", "TEMP", "NOTE", "CTL", "GTS", "TOPSURV")
_RESULTS = ("MLM", "PTL_OFF")  # a missing line, and offsets from a line
_ANGLE_UNITS = {"D": AngleUnit.PACKED, "G": AngleUnit.GON, "M": AngleUnit.MILS}
_SAME_DIRECTION = 0.05  # degrees; beyond any error of pointing, or of keyed coordinates


def read(lines: list[str], book: Recorder) -> None:
    book.read_lines(lines, _Gts7Reader(book, lines).line)


class _Gts7Reader:
    def __init__(self, book: Recorder, lines: list[str]) -> None:
        self._book, self._lines = book, lines
        self._dialect = _DIALECT if any(line[:4] in ("STA ", "HVD ") for line in lines) else {}
        self._is_south = False
        self._named_by, self._name, self._code = "", "", ""  # the last record that names a point
        self._is_read = False  # whether readings have followed that record
        self._backsight: tuple[str, float, float] | None = None  # name, azimuth, circle

    def line(self, line: str) -> None:
        book, (word, fields) = self._book, self._split(line)
        if word in _READINGS:
            self._reading(word, *fields[:3])
        elif word in ("XYZ", "NEZ", "ENZ"):
            self._coordinates(self._position(word, *fields[:2]), book.length(fields[2]))
        elif word == "OFFSET":
            self._offset(fields[:3])
        elif word in ("STN", "BKB", *_TARGETS):
            self._name_point(word, fields)
        elif word == "UNITS":
            self._units(*(field.strip()[:1].upper() for field in fields[:2]))
        elif word == "SCALE":
            book.set_scale(number(fields[0]))
        elif word == "INST":
            self._is_south = fields[0].strip().startswith("NTS")
        elif word in _RESULTS:
            book.remark(tr("Left out, because they are neither readings nor coordinates"))
        elif word not in _NO_MEASUREMENT and (book.line > 1 or "," in line):  # else it is a title
            self._named_by = ""  # It may have named another point.
            if re.match("ST|.TN|S.N", word):
                book.set_up("")  # What follows was not read at the station before.
            raise GeodesyError(tr("The record type {text} is unknown.").format(text=quoted(word)))

    def _split(self, line: str) -> tuple[str, list[str]]:
        """The control word, and at least three fields."""
        found = _RECORD.match(line)
        word, rest = (found[1].upper(), found[2]) if found else ("", "")
        return self._dialect.get(word, word), [*rest.split(","), "", ""]

    def _units(self, length: str, angle: str) -> None:
        units = self._book.units
        units.angle_unit = _ANGLE_UNITS.get(angle)
        units.length_unit = units.foot() if length == "F" else {"M": LengthUnit.METRE}.get(length)

    def _name_point(self, word: str, fields: list[str]) -> None:
        book = self._book
        self._named_by, self._name, self._is_read = word, name_of(fields[0]), False
        self._code = "" if word in ("BKB", "RES_OBS") else fields[2]
        if word == "STN":
            book.set_up(self._name)
            book.hi, self._backsight = book.length(fields[1]), None
        elif word == "BKB":
            book.orient()  # even if neither angle can be read
            self._orient(book.angle(fields[1]), book.angle(fields[2]))
        elif fields[1].strip():
            book.ht = book.length(fields[1])

    def _orient(self, azimuth: float | None, circle: float | None) -> None:
        self._book.orient(self._name, circle, azimuth)
        self._backsight = None
        if azimuth is not None and circle is not None:
            self._backsight = self._name, azimuth, circle
            if self._is_south and abs(float(angles.signed(azimuth - circle))) > _SAME_DIRECTION:
                self._doubt_orientation()

    def _doubt_orientation(self) -> None:
        """Makers' manuals disagree on the order of the two angles."""
        self._book.caution(
            tr("Check the orientation: BKB is read as the azimuth, then the circle reading")
        )

    def _reading(self, word: str, horizontal: str, second: str, third: str) -> None:
        book = self._book
        if self._named_by not in _TARGETS:
            raise GeodesyError(tr("No record before it names the point."))
        direction = book.angle(horizontal)
        if word == "HD":
            # The vertical distance runs from the instrument's axis to the prism.
            hdist, rise = book.length(second), book.length(third)
            dh = None if rise is None else rise + (book.hi or 0) - (book.ht or 0)
            book.sight(self._name, self._code, direction, hdist=hdist, dh=dh)
        else:
            zenith = book.units.zenith(book.angle(second))
            slope = book.length(third) if word == "SD" else None
            book.sight(self._name, self._code, direction, zenith, slope)
        self._is_read = True
        if self._backsight and self._backsight[0] == self._name and direction is not None:
            if abs(float(difference_in_one_face(direction, self._backsight[2]))) > _SAME_DIRECTION:
                self._doubt_orientation()
            self._backsight = None

    def _offset(self, fields: list[str]) -> None:
        """The readings are those of the prism, and the offsets' signs are not documented."""
        if not any(re.search("[1-9]", field) for field in fields):
            return
        if self._is_read:
            self._is_read = False
            self._book.readings.pop()
        raise GeodesyError(tr("Offsets are not applied, so the sight before it is left out."))

    def _position(self, word: str, first: str, second: str) -> Position:
        book = self._book
        pair = book.length(first), book.length(second)
        east_first = book.units.assume_east_first(True) if word == "XYZ" else word == "ENZ"
        return pair if east_first else (pair[1], pair[0])

    def _coordinates(self, position: Position, height: float | None) -> None:
        book, name = self._book, self._name
        if self._named_by in ("", "RES_OBS"):  # The station's or the target's: that is unknown.
            raise GeodesyError(tr("No record before it names the point."))
        if self._named_by == "STN" and self._is_resected():
            book.point(name, position, height, self._code, Origin.RESECTED)
        elif self._named_by == "STN":
            book.occupy(position, height, self._code)
        else:
            is_new = name not in book.points.by_name and name not in book.ever_sighted
            is_keyed = is_new and (self._named_by in ("BKB", "BS") or not book.station)
            book.point(
                name, position, height, self._code, Origin.KEYED if is_keyed else Origin.COMPUTED
            )
            self._check_order()

    def _is_resected(self) -> bool:
        for index in range(self._book.line, len(self._lines)):
            if (word := self._split(self._lines[index])[0]) in ("STN", "XYZ", *_TARGETS):
                return word == "RES_OBS"
        return False

    def _check_order(self) -> None:
        """With easting and northing exchanged, an azimuth α would become 90° − α."""
        book, points = self._book, self._book.points.by_name
        if not (self._backsight and self._name in points and book.station in points):
            return
        name, azimuth, _ = self._backsight
        found = math.degrees(cmath.phase(points[self._name].place - points[book.station].place))
        misses = [abs(float(angles.signed(azimuth - each))) for each in (found, 90 - found)]
        if name == self._name and misses[1] < _SAME_DIRECTION < misses[0]:
            book.caution(
                tr("Azimuths that fit only if the coordinates are swapped. Set COORDINATE_ORDER")
            )
