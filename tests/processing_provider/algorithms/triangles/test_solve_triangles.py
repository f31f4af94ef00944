import numpy as np
import pytest

from support import outside
from support.jobs import ANGLES, JOBS
from support.outside import BESSEL, dms, turn
from support.runs import (
    assert_reasons,
    close,
    layer,
    polygon,
    refusal,
    run,
)

TABLE = {"SIDE_FIELD": "side", "LATITUDE_FIELD": "latitude", "REFERENCE_ELLIPSOID": "bessel"}


def test_jordans_triangle():
    found = run("solvetriangles", **JOBS["solvetriangles"][0])
    close([found[f"side_{x}"][0] for x in "abc"], [105_972.85, 69_193.93, 84_941.16], 0.005)
    close([found["excess"], found["misclosure"]], [[14.850], [0.150]], 0.0005)
    plane = [dms(86, 13, 54), dms(40, 39, 25), dms(53, 6, 41)]
    close([found[f"plane_{x}"][0] for x in "abc"], plane, 1e-12)


def test_two_angles_and_the_latitude_of_the_geometry():
    lat, lon = np.array([48.0, 48.6, 48.1]), np.array([9.0, 9.3, 10.0])
    forth, onward, side = outside.inverse(BESSEL, lat, lon, np.roll(lat, -1), np.roll(lon, -1))
    angle = np.abs(turn(np.roll(onward, 1) + 180 - forth))
    source = layer([polygon(list(zip(lon, lat)))], side=side[1:2], a=angle[:1], b=angle[1:2])
    found = run("solvetriangles", source, SIDE_FIELD="side", ANGLE_A="a", ANGLE_B="b")
    close([found["side_c"][0], found["side_a"][0], found["side_b"][0]], side, 1e-4)
    assert np.isnan(found["misclosure"][0])
    assert found.out.geometries[0].area() > 0


@pytest.mark.parametrize(("longest", "limit"), [(100e3, 1e-4), (300e3, 0.01)])
def test_legendres_theorem_against_geographiclib(longest, limit):
    random = np.random.default_rng(3)
    centre = random.uniform(-80, 80, (500, 1))
    azimuths = random.uniform(0, 360, (500, 1)) + random.uniform(0, 40, (500, 3)) + [0, 120, 240]
    lat, lon, _ = outside.direct(BESSEL, centre, 0, azimuths, longest / 2).reshape(3, -1, 3)
    ahead = np.roll(lat, -1, 1), np.roll(lon, -1, 1)
    forth, onward, side = outside.inverse(BESSEL, lat, lon, *ahead).reshape(3, -1, 3)
    a, b, c = np.abs(turn(np.roll(onward, 1, 1) + 180 - forth)).T
    table = layer(side=side[:, 1], angle_a=a, angle_b=b, angle_c=c, latitude=lat.mean(axis=1))
    found = run("solvetriangles", table, **ANGLES, **TABLE)
    close([found["side_c"], found["side_a"], found["side_b"]], side.T, limit)


@pytest.mark.parametrize(
    ("side", "angles", "warnings"),
    [
        (290e3, (60, 60), 0),
        (330e3, (60, 60), 1),
        (200e3, (30, 90), 1),  # Only a computed side is long: 400 km.
        (9e6, (60, 60), 0),  # rejected
    ],
)
def test_a_side_over_300_km_gets_a_warning(side, angles, warnings):
    table = layer(side=[1e3, side], a=[60, angles[0]], b=[60, angles[1]], latitude=[50, 50])
    found = run("solvetriangles", table, ANGLE_A="a", ANGLE_B="b", **TABLE)
    assert found.warned("over about 300 km") == warnings


def test_bad_rows():
    table = layer(
        side=["1000", "-5", "1000", "1000", "1000", "9e6"],
        angle_a=["60", "60", "x", "100", "60", "60"],
        angle_b=[60, 60, 60, 90, 60, 60],
        latitude=[50, 50, 50, 50, 95, 50],
    )
    found = run("solvetriangles", table, ANGLE_A="angle_a", ANGLE_B="angle_b", **TABLE)
    assert_reasons(found, "longer than zero", "“x”", "degenerate", "over 90°", "too large")
    close(found["side_b"], 1000, 1e-6)


def test_a_table_needs_a_latitude_and_an_ellipsoid():
    job = JOBS["solvetriangles"][0]
    assert "LATITUDE_FIELD" in refusal("solvetriangles", **{**job, "LATITUDE_FIELD": None})
    assert "REFERENCE_ELLIPSOID" in refusal("solvetriangles", **{**job, "REFERENCE_ELLIPSOID": ""})
