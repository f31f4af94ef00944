"""Lengths as people write them: 12 NM, 2277 usft, 5km."""

from __future__ import annotations

import re

from ..support.messages import GeodesyError, quoted, tr
from .number_notation import LONGEST_TEXT, Separators, finite, parse_number
from .units import EITHER_FOOT, METRES

_WITH_UNIT = re.compile(r"(.*[\d.,])\s*([a-z][a-z ]*)\.?", re.IGNORECASE)


def split_unit(value: object) -> tuple[object, str]:
    """The number of a length, and its unit as written; that is empty for a bare number.

    >>> split_unit("1,5 km"), split_unit("1e3")
    (('1,5', 'km'), ('1e3', ''))
    """
    text = value.strip() if isinstance(value, str) else ""
    may_have_one = len(text) <= LONGEST_TEXT and text.rstrip(".")[-1:].isalpha()
    match = _WITH_UNIT.fullmatch(text) if may_have_one else None
    return (match[1], match[2]) if match else (value, "")


def parse_length(
    value: object, separators: Separators | None = None, bare: float = 1.0, foot: float = 0.0
) -> float:
    """Metres from a number or a text; anything unclear raises `GeodesyError`.

    A `bare` number counts so many metres. `foot` says which foot `ft` is, where that is known.

    >>> parse_length("12 NM"), parse_length("3937 usft"), parse_length("2,5", bare=1000)
    (22224.0, 1200.0, 2500.0)
    """
    number, unit = split_unit(value)
    if not unit:
        return finite(parse_number(number, separators) * bare)
    if unit == "M":  # So the law of the sea writes nautical miles, and capitals write metres.
        message = tr("In {text}, M may mean metres or nautical miles. Write m or NM.")
    elif metres := (foot if unit.lower() in EITHER_FOOT else METRES.get(unit.lower())):
        return finite(parse_number(number, separators) * metres)
    elif unit.lower() in EITHER_FOOT:
        message = tr(
            "{text} is in feet, but does not say whether international or US survey feet. Write "
            "ift or usft."
        )
    else:
        message = tr("{text} is not a finite number, or has an unknown unit of length.")
    raise GeodesyError(message.format(text=quoted(value)))
