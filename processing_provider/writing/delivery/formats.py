"""What the file formats need, each in its own way."""

from __future__ import annotations

import math
import re
import struct
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from zipfile import ZipFile

from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDataSourceUri,
    QgsFields,
    QgsVectorFileWriter,
)

from ....core.geometry.shapes import POINT
from ....core.support.messages import tr
from ...reading.wkb import NO_GEOMETRY, GeometryType
from ...run.compat import wkb_type
from ..destinations import Destination
from .gdal_faults import gdal_faults, rows_of
from .sql import identifier
from .store import AppendMapping, Draft, WriteError

TRANSACTIONAL = ("GPKG", "SQLite")
WORKBOOKS = ("XLSX", "ODS")
WITH_SEVERAL_TABLES = (*TRANSACTIONAL, *WORKBOOKS, "OpenFileGDB", "FileGDB")
# These give back a row for each feature.
COUNTABLE = (
    *WITH_SEVERAL_TABLES,
    *("ESRI Shapefile", "MapInfo File", "FlatGeobuf", "CSV"),
    *("GeoJSON", "GeoJSONSeq", "GML", "KML", "LIBKML"),
)
_KEY_AND_GEOMETRY = {
    "GPKG": ("fid", "geom"),
    "SQLite": ("ogc_fid", "geometry"),
    "OpenFileGDB": ("objectid", "shape"),
    "FileGDB": ("objectid", "shape"),
}
# By suffix: QGIS's names for the second formats of a driver. Else it would write the first.
_VARIANTS = {".mif": "MapInfo MIF", ".dbf": "DBF file"}
_LOCAL_METRES = 'LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]'
_FORMULA = re.compile(rb"<f[ >]|table:formula=")
_SYSTEM_TABLE = re.compile(  # of GeoPackage and SpatiaLite
    r"(gpkg|rtree|sqlite|idx)_|\w*geom(etry)?_col|spatial(_ref_sys|ite_history|Index)|KNN2?$"
    r"|vector_layers|sql_statements_log|data_licenses|ElementaryGeometries",
    re.IGNORECASE,
)


@dataclass
class DraftTable:
    destination: Destination
    path: Path
    name: str  # in its destination


def reserved_names(destination: Destination, unique: Collection[str]) -> list[str]:
    """A field that is known not to repeat may serve as the key."""
    if destination.appending or destination.driver not in _KEY_AND_GEOMETRY:
        return []
    key, geometry = key_and_geometry(destination)
    return [geometry.lower()] + [key.lower()] * (key.lower() not in unique)


def key_and_geometry(destination: Destination) -> tuple[str, str]:
    if destination.provider != "spatialite":
        return _KEY_AND_GEOMETRY[destination.driver]
    uri = QgsDataSourceUri(destination.uri)
    return uri.keyColumn().strip('"') or "ogc_fid", uri.geometryColumn() or "geom"


def admits(draft: Draft, kind: GeometryType) -> bool:
    """Whether the format takes a geometry that its layer was not made for."""
    destination = draft.destination
    if destination.driver in ("ESRI Shapefile", "OpenFileGDB", "FileGDB"):
        return kind.role == draft.kind.role != POINT and draft.has_dimensions_of(kind)
    return destination.driver != "FlatGeobuf" and destination.provider != "spatialite"


def layer_options(destination: Destination) -> list[str]:
    if destination.provider == "spatialite":
        key, geometry = key_and_geometry(destination)
        return ["FORMAT=SPATIALITE", "LAUNDER=NO", f"FID={key}", f"GEOMETRY_NAME={geometry}"]
    # An empty SRID would cost SQLite the CRS, and the file knows its own FORMAT.
    options = QgsVectorFileWriter.defaultLayerOptions(destination.driver)
    return [option for option in options if not option.endswith("=") and option != "FORMAT=WKB"]


def open_writer(
    table: DraftTable, shape: Draft | AppendMapping, transforms: QgsCoordinateTransformContext
) -> QgsVectorFileWriter:
    destination, options = table.destination, QgsVectorFileWriter.SaveVectorOptions()
    if destination.appending:  # Its rows wait in a format that holds any field as it is.
        options.driverName, options.layerName, options.fileEncoding = "GPKG", "rows", "UTF-8"
        options.layerOptions = ["FID=draft_row", "GEOMETRY_NAME=draft_shape", "SPATIAL_INDEX=NO"]
    else:
        options.driverName = _VARIANTS.get(table.path.suffix.lower(), destination.driver)
        options.fileEncoding = str(destination.options["fileEncoding"])
        options.layerName, options.layerOptions = table.name, layer_options(destination)
        options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
        if destination.provider == "spatialite":
            options.datasourceOptions = ["SPATIALITE=YES", "INIT_WITH_EPSG=NO"]
        if destination.driver == "FlatGeobuf":  # Its index would admit no missing geometry.
            options.layerOptions = ["SPATIAL_INDEX=NO"]
        if destination.driver == "GeoJSON" and "id" in shape.fields.names():
            # A reader would number the features by a field of that name, though it may repeat.
            options.layerOptions = [*options.layerOptions, "ID_GENERATE=YES"]
    kind, crs = shape.kind, shape.crs
    if destination.driver == "GPKG" and not crs.isValid() and int(gdal.VersionInfo()) < 3_090_000:
        crs = QgsCoordinateReferenceSystem.fromWkt(_LOCAL_METRES)  # GDAL would call them degrees.
    if kind.flat == NO_GEOMETRY and drops_bare_rows(destination):
        kind = GeometryType(1)
    writer = QgsVectorFileWriter.create(
        str(table.path), QgsFields(shape.fields), wkb_type(kind.code), crs, transforms, options
    )
    if writer is None or writer.hasError():
        raise WriteError("" if writer is None else writer.errorMessage())
    return writer


