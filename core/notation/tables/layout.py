"""How a text file is laid out. Every row is held to it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from typing import Callable, Iterator

from ...support.messages import quoted, tr
from .cells import REMARK, MisfitRow, Row
from .delimited import Delimited
from .spaced_text.aligned import Aligned
from .spaced_text.spaced import Spaced

Lines = Callable[[], Iterator[str]]  # starts a reading of the file's lines, without their ends
_LONG_WORD = re.compile(r"[^\W\d]{4}")


def page_title(line: str) -> str:
    """The line apart from its page number and date; empty if it has too few words to be told."""
    return " ".join(re.sub(r"\d+", "1", line).split()) if _LONG_WORD.search(line) else ""


@dataclass(frozen=True)
class TableLayout:
    splitter: Delimited | Aligned | Spaced
    titles: list[str]  # one for each column; empty where the header has none
    header_line: int | None
    first_line: int  # of the rows
    is_requested: bool = False  # The header has the columns that the job asks for.
    doubt: str = ""
    page_titles: frozenset[str] = frozenset()  # as `page_title` gives the lines above the header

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
            if self.page_titles and page_title(line) in self.page_titles:
                line = f"# {line}"  # A listing repeats them on each page.
            cells = None if REMARK.match(line) else split(line)
            if cells is None:
                reason = tr("Line {line} does not fit the columns of the other lines: {text}.")
                words = line.split(None, len(self.titles) - 1)
                cells = MisfitRow(words, reason.format(line=number, text=quoted(line)))
            yield number, cells
