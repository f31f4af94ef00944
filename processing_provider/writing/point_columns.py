"""The output fields that describe a point, in several algorithms."""

from __future__ import annotations

from ...core.support.messages import tr
from .column import FINE_DECIMALS, Column


def position_columns() -> list[Column]:
    return [
        Column("latitude", tr("Latitude"), unit="°", decimals=FINE_DECIMALS),
        Column("longitude", tr("Longitude from Greenwich"), unit="°", decimals=FINE_DECIMALS),
    ]


def plane_columns() -> list[Column]:
    return [
        Column("easting", tr("Easting (unit of the system)"), decimals=4),
        Column("northing", tr("Northing (unit of the system)"), decimals=4),
    ]


def convergence_column() -> Column:
    return Column("converg", tr("Meridian convergence"), unit="°")


def scale_column() -> Column:
    return Column("scale", tr("Point scale factor"), decimals=FINE_DECIMALS)
