"""Gauss's and Soldner's coordinates."""

from __future__ import annotations

import data
from qgis.core import QgsVectorLayer
from timing import job

from . import Contest, Ratios, Sized

_XY = {"NORTHING_FIELD": "x", "EASTING_FIELD": "y", "REFERENCE_ELLIPSOID": "bessel"}


def conformal(layer: QgsVectorLayer) -> Contest:
    folder = data.scratch()
    source = data.stored(layer, folder / f"{layer.name()}.gpkg")
    files = {"INPUT": source, "OUTPUT": str(folder / "out.gpkg")}
    theirs = job("native:reprojectlayer", TARGET_CRS="EPSG:31467", **files)
    return (
        job("geodesy:gaussconformal", GRID_CRS="EPSG:31467", **files),
        "native:reprojectlayer",
        theirs,
    )


RATIOS: Ratios = {
    "gaussconformal, 100,000 points, GeoPackage": (lambda: conformal(data.points(100_000)), 2),
    "gaussconformal, 20,000 polygons of 100 vertices": (
        lambda: conformal(data.polygons(20_000, 99)),
        2,
    ),
}

SIZED: Sized = {
    "gaussconformal": (data.points, {}),
    "gaussreductions": (data.lines, {}),
    "fromgauss": (data.table, {"CENTRAL_MERIDIAN": 9, **_XY}),
    "fromsoldner": (data.table, {"SYSTEM": 20, **_XY}),
    "tosoldner": (data.points, {"SYSTEM": 20}),
}
