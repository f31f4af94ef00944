"""A layer from "Add Delimited Text Layer" has the user's types, and is read by QGIS as a rule.
But that reader drops a row with a stray quote, and shifts cells, so we check it against ours.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice

from qgis.core import QgsProcessingFeedback

from ...core.notation.names import name_of
from ...core.notation.tables.cells import number_in
from ...core.notation.titles import Wish, find_columns
from ..run.compat import plain_value
from ..run.log import Log
from .reader import Reader
from .sheets import sheet_reader
from .text_reader import text_reader
from .text_tables import TextFile

_SAMPLE = 200  # rows


def is_garbled(shown: Reader, file: TextFile, wishes: Sequence[Wish]) -> bool:
    """Whether we find the wished columns, and in them something that QGIS does not show."""
    silent = Log(QgsProcessingFeedback())
    ours = text_reader(silent, file, wishes, shown)
    has_doubts = bool(silent.warnings)
    own = _sample(ours, wishes)
    if own is None:
        return False
    theirs = sheet_reader(silent, shown, wishes)
    if has_doubts or ours.flaws or own != _sample(theirs, wishes):
        return True
    may_lack_rows = shown.count < ours.count - 1
    return may_lack_rows and _count(theirs) < _count(ours)


def _sample(reader: Reader, wishes: Sequence[Wish]) -> list[list[object]] | None:
    columns = find_columns(reader.fields.names(), wishes, reader.aliases)
    if any(wish.is_needed and column is None for wish, column in zip(wishes, columns)):
        return None
    rows = (feature.attributes() for feature in islice(reader.features(), _SAMPLE))
    return [list(_values(row[c] for c in columns if c is not None)) for row in rows]


def _values(cells: Iterator[object]) -> Iterator[object]:
    for cell in cells:
        text = name_of(plain_value(cell))
        number = number_in(text.replace(",", "."))
        yield text if number is None else number


def _count(reader: Reader) -> int:
    return sum(1 for _ in reader.features())
