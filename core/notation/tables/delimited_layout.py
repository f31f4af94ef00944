"""The layout that a file would have with a given delimiter, and how well that fits."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from ..titles import ColumnRequest, column_names, find_columns
from .cells import has_several_numbers, is_decimal, is_number, is_quantity, is_remark, is_rule
from .delimited import Delimited
from .header import bare_titles, find_heading, is_comment
from .layout import Lines, TableLayout


@dataclass(frozen=True, order=True)
class Rating:
    is_sound: bool
    is_requested: bool
    digits: int  # in cells that are numbers or angles
    sound_rows: int


def rate_delimiter(
    head: list[str], delimiter: str, requests: Sequence[ColumnRequest]
) -> tuple[Rating, TableLayout]:
    rows = list(Delimited(delimiter).rows(head))
    heading = find_heading([cells for _, cells in rows], requests)
    first_line = rows[heading.body][0] if heading.body < len(rows) else len(head) + 1
    body = [cells for _, cells in rows[heading.body :] if _may_be_data(cells)]
    if heading.header is None:
        header_line, titles = None, [""] * _width(body, delimiter)
    else:
        header_line, titles = rows[heading.header][0], bare_titles(rows[heading.header][1])
        # A spreadsheet pads the header with empty titles as far as the rows reach.
        reach = _width(body, delimiter)
        reach = min(reach, len(rows[heading.header][1])) if heading.is_requested else reach
        titles += [""] * (reach - len(titles))
    splitter = Delimited(delimiter, len(titles))
    layout = TableLayout(splitter, titles, header_line, first_line, heading.is_requested)
    # Under the header that the job asks for, a row of as many cells needs no other proof.
    full = len(titles) if heading.is_requested and len(titles) > 1 and all(titles) else 0
    sound = sum(len(cells) == full or _is_sound(cells, delimiter) for cells in body)
    is_sound = 2 * sound > sum(not is_comment(cells) for cells in body) if body else len(titles) > 1
    if delimiter == "\t" and _are_tabs_padding(titles, body, requests):
        is_sound = False
    digits = sum(sum(map(str.isdigit, c)) for cells in body for c in cells if is_quantity(c))
    return Rating(is_sound, heading.is_requested, digits, sound), layout


def widened(layout: TableLayout, lines: Lines) -> TableLayout:
    """Without a header, a column that is rarely filled may first show far down."""
    rows = (cells for _, cells in layout.rows(lines()) if _may_be_data(cells))
    width = _width(rows, layout.delimiter)
    return replace(layout, splitter=Delimited(layout.delimiter, width), titles=[""] * width)


def _may_be_data(cells: list[str]) -> bool:
    return bool("".join(cells).strip()) and not is_remark(cells) and not is_rule(cells)


def _width(rows: Iterable[list[str]], delimiter: str) -> int:
    """That of the widest row; of the usual one where decimal commas may have split cells."""
    widths: Counter[int] = Counter()
    may_be_split = delimiter == ","
    for cells in rows:
        widths[len(cells if cells[-1].strip() else bare_titles(cells))] += 1
        may_be_split = may_be_split and not any(is_decimal(cell.strip()) for cell in cells)
    return max(widths, key=widths.__getitem__ if may_be_split else int, default=0)


def _is_sound(cells: list[str], delimiter: str) -> bool:
    """Whether the delimiter really is what separates the values of this row."""
    if len(cells) < 2 or any(has_several_numbers(cell.strip()) and "." in cell for cell in cells):
        return False
    words = delimiter.join(cells).split()
    if delimiter == "," and len(words) > 1:
        with_commas = [word for word in words if "," in word]
        if all(is_decimal(word) and word.count(",") == 1 for word in with_commas):
            return False
    return any(map(is_quantity, cells)) or sum(map(is_number, words)) < 2


def _are_tabs_padding(
    titles: list[str], body: list[list[str]], requests: Sequence[ColumnRequest]
) -> bool:
    """Whether tabs are doubled to line the values up, and so do not count the cells."""
    counts = [sum(bool(cell.strip()) for cell in cells) for cells in body]
    if not any(titles):
        requested = [c for c in find_columns(column_names(titles), requests) if c is not None]
        if any(not any("".join(cells[c : c + 1]).strip() for cells in body) for c in requested):
            return True
        most = max(counts, default=0)
        return len({len(bare_titles(c)) for c, count in zip(body, counts) if count == most}) > 1
    untitled = [
        count
        for cells, count in zip(body, counts)
        if any(cell.strip() and not "".join(titles[c : c + 1]) for c, cell in enumerate(cells))
    ]
    return bool(untitled) and max(untitled) <= sum(map(bool, titles))