def drops_bare_rows(destination: Destination) -> bool:
    """Older GDAL passes over a FlatGeobuf feature that has no geometry."""
    return destination.driver == "FlatGeobuf" and int(gdal.VersionInfo()) < 3_080_000


def placeholder_wkb(kind: GeometryType) -> bytes:
    """The WKB that stands in for a missing geometry, where there must be one."""
    is_multi, extras = kind.flat in (4, 5, 6), kind.has_z + kind.has_m
    flat = kind.flat - 3 if is_multi else kind.flat if kind.flat in (2, 3) else 1
    counts = {1: [], 2: [2], 3: [1, 4]}[flat]  # of rings and of vertices
    vertex = struct.pack(f"<{2 + extras}d", math.nan, 0, *[0] * extras)  # x is not a number
    code = GeometryType(flat, kind.has_z, kind.has_m).code
    part = struct.pack(f"<BI{len(counts)}I", 1, code, *counts) + vertex * max(counts, default=1)
    return struct.pack("<BII", 1, kind.code, 1) + part if is_multi else part


def main_file(path: Path) -> Path:
    """A Shapefile's suffix comes in lower case, and without geometry only its table is written."""
    for file in path.parent.iterdir():
        if file.stem == path.name and not path.exists():  # QGIS has added the driver's own suffix.
            file.rename(path)
    candidates = (path.with_suffix(".shp"), path, path.with_suffix(".dbf"))
    return next((file for file in candidates if file.exists()), path)


def with_index(flatgeobuf: Path, path: Path) -> Path:
    with gdal_faults():
        gdal.GetDriverByName("FlatGeobuf").CreateCopy(str(path), gdal.OpenEx(str(flatgeobuf)))
    flatgeobuf.unlink()
    return path


def mark_as_json(geopackage: Path, names: list[str]) -> None:
    with gdal_faults():
        dataset = gdal.OpenEx(str(geopackage), gdal.OF_VECTOR | gdal.OF_UPDATE)
        for layer, name in product(_layers(dataset), names):
            layer.SetAttributeFilter(f"substr({identifier(name)}, 1, 1) NOT IN ('{{', '[')")
            if layer.GetFeatureCount():  # QGIS would show a single number or text as null.
                continue
            field = ogr.FieldDefn(name, ogr.OFTString)
            field.SetSubType(ogr.OFSTJSON)
            layer.AlterFieldDefn(layer.FindFieldIndex(name, True), field, ogr.ALTER_TYPE_FLAG)


def tables_in(path: Path) -> dict[str, int]:
    """With the number of rows that can be read. There are none in a file that does not open."""
    counts = {}
    with gdal_faults():
        dataset = gdal.OpenEx(path.as_posix(), gdal.OF_VECTOR)
        for layer in _layers(dataset):
            if dataset.GetDriver().ShortName == "FlatGeobuf":
                layer.SetAttributeFilter("1 = 1")  # Its header counts what is missing too.
            counts[layer.GetName()] = layer.GetFeatureCount()
    return counts


def contents(path: Path) -> list[str]:
    """The names of a file's tables, also of those that are no layer: rasters, a QGIS project."""
    names: list[str] = []
    with suppress(WriteError), gdal_faults():
        dataset = gdal.OpenEx(path.as_posix(), gdal.OF_VECTOR | gdal.OF_RASTER)
        if dataset and dataset.GetDriver().ShortName in TRANSACTIONAL:
            query = "SELECT name FROM sqlite_master WHERE type IN ('table', 'view')"
            names = [name for (name,) in rows_of(dataset, query) if not _SYSTEM_TABLE.match(name)]
        names += [layer.GetName() for layer in _layers(dataset)]
    return list(dict.fromkeys(names))


def check_workbook(old: Path, new: Path) -> None:
    """GDAL keeps only the values of a workbook. Any spreadsheet leaves its own styles in one."""
    with ZipFile(old) as before, ZipFile(new) as after:
        (styles,) = (name for name in after.namelist() if name.endswith("styles.xml"))
        is_plain = styles in before.namelist() and before.read(styles) == after.read(styles)
        if not is_plain or any(_FORMULA.search(before.read(part)) for part in before.namelist()):
            raise WriteError(tr("The workbook would lose its formulas and formatting."))


def _layers(dataset: gdal.Dataset | None) -> list[ogr.Layer]:
    return [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())] if dataset else []
