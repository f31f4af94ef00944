"""The kinds of observation, and what each can tell."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..support.angles import ARCSECONDS_PER_RADIAN
from ..support.arrays import Array


class Kind(IntEnum):
    """The last three are the listed coordinates of a weighted station."""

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

    @property
    def column(self) -> str:
        """The name of its usual column."""
        return self.name.lower()

    @property
    def unit(self) -> str:
        """Of its deviations and residuals."""
        return "″" if ANGULAR[self] else "mm"


def _among(*kinds: Kind) -> Array:
    return np.isin(np.arange(len(Kind)), kinds)


# Each is (kinds,), to be indexed by an array of kinds.
HORIZONTAL_ANGLE = _among(Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH)
ANGULAR = HORIZONTAL_ANGLE | _among(Kind.ZENITH)
DISTANCE = _among(Kind.SLOPE, Kind.HDIST)
COORDINATE = _among(Kind.EASTING, Kind.NORTHING, Kind.HEIGHT)
NEEDS_POSITION = ~_among(Kind.DH, Kind.HEIGHT)
NEEDS_HEIGHT = _among(Kind.ZENITH, Kind.SLOPE, Kind.DH, Kind.HEIGHT)
SMALL_UNITS = np.where(ANGULAR, ARCSECONDS_PER_RADIAN, 1000.0)  # ″ in a radian, mm in a metre

OBSERVED = tuple(kind for kind in Kind if not COORDINATE[kind])
