"""Cells between commas, semicolons, tabs or bars. A quote that closes no cell is text."""

from __future__ import annotations

import csv
import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import islice

from .cells import Row, is_number

_LINES_IN_A_CELL = 200


class Delimited:
    """`width` is the number of the table's columns, where it is known; it settles stray quotes."""

    def __init__(self, delimiter: str, width: int = 0) -> None:
        self.delimiter, self.width = delimiter, width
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
        self._left_open = re.compile(f'(?:\\A|{mark}) *"(?!{mark}){inside}\\Z')
        self._closing = re.compile(f'({inside})"{end}')
        self._goes_on = re.compile(inside)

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
        standard = csv.reader(
            iter(handed.pop, None), delimiter=delimiter, skipinitialspace=True, strict=True
        )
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

    def _quoted_rows(
        self, waiting: deque[tuple[int, str]], rest: Iterator[tuple[int, str]]
    ) -> Iterator[Row]:
        while waiting:
            number, text = waiting.popleft()
            cells = self.cells(text)
            while self._left_open.search(text) and any(cell[:1] == '"' for cell in cells):
                waiting.extend(islice(rest, _LINES_IN_A_CELL - len(waiting)))
                if not (count := self._lines_to_close(line for _, line in waiting)):
                    break
                text = "\n".join([text, *(waiting.popleft()[1] for _ in range(count))])
                cells = self.cells(text)
            yield number, cells

    def _lines_to_close(self, lines: Iterable[str]) -> int:
        """How many more lines an open cell takes; none if it would swallow a row."""
        for count, line in enumerate(lines, 1):
            closing = self._closing.match(line)
            swallowed = (closing[1] if closing else line).split(self.delimiter)
            if len(swallowed) > 2 and any(is_number(cell.strip()) for cell in swallowed):
                return 0
            if closing:
                return count
            if not self._goes_on.fullmatch(line):
                return 0
        return 0
