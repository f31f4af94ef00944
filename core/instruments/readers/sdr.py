"""Sokkia SDR33 and its forerunner SDR2x: a type, a derivation code, then fields of fixed width."""

from __future__ import annotations

import re

from ...notation.names import name_of
from ...support.messages import GeodesyError, quoted, tr
from ...survey.faces import is_face_two
from ..points import Origin
from ..recorder import Recorder
from ..units import AngleUnit, LengthUnit, Units, number

SIGNATURE = r"(0\d|1[0-3])[A-Z][A-Z12]"
WHOLE = r".{84}|1[03]"
_RECORD = re.compile(r"\d\d[A-Z\d ]{2}", re.ASCII)
_ANGLE_UNITS = {
    "1": AngleUnit.DEGREES,
    "2": AngleUnit.GON,
    "3": AngleUnit.MILS,
    "4": AngleUnit.DEGREES,  # shown as quadrant bearings
}
_KEYED = ("KI", "CO")  # typed in; taken from another job or an upload
_RESECTED, _INVERSE = "RS", "IN"
_SETTINGS = ("05", "10", "13")  # weather, job, note


def read(lines: list[str], book: Recorder) -> None:
    if any(line.startswith("00NMSC V") for line in lines[:10]):
        raise GeodesyError(tr("This is a Trimble DC file. Export the job as JobXML."))
    book.read_lines(lines, _SdrReader(book).line)


def _length_unit(option: str, units: Units) -> LengthUnit | None:
    return (
        units.foot()
        if option == "2"
        else {"1": LengthUnit.METRE, "3": LengthUnit.US_FOOT}.get(option)
    )


