"""Angles in three columns: degrees, minutes and seconds, or gon, c and cc."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from ..names import name_of
from .cells import number_in

_MINUTES = re.compile(
    r"(^|[ _.\-\[(])(m|mm|min|minut[a-z]*|c)\.?[\])]?(_?\d)?$|min$|^min[ _]|['′’]"
)
_SECONDS = re.compile(
    r"(^|[ _.\-\[(])(s|ss|sec|sek|se[ckg][ou]nd[a-z]*|cc)\.?[\])]?(_?\d)?$"
    r"|se[ck]$|^se[ck][ _]|[\"″”]|''"
)
_NO_TITLE = re.compile(r"field_?\d+")
_SIDES = frozenset("NSEWOnsewo")


@dataclass(frozen=True)
class SplitAngle:
    column: int  # of the degrees
    width: int  # 3, or 4 with the hemisphere
    is_centesimal: bool
    is_evident: bool  # Else the values would fit, but the titles speak of other things.

    def joined(self, row: Sequence[object]) -> object:
        """The angle as one text. Degrees without minutes and seconds stay as they are."""
        whole, *parts = map(_text, row[self.column : self.column + 3])
        side = _text(row[self.column + 3]) if self.width > 3 else ""
        if not any(parts):
            return f"{whole} {side}" if whole and side else row[self.column]
        # A spreadsheet has no -0, so the sign goes to the first part that is not zero.
        for index in range(2):
            if parts[index][:1] == "-" and not "".join([whole, *parts[:index]]).strip("-0"):
                whole, parts[index] = f"-{whole.lstrip('-')}", parts[index][1:]
        marks = ("g", "c", "cc") if self.is_centesimal else ("°", "′", "″")
        texts = [whole or "?", parts[0] or "?", parts[1] or "0"]
        return "".join(text.rstrip("°º'′\"″gc") + mark for text, mark in zip(texts, marks)) + side


def split_angle(
    titles: Sequence[str],
    rows: Iterable[Sequence[object]],
    column: int,
    used: Collection[int],
    in_gon: bool,
) -> SplitAngle | None:
    """How the angle goes on in the two columns after this one, unless they are `used` otherwise."""
    after = [title.lower() for title in titles[column + 1 : column + 3]]
    if len(after) < 2 or column + 1 in used or column + 2 in used:
        return None
    rows = list(rows)
    triples = [[_text(cell).rstrip("°º'′\"″") for cell in row[column : column + 3]] for row in rows]
    triples = [triple for triple in triples if triple[0]]
    whole = [triple for triple in triples if _is_below(triple[0], 401, whole=True)]
    if 2 * len(whole) <= len(triples):
        return None
    is_titled = bool(_MINUTES.search(after[0]) and _SECONDS.search(after[1]))
    is_centesimal = "cc" in after[1] if is_titled else in_gon
    base = 100 if is_centesimal else 60
    fitting = sum(_is_below(m, base, whole=True) and _is_below(s, base) for _, m, s in whole)
    is_untitled = all(map(_NO_TITLE.fullmatch, after))
    if not is_titled and fitting < (0.8 if is_untitled else 1) * len(triples):
        return None
    if not (is_titled or is_untitled) and len(triples) < 5:
        return None  # So few may fit by chance.
    sides = {_text(row[column + 3]) for row in rows if column + 3 < len(row)} - {""}
    has_side = bool(sides) and sides <= _SIDES and column + 3 not in used
    return SplitAngle(column, 3 + has_side, is_centesimal, is_titled or is_untitled)


def _is_below(text: str, limit: int, whole: bool = False) -> bool:
    number = number_in(text)
    return number is not None and abs(number) < limit and (number.is_integer() or not whole)


def _text(cell: object) -> str:
    text = f"{cell:.12f}".rstrip("0").rstrip(".") if isinstance(cell, float) else name_of(cell)
    return re.sub(r"^([-−]?\d+)[.,]0*$", r"\1", text).replace("−", "-")
