"""Levelled lines, in a table of their own that is read by its titles."""

from __future__ import annotations

from typing import Any

import numpy as np

from .....core.adjustment.inputs import Observations
from .....core.notation import usual_titles
from .....core.support.arrays import Array
from .....core.support.messages import tr
from ....inputs import declare
from ....inputs.declare import Parameter
from ....inputs.field_book import Pointings
from ....inputs.lengths import lengths
from ....reading.batches import Batch

TITLES = {
    "FROM_FIELD": usual_titles.FROM,
    "TO_FIELD": usual_titles.TO,
    "dh": usual_titles.HEIGHT_DIFFERENCE,
}
OPTIONAL_TITLES = {
    "length": f"length länge {usual_titles.HORIZONTAL_DISTANCE} {usual_titles.ANY_DISTANCE}",
    "sd": "sd sd_dh",
    "hi": usual_titles.INSTRUMENT_HEIGHT,
    "ht": usual_titles.TARGET_HEIGHT,
    "code": usual_titles.CODE,
}
LENGTHS = "dh", "length"
_SHORTEST_IN_METRES = 2.0  # No staff stands nearer; a line in km is seldom longer.


def parameter() -> Parameter:
    help = tr(
        "A table with the columns from, to and dh (to minus from, in metres), and optionally the "
        "line's length in metres or its standard deviation sd in mm."
    )
    return declare.source("LEVELLING", tr("Levelling"), help, declare.TABLE, optional=True)


def read_levelling(batch: Batch, known: list[str]) -> tuple[Observations, Array]:
    """The usable rows, and each one's row in the batch."""
    ends = Pointings.read(batch, known)
    values = {name: lengths(batch, name, "m") for name in ("dh", "length", "hi", "ht")}
    values["sd"] = lengths(batch, "sd", "mm")
    batch.reject(values["length"] < 0, tr("The length of the line is negative."))
    batch.source.refuse_if_nothing_left()
    row = np.flatnonzero(batch.ok)
    length = values["length"][row][values["length"][row] > 0]
    if len(length) and np.median(length) < _SHORTEST_IN_METRES:
        message = tr("{field} is read in metres. If it is in km, write [km] in its title.")
        batch.warn(message.format(field=batch.field_name("length")))
    columns: dict[str, Any] = {name: column[row] for name, column in values.items()}
    station, target = ends.spelled(ends.station[row]), ends.spelled(ends.target[row])
    return Observations(station, target, **columns), row
