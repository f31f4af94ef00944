"""Spreadsheets and CSV files that QGIS reads for us, with what people put round their tables."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from qgis.core import QgsFeature

from ....core.notation.formulas import unescape_formula
from ....core.notation.names import name_of
from ....core.notation.tables.cells import is_decimal, number_in
from ....core.notation.tables.header import (
    ROWS_ABOVE_A_HEADER,
    find_heading,
    has_requested,
    is_data,
)
from ....core.notation.tables.row_filter import PassedOver, RowFilter
from ....core.notation.titles import ColumnRequest, column_names, find_columns, is_untitled
from ....core.support.messages import quoted, tr
from ...run.compat import plain_value
from ...run.log import Log
from ..field_names import renamed, without_clashes
from ..reader import (
    Reader,
    by_position,
    features_of,
    note_passed_over,
    note_rows_above,
    refuse_doubled,
)
from ..wkb import NO_GEOMETRY


def sheet_reader(log: Log, reader: Reader, requests: Sequence[ColumnRequest]) -> Reader:
    """Finds the header where QGIS took a title or a point for it, and filters the rows."""
    offered = reader.fields.names()
    top = ["" if is_untitled(name) else name for name in offered]
    titles, skipped, lost = offered, 0, []
    above_header: list[tuple[int, list[object]]] = []
    if reader.is_in_order and is_first_row(top):
        titles, lost = column_names([""] * len(top)), [_as_row(reader, top)]
        message = tr("{table} has no header, so what QGIS shows as one is read as the first row.")
        log.info(message.format(table=quoted(reader.title)))
    elif not has_requested(top, requests) or not any(request.is_needed for request in requests):
        first = [(f.id(), _texts(f)) for f in islice(reader.features(), ROWS_ABOVE_A_HEADER)]
        rows = [top, *(texts for _, texts in first)]
        heading = find_heading(rows, requests)
        skipped = max(heading.body - 1, 0)
        if heading.header:
            titles = [new or old for old, new in zip(offered, rows[heading.header])]
            refuse_doubled(reader.title, titles, requests)
            above_header = [(id, [*row]) for id, row in [(0, top), *first][: heading.header]]
        above = rows[: heading.body if heading.header is None else heading.header]
        note_rows_above(log, reader.title, sum(map(any, above)))

    def body() -> Iterator[tuple[int, list[object]]]:
        yield from ((0, row) for row in lost)
        own = (
            reader.rows() if reader.rows else ((f.id(), f.attributes()) for f in reader.features())
        )
        yield from islice(own, skipped, None)

    row_filter = RowFilter[object](body, titles, _text)
    used = [column for column in find_columns(titles, requests) if column is not None]
    row_filter.reject_data_above(above_header, used)

    def data() -> Iterator[tuple[int, list[object]]]:
        passed = PassedOver()
        yield from row_filter.data(passed)
        note_passed_over(log, reader.title, passed)

    fields = without_clashes(map(renamed, reader.fields.toList(), titles))
    return replace(
        reader,
        fields=fields,
        features=features_of(data),
        rows=data,
        left_out=row_filter.rejected,
        aliases=by_position(fields.names(), offered),
        units=row_filter.units[1] if row_filter.units else (),
    )


def is_first_row(titles: Sequence[str]) -> bool:
    """Whether QGIS has made field names of a point."""
    return is_data(titles) and any(map(is_decimal, titles))


def unescaping(reader: Reader) -> Reader:
    """For a CSV file: its texts as they were before they were kept from being formulas."""
    old = reader.fields.toList()
    texts = [column for column, field in enumerate(old) if not field.isNumeric()]

    def features() -> Iterator[QgsFeature]:
        for feature in reader.features():
            row = feature.attributes()
            for column in texts:
                if type(cell := row[column]) is str and cell[:1] == "'":
                    feature[column] = unescape_formula(cell)
            yield feature

    def rows() -> Iterator[tuple[int, list[object]]]:
        for feature in reader.features():
            row = feature.attributes()
            for column in texts:
                if type(cell := row[column]) is str and cell[:1] == "'":
                    row[column] = unescape_formula(cell)
            yield feature.id(), row

    fields = reader.fields
    if any(name[:1] == "'" for name in fields.names()):
        fields = without_clashes(renamed(field, unescape_formula(field.name())) for field in old)
    aliases = {f.name(): column for column, f in enumerate(old) if f.name()[:1] == "'"}
    own = rows if reader.geometry_type.flat == NO_GEOMETRY else None
    return replace(reader, fields=fields, features=features, rows=own, aliases=aliases)


def _as_row(reader: Reader, names: list[str]) -> list[object]:
    """QGIS has put _1 after a value that stands twice in the row."""
    row: list[object] = []
    for field, name in zip(reader.fields.toList(), names):
        first = re.sub(r"_\d+$", "", name)
        text = first if first in names else name
        number = number_in(text) if field.isNumeric() else None
        row.append(
            text or None if number is None else int(number) if number.is_integer() else number
        )
    return row


def _text(cell: object) -> str:
    return cell if type(cell) is str else name_of(plain_value(cell))


def _texts(feature: QgsFeature) -> list[str]:
    return [name_of(plain_value(cell)) for cell in feature.attributes()]
