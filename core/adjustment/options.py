"""How a network is adjusted: its surface and datum, its weights and its tests."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from ..earth.ellipsoid import Ellipsoid


class Dimension(IntEnum):
    """Which coordinates are adjusted: heights, positions, both, or all that were observed."""

    AS_OBSERVED = 0
    HEIGHTS = 1
    POSITIONS = 2
    BOTH = 3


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
