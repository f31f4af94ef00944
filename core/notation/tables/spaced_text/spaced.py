"""Cells between spaces that do not stand in columns. Only their number and kind can place them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

from ..cells import (
    SIGNS,
    WIDE_GAP,
    WORD,
    has_several_numbers,
    is_decimal,
    is_integer,
    is_number,
    is_quantity,
    unquoted,
)
from .words import tears_a_phrase, with_angles_joined, with_signs_joined

_GAP = re.compile(r"\s+")
# No listing has more. The ways of joining words grow with the square of their number.
_LONGEST_ROW, _MOST_WORDS_TO_JOIN = 20_000, 200
_COORDINATE = re.compile(r"[xyen]\b|east|north|rechts|hoch|ost|nord", re.IGNORECASE)


@dataclass(frozen=True)
class ColumnContent:
    """What the usual rows hold in a column."""

    has_decimals: bool
    has_only_decimals: bool
    is_numeric: bool
    follows_numbered_names: bool  # and then has decimals without fail


def kinds_of(rows: Sequence[Sequence[str]]) -> tuple[ColumnContent, ...]:
    kinds, before = [], [""] * len(rows)
    for column in zip(*rows):
        filled = [cell for cell in column if cell.strip()]
        has_decimals = any(is_decimal(cell.split()[-1]) for cell in filled)
        only = has_decimals and all(is_decimal(cell.split()[-1]) for cell in filled)
        is_numeric = has_decimals and 2 * sum(map(is_quantity, filled)) > len(filled)
        after_names = [cell for name, cell in zip(before, column) if name[-1:].isdigit()]
        follows = bool(after_names) and all(map(is_decimal, after_names))
        kinds.append(ColumnContent(has_decimals or not filled, only, is_numeric, follows))
        before = list(column)
    return tuple(kinds)


@dataclass(frozen=True)
class Spaced:
    width: int
    kinds: tuple[ColumnContent, ...] = ()  # of the first columns
    widest_gap: int = 0
    prefixes: frozenset[str] = frozenset()  # of names such as TP 101
    keeps_phrases: bool = False  # Wide gaps part the cells, so a single space does not.
    first_cell_end: int = 0  # in padded lines; one that is indented further lacks that cell

    @classmethod
    def like(cls, lines: Sequence[str], titles: Sequence[str]) -> Spaced:
        """Learns from a sample of lines."""
        prefixes = _prefixes(lines) if titles[1:] and _COORDINATE.match(titles[1]) else frozenset()
        untaught = cls(len(titles), (), max(map(len, lines), default=0), prefixes)
        read = [(line, cells) for line in lines if (cells := untaught.cells(line))]
        shapes = Counter(tuple(map(is_quantity, cells[1:])) for _, cells in read)
        shape = max(shapes, key=lambda shape: (shapes[shape], len(shape)), default=())
        kinds = kinds_of([c for _, c in read if tuple(map(is_quantity, c[1:])) == shape])
        longest = max((len(cells) for _, cells in read), default=0)
        widest_gap = max((_widest_gap(line) for line, c in read if len(c) == longest), default=0)
        is_wide = any(len(WIDE_GAP.split(line.strip())) == len(titles) > 2 for line in lines)
        return cls(len(titles), kinds, widest_gap, prefixes, is_wide, _first_cell_end(lines))

    def cells(self, line: str) -> list[str] | None:
        """None if the row does not fit, or fits in several ways."""
        if len(line) > _LONGEST_ROW or line[: self.first_cell_end].isspace():
            return None
        cells = self._by_count(line)
        return None if cells and self.keeps_phrases and tears_a_phrase(line, cells) else cells

    def _by_count(self, line: str) -> list[str] | None:
        if self._plain_row and (plain := self._plain_row.fullmatch(line)):
            return list(plain.groups())
        wide = WIDE_GAP.split(line.strip())
        if len(wide) == self.width and not (
            any(map(_is_two_cells, wide[:-1]))
            or has_several_numbers(wide[-1])
            or self._is_shifted(wide)
        ):
            return list(map(unquoted, wide))
        words = WORD.findall(line)
        if words and words[0] in self.prefixes and _has_prefix(words):
            words[:2] = [" ".join(words[:2])]
        if len(words) > max(self.width, _MOST_WORDS_TO_JOIN):
            return None
        if len(words) > self.width:
            words = with_signs_joined(words, len(words) - self.width)
        if len(words) > self.width:
            words = with_angles_joined(words, len(words) - self.width)
        if len(words) > self.width:
            fitting = [cells for cells in self._joinings(words) if not any(self._faults(cells))]
            return list(map(unquoted, fitting[0])) if len(fitting) == 1 else None
        if len(words) < self.width and (
            any(self._faults(words)) or _widest_gap(line) > self.widest_gap
        ):
            return None
        return None if self._is_shifted(words) else list(map(unquoted, words))

    @cached_property
    def _plain_row(self) -> re.Pattern[str] | None:
        """A short cut for rows with one word of the right kind in each column."""
        if len(self.kinds) < self.width or self.prefixes or not self.width:
            return None
        words = [r"(-?\d+[.,]\d+)" if kind.is_numeric else r'([^\s"]+)' for kind in self.kinds]
        return re.compile(r"\s*" + r"\s+".join(words) + r"\s*")

    def full_cells(self, line: str) -> list[str] | None:
        """Only a row that has each column's kind of value, and lacks none but closing texts."""
        cells = replace(self, widest_gap=len(line)).cells(line)
        if not cells or any(self._faults(cells)):
            return None
        is_short = any(kind.is_numeric for kind in self.kinds[len(cells) :])
        is_sure = len(cells) == self.width or any(map(is_decimal, cells))
        pairs = zip(cells, self.kinds)
        is_odd = any(kind.has_only_decimals and is_integer(cell) for cell, kind in pairs)
        return cells if is_sure and not (is_short or is_odd) else None

    def _faults(self, cells: Sequence[str]) -> tuple[bool, bool]:
        """Whether a decimal stands among names, and whether a word stands among numbers."""
        pairs = list(zip(cells, self.kinds))
        return (
            any(is_decimal(cell) and not kind.has_decimals for cell, kind in pairs),
            any(kind.is_numeric and not is_quantity(cell) for cell, kind in pairs),
        )

    def _is_shifted(self, cells: Sequence[str]) -> bool:
        """A blank cell and a cell of two words leave the number of words as it should be."""
        if all(self._faults(cells)):
            return True
        return any(  # TP 103
            name.isalpha() and is_integer(number) and is_decimal(after)
            for name, number, after, kind in zip(cells, cells[1:], cells[2:], self.kinds[1:])
            if kind.follows_numbered_names
        )

    def _joinings(self, words: list[str]) -> list[list[str]]:
        """The ways in which the surplus words may belong to one text and to the last column."""
        last, surplus, ways = self.width - 1, len(words) - self.width, []
        for column, count in [(0, 0), *product(range(last), range(1, min(surplus, 5) + 1))]:
            own, rest = words[column : column + count + 1], words[last + count :]
            is_name = not count or not (
                is_number(own[0]) or own[-1] in SIGNS or any(map(is_decimal, own))
            )
            is_description = len(rest) == 1 or not (
                is_decimal(rest[0]) or all(map(is_number, rest))
            )
            if is_name and is_description:
                cells = [*words[:column], " ".join(own), *words[column + count + 1 :]]
                ways.append([*cells[:last], " ".join(rest)])
        return ways


