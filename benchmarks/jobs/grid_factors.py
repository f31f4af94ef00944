"""Grid factors, and reductions in a grid that is measured."""

from __future__ import annotations

from typing import cast

import data
from qgis.core import QgsVectorLayer
from timing import job

from . import Contest, Growth, Ratios, Sized, with_input

_LAMBERT = "PROJ:+proj=lcc +lat_1=47 +lat_2=53 +lon_0=10 +ellps=bessel"


def factors(layer: QgsVectorLayer) -> Contest:
    folder = data.scratch()
    source = data.stored(layer, folder / f"{layer.name()}.gpkg")
    same = {"INPUT": source, "GRID_CRS": "EPSG:31467", "OUTPUT": str(folder / "out.gpkg")}
    theirs = job("geodesy:gaussconformal", **same)
    return job("geodesy:gridfactors", **same), "gaussconformal", theirs


def in_grid(layer: QgsVectorLayer) -> QgsVectorLayer:
    projected = job("native:reprojectlayer", INPUT=layer, TARGET_CRS="EPSG:31467")()
    return cast(QgsVectorLayer, projected["OUTPUT"])


RATIOS: Ratios = {
    "gridfactors, 20,000 polygons in the grid": (
        lambda: factors(in_grid(data.polygons(20_000, 99))),
        1,
    ),
    "gridfactors, 100,000 points, GeoPackage": (lambda: factors(data.points(100_000)), 1),
    "gridfactors, 20,000 polygons of 100 vertices": (lambda: factors(data.polygons(20_000, 99)), 1),
}

SIZED: Sized = {"gridfactors": (data.points, {"GRID_CRS": "EPSG:31467"})}

GROWTH: Growth = {
    "gaussreductions, Lambert": (with_input(data.lines, {"GRID_CRS": _LAMBERT}), 10_000)
}
