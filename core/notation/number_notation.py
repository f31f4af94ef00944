"""Numbers as people write them: decimal commas, digit groups, typographic signs."""

from __future__ import annotations

import math
import numbers
import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..support.messages import GeodesyError, quoted, tr

# Nothing longer is a number or an angle. The cap also bounds the time of every pattern.
LONGEST_TEXT = 80

_TYPOGRAPHY = str.maketrans(
    {
        **dict.fromkeys("\u2212\u2010\u2011\u2012\u2013\u2014\ufe63\uff0d", "-"),
        **dict.fromkeys("\u2032\u2019\u2018\u00b4\u0060\u02b9\u02bc", "'"),
        **dict.fromkeys("\u2033\u201d\u201c\u201e\u02ba", '"'),
        **dict.fromkeys("\u00ba\u02da\u2070", "°"),
        **dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff"),
        **dict(zip("０１２３４５６７８９＋．，", "0123456789+.,")),
    }
)
PLAIN_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?", re.ASCII)
WITH_A_POINT = re.compile(r"-?\d{1,30}(\.\d{0,30})?", re.ASCII)  # the common case, for short cuts
_GROUPED = re.compile(
    r"(?P<whole>[+-]?[1-9]\d{0,3}(?P<group>[ '.,])(\d{2,3}(?P=group))*\d{3})"
    r"((?!(?P=group))(?P<decimal>[.,])(?P<fraction>(\d{3} )*\d*))?",
    re.ASCII,
)
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)


@dataclass(frozen=True)
class Separators:
    """The characters that a table is seen to use as decimal mark and between digit groups."""

    decimal: frozenset[str] = frozenset()
    group: frozenset[str] = frozenset()

    def learn(self, values: Iterable[object]) -> Separators:
        """Add what these values prove. They settle "1,234", which alone can be read either way."""
        decimal, group = set(self.decimal), set(self.group)
        for value in values:
            if "." in decimal and type(value) is str and WITH_A_POINT.fullmatch(value):
                continue
            text = plain_text(value) if isinstance(value, str) else ""
            if not text or len(text) > LONGEST_TEXT or _EITHER_WAY.fullmatch(text):
                continue
            if PLAIN_NUMBER.fullmatch(text):
                decimal.update(mark for mark in ".," if mark in text)
            elif grouped := _GROUPED.fullmatch(text):
                group.add(grouped["group"])
                decimal.update(grouped["decimal"] or "")
        return Separators(frozenset(decimal), frozenset(group))


def plain_text(text: str) -> str:
    """The text with ASCII signs and quotes, and single spaces."""
    text = " ".join((text if text.isascii() else text.translate(_TYPOGRAPHY)).split())
    return text[0] + text[2:] if text[:2] in ("+ ", "- ") else text


def parse_number(value: object, separators: Separators | None = None) -> float:
    """A finite number from a number or its text; anything else raises `GeodesyError`.

    >>> parse_number("−3 512 345,67")
    -3512345.67
    """
    if not isinstance(value, str):
        return finite(value)
    knows_the_point = separators and "." in separators.decimal and "." not in separators.group
    if knows_the_point and WITH_A_POINT.fullmatch(value):
        return float(value)
    text = plain_text(value)
    if len(text) <= LONGEST_TEXT:
        if either_way := _EITHER_WAY.fullmatch(text):
            mark = either_way[1]
            is_decimal = _is_decimal_mark(mark, text, separators or Separators())
            return float(text.replace(mark, "." if is_decimal else ""))
        if PLAIN_NUMBER.fullmatch(text):
            return finite(float(text.replace(",", ".")))
        if grouped := _GROUPED.fullmatch(text):
            fraction = (grouped["fraction"] or "").replace(" ", "")
            return float(f"{grouped['whole'].replace(grouped['group'], '')}.{fraction}")
    raise _no_number(value)


def finite(value: object) -> float:
    """The value, if it is a finite number."""
    if type(value) is float and math.isfinite(value):  # The test for `Real` is slow.
        return value
    if isinstance(value, np.ndarray) and not value.ndim:  # as the core answers for one point
        value = value.item()
    if isinstance(value, numbers.Real) and not isinstance(value, bool):
        try:
            if math.isfinite(value):
                return float(value)
        except OverflowError:
            value = math.inf
    raise _no_number(value)


def _is_decimal_mark(mark: str, text: str, seen: Separators) -> bool:
    if (mark in seen.decimal) != (mark in seen.group):
        return mark in seen.decimal
    if mark == "." and not seen.decimal:
        return True
    raise GeodesyError(
        tr(
            "{text} is ambiguous: the {mark} may mark decimals or thousands. "
            "Write it without digit groups, or with a fourth decimal."
        ).format(text=quoted(text), mark=quoted(mark))
    )


def _no_number(value: object) -> GeodesyError:
    return GeodesyError(tr("{text} is not a finite number.").format(text=quoted(value)))
