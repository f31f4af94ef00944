"""What the text of a cell looks like. The layout of a table is told from that."""

from __future__ import annotations

import re
from typing import List, Sequence, Tuple

from ...support.messages import GeodesyError
from ..angle_notation import parse_angle, parse_azimuth
from ..length_notation import split_unit
from ..number_notation import LONGEST_TEXT, Separators, parse_number
from ..units import Quantity, quantity_of

Row = Tuple[int, List[str]]  # the line on which it starts, and its cells

COMMENT_MARK = re.compile(r"\s*(#+|;+|//|!|%|\*+)")
REMARK = re.compile(COMMENT_MARK.pattern + r"(\s|$)")  # The space tells it from #7.
SIGNS = frozenset("+-−–")
WIDE_GAP = re.compile(r"\s{2,}|\t")
# Quotes join words, unless they stand alone as dittos.
WORD = re.compile(r'"[^\s"][^"]*"(?!\S)|\S+')
DEGREES_MINUTES_SECONDS = re.compile(
    r"([NSEW] ?)?[-+−]?\d{1,3}[°º]? +[0-5]?\d['′]? +[0-5]?\d([.,]\d+)?[\"″]?( ?[NSEW])?"
)
_INTEGER = re.compile(r"[-+−]?\d+", re.ASCII)
_DECIMAL = re.compile(r"[-+−]?(\d[\d.,']{0,40})?[.,]\d+([eE][-+]?\d+)?", re.ASCII)
_UNIT = re.compile(
    r"\[.*\]|\(.*\)|(in )?([mck]?m|met(er|re)s?|(us ?)?ft|feet|m?gon|grads?|deg(rees?)?"
    r"|min(ute[ns]?)?|se[ck]([ou]nd(s|en))?|d\.?m\.?s|ddd?\.mmss|dd?|ss?|g|cc?|ppm"
    r"|[°'\"′″ ]+)|[-–]",
    re.IGNORECASE,
)
_BEFORE_UNITS = r"(?i)#|#? ?(units?|einheit(en)?|nr|no|number|nummer|name|id)[.:]?"
_EITHER_MARK = Separators(frozenset(".,"))


class MisfitRow(List[str]):
    """The cells of a row that does not fit its table, and why."""

    def __init__(self, cells: Sequence[str], reason: str) -> None:
        super().__init__(cells)
        self.reason = reason


def is_integer(text: str) -> bool:
    return _INTEGER.fullmatch(text) is not None


def is_decimal(text: str) -> bool:
    return _DECIMAL.fullmatch(text) is not None


def is_number(text: str) -> bool:
    return is_integer(text) or is_decimal(text)


def number_in(text: str) -> float | None:
    try:
        return parse_number(text, _EITHER_MARK)
    except GeodesyError:
        return None


def is_quantity(text: str) -> bool:
    """Whether it is a number or an angle, in any notation."""
    text = text.strip()
    if is_number(text):
        return True
    if len(text) > LONGEST_TEXT or not text.lstrip("+-−– ")[:1].isdigit():
        return False
    try:
        parse_angle(text)
    except GeodesyError:
        return number_in(text) is not None
    return True


def is_value(text: str) -> bool:
    """A quantity, a bearing, or a length with its unit. Only for whole cells, since between
    spaces 100.5 CM is a height and a code.

    >>> is_value("N45-00-00W"), is_value("1,5 km"), is_value("12 ft"), is_value("2 kerbs")
    (True, True, True, False)
    """
    if is_quantity(text):
        return True
    number, unit = split_unit(text)
    if quantity_of(unit.lower()) is Quantity.LENGTH:
        return number_in(str(number)) is not None
    try:
        return text.lstrip().startswith(tuple("NSns")) and parse_azimuth(text) >= 0
    except GeodesyError:
        return False


def looks_like_data(cells: Sequence[str], width: int = 0) -> bool:
    """Whatever its first cell is. A remark may have a comma too, so it needs more to show."""
    filled, numbers = sum(map(bool, cells)), sum(map(is_value, cells[1:]))
    if cells and REMARK.match(cells[0]):
        is_full = filled >= max(width, 3)
        return numbers > (0 if is_full else 1) or any(map(is_decimal, cells[1:]))
    return numbers > 0 or filled == width > 1


def is_remark(cells: Sequence[str]) -> bool:
    return bool(cells) and REMARK.match(cells[0]) is not None and not looks_like_data(cells)


def has_several_numbers(cell: str) -> bool:
    """Whether it holds several numbers that are neither one angle nor groups of digits."""
    words = cell.split()
    if len(words) < 2 or not all(map(is_number, words)):
        return False
    is_grouped = "  " not in cell and number_in(cell) is not None
    return not is_grouped and not DEGREES_MINUTES_SECONDS.fullmatch(cell)


def is_rule(cells: Sequence[str]) -> bool:
    """A line drawn across the table."""
    text = "".join(cells)
    return len(text.strip()) > 2 and not text.strip("-=_+*~|:─═│║┼╪╬┬┴├┤┌┐└┘ ")


def are_units(cells: Sequence[str]) -> bool:
    """Whether a row gives the units of the columns; its first cell may say so, or end a title."""
    filled = [cell.strip() for cell in cells if cell.strip()]
    if len(filled) < 3 and re.fullmatch("[A-Z]", "".join(cells[:1])):
        return False  # the station C, or the route from C to D
    if len(filled) > 1 and re.fullmatch(_BEFORE_UNITS, filled[0]):
        del filled[0]
    return bool(filled) and all(len(cell) < 30 and _UNIT.fullmatch(cell) for cell in filled)


def unquoted(cell: str) -> str:
    is_quoted = len(cell) > 1 and cell[0] == cell[-1] == '"' and '"' not in cell[1:-1]
    return cell[1:-1] if is_quoted else cell
