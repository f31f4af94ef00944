"""The records of a JobXML file, each as a flat list of its values."""

from __future__ import annotations

from typing import NamedTuple
from xml.parsers import expat

from ...support.messages import GeodesyError, quoted, tr
from ..recorder import Recorder
from ..units import number

_READ = "Station BackBearing Target Atmosphere Instrument Antenna Reference Point StartRound"
_KINDS = {f"{kind}Record" for kind in f"{_READ} Projection Corrections".split()} | {"Point"}
_LINES_AT_A_TIME = 4096


class XmlRecord(NamedTuple):
    kind: str
    id: str
    line: int
    values: dict[str, str]  # by the element's path below the record, as “Circle/Face”

    def text(self, path: str) -> str:
        return self.values.get(path, "")

    def number(self, path: str) -> float | None:
        return number(self.values.get(path, ""))


NO_RECORD = XmlRecord("", "", 0, {})


class Records:
    """A record may be referred to before it stands, and may be written again with new values."""

    def __init__(self, lines: list[str], book: Recorder) -> None:
        self.in_order = _Parser(book).records(lines)
        self._by_id = {(record.kind, record.id): record for record in reversed(self.in_order)}

    def reach(self, record: XmlRecord) -> None:
        self._by_id[record.kind, record.id] = record

    def referred(self, record: XmlRecord, kind: str) -> XmlRecord:
        key = record.text(f"{kind}ID") or record.text(f"{kind}RecordID")
        return self._by_id.get((f"{kind}Record", key), NO_RECORD) if key else NO_RECORD


class _Parser:
    """Flattens the records as they stream by, so that a file that breaks off gives what it has."""

    def __init__(self, book: Recorder) -> None:
        self._book, self._expat = book, expat.ParserCreate()
        self._records: list[XmlRecord] = []
        self._record: XmlRecord | None = None
        self._paths: list[str] = []  # of the open elements of the record
        self._text, self._skipped = "", 0

    def records(self, lines: list[str]) -> list[XmlRecord]:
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
            self._record = XmlRecord(name, attributes.get("ID", ""), line, {})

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