class _SdrReader:
    def __init__(self, book: Recorder) -> None:
        self._book, self._units = book, book.units
        self._widths = {"n": 16, "r": 16}  # of a name and of a real number
        self._is_nikon, self._bad_readings = False, 0
        self._orientation = 0.0  # azimuth minus circle
        self._collimation = (0.0, 0.0)  # vertical and horizontal, for face I
        self._handlers = {
            "00": self._header,
            "01": self._instrument,
            "02": self._station,
            "03": self._target,
            "04": self._collimate,
            "06": self._scale,
            "07": self._backsight,
            "08": self._point,
            "09": self._observation,
            "11": self._reduced,
            "12": self._set,
        }

    def line(self, line: str) -> None:
        kind = line[:2]
        if kind == "DD":
            self._book.leave_out_deleted()
        elif not _RECORD.match(line):
            raise GeodesyError(
                tr("The record type {text} is unknown.").format(text=quoted(line[:4]))
            )
        elif kind in self._handlers:
            self._handlers[kind](line)
        elif line.startswith("13DU"):
            self._units.length_unit = (
                _length_unit(line[4:5], self._units) or self._units.length_unit
            )
        elif self._is_nikon and line[:4] in ("13F1", "13F2"):  # They lack the target's height.
            self._book.remark(
                tr("Left out, because they are sights of a resection that are stored as notes")
            )
        elif kind not in _SETTINGS:
            self._book.remark(tr("Left out, because they are neither readings nor coordinates"))

    def _fields(self, line: str, layout: str) -> list[str]:
        """A field for each letter of the layout, and the description that follows them."""
        fields, start = [], 4
        for letter in layout:
            fields.append(line[start : start + self._widths[letter]])
            start += self._widths[letter]
        return [*fields, line[start:]]

    def _header(self, line: str) -> None:
        units, book = self._units, self._book
        self._widths = {"n": 4, "r": 10} if "SDR2" in line[:20] else {"n": 16, "r": 16}
        # Nikon writes no blank before the version, and has its own idea of option 4 and of 09MC.
        self._is_nikon = line[9:10] == "V"
        options = re.search(r"(\d)(\d)\d\d(\d)\d\s*$", line[20:])
        angle, length, order = options.groups() if options else ("", "", "")
        units.angle_unit = _ANGLE_UNITS.get("3" if self._is_nikon and angle == "4" else angle)
        units.length_unit = _length_unit(length, units)
        units.east_first = {"1": False, "2": True, "3": True}.get(order)
        book.set_up("")
        book.hi = book.ht = None
        self._collimation = (0, 0)

    def _instrument(self, line: str) -> None:
        # Nikon lets a long model name push the fields on. Three numbers of 10 characters follow.
        column = max(50, len(line.rstrip()) - 31) if self._is_nikon else 50
        self._units.from_horizon = {"1": False, "2": True}.get(line[column : column + 1])

    def _station(self, line: str) -> None:
        book = self._book
        name, first, second, height, hi, code = self._fields(line, "nrrrr")
        self._set_up(name)
        book.hi = book.length(hi)
        position, elevation = book.position(first, second), book.length(height)
        if line[2:4] == _RESECTED:
            book.point(name, position, elevation, code, Origin.RESECTED)
        else:
            book.occupy(position, elevation, code)

    def _scale(self, line: str) -> None:
        self._book.set_scale(number(self._fields(line, "r")[0]))

    def _set_up(self, name: str) -> None:
        self._book.set_up(name)
        self._book.hi, self._orientation, self._bad_readings = None, 0, 0

    def _target(self, line: str) -> None:
        self._book.ht = None  # should the new one be unreadable
        self._book.ht = self._units.length(self._fields(line, "r")[0])

    def _collimate(self, line: str) -> None:
        vertical, horizontal = map(self._units.angle, self._fields(line, "rr")[:2])
        self._collimation = (vertical or 0, horizontal or 0)

    def _backsight(self, line: str) -> None:
        station, backsight, *angles, _ = self._fields(line, "nnrr")
        self._stand_on(station)
        self._book.orient()  # even if the circle cannot be read
        azimuth, circle = map(self._book.angle, angles)
        self._orientation = 0 if azimuth is None or circle is None else azimuth - circle
        self._book.orient(backsight, circle, azimuth)

    def _stand_on(self, station: str) -> None:
        if name_of(station) not in ("", self._book.station):
            self._set_up(station)

    def _point(self, line: str) -> None:
        book = self._book
        name, first, second, height, code = self._fields(line, "nrrr")
        keyed = line[2:4] in _KEYED and name_of(name) not in book.sighted
        if line[2:4] == "KI" and not self._is_nikon:  # Nikon marks every point so.
            keyed = True
        origin = Origin.KEYED if keyed else Origin.COMPUTED
        origin = Origin.RESECTED if line[2:4] == _RESECTED else origin
        book.point(name, book.position(first, second), book.length(height), code, origin)

    def _reduced(self, line: str) -> None:
        """An azimuth, a distance in the grid and a height difference, from mark to mark."""
        book = self._book
        station, target, *values, code = self._fields(line, "nnrrr")
        azimuth, level, rise = book.angle(values[0]), book.length(values[1]), book.length(values[2])
        if line[2:4] == _INVERSE or not level:
            book.remark(
                tr(
                    "Left out, because they are keyed-in azimuths or values computed from "
                    "coordinates"
                )
            )
            return
        self._stand_on(station)
        if name_of(target) in book.sighted:
            book.leave_out_mean()
            return
        direction = None if azimuth is None else (azimuth - self._orientation) % 360
        book.sight(target, code, direction, hdist=level / book.scale, dh=rise)
        book.readings[-1] = book.readings[-1]._replace(hi=None, ht=None)
        book.sighted.discard(name_of(target))

    def _set(self, line: str) -> None:
        self._book.orient()
        count, is_bad = line[20:23].strip(), line[26:27] == "2"
        self._bad_readings = int(count) if is_bad and count.isdecimal() else 0

    def _observation(self, line: str) -> None:
        book, units = self._book, self._units
        station, target, distance, vertical, horizontal, code = self._fields(line, "nnrrr")
        self._stand_on(station)
        is_mean = line[2:4] == "MC" and not self._is_nikon
        if is_mean and name_of(target) in book.sighted:
            book.leave_out_mean()
            return
        if self._bad_readings:
            self._bad_readings -= 1
            book.leave_out_deleted()
            return
        slope, direction = book.length(distance), book.angle(horizontal)
        zenith = units.zenith(book.angle(vertical))
        sign = -1 if line[2:4] == "F2" or is_face_two(zenith or 0.0) else 1
        tilt, turn = (0, -self._orientation) if is_mean else (sign * c for c in self._collimation)
        if zenith is not None:
            zenith += tilt
        if direction is not None and turn:
            direction = (direction + turn) % 360
        book.sight(target, code, direction, zenith, slope)
        if is_mean:  # It runs from mark to mark, and its horizontal angle was an azimuth.
            book.readings[-1] = book.readings[-1]._replace(hi=0.0, ht=0.0)
            book.sighted.discard(name_of(target))
