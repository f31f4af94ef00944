"""Finds the header among the first rows of a table, or that it has none."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ..titles import ColumnRequest, find_columns, is_untitled
from .cells import COMMENT_MARK, WORD, are_units, is_remark, is_rule, is_value

ROWS_ABOVE_A_HEADER = 100
NAME_TITLE = r"(?:nr|no|num|nummer|number|id|name|pnr|pkt|punkt|point|pt|station)\.?"
_TWO_WORDS = rf"(?:pkt|punkt|point|pt|station|stn|lfd)\.? (?:{NAME_TITLE}|#)"


@dataclass(frozen=True)
class Heading:
    """Indices among the rows."""

    header: int | None
    body: int  # the first row below the header, or else the first of the data
    is_requested: bool = False  # The header has the columns that the job asks for.


def find_heading(rows: Sequence[Sequence[str]], requests: Sequence[ColumnRequest]) -> Heading:
    """The header is the row that has the requested titles, or else the one above the numbers."""
    top = rows[:ROWS_ABOVE_A_HEADER]
    header, most, has_begun = None, 1, False
    for index, cells in enumerate(top):
        count = 0 if is_data(cells) else _requests_met(cells, requests)
        # Above the data the later of two wins, for a remark may speak of x and y too.
        if count > most or (count == most and not has_begun):
            header, most, has_begun = index, count, False
        elif header is not None and any(map(is_value, cells)) and not is_comment(cells):
            has_begun = True
            if all(request.is_needed for request in requests) or index > header + 5:
                break
    if header is not None:
        return Heading(header, header + 1, True)
    numeric = _numeric_columns(rows)
    if not numeric:
        header = max(range(len(top)), key=lambda index: _filled(top[index]), default=None)
        if header is not None and _is_chosen_by_number(top[header], requests):
            return Heading(None, header)
        return Heading(header, 0 if header is None else header + 1)
    body = next(index for index, cells in enumerate(rows) if _has_numbers(cells, numeric))
    for index in reversed(range(body)):
        cells = rows[index]
        is_title = _filled(cells) > max(1, _filled(rows[body]) / 2)
        if is_title and not (is_rule(cells) or are_units(cells)):
            return Heading(index, index + 1)
    return Heading(None, body)


def _is_chosen_by_number(cells: Sequence[str], requests: Sequence[ColumnRequest]) -> bool:
    """In a table of names only that tells of no header, unless the row has a usual title."""
    chosen = [request for request in requests if request.is_chosen]
    has_a_title = any(
        column is not None
        for column in find_columns(cells, [ColumnRequest(w.usual) for w in chosen])
    )
    return bool(chosen) and all(is_untitled(w.names[0]) for w in chosen) and not has_a_title


def has_requested(titles: Sequence[str], requests: Sequence[ColumnRequest]) -> bool:
    """Whether the titles have all the needed columns, and at least one that is requested."""
    return _requests_met(titles, requests) > 0


def _requests_met(titles: Sequence[str], requests: Sequence[ColumnRequest]) -> int:
    """None count unless all the needed ones do."""
    found = find_columns(bare_titles(titles), requests)
    missing = [request for request, column in zip(requests, found) if column is None]
    return 0 if any(request.is_needed for request in missing) else len(requests) - len(missing)


def bare_titles(cells: Sequence[str]) -> list[str]:
    """Without the mark that makes a header a comment, and without empty titles at the end."""
    titles = [cell.strip() for cell in cells]
    while titles and not titles[-1]:
        titles.pop()
    if titles and (mark := COMMENT_MARK.match(titles[0])):
        titles[0] = titles[0][mark.end() :].strip() or titles[0]
    return titles


def title_spans(line: str, requests: Sequence[ColumnRequest]) -> list[tuple[int, int]]:
    """The words of a header between spaces. A unit, and words known to be one title, are joined."""
    known = [
        re.escape(name) for request in requests for name in request.names if " " in name.strip()
    ]
    words = "".join(rf"{phrase}(?!\S)|" for phrase in (*known, _TWO_WORDS))
    pattern = rf"(?:{words}{WORD.pattern})(?: (?:\[[^\]]*\]|\([^)]*\)|in m|in gon)(?!\S))?"
    mark = COMMENT_MARK.match(line)
    found = re.compile(pattern, re.IGNORECASE).finditer(line, mark.end() if mark else 0)
    return [match.span() for match in found]


def is_comment(cells: Sequence[str]) -> bool:
    return bool(cells) and COMMENT_MARK.match(cells[0]) is not None


def is_data(cells: Sequence[str]) -> bool:
    """Titles may be numbers, such as years, but most are not."""
    numbers = sum(map(is_value, cells))
    return numbers >= 2 and 2 * numbers >= _filled(cells)


def _filled(cells: Sequence[str]) -> int:
    return sum(bool(cell.strip()) for cell in cells)


def _numeric_columns(rows: Sequence[Sequence[str]]) -> tuple[int, ...]:
    """Those of the commonest kind of row that has numbers."""
    kinds = Counter(
        tuple(column for column, cell in enumerate(cells) if is_value(cell))
        for cells in rows
        if not is_remark(cells)
    )
    del kinds[()]
    return max(kinds, key=lambda kind: (kinds[kind] * len(kind), len(kind)), default=())


def _has_numbers(cells: Sequence[str], numeric: tuple[int, ...]) -> bool:
    """Whether it has at least half as many as the usual row, some of them in the usual columns."""
    own = {column for column, cell in enumerate(cells) if is_value(cell)}
    is_usual = 2 * len(own) >= len(numeric) and not own.isdisjoint(numeric)
    is_numbered = 0 in own and 0 in numeric
    return (is_usual or is_numbered or is_data(cells)) and not is_remark(cells)
