"""Keeps a spreadsheet from running the text of a CSV cell as a formula."""

from __future__ import annotations

import re

from .number_notation import LONGEST_TEXT

# Apostrophes count in, so that a text which has one of its own comes back with it.
_LIKE_A_FORMULA = re.compile(r"['\s]*[=+\-@]")
# Digits with the marks of numbers and angles: nothing that could call a function or name a cell.
_SIGNED_QUANTITY = re.compile(
    r"\s*[+-]\s*[.,]?\d"
    r"(?:[\d\s.,:°º˚'\"′″’”´`]|-(?=\s?\d)|(?<=[\d.,])e[+-]?(?=\d)|deg|min|sec|gon|[dmsgc])*",
    re.IGNORECASE,
)


def escape_formula(text: str) -> str:
    """The text, after an apostrophe if it starts like a formula. Numbers and angles get none.

    >>> escape_formula("=1+1"), escape_formula("-12.5"), escape_formula("-0°12′14″")
    ("'=1+1", '-12.5', '-0°12′14″')
    """
    if not _LIKE_A_FORMULA.match(text) or not text.strip("+- "):
        return text
    is_quantity = len(text) <= LONGEST_TEXT and _SIGNED_QUANTITY.fullmatch(text)
    return text if is_quantity else f"'{text}"


def unescape_formula(cell: str) -> str:
    """Undoes `escape_formula`. Only a cell that starts with an apostrophe changes.

    >>> unescape_formula("'=1+1"), unescape_formula("'t Zand")
    ('=1+1', "'t Zand")
    """
    return cell[1:] if cell[:1] == "'" and _LIKE_A_FORMULA.match(cell) else cell
