"""The grid of a reduction, which may be any conformal CRS."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...core.grids.distortion import MeasuredGrid
from ...core.grids.gauss import GaussGrid
from ...core.support.arrays import Array
from ...core.support.messages import GeodesyError, quoted, tr
from ..crs.datum_shift import area_of_use, inside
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
class AnyGrid:
    """A transverse Mercator grid has its closed forms; any other is measured."""

    grid: GaussGrid | MeasuredGrid
    frame: Frame | None  # if the grid is a CRS
    beyond_range: str
    to_map: Callable[[Array, Array], tuple[Array, Array]]  # x and y of longitudes and latitudes

    @classmethod
    def of_gauss(cls, chosen: gauss.ChosenGrid) -> AnyGrid:
        def to_map(longitude: Array, latitude: Array) -> tuple[Array, Array]:
            return chosen.on_map(*chosen.grid.written(*chosen.grid.to_plane(latitude, longitude)))

        frame = chosen.datum if chosen.is_named else None
        return cls(chosen.grid, frame, chosen.beyond_range(), to_map)

    def is_conformal_near(self, longitude: Array, latitude: Array) -> bool:
        return isinstance(self.grid, GaussGrid) or self.grid.is_conformal_near(latitude, longitude)

    def check_area(self, log: Log, longitude: Array, latitude: Array) -> None:
        area = self.frame and area_of_use(self.frame)
        if area and not (inside(area, longitude, latitude, 3) | np.isnan(latitude)).all():
            log.warn(tr("Some points lie far outside the area in which the CRS is used."))

    def admit(self, batch: Batch, longitude: Array, latitude: Array) -> Array:
        """Refuses a grid that is not conformal at these points; the mask of those off its map."""
        if self.frame and isinstance(self.grid, MeasuredGrid):
            if not self.is_conformal_near(longitude, latitude):
                raise GeodesyError(
                    tr(
                        "{parameter}: {crs} is not conformal: it changes angles, and its scale "
                        "depends on the direction. Choose a conformal CRS."
                    ).format(
                        parameter=batch.source.settings.label("GRID_CRS"),
                        crs=quoted(self.frame.name),
                    )
                )
            self.check_area(batch.source.log, longitude, latitude)
        return np.isnan(self.to_map(longitude, latitude)[0])


def grid_for(settings: Settings, log: Log, source: Source) -> AnyGrid:
    """The grid for a layer, which from now on delivers its points on the grid's datum."""
    if frame := gauss.named_frame(settings):
        return grid_of(log, source, frame)
    chosen = gauss.grid_for(settings, log, source)
    is_default = not chosen.is_named and not settings.is_set("CENTRAL_MERIDIAN")
    if is_default and not source.frame.is_geographic:
        log.warn(
            tr(
                "The grid values are those of a Gauss–Krüger zone, not of the input's CRS {crs}. "
                "Set {parameter} to that CRS if it is conformal, else to the grid that you work in."
            ).format(crs=quoted(source.frame.name), parameter=settings.label("GRID_CRS"))
        )
    return AnyGrid.of_gauss(chosen)


def grid_of(log: Log, source: Source, frame: Frame) -> AnyGrid:
    """The grid of any projected CRS, on whose datum the layer from now on delivers its points."""
    if frame.is_geographic:
        raise GeodesyError(
            tr("{crs} is a geographic CRS. Choose a projected one in {parameter}.").format(
                crs=quoted(frame.name), parameter=source.settings.label("GRID_CRS")
            )
        )
    source.bring_to_system(frame)
    if gauss.is_transverse_mercator(frame):
        chosen = gauss.grid_of(frame)
        chosen.announce(log)
        return AnyGrid.of_gauss(chosen)
    announced(log, frame.ellipsoid)
    log.info(tr("Grid: {name}, {method}").format(name=frame.name, method=frame.method))
    beyond = tr("QGIS cannot project it into {crs}.").format(crs=quoted(frame.name))
    plane = frame.on_chosen_ellipsoid()
    return AnyGrid(measured_grid(plane), frame, beyond, plane.from_ellipsoid)


def torn() -> str:
    return tr(
        "It crosses the edge of the map projection, or touches a point where the scale is not "
        "defined."
    )
