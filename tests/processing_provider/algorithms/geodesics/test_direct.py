import numpy as np
from qgis.core import (
    QgsProperty,
)

from support import outside
from support.curves import distance, scattered
from support.outside import WGS84, dms, turn
from support.runs import (
    WGS,
    close,
    points,
    run,
)


def test_kohlers_meridian_arcs():
    toise = 1.949036310
    source = points([9, 9], [dms(48, 23, 17)] * 2, d=[59_236 * toise, -59_236 * toise])
    ellipsoid = f"{10**6.5147696 * toise!r},312.7"
    found = run(
        "geodesicdirect", source, AZIMUTH=0, DISTANCE_FIELD="d", REFERENCE_ELLIPSOID=ellipsoid
    )
    # The book computed with seven-place logarithms, which are good to 0.001″ here.
    close(found["end_lat"], [dms(49, 25, 35.147), dms(47, 20, 58.207)], 0.001 / 3600)


def test_direct_against_geographiclib():
    random = np.random.default_rng(1)
    lon, lat = scattered(random, 200)
    lat[:2], azimuth, length = (
        (90, -90),
        random.uniform(0, 360, 200),
        random.uniform(-6e7, 6e7, 200),
    )
    azimuth[2:6], length[6] = (0, 90, 180, 270), 0
    source = points(lon, lat, WGS, a=azimuth, d=length)
    given = {
        "AZIMUTH": QgsProperty.fromField("a"),
        "DISTANCE": QgsProperty.fromExpression('"d" * 1'),
    }
    found = run("geodesicdirect", source, POINTS="memory:", SPACING=500_000, **given)
    expected = outside.direct(WGS84, lat, lon, azimuth, length)
    close(distance(np.stack([found["end_lon"], found["end_lat"]], -1), expected[1::-1].T), 0, 1e-6)
    close(distance(found.table("POINTS").xy.T, expected[1::-1].T), 0, 1e-6)
    close(turn(found["azimuth2"] - expected[2]), 0, 1e-9)
    close(
        np.abs(found["clairaut"]),
        np.hypot(*outside.cartesian(WGS84, found["vertex_lat"], 0, 0).T[:2]),
        1e-6,
    )
    for row in range(200):
        drawn = sum(distance(part[:-1], part[1:]).sum() for part in found.out.parts(row))
        close(drawn, abs(length[row]), 1e-4)
