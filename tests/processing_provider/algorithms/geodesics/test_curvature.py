import numpy as np

from support import outside
from support.outside import WGS84
from support.runs import (
    WGS,
    close,
    layer,
    points,
    run,
)


def test_curvature():
    found = run("curvature", layer(["MultiPoint(0 0,0 90,7 -50)"], WGS), AZIMUTH=30)
    a, b = WGS84[0], WGS84[0] * (1 - WGS84[1])
    close(
        [found["radius_m"][:2], found["radius_n"][:2]],
        [[b * b / a, a * a / b], [a, a * a / b]],
        1e-8,
    )
    close(found["radius"] ** 2, found["radius_m"] * found["radius_n"], 0.1)
    close(found["merid_arc"], outside.inverse(WGS84, 0, 0, [0, 90, 50], 0)[2] * [1, 1, -1], 1e-6)
    # A chord of an arc s falls short of it by s³/24R².
    lat, lon, _ = outside.direct(WGS84, -50, 7, 30, [-50_000, 50_000])
    chord = np.linalg.norm(np.diff(outside.cartesian(WGS84, lat, lon, 0), axis=0))
    close(found["radius_az"][2], np.sqrt(1e15 / 24 / (1e5 - chord)), 30)
    assert "radius_az" not in run("curvature", points([0], [0])).out.fields
