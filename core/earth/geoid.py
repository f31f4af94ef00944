"""The geoid: its height N above the ellipsoid, and the deflection of the vertical by its slope."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..support.angles import cos
from ..support.arrays import Array, ArrayLike, floats
from .ellipsoid import Ellipsoid

# In cells. A place on a line of nodes must not slip off it by the rounding of its degrees.
_ON_THE_LINE = 1e-7


class Geoid(ABC):
    """Latitudes and longitudes are in degrees, and broadcast against each other."""

    @abstractmethod
    def heights(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """N = h − H in metres; NaN outside the model, and where it has no data."""

    def spacing(self, latitude: Array) -> tuple[ArrayLike, ArrayLike]:
        """The degrees of latitude and of longitude over which a slope is taken."""
        return 1e-3, 1e-3  # short for a smooth surface, and long against rounding

    def deflections(
        self, latitude: ArrayLike, longitude: ArrayLike, ellipsoid: Ellipsoid
    ) -> tuple[Array, Array]:
        """ξ = −∂N/∂north and η = −∂N/∂east in arcseconds; NaN where there is no height.

        The plumb line points to Φ = φ + ξ, Λ = λ + η/cos φ. Its curvature between the geoid and
        the ground is not in the slope. Differences over one `spacing`, centred on the place, make
        the result continuous, although a bilinear surface has a kink at the edge of each cell.
        """
        latitude, longitude = floats(latitude, longitude)
        north, east = (np.asarray(step) / 2 for step in self.spacing(latitude))
        here = self.heights(latitude, longitude)
        northward = _rise(
            self.heights(latitude - north, longitude),
            here,
            self.heights(latitude + north, longitude),
        ) / (np.radians(north) * ellipsoid.meridian_radius(latitude))
        eastward = _rise(
            self.heights(latitude, longitude - east), here, self.heights(latitude, longitude + east)
        ) / (np.radians(east) * ellipsoid.normal_radius(latitude) * cos(latitude))
        return -np.degrees(northward) * 3600, -np.degrees(eastward) * 3600


def _rise(before: Array, here: Array, after: Array) -> Array:
    """Over one step: the average of both sides, or the one side that lies within the model."""
    behind, ahead = here - before, after - here
    return np.where(
        np.isnan(behind), ahead, np.where(np.isnan(ahead), behind, (behind + ahead) / 2)
    )


class Nodes(Protocol):
    """Heights in metres by row and column, NaN for no data: an array, or a file read in parts."""

    @property
    def shape(self) -> tuple[int, ...]:
        """(rows, columns)"""

    def __getitem__(self, rows_and_columns: tuple[Array, Array], /) -> Array: ...


@dataclass(frozen=True, eq=False)
class GeoidGrid(Geoid):
    """Bilinear between nodes that are evenly spaced in latitude and longitude, as in PROJ.

    `latitude` and `longitude` are those of the first node; the steps may be negative. Longitudes
    count modulo 360°, and a grid that goes round the Earth is closed.

    >>> grid = GeoidGrid(np.array([[40.0, 42.0], [44.0, 50.0]]), 48, 9, 1, 2)
    >>> grid.heights([48.5, 47.9], 9.5).tolist()
    [43.0, nan]
    """

    nodes: Nodes
    latitude: float
    longitude: float
    latitude_step: float
    longitude_step: float

    def heights(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        latitude, longitude = floats(latitude, longitude)
        round_the_earth = 360 / abs(self.longitude_step)  # columns
        column = (longitude - self.longitude) / self.longitude_step
        with np.errstate(invalid="ignore"):
            column = (column + _ON_THE_LINE) % round_the_earth - _ON_THE_LINE
        row = (latitude - self.latitude) / self.latitude_step
        is_closed = round(round_the_earth) == self.nodes.shape[1]
        return bilinear(self.nodes, row, column, is_closed)

    def spacing(self, latitude: Array) -> tuple[ArrayLike, ArrayLike]:
        return abs(self.latitude_step), abs(self.longitude_step)


def bilinear(nodes: Nodes, row: Array, column: Array, is_closed: bool = False) -> Array:
    """At fractional rows and columns. If `is_closed`, the first column follows the last.

    NaN beyond the outermost nodes, and wherever a node without data would have any weight.
    """
    rows, columns = nodes.shape
    with np.errstate(invalid="ignore"):
        row, column = (
            np.where(np.abs(index - np.rint(index)) <= _ON_THE_LINE, np.rint(index), index)
            for index in (row, column)
        )
        inside = (row >= 0) & (row <= rows - 1) & (column >= 0)
        inside &= is_closed | (column <= columns - 1)
    row, column = row[inside], column[inside]
    # On a line of nodes, floor and ceiling are the same, so that no neighbour is asked.
    two_rows = np.array([np.floor(row), np.ceil(row)], dtype=np.intp)
    two_columns = np.array([np.floor(column), np.ceil(column)], dtype=np.intp) % columns
    corners = nodes[two_rows[:, None], two_columns[None, :]].astype(float)
    first, second = corners[:, 0] + (corners[:, 1] - corners[:, 0]) * (column % 1)
    values = np.full(inside.shape, np.nan)
    values[inside] = first + (second - first) * (row % 1)
    return values
