"""Satellite vectors, from the antennas down to the marks."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..earth.ellipsoid import Ellipsoid
from ..support import angles
from ..support.arrays import Array
from ..support.messages import listed, tr
from .recorder import Recorder
from .records import Covariance

_WGS84 = Ellipsoid.from_inverse_flattening(6378137.0, 298.257223563)


class Antenna(NamedTuple):
    """Its place on the Earth only tells which way is up, so a few metres do not matter."""

    place: Array  # (3,) Earth-centred
    height: float  # of its phase centre above the mark

    @classmethod
    def at(cls, latitude: float, longitude: float, height: float) -> Antenna:
        return cls(_WGS84.to_cartesian(latitude, longitude), height)

    @property
    def axes(self) -> Array:
        """(3, 3): east, north and up as rows."""
        latitude, longitude = _WGS84.from_cartesian(self.place)
        sin, cos = angles.sin(latitude), angles.cos(latitude)
        east = np.array([-angles.sin(longitude), angles.cos(longitude), 0.0])
        up = np.array([cos * east[1], -cos * east[0], sin])
        return np.array([east, np.cross(up, east), up])


def between_marks(vector: Array, base: Antenna, rover: Antenna) -> Array:
    """(3,) from the vector between the phase centres. The two poles are not parallel."""
    return vector + base.height * base.axes[2] - rover.height * rover.axes[2]


def covariance_of(sd_xy: float, sd_h: float, rover: Antenna) -> Covariance:
    """Earth-centred, from the standard deviations of each plane coordinate and of the height."""
    axes = rover.axes
    matrix = axes.T @ np.diag([sd_xy**2, sd_xy**2, sd_h**2]) @ axes
    return tuple(matrix[np.triu_indices(3)].tolist())


def warn_of_fixes_without_grid(book: Recorder, fixed: Iterable[str]) -> None:
    if names := [name for name in fixed if name not in book.points.by_name]:
        message = tr(
            "These GNSS positions have no grid coordinates in the file, and their latitudes and "
            "longitudes are not read. Export the job with its projection: {names}."
        )
        book.warn(message.format(names=listed(names)))
        book.book.unplaced += names
