"""Old lists write the sign of a coordinate in a column of its own, before the digits."""

from __future__ import annotations

import re
from collections.abc import Iterable
from enum import Enum

from ..names import name_of
from ..titles import is_untitled
from .cells import SIGNS

_TITLE = re.compile(r"±|\+ ?/? ?-|(?<![a-z])(sign|sgn|vz|vorzeichen)(?![a-z])", re.IGNORECASE)


class Signs(Enum):
    """What the column before a number is."""

    OPEN = 0  # It has no minus so far.
    OTHER = 1
    DOUBTFUL = 2  # A dash may also stand for "nothing".
    EVIDENT = 3


def judge_signs(cells: Iterable[object], title: str, title_of_number: str) -> Signs:
    written = set()
    for text in filter(None, map(name_of, cells)):
        if text not in SIGNS:
            return Signs.OTHER
        written.add(text)
    if written <= {"+"}:
        return Signs.OPEN
    share_a_title = is_untitled(title) or is_untitled(title_of_number)
    if _TITLE.search(title) or (share_a_title and "+" in written):
        return Signs.EVIDENT
    return Signs.DOUBTFUL if share_a_title or "+" in written else Signs.OTHER


def with_sign(sign: object, number: object) -> object:
    """Whatever else stands in the column of the signs makes the number unreadable."""
    if name_of(sign) in ("", "+") or not name_of(number):
        return number
    if name_of(sign) in SIGNS and isinstance(number, (int, float)) and number >= 0:
        return -number
    return f"{name_of(sign)}{name_of(number)}"
