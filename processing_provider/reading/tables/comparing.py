"""A layer from "Add Delimited Text Layer" has the user's types, and is read by QGIS as a rule.
But that reader drops a row with a stray quote, and shifts cells, so we check it against ours.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice

from qgis.core import QgsProcessingFeedback

from ....core.notation.names import name_of
from ....core.notation.tables.cells import number_in
from ....core.notation.titles import ColumnRequest, find_columns
from ...run.compat import plain_value
from ...run.log import Log
from ..reader import Reader
from .sheets import sheet_reader
from .text_reader import text_reader
from .text_tables import TextFile

_SAMPLE = 200  # rows
_MINUS_ZERO = frozenset(("-0", "-00", "-000"))  # degrees, whose sign a field of integers drops


def is_garbled(shown: Reader, file: TextFile, requests: Sequence[ColumnRequest]) -> bool:
    """Whether we find the requested columns, and in them something that QGIS does not show."""
    silent = Log(QgsProcessingFeedback())
    ours = text_reader(silent, file, requests, shown)
    own = _sample(ours, requests)
    if own is None:
        return False
    theirs = sheet_reader(silent, shown, requests)
    if ours.is_doubtful or ours.flaws or own != _sample(theirs, requests):
        return True
    columns = [
        c for c in find_columns(ours.fields.names(), requests, ours.aliases) if c is not None
    ]
    count = 0
    for _, row in ours.rows() if ours.rows else ():
        count += 1
        if ours.flaws or not _MINUS_ZERO.isdisjoint(row):
            return True
    return _merges_names(ours, columns) or (shown.count < ours.count - 1 and _count(theirs) < count)


def _merges_names(ours: Reader, columns: list[int]) -> bool:
    """As numbers, the points 1.1 and 1.10 are one."""
    rows = [feature.attributes() for feature in islice(ours.features(), _SAMPLE)]
    texts = ({name_of(plain_value(row[column])) for row in rows} for column in columns)
    return any(len(set(_values(iter(own)))) < len(own) for own in texts)


def _sample(reader: Reader, requests: Sequence[ColumnRequest]) -> list[list[object]] | None:
    columns = find_columns(reader.fields.names(), requests, reader.aliases)
    if any(request.is_needed and column is None for request, column in zip(requests, columns)):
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
