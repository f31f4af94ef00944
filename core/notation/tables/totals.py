"""Tells a sum or mean from a point of that name, by its numbers."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from .cells import Row, number_in

_SUMS_AND_MEANS = (
    "summen?|sums?|totals?|totale|totaal|grand total|gesamt(?:summe|ergebnis)?|insgesamt|somme|σ|∑"
    "|mean|average|avg|mittel(?:werte?)?|durchschnitt|schwerpunkt|moyenne|count|anzahl|итого"
    "|subtotal|zwischensumme|teilergebnis|übertrag|centroid|media|summa|suma|soma?|razem|celkem|ø"
)
_OTHERS = "median|rms|st(?:an)?d(?:ard)?[. ]*dev(?:iation)?|standardabweichung|stabw"
TOTAL_WORDS = rf"(?:({_SUMS_AND_MEANS})|(min(?:imum)?|max(?:imum)?)|{_OTHERS})(?!\w)"
TOTAL_LABEL = re.compile(TOTAL_WORDS, re.IGNORECASE)


@dataclass
class _Column:
    count: int = 0
    total: float = 0.0
    least: float = math.inf
    most: float = -math.inf

    def add(self, value: float) -> None:
        self.count, self.total = self.count + 1, self.total + value
        self.least, self.most = min(self.least, value), max(self.most, value)


class Totals:
    """Adds the `rows` up only as far as it is asked, for most tables have no total."""

    def __init__(self, rows: Iterator[Row]) -> None:
        self._rows, self._count, self._have_names = rows, 0, True
        self._table: dict[int, _Column] = defaultdict(_Column)
        self._section: dict[int, _Column] = defaultdict(_Column)  # since the last subtotal
        self._is_section_closed = False

    def proves(self, line: int, cells: list[str]) -> bool:
        """Whether a row has nothing but a label and the results of the rows above it.

        Without a label it takes two results. Rows must be asked about in their order.
        """
        filled = [column for column, text in enumerate(cells) if text]
        label = TOTAL_LABEL.match(cells[filled[0]])
        claims = filled[1:] if label else filled
        if len(claims) < (1 if label else 2) or any(number_in(cells[c]) is None for c in claims):
            return False
        for above, texts in self._rows:
            if above == line:
                break
            self._add(texts)
        is_proven = self._count > 1 and any(
            all(self._is_result(cells[c], columns[c], label) for c in claims)
            for columns in (self._table, self._section)
        )
        if is_proven:
            self._is_section_closed = True
        else:
            self._add(cells)
        return is_proven

    def _add(self, cells: Sequence[str]) -> None:
        if self._is_section_closed:
            if TOTAL_LABEL.match(next(filter(None, cells))):
                return  # more statistics
            self._section.clear()
        self._count, self._is_section_closed = self._count + 1, False
        self._have_names &= bool(cells[0])
        for column, text in enumerate(cells):
            if text and (value := number_in(text)) is not None:
                self._table[column].add(value)
                self._section[column].add(value)

    def _is_result(self, text: str, column: _Column, label: re.Match[str] | None) -> bool:
        """To the digits shown. A spreadsheet also adds up digits that it does not show."""
        value, decimals = number_in(text), re.search(r"[.,](\d*)$", text)
        if value is None or not column.count:
            return False
        step, mean = 10.0 ** -len(decimals[1] if decimals else ""), column.total / column.count
        if not label:
            results = [(column.total, step / 2)] * (column.count > 1)
            results += [(mean, step / 2)] * (self._have_names and column.count > 2)
        elif label[1]:
            results = [(column.total, step * math.sqrt(column.count)), (mean, step)]
            results.append((column.count, 0))
        elif label[2]:
            results = [(column.least if label[2][:3].lower() == "min" else column.most, step / 2)]
        else:
            return False
        return any(abs(value - x) <= allowed + 1e-12 * abs(x) for x, allowed in results)
