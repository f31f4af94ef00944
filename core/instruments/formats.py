"""From the bytes of an instrument's file to its field book, whatever the format and encoding."""

from __future__ import annotations

import re
from contextlib import suppress
from enum import Enum

from ..notation.encodings import known_encoding, recognise
from ..support.messages import GeodesyError, tr
from .foreign import advice_on
from .identity import instruments_in
from .readers import gsi, gts7, jobxml, m5, nikon, rw5, sdr
from .recorder import Progress, Recorder
from .records import FieldBook
from .units import AngleUnit, Assumptions, Units


class InstrumentFormat(Enum):
    """The kinds of file that `read_field_book` reads. Each value is the format's usual name."""

    GSI = "Leica GSI"
    RW5 = "Carlson/TDS RW5"
    SDR33 = "Sokkia SDR33"
    NIKON = "Nikon RAW"
    JOBXML = "Trimble JobXML"
    M5 = "Trimble M5"
    GTS7 = "Topcon GTS-7"


# Each reader has `read`; a SIGNATURE that its lines begin with; and WHOLE, which only a line that
# has lost no digit at its end begins with. Beside it is the unit of angles if the file names none.
_READERS = {
    InstrumentFormat.GSI: (gsi, AngleUnit.GON),
    InstrumentFormat.RW5: (rw5, AngleUnit.PACKED),
    InstrumentFormat.SDR33: (sdr, AngleUnit.DEGREES),
    InstrumentFormat.NIKON: (nikon, AngleUnit.PACKED),
    InstrumentFormat.JOBXML: (jobxml, AngleUnit.DEGREES),
    InstrumentFormat.M5: (m5, AngleUnit.GON),
    InstrumentFormat.GTS7: (gts7, AngleUnit.PACKED),
}
_LINES_TO_JUDGE_BY = 2000
_DECLARED_ENCODING = re.compile(rb"\s*<\?xml[^>]{0,99}encoding=.(?i:((windows|iso)-[-\d]+))")
# Ctrl-Z, and what frames a serial transfer: STX, and ETX with its checksum.
_END_MARK = re.compile("\x1a|\x03\\d*")
_FILLERS = re.compile("[\x00\x02\ufeff]")
_DECIMALS = re.compile(r"\d\.(\d*)")
_SEPARATORS = re.compile("[,|]")


def read_field_book(
    data: bytes,
    format: InstrumentFormat | None = None,
    assumptions: Assumptions | None = None,
    encoding: str = "",
    progress: Progress = lambda done, total: None,
) -> FieldBook:
    """The readings and coordinates in an instrument's file; the format is found from the content.

    A record that cannot be understood becomes a rejection. `GeodesyError` is raised if the format
    is unknown or nothing can be understood.

    >>> book = read_field_book(b"MO,AD0,UN1,AU1\\nOC,OPA\\nSS,OPA,FPB,AR50,ZE100,SD12.5\\n")
    >>> book.format, [(r.station, r.target, r.direction, r.slope) for r in book.readings]
    ('Carlson/TDS RW5', [('A', 'B', 45.0, 12.5)])
    """
    if not encoding and (declared := _DECLARED_ENCODING.match(data)):
        with suppress(GeodesyError):
            encoding = known_encoding(declared[1].decode())
    code_page = recognise(data, encoding)
    lines = _lines(code_page.decode(data))
    format, advice = _choose(lines, format)
    reader, usual_angle_unit = _READERS[format]
    book = Recorder(Units(assumptions or Assumptions(), usual_angle_unit), progress)
    if not _ends_well(lines, format):
        message = tr("Line {line} has no line end, so the file may be cut off.")
        book.warn(message.format(line=len(lines)))
    cut = lines.pop() if _is_cut_off(lines, reader.WHOLE) else ""
    reader.read(lines, book)
    if cut:
        book.line = len(lines) + 1
        book.reject(cut, tr("The record is cut off."))
    found = book.finish()
    found.format, found.instruments = format.value, instruments_in("\n".join(lines), format.name)
    if code_page.is_guess and not _texts(found).isascii():
        message = tr("Names and codes are read as {encoding}. If letters are wrong, set ENCODING.")
        book.warn(message.format(encoding=code_page.name))
    if advice and not (found.readings or found.points):
        raise GeodesyError(advice)
    if advice:
        message = tr("The file is read as {format}, but seems to be in another. Check every value.")
        book.warn(message.format(format=found.format))
    if not (found.readings or found.points or found.vectors or found.unplaced):
        _refuse_if_rejected(found)
        book.warn(tr("The file holds neither readings nor coordinates."))
    elif found.points and not (found.readings or found.vectors):
        book.warn(tr("The file holds coordinates, but no readings."))
    return found


