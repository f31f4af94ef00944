"""The output fields that describe a point, in several algorithms."""

from __future__ import annotations

from ...core.support.messages import tr
from .column import Column


def position_columns() -> list[Column]:
    return [
        Column("latitude", tr("Latitude (°)")),
        Column("longitude", tr("Longitude from Greenwich (°)")),
    ]


def plane_columns() -> list[Column]:
    return [
        Column("easting", tr("Easting (unit of the system)")),
        Column("northing", tr("Northing (unit of the system)")),
    ]


def convergence_column() -> Column:
    return Column("converg", tr("Meridian convergence (°)"))


def scale_column() -> Column:
    return Column("scale", tr("Point scale factor"))
