"""The layout of a file whose cells have only spaces between them, aligned or not."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from ....support.messages import quoted, tr
from ...titles import ColumnRequest
from ..cells import (
    COMMENT_MARK,
    REMARK,
    WIDE_GAP,
    WORD,
    are_units,
    is_integer,
    is_quantity,
    is_rule,
    unquoted,
)
from ..header import NAME_TITLE, find_heading, title_spans
from ..layout import Lines, TableLayout, page_title
from ..totals import TOTAL_LABEL
from .aligned import Aligned
from .blocks import Block, Page, shapes_of
from .columns import columns_under, columns_without_titles
from .spaced import Spaced, width_without_titles


def layout_between_spaces(
    lines: Lines, head: list[str], requests: Sequence[ColumnRequest]
) -> TableLayout:
    """By position if most rows keep to one, else by counting the words."""
    heading = find_heading([_words(line, requests) for line in head], requests)
    header = "" if heading.header is None else head[heading.header]
    header_line = None if heading.header is None else heading.header + 1
    sample = [line for line in head[heading.body :] if _is_a_row(line, header)]
    requests = requests if heading.is_requested else ()

    def rows(tab_size: int) -> Iterator[str]:
        below = islice(lines(), heading.body, None)
        return (line.expandtabs(tab_size) for line in below if _is_a_row(line, header))

    titles = _counted_titles(header, sample, requests)
    if sample and not heading.is_requested:  # Then the line may be a title of the whole list.
        width = width_without_titles(shapes_of(rows(8)))
        titles = titles if len(titles) == width else [""] * width
    counted = Spaced.like(sample, titles)
    read = [cells for line in sample if (cells := counted.cells(line))]
    doubt = _doubt_about_titles(titles, read) if any(titles) else ""
    doubt = doubt or _doubt_about_counting(counted, sample)
    best = TableLayout(counted, titles, header_line, heading.body + 1, heading.is_requested, doubt)
    above_all = head[: heading.body if heading.header is None else heading.header]
    best = replace(best, page_titles=frozenset(filter(None, map(page_title, above_all))))

    to_beat = sum(len(cells) == len(titles) for cells in read) - 1
    for tab_size in _tab_sizes(header, sample):
        page, spread = Page(rows(tab_size)), header.expandtabs(tab_size)
        above = [Block(a, b, unquoted(spread[a:b])) for a, b in title_spans(spread, requests)]
        columns = columns_under(page, above, requests) if above else None
        if columns := columns or (None if heading.is_requested else columns_without_titles(page)):
            aligned = Aligned.of(page, columns, tab_size, sample)
            in_place = sum(aligned.by_position(line) is not None for line in sample)
            fitting = sum(aligned.cells(line) is not None for line in sample)
            if 2 * in_place > len(sample) and fitting > to_beat:
                titles, to_beat = [column.title for column in columns], fitting
                best = replace(best, splitter=aligned, titles=titles, doubt="")
    return best if any(best.titles) else replace(best, header_line=None)


def _tab_sizes(header: str, sample: list[str]) -> tuple[int, ...]:
    """Those to try; none if no row is padded, and so nothing is aligned."""
    if any("\t" in line for line in (header, *sample)):
        return 8, 4
    return (8,) if any("  " in f" {line.rstrip()}" for line in sample) else ()


def _words(line: str, requests: Sequence[ColumnRequest]) -> list[str]:
    """As titles, unless the line is a remark or has numbers."""
    words = [unquoted(word) for word in WORD.findall(line)]
    if sum(map(is_quantity, words)) > 1:
        return words
    titles = [unquoted(line[start:end]) for start, end in title_spans(line, requests)]
    if titles and REMARK.match(line):
        titles[0] = f"# {titles[0]}"
    return titles


def _is_a_row(line: str, header: str) -> bool:
    """Whether it may teach where the columns are."""
    text = line.strip()
    if text[:1].isdigit():
        return True
    is_aside = REMARK.match(line) or TOTAL_LABEL.match(text) or text == header.strip()
    return bool(text) and not (is_aside or is_rule([text]) or are_units(text.split()))


def _counted_titles(header: str, sample: list[str], requests: Sequence[ColumnRequest]) -> list[str]:
    """The titles of a header that does not stand above its columns."""
    mark = COMMENT_MARK.match(header)
    phrases = WIDE_GAP.split(header[mark.end() if mark else 0 :].strip())
    counts = Counter(len(WIDE_GAP.split(line.strip())) for line in sample)
    if len(phrases) > 1 and 2 * counts[len(phrases)] > len(sample):
        return list(map(unquoted, phrases))
    titles = [unquoted(header[start:end]) for start, end in title_spans(header, requests)]
    rows = [line.split() for line in sample]
    if mark and titles and rows and not re.fullmatch(NAME_TITLE, titles[0].lower()):
        is_numbered = all(is_integer(row[0]) and len(row) == len(titles) + 1 for row in rows)
        return [mark[1]] * is_numbered + titles  # The # is the title of the numbers.
    return titles


def _doubt_about_titles(titles: list[str], rows: list[list[str]]) -> str:
    longest = max(map(len, rows), default=len(titles))
    if longest >= len(titles):
        return ""
    return tr(
        "The header has more titles than any row has cells, so {title} is taken to be empty. If a "
        "title has two words, the columns are mixed up: join the words with an underscore."
    ).format(title=quoted(titles[longest]))


def _doubt_about_counting(counted: Spaced, sample: list[str]) -> str:
    """Where words are to spare, a padded row that is not cut at its gaps may be cut wrongly."""
    if all(len(WORD.findall(line)) <= counted.width for line in sample):
        return ""
    for line in sample:
        cells, phrases = counted.cells(line), WIDE_GAP.split(line.strip())
        if cells and len(phrases) > 1 and list(map(unquoted, phrases)) != cells:
            return tr(
                "The columns are not aligned, so the words were counted. Check that a row such as "
                "{cells} is right; else put two spaces between all cells."
            ).format(cells=quoted(" | ".join(cells)))
    return ""
