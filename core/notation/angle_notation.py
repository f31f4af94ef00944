"""Angles as people write them: degrees, minutes and seconds; gon; packed DDD.MMSS; bearings."""

from __future__ import annotations

import re
from enum import IntEnum

import numpy as np

from ..support.angles import DEGREES_PER_GON, azimuth
from ..support.arrays import Array
from ..support.messages import GeodesyError, quoted, tr
from .number_notation import LONGEST_TEXT, PLAIN_NUMBER, WITH_A_POINT, finite, plain_text


class AngleFormat(IntEnum):
    """What a bare number means. Marks such as ° or g speak for themselves in any format."""

    DEGREES = 0
    GON = 1
    PACKED = 2


_DEGREE_MARKS = {"°": 0, "d": 0, "deg": 0, "'": 1, "m": 1, "min": 1, '"': 2, "s": 2, "sec": 2}
_GON_MARKS = {"g": 0, "gon": 0, "c": 1, "cc": 2}
_PART = re.compile(
    r"(\d+(?:\.\d+)?) ?(deg|min|sec|gon|cc|[°'\"dmsgc])?(?: ?[-:] ?(?=\d)| )?", re.ASCII
)
_MARK_AT_DECIMAL = re.compile(r"(?:([°'\"])\.|\.([°'\"]))(\d+)$", re.ASCII)
_ENDS_IN_SECONDS = re.compile(r"(m|min) ?[\d.]+ ?s$", re.ASCII)
_BEARING = re.compile(
    r"([ns])(?:orth|outh)?(?:\.? )?(\d.*?) ?([ewo])(?:ast|est)?\.?", re.ASCII | re.IGNORECASE
)


def parse_angle(
    value: object, angle_format: AngleFormat = AngleFormat.DEGREES, hemispheres: str = "NSEW"
) -> float:
    """Decimal degrees from a number or a text; anything unclear raises `GeodesyError`.

    `hemispheres` are the letters that may stand in place of a sign. With all four, a quadrant
    bearing gives its azimuth.

    >>> parse_angle("−0°15′00″"), parse_angle("48 30 S"), parse_angle(10.3, AngleFormat.PACKED)
    (-0.25, -48.5, 10.5)
    """
    if not isinstance(value, str):
        return _from_number(finite(value), angle_format)
    if WITH_A_POINT.fullmatch(value):
        return _from_number(float(value), angle_format)
    text = plain_text(value).lower().replace("`", "'").replace("''", '"').replace(",", ".")
    if len(text) > LONGEST_TEXT:
        raise _no_angle(value)
    if PLAIN_NUMBER.fullmatch(text):
        return _from_number(finite(float(text)), angle_format)
    if hemispheres == "NSEW" and _BEARING.fullmatch(text):
        return parse_azimuth(value, angle_format)
    sign, text = _take_sign(text, hemispheres.lower(), value)
    parts, position = [], 0
    text = _MARK_AT_DECIMAL.sub(r".\3\1\2", text)  # Old books print 12,″4 for 12.4″.
    while position < len(text) and (part := _PART.match(text, position)):
        parts.append((part[1], part[2]))
        position = part.end()
    if position < len(text) or not parts or any("." in number for number, _ in parts[:-1]):
        raise _no_angle(value)
    return sign * _from_parts(parts, angle_format, value)


def parse_azimuth(value: object, angle_format: AngleFormat = AngleFormat.DEGREES) -> float:
    """Degrees clockwise from north, from an angle or a quadrant bearing.

    >>> parse_azimuth("N45-30-00W"), parse_azimuth("S 47°15' W"), parse_azimuth("-10")
    (314.5, 227.25, -10.0)
    """
    is_lettered = isinstance(value, str) and value.lstrip()[:1].isalpha()
    text = plain_text(str(value)).lower() if is_lettered else ""
    if len(text) > LONGEST_TEXT or not (bearing := _BEARING.fullmatch(text)):
        return parse_angle(value, angle_format, "")
    pole, size, side = bearing.groups()
    sign, _ = _take_sign(side, "ew", str(value))
    try:
        degrees = parse_angle(size, angle_format, "")
    except GeodesyError:
        raise _no_angle(value) from None
    if degrees > 90:
        raise GeodesyError(
            tr("The bearing {text} is more than a right angle.").format(text=quoted(value))
        )
    return (sign * degrees if pole == "n" else 180 - sign * degrees) % 360


