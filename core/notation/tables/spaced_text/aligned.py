"""Cells of aligned text, found by position: a cell may be blank, or have several words."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..cells import SIGNS, has_several_numbers, is_decimal, is_quantity, unquoted
from .blocks import Block, Page
from .spaced import Spaced, kinds_of


@dataclass(frozen=True)
class Aligned:
    cuts: tuple[int, ...]  # a blank position between each two columns
    tab_size: int
    by_count: Spaced  # for a row that a long name has pushed out of line

    @classmethod
    def of(cls, page: Page, columns: list[Block], tab_size: int, lines: Sequence[str]) -> Aligned:
        """`lines` are a sample, which shows what the columns hold."""
        cuts = tuple(page.cut_between(*pair) for pair in zip(columns, columns[1:]))
        untaught = cls(cuts, tab_size, Spaced(len(columns)))
        kinds = kinds_of([cells for line in lines if (cells := untaught.by_position(line))])
        return replace(untaught, by_count=Spaced(len(columns), kinds))

    def cells(self, line: str) -> list[str] | None:
        """None if the row does not fit."""
        return self.by_position(line) or self.by_count.full_cells(line)

    def by_position(self, line: str) -> list[str] | None:
        line = line.expandtabs(self.tab_size)
        cells, start = [], 0
        for cut in self.cuts:
            end = cut
            if line[cut : cut + 1].strip() and line[cut - 1] != " ":
                if line[cut + 1 : cut + 2].strip():
                    return None  # A word may reach the cut, but not cross it.
                end += 1
            cells.append(line[start:end].strip())
            start = end
        cells.append(line[start:].strip())
        if " " in "".join(cells) and any(
            " " in cell and self._holds_two(cells, column) for column, cell in enumerate(cells)
        ):
            return None
        return list(map(unquoted, cells)) if '"' in line else cells

    def _holds_two(self, cells: list[str], column: int) -> bool:
        """Whether a value has slid into the cell beside it."""
        cell, kinds = cells[column], self.by_count.kinds
        words = cell.split()
        if words[0] in SIGNS and len(words) > 1 and is_quantity(cell):
            return False
        if is_quantity(cell) and (not kinds or kinds[column].is_numeric):
            return "  " in cell if len(words) == 2 else has_several_numbers(cell)
        if column == len(self.cuts):
            return has_several_numbers(cell) and any(map(is_decimal, words))
        has_slid = is_decimal(words[-1]) or is_decimal(words[0])
        return has_slid and (has_several_numbers(cell) or "  " in cell or not all(cells[column:]))
