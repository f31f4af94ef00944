"""A raster of heights, read in tiles as they are needed.

Each run opens the file for itself with GDAL, so it shares nothing with a layer of the project.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ...core.support.arrays import Array, pair_keys
from ...core.support.interruption import checkpoint
from ...core.support.messages import GeodesyError, quoted, tr
from ..run.log import Log
from ..run.settings import Settings

_TILE = 128  # pixels along each side
_TILES_KEPT = 512  # 64 MB
_NOT_GEOREFERENCED = (0, 1, 0, 0, 0, 1)
_PROJ_BANDS = ("geoid_undulation", "vertical_offset")
_METRES_IN = {
    **dict.fromkeys(("", "m", "metre", "metres", "meter", "meters"), 1.0),
    **dict.fromkeys(("cm", "centimetre", "centimeter"), 0.01),
    **dict.fromkeys(("mm", "millimetre", "millimeter"), 0.001),
    **dict.fromkeys(("ft", "foot", "feet"), 0.3048),
    **dict.fromkeys(("us survey foot", "us-ft", "ftus"), 1200 / 3937),
}


class HeightRaster:
    """Indexed like an array by rows and columns, it gives metres, and NaN for no data."""

    def __init__(self, settings: Settings, log: Log, name: str) -> None:
        self.label, layer = settings.label(name), settings.layers.get(name)
        if layer and layer.provider != "gdal":
            raise self.fault(tr("Save this layer as a file, such as a GeoTIFF."))
        self.source = layer.source.partition("|")[0] if layer else str(settings.unwrapped(name))
        with self._reading():
            self._dataset = gdal.OpenEx(self.source, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
        self.shape = self._dataset.RasterYSize, self._dataset.RasterXSize
        self._band = self._band_of_heights(log)
        unit = self._band.GetUnitType().strip()
        if unit.lower() not in _METRES_IN:
            raise self.fault(
                tr("Its unit {unit} is not a known unit of length.").format(unit=quoted(unit))
            )
        self._unit = _METRES_IN[unit.lower()]
        self.geotransform: tuple[float, ...] = self._dataset.GetGeoTransform()
        if self.geotransform == _NOT_GEOREFERENCED:
            raise self.fault(tr("The raster is not georeferenced."))
        # The user may have given the layer a CRS that its file lacks.
        wkt = (layer and layer.raster_crs) or self._dataset.GetProjection()
        self.crs = QgsCoordinateReferenceSystem.fromWkt(wkt)
        self._tiles: dict[int, Array] = {}

    def fault(self, message: str) -> GeodesyError:
        return GeodesyError(f"{self.label}: {message}")

    def __getitem__(self, rows_and_columns: tuple[Array, Array], /) -> Array:
        rows, columns = np.broadcast_arrays(*rows_and_columns)
        row, column = rows.ravel(), columns.ravel()
        tile = pair_keys(row // _TILE, column // _TILE, self.shape[1])
        order = np.argsort(tile, kind="stable")
        keys, starts = np.unique(tile[order], return_index=True)
        values = np.empty(len(row))
        for key, within in zip(keys.tolist(), np.split(order, starts[1:])):
            values[within] = self._tile(key)[row[within] % _TILE, column[within] % _TILE]
        return values.reshape(rows.shape)

    def _tile(self, key: int) -> Array:
        if key not in self._tiles:
            if len(self._tiles) == _TILES_KEPT:
                self._tiles.clear()
            top, left = (index * _TILE for index in divmod(key, self.shape[1]))
            height, width = min(_TILE, self.shape[0] - top), min(_TILE, self.shape[1] - left)
            self._tiles[key] = self.window(left, top, width, height)
        return self._tiles[key]

    def window(self, left: int, top: int, width: int, height: int) -> Array:
        """(height, width)"""
        checkpoint()
        band = self._band
        with self._reading():  # As bytes, since GDAL's numpy module may be built for another numpy.
            stored = band.ReadRaster(left, top, width, height, buf_type=gdal.GDT_Float64)
            mask = band.GetMaskBand().ReadRaster(left, top, width, height, buf_type=gdal.GDT_Byte)
        values = np.frombuffer(stored) * (band.GetScale() or 1) + (band.GetOffset() or 0)
        has_data = np.frombuffer(mask, np.uint8) > 0
        return np.where(has_data, values * self._unit, np.nan).reshape(height, width)

    def _band_of_heights(self, log: Log) -> gdal.Band:
        dataset = self._dataset
        bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
        if not bands:
            raise self.fault(tr("The file holds several rasters. Load one, and choose that layer."))
        named = [band for band in bands if band.GetDescription() in _PROJ_BANDS]
        if dataset.GetMetadataItem("TYPE") == "HORIZONTAL_OFFSET":
            raise self.fault(tr("This grid shifts latitudes and longitudes. It holds no heights."))
        if dataset.GetMetadataItem("TYPE") == "VERTICAL_OFFSET_VERTICAL_TO_VERTICAL":
            raise self.fault(
                tr("This grid converts between two height systems. It holds no geoid heights.")
            )
        if len(dataset.GetSubDatasets()) > 1 or (len(bands) > 1 and not named):
            message = tr("{parameter} has several grids or bands. Only the first is read.")
            log.warn(message.format(parameter=self.label))
        return (named or bands)[0]

    @contextmanager
    def _reading(self) -> Iterator[None]:
        """GDAL raises its errors, or only logs them, as another plugin has last told it."""
        faults: list[str] = []
        gdal.PushErrorHandler(
            lambda level, _, message: faults.append(message) if level >= gdal.CE_Failure else None
        )
        try:
            yield
        except RuntimeError as error:
            faults.append(str(error))
        finally:
            gdal.PopErrorHandler()
        if faults:
            raise self.fault(tr("GDAL cannot read the raster. {cause}").format(cause=faults[0]))
