"""Carlson and TDS RW5: a record's type, then fields that each begin with a name of two letters."""

from __future__ import annotations

import re
from collections import Counter
from typing import Callable

from ...notation.names import name_of
from ...support.messages import GeodesyError, quoted, tr
from ..points import Origin
from ..recorder import Position, Recorder
from ..units import AngleUnit, LengthUnit, number
from .rw5_satellites import Fields, Rw5Satellites

SIGNATURE = r"(--)?[A-Z]{2,3},(OP|PN|NM|HI|HR|AD|UN)"
WHOLE = r".*,--|--"
_SET_RECORDS = ("BD", "BR", "FD", "FR", "RB", "RF")
_SHOTS = ("SS", "TR", "OB", "SK", "CL", "AB")  # CL and AB close a traverse.
# The parts of a repeated or an offset shot. The shot itself follows.
_PARTS = ("RD", "MD", "OF")
# The published records on attributes, stake-out, sun shots, levels, satellites and projections.
_OTHERS = re.compile(
    r"A[AHT]|B[BGLPST]|C[FGSTV]|D[EGLPT]|E[EPQS]|FC|G[0-9KOPT]|GPS|H[AC]|L[EGHMV]|OE|P[EJ]|R[EPX]"
    r"|S[DLRTU]|V[AC]"
)
_BEARING = re.compile(r"([NS])([^EW]+)([EW])")
# Carlson keeps the sights of a resection in comments. Fields may follow the description.
_RESECTION_SIGHT = re.compile(r"Reading ?\d+ ?\(\w\): ?(.*?),?(?:--(.*?))?(,HR[^,]*)?")


def read(lines: list[str], book: Recorder) -> None:
    reader = _Rw5Reader(book, has_mode=any(line.startswith("MO,") for line in lines))
    book.read_lines(lines, reader.line)
    reader.satellites.finish()
    used = {name for reading in book.readings for name in reading[:2]}
    for name in reader.stored_later - used:  # Results of the field computer, for all that we know.
        book.points.amend(name, role="new")


def _record(line: str) -> tuple[str, Fields]:
    data, _, description = line.strip().partition(",--")
    kind, *parts = data.split(",")
    fields = {}
    for part in map(str.lstrip, parts):
        size = 1 if part[:1] in "NE" and not part[1:2].isalpha() else 2
        fields[part[:size]] = part[size:].strip()
    return kind, {**fields, "--": description}


