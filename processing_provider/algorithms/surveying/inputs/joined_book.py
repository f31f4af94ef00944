"""The tables of observations, levelling and vectors as one book, and the way back to their rows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsField

from .....core.adjustment.book.excluding import excluded_rows
from .....core.adjustment.book.joining import joined
from .....core.adjustment.inputs import Observations
from .....core.adjustment.kinds import LEVELLED, OBSERVED, Kind
from .....core.notation.exclusions import parse_exclusions
from .....core.notation.names import name_of
from .....core.notation.titles import columns_called
from .....core.support.arrays import Array
from .....core.support.messages import GeodesyError, listed, quoted, tr
from ....inputs import declare
from ....inputs.declare import Parameter
from ....reading.batches import Batch
from ....reading.field_names import prefixed
from ....reading.input_layer import InputLayer
from ....reading.sources import Inputs, Source
from ....run.compat import plain_value
from ....run.log import Log
from ....run.settings import Settings
from ....writing.row_names import numbers_named, rows_named
from . import levelling_table, observation_table, vector_table
from .cited_book import CitedBook

_TITLED = {"LEVELLING": levelling_table, "VECTORS": vector_table}
_READERS = {
    "OBSERVATIONS": observation_table.read_observations,
    "LEVELLING": levelling_table.read_levelling,
    "VECTORS": vector_table.read_vectors,
}
_PREFIXES = {"LEVELLING": "lev_", "VECTORS": "vec_"}


def parameters() -> Iterator[Parameter]:
    yield from observation_table.parameters()
    yield levelling_table.parameter()
    yield vector_table.parameter()


def exclude_parameter() -> Parameter:
    help = tr(
        "Readings to leave out, by their numbers in the log. A kind of observation may follow a "
        "number: 17, 40-43, 600 slope. For the table of levelling or of vectors, write dh or "
        "vector after the number."
    )
    return declare.text("EXCLUDE", tr("Readings to exclude"), help)


def open_tables(settings: Settings, inputs: Inputs) -> list[Source]:
    sources = [inputs.open("OBSERVATIONS")] if settings.is_set("OBSERVATIONS") else []
    for source in sources:
        observation_table.check_columns(source)
    for name, table in _TITLED.items():
        if settings.is_set(name):
            sources.append(
                inputs.open_titled(name, table.TITLES, table.OPTIONAL_TITLES, _PREFIXES[name])
            )
            observation_table.announce_unused(sources[-1])
    if not sources:
        message = tr("Give at least one of the tables {tables}.")
        raise GeodesyError(message.format(tables=", ".join(map(settings.label, _READERS))))
    return sources


def kinds_in(sources: Sequence[InputLayer]) -> set[Kind]:
    """Those of a field book; vectors are not among them."""
    kinds = {kind for source in sources for kind in observation_table.kinds_in(source)}
    if any(source.name == "LEVELLING" for source in sources):
        kinds |= {kind for kind in OBSERVED if LEVELLED[kind]}
    return kinds


def needs_positions(sources: Sequence[InputLayer]) -> bool:
    return not all(s.name == "LEVELLING" or observation_table.is_levelling(s) for s in sources)


def length_columns(sources: Sequence[InputLayer]) -> list[tuple[InputLayer, str]]:
    names = {"OBSERVATIONS": observation_table.LENGTH_FIELDS}
    return [(s, f) for s in sources for f in names.get(s.name) or _TITLED[s.name].LENGTHS]


def with_exclusions(
    settings: Settings, log: Log, observed: Observations, number: Array, table: Array
) -> Observations:
    """`number` and `table` are as `excluded_rows` takes them."""
    try:
        if not (exclusions := parse_exclusions(settings.text("EXCLUDE"))):
            return observed
        exclude, doubtful = excluded_rows(observed, exclusions, number, table)
    except GeodesyError as error:
        raise GeodesyError(f"{settings.label('EXCLUDE')}: {error}") from None
    if doubtful:
        message = tr(
            "Several tables have the numbers {items}, and they were excluded from the first. For "
            "another, write dh or vector after the number."
        )
        log.warn(message.format(items=listed(doubtful)))
    hit = np.column_stack([table, number])[np.any(list(exclude.values()), axis=0)]
    hit, count = np.unique(hit, axis=0, return_counts=True)
    if repeated := hit[count > 1, 1].tolist():
        message = tr("Several rows have the same number, {lines}. All of them were excluded.")
        log.warn(message.format(lines=numbers_named(repeated, True)))
    return replace(observed, exclude=exclude)


@dataclass(frozen=True)
class JoinedBook(CitedBook):
    """The arrays have an entry for each row of `observations`."""

    batches: Sequence[Batch]
    table: Array  # indices into `batches`
    row: Array  # in its batch

    @classmethod
    def read(cls, batches: Sequence[Batch], known: list[str]) -> JoinedBook:
        """Some of the batches must have rows."""
        batches, names, books, rows = [b for b in batches if b.ids], list(known), [], []
        for batch in batches:
            batch.lines = _lines(batch)
            book, row = _READERS[batch.source.name](batch, names)
            books.append(book)
            rows.append(row)
            if batch is not batches[-1]:
                names = list(dict.fromkeys([*names, *book.station, *book.target]))
        table = np.repeat(np.arange(len(rows)), list(map(len, rows)))
        numbers = list(map(_numbers, batches))
        are_lines = [bool(batch.lines) or not batch.source.reader.native for batch in batches]
        number = np.concatenate([each[row] for each, row in zip(numbers, rows)])
        titles = [batch.source.name for batch in batches]

        def cite(cited: Sequence[int]) -> str:
            chosen, texts = np.asarray(cited), []
            for each in np.unique(table[chosen]).tolist():
                own = list(dict.fromkeys(number[chosen[table[chosen] == each]].tolist()))
                texts.append(_named(batches[each], own, are_lines[each]))
                if each:
                    texts[-1] = tr("{rows} of {table}").format(rows=texts[-1], table=titles[each])
            return "; ".join(texts)

        source, observed = batches[0].source, replace(joined(books), cite=cite)
        observed = with_exclusions(source.settings, source.log, observed, number, table)
        return cls(observed, number, batches, table, np.concatenate(rows))

    def reject(self, index: int, reason: str) -> None:
        self.batches[self.table[index]].reject_result(self.row[index], reason)

    def codes(self) -> dict[str, str]:
        codes: dict[str, str] = {}
        for each, batch in enumerate(self.batches):
            if key := code_column(batch.source):
                written = batch.names(key, required=False)
                for index in np.flatnonzero(self.table == each).tolist():
                    if written[self.row[index]]:
                        codes.setdefault(self.observations.target[index], written[self.row[index]])
        return codes

    def attributes(self, indices: Array, fields: JoinedFields) -> Iterator[list[object]]:
        """Nulls for the index −1."""
        nulls: list[object] = [None] * len(fields.fields)
        tables, rows = np.append(self.table, -1)[indices], np.append(self.row, -1)[indices]
        places = [fields.places[batch.source.name] for batch in self.batches]
        is_whole = [place == list(range(len(nulls))) for place in places]
        for table, row in zip(tables.tolist(), rows.tolist()):
            if table >= 0 and is_whole[table]:
                yield self.batches[table].attributes[row]
                continue
            cells = [*nulls]
            if table >= 0:
                for place, cell in zip(places[table], self.batches[table].attributes[row]):
                    cells[place] = cell
            yield cells


class JoinedFields:
    """Those of all tables. Tables share a field that has the same name and type in them."""

    def __init__(self, sources: Sequence[InputLayer]) -> None:
        self.fields: list[QgsField] = []
        self.places: dict[str, list[int]] = {}  # by table: where each of its columns goes
        for source in sources:
            earlier = {field.name().lower(): at for at, field in enumerate(self.fields)}
            self.places[source.name] = []
            for field, renamed in zip(
                source.fields.toList(), prefixed(source.fields, source.prefix)
            ):
                at = earlier.get(field.name().lower())
                # Feature ids would collide.
                if at is None or self.fields[at].type() != field.type() or field.name() == "fid":
                    self.fields.append(field if at is None else renamed)
                    at = len(self.fields) - 1
                self.places[source.name].append(at)


def code_column(source: InputLayer) -> str:
    """Its key, or none."""
    return next((key for key in ("CODE_FIELD", "code") if key in source.columns), "")


def _lines(batch: Batch) -> dict[int, int]:
    """By row, from the column of an import. A row that was added by hand may have none."""
    for column in columns_called(batch.source.fields.names(), "line"):
        texts = (name_of(plain_value(row[column])) for row in batch.attributes)
        given = {row: text for row, text in enumerate(texts) if text}
        # A column of that name may as well number the lines of a levelling.
        is_distinct = 2 * len(set(given.values())) > len(batch.ids)
        if is_distinct and all(text.isdecimal() and len(text) < 12 for text in given.values()):
            if not batch.source.reader.native:
                message = tr("The readings of {table} are numbered by its column “line”.")
                batch.source.log.info(message.format(table=quoted(batch.source.reader.title)))
            return {row: int(text) for row, text in given.items()}
    return {}


def _numbers(batch: Batch) -> Array:
    """The lines of an instrument's file, else those of the table, else its features.

    Among the first, a row without a line has −1 − its index, which no exclusion can mean.
    """
    numbers = [batch.lines.get(row, -1 - row) for row in range(len(batch.ids))]
    return np.array(numbers if batch.lines else batch.ids, dtype=np.int64)


def _named(batch: Batch, numbers: list[int], are_lines: bool) -> str:
    if not batch.lines:
        return numbers_named(numbers, are_lines)
    lines, added = [n for n in numbers if n >= 0], [-1 - n for n in numbers if n < 0]
    texts = [numbers_named(lines, True)] * bool(lines)
    if added:
        texts.append(tr("{rows} of the table").format(rows=rows_named(batch, added)))
    return ", ".join(texts)
