import numpy as np
import pytest
from qgis.core import (
    QgsPointXY,
)

from support import outside
from support.jobs import ANGLES
from support.outside import BESSEL, WGS84, dms, turn
from support.runs import (
    WGS,
    Table,
    assert_reasons,
    close,
    example,
    layer,
    line,
    polygon,
    refusal,
    run,
)

TRIANGLE = [(10, 50), (11, 50), (10.5, 50.7)]


def test_gauss_triangle():
    found = run("triangleexcess", example("gauss_triangle"), **ANGLES)
    close(found["excess"], 14.850, 0.001)
    close(found["excess_sph"], 14.850, 0.0005)
    close(found["misclosure"], 0.150, 0.001)
    # The example is laid out from Jordan's b, c and α, so only his a, β and γ are a check.
    close(found["side_a"], 69_193.93, 0.005)
    close(found["beta"], dms(86, 13, 58.95), 0.015 / 3600)  # The sides are rounded to 5 mm.
    close(found["gamma"], dms(53, 6, 45.95), 0.015 / 3600)
    lon, lat = Table(example("gauss_triangle")).vertices()[:3, :2].T
    sides = outside.inverse(BESSEL, lat[0], lon[0], lat[[2, 1]], lon[[2, 1]])[2]
    close([found["side_b"][0], found["side_c"][0]], sides, 1e-6)
    close(found.results["FERRERO"], 0.150 / 3**0.5, 0.001)
    assert (found["status"], found.results["FAILED_COUNT"]) == (["ok"], 0)
    assert found.said("Bessel 1841")


@pytest.mark.parametrize(("latitude", "excess"), [(45, 0.005072), (50, 0.005066), (55, 0.005060)])
def test_one_square_kilometre(latitude, excess):
    lat, lon, _ = outside.direct(BESSEL, latitude, 10, [0, 0, 90], [0, 1000, 2000])
    found = run("triangleexcess", layer([polygon(list(zip(lon, lat)))]))
    close(found["area"], 1e6, 0.1)
    close([found["excess"], found["excess_sph"]], excess, 5e-7)
    assert "status" not in found.out.fields


def test_against_geographiclib_from_100_m_to_300_km():
    random, count = np.random.default_rng(1), 600
    size = np.geomspace(60, 170_000, count)[:, None]
    centre = random.uniform(-85, 85, (count, 1)), random.uniform(-170, 170, (count, 1))
    azimuths = random.uniform(0, 80, (count, 3)) + np.array([0, 120, 240])
    azimuths[::2] *= -1
    lat, lon, _ = outside.direct(WGS84, *centre, azimuths, size).reshape(3, -1, 3)
    forth, onward, side = outside.inverse(
        WGS84, lat, lon, np.roll(lat, -1, 1), np.roll(lon, -1, 1)
    ).reshape(3, -1, 3)
    angles = np.abs(turn(np.roll(onward, 1, 1) + 180 - forth))
    rings = np.stack([lon, lat], axis=-1)
    found = run("triangleexcess", layer([polygon(ring) for ring in rings], WGS))
    close(found["excess"], (angles.sum(axis=1) - 180) * 3600, 1e-4)
    close([found["side_c"], found["side_a"], found["side_b"]], side.T, 1e-6)
    close([found["alpha"], found["beta"], found["gamma"]], angles.T, 1e-4 / 3600)
    close(found["area"], np.abs(outside.planimeter(WGS84, rings)[1]), 0.1)


def test_failures_and_ferrero():
    observed = {
        "angle_a": ["60 00 15", "60 00 20", "60 00 11"],
        "angle_b": [60] * 3,
        "angle_c": [60] * 3,
    }
    shape = Table(example("gauss_triangle")).geometries * 3
    found = run("triangleexcess", layer(shape, **observed), TOLERANCE=4, **ANGLES)
    assert (found["status"], found.results["FAILED_COUNT"]) == (["ok", "fail", "ok"], 1)
    close(found.results["FERRERO"], np.sqrt((0.15**2 + 5.15**2 + 3.85**2) / 9), 0.001)


