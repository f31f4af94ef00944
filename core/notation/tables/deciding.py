"""The one step that decides a file's layout, before any row is read as data."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice

from ..titles import ColumnRequest
from .cells import MisfitRow, is_quantity
from .delimited_layout import rate_delimiter, widened
from .layout import Lines, TableLayout
from .spaced_text.spaced_layout import layout_between_spaces

_DELIMITERS = "\t;│|,"  # Where two fit alike, the later is more likely part of a cell.
_SAMPLE, _TELLING = 250, 50_000  # lines, and the characters of each that show the layout


def decide_layout(lines: Lines, requests: Sequence[ColumnRequest]) -> TableLayout:
    """The first lines show the delimiter and the header; the whole file shows the columns."""
    head = [line[:_TELLING] for line in islice(lines(), _SAMPLE)]
    marks = [mark for mark in _DELIMITERS if any(mark in line for line in head)] or [","]
    rating, delimited = max(
        (rate_delimiter(head, mark, requests) for mark in marks), key=lambda pair: pair[0]
    )
    if rating.is_sound and rating.is_requested and rating.sound_rows:
        return delimited
    spaced = layout_between_spaces(lines, head, requests)
    if not rating.is_sound:
        return delimited if rating.is_requested and not spaced.is_requested else spaced
    # A remark may have a comma, or name the requested columns; it has no rows below it that agree.
    rows = (cells for _, cells in spaced.rows(head) if not isinstance(cells, MisfitRow))
    is_a_remark = rating.sound_rows < (1 if rating.digits else 2)
    if (spaced.is_requested or is_a_remark) and any(any(map(is_quantity, c)) for c in rows):
        return spaced
    return delimited if delimited.header_line else widened(delimited, lines)
