"""A list of coordinates as CSV text, for a client or an instrument."""

from __future__ import annotations

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence

from .formulas import escape_formula

_DIGITS = re.compile(r"([0-9]+)")


def natural_order(names: Sequence[str]) -> list[int]:
    """Indices that sort names as a person does: numbers by their value, and letters without case.

    >>> names = ["P10", "p2", "100", "9", "P2a"]
    >>> [names[index] for index in natural_order(names)]
    ['9', '100', 'p2', 'P2a', 'P10']
    """

    def key(index: int) -> tuple[list[tuple[int, str]], str]:
        parts = _DIGITS.split(names[index].casefold())  # text and digits in turn
        parts[1::2] = (digits.lstrip("0") for digits in parts[1::2])
        return [(len(part) * (at % 2), part) for at, part in enumerate(parts)], names[index]

    return sorted(range(len(names)), key=key)


def rounded(value: float, decimals: int) -> str:
    """Empty for NaN, and never −0."""
    return f"{round(float(value), decimals) + 0.0:.{decimals}f}" if math.isfinite(value) else ""


def as_csv(rows: Iterable[Sequence[str]]) -> str:
    """No cell is left to run as a formula."""
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(map(escape_formula, row) for row in rows)
    return text.getvalue()
