"""Intersections of lines, and points located along lines."""

from __future__ import annotations

from functools import partial

import data
import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsLineString, QgsPoint, QgsVectorLayer
from timing import job

from . import Contest, Growth, Maker, Ratios, with_input

_SPACE = 1000  # metres: each feature has a square of this side, whatever their number


def _in_utm(layer: QgsVectorLayer) -> QgsVectorLayer:
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:25832"))
    return layer


def _places(count: int, random: np.random.Generator) -> np.ndarray:
    """As easting + i · northing."""
    return 4e5 + 5.4e6j + random.uniform(0, _SPACE * count**0.5, (count, 2)) @ [1, 1j]


def _lines(vertices: np.ndarray) -> QgsVectorLayer:
    shapes = (QgsLineString(line.real.tolist(), line.imag.tolist()) for line in vertices)
    rows = ((shape, [key]) for key, shape in enumerate(shapes))
    return _in_utm(data.layer_of("LineString", "key:integer", rows))


def roads(count: int, seed: int = 1, edges: int = 1, length: float = 2000) -> QgsVectorLayer:
    """They turn with a standard deviation of 30°. At 2 km, each meets two or three others."""
    random = np.random.default_rng(seed)
    turn = random.normal(0, np.radians(30), (count, edges + 1))
    heading = random.uniform(0, 2 * np.pi, (count, 1)) + turn.cumsum(axis=1)
    steps = length / edges * np.exp(1j * heading)
    return _lines(_places(count, random)[:, np.newaxis] + steps.cumsum(axis=1))


def tracks(count: int) -> QgsVectorLayer:
    """100 km long and 5 m apart, towards the north-east. None meets another."""
    start = 4e5 + 5.4e6j + 5 * np.arange(count) * np.exp(-0.25j * np.pi)
    return _lines(start[:, np.newaxis] + [0, 1e5 * np.exp(0.25j * np.pi)])


def marks(count: int) -> QgsVectorLayer:
    places = _places(count, np.random.default_rng(3)).tolist()
    rows = ((QgsPoint(place.real, place.imag), [key]) for key, place in enumerate(places))
    return _in_utm(data.layer_of("Point", "key:integer", rows))


def crossed(edges: int, length: float = 2000) -> Contest:
    first, second = (roads(10_000, seed, edges, length) for seed in (1, 2))
    given = {"INPUT": first, "INTERSECT": second}
    name = "native:lineintersections"
    return job("geodesy:geodesicintersections", **given), name, job(name, **given)


def located(edges: int) -> Contest:
    points, lines, name = marks(10_000), roads(10_000, 1, edges), "native:joinbynearest"
    ours = job("geodesy:geodesiclocate", INPUT=points, LINES=lines)
    return ours, name, job(name, INPUT=points, INPUT_2=lines)


def _along(make: Maker, size: int) -> data.Parameters:
    return {"INPUT": marks(size), "LINES": make(size)}


RATIOS: Ratios = {
    "intersections of 10,000 × 10,000 segments": (partial(crossed, 1), 3),
    "intersections of 10,000 × 10,000 lines of 20 edges": (partial(crossed, 20), 3),
    "intersections of such lines that seldom meet": (partial(crossed, 20, 200), 3),
    "locate 10,000 points along 10,000 segments": (partial(located, 1), 3),
    "locate 10,000 points along 10,000 lines of 20 edges": (partial(located, 20), 3),
}

GROWTH: Growth = {
    "geodesicintersections": (with_input(roads, {}), 10_000),
    "geodesicintersections, long lines side by side": (with_input(tracks, {}), 2000),
    "geodesiclocate": (partial(_along, roads), 10_000),
}
