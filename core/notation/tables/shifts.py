"""A row between delimiters that has too few or too many cells: are its values still in place?"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from .cells import Row, is_decimal


@dataclass(frozen=True)
class UsualRow:
    """Where the rows of full length have their decimals, up to the last column that is read."""

    width: int
    with_decimals: frozenset[int]  # nearly always
    without_decimals: frozenset[int]  # ever, among those that are not read
    is_last_free: bool  # The job does not read the last column.

    @classmethod
    def of(cls, rows: Sequence[Row], width: int, used: Sequence[int]) -> UsualRow:
        full = [cells for _, cells in rows if len(cells) == width]
        with_decimals, without = set(), set()
        for column in range(max(used, default=-1) + 1):
            filled = [text for cells in full if (text := cells[column].strip())]
            decimals = sum(map(is_decimal, filled))
            if filled and decimals >= 0.9 * len(filled):
                with_decimals.add(column)
            elif not decimals and column not in used:
                without.add(column)
        return cls(width, frozenset(with_decimals), frozenset(without), width - 1 not in used)

    def is_shifted(self, cells: Sequence[str]) -> bool:
        """Whether the decimals begin a column early in a short row, or late in a long one."""
        if not self.with_decimals or len(cells) == self.width:
            return False
        first = min(self.with_decimals)
        before, own, after = (
            "".join(cells[column : column + 1]).strip() for column in (first - 1, first, first + 1)
        )
        if len(cells) < self.width:
            return first - 1 in self.without_decimals and is_decimal(before)
        return bool(own) and not is_decimal(own) and is_decimal(after)

    def has_long_description(self, cells: Sequence[str]) -> bool:
        """Whether the surplus is the rest of a closing text, which has the delimiter in it."""
        last = cells[self.width - 1].strip()
        return (
            self.is_last_free
            and bool(self.with_decimals)
            and all(is_decimal(cells[column].strip()) for column in self.with_decimals)
            and any(map(str.isalpha, last))
        )
