"""QGIS 3.22 drops the vertical part of a CRS as it reads a file. GDAL still has it."""

from __future__ import annotations

from contextlib import suppress

from osgeo import ogr
from qgis.core import Qgis, QgsCoordinateReferenceSystem

from ..crs.definitions import definition_of
from ..crs.verticals import Vertical, vertical_in
from .places import Place


def stored_vertical(place: Place | None, crs: QgsCoordinateReferenceSystem) -> Vertical | None:
    """What the file says of Z, unless the user has given its layer another CRS than `crs`."""
    if Qgis.versionInt() >= 34000 or place is None or not place.path.exists():
        return None
    with suppress(RuntimeError):
        if file := ogr.Open(str(place.path)):
            table = file.GetLayerByName(place.table) if place.table else file.GetLayer(0)
            stored = table.GetSpatialRef() if table is not None else None
            text = stored.ExportToWkt(["FORMAT=WKT2_2018"]) if stored else ""
            if text and QgsCoordinateReferenceSystem.fromWkt(text).authid() == crs.authid() != "":
                return vertical_in(definition_of(text))
    return None
