"""The observations of an adjustment, in the usual columns."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from .....core.adjustment.inputs import HdistKind, Observations
from .....core.adjustment.kinds import ANGULAR, OBSERVED, Kind
from .....core.notation import usual_titles
from .....core.notation.names import loose_form, name_of
from .....core.notation.titles import columns_called
from .....core.support.arrays import Array, opens_run
from .....core.support.messages import GeodesyError, listed, quoted, tr
from ....inputs import declare
from ....inputs.angle_formats import angle_format_parameter
from ....inputs.declare import Parameter
from ....inputs.field_book import Pointings, end_fields, height_fields, optional_field, set_field
from ....inputs.lengths import lengths
from ....inputs.standard_deviations import mixed_standard_deviations, standard_deviations
from ....inputs.unused_columns import warn_of_unused
from ....reading.batches import Batch
from ....reading.input_layer import InputLayer
from ....run.compat import plain_value

_FIELD = {**{kind: f"{kind.name}_FIELD" for kind in OBSERVED}, Kind.SLOPE: "DISTANCE_FIELD"}
_BEARING = re.compile(r"^(grid.?)?(bearing|brg)|^richtungswinkel", re.IGNORECASE)
LENGTH_FIELDS = (
    *(field for kind, field in _FIELD.items() if not ANGULAR[kind]),
    "INSTRUMENT_HEIGHT_FIELD",
    "TARGET_HEIGHT_FIELD",
)


def parameters() -> Iterator[Parameter]:
    field = partial(optional_field, by_name=True)

    help = tr("A table with a row for each pointing, which may hold several observations.")
    yield declare.source("OBSERVATIONS", tr("Observations"), help, declare.TABLE, optional=True)
    yield angle_format_parameter()

    rare = [*end_fields(), declare.carried_down(set_field(by_name=True), "FROM_FIELD")]
    rare += [field(_FIELD[k], k.rule.label(), k.rule.help(), k.rule.titles) for k in OBSERVED]
    rare += height_fields(by_name=True)
    help = tr(
        "Rows of one station and one value share the centring of the instrument. Without it: "
        "consecutive rows of one station and instrument height."
    )
    setup = optional_field("SETUP_FIELD", tr("Set-up"), help, "setup aufstellung")
    rare.append(declare.carried_down(setup, "FROM_FIELD"))
    help = tr("The station that is sighted first. An angle counts clockwise from it.")
    rare.append(field("BACK_FIELD", tr("Backsight"), help, usual_titles.BACKSIGHT))
    help = tr("Describes the target, and is passed on to its point.")
    rare.append(field("CODE_FIELD", tr("Code"), help, usual_titles.CODE))
    help = tr("In arcseconds or mm, for a row of one observation.")
    rare.append(field("SD_FIELD", tr("Standard deviation"), help, "sd"))
    for kind in OBSERVED:
        label = tr("Standard deviation of {column} ({unit})").format(
            column=kind.column, unit=kind.unit
        )
        help = tr("For a row of several observations.")
        rare.append(field(f"SD_{kind.name}_FIELD", label, help, f"sd_{kind.column}"))
    help = tr(
        "The north from which azimuths are measured. If left empty: geodetic north, with a warning "
        "where grid north differs. Without a CRS, all three are the north of the coordinates."
    )
    norths = tr("Geodetic north"), tr("Grid north"), tr("Astronomic north")
    rare.append(declare.open_choice("NORTH", tr("North of the azimuths"), help, *norths))
    help = tr("A distance from a plan, or from an instrument with a scale factor, is in the grid.")
    kinds = (
        tr("On the ground, at the mean height of their ends"),
        tr("In the grid"),
        tr("On the ellipsoid"),
    )
    rare.append(
        declare.optional(declare.choice("HDIST_KIND", tr("Horizontal distances"), help, *kinds))
    )
    yield from map(declare.advanced, rare)


def check_columns(source: InputLayer) -> None:
    """Says what the table has that is not used, since a forgotten column weakens the network."""
    titles, used = source.fields.names(), set(source.columns.values())
    if not kinds_in(source):
        raise GeodesyError(
            tr(
                "The observations have none of the columns {usual}. Choose their fields among: "
                "{fields}."
            ).format(usual=listed([kind.column for kind in OBSERVED]), fields=listed(titles))
        )
    unused = [title for column, title in enumerate(titles) if column not in used]
    if distances := [title for title in unused if title.lower().startswith(("dist", "strecke"))]:
        source.log.warn(
            tr(
                "The column {name} is not used, since its name does not say which distance it is. "
                "Choose it in DISTANCE_FIELD (slope) or HDIST_FIELD (horizontal)."
            ).format(name=quoted(distances[0]))
        )
    if bearings := [title for title in unused if _BEARING.search(title)]:
        source.log.warn(
            tr(
                "The column {name} is not used, since its name does not say from which north it "
                "counts. Choose it in AZIMUTH_FIELD, and set NORTH."
            ).format(name=quoted(bearings[0]))
        )
    if "SD_FIELD" in source.columns and kinds_in(source) == {Kind.DIRECTION, Kind.ZENITH}:
        source.log.warn(
            tr(
                "The column {name} is read as a standard deviation. If it is the slope distance, "
                "choose it in DISTANCE_FIELD."
            ).format(name=quoted(source.field_title("SD_FIELD")))
        )
    announce_unused(source)


def announce_unused(source: InputLayer) -> None:
    used = set(source.columns.values())
    unused = [title for column, title in enumerate(source.fields.names()) if column not in used]
    if unused := [title for title in unused if title.lower() not in ("fid", "line")]:
        source.log.info(tr("Columns that are not used: {fields}.").format(fields=listed(unused)))


def read_observations(batch: Batch, known: list[str]) -> tuple[Observations, Array]:
    """The usable rows, with names spelled as among the `known`, and each one's row in the batch."""
    book = Pointings.read(batch, known)
    ends, sets = (
        list(map(book.spelled, (book.station, book.target, book.backsight))),
        book.set_label,
    )
    values = {
        kind.column: _angles(batch, field) if ANGULAR[kind] else lengths(batch, field, "m")
        for kind, field in _FIELD.items()
    }
    values["hi"] = lengths(batch, "INSTRUMENT_HEIGHT_FIELD", "m")
    values["ht"] = lengths(batch, "TARGET_HEIGHT_FIELD", "m")
    sd_of = {
        kind: standard_deviations(batch, f"SD_{kind.name}_FIELD", ANGULAR[kind])
        for kind in OBSERVED
    }
    values["sd"] = _common_deviations(batch, values, sd_of)
    batch.source.refuse_if_nothing_left()
    row = np.flatnonzero(batch.ok)
    station, target, back = ([names[each] for each in row.tolist()] for names in ends)
    settings, kinds, setups = (
        batch.source.settings,
        kinds_in(batch.source),
        _setups(batch, book.station, values["hi"]),
    )
    has_azimuths = Kind.AZIMUTH in kinds
    columns: dict[str, Any] = {name: _taken(column, row) for name, column in values.items()}
    observations = Observations(
        station,
        target,
        back,
        [sets[each] for each in row.tolist()],
        **columns,
        sd_of={kind: _taken(column, row) for kind, column in sd_of.items()},
        written_in=batch.source.settings.angle_format,
        setup_label=None if setups is None else [setups[each] for each in row.tolist()],
        north=settings.choice("NORTH") if has_azimuths and settings.is_set("NORTH") else np.nan,
        hdist_kind=settings.choice("HDIST_KIND") if Kind.HDIST in kinds else HdistKind.GROUND,
    )
    return observations, row


