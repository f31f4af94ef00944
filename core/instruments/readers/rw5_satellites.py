"""The satellite records of RW5: the base, the rover's fixes with their precision, and vectors."""

from __future__ import annotations

import math
import re
from typing import Dict, NamedTuple

import numpy as np

from ...notation.names import name_of
from ...support.messages import GeodesyError, tr
from ..recorder import Position, Recorder
from ..records import Origin, Vector
from ..satellites import Antenna, between_marks, warn_of_fixes_without_grid
from ..units import AngleUnit, in_degrees, number

Fields = Dict[str, str]  # by their names; the description is “--”

_PRECISION = re.compile(r"\b([HV])(?:RMS|SDV|SIG)(?: Avg)?: ?(\d*\.\d+)")
_SAME_BASE = 0.01  # metres


class _Fix(NamedTuple):
    name: str
    antenna: Antenna
    ellipsoidal_height: float | None  # of the mark
    code: str


class Rw5Satellites:
    """Ellipsoidal heights and vectors are in metres, whatever the job's unit."""

    def __init__(self, book: Recorder) -> None:
        self._book, self._vectors = book, book.book.vectors
        self._bases: dict[str, _Fix] = {}  # by their names in the file
        self._fix: _Fix | None = None  # the last, of a base or of the rover
        self._written_as = ""  # its name in the file
        self._fixed: dict[str, None] = {}
        self._variances: list[float | None] = []  # of the last vector
        self._awaits_covariance = False

    def record(self, kind: str, fields: Fields) -> None:
        if kind in ("BP", "GPS"):
            self._position(fields, is_base=kind == "BP")
        elif kind == "G1":
            self._vector(fields)
        elif kind == "G2":
            self._variances = [number(fields.get(name, "")) for name in ("VX", "VY", "VZ")]
        elif self._awaits_covariance and self._variances:
            xx, yy, zz = self._variances
            xy, xz, yz = (number(fields.get(name, "")) for name in ("XY", "XZ", "YZ"))
            stated = tuple(value for value in (xx, xy, xz, yy, yz, zz) if value is not None)
            if len(stated) == 6 and any(stated):
                self._vectors[-1] = self._vectors[-1]._replace(covariance=stated)

    def grid(self, name: str, position: Position, height: float | None, code: str) -> None:
        """The coordinates that the field computer made of a fix."""
        book, fix = self._book, self._fix if name == self._written_as else None
        name = fix.name if fix else name
        book.point(name, position, height, code, Origin.SATELLITE)
        if fix and self._is_stored(name):
            book.points.amend(name, ellipsoidal_height=fix.ellipsoidal_height)

    def comment(self, text: str) -> None:
        """The precision of the last fix. The horizontal one holds both coordinates."""
        if self._fix and self._is_stored(self._fix.name):
            for part, value in _PRECISION.findall(text):
                sd = self._book.units.length(value) or 0
                values = {"sd_xy": sd / math.sqrt(2)} if part == "H" else {"sd_h": sd}
                self._book.points.amend(self._fix.name, **values)

    def finish(self) -> None:
        warn_of_fixes_without_grid(self._book, self._fixed)

    def _is_stored(self, name: str) -> bool:
        point = self._book.points.by_name.get(name)
        return point is not None and point.origin is Origin.SATELLITE

    def _position(self, fields: Fields, is_base: bool) -> None:
        self._fix, self._awaits_covariance = None, False
        name = self._written_as = name_of(fields.get("PN"))
        before = self._bases.pop(name, None) if is_base else None
        latitude, longitude = (number(fields.get(field, "")) for field in ("LA", "LN"))
        if latitude is None or longitude is None or abs(latitude) > 90:
            raise GeodesyError(tr("The GNSS position has no valid latitude and longitude."))
        latitude, longitude = (in_degrees(a, AngleUnit.PACKED) for a in (latitude, longitude))
        antenna = Antenna.at(latitude, longitude, self._antenna_height(fields, is_base))
        height = number(fields.get("EL", fields.get("HT", "")))
        if height is not None and fields.get("AT") != "GND":
            height -= antenna.height
        if before:  # A base that has moved is another point, though it mostly keeps its name.
            is_there = np.linalg.norm(before.antenna.place - antenna.place) < _SAME_BASE
            name = before.name if is_there else f"{name}@{self._book.line}"
        self._fix = _Fix(name, antenna, height, fields["--"].strip())
        if is_base:
            self._bases[self._written_as] = self._fix
        else:
            self._fixed[name] = None

    def _antenna_height(self, fields: Fields, is_base: bool) -> float:
        if not is_base:
            return self._book.ht or 0.0
        return sum(number(fields.get(name, "")) or 0.0 for name in ("AG", "PA"))

    def _vector(self, fields: Fields) -> None:
        """It runs between the phase centres of the antennas."""
        book, self._awaits_covariance, self._variances = self._book, False, []
        station, target = name_of(fields.get("BP")), name_of(fields.get("PN"))
        deltas = [number(fields.get(name, "")) for name in ("DX", "DY", "DZ")]
        if None in deltas or not target or station in ("", target):
            raise GeodesyError(tr("The vector lacks a component, or the name of an end."))
        vector, base = np.array(deltas), self._bases.get(station)
        fix = self._fix if target == self._written_as else None
        if base:
            start = base.antenna
        elif fix:
            start = Antenna(fix.antenna.place - vector, 0)
        else:
            raise GeodesyError(tr("Neither end of the vector has a latitude and a longitude."))
        if not base or book.ht is None:
            book.caution(tr("Vectors without the height of an antenna, which is taken as 0"))
        rover = Antenna(start.place + vector, book.ht or 0)
        dx, dy, dz = between_marks(vector, start, rover).tolist()
        station, code = base.name if base else station, fix.code if fix else ""
        self._vectors.append(Vector(station, target, book.line, dx, dy, dz, None, code))
        self._awaits_covariance = True
