"""Trimble JobXML: always degrees and metres, and distances as raw as the instrument took them."""

from __future__ import annotations

from typing import NamedTuple
from xml.parsers import expat

from ...support.messages import GeodesyError, quoted, tr
from ..points import Origin
from ..recorder import Recorder
from ..units import number

SIGNATURE = r".{0,500}<(\w+:)?JOBFile\b"
WHOLE = r".*"  # The parser finds what is cut off.
_REFERRED_TO = ("Station", "BackBearing", "Target", "Atmosphere", "Instrument")
_KINDS = {f"{kind}Record" for kind in (*_REFERRED_TO, "Point", "StartRound")} | {"Point"}
# Their circle readings go to a prism beside the point.
_OFFSET_METHODS = ("DistanceOffset", "DualPrismOffset", "CircularObject")
_LINES_AT_A_TIME = 4096
_ZERO_CELSIUS = 273.15


class _Record(NamedTuple):
    kind: str
    id: str
    line: int
    values: dict[str, str]  # by the element's path below the record, as “Circle/Face”

    def text(self, path: str) -> str:
        return self.values.get(path, "")

    def number(self, path: str) -> float | None:
        return number(self.values.get(path, ""))


_NONE = _Record("", "", 0, {})


def read(lines: list[str], book: Recorder) -> None:
    records = _Parser(book).records(lines)
    reader = _JobXmlReader(book, records)
    for count, record in enumerate(records):
        if not count % 1024:
            book.advance(len(records) + count, 2 * len(records))
        book.line = record.line
        try:
            reader.record(record)
        except GeodesyError as error:
            book.reject(f"{record.kind} {record.id} {record.text('Name')}", str(error))


class _Parser:
    """Flattens the records as they stream by, so that a file that breaks off gives what it has."""

    def __init__(self, book: Recorder) -> None:
        self._book, self._expat = book, expat.ParserCreate()
        self._records: list[_Record] = []
        self._record: _Record | None = None
        self._paths: list[str] = []  # of the open elements of the record
        self._text, self._skipped = "", 0

    def records(self, lines: list[str]) -> list[_Record]:
        parser, book = self._expat, self._book
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler, parser.EntityDeclHandler = self._characters, _refuse_entity
        first = next((row for row, line in enumerate(lines) if line.strip()), 0)
        self._skipped = first  # XML allows nothing before its declaration, not even a blank line.
        try:
            for start in range(first, len(lines), _LINES_AT_A_TIME):
                book.advance(start, 2 * len(lines))
                text = "\n".join(lines[start : start + _LINES_AT_A_TIME]) + "\n"
                parser.Parse(text.lstrip() if start == first else text, False)
            parser.Parse("", True)
        except expat.ExpatError as error:
            book.line = min(self._record.line if self._record else error.lineno + first, len(lines))
            book.reject(lines[book.line - 1], tr("The XML is damaged or cut off here."))
            message = tr("The file is damaged or cut off at line {line}. What precedes it is read.")
            book.warn(message.format(line=book.line))
        finally:
            del self._expat  # Its handlers refer back to this object.
        return self._records

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._text, paths = "", self._paths
        if self._record:
            paths.append(f"{paths[-1][:80]}/{name}" if paths else name)
        elif name in _KINDS:
            line = self._expat.CurrentLineNumber + self._skipped
            self._record = _Record(name, attributes.get("ID", ""), line, {})

    def _characters(self, text: str) -> None:
        self._text += text

    def _end(self, name: str) -> None:
        if self._record and self._paths:
            self._record.values[self._paths.pop()] = self._text.strip()
        elif self._record:
            self._records.append(self._record)
            self._record = None
        self._text = ""


def _refuse_entity(name: str, *declaration: object) -> None:
    raise GeodesyError(
        tr("The file declares the XML entity {name}. Entities are not expanded.").format(
            name=quoted(name)
        )
    )


