"""Tells a row that is commented out from a point whose name begins with the mark, such as #7."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ...support.messages import quoted, tr
from .cells import COMMENT_MARK, REMARK, Row, is_quantity
from .totals import is_total_label


class Verdict(NamedTuple):
    is_name: bool
    doubt: str = ""  # a warning, where the table leaves it open


def is_marked_data(cells: list[str]) -> bool:
    """Whether a row that starts with a comment mark would do as data, with the mark in its name."""
    return not REMARK.match(cells[0]) and any(map(is_quantity, cells[1:]))


def judge_marks(rows: Iterable[Row]) -> dict[str, Verdict]:
    """By mark, from all the rows of a table."""
    marked: dict[str, _Names] = {}
    plain, is_sighted = _Names(), False
    for line, cells in rows:
        if mark := COMMENT_MARK.match(cells[0]):
            if is_marked_data(cells):
                marked.setdefault(mark[1], _Names()).add(line, cells[0][mark.end() :])
            continue
        if cells[0] and not is_total_label(cells[0]) and any(map(is_quantity, cells[1:])):
            plain.add(line, cells[0])
        is_sighted |= any(cell[:1] == "#" and cell[1:].isalnum() for cell in cells[1:2])
    verdicts = {mark: _verdict(mark, own, plain) for mark, own in marked.items()}
    # A field book has the same names as targets.
    return {**verdicts, "#": Verdict(True)} if is_sighted else verdicts


@dataclass
class _Names:
    """The first cells of some rows."""

    count: int = 0
    numbered: int = 0
    least: float = math.inf
    most: float = -math.inf
    first_line: int = 0

    def add(self, line: int, name: str) -> None:
        self.count, self.first_line = self.count + 1, self.first_line or line
        if name.isdecimal() and len(name) < 16:
            self.numbered += 1
            self.least, self.most = min(self.least, int(name)), max(self.most, int(name))


def _verdict(mark: str, marked: _Names, plain: _Names) -> Verdict:
    if not plain.count:
        return Verdict(True)
    if mark[0] in "*!%":  # Surveyors also flag points with these.
        doubt = tr("Line {line} is taken for a comment, since it starts with {mark}.")
        return Verdict(False, doubt.format(line=marked.first_line, mark=quoted(mark)))
    if mark != "#" or marked.numbered < marked.count:
        return Verdict(False)
    # Rows that are commented out carry on the numbering of the others.
    reach = marked.count + 1
    carry_on = plain.least - reach <= marked.least and marked.most <= plain.most + reach
    if carry_on and marked.count < 3:
        return Verdict(False)
    if not carry_on and marked.count > min(2, plain.count):
        doubt = tr("Rows that start with #, as line {line} does, are read as points of such names.")
        return Verdict(True, doubt.format(line=marked.first_line))
    doubt = tr("Line {line} is taken for a comment. If the # is part of a name, change the name.")
    return Verdict(False, doubt.format(line=marked.first_line))
