"""How a network is adjusted: its surface and datum, its weights and its tests."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import Callable

from ..earth.ellipsoid import Ellipsoid
from ..earth.geoid import Geoid
from ..support.arrays import Array


class Dimension(IntEnum):
    """Which coordinates are adjusted: heights, positions, both, or all that were observed."""

    AS_OBSERVED = 0
    HEIGHTS = 1
    POSITIONS = 2
    BOTH = 3


class North(IntEnum):
    """From where an azimuth counts. Without an ellipsoid, all three are the north of the grid."""

    GEODETIC = 0
    GRID = 1
    ASTRONOMIC = 2


class HdistKind(IntEnum):
    """Where a horizontal distance lies. GROUND is at the mean height of its ends."""

    GROUND = 0
    GRID = 1
    ELLIPSOID = 2


@dataclass(frozen=True)
class Options:
    """The surface is the ellipsoid if one is given; else a site grid, or a plane if `flat`."""

    ellipsoid: Ellipsoid | None = None
    flat: bool = False
    dimension: Dimension = Dimension.AS_OBSERVED
    free: bool = False  # implied where no station has a coordinate
    # For observations without a standard deviation: that of one reading, or of two faces averaged.
    sigma_direction: float = 3.0  # ″; also of an azimuth, and √2 times this of an angle
    sigma_zenith: float = 5.0  # ″
    sigma_distance: float = 2.0  # mm, to which the ppm are added
    sigma_ppm: float = 2.0
    sigma_level: float = 1.0  # mm/√km
    centering: float = 1.0  # mm, of the instrument and of the target, in position and in height
    refraction: float = 0.13
    geoid_height: float = 0.0  # metres above the ellipsoid
    a_priori: bool = False  # whether to leave the results unscaled by the a posteriori σ₀
    exclude_outliers: bool = False
    significance: float = 0.001  # of the test of each observation
    # For vectors without a covariance: of east and of north. That of up is twice as large.
    sigma_vector: float = 5.0  # mm, to which the ppm are added
    sigma_vector_ppm: float = 1.0
    vector_factor: float = 1.0  # multiplies the standard deviations that vectors bring
    geoid: Geoid | None = None  # It takes the place of `geoid_height`.
    deflection: bool = False  # whether the slope of `geoid` tilts the plumb lines
    # The map grid: from (points, 2) longitude and latitude to metres east and north.
    grid: Callable[[Array], Array] | None = None
    ellipsoidal_heights: bool = False  # whether the listed ones are so, and vectors need no geoid
