"""Passes over the rows that are not data: comments, rules, units, repeated headers, totals."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Callable, Generic, List, Tuple, TypeVar

from ...support.interruption import checkpoint
from ...support.messages import quoted, tr
from .cells import COMMENT_MARK, REMARK, MisfitRow, are_units, is_quantity, is_rule
from .header import bare_titles
from .marks import Verdict, is_marked_data, judge_marks
from .totals import TOTAL_WORDS, is_total_label, is_unlike_a_name, sums_up, total_word

Cell = TypeVar("Cell")
_Row = Tuple[int, List[Cell]]
_CLOSING_ROWS, _LINES_NAMED = 12, 5


@dataclass
class PassedOver:
    """What one reading of a table has left out."""

    count: int = 0
    lines: list[int] = field(default_factory=list)  # the first few
    doubts: list[str] = field(default_factory=list)
    last_total: int = 0  # the line of the last subtotal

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
        self._are_totals: dict[str, bool] = {}  # by the label of rows amid the data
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

    def data(self, passed: PassedOver) -> Iterator[_Row[Cell]]:
        text, is_suspect = self._text, self._is_suspect
        units = self.units[0] if self.units else None
        closing: list[_Row[Cell]] = []  # They are totals only if no ordinary row follows.
        for row in self._rows():
            line, cells = row
            if cells and not is_suspect(text(cells[0])) and line != units:
                if not closing:
                    yield row
                    continue
                if sum(map(is_quantity, self._texts(cells))) > 1:
                    yield from self._without_subtotals(closing, passed)
                    closing.clear()
                    yield row
                    continue
            if not any(texts := self._texts(cells)):
                continue
            if line == units or self._is_no_data(texts, isinstance(cells, MisfitRow), passed):
                passed.add(line)
                continue
            closing.append(row)
            if len(closing) > _CLOSING_ROWS:
                yield from self._without_subtotals([closing.pop(0)], passed)
        yield from self._without_totals(closing, passed)

    def _texts(self, cells: Sequence[Cell]) -> list[str]:
        checkpoint()
        return [self._text(cell).strip() for cell in cells]

    def _is_no_data(self, texts: list[str], is_misfit: bool, passed: PassedOver) -> bool:
        if is_rule(texts) or bare_titles(texts) == self._titles:
            return True
        if not (mark := COMMENT_MARK.match(texts[0])):
            return next(filter(None, texts), "").startswith("# ")  # in a table that is indented
        if is_misfit or not is_marked_data(texts):
            return True
        is_name, doubt = self._marks.get(mark[1], Verdict(False))
        if doubt and doubt not in passed.doubts:
            passed.doubts.append(doubt)
        return not is_name

    @cached_property
    def _marks(self) -> dict[str, Verdict]:
        return judge_marks((line, self._texts(cells)) for line, cells in self._rows() if cells)

    def _without_totals(
        self, closing: list[_Row[Cell]], passed: PassedOver
    ) -> Iterator[_Row[Cell]]:
        """A row is a total if its numbers prove it, or if its label can be nothing else."""
        end = None
        for row in closing:
            line, texts = row[0], self._texts(row[1])
            label = next(text for text in texts if text)
            is_labelled = is_total_label(label)
            if is_labelled or (not texts[0] and row is closing[-1]):
                above = self._above(end or line)
                is_proven = self._are_totals.get(total_word(label)) or sums_up(
                    texts, above, is_labelled, least_rows=1 if is_labelled else 2
                )
                if is_proven or (is_labelled and (end or is_unlike_a_name(label))):
                    end = end or line
                    passed.add(line)
                    continue
                if is_labelled:
                    passed.doubts.append(_no_total(label, line))
            yield row

    def _without_subtotals(
        self, rows: list[_Row[Cell]], passed: PassedOver
    ) -> Iterator[_Row[Cell]]:
        """Amid the data only numbers prove a total. The first row with a label speaks for all."""
        for row in rows:
            line, texts = row[0], self._texts(row[1])
            label = next(text for text in texts if text)
            word = total_word(label)
            if word and word not in self._are_totals:
                follows_one = bool(passed.last_total) and line - passed.last_total < 3
                self._are_totals[word] = (follows_one and is_unlike_a_name(label)) or sums_up(
                    texts, self._above(line), is_labelled=True, least_rows=2
                )
            if word and self._are_totals[word]:
                passed.add(line)
                passed.last_total = line
                continue
            if is_unlike_a_name(label) and word and len(passed.doubts) < _LINES_NAMED:
                passed.doubts.append(_no_total(label, line))
            yield row

    def _above(self, end: int) -> Iterator[list[str]]:
        for line, cells in self._rows():
            if line == end:
                return
            texts = self._texts(cells)
            if texts and not self._is_no_data(texts, isinstance(cells, MisfitRow), PassedOver()):
                yield texts


def _no_total(label: str, line: int) -> str:
    doubt = tr("{name} in line {line} is read as data: it is no sum or mean.")
    return doubt.format(name=quoted(label), line=line)