def test_what_is_no_triangle_is_rejected():
    square, flat = [(0, 0), (1, 0), (1, 1), (0, 1)], [(0, 0), (1, 0), (2, 0)]
    hole = [(10.4, 50.1), (10.6, 50.1), (10.5, 50.2)]
    shapes = [polygon(square), None, polygon(TRIANGLE), polygon(flat), polygon(TRIANGLE, hole)]
    found = run("triangleexcess", layer(shapes, id=[1, 2, 3, 4, 5]))
    assert found["id"].tolist() == [3]
    assert_reasons(found, "more than three corners", "no geometry", "degenerate", "hole")
    assert sorted(found.table("REJECTED")["id"]) == [1, 2, 4, 5]
    assert len(found.log.warnings) == 1


def assert_degenerate(corners):
    found = run("triangleexcess", layer([polygon(TRIANGLE), polygon(corners)], id=[1, 2]))
    assert found["id"].tolist() == [1]
    assert_reasons(found, "degenerate")


def test_corners_on_one_geodesic_that_the_map_bends():
    lat, lon, _ = outside.direct(BESSEL, 50, 10, 60, [0, 40_000, 100_000])
    assert_degenerate(list(zip(lon, lat)))


def test_corners_on_one_line_of_the_map_that_is_no_geodesic():
    assert_degenerate([(10, 50), (11, 50), (12, 50)])


@pytest.mark.parametrize(
    "shape",
    [
        line(*TRIANGLE, TRIANGLE[0]),
        polygon([TRIANGLE[0], *TRIANGLE, TRIANGLE[2]]),
        polygon([(10.5, 50), *TRIANGLE[1:], TRIANGLE[0]]),
        "MultiPolygonZM(((10 50 1 2,11 50 1 2,10.5 50.7 1 2,10 50 1 2)))",
        "CurvePolygon(CompoundCurve((10 50,11 50,10.5 50.7,10 50)))",
        "MultiLineString((10 50,11 50),(11 50,10.5 50.7,10 50))",
    ],
)
def test_however_it_was_digitised(shape):
    lon, lat = np.array(TRIANGLE).T
    sides = outside.inverse(BESSEL, lat, lon, np.roll(lat, 1), np.roll(lon, 1))[2]
    found = run("triangleexcess", layer([shape]))
    close(sorted(found[f"side_{x}"][0] for x in "abc"), sorted(sides), 1e-6)


def test_over_the_antimeridian_and_round_the_pole():
    rings = [
        [(179, 10), (-179, 10), (-179.5, 11)],
        [(0, 85), (120, 85), (-120, 85)],
        [(185, 1), (186, 1), (186, 2)],
    ]
    found = run("triangleexcess", layer([polygon(ring) for ring in rings], WGS))
    area = np.abs(outside.planimeter(WGS84, rings)[1])
    close(found["area"], area, 1)
    assert len(found.out.parts(0)) == 2
    assert found.out.geometries[1].contains(QgsPointXY(30, 89.9))
    assert found.out.vertices(2)[:, 0].max() < -173
    close(run("triangleexcess", found.out.layer)["area_2"], area, 1)


def test_angles_in_another_format_are_noticed():
    shape = Table(example("gauss_triangle")).geometries
    gon = {
        name: [value / 0.9]
        for name, value in zip(ANGLES.values(), (dms(40, 39, 30), dms(86, 13, 59), dms(53, 6, 46)))
    }
    packed = dict(zip(ANGLES.values(), ([40.3930], [86.1359], [53.0646])))
    assert "like gon" in refusal("triangleexcess", layer(shape, **gon), **ANGLES)
    assert "like packed" in refusal("triangleexcess", layer(shape, **packed), **ANGLES)
    for style, columns in ((1, gon), (2, packed)):
        found = run("triangleexcess", layer(shape, **columns), ANGLE_FORMAT=style, **ANGLES)
        close(found["misclosure"], 0.150, 0.001)


def test_all_three_angles_or_none():
    assert "ANGLE_B" in refusal("triangleexcess", example("gauss_triangle"), ANGLE_A="angle_a")
