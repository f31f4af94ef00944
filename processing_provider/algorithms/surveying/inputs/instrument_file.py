"""An instrument's file, and the parameters that stand in where it does not name its units."""

from __future__ import annotations

import math
from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsProcessingParameterFile

from .....core.instruments.formats import InstrumentFormat, read_field_book
from .....core.instruments.records import FieldBook, Origin
from .....core.instruments.units import AngleUnit, Assumptions, LengthUnit
from .....core.support.messages import GeodesyError, quoted, tr
from ....inputs import declare
from ....inputs.declare import Parameter
from ....inputs.universal import encoding_parameter
from ....run.limits import check_instrument_file
from ....run.log import Log
from ....run.rejects import RejectedFeature, Rejects
from ....run.settings import Settings

# By the field of `Assumptions`.
_PARAMETERS = {
    "angle_unit": "ANGLE_UNIT",
    "length_unit": "LENGTH_UNIT",
    "from_horizon": "VERTICAL_ANGLE",
    "east_first": "COORDINATE_ORDER",
}


def file_parameters() -> Iterator[Parameter]:
    # QGIS's own filter, *.*, turns away a file without a suffix.
    file = QgsProcessingParameterFile("INPUT", tr("Instrument file"), fileFilter="* (*)")
    file.setHelp(tr("The file as it came from the instrument. Its file extension does not matter."))
    yield file
    yield declare.choice(
        "FORMAT",
        tr("Format"),
        tr("Choose one only if the file is not recognised."),
        tr("Detect from the content"),
        *(format.value for format in InstrumentFormat),
    )


def unit_parameters() -> Iterator[Parameter]:
    usual = tr("As is usual for the format")
    choices = [
        declare.choice(
            "ANGLE_UNIT",
            tr("Angle unit, if the file names none"),
            tr(
                "The usual units are gon in GSI and M5, decimal degrees in SDR33, and DDD.MMSS in "
                "the others."
            ),
            *(usual, tr("Decimal degrees"), tr("Gon"), "DDD.MMSS", tr("Mils (6400)")),
        ),
        declare.choice(
            "LENGTH_UNIT",
            tr("Length unit, if the file names none"),
            tr(
                "Also tells which foot is meant where a file says only “feet”. The default is the "
                "unit of the points' CRS. Without a CRS, lengths are metres, and “feet” are "
                "international feet."
            ),
            *(usual, tr("Metres"), tr("International feet"), tr("US survey feet")),
        ),
        declare.choice(
            "VERTICAL_ANGLE",
            tr("Vertical angles, if the file does not say"),
            tr("A GSI file never says where its vertical circle has its zero."),
            *(tr("From the zenith"), tr("From the horizon")),
        ),
        declare.choice(
            "COORDINATE_ORDER",
            tr("Order of coordinates, if the file does not say"),
            tr(
                "For SDR33 and Nikon RAW files that have lost their header. In GTS-7 the easting "
                "comes first, and in M5 it is Y, unless the second or third option is chosen."
            ),
            *(tr("Northing, easting"), tr("Easting, northing")),
            tr("Northing, easting, even in GTS-7 and M5"),
        ),
    ]
    yield from map(declare.advanced, choices)
    yield encoding_parameter()


def path_of(settings: Settings) -> Path:
    settings.require("INPUT")
    return Path(settings.algorithm.parameterAsFile(settings.given, "INPUT", settings.context))


def read_instrument_file(settings: Settings, log: Log, rejects: Rejects, unit: float) -> FieldBook:
    """It takes the first half of the progress. `unit` is that of the points' CRS, in metres."""
    path = path_of(settings)
    try:
        book = read_field_book(
            _content(path),
            (None, *InstrumentFormat)[settings.choice("FORMAT")],
            _assumptions(settings, unit),
            settings.text("ENCODING"),
            lambda done, total: log.progress(done, 2 * total),
        )
    except (OSError, GeodesyError) as error:
        cause = f"{error.strerror}." if isinstance(error, OSError) else error
        raise GeodesyError(f"{settings.label('INPUT')}, {quoted(path.name)}: {cause}") from None
    log.info(
        tr("{format}. Readings: {readings}, sets: {sets}, points: {points}.").format(
            format=book.format,
            readings=len(book.readings),
            sets=book.readings[-1].set if book.readings else 0,
            points=len(book.points),
        )
    )
    fixes = sum(point.origin is Origin.SATELLITE for point in book.points) + len(book.unplaced)
    if fixes or book.vectors:
        message = tr("GNSS positions: {fixes}, vectors: {vectors}.")
        log.info(message.format(fixes=fixes, vectors=len(book.vectors)))
    for note in book.notes:
        log.info(note)
    for warning in book.warnings:
        log.warn(warning)
    for field, name in _PARAMETERS.items():
        if settings.choice(name) and field not in book.assumed:
            message = tr("{parameter} has no effect: the file or its format already decides this.")
            log.warn(message.format(parameter=settings.label(name)))
    for line, text, reason in book.rejections:
        rejects.add(reason, RejectedFeature("INPUT", path.name, line, True, [line, text], b""))
    return book


def _content(path: Path) -> bytes:
    check_instrument_file(path.stat().st_size)
    return path.read_bytes()


def _assumptions(settings: Settings, unit: float) -> Assumptions:
    feet = (LengthUnit.FOOT, LengthUnit.US_FOOT)
    foot_of_crs = next((foot for foot in feet if math.isclose(foot.value, unit)), None)
    return Assumptions(
        (None, *AngleUnit)[settings.choice("ANGLE_UNIT")],
        (foot_of_crs, *LengthUnit)[settings.choice("LENGTH_UNIT")],
        bool(settings.choice("VERTICAL_ANGLE")),
        (None, True, False)[settings.choice("COORDINATE_ORDER")],
    )
