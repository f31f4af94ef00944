"""How the coordinates in an instrument's file relate to the site of the adjustment."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .....core.adjustment.inputs import Stations
from .....core.computation.systems import LARGEST_LOCAL, FileGrid
from .....core.instruments.records import FieldBook
from .....core.support.arrays import Array
from .....core.support.messages import GeodesyError, tr
from ....crs.site import Site
from ....run.log import Log
from ....run.settings import Settings


def with_job_scale(site: Site, book: FieldBook, log: Log) -> Site:
    """Without an ellipsoid, the job's scale factor leads from the ground to the grid."""
    if site.ellipsoid and book.scale != 1:
        message = tr("The scale of the CRS is used instead of the job's scale factor, {scale:.7f}.")
        log.info(message.format(scale=book.scale))
    elif book.scale != 1:
        message = tr("The job's scale factor, {scale:.7f}, is applied to horizontal distances.")
        log.info(message.format(scale=book.scale))
    elif not site.crs.isValid() and any(abs(p.place) > LARGEST_LOCAL for p in book.points):
        log.info(
            tr(
                "The file's coordinates look like those of a map grid. Without its CRS "
                "(STATIONS_CRS), they are taken as true to scale."
            )
        )
    return site if site.ellipsoid else replace(site, scale=book.scale)


def file_grid(site: Site, control: Stations | None, settings: Settings) -> FileGrid:
    """That of the CRS. Beside stations in degrees, the file can only be in a grid of its own."""
    if site.ellipsoid and not site.has_grid:
        placed = np.flatnonzero(np.isfinite(control.x if control else np.nan))
        if control is None or not len(placed):
            message = tr(
                "{parameter} must be projected: an instrument stores eastings and northings."
            )
            raise GeodesyError(message.format(parameter=settings.label("STATIONS_CRS")))
        longitude, latitude = np.column_stack([control.x, control.y])[placed[0]]
        return FileGrid.around(site.ellipsoid, latitude, longitude)

    def to_stations(points: Array) -> Array:
        return site.from_map(site.easting_first(points / site.unit))

    def from_stations(points: Array) -> Array:
        return site.easting_first(site.to_map(points)) * site.unit

    return FileGrid(to_stations, from_stations)
