"""Triangles and networks."""

from __future__ import annotations

from functools import partial

import data
from qgis.core import QgsVectorLayer
from timing import job

from . import Contest, Growth, Ratios, Sized, on_ellipsoid


def excess() -> Contest:
    triangles, name = data.polygons(100_000, 3), "qgis:exportaddgeometrycolumns"
    theirs = on_ellipsoid(name, INPUT=triangles, CALC_METHOD=2)
    return job("geodesy:triangleexcess", INPUT=triangles), name, theirs


def delaunay() -> Contest:
    points, name = data.points(10_000), "qgis:delaunaytriangulation"
    return job("geodesy:triangleexcess", INPUT=points), name, job(name, INPUT=points)


def closures() -> Contest:
    large, small = (job("geodesy:networkclosures", **data.network(n)) for n in (10_000, 1000))
    return large, "the same at 1,000", small


def chain(size: int) -> data.Parameters:
    inputs = data.network(size)
    stations = inputs["STATIONS"]
    assert isinstance(stations, QgsVectorLayer)
    stations.setSubsetString(f"name IN ('S1', 'S{size}')")
    return inputs


RATIOS: Ratios = {
    "excess of 100,000 triangles": (excess, 1),
    "Delaunay triangles of 10,000 points": (delaunay, 1),
    "closures of 10,000 stations": (closures, 13),
}

SIZED: Sized = {
    "triangleexcess": (partial(data.polygons, corners=3), {}),
    "solvetriangles": (
        data.table,
        {
            "SIDE_FIELD": "x",
            "ANGLE_A": "x",
            "ANGLE_B": "y",
            "LATITUDE_FIELD": "y",
            "REFERENCE_ELLIPSOID": "bessel",
        },
    ),
}

GROWTH: Growth = {
    "networkclosures": (data.network, 1000),
    "trianglechain": (chain, 1000),
    "reduceobservations": (data.network, 1000),
}
