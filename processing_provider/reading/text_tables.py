"""CSV files as people save them. QGIS's reader takes a title for the header, knows neither UTF-16
nor Windows-1252, and silently drops the cells that an unquoted decimal comma pushes off a row.
"""

from __future__ import annotations

import codecs
import csv
import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from ...core.notation.titles import Wish, find_columns
from ...core.support.interruption import checkpoint
from ...core.support.messages import GeodesyError, quoted, tr

if TYPE_CHECKING:
    from _csv import Reader as CsvReader

ROWS_ABOVE_A_HEADER = 30
_MARKED_ENCODINGS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def is_text_table(value: object) -> bool:
    """Whether the value is the path of a delimited text file."""
    suffixes = (".csv", ".tsv", ".txt")
    return isinstance(value, str) and value.lower().endswith(suffixes) and os.path.isfile(value)


def has_all(cells: Sequence[str], wanted: Sequence[Wish]) -> bool:
    return None not in find_columns(cells, [wish for wish in wanted if wish.is_needed])


@dataclass(frozen=True)
class TextTable:
    path: Path
    encoding: str
    encoding_is_guess: bool
    delimiter: str
    header: list[str]
    header_line: int
    lines: int

    @classmethod
    def open(cls, path: Path, wanted: Sequence[Wish], legacy_encoding: str) -> TextTable:
        """The header is the first row that has all the wanted names, or else the widest."""
        try:
            encoding, guessed, lines = _encoding_of(path, legacy_encoding)
            with path.open(encoding=encoding, newline="") as file:
                head = list(islice(file, ROWS_ABOVE_A_HEADER))
        except (OSError, UnicodeError) as error:
            raise _unreadable(path, error) from None
        candidates = []
        for delimiter in "\t;,| ":
            for line, text in enumerate(head, 1):
                try:
                    cells = [cell.strip() for cell in next(_reader([text], delimiter), [])]
                except csv.Error:
                    continue
                while cells and not cells[-1]:
                    cells.pop()
                fits = has_all(cells, wanted)
                rating = (fits, delimiter != " ", -line if fits else 0, len(cells), -line)
                candidates.append((rating, delimiter, cells, line))
        _, delimiter, header, line = max(candidates, default=((), ",", [], 0))
        return cls(path, encoding, guessed, delimiter, header, line, lines - line)

    def rows(self) -> Iterator[tuple[int, list[str]]]:
        """(line number, cells) of the rows below the header."""
        with self.path.open(encoding=self.encoding, newline="") as file:
            lines = islice(file, self.header_line, None)
            reader = _reader(
                map(str.strip, lines) if self.delimiter == " " else lines, self.delimiter
            )
            line = self.header_line + 1
            try:
                for cells in reader:
                    yield line, cells
                    line = self.header_line + reader.line_num + 1
            except csv.Error as error:
                cause = tr("Check the quotes in line {line}: {error}").format(
                    line=line, error=error
                )
                raise _unreadable(self.path, cause) from None


def _reader(lines: Iterable[str], delimiter: str) -> CsvReader:
    # Strict, because an open quote would otherwise swallow the rest of the file.
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)


def _encoding_of(path: Path, legacy: str) -> tuple[str, bool, int]:
    """The encoding, whether it is a guess, and the number of lines."""
    with path.open("rb") as file:
        start = file.read(4096)
    known = next((name for mark, name in _MARKED_ENCODINGS if start.startswith(mark)), None)
    if not known and start.count(0) > len(start) / 4:
        known = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        return known or "utf-8", False, _count_lines(path, known or "utf-8")
    except UnicodeError:
        if known:
            raise
        return legacy, True, _count_lines(path, legacy)


def _count_lines(path: Path, encoding: str) -> int:
    lines = 1
    with path.open(encoding=encoding) as file:
        while block := file.read(1 << 20):
            checkpoint()
            lines += block.count("\n")
    return lines


def _unreadable(path: Path, cause: object) -> GeodesyError:
    return GeodesyError(
        tr("The table {file} cannot be read. Save it as CSV in UTF-8. {cause}").format(
            file=quoted(path.name), cause=cause
        )
    )
