"""The titles of a table's columns, and how a name finds its column among them."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from .names import loose_form, name_of

_NUMBERED = re.compile(r"field_?\d+", re.IGNORECASE)
_WITH_UNIT = re.compile(r"(.{1,80}?) ?(?:\[([^\[\]]*)\]|\(([^()]*)\))")


@dataclass(frozen=True)
class ColumnRequest:
    """A column that a job asks for."""

    names: tuple[str, ...]  # in order of preference
    is_chosen: bool = False  # by the user; else the names are the usual ones
    is_needed: bool = True
    usual: tuple[str, ...] = ()  # the names that it would have, had it not been chosen


def column_names(titles: Sequence[str]) -> list[str]:
    """A column without a title is called as QGIS calls it."""
    return [title or f"field_{number}" for number, title in enumerate(titles, 1)]


def is_untitled(name: str) -> bool:
    """Whether it is a name that QGIS gives a column without a title."""
    return _NUMBERED.fullmatch(name) is not None


def without_unit(title: str) -> tuple[str, str]:
    """A title's name and unit.

    >>> without_unit("x [m]"), without_unit("# Nr")
    (('x', 'm'), ('Nr', ''))
    """
    title = title.lstrip("# ") or title
    match = _WITH_UNIT.fullmatch(title)
    return (match[1], (match[2] or match[3] or "").strip()) if match else (title, "")


def columns_called(titles: Sequence[str], name: str) -> list[int]:
    """Those with just this title; else in another letter case; else apart from a unit, and
    from what joins its words.
    """
    name = name_of(name)
    exact, loose, bare = _index(tuple(titles))
    return exact.get(name) or loose.get(loose_form(name)) or bare.get(_spaced(name), [])


def _spaced(title: str) -> str:
    return re.sub(r"(?<=\w)[ _-](?=\w)", " ", loose_form(title))


@lru_cache(maxsize=4)
def _index(titles: tuple[str, ...]) -> tuple[dict[str, list[int]], ...]:
    indices: tuple[dict[str, list[int]], ...] = ({}, {}, {})
    for column, title in enumerate(map(name_of, titles)):
        forms = title, loose_form(title), _spaced(without_unit(title)[0])
        for index, form in zip(indices, forms):
            index.setdefault(form, []).append(column)
    return indices


def find_columns(
    titles: Sequence[str],
    requests: Sequence[ColumnRequest],
    aliases: Mapping[str, int] | None = None,
) -> list[int | None]:
    """The column of each request. A usual name does not take a column that has another use.

    The user may also choose a column by one of its `aliases`.
    """
    found: list[int | None] = [None] * len(requests)
    for number, request in sorted(enumerate(requests), key=lambda pair: not pair[1].is_chosen):
        columns = (column for name in request.names for column in columns_called(titles, name))
        free = (column for column in columns if request.is_chosen or column not in found)
        is_alias = aliases and request.is_chosen and request.names[0] in aliases
        found[number] = aliases[request.names[0]] if aliases and is_alias else next(free, None)
    return found
