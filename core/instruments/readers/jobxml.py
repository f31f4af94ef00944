"""Trimble JobXML: always degrees and metres, and distances as raw as the instrument took them."""

from __future__ import annotations

from ...support.messages import GeodesyError, tr
from ...survey.faces import difference_in_one_face
from ..recorder import Recorder
from .jobxml_points import JobXmlPoints
from .jobxml_records import NO_RECORD, Records, XmlRecord

SIGNATURE = r".{0,500}<(\w+:)?JOBFile\b"
WHOLE = r".*"  # The parser finds what is cut off.
# Their circle readings go to a prism beside the point.
_OFFSET_METHODS = ("DistanceOffset", "DualPrismOffset", "CircularObject")
_ZERO_CELSIUS = 273.15
_EARTH_RADIUS = 6_380_000.0  # metres: it gives a scale within 1 ppm, up to 100 km from the meridian


def read(lines: list[str], book: Recorder) -> None:
    records = Records(lines, book)
    reader, total = _JobXmlReader(book, records), len(records.in_order)
    for count, record in enumerate(records.in_order):
        if not count % 1024:
            book.advance(total + count, 2 * total)
        book.line = record.line
        book.read_record(reader.record, record, f"{record.kind} {record.id} {record.text('Name')}")
    reader.points.finish()


class _JobXmlReader:
    def __init__(self, book: Recorder, records: Records) -> None:
        self._book, self._records, self._referred = book, records, records.referred
        self.points = JobXmlPoints(book, records)
        self._setup = ("", "")  # the ID and name of the station
        self._orientation: str | None = None
        self._projection, self._to_sea_level = NO_RECORD, False

    def record(self, record: XmlRecord) -> None:
        self._records.reach(record)
        if record.kind == "StartRoundRecord":
            self._book.orient()
        elif record.kind == "ProjectionRecord":
            self._projection = record
        elif record.kind == "CorrectionsRecord":
            self._to_sea_level = record.text("ApplySeaLevelCorrection") == "true"
        elif record.kind in ("PointRecord", "Point"):
            self._point(record)

    def _point(self, record: XmlRecord) -> None:
        book, kind, method = self._book, record.text("Classification"), record.text("Method")
        if record.text("Deleted") == "true" or kind.startswith("Deleted"):
            book.leave_out_deleted()
            return
        has_coordinates = self.points.add(record)
        if "MTA" in record.values or "MeanTurnedAngle" in (method, kind):
            book.leave_out_mean()
        elif "Circle" in record.values and method in _OFFSET_METHODS:
            raise GeodesyError(tr("The sight goes to a prism beside its point."))
        elif "Circle" in record.values:
            self._sight(record)
        elif "ECEFDeltas" in record.values:
            self.points.vector(record)
        elif "LevelData" in record.values:
            raise GeodesyError(tr("Levelling is not read from this format."))
        elif not has_coordinates and record.kind == "PointRecord":
            book.remark(tr("Left out, because they are neither readings nor coordinates"))

    def _sight(self, record: XmlRecord) -> None:
        book, station = self._book, self._referred(record, "Station")
        target, bearing = self._referred(record, "Target"), self._referred(record, "BackBearing")
        setup = (record.text("StationID"), station.text("StationName"))
        if setup != self._setup:
            book.set_up(station.text("StationName"))
            self._setup, self._orientation = setup, None
            book.set_scale((station.number("ScaleFactor") or 1) * self._grid_scale())
        if record.text("BackBearingID") != self._orientation:
            self._orientation, book.line = record.text("BackBearingID"), bearing.line
            try:
                circle = bearing.number("Face1HorizontalCircle")
                book.orient(bearing.text("BackSight"), circle, _azimuth(bearing))
            finally:
                book.line = record.line
        book.hi = book.word(station.number, "TheodoliteHeight")
        book.ht = book.word(target.number, "TargetHeight")
        if slope := book.word(record.number, "Circle/EDMDistance"):
            if target is NO_RECORD and record.text("TargetID"):
                raise GeodesyError(tr("Its target record is missing, and so its prism constant."))
            slope += slope * self._ppm(record, station) / 1e6 + (
                target.number("PrismConstant") or 0
            )
        direction = book.word(record.number, "Circle/HorizontalCircle")
        zenith = book.word(record.number, "Circle/VerticalCircle")
        book.sight(record.text("Name"), record.text("Code"), direction, zenith, slope)

    def _grid_scale(self) -> float:
        """At the station. It is 1 where the projection is one whose scale is not known here."""
        projection, station = self._projection, self.points.best(self._book.station)
        kind, scale = projection.text("Projection/Type"), projection.number("Projection/Scale") or 1
        if kind == "ScaleOnly":
            return scale
        is_grid = projection.text("LocalSite/Type") in ("", "Grid")
        if not (station and is_grid and kind.endswith("TransverseMercator")):
            return 1.0
        from_meridian = station.place.imag - (projection.number("Projection/FalseEasting") or 0)
        scale *= 1 + (from_meridian / _EARTH_RADIUS) ** 2 / 2
        return scale / (1 + self._to_sea_level * (station.height or 0) / _EARTH_RADIUS)

    def _ppm(self, record: XmlRecord, station: XmlRecord) -> float:
        """That of the set-up, brought to the weather of the sight: ppm = J − N p / T."""
        air = self._referred(station, "Atmosphere")
        if air.text("ApplyPPMToRawDistances") == "false":  # The instrument has done so.
            return 0
        ppm, then, now = air.number("PPM") or 0, _density(air), _density(record)
        factor = self._referred(station, "Instrument").number("CarrierWavelength")  # N
        return ppm + factor * (then - now) if factor and then and now else ppm


def _azimuth(bearing: XmlRecord) -> float | None:
    """Of the backsight: its circle readings, averaged, plus the orientation correction."""
    one, two = (bearing.number(f"Face{face}HorizontalCircle") for face in (1, 2))
    correction = bearing.number("OrientationCorrection")
    if one is None or correction is None:
        return None
    return one + correction + (0 if two is None else float(difference_in_one_face(two, one)) / 2)


def _density(record: XmlRecord) -> float | None:
    """Pressure over absolute temperature, in hPa/K."""
    pressure, celsius = record.number("Pressure"), record.number("Temperature")
    if not pressure or celsius is None or celsius <= -_ZERO_CELSIUS:
        return None
    return pressure / (celsius + _ZERO_CELSIUS)