def _lines(text: str) -> list[str]:
    """The last is blank if the file ends as it should."""
    text = _FILLERS.sub("", text.replace("\r\r\n", "\n").replace("\r\n", "\n"))
    if text.count("\n\r") == text.count("\r"):
        text = text.replace("\n\r", "\n")
    lines = text.replace("\r", "\n").split("\n")
    if _END_MARK.search(lines[-1]):
        lines.append("")
    return [_END_MARK.sub("", line) for line in lines] if _END_MARK.search(text) else lines


def _choose(lines: list[str], chosen: InstrumentFormat | None) -> tuple[InstrumentFormat, str]:
    """The format to read, and what to say if the file seems to be in a foreign one."""
    sample = "\n".join(line[:600] for line in lines[:_LINES_TO_JUDGE_BY])
    votes = {
        format: len(re.findall(f"^(?:{reader.SIGNATURE})", sample, re.MULTILINE | re.ASCII))
        for format, (reader, _) in _READERS.items()
    }
    best = max(votes, key=votes.__getitem__)
    advice = advice_on(sample, votes[best])
    if not chosen and (advice or not votes[best]):
        known = ", ".join(format.value for format in InstrumentFormat)
        unknown = tr("The file is in none of these formats: {formats}.").format(formats=known)
        raise GeodesyError(advice or unknown)
    return chosen or best, advice


def _is_cut_off(lines: list[str], whole: str) -> bool:
    """Whether the last line has fewer numbers or decimals than the one before it of its type."""
    if not lines[-1].strip() or re.match(whole, lines[-1]):
        return False
    found, usual = (_DECIMALS.findall(line) for line in _last_and_its_like(lines))
    if len(found) != len(usual):
        return len(found) < len(usual)
    return bool(found) and len(found[-1]) < len(usual[-1])


def _ends_well(lines: list[str], format: InstrumentFormat) -> bool:
    """Many programs write no last line end. That is no fault if the line is evidently whole."""
    whole = _READERS[format][0].WHOLE
    if not lines[-1].strip():
        return True
    last, like = _last_and_its_like(lines)
    if format is InstrumentFormat.GSI:
        return len(last.rstrip()) == len(like.rstrip())
    is_alike = _DECIMALS.search(like) and _SEPARATORS.findall(last) == _SEPARATORS.findall(like)
    return bool(re.match(whole, lines[-1]) or (is_alike and not _is_cut_off(lines, whole)))


def _last_and_its_like(lines: list[str]) -> tuple[str, str]:
    """The last line, and the one before it of its type or ""; both without their notes."""
    like = next((line for line in reversed(lines[:-1]) if line[:2] == lines[-1][:2]), "")
    return lines[-1].partition(",--")[0], like.partition(",--")[0]


def _texts(book: FieldBook) -> str:
    of_readings = (reading.station + reading.target + reading.code for reading in book.readings)
    return "".join([*of_readings, *(point.name + point.code for point in book.points)])


def _refuse_if_rejected(book: FieldBook) -> None:
    if book.rejections:
        line, _, reason = book.rejections[0]
        raise GeodesyError(
            tr("Nothing in the file can be read as {format}. Line {line}: {reason}").format(
                format=book.format, line=line, reason=reason
            )
        )
