"""Field books write a station or a set once, and leave the cells below it blank or dittoed."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from ....core.notation.names import name_of
from ....core.support.messages import quoted, tr
from ...run.compat import plain_value
from ...run.log import Log

_DITTOS = frozenset(("\"", "''", "〃", "„", "“", "”", "″", "»", ",,", "do.", "dto", "dto.", "dito",
                     "ditto", "idem", "desgl.", "dgl.", "//"))  # fmt: skip


@dataclass(frozen=True)
class Carried:
    column: int
    within: int | None  # the column whose change ends the value, as a new station ends a height


class Carrier:
    """Fills those cells in, batch by batch.

    In a column that mostly repeats its values a blank is an omission, and stays one. The other
    columns that are `read` from a field book may have dittos, but their blanks are blanks.
    """

    def __init__(
        self, log: Log, titles: list[str], carried: Iterable[Carried], read: Iterable[int]
    ) -> None:
        self._log, self._titles = log, titles
        self._carried = sorted(carried, key=lambda each: each.within is not None)
        own = {each.column for each in self._carried}
        self._only_dittoed = sorted(set(read) - own) if own else []
        self._above: list[object] | None = None  # the last row of the batch before

    def fill(self, rows: list[list[object]]) -> list[int]:
        """Returns the rows that only name a station, as the heading of those below."""
        filled = [self._fill_column(each, rows) for each in self._carried]
        for column in self._only_dittoed:
            self._fill_dittos(column, rows)
        self._above = rows[-1] if rows else self._above
        if not any(filled):
            return []
        others = set(range(len(self._titles))) - {each.column for each in self._carried}
        return [n for n, row in enumerate(rows) if not any(_text(row[c]) for c in others)]

    def _fill_column(self, each: Carried, rows: list[list[object]]) -> bool:
        cells = [row[each.column] for row in rows]
        distinct = set(cells) if set(map(type, cells)) <= {str, int, float} else cells
        if all(text and not _is_ditto(text) for text in map(_text, distinct)):
            return False
        texts = list(map(_text, cells))
        repeats = sum(bool(a) and a == b and not _is_ditto(a) for a, b in zip(texts, texts[1:]))
        over_blanks, has_filled = texts.count("") > repeats, False
        for above, row, text in zip([self._above, *rows], rows, texts):
            if above is None or not _text(above[each.column]):
                continue
            goes_on = each.within is None or row[each.within] == above[each.within]
            if _is_ditto(text) or (not text and over_blanks and goes_on):
                row[each.column], has_filled = above[each.column], True
        if has_filled:
            message = tr(
                'Cells of {field} that are blank or have a ditto mark (") repeat the value above '
                "them."
            )
            self._log.info(message.format(field=quoted(self._titles[each.column])))
        return has_filled

    def _fill_dittos(self, column: int, rows: list[list[object]]) -> None:
        short = {cell for row in rows if type(cell := row[column]) is str and len(cell) < 8}
        if not (dittos := {cell for cell in short if _is_ditto(cell)}):
            return
        for above, row in zip([self._above, *rows], rows):
            if (
                above
                and type(row[column]) is str
                and row[column] in dittos
                and _text(above[column])
            ):
                row[column] = above[column]
        message = tr('Cells of {field} with a ditto mark (") repeat the value above them.')
        self._log.info(message.format(field=quoted(self._titles[column])))


def _text(cell: object) -> str:
    return name_of(plain_value(cell))


def _is_ditto(text: str) -> bool:
    return text.lower().strip("-–— ") in _DITTOS
