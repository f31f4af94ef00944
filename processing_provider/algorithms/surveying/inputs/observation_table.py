"""The observations of an adjustment, in the usual columns."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsProcessingParameterField

from .....core.adjustment.inputs import Observations
from .....core.adjustment.kinds import ANGULAR, OBSERVED, Kind
from .....core.notation.names import AMBIGUOUS, Names, distinct_stations, loose_form
from .....core.support.arrays import Array
from .....core.support.messages import GeodesyError, listed, quoted, tr
from ....inputs import declare
from ....inputs.angle_formats import angle_format_parameter
from ....inputs.declare import Parameter
from ....inputs.lengths import lengths
from ....inputs.network import end_fields
from ....reading.batches import Batch
from ....reading.input_layer import InputLayer
from .book_checks import check_angle_format, check_set_ups, check_zeros

_FIELD = {**{kind: f"{kind.name}_FIELD" for kind in OBSERVED}, Kind.SLOPE: "DISTANCE_FIELD"}
LENGTH_FIELDS = (
    "DISTANCE_FIELD",
    "HDIST_FIELD",
    "DH_FIELD",
    "INSTRUMENT_HEIGHT_FIELD",
    "TARGET_HEIGHT_FIELD",
)
_ARCSECONDS = {"mgon": 3.24, "cc": 0.324, **dict.fromkeys(('"', "″", "s", "sec", "arcsec"), 1.0)}


def parameters() -> Iterator[Parameter]:
    def field(name: str, label: str, help: str, usual: str) -> QgsProcessingParameterField:
        return declare.field(name, label, help, "OBSERVATIONS", usual, optional=True, by_name=True)

    help = tr("A table with a row for each pointing, which may hold several observations.")
    yield declare.source("OBSERVATIONS", tr("Observations"), help, declare.TABLE)
    yield from end_fields()
    help = tr("Each set has its own zero. Without it, all readings at a station form one set.")
    yield declare.carried_down(field("SET_FIELD", tr("Set"), help, "set round satz"), "FROM_FIELD")
    help = tr("The clockwise circle reading, in either face of the telescope.")
    yield field("DIRECTION_FIELD", tr("Direction"), help, "direction reading hz richtung dir")
    help = tr("In either face.")
    yield field("ZENITH_FIELD", tr("Zenith angle"), help, "zenith zenit zenitwinkel za vz v")
    help = tr("In metres, from the instrument to the target.")
    yield field("DISTANCE_FIELD", tr("Slope distance"), help, "slope slope_distance schrägstrecke")
    yield angle_format_parameter()

    help = tr("In metres above the station's mark.")
    usual = "hi ih instrument_height instrumentenhöhe"
    height = field("INSTRUMENT_HEIGHT_FIELD", tr("Instrument height"), help, usual)
    rare = [declare.carried_down(height, "FROM_FIELD")]
    help, usual = tr("In metres above the mark that is sighted."), "ht th hr target_height zielhöhe"
    rare.append(field("TARGET_HEIGHT_FIELD", tr("Target height"), help, usual))
    help = tr("In metres, at the mean height of its ends. In a levelling book: the line's length.")
    rare.append(field("HDIST_FIELD", tr("Horizontal distance"), help, "hdist hd horizontalstrecke"))
    help = tr("Levelled from mark to mark, in metres: the target less the station.")
    rare.append(field("DH_FIELD", tr("Height difference"), help, "dh höhenunterschied"))
    help = tr("Clockwise from the backsight to the target.")
    rare.append(field("ANGLE_FIELD", tr("Angle"), help, "angle winkel"))
    help = tr("The station from which an angle is turned.")
    rare.append(field("BACK_FIELD", tr("Backsight"), help, "back backsight rückblick"))
    help = tr("From geodetic north on an ellipsoid, and else from grid north.")
    rare.append(field("AZIMUTH_FIELD", tr("Azimuth"), help, "azimuth azimut"))
    help = tr("Describes the target, and is passed on to its point.")
    rare.append(field("CODE_FIELD", tr("Code"), help, "code"))
    help = tr("In arcseconds or mm, for a row of one observation.")
    rare.append(field("SD_FIELD", tr("Standard deviation"), help, "sd"))
    for kind in OBSERVED:
        label = tr("Standard deviation of {column} ({unit})").format(
            column=kind.column, unit=kind.unit
        )
        help = tr("For a row of several observations.")
        rare.append(field(f"SD_{kind.name}_FIELD", label, help, f"sd_{kind.column}"))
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
    if "SD_FIELD" in source.columns and kinds_in(source) == {Kind.DIRECTION, Kind.ZENITH}:
        source.log.warn(
            tr(
                "The column {name} is read as a standard deviation. If it is the slope distance, "
                "choose it in DISTANCE_FIELD."
            ).format(name=quoted(source.field_title("SD_FIELD")))
        )
    if unused := [title for title in unused if title.lower() not in ("fid", "line")]:
        source.log.info(tr("Columns that are not used: {fields}.").format(fields=listed(unused)))


def read_observations(batch: Batch, known: list[str]) -> tuple[Observations, Array]:
    """The usable rows, with names spelled as among the `known`, and each one's row in the batch."""
    ends = _spelled_alike(batch, known)
    values = {
        kind.column: _angles(batch, field) if ANGULAR[kind] else lengths(batch, field, "m")
        for kind, field in _FIELD.items()
    }
    check_angle_format(batch, values, ends[0], ends[1])
    values["hi"] = lengths(batch, "INSTRUMENT_HEIGHT_FIELD", "m")
    values["ht"] = lengths(batch, "TARGET_HEIGHT_FIELD", "m")
    check_set_ups(batch, values)
    values["sd"] = _deviations(batch, "SD_FIELD")
    sd_of = {kind: _deviations(batch, f"SD_{kind.name}_FIELD") for kind in OBSERVED}
    sets = _set_labels(batch)
    check_zeros(batch, values["direction"], list(zip(ends[0], sets, ends[1])))
    batch.source.refuse_if_nothing_left()
    row = np.flatnonzero(batch.ok)
    station, target, back = ([names[each] for each in row.tolist()] for names in ends)
    observations = Observations(
        station,
        target,
        back,
        [sets[each] for each in row.tolist()],
        **{name: column[row] for name, column in values.items()},
        sd_of={kind: column[row] for kind, column in sd_of.items()},
    )
    return observations, row


