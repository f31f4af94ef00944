"""Notices decimal commas without quotes in a comma-separated table.

A row that they make too long gives itself away. Under spare columns only its digits can.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ...support.messages import GeodesyError, quoted, tr
from .cells import Row, is_decimal, is_integer


def doubt_about_commas(rows: Sequence[Row], width: int, used: Sequence[int]) -> str:
    """A warning if a table of whole numbers may be one of split decimals; an error if it must be.

    `used` are the columns that the job reads.
    """
    if not rows or any(is_decimal(cell.strip()) for _, cells in rows for cell in cells):
        return ""
    for start in used:
        follows_a_value = start - 1 in used and all(
            _is_whole(cells, start - 1) for _, cells in rows
        )
        if follows_a_value or {start + 1, start + 2, start + 3} <= set(used):
            continue
        split = [row for row in rows if _are_two_decimals(row[1][start : start + 4])]
        if 2 * len(split) > len(rows):
            fractions = [cell for _, cells in split for cell in cells[start + 1 : start + 4 : 2]]
            shortest = min(len(c) for _, cells in split for c in cells[start : start + 4 : 2])
            is_certain = (
                any(len(cells) > width for _, cells in split)
                or any(map(_has_leading_zero, fractions))
                or (len(set(map(len, fractions))) == 1 and 1 < len(fractions[0]) < shortest)
            )
            if is_certain:
                raise GeodesyError(_message(split[0]))
            return _message(split[0])
    for last in used[-1:]:
        fractions = [cells[last + 1] for _, cells in rows if _is_decimal_pair(cells, last)]
        lengths = set(map(len, fractions))
        is_even = len(fractions) == len(rows) and len(lengths) == 1 and min(lengths) > 2
        if is_even and any(map(_has_leading_zero, fractions)):
            return _message(rows[0])
    return ""


@dataclass(frozen=True)
class DecimalPointRows:
    """In a table with decimal points and spare columns, single rows may have commas instead."""

    filled: int  # the cells of the usual row
    decimals: dict[int, int]  # by column that usually has a point: the most digits after it

    @classmethod
    def of(cls, rows: Sequence[Row], used: Sequence[int]) -> DecimalPointRows | None:
        decimals, pointed = {}, []
        for column in used:
            own = [c for _, c in rows if column < len(c) and is_decimal(c[column].strip())]
            if own and 2 * len(own) >= len(rows):
                decimals[column] = max(len(c[column].strip().rpartition(".")[2]) for c in own)
                pointed += own
        lengths = Counter(len(",".join(cells).rstrip(", ").split(",")) for cells in pointed)
        return cls(lengths.most_common(1)[0][0], decimals) if decimals else None

    def doubt(self, row: Row) -> str:
        """For a row that has more cells than usual."""
        cells = row[1]
        is_split = any(
            "." not in "".join(cells[column : column + 1])
            and _is_decimal_pair(cells, column)
            and len(cells[column + 1]) <= max(decimals, 3)
            and not _is_whole(cells, column - 1, self.decimals)
            and (
                len(cells[column + 1]) < len(cells[column]) or _has_leading_zero(cells[column + 1])
            )
            for column, decimals in self.decimals.items()
        )
        return _message(row) if is_split else ""


def _is_whole(cells: Sequence[str], column: int, among: dict[int, int] | None = None) -> bool:
    is_meant = among is None or column in among
    return is_meant and 0 <= column < len(cells) and is_integer(cells[column])


def _is_decimal_pair(cells: Sequence[str], column: int) -> bool:
    return _is_whole(cells, column) and column + 1 < len(cells) and cells[column + 1].isdigit()


def _has_leading_zero(digits: str) -> bool:
    return len(digits) > 1 and digits[0] == "0"


def _are_two_decimals(four: Sequence[str]) -> bool:
    if not (_is_decimal_pair(four, 0) and _is_decimal_pair(four, 2)):
        return False
    if all(len(cell) <= 2 and cell.isdecimal() and int(cell) < 60 for cell in four[1:3]):
        return False  # degrees, minutes and seconds
    if 1 < len(four[1]) == len(four[3]) < 5 and len(set(map(len, four))) > 1:
        return True
    return all(
        len(fraction) < min(len(whole), 5) or _has_leading_zero(fraction)
        for whole, fraction in (four[:2], four[2:])
    )


def _message(row: Row) -> str:
    return tr(
        "Line {line} seems to have a decimal comma, which needs quotes in a comma-separated file. "
        "It reads {text}. Save the table with semicolons, or write its numbers with a decimal "
        "point."
    ).format(line=row[0], text=quoted(",".join(row[1])))