def _has_prefix(words: list[str]) -> bool:
    kinds = str.isalpha, is_integer, is_decimal, is_decimal
    return len(words) > 3 and all(is_kind(word) for is_kind, word in zip(kinds, words))


def _prefixes(lines: Sequence[str]) -> frozenset[str]:
    """A word that begins several rows is no whole name."""
    counts = Counter(words[0] for words in map(str.split, lines) if _has_prefix(words))
    return frozenset(word for word, count in counts.items() if count > 1)


def _is_two_cells(text: str) -> bool:
    words = text.split()
    return len(words) > 1 and any(map(is_decimal, words)) and not is_quantity(text)


def _first_cell_end(lines: Sequence[str]) -> int:
    """Going by the line that is indented least; 0 if that is not padded."""
    line = min(lines, key=lambda line: len(line) - len(line.lstrip()), default="")
    is_padded = "\t" not in line and len(WIDE_GAP.split(line.strip())) > 2
    return len(line) - len(line.lstrip()) + len(line.split()[0]) + 1 if is_padded else 0


def _widest_gap(line: str) -> int:
    return max(map(len, _GAP.findall(line.rstrip())), default=0)


def width_without_titles(shapes: Counter[str]) -> int:
    """Words after the last number are one description, and a name may have several words too."""
    starts: Counter[int] = Counter()
    widths: dict[int, int] = {}  # by the place of the first value
    for shape, count in shapes.items():
        words = WORD.findall(shape)
        start = _first_value(words)
        text = (index for index in range(start, len(words)) if not is_quantity(words[index]))
        starts[start] += count * (start < len(words))
        widths[start] = max(widths.get(start, 1), next(text, len(words) - 1) + 1)
    return widths[min(starts, key=lambda start: (-starts[start], start))] if starts else 0


def _first_value(words: list[str]) -> int:
    """The first decimal, or else the first quantity after the name."""
    decimals = (index for index, word in enumerate(words) if is_decimal(word))
    quantities = (index for index, word in enumerate(words) if index and is_quantity(word))
    return next(decimals, next(quantities, len(words)))
