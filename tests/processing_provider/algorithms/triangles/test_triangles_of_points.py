import numpy as np
import pytest

from support import outside
from support.jobs import ANGLES
from support.outside import WGS84
from support.runs import (
    WGS,
    Table,
    assert_reasons,
    close,
    example,
    layer,
    point,
    points,
    refusal,
    run,
)

SUMMITS = ["Inselsberg", "Hohehagen", "Brocken"]


def summits(**columns):
    return points(*Table(example("gauss_triangle")).vertices()[:3, :2].T, **columns)


def corners(found):
    return list(zip(*(found[f"station_{x}"] for x in "abc")))


def test_three_points():
    found = run("triangleexcess", summits(code=["TP"] * 3, number=[7, 8, 9], name=SUMMITS))
    close(found["excess"], 14.850, 0.001)
    close(found["side_a"], 69_193.93, 0.005)
    assert corners(found) == [tuple(SUMMITS)] and not found.log.warnings
    assert found.said("Inselsberg – Hohehagen – Brocken: 14.850″")


def test_the_log_gives_the_excess_of_a_few_triangles_only():
    triangle = Table(example("gauss_triangle")).geometries
    assert run("triangleexcess", layer(triangle * 10)).said("#10: 14.850″")
    assert not run("triangleexcess", layer(triangle * 11)).said("14.850″")
    lat, lon, _ = outside.direct(outside.BESSEL, 50, 10, [0, 0, 90], [0, 1000, 2000])
    assert run("triangleexcess", points(lon, lat)).said("#1 – #2 – #3: 0.005066″")


def test_groups_of_three():
    rows = [
        (179, 10, "x"), (0, 85, "y"), (-179, 10, "x"), (120, 85, "y"), (-179.5, 11, "x"),
        (-120, 85, "y"), (1, 1, "two"), (2, 2, "two"), (5, 5, None),
        *((5, y, "flat") for y in (1, 2, 3)), *((x, x * x, "four") for x in range(4)),
    ]  # fmt: skip
    lon, lat, group = map(list, zip(*rows))
    source = points(lon, lat, WGS, figure=group, number=list(range(16)))
    found = run("triangleexcess", source, GROUP_FIELD="figure")
    assert (found["figure"], corners(found)) == (["x", "y"], [tuple("024"), tuple("135")])
    rings = np.column_stack([lon, lat])[[[0, 2, 4], [1, 3, 5]]]
    close(found["area"], np.abs(outside.planimeter(WGS84, rings)[1]), 1)
    assert_reasons(found, "no value", *["has 2"] * 2, *["has 4"] * 4, *["degenerate"] * 3)


@pytest.mark.parametrize("centre", [(-17, 180), (90, 0), (-89, 30)])
def test_delaunay_triangles_fill_the_hull(centre):
    random = np.random.default_rng(4)
    azimuth = np.append(np.arange(6) * 60, random.uniform(0, 360, 14))
    reach = np.append(np.full(6, 4e5), random.uniform(0, 3e5, 14))
    lat, lon, _ = outside.direct(WGS84, *centre, azimuth, reach)
    found = run("triangleexcess", points([*lon, lon[3]], [*lat, lat[3]], WGS))
    assert len(found.out) == 2 * 20 - 2 - 6 and not found.said("Spherical excess of")
    hull = np.column_stack([lon, lat])[:6]
    close(found["area"].sum(), np.abs(outside.planimeter(WGS84, [hull])[1]), 1)
    assert all(each.isGeosValid() for each in found.out.geometries)
    assert_reasons(found, "lies on another point")
    close(run("triangleexcess", found.out.layer)["excess_2"], found["excess"], 1e-6)


def test_corners_keep_their_coordinates_and_heights():
    marks = [
        (500_000.123, 5_500_000.456, 10),
        (500_100.7, 5_500_000.1, 20),
        (500_000, 5_500_090, 5),
    ]
    found = run("triangleexcess", layer([point(*mark) for mark in marks], "EPSG:25832"))
    assert found.out.vertices()[:3, :3].tolist() == list(map(list, marks))


def test_what_points_cannot_give():
    assert "has 2" in refusal("triangleexcess", points([1, 2], [3, 5]))
    assert "one line" in refusal("triangleexcess", points([1] * 4, [3, 4, 5, 6]))
    angles = {name: [60.0] * 3 for name in ANGLES.values()}
    assert "not to points" in refusal("triangleexcess", summits(**angles), **ANGLES)
    grouped = run("triangleexcess", example("gauss_triangle"), GROUP_FIELD="name")
    assert grouped.warned("no effect")


def test_rows_of_a_grid_leave_no_slivers():
    x, y = (axis.ravel() for axis in np.mgrid[700_000:706_000:1000.0, 5.5e6:5.506e6:1000.0])
    found = run("triangleexcess", points(x, y, "EPSG:25832"))
    assert len(found.out) == 2 * 5 * 5 and not found.log.warnings
