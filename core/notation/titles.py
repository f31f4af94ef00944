"""The titles of a table's columns, and how a name finds its column among them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from .names import loose_form, name_of

_WITH_UNIT = re.compile(r"(.+?) ?(?:\[([^\[\]]*)\]|\(([^()]*)\))")


@dataclass(frozen=True)
class Wish:
    """A column that a job asks for."""

    names: tuple[str, ...]  # in order of preference
    is_chosen: bool = False  # by the user; else the names are the usual ones
    is_needed: bool = True


def without_unit(title: str) -> tuple[str, str]:
    """A title's name and unit.

    >>> without_unit("x [m]"), without_unit("# Nr")
    (('x', 'm'), ('Nr', ''))
    """
    title = title.lstrip("# ") or title
    match = _WITH_UNIT.fullmatch(title)
    return (match[1], (match[2] or match[3] or "").strip()) if match else (title, "")


def columns_called(titles: Sequence[str], name: str) -> list[int]:
    """Those with just this title; else in another letter case; else apart from a unit."""
    name, titles = name_of(name), [name_of(title) for title in titles]
    for form in (str, loose_form, lambda title: loose_form(without_unit(title)[0])):
        wanted = name if form is str else loose_form(name)
        if found := [column for column, title in enumerate(titles) if form(title) == wanted]:
            return found
    return []


def find_columns(titles: Sequence[str], wishes: Sequence[Wish]) -> list[int | None]:
    """The column of each wish. A usual name does not take a column that has another use."""
    found: list[int | None] = [None] * len(wishes)
    for number, wish in sorted(enumerate(wishes), key=lambda pair: not pair[1].is_chosen):
        for name in wish.names:
            columns = columns_called(titles, name)
            columns = [column for column in columns if wish.is_chosen or column not in found]
            if columns:
                found[number] = columns[0]
                break
    return found
