"""Angles in several columns: degrees, minutes and seconds, or gon, c and cc, and a hemisphere."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from ..names import name_of
from ..titles import is_untitled
from .cells import number_in

_MINUTES = r"minut[a-z]*|min|primi|perc|мин[а-я]*|['′’]"
_SECONDS = r"se[ckg][ou]nd[a-z]*|se[ckg]|vteřin[ay]?|mp|сек[а-я]*|[\"″”]|''|ss?|cc"
_HEMISPHERE = re.compile(r"hemi|ref|dir|side|ns|ew|we|ow|eo")
_MARKS = "°º'′\"″"


@dataclass(frozen=True)
class SplitAngle:
    column: int  # of the degrees
    parts: int = 1  # 2 with minutes, 3 with seconds too
    side: int | None = None  # the column of the hemisphere
    is_centesimal: bool = False
    is_evident: bool = True  # Else the values would fit, but the titles speak of other things.

    @property
    def columns(self) -> list[int]:
        own = list(range(self.column, self.column + self.parts))
        return own if self.side is None else [*own, self.side]

    def joined(self, row: Sequence[object]) -> object:
        """The angle as one text. Degrees without minutes and seconds stay as they are."""
        whole, *parts = map(_text, row[self.column : self.column + self.parts])
        side = "" if self.side is None else _text(row[self.side])
        if not any(parts):
            return f"{whole} {side}" if whole and side else row[self.column]
        # A spreadsheet has no -0, so the sign goes to the first part that is not zero.
        texts = [whole or "?", parts[0] or "?", *filter(None, parts[1:])]
        leading = next((text for text in texts if text.strip("-0")), "")
        if leading[:1] == "-" or whole[:1] == "-":
            texts = [text.lstrip("-") for text in texts]
            texts[0] = f"-{texts[0]}"
        marks = ("g", "c", "cc") if self.is_centesimal else ("°", "′", "″")
        return "".join(text.rstrip(_MARKS + "gc") + mark for text, mark in zip(texts, marks)) + side


def split_angle(
    titles: Sequence[str],
    rows: Sequence[Sequence[object]],
    column: int,
    used: Collection[int],
    in_gon: bool,
    hemispheres: str = "",
) -> SplitAngle | None:
    """How the angle goes on in the columns beside this one, unless they are `used` otherwise."""
    free = [index for index in range(len(titles)) if index not in used]
    rows = [row for row in rows if _text(row[column])]
    angle = SplitAngle(column)
    if column + 1 in free and column + 2 in free:
        angle = _in_three(titles, rows, column, in_gon) or angle
    if column + 1 in free and (angle.parts == 1 or not angle.is_evident):
        angle = _in_two(titles, rows, column) or angle
    letters = {*hemispheres, *"O" * ("E" in hemispheres)}
    for side in (column + angle.parts, column - 1):
        written = {_text(row[side]).upper() for row in rows} - {""} if side in free else set()
        if written and written <= letters:
            is_titled = is_untitled(titles[side]) or _HEMISPHERE.search(_plain(titles[side]))
            if angle.parts > 1 or is_titled:
                return replace(angle, side=side)
            if written - set("NE"):
                return replace(angle, side=side, is_evident=False)
    return angle if angle.parts > 1 else None


def _in_three(
    titles: Sequence[str], rows: Sequence[Sequence[object]], column: int, in_gon: bool
) -> SplitAngle | None:
    triples = [[_text(cell).rstrip(_MARKS) for cell in row[column : column + 3]] for row in rows]
    whole = [triple for triple in triples if _is_below(triple[0], 401, whole=True)]
    if 2 * len(whole) <= len(triples):
        return None
    minutes, seconds = titles[column + 1 : column + 3]
    # "Hz m" and "Hz s" belong together, and so do "Hz min" and "sec"; "dist m" and "time s" do not.
    is_titled = bool(
        _stems(minutes, f"{_MINUTES}|mm?|c") & _stems(seconds, _SECONDS)
        or (_stems(minutes, _MINUTES) and "" in _stems(seconds, _SECONDS))
    )
    is_centesimal = _plain(seconds).endswith("cc") if is_titled else in_gon
    base = 100 if is_centesimal else 60
    fitting = sum(_is_below(m, base, whole=True) and _is_below(s, base) for _, m, s in whole)
    lack_titles = is_untitled(minutes) and is_untitled(seconds)
    if not is_titled and fitting < (0.8 if lack_titles else 1) * len(triples):
        return None
    if not (is_titled or lack_titles) and len(triples) < 5:
        return None  # So few may fit by chance.
    return SplitAngle(column, 3, None, is_centesimal, is_titled or lack_titles)


def _in_two(
    titles: Sequence[str], rows: Sequence[Sequence[object]], column: int
) -> SplitAngle | None:
    """Degrees and decimal minutes. With one column fewer to go by, its title must say so."""
    title, stems = _plain(titles[column]), _stems(titles[column + 1], _MINUTES)
    if not stems or "max" in "".join(titles[column + 2 : column + 3]).lower():
        return None
    pairs = [[_text(cell).rstrip(_MARKS) for cell in row[column : column + 2]] for row in rows]
    fitting = sum(_is_below(d, 361, whole=True) and _is_below(m, 60) for d, m in pairs)
    is_its_own = any(stem in title for stem in stems)
    return SplitAngle(column, 2) if is_its_own and 2 * fitting > len(pairs) else None


def _plain(title: str) -> str:
    """Without punctuation, and without the number that tells doubled titles apart."""
    return re.sub(r"[ _./\-\[\]()]|(?<=\D)\d+$", "", title.lower())


def _stems(title: str, words: str) -> set[str]:
    """What is left of a title that begins or ends with one of the words."""
    found = (re.fullmatch(p, _plain(title)) for p in (f"(.*?)(?:{words})", f"(?:{words})(.*)"))
    return {match[1].rstrip("0123456789") for match in found if match}


def _is_below(text: str, limit: int, whole: bool = False) -> bool:
    number = number_in(text)
    return number is not None and abs(number) < limit and (number.is_integer() or not whole)


def _text(cell: object) -> str:
    text = f"{cell:.12f}".rstrip("0").rstrip(".") if isinstance(cell, float) else name_of(cell)
    return re.sub(r"^([-−]?\d+)[.,]0*$", r"\1", text).replace("−", "-")
