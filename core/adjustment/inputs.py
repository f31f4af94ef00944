"""What an adjustment is given: stations, observations in the usual columns, and options."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np

from ..earth.ellipsoid import Ellipsoid
from ..support.arrays import ArrayLike
from .kinds import Kind


class Role(IntEnum):
    """A role applies to those coordinates that the station has; the others are new."""

    FIXED = 0
    FIXED_XY = 1
    FIXED_H = 2
    WEIGHTED = 3
    DATUM = 4
    NEW = 5


class Dimension(IntEnum):
    """Which coordinates are adjusted: heights, positions, both, or all that were observed."""

    AS_OBSERVED = 0
    HEIGHTS = 1
    POSITIONS = 2
    BOTH = 3


@dataclass(frozen=True)
class Stations:
    """The listed stations. Each column is (stations,) or one value for all; NaN is a blank.

    With an ellipsoid in the `Options`, x is the longitude and y the latitude, in degrees.
    Otherwise they are easting and northing in metres. The coordinates of a new station are only
    start values.
    """

    name: Sequence[str] = ()
    x: ArrayLike = np.nan
    y: ArrayLike = np.nan
    height: ArrayLike = np.nan  # metres above the geoid
    role: ArrayLike = Role.FIXED
    sd_xy: ArrayLike = np.nan  # mm, of each coordinate of a weighted station
    sd_h: ArrayLike = np.nan


@dataclass(frozen=True)
class Observations:
    """A field book. Each column is (rows,) or one value for all; NaN is a blank.

    Angles are decimal degrees and lengths metres. A row may hold several observations, in either
    face. Names are compared as they stand, and one that is not among the stations is new.
    """

    station: Sequence[str]
    target: Sequence[str]
    back: Sequence[str] | None = None  # of an angle; "" elsewhere
    set_label: Sequence[Hashable] | None = None  # a station's rows of one label share their zero
    direction: ArrayLike = np.nan
    angle: ArrayLike = np.nan  # clockwise from `back` to `target`
    azimuth: ArrayLike = np.nan  # geodetic on an ellipsoid, else from grid north
    zenith: ArrayLike = np.nan
    slope: ArrayLike = np.nan
    hdist: ArrayLike = np.nan  # at the mean height of its ends
    dh: ArrayLike = np.nan  # levelled from mark to mark, target less station
    hi: ArrayLike = np.nan  # a blank is 0
    ht: ArrayLike = np.nan
    sd: ArrayLike = np.nan  # ″ or mm, for a row of one observation
    sd_of: Mapping[Kind, ArrayLike] = field(default_factory=dict)  # these come before `sd`


@dataclass(frozen=True)
class Options:
    """The surface is the ellipsoid if one is given; else a site grid, or a plane if `flat`."""

    ellipsoid: Ellipsoid | None = None
    flat: bool = False
    dimension: Dimension = Dimension.AS_OBSERVED
    free: bool = False  # implied where no station has a coordinate
    # For observations without a deviation: that of one reading, or of the mean of two faces.
    sigma_direction: float = 3.0  # ″; also of an azimuth, and √2 times this of an angle
    sigma_zenith: float = 5.0  # ″
    sigma_distance: float = 2.0  # mm, to which the ppm are added
    sigma_ppm: float = 2.0
    sigma_level: float = 1.0  # mm/√km
    centering: float = 1.0  # mm, of the instrument and of the target, in position and in height
    refraction: float = 0.13
    geoid_height: float = 0.0  # metres above the ellipsoid
    a_priori: bool = False  # whether to leave the deviations unscaled by the estimated σ₀
    exclude_outliers: bool = False
    significance: float = 0.001  # of the test of each observation
