"""A job of any size for each algorithm that works feature by feature."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

import data

_XY = {"NORTHING_FIELD": "x", "EASTING_FIELD": "y", "REFERENCE_ELLIPSOID": "bessel"}
_triangles = partial(data.polygons, corners=3)

# algorithm: (the input of a given size, the other parameters)
SIZED: dict[str, tuple[Callable[[int], Any], dict[str, Any]]] = {
    "triangleexcess": (_triangles, {}),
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
    "geodesicdirect": (data.points, {"AZIMUTH": 30, "DISTANCE": 50_000}),
    "geodesicdensify": (data.lines, {"SPACING": 50_000}),
    "geodesiccircles": (data.points, {"RADIUS": 1000}),
    "geodesicparallels": (data.lines, {"DISTANCE": 1000, "SPACING": 0}),
    "normalsections": (data.lines, {"SPACING": 0}),
    "curvature": (data.points, {}),
    "gaussconformal": (data.points, {}),
    "gaussreductions": (data.lines, {}),
    "fromgauss": (data.table, {"CENTRAL_MERIDIAN": 9, **_XY}),
    "fromsoldner": (data.table, {"SYSTEM": 20, **_XY}),
    "tosoldner": (data.points, {"SYSTEM": 20}),
}
