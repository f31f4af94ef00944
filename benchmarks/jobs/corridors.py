"""Parallels and buffers."""

from __future__ import annotations

import data
from coasts import RAGGED, coastlines, countries
from qgis.core import QgsVectorLayer
from timing import Work, job
from winding import ripples, winding_lines, zigzag_lines

from . import Contest, Memory, Ratios, Sized

TERRITORIAL_SEA, ECONOMIC_ZONE = 22_224, 370_400  # 12 and 200 nautical miles


def beside(ours: str, theirs: str, lines: QgsVectorLayer) -> Contest:
    given = {"INPUT": lines, "DISTANCE": 100}
    return job(f"geodesy:{ours}", **given), theirs, job(theirs, SEGMENTS=18, **given)


def country_buffers(*names: str) -> Contest:
    layer = countries(*names)
    theirs = job("native:buffer", INPUT=layer, DISTANCE=0.009)
    return job("geodesy:geodesicbuffer", INPUT=layer, DISTANCE=1000), "native:buffer", theirs


def coast_parallels() -> Contest:
    given = {"INPUT": coastlines(), "DISTANCE": ECONOMIC_ZONE}
    ours = job("geodesy:geodesicparallels", SIDE=2, **given)
    return ours, "their geodesicbuffer", job("geodesy:geodesicbuffer", **given)


def wide_parallel(vertices: int) -> Work:
    return job("geodesy:geodesicparallels", INPUT=ripples(vertices), DISTANCE=TERRITORIAL_SEA)


RATIOS: Ratios = {
    "parallels of 3,000 winding lines": (
        lambda: beside("geodesicparallels", "native:offsetline", winding_lines()),
        4,
    ),
    "parallels of 3,000 lines with sharp turns": (
        lambda: beside("geodesicparallels", "native:offsetline", zigzag_lines()),
        3,
    ),
    "parallel at 12 NM of 16,000 close vertices": (
        lambda: (wide_parallel(16_000), "the same at 2,000", wide_parallel(2000)),
        13,
    ),
    "parallels of all coasts at 200 NM, both sides": (coast_parallels, 3),
    "buffers of 3,000 winding lines": (
        lambda: beside("geodesicbuffer", "native:buffer", winding_lines()),
        5,
    ),
    "buffers of all countries at 1 km": (country_buffers, 8),
    "buffers of four ragged countries at 1 km": (lambda: country_buffers(*RAGGED), 8),
}

SIZED: Sized = {"geodesicbuffer": (data.points, {"DISTANCE": 1000})}

_PARALLELS: dict[str, object] = {"DISTANCE": ECONOMIC_ZONE, "SIDE": 2}
MEMORY: Memory = {
    "geodesicbuffer, all countries at 1 km": (countries, {"DISTANCE": 1000}),
    "geodesicbuffer, all coasts at 200 NM": (coastlines, {"DISTANCE": ECONOMIC_ZONE}),
    "geodesicparallels, all coasts at 200 NM": (coastlines, _PARALLELS),
    "geodesicbuffer, Norway's coast at 200 NM": (
        lambda: coastlines("Norway"),
        {"DISTANCE": ECONOMIC_ZONE},
    ),
    "geodesicparallels, Norway's coast at 200 NM": (lambda: coastlines("Norway"), _PARALLELS),
}
