"""The output fields that describe a line or a sight, in several algorithms."""

from __future__ import annotations

from ...core.earth.geodesic import Geodesic
from ...core.support.arrays import Array
from ...core.support.messages import tr
from .column import TERM_DECIMALS, Column


def geodesic_columns() -> list[Column]:
    return [
        Column("distance", tr("Geodesic distance"), unit="m"),
        Column("azimuth1", tr("Azimuth at the start"), unit="°"),
        Column("azimuth2", tr("Forward azimuth at the end"), unit="°"),
    ]


def geodesic_values(line: Geodesic) -> dict[str, Array]:
    return {"distance": line.distance, "azimuth1": line.azimuth1, "azimuth2": line.azimuth2}


def back_azimuth_column() -> Column:
    return Column("back_az", tr("Azimuth from the end back to the start"), unit="°")


def clairaut_column() -> Column:
    return Column("clairaut", tr("Clairaut's constant N cos φ sin α"), unit="m")


def segment_column() -> Column:
    return Column("segment", tr("Number of the segment, from 1"), int)


def sight_columns() -> list[Column]:
    return [
        Column(
            "skew_corr", tr("Correction for the target's height"), unit="″", decimals=TERM_DECIMALS
        ),
        Column(
            "geod_corr",
            tr("Correction from the normal section to the geodesic"),
            unit="″",
            decimals=TERM_DECIMALS,
        ),
    ]


def distance_columns() -> list[Column]:
    return [
        Column("ell_dist", tr("Distance on the ellipsoid"), unit="m"),
        Column("grid_dist", tr("Distance in the grid"), unit="m"),
    ]
