"""Tells the sum or mean that closes a table from a point."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from .cells import number_in

_NEVER_NAMES = (
    "summen?|sums?|totals?|totale|totaal|grand total|gesamt(?:summe|ergebnis)?|insgesamt|somme|σ|∑"
    "|mean|average|avg|mittelwerte?|durchschnitt|schwerpunkt|moyenne|count|anzahl|итого"
    "|subtotal|zwischensumme|teilergebnis|übertrag|centroid|median|rms"
    "|st(?:an)?d(?:ard)?[. ]*dev(?:iation)?|standardabweichung|stabw"
)
_PERHAPS_NAMES = "mittel|media|summa|suma|soma|som|razem|celkem|ø|min(?:imum)?|max(?:imum)?"
TOTAL_WORDS = rf"(?:{_NEVER_NAMES}|{_PERHAPS_NAMES})(?!\w)"
_LABEL = re.compile(rf"{TOTAL_WORDS}", re.IGNORECASE)
_ONLY_A_LABEL = re.compile(rf"(?:{_NEVER_NAMES})[ .:=]*", re.IGNORECASE)


def is_total_label(text: str) -> bool:
    return _LABEL.match(text) is not None


def total_word(label: str) -> str:
    match = _LABEL.match(label)
    return match[0].lower() if match else ""


def is_unlike_a_name(label: str) -> bool:
    return _ONLY_A_LABEL.fullmatch(label) is not None or label.endswith(":")


@dataclass
class _Column:
    count: int = 0
    total: float = 0.0
    least: float = math.inf
    most: float = -math.inf


def sums_up(
    row: Sequence[str], above: Iterable[Sequence[str]], is_labelled: bool, least_rows: int
) -> bool:
    """Whether each number of the row is its column's sum, to the digits shown.

    Under a label it may also be the mean, the count or an extreme. Without one it takes two sums,
    or two means of three or more rows that have names.
    """
    claimed = {c: value for c, text in enumerate(row) if (value := number_in(text)) is not None}
    if len(claimed) < (1 if is_labelled else 2):
        return False
    columns = {column: _Column() for column in claimed}
    have_names = True
    for cells in above:
        have_names = have_names and bool(cells[0])
        for index, column in columns.items():
            if index < len(cells) and (value := number_in(cells[index])) is not None:
                column.count, column.total = column.count + 1, column.total + value
                column.least, column.most = min(column.least, value), max(column.most, value)
    for index, column in columns.items():
        if column.count < least_rows:
            return False
        results = [column.total]
        if is_labelled:
            results += [column.total / column.count, column.count, column.least, column.most]
        elif have_names and column.count > 2:
            results.append(column.total / column.count)
        decimals = re.search(r"[.,](\d*)$", row[index])
        step = 10.0 ** -len(decimals[1] if decimals else "")
        # A spreadsheet adds up digits that it does not show.
        allowed = step * math.sqrt(column.count) if is_labelled else step / 2
        if not any(abs(claimed[index] - x) <= allowed + 1e-12 * abs(x) for x in results):
            return False
    return True
