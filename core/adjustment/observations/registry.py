"""Every kind of observation, by the name of its column."""

from __future__ import annotations

from .angle import Angle
from .azimuth import Azimuth
from .coordinate import Easting, Height, Northing
from .direction import Direction
from .horizontal_distance import HorizontalDistance
from .levelling import Levelling
from .plumb import PlumbEast, PlumbNorth
from .rule import Rule
from .slope_distance import SlopeDistance
from .tripod import (
    Across,
    Along,
    AntennaHeight,
    CentringEast,
    CentringNorth,
    InstrumentHeight,
    TargetHeight,
)
from .vector import VectorEast, VectorNorth, VectorUp
from .zenith_angle import ZenithAngle

_RULES = {
    rule.name: rule()
    for rule in (
        Direction,
        Angle,
        Azimuth,
        ZenithAngle,
        SlopeDistance,
        HorizontalDistance,
        Levelling,
        Easting,
        Northing,
        Height,
        VectorEast,
        VectorNorth,
        VectorUp,
        PlumbEast,
        PlumbNorth,
        CentringEast,
        CentringNorth,
        InstrumentHeight,
        Along,
        Across,
        TargetHeight,
        AntennaHeight,
    )
}


def rule_named(name: str) -> Rule:
    if name not in _RULES:
        raise LookupError(f"The kind of observation {name!r} is not registered.")
    return _RULES[name]
