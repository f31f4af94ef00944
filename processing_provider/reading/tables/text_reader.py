"""Reads a text file as it was saved. QGIS's reader takes a title for the header, knows neither
code pages nor aligned text, and drops the cells that an unquoted decimal comma pushes off a row.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice

from qgis.core import QgsCoordinateReferenceSystem

from ....core.notation.formulas import unescape_formula
from ....core.notation.names import name_of
from ....core.notation.number_notation import Separators
from ....core.notation.tables.cells import MisfitRow, Row
from ....core.notation.tables.deciding import decide_layout
from ....core.notation.tables.decimal_commas import DecimalPointRows, doubt_about_commas
from ....core.notation.tables.delimited import Delimited
from ....core.notation.tables.layout import TableLayout
from ....core.notation.tables.row_filter import PassedOver, RowFilter
from ....core.notation.tables.shifts import UsualRow
from ....core.notation.tables.spaced_text.aligned import Aligned
from ....core.notation.titles import ColumnRequest, column_names, columns_called, find_columns
from ....core.support.messages import GeodesyError, listed, quoted, tr
from ...run.compat import make_field, plain_value
from ...run.log import Log
from ..field_names import without_clashes
from ..reader import (
    Reader,
    by_position,
    features_of,
    note_passed_over,
    note_rows_above,
    refuse_doubled,
)
from ..wkb import NO_GEOMETRY, GeometryType
from .text_tables import TextFile

_SAMPLE = 200  # rows
_MOST_COLUMNS = 2000  # as in GDAL


def text_reader(
    log: Log, file: TextFile, requests: Sequence[ColumnRequest], shown: Reader | None
) -> Reader:
    """`shown` is the file as QGIS reads it, whose field names the dialog offers."""
    layout, table = decide_layout(file.lines, requests), file.path.name
    if len(layout.titles) > _MOST_COLUMNS:
        message = tr("{file} has more than {limit:,} columns. Are its line ends missing?")
        raise GeodesyError(message.format(file=quoted(table), limit=_MOST_COLUMNS))
    titles = [unescape_formula(title) for title in layout.titles]
    names, width = column_names(titles), len(titles)
    refuse_doubled(table, names, requests)
    row_filter = RowFilter[str](lambda: layout.rows(file.lines()), layout.titles, str)
    sample = list(islice(row_filter.data(PassedOver()), _SAMPLE))
    first = [cell.strip() for cell in sample[0][1]] if sample and not any(titles) else []
    _note_layout(log, file, layout, names, first)
    aliases = by_position(names, first, shown.fields.names() if shown else ())
    if shown:
        aliases.update(_by_content(shown, requests, titles, sample))

    used = sorted({c for c in find_columns(names, requests, aliases) if c is not None})
    above = enumerate(islice(file.lines(), (layout.header_line or 1) - 1), 1)
    row_filter.reject_data_above(((n, layout.splitter.cells(t) or []) for n, t in above), used)
    habit, shape = None, UsualRow.of(sample if layout.delimiter else (), width, used)
    doubt = ""
    if layout.delimiter == ",":
        if doubt := doubt_about_commas(sample, width, used):
            log.warn(f"{quoted(table)}: {doubt}")
        habit = DecimalPointRows.of(sample, used)
    usual, flaws = min(habit.filled, width) if habit else width, {}

    def flaw(line: int, cells: list[str]) -> str:
        if isinstance(cells, MisfitRow):
            return cells.reason
        if shape.is_shifted(cells):
            reason = tr("Line {line} does not fit the columns of the other lines: {text}.")
            return reason.format(line=line, text=quoted(layout.delimiter.join(cells)))
        if "".join(cells[width:]).strip():
            return tr(
                "Line {line} has more cells than the header; a decimal comma needs quotes in a "
                "comma-separated file. It reads {text}."
            ).format(line=line, text=quoted(layout.delimiter.join(cells)))
        return habit.doubt((line, cells)) if habit and any(cells[usual:]) else ""

    def rows() -> Iterator[tuple[int, list[object]]]:
        passed = PassedOver()
        for line, cells in row_filter.data(passed):
            if len(cells) != width or type(cells) is MisfitRow or (usual < width and cells[usual]):
                if any(cells[width:]) and shape.has_long_description(cells):
                    cells = [*cells[: width - 1], layout.delimiter.join(cells[width - 1 :])]
                if reason := flaw(line, cells):
                    flaws[line] = reason
                cells = (cells + [""] * width)[:width]
            yield line, [unescape_formula(c) if "'" in c else c or None for c in cells]
        note_passed_over(log, table, passed)
        if isinstance(layout.splitter, Delimited) and (line := layout.splitter.doubtful_line):
            message = tr(
                "{file}: quotes make one row of line {line} and what follows. If these are "
                "several rows, remove the quotes."
            )
            log.warn(message.format(file=quoted(table), line=line))

    return Reader(
        table,
        without_clashes(make_field(name, str) for name in names),
        features_of(rows),
        file.line_count - layout.first_line + 1,
        GeometryType(NO_GEOMETRY),
        QgsCoordinateReferenceSystem(),
        # Semicolons stand between the cells because the comma is taken.
        separators=Separators(frozenset("," if layout.delimiter == ";" else "")),
        flaws=flaws,
        left_out=row_filter.rejected,
        is_doubtful=file.encoding.is_guess or bool(layout.doubt or doubt),
        aliases=aliases,
        units=row_filter.units[1] if row_filter.units else (),
        rows=rows,
    )


def _by_content(
    shown: Reader, requests: Sequence[ColumnRequest], titles: list[str], sample: list[Row]
) -> dict[str, int]:
    """Aliases of the chosen fields by their values, for QGIS makes a column of every space."""
    offered = shown.fields.names()
    chosen = [
        request.names[0]
        for request in requests
        if request.is_chosen and request.names[0] in offered
    ]
    if all(columns_called(titles, name) for name in chosen):
        return {}  # Else the user goes by QGIS's columns, and so for all of the fields.
    theirs = [feature.attributes() for feature in islice(shown.features(), _SAMPLE)]
    ours = [
        {cells[column].strip() for _, cells in sample if column < len(cells)}
        for column in range(len(titles))
    ]
    aliases = {}
    for name in chosen:
        position = offered.index(name)
        values = {name_of(plain_value(row[position])) for row in theirs} - {""}
        matches = [(len(values & own), column == position) for column, own in enumerate(ours)]
        if not matches or 2 * max(matches)[0] < max(len(values), 1):
            return {}
        aliases[name] = matches.index(max(matches))
    return aliases


def _note_layout(
    log: Log, file: TextFile, layout: TableLayout, names: list[str], first_row: list[str]
) -> None:
    table = quoted(file.path.name)
    if file.encoding.is_guess:
        log.warn(
            tr(
                "{file} is not in plain UTF-8 and is read as {encoding}. If accented names come "
                "out wrong, set ENCODING."
            ).format(file=table, encoding=file.encoding.name)
        )
    if not names:
        return
    if isinstance(layout.splitter, Aligned):
        kind = tr("aligned text")
    else:
        kind = {
            ",": tr("comma-separated"),
            ";": tr("semicolon-separated"),
            "\t": tr("tab-separated"),
            **dict.fromkeys("|│", tr("bar-separated")),
            "": tr("space-separated"),
        }[layout.delimiter]
    if layout.header_line:
        message = tr("{file} is read as {kind}, with the header in line {line}: {columns}.")
    else:
        message = tr("{file} is read as {kind}, without a header. Its first row is: {columns}.")
        names = [f"{name} = {cell}" for name, cell in zip(names, first_row)]
    log.info(message.format(file=table, kind=kind, line=layout.header_line, columns=listed(names)))
    above = islice(file.lines(), (layout.header_line or layout.first_line) - 1)
    note_rows_above(log, file.path.name, sum(bool(line.strip(" \t,;")) for line in above))
    if layout.doubt:
        log.warn(f"{table}: {layout.doubt}")
