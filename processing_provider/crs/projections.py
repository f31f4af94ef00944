"""Between a projected CRS and the core's description of the same plane."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...core.earth import geodesic
from ...core.grids.grid_axes import GridAxes
from ...core.support import angles
from ...core.support.messages import GeodesyError, quoted, tr
from . import wkt
from .frames import Frame


@dataclass(frozen=True)
class ProjectionOrigin:
    """The origin and the axes of a projection about a meridian."""

    origin_latitude: float
    central_meridian: float  # from Greenwich
    axes: GridAxes
    x_is_northing: bool  # on QGIS's map


def plane_of(frame: Frame) -> ProjectionOrigin:
    latitude = frame.parameter("Latitude of natural origin")
    meridian = frame.parameter("Longitude of natural origin") + frame.prime_meridian
    # The senses are asked of QGIS itself, since it reorders some axes and not others.
    start = min(max(latitude, -89.0), 89.0)
    probe = geodesic.direct(frame.own_ellipsoid, start, meridian, [0, 0, 90], [0, 1000, 1000])
    x, y = frame.from_ellipsoid(
        np.append(probe.longitude, meridian), np.append(probe.latitude, latitude)
    )
    if not np.isfinite(x).all():
        raise GeodesyError(
            tr("QGIS cannot project into {crs}. Choose another CRS.").format(crs=quoted(frame.name))
        )
    x_is_northing = bool(abs(x[1] - x[0]) > abs(y[1] - y[0]))
    easting, northing = (y, x) if x_is_northing else (x, y)
    axes = GridAxes(
        frame.unit,
        math.copysign(frame.parameter("False easting") / frame.unit, easting[3]),
        math.copysign(frame.parameter("False northing") / frame.unit, northing[3]),
        counts_west=bool(easting[2] < easting[0]),
        counts_south=bool(northing[1] < northing[0]),
    )
    return ProjectionOrigin(latitude, float(angles.signed(meridian)), axes, x_is_northing)


def conversion_text(method: str, code: int, *parameters: tuple[str, int, float, str]) -> str:
    """The WKT of a projection, from (name, EPSG code, value, unit) of its parameters."""
    listed = ",".join(
        f'PARAMETER[{wkt.quote(name)},{float(value)!r},{unit},ID["EPSG",{number}]]'
        for name, number, value, unit in parameters
    )
    return f'CONVERSION["unnamed",METHOD[{wkt.quote(method)},ID["EPSG",{code}]],{listed}]'