class _JobXmlReader:
    def __init__(self, book: Recorder, records: list[_Record]) -> None:
        self._book = book
        # A record may be referred to before it stands, and may be written again with new values.
        self._by_id = {(record.kind, record.id): record for record in reversed(records)}
        self._setup = ("", "")  # the ID and name of the station
        self._orientation: str | None = None

    def record(self, record: _Record) -> None:
        self._by_id[record.kind, record.id] = record
        if record.kind == "StartRoundRecord":
            self._book.orient()
        elif record.kind in ("PointRecord", "Point"):
            self._point(record)

    def _point(self, record: _Record) -> None:
        book, kind, method = self._book, record.text("Classification"), record.text("Method")
        if record.text("Deleted") == "true" or kind.startswith("Deleted"):
            book.leave_out_deleted()
            return
        grid = "Grid" if "Grid" in record.values else "ComputedGrid"
        east, north, height = (record.number(f"{grid}/{n}") for n in ("East", "North", "Elevation"))
        is_typed = "KeyedIn" in (record.text("SurveyMethod"), method) and kind != "Averaged"
        is_given = is_typed and method in ("", "Coordinates", "KeyedIn", "CopiedPoint")
        keyed = grid == "Grid" and (kind == "Control" or is_given)
        if record.kind == "PointRecord" or record.text("Name") not in book.points.by_name:
            origin = Origin.KEYED if keyed else Origin.COMPUTED
            book.point(record.text("Name"), (east, north), height, record.text("Code"), origin)
        if "MTA" in record.values or "MeanTurnedAngle" in (method, kind):
            book.leave_out_mean()
        elif "Circle" in record.values and method in _OFFSET_METHODS:
            raise GeodesyError(tr("The sight goes to a prism beside its point."))
        elif "Circle" in record.values:
            self._sight(record)
        elif east is None and record.kind == "PointRecord":
            book.remark(tr("Left out, as neither readings nor coordinates"))

    def _sight(self, record: _Record) -> None:
        book, station = self._book, self._referred(record, "Station")
        target, bearing = self._referred(record, "Target"), self._referred(record, "BackBearing")
        setup = (record.text("StationID"), station.text("StationName"))
        if setup != self._setup:
            book.set_up(station.text("StationName"))
            self._setup, self._orientation = setup, None
        if record.text("BackBearingID") != self._orientation:
            self._orientation, book.line = record.text("BackBearingID"), bearing.line
            try:
                book.orient(bearing.text("BackSight"), bearing.number("Face1HorizontalCircle"))
            finally:
                book.line = record.line
        book.hi, book.ht = station.number("TheodoliteHeight"), target.number("TargetHeight")
        if slope := record.number("Circle/EDMDistance"):
            if target is _NONE and record.text("TargetID"):
                raise GeodesyError(tr("Its target record is missing, and so its prism constant."))
            slope += slope * self._ppm(record, station) / 1e6 + (
                target.number("PrismConstant") or 0
            )
        angles = record.number("Circle/HorizontalCircle"), record.number("Circle/VerticalCircle")
        book.sight(record.text("Name"), record.text("Code"), *angles, slope)

    def _ppm(self, record: _Record, station: _Record) -> float:
        """That of the set-up, brought to the weather of the sight: ppm = J − N p / T."""
        air = self._referred(station, "Atmosphere")
        if air.text("ApplyPPMToRawDistances") == "false":  # The instrument has done so.
            return 0
        ppm, then, now = air.number("PPM") or 0, _density(air), _density(record)
        factor = self._referred(station, "Instrument").number("CarrierWavelength")  # N
        return ppm + factor * (then - now) if factor and then and now else ppm

    def _referred(self, record: _Record, kind: str) -> _Record:
        key = record.text(f"{kind}ID")
        return self._by_id.get((f"{kind}Record", key), _NONE) if key else _NONE


def _density(record: _Record) -> float | None:
    """Pressure over absolute temperature, in hPa/K."""
    pressure, celsius = record.number("Pressure"), record.number("Temperature")
    if not pressure or celsius is None or celsius <= -_ZERO_CELSIUS:
        return None
    return pressure / (celsius + _ZERO_CELSIUS)
