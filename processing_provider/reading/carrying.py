"""Field books write a station or a set once, and leave the cells below it blank or dittoed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

from qgis.core import QgsFeature

from ...core.notation.names import name_of
from ...core.support.interruption import checkpoint
from ...core.support.messages import quoted, tr
from ..run.compat import plain_value
from ..run.log import Log
from .reader import Reader

_DITTOS = frozenset(("\"", "''", "〃", "„", "“", "”", "″", "»", ",,", "do.", "dto", "dto.", "dito",
                     "ditto", "idem", "desgl.", "dgl."))  # fmt: skip


@dataclass(frozen=True)
class Carried:
    column: int
    within: int | None  # the column whose change ends the value, as a new station ends a height


def carrying_down(log: Log, reader: Reader, carried: list[Carried]) -> Reader:
    """The reader with those cells filled in.

    In a column that mostly repeats its values a blank is an omission, and stays one.
    """
    if not carried or not reader.is_in_order:
        return reader
    blanks, dittos, repeats = _habits(reader, [each.column for each in carried])
    over_blanks = {column for column in blanks if blanks[column] > repeats[column]}
    filled = over_blanks | set(dittos)
    if not filled:
        return reader
    for column in sorted(filled):
        message = tr("Blank or dittoed cells of {field} repeat the value above them.")
        log.info(message.format(field=quoted(reader.fields.at(column).name())))
    carried = sorted(carried, key=lambda each: each.within is not None)
    own = {each.column for each in carried}

    def features() -> Iterator[QgsFeature]:
        above: list[object] = []
        for feature in reader.features():
            row = feature.attributes()
            for each in carried if above else ():
                text = _text(row[each.column])
                goes_on = each.within is None or row[each.within] == above[each.within]
                if _is_ditto(text) or (not text and each.column in over_blanks and goes_on):
                    row[each.column] = above[each.column]
            above = row
            # A row that only names the station is the heading of the rows below.
            if any(_text(cell) for column, cell in enumerate(row) if column not in own):
                feature.setAttributes(row)  # noqa: QGS202 (returns nothing)
                yield feature

    return replace(reader, features=features, rows=None)


def _habits(reader: Reader, columns: list[int]) -> tuple[Counter[int], ...]:
    """By column: how often a cell below a value is blank, is dittoed, and repeats the value."""
    blanks: Counter[int] = Counter()
    dittos, repeats = blanks.copy(), blanks.copy()
    above: dict[int, str] = {}
    for feature in reader.features():
        checkpoint()
        row = feature.attributes()
        for column in columns:
            text = _text(row[column])
            if column in above:
                if not text:
                    blanks[column] += 1
                elif _is_ditto(text):
                    dittos[column] += 1
                elif text == above[column]:
                    repeats[column] += 1
            if text or column in above:
                above[column] = text
    return blanks, dittos, repeats


def _text(cell: object) -> str:
    return name_of(plain_value(cell))


def _is_ditto(text: str) -> bool:
    return text.lower().strip("-–— ") in _DITTOS
