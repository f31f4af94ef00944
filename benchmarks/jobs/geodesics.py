"""Geodesics, and the figures that are made of them."""

from __future__ import annotations

from functools import partial

import data
import numpy as np
from lib.simulation import BESSEL
from timing import job

from . import Contest, Growth, Ratios, Sized, on_ellipsoid, with_input


def matched(hub_count: int, spoke_count: int) -> Contest:
    one_key = hub_count == 1
    hubs, spokes = data.points(hub_count, 1, one_key), data.points(spoke_count, 2, one_key)
    ours = job(
        "geodesy:geodesiclines",
        INPUT=hubs,
        TARGET=spokes,
        MODE=1,
        INPUT_FIELD="key",
        TARGET_FIELD="key",
    )
    keys = {"HUB_FIELD": "key", "SPOKE_FIELD": "key"}
    theirs = on_ellipsoid(
        "native:hublines", HUBS=hubs, SPOKES=spokes, GEODESIC=True, GEODESIC_DISTANCE=10, **keys
    )
    return ours, "native:hublines", theirs


def all_pairs() -> Contest:
    layers = {"INPUT": data.points(300, 1), "TARGET": data.points(300, 2)}
    theirs = on_ellipsoid("qgis:distancematrix", INPUT_FIELD="key", TARGET_FIELD="key", **layers)
    return job("geodesy:geodesiclines", SPACING=0, **layers), "qgis:distancematrix", theirs


def nearest() -> Contest:
    points, hubs = data.points(10_000, 1), data.points(10_000, 2)
    name = "qgis:distancetonearesthublinetohub"
    theirs = on_ellipsoid(name, INPUT=points, HUBS=hubs, FIELD="key", UNIT=0)
    return job("geodesy:geodesiclines", INPUT=points, TARGET=hubs, MODE=2), name, theirs


def densify() -> Contest:
    ours = job("geodesy:geodesicdensify", INPUT=data.lines(10_000))
    count = sum(f.geometry().constGet().nCoordinates() for f in ours()["OUTPUT"].getFeatures())
    x, y = data.scattered(count).T.copy()
    azimuth, distance = np.linspace(0, 360, count), np.linspace(0, 5e5, count)
    return ours, f"Geod.fwd on {count:,} vertices", lambda: BESSEL.fwd(x, y, azimuth, distance)


RATIOS: Ratios = {
    "10,000 pairs matched by field, 10 km spacing": (lambda: matched(10_000, 10_000), 1 / 30),
    "5,000 pairs matched by field": (lambda: matched(5000, 5000), 1 / 15),
    "one hub to 100,000 points, 10 km spacing": (lambda: matched(1, 100_000), 1),
    "all pairs of 300 × 300, not densified": (all_pairs, 0.4),
    "nearest, 10,000 × 10,000": (nearest, 1),
    "densify 10,000 lines": (densify, 3),
}

SIZED: Sized = {
    "geodesicdirect": (data.points, {"AZIMUTH": 30, "DISTANCE": 50_000}),
    "geodesicdensify": (data.lines, {"SPACING": 50_000}),
    "geodesiccircles": (data.points, {"RADIUS": 1000}),
    "geodesicparallels": (data.lines, {"DISTANCE": 1000, "SPACING": 0}),
    "normalsections": (data.lines, {"SPACING": 0}),
    "curvature": (data.points, {}),
}

GROWTH: Growth = {
    "geodesiclines, nearest points": (with_input(data.points, {"MODE": 2}), 10_000),
    "geodesiclines, nearest polygons": (
        with_input(partial(data.polygons, corners=8, radius=0.002), {"MODE": 2}),
        2000,
    ),
    "geodesiclines, nearest polygons that overlap": (
        with_input(partial(data.polygons, corners=8), {"MODE": 2}),
        2000,
    ),
}
