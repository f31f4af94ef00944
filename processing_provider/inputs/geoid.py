"""The user's geoid: any raster that GDAL reads, with its nodes at pixel centres."""

from __future__ import annotations

from pathlib import PurePath

import numpy as np
from qgis.core import QgsProcessingParameterRasterLayer

from ...core.earth.ellipsoid import Ellipsoid
from ...core.earth.geoid import Geoid, GeoidGrid, bilinear
from ...core.support.angles import cos
from ...core.support.arrays import Array, ArrayLike, floats
from ...core.support.messages import quoted, tr
from ..crs.frames import Frame
from ..reading.rasters import HeightRaster
from ..run.log import Log
from ..run.settings import Settings
from .declare import Parameter
from .declare.traits import with_help

_DEGREE = 111_000.0  # metres, near enough for the size of a cell
_HIGHEST = 120.0  # metres; the Earth's geoid lies between −107 and +86
_STEEPEST = 1e-3  # 206″, twice the greatest deflections of the Himalayas
_NO_DATA = 900.0  # metres; beyond lie marks such as 999 and −9999 that a file fails to declare
_SAME_AXIS = 1.0  # metres; GRS 80, WGS 84 and the ellipsoids of global geoids differ by less


def geoid_raster_parameter() -> Parameter:
    help = tr(
        "A raster of geoid heights above the ellipsoid, such as a .gtx file or one of PROJ's "
        "GeoTIFFs. It takes the place of the single geoid height. What lies outside it is rejected."
    )
    return with_help(QgsProcessingParameterRasterLayer("GEOID", tr("Geoid"), optional=True), help)


def chosen_geoid(settings: Settings, log: Log, ellipsoid: Ellipsoid) -> Geoid | None:
    """Call it once in a run, in the run's thread. The run computes on `ellipsoid`."""
    settings.mark_used("GEOID")
    if not settings.is_set("GEOID"):
        return None
    raster = _GeoidRaster(settings, log)
    name = quoted(PurePath(raster.source).name)
    log.info(tr("Geoid: {file}, interpolated bilinearly.").format(file=name))
    own = raster.frame.own_ellipsoid
    if abs(own.semimajor_axis - ellipsoid.semimajor_axis) > _SAME_AXIS:
        log.warn(
            tr(
                "The geoid's CRS lies on the ellipsoid {own}, but the computation on {other}. "
                "Geoid heights are valid for one datum only: on another they may be wrong by 50 m "
                "or more, which is 8 ppm in a distance. Use a geoid that was made for your datum."
            ).format(own=own.name or own, other=ellipsoid.name or ellipsoid)
        )
    left, width, skew_x, top, skew_y, height = raster.geotransform
    if raster.frame.is_plain and not (skew_x or skew_y):
        return GeoidGrid(raster, top + height / 2, left + width / 2, height, width)
    return _MappedGeoid(raster)


def beyond_geoid() -> str:
    """The reason to reject a feature for which the geoid gives NaN."""
    return tr("It lies outside the geoid, or where the geoid has no data.")


class _GeoidRaster(HeightRaster):
    """It looks at what it reads, since a terrain model is easily chosen by mistake."""

    def __init__(self, settings: Settings, log: Log) -> None:
        super().__init__(settings, log, "GEOID")
        self._log = log
        left, _, skew_x, top, _, height = self.geotransform
        if self.crs.isValid():
            self.frame = Frame(self.crs)
        elif abs(left) <= 361 and abs(top) <= 91 and abs(height) * (self.shape[0] - 1) <= 180:
            log.info(tr("The geoid has no CRS. Its coordinates are read as degrees."))
            self.frame = Frame.of_code("EPSG:4326")
        else:
            raise self.fault(tr("The raster has no CRS. Load it, and set the layer's CRS."))
        metres = self.frame.unit * (_DEGREE if self.frame.is_geographic else 1)
        self.cell = float(np.hypot(height, skew_x)) * metres  # from row to row

    def window(self, left: int, top: int, width: int, height: int) -> Array:
        stored = super().window(left, top, width, height)
        heights = np.where(np.abs(stored) < _NO_DATA, stored, np.nan)
        slopes = np.abs(np.diff(heights, axis=0)) / self.cell
        is_steep = (slopes > _STEEPEST).sum() > (slopes <= _STEEPEST).sum()
        # One value beyond the limit is a mark for no data, but several are heights in cm or mm.
        is_huge = np.isnan(heights).all() and len(np.unique(stored[np.isfinite(stored)])) > 1
        if is_steep or is_huge or (np.abs(heights) > _HIGHEST).any():
            message = tr(
                "{parameter} is higher or steeper than the Earth's geoid. Is it a terrain model, "
                "or not in metres?"
            )
            self._log.warn(message.format(parameter=self.label))
        return heights


class _MappedGeoid(Geoid):
    """A raster whose rows are not parallels in degrees: most often, a projected one."""

    def __init__(self, raster: _GeoidRaster) -> None:
        self._raster = raster

    def heights(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        latitude, longitude = floats(latitude, longitude)
        x, y = self._raster.frame.from_ellipsoid(longitude.ravel(), latitude.ravel())
        left, width, skew_x, top, skew_y, height = self._raster.geotransform
        to_pixels = np.linalg.inv([[width, skew_x], [skew_y, height]])
        column, row = to_pixels @ np.array([x - left, y - top]) - 0.5
        return bilinear(self._raster, row, column).reshape(latitude.shape)

    def spacing(self, latitude: Array) -> tuple[ArrayLike, ArrayLike]:
        step = self._raster.cell / _DEGREE
        return step, step / cos(latitude)