class _Rw5Reader:
    def __init__(self, book: Recorder, has_mode: bool) -> None:
        self._book, self._units, self._has_mode = book, book.units, has_mode
        self.stored_later: set[str] = set()  # points stored after the first reading
        self.satellites = Rw5Satellites(book)
        self._observed: set[str] = set()
        self._in_set: Counter[str] = Counter()  # by target: its readings that await their mean
        self._back_circle, self._azimuth_zero = 0.0, 0.0
        self._is_manual, self._first_of_resection, self._resection_set = False, -1, -1
        self._handlers: dict[str, Callable[[str, Fields], None]] = {
            "MO": self._mode,
            "LS": self._heights,
            "OC": self._station,
            "BK": self._backsight,
            "RS": self._resection,
            **dict.fromkeys(("SP", "AP", "GS", "GR"), self._point),
            **dict.fromkeys(("BP", "GPS", "G1", "G2", "G3"), self.satellites.record),
            **dict.fromkeys(_SET_RECORDS + _SHOTS, self._shot),
        }

    def line(self, line: str) -> None:
        if line.lstrip().startswith("--"):
            self._comment(line.strip()[2:])
            return
        kind, fields = _record(line)
        if kind in self._handlers:
            self._handlers[kind](kind, fields)
        elif kind in _PARTS:
            self._book.remark(
                tr("Left out, because they are parts of a shot whose result is stored")
            )
        elif _OTHERS.fullmatch(kind):
            self._book.remark(tr("Left out, because they are neither readings nor coordinates"))
        elif kind != "JB":
            raise GeodesyError(tr("The record type {text} is unknown.").format(text=quoted(kind)))

    def _comment(self, text: str) -> None:
        kind, fields = _record(text)
        if kind == "MO" and not self._has_mode:
            self._mode(kind, fields)
            chosen = self._units.assumptions  # They outrank a line that someone has struck out.
            if chosen.length_unit:
                self._units.length_unit = None
            if chosen.angle_unit:
                self._units.angle_unit = None
            self._book.book.notes.append(
                tr("The units line is a comment, and is assumed to be valid: {text}.").format(
                    text=quoted(text)
                )
            )
        elif kind == "GS":  # where Carlson keeps the grid coordinates of a satellite fix
            self._point(kind, fields)
        elif kind in _SHOTS:  # the mean of a set
            self._in_set.pop(name_of(fields.get("FP")), None)
        elif kind.startswith("Equipment:"):
            self._is_manual = "Manual" in kind
        elif kind.startswith("TS Scale:"):
            self._book.set_scale(number(kind.partition(":")[2]))
        elif kind.startswith("Resection:"):
            self._resected_station(_record(text.replace(":", ",", 1))[1])
        elif sight := _RESECTION_SIGHT.fullmatch(text):
            self._resection_sight(_record(f",{sight[1]}{sight[3] or ''},--{sight[2] or ''}")[1])
        else:
            self.satellites.comment(text)

    def _resected_station(self, fields: Fields) -> None:
        book = self._book
        book.set_up(fields.get("PN", ""))
        self._heights("", fields)
        self.stored_later.discard(book.station)
        book.point(book.station, *self._coordinates(fields), fields["--"], Origin.RESECTED)
        self._resection_set = book.set

    def _resection_sight(self, fields: Fields) -> None:
        if self._book.set != self._resection_set:
            raise GeodesyError(tr("The sight belongs to a resection that names no station."))
        self._heights("", fields)
        self._sight(fields.get("FP", ""), fields)

    def _mode(self, kind: str, fields: Fields) -> None:
        units = self._units
        units.length_unit = units.angle_unit = None
        length, angle = number(fields.get("UN", "")), number(fields.get("AU", ""))
        lengths = {1.0: LengthUnit.METRE, 2.0: LengthUnit.US_FOOT}
        units.length_unit = units.foot() if length == 0 else lengths.get(length or 0)
        units.angle_unit = AngleUnit.PACKED if angle == 0 else AngleUnit.GON if angle == 1 else None
        self._azimuth_zero = 180 if number(fields.get("AD", "")) == 1 else 0
        self._book.set_scale(number(fields.get("SF", "")))

    def _heights(self, kind: str, fields: Fields) -> None:
        book = self._book
        if "HI" in fields:
            book.hi = None  # should the record fail
            book.hi = book.length(fields["HI"])
        if "HR" in fields:
            book.ht = None
            book.ht = book.length(fields["HR"])

    def _station(self, kind: str, fields: Fields) -> None:
        book = self._book
        book.set_up(fields.get("OP", ""))
        self._in_set.clear()
        self._back_circle = 0
        is_resected = self._first_of_resection >= 0
        if is_resected and book.station:
            sights = book.readings[self._first_of_resection :]
            book.readings[self._first_of_resection :] = [
                sight._replace(station=book.station, setup=book.setup) for sight in sights
            ]
        self._first_of_resection = -1
        book.occupy(*self._coordinates(fields), fields["--"])
        if is_resected:
            book.points.amend(book.station, origin=Origin.RESECTED)

    def _backsight(self, kind: str, fields: Fields) -> None:
        self._book.stand_on(fields.get("OP", ""))
        self._book.orient()  # even if the circle cannot be read
        self._in_set.clear()
        circle, azimuth = (self._book.angle(fields.get(name, "")) for name in ("BC", "BS"))
        azimuth = None if azimuth is None else azimuth - self._azimuth_zero
        self._back_circle = circle or 0
        self._book.orient(fields.get("BP", ""), circle, azimuth)

    def _resection(self, kind: str, fields: Fields) -> None:
        """The station is named by the set-up that follows."""
        if self._first_of_resection < 0:
            self._first_of_resection = len(self._book.readings)
            self._book.set_up("")
        self._sight(fields.get("PN", ""), {**fields, "AR": fields.get("CR", "")})

    def _point(self, kind: str, fields: Fields) -> None:
        book, name = self._book, name_of(fields.get("PN"))
        if kind == "GS":
            self.satellites.grid(name, *self._coordinates(fields), fields["--"])
            return
        keyed = kind == "SP" and name not in self._observed and self._first_of_resection < 0
        origin = Origin.KEYED if keyed else Origin.COMPUTED
        book.point(name, *self._coordinates(fields), fields["--"], origin)
        if keyed and book.readings and name in book.points.by_name:
            self.stored_later.add(name)

    def _shot(self, kind: str, fields: Fields) -> None:
        book, target = self._book, name_of(fields.get("FP", fields.get("BP")))
        book.stand_on(fields.get("OP", ""))
        self._first_of_resection = -1
        if kind in _SET_RECORDS:
            self._in_set[target] += 1
        elif self._in_set.pop(target, 0) > 1:
            book.leave_out_mean()
            return
        else:
            self._in_set.clear()
        self._heights(kind, fields)
        self._sight(target, fields)

    def _sight(self, target: str, fields: Fields) -> None:
        angle, length, get = self._book.angle, self._book.length, fields.get
        zenith, slope = angle(get("ZE", "")), length(get("SD", ""))
        if (vertical := angle(get("VA", ""))) is not None:
            zenith = (90 - vertical) % 360
        if self._is_manual and zenith == 90 and not slope:
            self._book.remark(
                tr(
                    "Zenith angles left out, because they are only the default value of a shot "
                    "keyed in by hand"
                )
            )
            zenith = None
        level, rise = length(get("HD", "")), length(get("CE", ""))
        direction, azimuth = self._direction(fields), self._azimuth(fields)
        self._book.sight(target, fields["--"], direction, zenith, slope, level, rise, azimuth)
        self._observed.update((name_of(target), self._book.station))

    def _direction(self, fields: Fields) -> float | None:
        """An angle right is the circle's reading. The other angles count from the backsight."""
        for name, zero, sense in (("AL", 0, -1), ("DR", 180, 1), ("DL", 180, -1)):
            if name in fields and (angle := self._book.angle(fields[name])) is not None:
                return (self._back_circle + zero + sense * angle) % 360
        return self._book.angle(fields.get("AR", ""))

    def _azimuth(self, fields: Fields) -> float | None:
        if "BR" in fields:
            bearing = _BEARING.fullmatch(fields["BR"])
            if not bearing or (angle := self._units.angle(bearing[2])) is None:
                raise GeodesyError(
                    tr("{text} cannot be read as an angle.").format(text=quoted(fields["BR"]))
                )
            angle = angle if bearing[1] == "N" else 180 - angle
            return angle if bearing[3] == "E" else -angle
        azimuth = self._units.angle(fields.get("AZ", ""))
        return None if azimuth is None else azimuth - self._azimuth_zero

    def _coordinates(self, fields: Fields) -> tuple[Position, float | None]:
        east, north, height = (self._book.length(fields.get(name, "")) for name in ("E", "N", "EL"))
        return (east, north), height
