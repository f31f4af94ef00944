"""The readings and the satellite vectors of an instrument's file, as tables."""

from __future__ import annotations

from collections.abc import Sequence

from .....core.instruments.records import Reading, Vector
from .....core.support.messages import tr
from ....run.log import Log
from ....writing.column import Column
from ....writing.sinks import Sink

_ROWS_AT_ONCE = 4096
_COVARIANCES = ("xx", "xy", "xz", "yy", "yz", "zz")


def reading_columns() -> list[Column]:
    return [
        Column("from", tr("Station"), str),
        Column("to", tr("Target"), str),
        Column("set", tr("Set"), int),
        Column("direction", tr("Direction"), unit="°", is_editable=True),
        Column("zenith", tr("Zenith angle, above 180 in face II"), unit="°", is_editable=True),
        Column("slope", tr("Slope distance"), unit="m", is_editable=True),
        Column(
            "hdist",
            tr("Horizontal distance, if there is no slope distance"),
            unit="m",
            is_editable=True,
        ),
        Column(
            "dh",
            tr("Height difference, if there is no zenith angle"),
            unit="m",
            is_editable=True,
        ),
        Column("azimuth", tr("Azimuth"), unit="°", is_editable=True),
        Column("hi", tr("Instrument height"), unit="m", is_editable=True),
        Column("ht", tr("Target height"), unit="m", is_editable=True),
        *_code_and_line(),
        Column("setup", tr("Set-up"), int),
        Column("length", tr("Length of a levelled line"), unit="m", is_editable=True),
    ]


def vector_columns() -> list[Column]:
    component, covariance = tr("Earth-centred component {axis}"), tr("Covariance {axes} (m²)")
    return [
        Column("from", tr("Base"), str),
        Column("to", tr("Rover"), str),
        *(Column(f"d{axis}", component.format(axis=axis.upper()), unit="m") for axis in "xyz"),
        *(
            Column(f"c{axes}", covariance.format(axes=axes.upper()), decimals=12)
            for axes in _COVARIANCES
        ),
        *_code_and_line(),
    ]


def rejected_columns() -> list[Column]:
    return [Column("line", tr("Line in the file"), int), Column("record", tr("Record"), str)]


def _code_and_line() -> list[Column]:
    return [Column("code", tr("Code"), str), Column("line", tr("Line in the file"), int)]


def reading_cells(r: Reading) -> list[object]:
    """In the order of `reading_columns`."""
    values = r.direction, r.zenith, r.slope, r.hdist, r.dh, r.azimuth, r.hi, r.ht
    return [
        r.station,
        r.target,
        r.set or None,
        *values,
        r.code or None,
        r.line,
        r.setup or None,
        r.length,
    ]


def write_readings(sink: Sink, readings: Sequence[Reading], log: Log) -> None:
    for start in range(0, len(readings), _ROWS_AT_ONCE):
        log.progress(len(readings) + start, 2 * len(readings))
        sink.add((reading_cells(r), b"") for r in readings[start : start + _ROWS_AT_ONCE])


def write_vectors(sink: Sink, vectors: Sequence[Vector]) -> None:
    sink.add((_vector_cells(vector), b"") for vector in vectors)


def _vector_cells(v: Vector) -> list[object]:
    covariance = v.covariance or [None] * len(_COVARIANCES)
    return [v.station, v.target, v.dx, v.dy, v.dz, *covariance, v.code or None, v.line]
