import numpy as np
import pytest

from support import outside
from support.curves import GEOD, distance, scattered, star
from support.outside import WGS84
from support.runs import (
    WGS,
    Table,
    close,
    layer,
    line,
    polygon,
    run,
    unchecked,
)


def test_densify_keeps_vertices_holes_parts_z_and_m():
    shape = (
        "MultiPolygonZM(((0 0 0 0,9 0 90 9,9 9 0 0,0 0 0 0),"
        "(6 1 0 0,8 1 0 0,8 3 0 0,6 1 0 0)),((20 0 1 1,21 0 1 1,21 1 1 1,20 0 1 1)))"
    )
    source = layer([shape], WGS)
    found = run("geodesicdensify", source)
    vertices = found.out.vertices()
    assert set(map(tuple, Table(source).vertices())) <= set(map(tuple, vertices))
    assert [len(rings) for rings in found.out.geometries[0].asMultiPolygon()] == [2, 1]
    equator = vertices[(vertices[:, 1] == 0) & (vertices[:, 0] < 10)]
    close(equator[:, 2:], equator[:, :1] * [10, 1], 1e-9)
    assert len(equator) == 103


@pytest.mark.parametrize("crs", ["EPSG:3035", "EPSG:3068", "EPSG:4807", "EPSG:3857"])
def test_densify_keeps_the_last_digit_of_projected_vertices(crs):
    ends = (
        [(1.1, 50.3), (7.7, 52.1)]
        if crs == "EPSG:4807"
        else [(400_000.123, 300_000.456), (450_000.789, 330_000.1)]
    )
    vertices = run("geodesicdensify", layer([line(*ends)], crs)).out.vertices()
    assert len(vertices) > 5 and vertices[[0, -1], :2].tolist() == list(map(list, ends))


def test_densify_splits_at_the_antimeridian():
    for end in (-174, 186):
        west, east = run("geodesicdensify", layer([line((170, 40), (end, 50))], WGS)).out.parts()
        assert (west[-1, 0], east[0, 0], east[-1, 0]) == (180, -180, -174) and west[-1, 1] == east[
            0, 1
        ]
        close(
            distance(west[0], west[-1]) + distance(east[0], east[-1]),
            distance(west[0], east[-1]),
            1e-6,
        )


@pytest.mark.parametrize("seed", range(30))
def test_densified_polygons_are_valid_and_keep_their_area(seed):
    random = np.random.default_rng(seed)
    centre = [(180, 10), (0, 90), (179, -85), (100, -89), (-179.5, 60)][seed % 5]
    rings = [star(random, centre, size, 7) for size in (2e6, 3e5)]
    geometry = run(
        "geodesicdensify", layer([polygon(*rings)], WGS), context=unchecked()
    ).out.geometries[0]
    assert geometry.isGeosValid()
    close(area_of(geometry), -np.diff(np.abs(outside.planimeter(WGS84, rings)[1])), 10)


def test_new_vertices_lie_evenly_on_the_geodesic():
    random = np.random.default_rng(6)
    (lon, lat), azimuth = scattered(random, 400), random.uniform(0, 360, 400)
    length = random.uniform(1e5, 3e6, 400)
    ends = outside.direct(WGS84, lat, lon, azimuth, length)[1::-1].T
    found = run("geodesicdensify", layer(list(map(line, zip(lon, lat), ends)), WGS))
    drawn = [found.out.vertices(row)[:, :2] for row in range(400)]
    drawn = [vertices[np.abs(vertices[:, 0]) < 180] for vertices in drawn]
    steps = np.ceil(length / 10_000).astype(int)
    owner, fraction = (
        np.repeat(range(400), steps + 1),
        np.concatenate([np.linspace(0, 1, n + 1) for n in steps]),
    )
    true = outside.direct(WGS84, lat[owner], lon[owner], azimuth[owner], length[owner] * fraction)
    close(distance(np.concatenate(drawn), true[1::-1].T), 0, 1e-7)


def area_of(geometry):
    return sum(
        abs(GEOD.polygon_area_perimeter([p.x() for p in ring], [p.y() for p in ring])[0])
        * (-1 if hole else 1)
        for part in geometry.asMultiPolygon()
        for hole, ring in enumerate(part)
    )


@pytest.mark.parametrize("east_only", [False, True])
def test_triangles_with_corners_on_the_antimeridian(east_only):
    random = np.random.default_rng(3)
    corners = np.stack(
        [
            random.choice([170, 179, 180, -180, -179, -170], (300, 3)),
            random.uniform(1, 60, (300, 3)),
        ],
        axis=-1,
    )
    areas = np.abs(outside.planimeter(WGS84, corners)[1])
    corners, areas = corners[areas > 1e10], areas[areas > 1e10]
    source = layer(list(map(polygon, corners % 360 if east_only else corners)), WGS)
    found = run("geodesicdensify", source, context=unchecked()).out.geometries
    assert all(geometry.isGeosValid() and geometry.area() < 700 for geometry in found)
    close(list(map(area_of, found)), areas, 10)


@pytest.mark.parametrize(
    "hole",
    [
        [(180, 0), (-175, 3), (-175, -3)],
        [(-180, 0), (175, 3), (175, -3)],
        [(180, 3), (-178, 0), (180, -3), (-175, 0)],
    ],
)
def test_a_hole_that_touches_the_antimeridian(hole):
    shell = [(170, -9), (-170, -9), (-170, 9), (170, 9)]
    found = run("geodesicdensify", layer([polygon(shell, hole)], WGS), context=unchecked())
    assert found.out.geometries[0].isGeosValid()
    areas = np.abs(outside.planimeter(WGS84, [shell, hole])[1])
    close(area_of(found.out.geometries[0]), areas[0] - areas[1], 10)


@pytest.mark.parametrize("curve", [0, 1])
@pytest.mark.parametrize("west", [-180, 0])
def test_a_box_as_wide_as_the_map_keeps_its_parallels(west, curve):
    boxes = [[(west, -y), (west + 360, -y), (west + 360, y), (west, y)] for y in (60, 90)]
    found = run("geodesicdensify", layer(list(map(polygon, boxes)), WGS), CURVE=curve)
    close([each.area() for each in found.out.geometries], [360 * 120, 360 * 180], 1e-8)
    assert all(each.isGeosValid() for each in found.out.geometries) and not found.log.warnings
    band = found.out.parts(0)[0]
    assert distance(band[:-1], band[1:]).max() <= 10_000
