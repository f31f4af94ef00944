"""Station names and keys, matched the way a person would match them."""

from __future__ import annotations

import math
import re
import unicodedata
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
