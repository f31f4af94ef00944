"""Finds the blocks of aligned text: the stretches of a line between which all rows are blank."""

from __future__ import annotations

import string
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ....support.arrays import Array
from ..cells import WORD, is_decimal, is_quantity

_MOST_SHAPES, _LONGEST_LINE = 5000, 2000
_TO_SHAPE = str.maketrans(string.digits + string.ascii_letters, "1" * 10 + "a" * 52)


@dataclass(frozen=True)
class Block:
    start: int
    end: int
    title: str = ""


def shapes_of(lines: Iterable[str]) -> Counter[str]:
    """A whole file in little room: in a line's shape every digit is 1, and every letter a."""
    shapes: Counter[str] = Counter()
    for line in lines:
        shape = line[:_LONGEST_LINE].rstrip().translate(_TO_SHAPE)
        if len(shapes) < _MOST_SHAPES or shape in shapes:
            shapes[shape] += 1
    return shapes


class Page:
    """Where the rows of a file write."""

    def __init__(self, lines: Iterable[str]) -> None:
        self._all = self.shapes = _rich_in_numbers(shapes_of(lines))
        self._length = max(map(len, self.shapes), default=0) + 1
        self.shapes = self._in_line()
        self._words = self._cover(self._all, phrases=False)

    def blocks(self) -> list[Block]:
        return [Block(*run) for run in _runs(self._cover(self.shapes, phrases=False) > 0)]

    def texts(self, block: Block) -> list[str]:
        """What the rows have in a block, where they have anything."""
        return [text for shape in self.shapes if (text := shape[block.start : block.end].strip())]

    def is_dense(self, block: Block) -> bool:
        filled = (n for shape, n in self.shapes.items() if shape[block.start : block.end].strip())
        return 2 * sum(filled) > sum(self.shapes.values())

    def are_glued(self, left: Block, right: Block) -> bool:
        """Whether the words of one block always stand a single space from those of the other."""
        if right.start - left.end != 1 or any(is_decimal(t.split()[-1]) for t in self.texts(left)):
            return False
        touching = sum(
            len(shape[left.end - 1 : right.start + 1].split()) == 2 for shape in self.shapes
        )
        return touching in (len(self.texts(left)), len(self.texts(right)))

    def cut_between(self, left: Block, right: Block) -> int:
        """The middle of the positions that the fewest rows write on."""
        gutter = self._words[left.end : right.start]
        if not len(gutter):
            return (left.end + right.start) // 2
        free = np.flatnonzero(gutter == gutter.min())
        return left.end + int(free[len(free) // 2])

    def _in_line(self) -> Counter[str]:
        """Without the rows that run across a gap which most rows have, as long names do."""
        cover = self._cover(self.shapes, phrases=True)
        dense = _runs(2 * cover > sum(self.shapes.values()))
        gaps = [
            end + int(cover[end:start].argmin()) for (_, end), (start, _) in zip(dense, dense[1:])
        ]
        return Counter(
            {
                shape: count
                for shape, count in self.shapes.items()
                if not any(start <= gap < end for start, end in _phrases(shape) for gap in gaps)
            }
        )

    def _cover(self, shapes: Counter[str], phrases: bool) -> Array:
        """By position: the number of rows that write on it."""
        cover = np.zeros(self._length, dtype=np.int64)
        for shape, count in shapes.items():
            for start, end in _phrases(shape) if phrases else _words(shape):
                cover[start:end] += count
        return cover


def joined(left: Block, right: Block) -> Block:
    return replace(left, end=max(left.end, right.end), title=f"{left.title} {right.title}".strip())


def _rich_in_numbers(shapes: Counter[str]) -> Counter[str]:
    """Remarks and headings have fewer than half of the usual row's numbers."""
    numbers = {shape: sum(map(is_quantity, shape.split())) for shape in shapes}
    rows: Counter[int] = Counter()
    for shape, count in shapes.items():
        rows[numbers[shape]] += count * numbers[shape]
    usual = max(rows, key=rows.__getitem__, default=0)
    least = (usual + 1) // 2 if usual < 5 else 3
    return Counter({shape: n for shape, n in shapes.items() if shape and numbers[shape] >= least})


def _words(shape: str) -> list[tuple[int, int]]:
    return [match.span() for match in WORD.finditer(shape)]


def _phrases(shape: str) -> list[tuple[int, int]]:
    """Words with a single space between them, up to a decimal number."""
    phrases: list[tuple[int, int]] = []
    goes_on_at = -1
    for start, end in _words(shape):
        phrases.append((phrases.pop()[0] if start == goes_on_at else start, end))
        goes_on_at = -1 if is_decimal(shape[start:end]) else end + 1
    return phrases


def _runs(flags: Array) -> list[tuple[int, int]]:
    edges = np.flatnonzero(np.diff(np.concatenate([[0], flags.astype(int), [0]]))).tolist()
    return list(zip(edges[::2], edges[1::2]))
