"""The kinds of observation by number, and masks of what they have in common."""

from __future__ import annotations

from collections.abc import Iterator
from enum import IntEnum
from typing import Callable

import numpy as np

from ..support.angles import ARCSECONDS_PER_RADIAN
from ..support.arrays import Array
from .observations.registry import rule_named
from .observations.rule import Motion, Rule, Zero


class Kind(IntEnum):
    """What was observed. Easting, northing and height are those of a weighted station.

    The last seven are what readings share: that a tripod stands over its mark, and how high.
    """

    DIRECTION = 0
    ANGLE = 1
    AZIMUTH = 2
    ZENITH = 3
    SLOPE = 4
    HDIST = 5
    DH = 6
    EASTING = 7
    NORTHING = 8
    HEIGHT = 9
    VECTOR_E = 10
    VECTOR_N = 11
    VECTOR_U = 12
    PLUMB_E = 13
    PLUMB_N = 14
    CENTRING_E = 15
    CENTRING_N = 16
    HI = 17
    ALONG = 18
    ACROSS = 19
    HT = 20
    ANTENNA = 21

    @property
    def column(self) -> str:
        """The name of its usual column."""
        return self.name.lower()

    @property
    def unit(self) -> str:
        """Of its standard deviations and residuals."""
        return "″" if self.rule.angular else "mm"

    @property
    def rule(self) -> Rule:
        """All that the adjustment knows of this kind."""
        return RULES[self]


RULES = tuple(rule_named(kind.column) for kind in Kind)
OBSERVED = tuple(kind for kind in Kind if kind.rule.titles)  # those that a field book has


def _where(holds: Callable[[Rule], object]) -> Array:
    return np.array([bool(holds(rule)) for rule in RULES])


# Each is (kinds,), to be indexed by an array of kinds.
ANGULAR = _where(lambda rule: rule.angular)
NEEDS_POSITION = _where(lambda rule: rule.needs_position)
NEEDS_HEIGHT = _where(lambda rule: rule.needs_height)
COORDINATE = _where(lambda rule: rule.ends == 1)
TRIPOD = _where(lambda rule: rule.of_tripod)
IN_BLOCKS = _where(lambda rule: rule.in_blocks)
HAS_BACKSIGHT = _where(lambda rule: rule.ends == 3)
CENTRED = _where(lambda rule: rule.centred)
FACED = _where(lambda rule: rule.faced)
POINTING = _where(lambda rule: rule.zero)
IN_SETS = _where(lambda rule: rule.zero == Zero.OF_SET)
FROM_NORTH = _where(lambda rule: rule.zero == Zero.NORTH)
HORIZONTAL_ANGLE = ANGULAR & ~NEEDS_HEIGHT
VERTICAL_ANGLE = ANGULAR & NEEDS_HEIGHT
DISTANCE = _where(lambda rule: rule.is_distance)
GIVES_RISE = _where(lambda rule: rule.gives_rise)
IN_SPACE = NEEDS_POSITION & NEEDS_HEIGHT
LEVELLED = GIVES_RISE & ~NEEDS_POSITION
TRIPOD_HEIGHT = _where(lambda rule: rule.of_tripod and rule.is_height)
FIXES = {motion: np.array([motion in rule.fixes for rule in RULES]) for motion in Motion}
SMALL_UNITS = np.where(ANGULAR, ARCSECONDS_PER_RADIAN, 1000.0)  # ″ in a radian, mm in a metre


def by_kind(kinds: Array, among: Array | None = None) -> Iterator[tuple[Rule, Array]]:
    """Each rule that occurs, with the indices of its measurements. `among` is a mask of kinds."""
    for kind in np.flatnonzero(np.bincount(kinds)).tolist():
        if among is None or among[kind]:
            yield RULES[kind], np.flatnonzero(kinds == kind)
