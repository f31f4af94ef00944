"""Cells between commas, semicolons, tabs or bars: as RFC 4180 has them, else a quote is text."""

from __future__ import annotations

import csv
import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Tuple

from .cells import Row, is_quantity

_Line = Tuple[int, str]  # its number and text


class Delimited:
    """`width` is the number of the table's columns, where it is known; it settles stray quotes."""

    def __init__(self, delimiter: str, width: int = 0) -> None:
        self.delimiter, self.width = delimiter, width
        self.doubtful_line = 0  # the first whose quotes enclose what would also do as a row
        mark = re.escape(delimiter)
        end, inside = f" *(?={mark}|\\Z)", '[^"]*(?:""[^"]*)*'
        self._readings = [
            re.compile(f"(?:\\A|{mark}) *(?:{quoted}{end}|([^{mark}]*))", re.DOTALL)
            for quoted in (
                f'"({inside})"',  # as the standard has it
                f'"(?!{end})({inside})"',  # A quote by itself is a ditto.
                '"(.*?)"',  # The quotes inside are not doubled.
            )
        ]

    def cells(self, text: str) -> list[str]:
        if '"' not in text:
            cells = text.split(self.delimiter)
            if " " in text:  # Cells beyond the width may be the rest of a sentence.
                own = slice(self.width or None)
                cells[own] = [cell.lstrip(" ") for cell in cells[own]]
            return cells
        standard = self._read(0, text)
        if len(standard) == self.width or not self.width:
            return standard
        other = self._read(1 if len(standard) < self.width else 2, text)
        return other if len(other) <= self.width else standard

    def rows(self, lines: Iterable[str], first: int = 1) -> Iterator[Row]:
        """The lines come without their ends, and the `first` has that number."""
        delimiter, numbered = self.delimiter, enumerate(lines, first)
        padded = delimiter + " "
        # The csv module is faster than our patterns, and is handed one line at a time.
        handed: list[str] = []
        standard = self._standard(iter(handed.pop, None))
        for number, text in numbered:
            if '"' not in text:
                is_padded = padded in text or text[:1] == " "
                yield number, self.cells(text) if is_padded else text.split(delimiter)
                continue
            handed.append(text)
            try:
                cells = next(standard)
            except (csv.Error, IndexError):  # a stray quote, or a cell that goes on
                cells = []
            if cells and len(cells) >= self.width:
                yield number, cells
            else:
                yield from self._quoted_rows(deque([(number, text)]), numbered)

    def _read(self, reading: int, text: str) -> list[str]:
        # The space keeps an empty first cell from being an empty match.
        found = self._readings[reading].findall(" " + text)
        return [plain or quoted.replace('""', '"') for quoted, plain in found]

    def _standard(self, lines: Iterable[str]) -> Iterator[list[str]]:
        return csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True, strict=True)

    def _quoted_rows(self, waiting: deque[_Line], rest: Iterator[_Line]) -> Iterator[Row]:
        while waiting:
            taken: list[_Line] = []
            ahead = chain((waiting.popleft() for _ in range(len(waiting))), rest)
            try:
                cells = next(self._standard(_noting(ahead, taken)))
            except csv.Error:
                cells = []
            (number, first), last = taken[0], taken[-1][1]
            if len(taken) > 1 and cells and not self._are_strays(cells, first, last):
                if all(self._is_like_a_row(text, self.width) for _, text in taken[:2]):
                    self.doubtful_line = self.doubtful_line or number
                yield number, cells
            else:
                waiting.extendleft(reversed(taken[1:]))
                yield number, self.cells(first)

    def _are_strays(self, cells: list[str], first: str, last: str) -> bool:
        """Whether the quotes that join these lines are two dittos, or give a row that is none."""
        long, edges = [cell.strip(" ") for cell in cells if "\n" in cell], self.delimiter + "\n"
        stand_alone = any(cell[0] in edges and cell[-1] in edges for cell in long)
        if self.width not in (0, len(cells)):
            enclosed = (line for cell in long for line in cell.split("\n"))
            return stand_alone or any(map(self._is_like_a_row, enclosed))
        above, below = first.split(self.delimiter), last.split(self.delimiter)
        are_alike = len(above) == len(below) == self.width or any(
            is_quantity(a) and is_quantity(b) for a, b in zip(above, below)
        )
        # Two dittos give a row of the right width only if one is below the other.
        in_one_column = any(a.strip() == b.strip() == '"' for a, b in zip(above, below))
        return stand_alone and are_alike and (in_one_column or not self.width)

    def _is_like_a_row(self, line: str, least_cells: int = 3) -> bool:
        cells = line.split(self.delimiter)
        return len(cells) >= least_cells and any(map(is_quantity, cells))


def _noting(lines: Iterable[_Line], taken: list[_Line]) -> Iterator[str]:
    for line in lines:
        taken.append(line)
        yield line[1] + "\n"
