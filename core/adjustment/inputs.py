"""What an adjustment is given: stations, observations in the usual columns, and options."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Callable

import numpy as np

from ..notation.angle_notation import AngleFormat
from ..support.arrays import Array, ArrayLike
from ..support.messages import tr
from .kinds import Kind
from .options import Dimension, HdistKind, North, Options

__all__ = ["Dimension", "HdistKind", "North", "Observations", "Options", "Role", "Stations"]

_ROWS_CITED = 10


class Role(IntEnum):
    """A role applies to those coordinates that the station has; the others are new."""

    FIXED = 0
    FIXED_XY = 1
    FIXED_H = 2
    WEIGHTED = 3
    DATUM = 4
    NEW = 5


@dataclass(frozen=True)
class Stations:
    """The listed stations. Each column is (stations,) or one value for all; NaN is a blank.

    With an ellipsoid in the `Options`, x is the longitude and y the latitude, in degrees.
    Otherwise they are easting and northing in metres. The coordinates of a new station are only
    approximate.
    """

    name: Sequence[str] = ()
    x: ArrayLike = np.nan
    y: ArrayLike = np.nan
    height: ArrayLike = np.nan  # metres above the geoid
    role: ArrayLike = Role.FIXED
    sd_xy: ArrayLike = np.nan  # mm, of each coordinate of a weighted station
    sd_h: ArrayLike = np.nan
    geoid: ArrayLike = np.nan  # metres above the ellipsoid
    xi: ArrayLike = np.nan  # ″ by which the plumb line points north of the normal
    eta: ArrayLike = np.nan  # and east of it


def rows_from_one(rows: Sequence[int]) -> str:
    """
    >>> rows_from_one([0, 4])
    'rows 1, 5'
    """
    numbers = [str(row + 1) for row in rows[:_ROWS_CITED]] + ["…"] * (len(rows) > _ROWS_CITED)
    pattern = tr("row {numbers}") if len(rows) == 1 else tr("rows {numbers}")
    return pattern.format(numbers=", ".join(numbers))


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
    azimuth: ArrayLike = np.nan  # see `north`
    zenith: ArrayLike = np.nan
    slope: ArrayLike = np.nan
    hdist: ArrayLike = np.nan  # see `hdist_kind`
    dh: ArrayLike = np.nan  # levelled from mark to mark, target minus station
    hi: ArrayLike = np.nan  # a blank is 0
    ht: ArrayLike = np.nan
    sd: ArrayLike = np.nan  # ″ or mm, for a row of one observation
    sd_of: Mapping[Kind, ArrayLike] = field(default_factory=dict)  # these come before `sd`
    # How the source wrote its angles. If this is given, readings that belie it are refused.
    written_in: AngleFormat | None = None
    cite: Callable[[Sequence[int]], str] = rows_from_one  # how a message points to rows
    # A station's rows of one label share their centring. Without: consecutive rows of one `hi`.
    setup_label: Sequence[Hashable] | None = None
    north: ArrayLike = np.nan  # of `North`. A blank is geodetic, and is doubted in a map grid.
    hdist_kind: ArrayLike = HdistKind.GROUND
    length: ArrayLike = np.nan  # of a levelled line, for its weight
    # A GNSS vector in Earth-centred axes, target minus station, between `hi` and `ht` above them.
    dx: ArrayLike = np.nan
    dy: ArrayLike = np.nan
    dz: ArrayLike = np.nan
    covariance: ArrayLike = np.nan  # (rows, 3, 3) in m²
    exclude: Mapping[Kind, ArrayLike] = field(default_factory=dict)  # masks of rows to leave out

    def column(self, values: ArrayLike) -> Array:
        """(rows,) from one of the columns."""
        return np.broadcast_to(np.asarray(values, dtype=float), len(self.station))

    def values(self, kind: Kind) -> Array:
        """(rows,) observations of one kind."""
        return self.column(getattr(self, kind.column))

    def vectors(self) -> Array:
        """(rows, 3)"""
        return np.column_stack([self.column(part) for part in (self.dx, self.dy, self.dz)])

    def covariances(self) -> Array:
        """(rows, 3, 3)"""
        return np.broadcast_to(np.asarray(self.covariance, dtype=float), (len(self.station), 3, 3))

    def has_vector(self) -> Array:
        """Mask of the rows that hold one, whole or not."""
        return np.any(~np.isnan(self.vectors()), axis=1)