def format_dms(degrees: float, decimals: int = 3) -> str:
    """Degrees, minutes and seconds, rounded as a whole so that 60″ never appears.

    >>> format_dms(-10.99999999)
    '−11°00′00.000″'
    """
    ticks_per_second = 10**decimals
    ticks = round(abs(finite(degrees)) * 3600 * ticks_per_second)
    minutes, seconds = divmod(ticks, 60 * ticks_per_second)
    sign = "−" if degrees < 0 and ticks else ""
    width = decimals + 3 if decimals else 2
    second_text = f"{seconds / ticks_per_second:0{width}.{decimals}f}"
    return f"{sign}{minutes // 60}°{minutes % 60:02d}′{second_text}″"


def directions_in_format(degrees: Array, angle_format: AngleFormat) -> Array:
    """Directions as the bare numbers of a format, within one turn."""
    if angle_format == AngleFormat.PACKED:
        microseconds = np.round(azimuth(degrees) * 3600e6) % (360 * 3600e6)
        minutes, microseconds = np.divmod(microseconds, 60e6)
        return (minutes // 60 * 1e10 + minutes % 60 * 1e8 + microseconds) / 1e10
    return azimuth(degrees) / (DEGREES_PER_GON if angle_format == AngleFormat.GON else 1)


def _take_sign(text: str, hemispheres: str, written: str) -> tuple[int, str]:
    if text[:1] in ("+", "-"):
        return (-1 if text[0] == "-" else 1), text[1:]
    if text[:1].isalpha():
        letter, rest = text[0], text[1:]
    elif text[-1:] in tuple("nsewo") and not (_ENDS_IN_SECONDS.search(text) or text[-2:-1] in "oi"):
        letter, rest = text[-1], text[:-1]
    else:
        return 1, text
    if letter == "o" and "e" in hemispheres:
        raise GeodesyError(
            tr("In {text}, O may mean Ost (east) or Ouest (west). Write E or W.").format(
                text=quoted(written)
            )
        )
    if letter not in hemispheres:
        raise _no_angle(written)
    return (-1 if letter in "sw" else 1), rest.strip()


def _from_number(number: float, angle_format: AngleFormat) -> float:
    if angle_format == AngleFormat.DEGREES:
        return number
    if angle_format == AngleFormat.GON:
        return number * DEGREES_PER_GON
    # Through decimal digits, because 45.1 is stored as a binary fraction a little below it.
    whole, digits = f"{abs(number):.12f}".split(".")
    minutes, seconds = int(digits[:2]), int(digits[2:]) / 1e8
    if seconds > 99.98:  # What single precision leaves of a whole minute.
        whole, digits = f"{abs(number):.2f}".split(".")
        minutes, seconds = int(digits), 0.0
    if minutes >= 60 or seconds >= 60:
        raise _sixty_or_more(number)
    degrees = float(whole) + minutes / 60 + seconds / 3600
    return -degrees if number < 0 else degrees


def _from_parts(parts: list[tuple[str, str]], angle_format: AngleFormat, written: str) -> float:
    marks = {mark for _, mark in parts if mark}
    if not marks and len(parts) == 1:
        return _from_number(float(parts[0][0]), angle_format)
    if not marks and angle_format == AngleFormat.GON:
        raise _no_angle(written)  # "45 12 34" could be centesimal or sexagesimal.
    in_gon = bool(marks & _GON_MARKS.keys())
    places, base = (_GON_MARKS, 100) if in_gon else (_DEGREE_MARKS, 60)
    total, last = 0.0, -1
    for number, mark in parts:
        place = places.get(mark, -1) if mark else last + 1
        if not last < place <= 2:
            raise _no_angle(written)
        if place and float(number) >= base:
            raise _no_angle(written) if in_gon else _sixty_or_more(written)
        total, last = total + float(number) / base**place, place
    return total * DEGREES_PER_GON if in_gon else total


def _no_angle(written: object) -> GeodesyError:
    return GeodesyError(tr("{text} cannot be read as an angle.").format(text=quoted(written)))


def _sixty_or_more(written: object) -> GeodesyError:
    return GeodesyError(
        tr("{text} has 60 or more minutes or seconds.").format(text=quoted(written))
    )