def _taken(column: Array, row: Array) -> Array:
    """A blank column takes no memory."""
    return np.broadcast_to(np.nan, len(row)) if np.isnan(column).all() else column[row]


def _setups(batch: Batch, station: Array, hi: Array) -> list[str] | None:
    """A column that is not chosen gets a warning, if it tells more than station and `hi` do."""
    source = batch.source
    if "SETUP_FIELD" in source.columns:
        return list(map(loose_form, batch.names("SETUP_FIELD", required=False)))
    for column in columns_called(source.fields.names(), "setup"):
        label = np.array([name_of(plain_value(row[column])) for row in batch.attributes])
        noted = label != ""
        same_tripod = ~opens_run(station[noted]) & ~opens_run(np.nan_to_num(hi[noted]))
        if (opens_run(label[noted]) & same_tripod).any():
            warn_of_unused(source, "SETUP_FIELD")
    return None


def kinds_in(source: InputLayer) -> set[Kind]:
    return {kind for kind, field in _FIELD.items() if field in source.columns}


def is_levelling(source: InputLayer) -> bool:
    """Whether its columns leave no need for positions."""
    return kinds_in(source) - {Kind.HDIST} == {Kind.DH}


def _angles(batch: Batch, field: str) -> Array:
    if field not in batch.source.columns:
        return np.full(len(batch.rows), np.nan)
    return batch.angles(field, required=False)


def _common_deviations(batch: Batch, values: dict[str, Array], sd_of: dict[Kind, Array]) -> Array:
    """The column `sd`, which serves the observations that have none of their own."""
    angle, length = np.zeros((2, len(batch.rows)), dtype=bool)
    for kind, own in sd_of.items():
        served = angle if ANGULAR[kind] else length
        served |= ~np.isnan(values[kind.column]) & np.isnan(own)
    # In a row that has both, the adjustment does not use it, and says so.
    return mixed_standard_deviations(batch, "SD_FIELD", angle & ~length, length & ~angle)
