"""Passes over the rows that are not data: comments, rules, units, repeated headers, totals.

A row that looks like data is never just passed over: it is read, or rejected with a reason.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import Callable, Generic, List, Tuple, TypeVar

from ...support.interruption import checkpoint
from ...support.messages import quoted, tr
from .cells import (
    COMMENT_MARK,
    REMARK,
    MisfitRow,
    are_units,
    is_decimal,
    is_rule,
    is_value,
    looks_like_data,
)
from .header import bare_titles, is_comment, is_data
from .marks import judge_marks, mark_of
from .totals import TOTAL_LABEL, TOTAL_WORDS, Totals

Cell = TypeVar("Cell")
_Row = Tuple[int, List[Cell]]
_LINES_NAMED = 5
_ROWS_TO_JUDGE_BY = 200


@dataclass
class PassedOver:
    """What one reading of a table has left out."""

    count: int = 0
    lines: list[int] = field(default_factory=list)  # the first few
    doubts: dict[str, str] = field(default_factory=dict)  # warnings, by the word or mark in doubt

    def add(self, line: int) -> None:
        self.count += 1
        if len(self.lines) < _LINES_NAMED:
            self.lines.append(line)

    @property
    def places(self) -> str:
        return ", ".join(map(str, sorted(self.lines))) + ", …" * (self.count > len(self.lines))


class RowFilter(Generic[Cell]):
    """`rows` starts a reading of the rows below the header, and `text` gives a cell's text.

    A row that is in doubt makes the filter read the table once more; ordinary rows cost one match.
    """

    def __init__(
        self,
        rows: Callable[[], Iterator[_Row[Cell]]],
        titles: Sequence[str],
        text: Callable[[Cell], str],
    ) -> None:
        self._rows, self._titles, self._text = rows, bare_titles(titles), text
        self.rejected: dict[int, tuple[list[Cell], str]] = {}  # cells and reason, by line
        first = re.escape(self._titles[0]) + r"\s*$" if self._titles else "$"
        self._is_suspect = re.compile(
            rf"\s*($|[#;!%*/=_~|─═┌├└\[(]|[-+:][-=+ ]|-$|{first}|(?i:{TOTAL_WORDS}))"
        ).match

    @cached_property
    def units(self) -> tuple[int, list[str]] | None:
        """The row that gives them."""
        for line, cells in self._rows() if self._titles else ():
            texts = self._texts(cells)
            if any(texts) and not is_rule(texts):
                if are_units(texts):
                    return line, texts
                if not REMARK.match(texts[0]):
                    break
        return None

    def reject_data_above(self, above: Iterable[_Row[Cell]], used: Sequence[int]) -> None:
        """Of the rows above the header, which the sorting of a sheet moves down.

        A row is data if it has numbers and texts in the `used` columns as a row below has.
        """

        def kinds(texts: list[str]) -> tuple[bool | None, ...]:
            cells = ("".join(texts[column : column + 1]) for column in used)
            return tuple(is_value(cell) if cell else None for cell in cells)

        rows = [(row, texts) for row in above if any(texts := self._texts(row[1]))]
        below = islice(self.data(PassedOver()), _ROWS_TO_JUDGE_BY if rows else 0)
        usual = {kinds(self._texts(cells)) for _, cells in below}
        for (line, cells), texts in rows:
            own, is_full = kinds(texts), len(bare_titles(texts)) == len(self._titles)
            fits = any(all(a in (b, None) for a, b in zip(own, other)) for other in usual)
            # One value may be a title's, and so may names, unless they fill the row.
            is_telling = len(own) - own.count(None) > 1 and (any(own) or is_full)
            is_as_wide = len(cells) == len(self._titles) and is_data(texts)
            if is_as_wide or (fits and is_telling and (any(own) or not is_comment(texts))):
                self.rejected[line] = cells, tr("It stands above the header.")

    def data(self, passed: PassedOver) -> Iterator[_Row[Cell]]:
        totals = Totals((n, self._texts(c)) for (n, c), _ in self._candidates(PassedOver()))
        follows_total, nameless = False, None  # Only as the last row can that be a total.
        for row, texts in self._candidates(passed):
            if nameless:
                yield nameless
            line, cells = row
            label = TOTAL_LABEL.match(next(filter(None, texts))) if texts else None
            nameless = row if texts and not texts[0] and not label else None
            if not label:
                follows_total = False
                if not nameless:
                    yield row
            elif totals.proves(line, texts):
                follows_total = True
                passed.add(line)
            elif follows_total:
                self.rejected[line] = cells, tr("It follows a total, and seems to be statistics.")
            else:
                doubt = tr("{name} in line {line} is read as data: it is not a sum or a mean.")
                doubt = doubt.format(name=quoted(label.string), line=line)
                passed.doubts.setdefault(label[0], doubt)
                yield row
        if nameless and totals.proves(nameless[0], self._texts(nameless[1])):
            passed.add(nameless[0])
        elif nameless:
            yield nameless

    def _candidates(self, passed: PassedOver) -> Iterator[tuple[_Row[Cell], list[str]]]:
        """The rows that are data or totals, and the texts of those that are not ordinary."""
        text, is_suspect = self._text, self._is_suspect
        units = self.units[0] if self.units else None
        for row in self._rows():
            line, cells = row
            if cells and not is_suspect(text(cells[0])) and line != units:
                yield row, []
            elif any(texts := self._texts(cells)):
                if line != units and not self._is_no_data(row, texts, passed):
                    yield row, texts
                elif line not in self.rejected:
                    passed.add(line)

    def _texts(self, cells: Sequence[Cell]) -> list[str]:
        checkpoint()
        return [self._text(cell).strip() for cell in cells]

    def _is_no_data(self, row: _Row[Cell], texts: list[str], passed: PassedOver) -> bool:
        if is_rule(texts) or bare_titles(texts) == self._titles:
            return True
        first = next(filter(None, texts))
        mark = COMMENT_MARK.match(first)
        if not mark or not (texts[0] or first.startswith("# ")):  # A table may be indented.
            return False
        line, cells = row
        if isinstance(cells, MisfitRow):  # Between spaces, any sentence has cells enough.
            words = " ".join(texts)[mark.end() :].split()
            if sum(map(is_decimal, words)) < (1 if len(words) == len(self._titles) else 2):
                return True
        elif not looks_like_data(texts[texts.index(first) :], len(self._titles)):
            return True
        elif texts[0][mark.end() :] and (own := mark_of(first)) in self._marks_in_names:
            if self._marks_in_names[own]:
                doubt = tr("Rows that start with #, as line {line} does, are read as points.")
                passed.doubts.setdefault("#", doubt.format(line=line))
            return False
        reason = tr("It is commented out. If the {mark} is part of a name, change the name.")
        self.rejected[line] = cells, reason.format(mark=quoted(mark[1]))
        return True

    @cached_property
    def _marks_in_names(self) -> dict[str, bool]:
        rows = (self._texts(cells) for _, cells in self._rows() if not isinstance(cells, MisfitRow))
        rows = (texts for texts in rows if bare_titles(texts) != self._titles)
        return judge_marks(texts for texts in rows if looks_like_data(texts, len(self._titles)))
