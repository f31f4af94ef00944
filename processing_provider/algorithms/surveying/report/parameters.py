"""What the user says of the report, the list of coordinates and the tolerance."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .....core.adjustment.inputs import Observations
from .....core.adjustment.kinds import ANGULAR, OBSERVED
from .....core.notation.angle_notation import AngleFormat
from .....core.notation.printed_angles import PrintedAngles, unit_of_readings
from .....core.support.messages import tr
from ....inputs import declare
from ....inputs.declare import Parameter
from ....run.settings import Settings


def report_parameters() -> Iterator[Parameter]:
    limit = tr(
        "The semi-major axis of a side's relative 95 % ellipse must not exceed the tolerance in mm "
        "plus the tolerance in ppm of the side's length. If both are empty, no side is tested."
    )
    decimals = tr("The number of decimals of the coordinates in the list. Degrees get five more.")
    rare = [
        declare.number("TOLERANCE_MM", tr("Tolerance of a side (mm)"), limit, None, 0, 1e6, 1),
        declare.number("TOLERANCE_PPM", tr("Tolerance of a side (ppm)"), limit, None, 0, 1e6, 1),
        declare.text("TITLE", tr("Title of the report"), tr("The name or number of the job.")),
        declare.text("SURVEYOR", tr("Surveyor"), tr("Who signs the report.")),
        declare.text("INSTRUMENT", tr("Instrument"), tr("Its type and number, for the report.")),
        declare.open_choice(
            "REPORT_ANGLES",
            tr("Angles in the report"),
            tr("If left empty: in the unit in which they were observed."),
            *(tr("Decimal degrees"), tr("Gon"), tr("Degrees, minutes and seconds")),
        ),
        declare.optional(
            declare.number("DECIMALS", tr("Decimals in the list"), decimals, 3, 0, 6, 0)
        ),
    ]
    yield from map(declare.advanced, rare)


def list_parameter() -> Parameter:
    help = tr(
        "Name, easting, northing, height and code of each station, in the order of the names."
    )
    return declare.csv_file("LIST", tr("List of coordinates"), help)


def chosen_angles(settings: Settings, book: Observations) -> PrintedAngles:
    if settings.is_set("REPORT_ANGLES"):
        return PrintedAngles(AngleFormat(settings.choice("REPORT_ANGLES")))
    return angles_of(book)


def angles_of(book: Observations) -> PrintedAngles:
    """An import has turned gon into degrees, but the readings still show what they were."""
    readings = np.concatenate([book.values(kind) for kind in OBSERVED if ANGULAR[kind]])
    return PrintedAngles(book.written_in or unit_of_readings(readings))
