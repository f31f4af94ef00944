"""Expression functions in the field calculator."""

from __future__ import annotations

import data
from timing import job

from . import Contest, Ratios

_ENDS = "$geometry, make_point(9, 50)"


def distances() -> Contest:
    same = {"INPUT": data.points(20_000), "FIELD_NAME": "s"}
    ours = job("native:fieldcalculator", FORMULA=f"geodesic_distance({_ENDS})", **same)
    in_grid = f"length(transform(make_line({_ENDS}), @layer_crs, 'EPSG:31467'))"
    return ours, "length(transform())", job("native:fieldcalculator", FORMULA=in_grid, **same)


RATIOS: Ratios = {"geodesic_distance, 20,000 points": (distances, 2)}
