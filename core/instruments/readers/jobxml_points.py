"""The coordinates and satellite vectors of a JobXML file, where a name may have many records."""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np

from ...notation.names import name_of
from ...support.messages import GeodesyError, tr
from ..recorder import Recorder
from ..records import Origin, Point, Vector
from ..satellites import Antenna, between_marks, covariance_of, warn_of_fixes_without_grid
from .jobxml_records import Records, XmlRecord

# From the lowest class to the highest, as the schema lists them. Within a class the first counts.
_CLASSES = "None Check BackSight Stakeout Construction Normal MTA Adjusted Averaged Control"
_RANKS = {name: float(rank) for rank, name in enumerate(_CLASSES.split())}
_RANKS["NetworkAdjusted"] = _RANKS["Adjusted"]
# A mean that the controller formed of its own sights does not displace what was keyed in.
_KEYED_RANK, _OWN_AVERAGE_RANK = _RANKS["MTA"] + 0.5, _RANKS["MTA"] + 0.25
_COVARIANCE = [f"QualityControl2/VCV{axes}" for axes in ("xx", "xy", "xz", "yy", "yz", "zz")]


class JobXmlPoints:
    def __init__(self, book: Recorder, records: Records) -> None:
        self._book, self._referred = book, records.referred
        self._ranked: dict[str, list[tuple[float, Point]]] = defaultdict(list)
        self._reduced: dict[str, Point] = {}  # the controller's own choice
        self._without_grid: dict[str, None] = {}
        self._on_earth = {  # by name: a record that has latitude and longitude
            name_of(record.text("Name")): record
            for record in reversed(records.in_order)
            if "WGS84" in record.values and record.text("Deleted") != "true"
        }

    def add(self, record: XmlRecord) -> bool:
        """Whether the record has coordinates."""
        book, name = self._book, name_of(record.text("Name"))
        grid = "Grid" if "Grid" in record.values else "ComputedGrid"
        axes = ("East", "North", "Elevation")
        east, north, height = (book.word(record.number, f"{grid}/{axis}") for axis in axes)
        origin = _origin(record)
        if not name or east is None or north is None:
            if origin is Origin.SATELLITE:
                self._without_grid[name] = None
            return origin is Origin.SATELLITE
        point = Point(name, "new", east, north, height, record.text("Code"), record.line, origin)
        if origin is Origin.SATELLITE:
            sd_xy, sd_h = _precision(record)
            point = point._replace(sd_xy=sd_xy, sd_h=sd_h)
        if origin is Origin.SATELLITE or record.kind == "Point":
            point = point._replace(ellipsoidal_height=record.number("WGS84/Height"))
        if record.kind == "Point":
            self._reduced[name] = point
        else:
            self._ranked[name].append((_rank(record, origin), point))
        return True

    def best(self, name: str) -> Point | None:
        """Of the records so far."""
        ranked = self._ranked.get(name)
        return max(ranked, key=lambda entry: entry[0])[1] if ranked else None

    def vector(self, record: XmlRecord) -> None:
        """It runs between the phase centres of the antennas."""
        reference = self._referred(record, "Reference")
        base = name_of(record.text("RTK_Base") or reference.text("PointName"))
        name = name_of(record.text("Name"))
        deltas = [record.number(f"ECEFDeltas/Delta{axis}") for axis in "XYZ"]
        if None in deltas or not name or base in ("", name):
            raise GeodesyError(tr("The vector lacks a component, or the name of an end."))
        heights = [
            self._referred(r, "Antenna").number("ReducedHeight") for r in (reference, record)
        ]
        if None in heights:
            self._book.caution(tr("Vectors without the height of an antenna, which is taken as 0"))
        known = self._on_earth.get(base) or self._on_earth.get(name)
        degrees = [known and known.number(f"WGS84/{n}") for n in ("Latitude", "Longitude")]
        if degrees[0] is None or degrees[1] is None:
            raise GeodesyError(tr("Neither end of the vector has a latitude and a longitude."))
        vector, place = np.array(deltas), Antenna.at(degrees[0], degrees[1], 0).place
        place = place if base in self._on_earth else place - vector
        rover = Antenna(place + vector, heights[1] or 0)
        dx, dy, dz = between_marks(vector, Antenna(place, heights[0] or 0), rover).tolist()
        stated = tuple(value for value in map(record.number, _COVARIANCE) if value is not None)
        covariance = stated if len(stated) == len(_COVARIANCE) and any(stated) else None
        sd_xy, sd_h = _precision(record)
        if not covariance and sd_xy and sd_h:
            covariance = covariance_of(sd_xy, sd_h, rover)
        found = Vector(base, name, record.line, dx, dy, dz, covariance, record.text("Code"))
        self._book.book.vectors.append(found)

    def finish(self) -> None:
        points = self._book.points
        for name in dict.fromkeys([*self._ranked, *self._reduced]):
            reduced = self._reduced.get(name)
            best = chosen = self.best(name) or self._reduced[name]
            if reduced and best.origin is not Origin.KEYED:
                chosen = best._replace(
                    easting=reduced.easting,
                    northing=reduced.northing,
                    height=reduced.height,
                    ellipsoidal_height=reduced.ellipsoidal_height
                    if best.origin is Origin.SATELLITE
                    else None,
                )
            points.add(chosen)
            for _, other in self._ranked.get(name, ()):
                if other is not best:
                    points.set_aside(other)
        warn_of_fixes_without_grid(self._book, self._without_grid)


def _origin(record: XmlRecord) -> Origin:
    kind, method = record.text("Classification"), record.text("Method")
    is_typed = "KeyedIn" in (record.text("SurveyMethod"), method) and kind != "Averaged"
    is_given = is_typed and method in ("", "Coordinates", "KeyedIn", "CopiedPoint")
    if "Grid" in record.values and (kind == "Control" or is_given):
        return Origin.KEYED
    if any(element in record.values for element in ("ECEFDeltas", "ECEF", "WGS84")):
        return Origin.SATELLITE
    return Origin.RESECTED if method == "Resection" else Origin.COMPUTED


def _rank(record: XmlRecord, origin: Origin) -> float:
    rank = _RANKS.get(record.text("Classification"), _RANKS["Normal"])
    if "AverageResiduals" in record.values:
        return _OWN_AVERAGE_RANK
    return _KEYED_RANK if origin is Origin.KEYED and rank == _RANKS["Normal"] else rank


def _precision(record: XmlRecord) -> tuple[float | None, float | None]:
    """Of each plane coordinate, and of the height. `Horizontal` holds both coordinates."""
    horizontal = record.number("Precision/Horizontal")
    return horizontal and horizontal / math.sqrt(2), record.number("Precision/Vertical")
