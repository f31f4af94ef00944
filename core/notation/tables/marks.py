"""Tells a row that is commented out from a point whose name begins with the mark, such as #7."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from .cells import COMMENT_MARK
from .totals import TOTAL_LABEL


def mark_of(name: str) -> str:
    """With the space after it, if there is one; empty for a name without a mark."""
    mark = COMMENT_MARK.match(name)
    return mark[1] + " " * name[mark.end() :][:1].isspace() if mark else ""


def judge_marks(rows: Iterable[list[str]]) -> dict[str, bool]:
    """The marks that belong to names, from all rows of data; and whether that is in doubt."""
    by_mark: dict[str, _Names] = defaultdict(_Names)
    sighted: set[str] = set()
    for name, *others in rows:
        if name and not TOTAL_LABEL.match(name):
            by_mark[mark_of(name)].add(name[len(mark_of(name)) :])
        # A field book has the same names as targets.
        sighted.update(mark_of(c) for c in others[:1] if c[:1] == "#" and c[1:].strip().isalnum())
    plain = by_mark.pop("", None)
    if plain is None and by_mark:
        sighted.add(max(by_mark, key=lambda mark: by_mark[mark].count))
    doubtful = [m for m in ("#", "# ") if plain and _are_names(by_mark[m], plain)]
    return {**dict.fromkeys(doubtful, True), **dict.fromkeys(sighted, False)}


@dataclass
class _Names:
    """The first cells of some rows."""

    count: int = 0
    numbered: int = 0
    least: float = math.inf
    most: float = -math.inf

    def add(self, name: str) -> None:
        self.count += 1
        if name.isdecimal() and len(name) < 16:
            self.numbered += 1
            self.least, self.most = min(self.least, int(name)), max(self.most, int(name))


def _are_names(marked: _Names, plain: _Names) -> bool:
    """Rows that are commented out carry on the numbering of the others."""
    reach = marked.count + 1
    carry_on = plain.least - reach <= marked.least and marked.most <= plain.most + reach
    return marked.numbered == marked.count > min(2, plain.count) and not carry_on
