"""The units that the title of a column or a length itself may name, in lower case."""

from __future__ import annotations

import math
from enum import Enum

from ..support.angles import ARCSECONDS_PER_RADIAN
from .angle_notation import AngleFormat

FOOT, US_FOOT = 0.3048, 1200 / 3937  # metres
_DEGREES, _GON = ("°", "deg", "degree", "degrees"), ("gon", "g")

METRES = {
    **dict.fromkeys(("m", "metre", "metres", "meter", "meters"), 1.0),
    **dict.fromkeys(("km", "kilometre", "kilometres", "kilometer", "kilometers"), 1000.0),
    "cm": 0.01,
    "mm": 0.001,
    "ift": FOOT,
    **dict.fromkeys(("usft", "ftus", "us ft", "sft"), US_FOOT),
    "yd": 3 * FOOT,
    "mi": 5280 * FOOT,
    **dict.fromkeys(("nm", "nmi", "nautical mile", "nautical miles"), 1852.0),
}
EITHER_FOOT = ("ft", "feet", "foot")
ARCSECONDS = {
    **dict.fromkeys(('"', "″", "''", "s", "sec", "arcsec"), 1.0),
    **dict.fromkeys(("'", "′", "min", "arcmin"), 60.0),
    **dict.fromkeys(_DEGREES, 3600.0),
    **dict.fromkeys(_GON, 3240.0),
    "cgon": 32.4,
    "mgon": 3.24,
    "cc": 0.324,
    "rad": ARCSECONDS_PER_RADIAN,
    "mrad": ARCSECONDS_PER_RADIAN / 1000,
}
ANGLE_FORMATS = {
    **dict.fromkeys(_DEGREES, AngleFormat.DEGREES),
    **dict.fromkeys(_GON, AngleFormat.GON),
    **dict.fromkeys(("dd.mmss", "ddd.mmss"), AngleFormat.PACKED),
}
# "distance (s)" names a symbol, "height (min)" a minimum, and "height [']" feet.
_ALSO_OTHER_THINGS = ("s", "g", "min", "'", "′")


class Quantity(Enum):
    LENGTH = "length"
    ANGLE = "angle"


def quantity_of(unit: str) -> Quantity | None:
    """What a unit measures; None unless that is certain.

    >>> quantity_of("ft").name, quantity_of("mgon").name, quantity_of("adjusted")
    ('LENGTH', 'ANGLE', None)
    """
    if unit in METRES or unit in EITHER_FOOT:
        return Quantity.LENGTH
    is_angle = unit in ARCSECONDS or unit in ANGLE_FORMATS
    return Quantity.ANGLE if is_angle and unit not in _ALSO_OTHER_THINGS else None


def differs_from(unit: str, metres: float) -> bool:
    """Whether it is a unit of length, and another than that of so many metres. Feet are alike.

    >>> differs_from("km", 1), differs_from("ft", US_FOOT), differs_from("max", 1)
    (True, False, False)
    """
    named = FOOT if unit in EITHER_FOOT else METRES.get(unit, metres)
    return not math.isclose(named, metres, rel_tol=1e-5)
