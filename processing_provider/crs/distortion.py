"""Convergence and scale of any projected CRS, measured from the positions that QGIS gives.

found = measured_grid(frame).distortion(latitude, longitude)
found.convergence, found.scale
"""

from __future__ import annotations

from ...core.grids.distortion import MeasuredGrid
from ...core.support.arrays import Array
from ...core.support.messages import GeodesyError, quoted, tr
from .frames import Frame

_SENSES = {"north": 1 + 0j, "east": 1j, "south": -1 + 0j, "west": -1j}


def measured_grid(frame: Frame) -> MeasuredGrid:
    """On the frame's chosen ellipsoid. Grid north is north whichever way the axes count."""
    if frame.is_geographic:
        raise GeodesyError(
            tr("{crs} is a geographic CRS, and has no grid.").format(crs=quoted(frame.name))
        )
    frame = frame.on_chosen_ellipsoid()

    def projection(latitude: Array, longitude: Array) -> Array:
        return to_position(frame, *frame.from_ellipsoid(longitude, latitude))

    return MeasuredGrid(frame.ellipsoid, projection)


def to_position(frame: Frame, x: Array, y: Array) -> Array:
    """North + i east in metres, of coordinates on QGIS's map."""
    along_x, along_y = _axes(frame)
    return x * (along_x * frame.unit) + y * (along_y * frame.unit)


def _axes(frame: Frame) -> tuple[complex, complex]:
    """QGIS puts the easting first in ordinary and polar grids, and leaves the others alone."""
    first, second = frame.axis_directions
    is_polar = first == second
    if is_polar or {first, second} == {"north", "east"} or not {first, second} <= set(_SENSES):
        first, second = "east", "north"
    return _SENSES[first], _SENSES[second]
