"""Maps that cannot show the whole globe in one piece."""

import numpy as np
import pytest

from support.buffers import holds, transformed
from support.curves import along, distance, gaps
from support.runs import (
    WGS,
    assert_reasons,
    close,
    layer,
    line,
    point,
    points,
    polygon,
    refusal,
    run,
)

SPHERE, RADIUS = "EPSG:4047", 6_371_007
VIEW = f"PROJ:+proj=ortho +lat_0=0 +lon_0=0 +R={RADIUS}"
GOODE = "ESRI:54052"


def between(ends, crs, given_in=WGS, **more):
    return run("geodesiclines", points(*np.array(ends).T, given_in), OUTPUT_CRS=crs, **more)


@pytest.mark.parametrize("crs", ["EPSG:3995", "EPSG:3031", "EPSG:3571", "ESRI:102016"])
@pytest.mark.parametrize("centre", [(0, -4e6), (0, 4e6), (-4e6, 0), (3e6, 2e6)])
def test_a_circle_round_the_far_side_is_not_drawn_inside_out(crs, centre):
    centres = layer([point(*centre)] * 2, crs, r=[17e6, 5e6])
    found = run("geodesiccircles", centres, RADIUS_FIELD="r", SPACING=200_000)
    assert_reasons(found, "inside out")
    assert found["radius"] == [5e6]
    assert found.out.geometries[0].contains(next(centres.getFeatures()).geometry())


def test_a_mirrored_map_is_not_inside_out():
    found = run("geodesiccircles", layer([point(1e6, 7e5)], "EPSG:2065"), RADIUS=1000)
    assert (len(found.out), found.reasons) == (1, [])


@pytest.mark.parametrize("pen", [{}, {"SPACING": 0}, {"SPACING": 0, "DEVIATION": 100}])
def test_a_line_ends_at_the_horizon(pen):
    found = between([(10, 20), (150, 40)], VIEW, SPHERE, **pen)
    (part,) = found.out.parts()
    # On the meridian of 90°, tan φ = (tan φ₁ sin 60° + tan φ₂ sin 80°) / sin 140°.
    tan, sin = np.tan(np.radians([20, 40])), np.sin(np.radians([60, 80, 140]))
    latitude = np.arctan(tan @ sin[:2] / sin[2])
    close(part[-1], RADIUS * np.array([np.cos(latitude), np.sin(latitude)]), 0.01)
    assert found.warned("horizon") == 1


def test_a_line_with_both_ends_hidden_shows_its_middle():
    view = VIEW.replace("lat_0=0", "lat_0=20").replace("lon_0=0", "lon_0=10")
    # A rhumb line, since a geodesic is in sight for half the globe.
    found = run(
        "geodesicsfromtable",
        layer(x1=[-79.0], x2=[99.0], y=[-10.0]),
        START_X_FIELD="x1",
        END_X_FIELD="x2",
        START_Y_FIELD="y",
        END_Y_FIELD="y",
        INPUT_CRS=SPHERE,
        OUTPUT_CRS=view,
        CURVE=1,
        SPACING=0,
    )
    (part,) = found.out.parts()
    close(np.hypot(*part[[0, -1]].T), RADIUS, 0.01)
    close(part[0], part[-1] * [-1, 1], 0.01)


@pytest.mark.parametrize(
    ("algorithm", "shapes", "crs", "job", "reason"),
    [
        ("geodesiccircles", [point(0, -3e6)], "EPSG:3413", {"RADIUS": 17.5e6}, "inside out"),
        ("geodesiccircles", [point(6e6, 0), None], VIEW, {"RADIUS": 3e6}, "behind the horizon"),
        (
            "geodesicbuffer",
            [point(0, -3e6), point(0, -3.1e6)],
            "EPSG:3413",
            {"DISTANCE": 17.5e6, "DISSOLVE": True},
            "inside out",
        ),
        ("geodesicbuffer", ["Polygon((0 0,1 0,0 1,0 0))"], WGS, {"DISTANCE": -9e4}, "Nothing is"),
    ],
)
def test_a_run_that_loses_every_result_is_refused(tmp_path, algorithm, shapes, crs, job, reason):
    path = tmp_path / "o.csv"
    path.write_text("an earlier result")
    message = refusal(algorithm, layer(shapes, crs), **job, OUTPUT=str(path))
    assert "Every feature" in message and reason in message
    assert path.read_text() == "an earlier result"


