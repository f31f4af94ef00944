"""The readings and coordinates of an instrument's own file."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.computation.systems import LARGEST_LOCAL
from ....core.geometry.shapes import POINT, Shapes
from ....core.instruments.records import FieldBook, Point
from ....core.support.messages import GeodesyError, tr
from ...algorithm import About, GeodesyAlgorithm
from ...crs.frames import Frame
from ...inputs import declare
from ...inputs.declare import Parameter
from ...job import Job
from ...reading.wkb import FLAT, NO_GEOMETRY, GeometryType, encode
from ...run.settings import Settings
from ...writing.column import Column
from ...writing.loading import Style
from ...writing.sinks import Sink
from .inputs.instrument_file import file_parameters, read_instrument_file, unit_parameters
from .layers.field_book_styles import stored_point_style
from .layers.field_book_tables import (
    reading_columns,
    rejected_columns,
    vector_columns,
    write_readings,
    write_vectors,
)


class ImportFieldBook(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Import an instrument file"),
            tr(
                "field book,total station,level,raw data,GSI,RW5,SDR33,Nikon,JobXML,Leica,Trimble,"
                "M5,DiNi,Zeiss,GTS-7,Topcon,South,levelling,leveling,GNSS"
            ),
            tr(
                "Reads Leica GSI, Carlson/TDS RW5, Sokkia SDR33, Nikon RAW, Trimble JobXML and M5, "
                "or Topcon GTS-7 into a table that the network adjustment takes as it is.\nEach "
                "reading is a row, in decimal degrees and metres, with both faces kept. Each "
                "set-up, orientation and round is a set. Distances include the prism constant and "
                "the atmospheric correction. The log says what was assumed and what was left "
                "out.\nThe points are the coordinates in the file. Only those that were keyed in "
                "or uploaded are fixed."
            ),
            tr("The GSI word 21.322+10000000 is a direction of 100 gon, and becomes 90°."),
            tr(
                "Choose the {INPUT}. If the instrument worked in a map grid, choose that as "
                "{POINTS_CRS}. Afterwards, give {OUTPUT} to the network adjustment as its "
                "observations."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        yield from file_parameters()
        yield declare.crs(
            "POINTS_CRS",
            tr("CRS of the points"),
            tr("The projected CRS that the instrument worked in. Leave empty for a local system."),
        )
        yield from unit_parameters()
        yield declare.sink("OUTPUT", tr("Readings"), tr("A row for each reading."), declare.TABLE)
        help = tr("The coordinates in the file, which can serve as the stations of an adjustment.")
        yield declare.sink("POINTS", tr("Points of the file"), help, declare.POINTS)
        help = tr("The GNSS vectors from mark to mark, as the adjustment takes them.")
        yield declare.sink("VECTORS", tr("GNSS vectors"), help, declare.TABLE, by_default=False)

    def columns(self) -> dict[str, list[Column]]:
        code, line = Column("code", tr("Code"), str), Column("line", tr("Line in the file"), int)
        return {
            "OUTPUT": reading_columns(),
            "POINTS": [
                Column("name", tr("Name"), str),
                Column("role", tr("Role: fixed, fixed_xy, fixed_h or new"), str),
                Column("easting", tr("Easting (unit of the CRS, else m)"), decimals=4),
                Column("northing", tr("Northing (unit of the CRS, else m)"), decimals=4),
                Column("height", tr("Height"), unit="m", is_editable=True),
                Column("readings", tr("Number of readings from and to it"), int),
                code,
                line,
            ],
            "VECTORS": vector_columns(),
            "REJECTED": rejected_columns(),
        }

    def styles(self) -> dict[str, Style]:
        return {"POINTS": stored_point_style}

    def compute(self, job: Job) -> None:
        settings, log, no_crs = job.settings, job.log, QgsCoordinateReferenceSystem()
        crs = settings.crs("POINTS_CRS")
        unit = _unit_of(crs, settings) if crs else 1.0
        book = read_instrument_file(settings, log, job.rejects, unit)
        if any(reading.azimuth is not None for reading in book.readings):
            log.warn(
                tr(
                    "Azimuths are measured from the file's grid north. To adjust them, set NORTH "
                    "to grid north."
                )
            )
        table = job.outputs.open("OUTPUT", [], GeometryType(NO_GEOMETRY), no_crs)
        write_readings(table, book.readings, log)
        if settings.is_set("VECTORS"):
            table = job.outputs.open("VECTORS", [], GeometryType(NO_GEOMETRY), no_crs)
            write_vectors(table, book.vectors)
        if settings.is_set("POINTS"):
            sink = job.outputs.open("POINTS", [], FLAT.for_role(POINT), crs or no_crs)
            _write_points(sink, book, unit)
            if not crs and any(abs(point.northing or 0) > LARGEST_LOCAL for point in book.points):
                message = tr(
                    "The coordinates look like those of a map grid. Without {parameter}, an "
                    "adjustment takes them as true to scale."
                )
                log.warn(message.format(parameter=settings.label("POINTS_CRS")))
        elif crs and "length_unit" not in book.assumed:
            message = tr("{parameter} has no effect without the output POINTS.")
            log.warn(message.format(parameter=settings.label("POINTS_CRS")))


def _unit_of(crs: QgsCoordinateReferenceSystem, settings: Settings) -> float:
    frame = Frame(crs)
    if frame.is_geographic:
        message = tr("{parameter} must be projected: an instrument stores eastings and northings.")
        raise GeodesyError(message.format(parameter=settings.label("POINTS_CRS")))
    return frame.unit


def _write_points(sink: Sink, book: FieldBook, unit: float) -> None:
    if book.points:
        values = dict(zip(Point._fields, zip(*book.points)))
        named = Counter(name for reading in book.readings for name in reading[:2])
        values["readings"] = tuple(named[point.name] for point in book.points)
        xy = np.array([values["easting"], values["northing"]], dtype=float).T / unit
        cells = {**values, "easting": xy[:, 0], "northing": xy[:, 1]}
        sink.write([], cells, encode(Shapes.points(xy).emptied(np.isnan(xy[:, 0])), sink.kind))
