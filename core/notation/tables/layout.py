"""How a text file is laid out. Every row is held to it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Callable

from ...support.messages import quoted, tr
from .aligned import Aligned
from .cells import REMARK, Misfit, Row
from .delimited import Delimited
from .spaced import Spaced

Lines = Callable[[], Iterator[str]]  # starts a reading of the file's lines, without their ends


@dataclass(frozen=True)
class Layout:
    splitter: Delimited | Aligned | Spaced
    titles: list[str]  # one for each column; empty where the header has none
    header_line: int | None
    first_line: int  # of the rows
    is_wished: bool = False  # The header has the columns that the job asks for.
    doubt: str = ""

    @property
    def delimiter(self) -> str:
        return self.splitter.delimiter if isinstance(self.splitter, Delimited) else ""

    def rows(self, lines: Iterable[str]) -> Iterator[Row]:
        """The rows below the header, out of all the file's lines."""
        body = islice(lines, self.first_line - 1, None)
        if isinstance(self.splitter, Delimited):
            return self.splitter.rows(body, self.first_line)
        return self._between_spaces(self.splitter.cells, body)

    def _between_spaces(
        self, split: Callable[[str], list[str] | None], body: Iterable[str]
    ) -> Iterator[Row]:
        for number, line in enumerate(body, self.first_line):
            cells = None if REMARK.match(line) else split(line)
            if cells is None:
                reason = tr("Line {line} does not fit the columns of the other lines: {text}.")
                words = line.split(None, len(self.titles) - 1)
                cells = Misfit(words, reason.format(line=number, text=quoted(line)))
            yield number, cells