def kinds_in(source: InputLayer) -> set[Kind]:
    return {kind for kind, field in _FIELD.items() if field in source.columns}


def is_levelling(source: InputLayer) -> bool:
    """Whether its columns leave no need for positions."""
    return kinds_in(source) - {Kind.HDIST} == {Kind.DH}


def _spelled_alike(batch: Batch, known: list[str]) -> list[list[str]]:
    """Station, target and backsight of each row."""
    station, target = batch.names("FROM_FIELD"), batch.names("TO_FIELD")
    has_back = "BACK_FIELD" in batch.source.columns
    back = batch.names("BACK_FIELD", required=False) if has_back else [""] * len(station)
    written = {*known, *station, *target, *back}
    if len(set(map(loose_form, written))) == len(written):
        return [station, target, back]
    names = Names(distinct_stations(known, station * 2, target + back))
    number = {name: names.find(name) for name in written}
    for column in (station, target, back):
        for row in (row for row, name in enumerate(column) if number[name] == AMBIGUOUS):
            message = tr("The name {name} fits several stations.")
            batch.reject_row(row, message.format(name=quoted(column[row])))
    spelling = {name: names.names[found] if found >= 0 else "" for name, found in number.items()}
    if respelled := sorted(name for name, taken in spelling.items() if taken not in (name, "")):
        batch.source.log.info(
            tr("The names {written} are taken for {stations}.").format(
                written=listed(respelled), stations=listed([spelling[name] for name in respelled])
            )
        )
    return [[spelling[name] for name in column] for column in (station, target, back)]


def _set_labels(batch: Batch) -> list[str]:
    if "SET_FIELD" not in batch.source.columns:
        return [""] * len(batch.rows)
    written = batch.names("SET_FIELD", required=False)
    form = {label: loose_form(label) for label in set(written)}
    return [form[label] for label in written]


def _angles(batch: Batch, field: str) -> Array:
    if field not in batch.source.columns:
        return np.full(len(batch.rows), np.nan)
    return batch.angles(field, required=False)


def _deviations(batch: Batch, field: str) -> Array:
    unit = batch.source.unit_of(field) if field in batch.source.columns else ""
    if unit in _ARCSECONDS:
        return batch.numbers(field, required=False) * _ARCSECONDS[unit]
    return lengths(batch, field, "mm")
