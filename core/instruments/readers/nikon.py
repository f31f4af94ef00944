"""Nikon RAW, which Spectra, Ruide and South also write: a type, then fields by position."""

from __future__ import annotations

import re

from ...notation.names import name_of
from ...support.messages import GeodesyError, quoted, tr
from ...survey.faces import is_face_two
from ..points import Origin
from ..recorder import Recorder
from ..units import AngleUnit, LengthUnit, number

SIGNATURE = r"CO,|\*?(ST|SS|CP|SO|F[12]|UP|MP|CC|RE),[^,\n]*,[^,\n]*,[^,\n]*,[-\d. ]*,[-\d. ]*(,|$)"
WHOLE = r"CO,|.*\d:\d\d"
# How many fields stand between the point's name and the target height.
_SIGHTS = {"SS": 0, "F1": 0, "F2": 0, "CP": 1, "SO": 1}
_POINTS = {
    **dict.fromkeys(("UP", "MP"), Origin.KEYED),
    **dict.fromkeys(("CC", "MC"), Origin.COMPUTED),
    "RE": Origin.RESECTED,
}
_ANGLE_UNITS = {
    r"mm\.?ss|dms": AngleUnit.PACKED,
    "gon|grad": AngleUnit.GON,
    r"^mil(?!.*6000)": AngleUnit.MILS,
    "deg": AngleUnit.DEGREES,
}
# The Trimble M3 writes no station record for a height that is typed in, or a circle that is set.
_TYPED_HEIGHT = re.compile(r"ti +input\b.*\bih +(\S+)")
_CIRCLE_SET = re.compile(r"ti +(hold|hz=0)")
_SCALE = re.compile(r"s[./]?f\.?|scale( factor)?")
_SAME_CIRCLE = 1 / 60  # degrees


def read(lines: list[str], book: Recorder) -> None:
    book.read_lines(lines, _NikonReader(book).line)


class _NikonReader:
    def __init__(self, book: Recorder) -> None:
        self._book, self._units = book, book.units
        self._is_compass, self._reads_azimuths = False, True
        self._backsight, self._resected = "", ""
        self._circle: float | None = None  # on the backsight, while the set-up's own sights last
        self._turn: float | None = None  # of those sights
        self._faces: list[tuple[str, str]] = []  # the last two: record type and target

    def line(self, line: str) -> None:
        kind, *fields = line.strip().split(",")
        if kind.startswith("*") and kind[1:] in (*_SIGHTS, *_POINTS, "ST"):
            self._book.leave_out_deleted()
        elif kind == "CO":
            self._comment(",".join(fields).lower())
        elif kind == "ST":
            self._station(fields)
        elif kind in _SIGHTS:
            self._sight(kind, fields)
        elif kind in _POINTS:
            name, _, first, second, height, *code = _at_least(5, fields)
            position, origin = self._book.position(first, second), _POINTS[kind]
            self._book.point(name, position, self._book.length(height), ",".join(code), origin)
            if kind == "RE":
                self._resected = name_of(name)
        else:
            raise GeodesyError(tr("The record type {text} is unknown.").format(text=quoted(kind)))

    def _comment(self, text: str) -> None:
        """The header states the units in comments."""
        units, (key, _, value) = self._units, map(str.strip, text.partition(":"))
        if key == "dist units":
            units.length_unit = LengthUnit.METRE if value.startswith("m") else None
            if re.search("f[eo]*t", value):
                kinds = {"us": LengthUnit.US_FOOT, "int|^i": LengthUnit.FOOT}
                stated = (unit for mark, unit in kinds.items() if re.search(mark, value))
                units.length_unit = next(stated, None) or units.foot()
        elif key == "angle units":
            found = (unit for mark, unit in _ANGLE_UNITS.items() if re.search(mark, value))
            units.angle_unit = next(found, None)
        elif key in ("zero va", "va"):
            units.from_horizon = {"zen": False, "hor": True, "com": True}.get(value[:3])
            self._is_compass = value.startswith("com")
        elif key == "coord order":
            units.east_first = {"ne": False, "en": True}.get(value[:2])
        elif key == "ha raw data":
            self._reads_azimuths = "zero" not in value
        elif _SCALE.fullmatch(key):
            self._book.set_scale(number(value.partition(" ")[0]))
        elif _CIRCLE_SET.match(key):
            self._book.orient()
            self._circle = None
        elif typed := _TYPED_HEIGHT.match(key):
            self._typed_height(units.length(typed[1]))

    def _typed_height(self, hi: float | None) -> None:
        if hi != self._book.hi and self._book.sighted:
            self._book.set_up_again()
        self._book.hi = hi

    def _station(self, fields: list[str]) -> None:
        book = self._book
        book.set_up(fields[0] if fields else "")
        book.hi = self._circle = self._turn = None
        self._faces.clear()
        _, _, backsight, _, hi, azimuth, circle, *_ = _at_least(7, fields)
        book.hi, self._backsight = book.length(hi), name_of(backsight)
        self._circle = book.angle(circle) if self._reads_azimuths else 0
        book.orient(backsight, self._circle, book.angle(azimuth))

    def _sight(self, kind: str, fields: list[str]) -> None:
        book, units, skipped = self._book, self._units, _SIGHTS[kind]
        ht, distance, horizontal, vertical, *rest = _at_least(5 + skipped, fields)[1 + skipped :]
        target = name_of(fields[0])
        if kind not in ("F1", "F2"):
            self._circle = None
            faces, self._faces = sorted(self._faces), []
            if faces == [("F1", target), ("F2", target)]:
                book.leave_out_mean()
                return
        book.ht = book.length(ht) if ht.strip() else book.ht
        direction, zenith = book.angle(horizontal), units.zenith(book.angle(vertical))
        if kind == "F2" and self._is_compass and zenith is not None and not is_face_two(zenith):
            zenith = 360 - zenith
        is_backsight = self._circle is not None and target in ("", self._backsight)
        if is_backsight or (self._circle is not None and book.station == self._resected):
            direction = self._oriented(direction, is_backsight and kind == "F1")
            target = target or self._backsight
            if not target:
                book.remark(tr("Left out, because they are sights to a backsight without a name"))
                return
        elif kind in ("F1", "F2"):
            self._faces = [*self._faces[-1:], (kind, target)]
        book.sight(target, ",".join(rest[1:]), direction, zenith, book.length(distance))

    def _oriented(self, direction: float | None, sets_circle: bool) -> float | None:
        """The sights of a set-up are stored as read before the circle was set to the azimuth."""
        if direction is None or self._circle is None:
            return direction
        if self._turn is None and sets_circle:
            self._turn = (self._circle - direction + 180) % 360 - 180
        if self._turn is None or abs(self._turn) < _SAME_CIRCLE:
            return direction
        self._book.remark(tr("Sights of a set-up, rotated to the orientation that they gave"))
        return (direction + self._turn) % 360


def _at_least(count: int, fields: list[str]) -> list[str]:
    if len(fields) < count:
        raise GeodesyError(tr("The record has too few fields."))
    return fields
