"""The grid of a reduction, which may be any conformal CRS."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...core.grids.distortion import MeasuredGrid
from ...core.grids.gauss import GaussGrid
from ...core.support.arrays import Array
from ...core.support.messages import GeodesyError, quoted, tr
from ..crs.datum_shift import area_of, inside
from ..crs.distortion import measured_grid
from ..crs.ellipsoids import announced
from ..crs.frames import Frame
from ..reading.batches import Batch
from ..reading.sources import Source
from ..run.log import Log
from ..run.settings import Settings
from . import grid as gauss
from .declare import Parameter


def parameters() -> Iterator[Parameter]:
    return gauss.parameters(
        tr(
            "Any conformal CRS: transverse or oblique Mercator, Lambert, stereographic, Krovak. "
            "Without it and without a central meridian: the input's own CRS if that is a "
            "transverse Mercator, else the 3° Gauss–Krüger zone at the layer's centre."
        )
    )


@dataclass(frozen=True)
class ReductionGrid:
    grid: GaussGrid | MeasuredGrid
    frame: Frame | None  # if the grid is a CRS
    beyond_range: str

    def admit(self, batch: Batch, longitude: Array, latitude: Array) -> Array:
        """Refuses a grid that is not conformal at these points; the mask of those off its map."""
        if isinstance(self.grid, MeasuredGrid) and self.frame:
            if not self.grid.is_conformal_near(latitude, longitude):
                raise GeodesyError(
                    tr(
                        "{parameter}: {crs} is not conformal: it changes angles, and its scale "
                        "depends on the direction. Choose a conformal CRS."
                    ).format(
                        parameter=batch.source.settings.label("GRID_CRS"),
                        crs=quoted(self.frame.name),
                    )
                )
            warn_outside_area(batch.source.log, self.frame, longitude, latitude)
        return np.isnan(self.grid.position(latitude, longitude))


def grid_for(settings: Settings, log: Log, source: Source) -> ReductionGrid:
    """The grid for a layer, which from now on delivers its points on the grid's datum."""
    frame = gauss.named_frame(settings)
    if frame and not gauss.is_transverse_mercator(frame):
        return ReductionGrid(measured_for(log, source, frame), frame, off_the_map(frame))
    chosen = gauss.grid_for(settings, log, source)
    is_default = not chosen.is_named and not settings.is_set("CENTRAL_MERIDIAN")
    if is_default and not source.frame.is_geographic:
        log.warn(
            tr(
                "The grid values are those of a Gauss–Krüger zone, not of the input's CRS {crs}. "
                "Set {parameter} to that CRS if it is conformal, else to the grid that you work in."
            ).format(crs=quoted(source.frame.name), parameter=settings.label("GRID_CRS"))
        )
    return ReductionGrid(
        chosen.grid, chosen.datum if chosen.is_named else None, chosen.beyond_range()
    )


def measured_for(log: Log, source: Source, frame: Frame) -> MeasuredGrid:
    """The grid of any projected CRS, on whose datum the layer from now on delivers its points."""
    grid = measured_grid(frame)
    source.bring_to_system(frame)
    announced(log, grid.ellipsoid)
    log.info(tr("Grid: {name}, {method}").format(name=frame.name, method=frame.method))
    return grid


def warn_outside_area(log: Log, frame: Frame, longitude: Array, latitude: Array) -> None:
    area = area_of(frame.crs.bounds())
    if area and not (inside(area, longitude, latitude, 3) | np.isnan(latitude)).all():
        log.warn(tr("Some points lie far outside the area in which the CRS is used."))


def off_the_map(frame: Frame) -> str:
    return tr("QGIS cannot project it into {crs}.").format(crs=quoted(frame.name))


def torn() -> str:
    return tr("It crosses the edge of the grid's map, or touches a point that has no scale.")
