import numpy as np
import pytest

from support import outside, rhumbs
from support.curves import distance
from support.outside import BESSEL, WGS84, turn
from support.runs import WGS, assert_reasons, close, layer, line, point, points, polygon, run


def assert_on_rhumb(vertices, start, azimuth):
    """Each vertex is where RhumbSolve arrives at its latitude."""
    arc = rhumbs.inverse(WGS84, start[1], 0, vertices[:, 1], 0)[1]
    lat, lon = rhumbs.direct(
        WGS84, start[1], start[0], azimuth, arc / abs(np.cos(np.radians(azimuth)))
    )
    close(distance(vertices[:, :2], np.stack([lon, lat], -1)), 0, 1e-4)


def test_the_direct_problem():
    lon, lat = [170, 0, -20, 5], [-30, 60, 0, 89.9]
    azimuth, length = [70, 90, 270 + 1e-9, 90], [4e6, -3e6, 5e7, 3e5]
    source = points(lon, lat, a=azimuth, s=length)
    fields = {"AZIMUTH_FIELD": "a", "DISTANCE_FIELD": "s", "POINTS": "memory:"}
    found = run("geodesicdirect", source, CURVE=1, **fields)
    expected = rhumbs.direct(BESSEL, lat, lon, azimuth, length)
    close(outside.inverse(BESSEL, found["end_lat"], found["end_lon"], *expected)[2], 0, 1e-6)
    close(found.table("POINTS").xy, expected[::-1], 1e-10)
    assert found["azimuth2"].tolist() == azimuth
    assert np.isnan([found["clairaut"], found["vertex_lat"]]).all()
    # The last circles the pole four times and a quarter.
    assert [len(found.out.parts(row)) for row in range(4)] == [2, 1, 2, 5]
    close(found.out.vertices(3)[:, 1], 89.9, 1e-12)


@pytest.mark.parametrize("short", [-5e-5, 1])
@pytest.mark.parametrize(("azimuth", "sign"), [(80, 1), (240, -1)])
def test_a_spiral_into_a_pole(azimuth, sign, short):
    arc = outside.inverse(WGS84, 80, 0, 90, 0)[2][0]
    length = float(arc / abs(np.cos(np.radians(azimuth))) - short)
    source = points([20], [80 * sign], WGS)
    found = run("geodesicdirect", source, CURVE=1, AZIMUTH=azimuth, DISTANCE=length)
    vertices, parts = found.out.vertices(), found.out.parts()
    close(vertices[-1, 1], 90 * sign, 1e-5)
    assert_on_rhumb(vertices[np.abs(vertices[:, 1]) < 90], (20, 80 * sign), azimuth)
    turns = np.concatenate([np.diff(part[:, 0]) for part in parts]) * sign
    assert len(parts) > 3 and turns.min() >= 0 and turns.max() < 20
    steps = np.concatenate([distance(part[:-1], part[1:]) for part in parts])
    assert steps.max() <= 10_000 and 0.999 * length < steps.sum() < length


def test_rhumb_lines_that_do_not_exist():
    source = points(
        [0, 30, 30, 0], [80, 90, 90, 80], WGS, a=[0, 135, 180, 0], s=[2e6, 9, 1e6, -2e6]
    )
    found = run("geodesicdirect", source, CURVE=1, AZIMUTH_FIELD="a", DISTANCE_FIELD="s")
    arc = outside.inverse(WGS84, 80, 0, 90, 0)[2][0]
    assert_reasons(found, f"pole after {arc:.4f} m", "only follow a meridian")
    assert set(found.out.vertices()[:, 0]) == {30}
    close(found["end_lat"], rhumbs.direct(WGS84, [90, 80], 0, 180, [1e6, 2e6])[0], 1e-11)


@pytest.mark.parametrize("pen", [{}, {"SPACING": 0, "DEVIATION": 50}])
def test_densify_across_the_antimeridian(pen):
    source = layer([line((140, 35, 0), (-120, 60, 900))], WGS)
    found = run("geodesicdensify", source, CURVE=1, **pen)
    (azimuth,), (length,) = rhumbs.inverse(WGS84, 35, 140, 60, -120)
    vertices = found.out.vertices()
    assert len(found.out.parts()) == 2 and len(vertices) > 30
    assert_on_rhumb(vertices, (140, 35), azimuth)
    along = rhumbs.inverse(WGS84, 35, 140, vertices[:, 1], vertices[:, 0])[1]
    close(vertices[:, 2], 900 * along / length, 1e-9)


@pytest.mark.parametrize(
    ("ring", "area"),
    [
        ([(170, 40), (-150, 40), (-150, 70), (170, 70)], 40 * 30),
        ([(0, 70), (120, 70), (-120, 70)], 360 * 20),
        ([(10, 60), (50, 60), (50, 90), (10, 90)], 40 * 30),
        ([(10, -60), (30, -90), (50, -60)], 40 * 30),
        ([(-90, 10), (90, 10), (90, 20), (-90, 20)], 180 * 10),
        ([(-180, 10), (180, 10), (180, 40), (-180, 40)], 360 * 30),
        ([(-180, 60), (180, 60), (180, 90), (-180, 90)], 360 * 30),
        ([(-180, -90), (180, -90), (180, 90), (-180, 90)], 360 * 180),
    ],
)
def test_parallels_and_meridians_stay_straight(ring, area):
    found = run("geodesicdensify", layer([polygon(ring)], WGS), CURVE=1)
    assert found.out.geometries[0].isGeosValid()
    close(found.out.geometries[0].area(), area, 1e-8)


def test_a_rhumb_line_is_straight_on_mercators_map():
    ends = np.array([(-8e6, 4e6), (1e6, 9e6)])
    found = run("geodesicdensify", layer([line(*ends)], "EPSG:3395"), CURVE=1).out.vertices()
    assert len(found) > 500
    close(found[:, 1], np.interp(found[:, 0], *ends.T), 1e-5)


def test_from_a_table():
    ends = [
        (-73.8, 40.6, -0.5, 51.6),
        (170, -10, -100, -10 + 1e-11),
        (5, 80, 5, 90),
        (0, 9, 180, 8),
    ]
    x1, y1, x2, y2 = np.array(ends).T
    found = run("geodesicsfromtable", layer(lon1=x1, lat1=y1, lon2=x2, lat2=y2), CURVE=1)
    azimuth, length = rhumbs.inverse(WGS84, y1, x1, y2, x2)
    close(found["distance"], length, 1e-6)
    close(turn([found["azimuth1"], found["azimuth2"], found["back_az"] - 180] - azimuth), 0, 1e-11)
    assert np.isnan(found["clairaut"]).all()
    assert set(found.out.vertices(2)[:, 0]) == {5}
    for row in (0, 3):
        assert_on_rhumb(found.out.vertices(row), ends[row], azimuth[row])


@pytest.mark.parametrize("curve", [None, 0])
def test_the_geodesic_is_the_default(curve):
    source = layer([point(0, 50)], WGS)
    found = run("geodesicdirect", source, AZIMUTH=90, DISTANCE=1e6, CURVE=curve)
    close(found["end_lat"], outside.direct(WGS84, 50, 0, 90, 1e6)[0], 1e-11)