def test_an_output_may_be_empty_for_want_of_results():
    found = run("geodesiclines", layer([point(9, 50), None]))
    assert not len(found.out) and len(found.reasons) == 1


def test_what_is_behind_the_horizon_is_rejected():
    found = between([(120, 0), (150, 10), (0, 0)], VIEW, SPHERE)
    assert len(found.out) == 2
    assert_reasons(found, "behind the horizon")
    circles = run("geodesiccircles", layer([point(6e6, 0), point(0, 0)], VIEW), RADIUS=3e6)
    assert len(circles.out) == 1
    assert_reasons(circles, "behind the horizon")


@pytest.mark.parametrize("pen", [{}, {"SPACING": 0, "DEVIATION": 500}])
@pytest.mark.parametrize(
    ("ends", "gaps_crossed"),
    [
        ([(-74, 41), (2, 49)], [-40]),
        ([(-110, -30), (10, -35)], [-100, -20]),
        ([(-41, 0.5), (-39, 0.5)], [-40]),  # a gap of some hundred metres
        ([(-50, -10), (-30, -10)], []),
        ([(-40, 10), (-40, 60)], []),
    ],
)
def test_a_line_is_split_at_interruptions(ends, gaps_crossed, pen):
    parts = between(ends, GOODE, **pen).out.parts()
    assert len(parts) == len(gaps_crossed) + 1
    for before, after, meridian in zip(parts, parts[1:], gaps_crossed):
        sides = transformed([before[-1], after[0]], GOODE, WGS)
        close(sides[:, 0], meridian, 1e-7)
        close(distance(*sides), 0, 0.01)
    true = transformed(along(*ends, np.linspace(0.001, 0.999, 300)), WGS, GOODE)
    assert gaps(true, parts).max() < 500


def test_z_is_interpolated_at_an_interruption():
    ends = transformed([(-50, 40), (-30, 40)], WGS, GOODE)
    found = run(
        "geodesicdensify", layer([line((*ends[0], 100), (*ends[1], 300))], GOODE), SPACING=0
    )
    close(found.out.vertices()[:, 2], [100, 200, 200, 300], 1e-6)
    assert (found.out.vertices()[[0, -1], :2] == ends).all()


def test_a_polygon_across_an_interruption_is_rejected():
    boxes = [[(x, 30), (x + 10, 30), (x + 10, 40), (x, 40)] for x in (-45, -35)]
    shapes = layer([polygon(transformed(box, WGS, GOODE)) for box in boxes], GOODE, n=[1, 2])
    found = run("geodesicdensify", shapes)
    assert found["n"] == [2]
    assert_reasons(found, "interruption")


def test_a_line_is_split_where_transverse_mercator_tears_the_far_equator():
    parts = between([(-170, 10), (-172, -10)], "EPSG:32632").out.parts()
    assert [np.ptp(part[:, 1]) < 1.2e6 for part in parts] == [True, True]


@pytest.mark.parametrize(
    ("algorithm", "size"), [("geodesiccircles", "RADIUS"), ("geodesicbuffer", "DISTANCE")]
)
def test_a_polygon_follows_the_arc_that_is_the_pole_of_a_conic_map(algorithm, size):
    centre = transformed([(-96, 80)], WGS, "EPSG:5070")[0]
    (drawn,) = run(algorithm, layer([point(*centre)], "EPSG:5070"), **{size: 2e6}).out.geometries
    assert drawn.isGeosValid()
    assert holds(
        drawn, transformed([(x, 89) for x in range(-175, 180, 10)], WGS, "EPSG:5070")
    ).all()
    # The map is equal in area, and the circle's is 2πR² (1 − cos(r/R)) with R at 80°.
    assert drawn.area() == pytest.approx(2 * np.pi * 6398300**2 * (1 - np.cos(2e6 / 6398300)), 1e-4)


def test_the_pole_does_not_tear_mercator():
    centre = transformed([(20, 80)], WGS, "EPSG:3857")[0]
    found = run("geodesiccircles", layer([point(*centre)], "EPSG:3857"), RADIUS=2e6)
    assert (len(found.out), found.reasons) == (1, [])
    assert len(between([(0, 80), (180, 80)], "EPSG:3857").out.parts()) == 2
