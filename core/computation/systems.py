"""The file's own system of coordinates, and whether the user's control lies in it."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ..adjustment.inputs import Role, Stations
from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..instruments.records import FieldBook, Point
from ..support.arrays import Array

SAME_SYSTEM = 1.0  # metres, within which most of the user's control lies where the file has it
LARGEST_LOCAL = 150_000  # metres from the origin; larger coordinates are those of a map grid
_SAME_REGION = 50_000  # metres, beyond the reach of any one job


class FileGrid(NamedTuple):
    """Between (points, 2) eastings and northings in metres, and positions as in `Stations`."""

    to_stations: Callable[[Array], Array]
    from_stations: Callable[[Array], Array]
    is_the_files: bool = True  # as far as it can be; not one that is made up beside degrees

    @classmethod
    def scaled(cls, scale: float) -> FileGrid:
        """Without an ellipsoid, the adjustment works in a grid that is true to scale."""
        return cls(lambda points: points / scale, lambda points: points * scale)

    @classmethod
    def around(cls, ellipsoid: Ellipsoid, latitude: float, longitude: float) -> FileGrid:
        """For control in degrees: azimuths and distances from this place are true.

        >>> grid = FileGrid.around(Ellipsoid(6_371_000, 0), 0, 9)
        >>> grid.from_stations(np.array([[9.01, 0.0]])).round().tolist()
        [[1112.0, 0.0]]
        """

        def to_stations(points: Array) -> Array:
            azimuth, length = np.degrees(np.arctan2(*points.T)), np.hypot(*points.T)
            end = geodesic.direct(ellipsoid, latitude, longitude, azimuth, length)
            return np.column_stack([end.longitude, end.latitude])

        def from_stations(points: Array) -> Array:
            line = geodesic.inverse(ellipsoid, latitude, longitude, points[:, 1], points[:, 0])
            place = line.distance * np.exp(1j * np.radians(line.azimuth1))
            return np.column_stack([place.imag, place.real])

        return cls(to_stations, from_stations, is_the_files=False)

    def turn(self) -> float:
        """Degrees from the north of plane stations to the file's: 180 if that counts southwards."""
        (step,) = np.diff(self.to_stations(np.array([[0.0, 0.0], [0.0, 1.0]])), axis=0)
        return float(np.degrees(np.arctan2(*step)))


class Known(NamedTuple):
    """The user's control. Its places are in the file's terms, and NaN where they have none."""

    places: dict[str, complex]
    heights: set[str]
    listed: set[str]  # all names, whatever their roles
    shares_system: bool  # with the file, whose coordinates may then help out
    shift: float = 0.0  # metres from the file, in position or height: the median over common points


def known_of(control: Stations, book: FieldBook, is_free: bool, grid: FileGrid) -> Known:
    names = list(control.name)
    x, y, height, role = (
        np.broadcast_to(np.asarray(column, dtype=float), len(names))
        for column in (control.x, control.y, control.height, control.role)
    )
    east, north = grid.from_stations(np.column_stack([x, y])).T
    place, firm = north + 1j * east, is_free | (role == Role.FIXED) | (role == Role.WEIGHTED)
    holds_place = np.isfinite(x) & (firm | (role == Role.FIXED_XY))
    holds_height = np.isfinite(height) & (firm | (role == Role.FIXED_H))
    shift = _shift(book.points, names, place, height)
    is_near = _same_region(book.points, place) if shift is None else shift < SAME_SYSTEM
    return Known(
        {names[at]: complex(place[at]) for at in np.flatnonzero(holds_place).tolist()},
        {names[at] for at in np.flatnonzero(holds_height).tolist()},
        set(names),
        grid.is_the_files and is_near,
        shift or 0.0,
    )


def _shift(points: list[Point], names: list[str], place: Array, height: Array) -> float | None:
    """None if no point is in both lists."""
    number = {name: at for at, name in enumerate(names)}
    common = [(point, number[point.name]) for point in points if point.name in number]
    shifts = np.array([abs(point.place - place[at]) for point, at in common])
    rises = np.array([abs(point.height - height[at]) for point, at in common if point.height])
    found = [misfit[np.isfinite(misfit)] for misfit in (shifts, rises)]
    return max((float(np.median(misfit)) for misfit in found if len(misfit)), default=None)


def _same_region(points: list[Point], place: Array) -> bool:
    """Without common points, only a map grid can be told by its numbers."""
    stored = np.array([point.place for point in points if point.easting is not None])
    place = place[np.isfinite(place)]
    if not (len(stored) and len(place)):
        return False
    return bool(abs(place[0]) > LARGEST_LOCAL and np.abs(stored - place[0]).min() < _SAME_REGION)
