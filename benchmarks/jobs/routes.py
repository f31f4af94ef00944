"""Routes from a table, and points along lines."""

from __future__ import annotations

import data
import numpy as np
from qgis.core import QgsVectorLayer
from timing import job
from winding import winding_lines

from . import Contest, Ratios, Sized


def routes(count: int) -> QgsVectorLayer:
    """From each of `data.points(count, 1)` to its like in `data.points(count, 2)`."""
    ends = np.hstack([data.scattered(count, 1), data.scattered(count, 2)]).tolist()
    fields = "key:integer lon1:double lat1:double lon2:double lat2:double"
    return data.layer_of("None", fields, ((None, [key, *row]) for key, row in enumerate(ends)))


def from_table(count: int = 100_000) -> Contest:
    ours = job("geodesy:geodesicsfromtable", INPUT=routes(count), INPUT_CRS="EPSG:4314")
    layers = {"INPUT": data.points(count, 1), "TARGET": data.points(count, 2)}
    theirs = job("geodesy:geodesiclines", MODE=1, INPUT_FIELD="key", TARGET_FIELD="key", **layers)
    return ours, "geodesy:geodesiclines", theirs


def chainage() -> Contest:
    given = {"INPUT": winding_lines(), "DISTANCE": 50}
    name = "native:pointsalonglines"
    return job("geodesy:geodesicpoints", **given), name, job(name, **given)


RATIOS: Ratios = {
    "100,000 routes from a table, 10 km spacing": (from_table, 1),
    "points every 50 m along 3,000 winding lines": (chainage, 1),
}

SIZED: Sized = {
    "geodesicsfromtable": (routes, {"SPACING": 50_000}),
    "geodesicpoints": (data.lines, {"DISTANCE": 200_000}),
}
