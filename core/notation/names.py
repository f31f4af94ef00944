"""Station names and keys, matched the way a person would match them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable

_WHOLE_NUMBER = re.compile(r"\+?(-?)0*([1-9]\d*|0)([.,]0*)?", re.ASCII)
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"))

UNKNOWN = -1
AMBIGUOUS = -2


def name_of(value: object) -> str:
    """A value as a name; empty for a null.

    >>> [name_of(value) for value in (12, 12.0, " 12 ", None)]
    ['12', '12', '12', '']
    """
    if type(value) is int:
        return str(value)
    if isinstance(value, float):
        if math.isnan(value):
            return ""
        return str(int(value)) if value.is_integer() else repr(value)
    text = "" if value is None else str(value)
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    return " ".join(text.split())


def loose_form(name: str) -> str:
    """What is left of a name without its letter case, or of a whole number without its padding."""
    number = _WHOLE_NUMBER.fullmatch(name)
    return number[1] + number[2] if number else unicodedata.normalize("NFKC", name).casefold()


class Names:
    """Distinct names, numbered in order. Letter case counts only where it tells two apart."""

    def __init__(self, names: Iterable[str]) -> None:
        self.names = [name for name in dict.fromkeys(names) if name]
        self._exact = {name: number for number, name in enumerate(self.names)}
        self._loose: dict[str, int] = {}
        for number, form in enumerate(map(loose_form, self.names)):
            self._loose[form] = AMBIGUOUS if form in self._loose else number

    def find(self, name: str) -> int:
        """The number of a name, else UNKNOWN, or AMBIGUOUS if it fits several equally well."""
        if name in self._exact:
            return self._exact[name]
        return self._loose.get(loose_form(name), UNKNOWN)


def distinct_stations(known: list[str], stations: list[str], targets: list[str]) -> list[str]:
    """The known names, and one spelling of each further station in a field book.

    Spellings that differ only in case are different stations if one sights the other, or if each
    sights, and is sighted by, neighbours of its own.
    """
    sights, seen_by, spellings = defaultdict(set), defaultdict(set), defaultdict(list)
    for station, target in dict.fromkeys(zip(stations, targets)):
        sights[station].add(loose_form(target))
        seen_by[target].add(loose_form(station))
    for name in dict.fromkeys([*known, *stations, *targets]):
        spellings[loose_form(name)].append(name)
    names, is_known = list(known), set(known)
    for form, group in spellings.items():
        complete = [
            name for name in group if len(sights[name]) > 1 and sights[name] == seen_by[name]
        ]
        is_joined = any(form in sights[name] for name in group)
        if len(group) > 1 and (
            is_joined or len({frozenset(sights[n]) for n in complete}) == len(group)
        ):
            names += group
        elif is_known.isdisjoint(group):
            names.append(group[0])
    return names
