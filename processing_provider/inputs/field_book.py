"""How every algorithm reads a list of stations and a field book: names, repeats and sets.

Columns are asked for by their keys in `source.columns`, and all arrays keep the batch's rows.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsProcessingParameterField

from ...core.notation import usual_titles
from ...core.notation.names import AMBIGUOUS, UNKNOWN, Names, distinct_stations, loose_form
from ...core.support.arrays import Array, any_by
from ...core.support.messages import listed, quoted, tr
from ..reading.batches import Batch
from . import declare
from .declare import Parameter


def name_field() -> Parameter:
    help = tr("The name that the station has in the observations.")
    return declare.field("NAME_FIELD", tr("Station name"), help, "STATIONS", usual_titles.NAME)


def end_fields() -> Iterator[Parameter]:
    help = tr("The station at which the instrument stands.")
    station = declare.field("FROM_FIELD", tr("From"), help, "OBSERVATIONS", usual_titles.FROM)
    yield declare.carried_down(station)
    help = tr("The station that is sighted.")
    yield declare.field("TO_FIELD", tr("To"), help, "OBSERVATIONS", usual_titles.TO)


def optional_field(
    name: str, label: str, help: str, usual: str, by_name: bool = False
) -> QgsProcessingParameterField:
    return declare.field(name, label, help, "OBSERVATIONS", usual, optional=True, by_name=by_name)


def set_field(by_name: bool = False) -> QgsProcessingParameterField:
    help = tr("Each set has its own zero. Without it, all readings at a station form one set.")
    return optional_field("SET_FIELD", tr("Set"), help, usual_titles.SET, by_name)


def height_fields(by_name: bool = False) -> Iterator[Parameter]:
    help, usual = tr("In metres above the station's mark."), usual_titles.INSTRUMENT_HEIGHT
    field = optional_field("INSTRUMENT_HEIGHT_FIELD", tr("Instrument height"), help, usual, by_name)
    yield declare.carried_down(field, "FROM_FIELD")
    help, usual = tr("In metres above the mark that is sighted."), usual_titles.TARGET_HEIGHT
    yield optional_field("TARGET_HEIGHT_FIELD", tr("Target height"), help, usual, by_name)


def station_rows(stations: Batch, names: list[str], values: Array) -> Array:
    """One row for each usable station. `values` is (rows, columns): all that is read of it.

    A repeated station is harmless. If its rows differ, nothing says which is right, so all go.
    """
    _, first, station = np.unique(names, return_index=True, return_inverse=True)
    original = values[first[station]]
    differs = ((values != original) & ~(np.isnan(values) & np.isnan(original))).any(axis=1)
    message = tr("The station name {name} occurs more than once.")
    stations.reject(
        any_by(station, differs, len(first))[station],
        lambda row: message.format(name=quoted(names[row])),
    )
    stations.source.refuse_if_nothing_left()
    usable = np.flatnonzero(stations.ok)
    return np.sort(usable[np.unique(station[usable], return_index=True)[1]])


@dataclass(frozen=True)
class Pointings:
    """By row of the book. Stations are numbered as in `names`; negative where there is none."""

    names: Names
    station: Array
    target: Array
    backsight: Array
    set_label: list[str]

    @classmethod
    def read(cls, book: Batch, known: list[str], all_known: bool = False) -> Pointings:
        """Unless `all_known`, the book may bring new stations."""
        station, target = book.names("FROM_FIELD"), book.names("TO_FIELD")
        backsight = _optional_names(book, "BACK_FIELD")
        names = Names(known if all_known else _all_stations(known, station, target, backsight))
        number = {name: names.find(name) for name in {*station, *target, *backsight}}
        _announce_spellings(book, names, number)
        ends = [_numbered(book, column, number) for column in (station, target, backsight)]
        return cls(names, ends[0], ends[1], ends[2], _set_labels(book, names, ends[0]))

    def spelled(self, stations: Array) -> list[str]:
        """Their names, as the list of stations spells them; empty where there is none."""
        return [self.names.names[each] if each >= 0 else "" for each in stations.tolist()]


def not_found(name: str, number: int) -> str:
    """Why `Names.find` gave this negative number."""
    if number == AMBIGUOUS:
        return tr(
            "The name {name} matches several stations. Write it exactly like one of them."
        ).format(name=quoted(name))
    return tr("The station {name} is unknown.").format(name=quoted(name))


def _optional_names(book: Batch, field: str) -> list[str]:
    if field not in book.source.columns:
        return [""] * len(book.rows)
    return book.names(field, required=False)


def _all_stations(
    known: list[str], station: list[str], target: list[str], backsight: list[str]
) -> list[str]:
    written = dict.fromkeys([*known, *station, *target, *backsight])
    if len(set(map(loose_form, written))) == len(written):
        return list(written)
    turned_at = [name for name, back in zip(station, backsight) if back]
    return distinct_stations(known, station + turned_at, target + list(filter(None, backsight)))


def _numbered(book: Batch, written: list[str], number: dict[str, int]) -> Array:
    found = np.array([number[name] for name in written], dtype=np.intp)
    is_named = np.array(list(map(bool, written)), dtype=bool)
    book.reject(is_named & (found < 0), lambda row: not_found(written[row], found[row]))
    return np.where(is_named, found, UNKNOWN)


def _announce_spellings(book: Batch, names: Names, number: dict[str, int]) -> None:
    taken = {name: names.names[found] for name, found in number.items() if found >= 0}
    if respelled := sorted(name for name in taken if taken[name] != name):
        book.source.log.info(
            tr("The names {written} are read as {stations}.").format(
                written=listed(respelled), stations=listed([taken[name] for name in respelled])
            )
        )


def _set_labels(book: Batch, names: Names, station: Array) -> list[str]:
    """The rows of a station whose set is blank form a set of their own."""
    written = _optional_names(book, "SET_FIELD")
    form = {label: loose_form(label) for label in set(written)}
    if "" in form and len(form) > 1 and "DIRECTION_FIELD" in book.source.columns:
        is_direction = book.ok & [
            value not in (None, "") for value in book.values("DIRECTION_FIELD")
        ]
        has_set = np.array(list(map(bool, written)))
        mixed = np.intersect1d(station[is_direction & has_set], station[is_direction & ~has_set])
        if len(mixed):
            book.warn(
                tr(
                    "Some directions have no set at: {stations}. They are taken as one further "
                    "set. If they belong to another, fill in {field}."
                ).format(
                    stations=listed([names.names[each] for each in mixed]),
                    field=book.field_name("SET_FIELD"),
                )
            )
    return [form[label] for label in written]
