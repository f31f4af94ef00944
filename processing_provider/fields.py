"""The output fields that several algorithms have."""

from __future__ import annotations

from ..core.earth.geodesic import Geodesic
from ..core.support.arrays import Array
from ..core.support.messages import tr
from .writing.column import Column


def position_columns() -> list[Column]:
    return [
        Column("latitude", tr("Latitude (°)")),
        Column("longitude", tr("Longitude from Greenwich (°)")),
    ]


def convergence_column() -> Column:
    return Column("converg", tr("Meridian convergence (°)"))


def geodesic_columns() -> list[Column]:
    return [
        Column("distance", tr("Geodesic distance (m)")),
        Column("azimuth1", tr("Azimuth at the start (°)")),
        Column("azimuth2", tr("Onward azimuth at the end (°)")),
    ]


def geodesic_values(line: Geodesic) -> dict[str, Array]:
    return {"distance": line.distance, "azimuth1": line.azimuth1, "azimuth2": line.azimuth2}


def clairaut_column() -> Column:
    return Column("clairaut", tr("Clairaut's constant N cos φ sin α (m)"))


def scale_column() -> Column:
    return Column("scale", tr("Point scale factor"))


def plane_columns() -> list[Column]:
    return [
        Column("easting", tr("Easting (unit of the system)")),
        Column("northing", tr("Northing (unit of the system)")),
    ]


def segment_column() -> Column:
    return Column("segment", tr("Number of the segment, from 1"), int)


def side_columns() -> list[Column]:
    return [Column(f"side_{x}", tr("Side {letter} (m)").format(letter=x)) for x in "abc"]


def excess_column() -> Column:
    return Column("excess", tr("Spherical excess (″)"))


def misclosure_column() -> Column:
    return Column("misclosure", tr("Misclosure (″)"))


def sight_columns() -> list[Column]:
    return [
        Column("skew_corr", tr("Correction for the target's height (″)")),
        Column("geod_corr", tr("Correction from the normal section to the geodesic (″)")),
    ]


def distance_columns() -> list[Column]:
    return [
        Column("ell_dist", tr("Distance on the ellipsoid (m)")),
        Column("grid_dist", tr("Distance in the grid (m)")),
    ]
