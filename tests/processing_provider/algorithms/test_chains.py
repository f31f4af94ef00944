"""The output of one algorithm as the input of the next."""

import numpy as np
import pytest

from support import outside
from support.jobs import JOBS
from support.outside import BESSEL, WGS84, turn
from support.runs import WGS, Table, close, example, layer, line, points, run

ZONE_3 = {"GRID_CRS": "EPSG:31467"}


def deltas(ellipsoid, meridian, start, end):
    """T − t at the start in arcseconds, and the geodesic's length; of (longitude, latitude)."""
    azimuth, _, length = outside.inverse(ellipsoid, *start[::-1], *end[::-1])
    first, second = (
        outside.transverse_mercator(ellipsoid, meridian, y, x) for x, y in (start, end)
    )
    bearing = np.degrees(np.arctan2(*(second - first)[:2]))
    return turn(azimuth - first[2] - bearing) * 3600, length


@pytest.mark.parametrize("drawing", [{}, {"OUTPUT_CRS": "EPSG:31468"}, {"DEVIATION": 0.01}])
def test_three_points_to_their_sides_and_reductions(drawing):
    summits = Table(example("gauss_triangle")).vertices()[:3, :2].T
    sides = run("geodesiclines", points(*summits), **drawing).out.layer
    found = run("gaussreductions", sides, SIDES=1, **ZONE_3)
    delta, length = deltas(BESSEL, 9, summits[:, [0, 0, 1]], summits[:, [1, 2, 2]])
    close(found["delta1"], delta, 1e-5)
    close([found["ell_dist"], found["distance"]], [length, length], 1e-6)
    assert found["segment"].tolist() == [1, 1, 1] and not found.log.warnings
    by_segment = run("gaussreductions", sides, **ZONE_3)
    assert len(by_segment.out) >= 27 and by_segment.warned("look densified")


def test_a_side_across_the_antimeridian_is_one_side():
    ends = np.array([[179.2, -179.4], [-16.5, -17.3]])
    sides = run("geodesiclines", points(*ends, WGS)).out.layer
    found = run("gaussreductions", sides, SIDES=1, CENTRAL_MERIDIAN=178)
    close([found["delta1"], found["ell_dist"]], deltas(WGS84, 178, ends[:, :1], ends[:, 1:]), 1e-5)
    assert run("gaussreductions", sides, CENTRAL_MERIDIAN=178).warned("look densified")


def test_a_densified_traverse_gets_its_corners_back():
    """It turns by 20″, then by a right angle, and then runs half of that leg back."""
    corners, azimuth, legs = [(10.0, 50.0)], 40, [30_000, 20_000, 5000, 2500]
    for bend, leg in zip([0, 20 / 3600, 90, 180], legs):
        ((lat, lon, azimuth),) = outside.direct(BESSEL, *corners[-1][::-1], azimuth + bend, leg).T
        corners.append((lon, lat))
    traverse = layer([line(*corners)] * 2)
    dense = run("geodesicdensify", traverse, SPACING=10).out.layer
    found = run("gaussreductions", dense, SIDES=1, **ZONE_3)
    close(found["ell_dist"], legs * 2, 1e-6)
    assert found["segment"].tolist() == [1, 2, 3, 4] * 2 and not found.log.warnings
    assert not run("gaussreductions", traverse, **ZONE_3).log.warnings


def test_the_chord_of_a_whole_side_in_the_layers_own_grid():
    ends = [(3_600_000, 5_600_000), (3_630_000, 5_640_000)]
    dense = run("geodesicdensify", layer([line(*ends)], "EPSG:31467")).out.layer
    close(run("gaussreductions", dense, SIDES=1)["grid_dist"], [50_000], 1e-9)


def test_sides_that_end_at_no_real_corner_are_flagged():
    """A rhumb line near the equator leaves the geodesic by metres, but never turns much."""
    rhumb = run("geodesicdensify", layer([line((9, 0.3), (11, 0.3))]), CURVE=1).out.layer
    assert run("gaussreductions", rhumb, SIDES=1, CENTRAL_MERIDIAN=9).warned("hardly turns")


def test_geodesics_to_their_normal_sections():
    side = run("geodesiclines", points([0, 1], [49.5, 50.5])).out.layer
    found = run("normalsections", side, SIDES=1)
    close(found["length"], [132_315.3752] * 3, 1e-4)  # Jordan's example
    assert not found.log.warnings and run("normalsections", side).warned("look densified")


@pytest.mark.parametrize(
    ("centre", "radius"), [((179, 10), 5e5), ((0, 89), 1e6), ((30, 40), 1.2e7), ((20, -10), 1.7e7)]
)
def test_circles_to_their_size_and_their_rim(centre, radius):
    """They are cut at 180°, and hold no pole, one or both."""
    circle = run("geodesiccircles", points(*np.array([centre]).T, WGS), RADIUS=radius).out.layer
    found = run("gridfactors", circle, GRID_CRS="EPSG:6933")
    # Steps of 10 km stay within 25 m of these circles, and lose 2·10⁻⁵ of their length.
    close(found["ell_area"], found["area"], 25 * found["perimeter"][0])
    close(found["ell_len"] / found["perimeter"], 1, 2e-5)
    marks = run("geodesicpoints", circle, DISTANCE=200_000)
    x, y = marks.out.xy
    close(outside.inverse(WGS84, *centre[::-1], y, x)[2], radius, 26)
    steps = outside.inverse(WGS84, y[:-1], x[:-1], y[1:], x[1:])[2]
    close(steps, 200_000, 1400)  # The chord of an arc is shorter by s³/24r².
    assert len(marks.out) == found["perimeter"][0] // 200_000 + 1


def test_a_corridor_across_the_antimeridian_is_one_polygon_again():
    route = run("geodesiclines", points([178, -179], [10, 12], WGS)).out.layer
    corridor = run("geodesicbuffer", route, DISTANCE=20_000).out.layer
    (in_grid,) = run("gaussconformal", corridor, GRID_CRS="EPSG:32660").out.geometries
    assert in_grid.isGeosValid() and len(in_grid.asGeometryCollection()) == 1
    assert not len(run("geodesicintersections", corridor, INTERSECT=route).out)
    found = run("gridfactors", corridor, GRID_CRS="EPSG:32660")
    close(found["grid_len"], in_grid.length(), 1e-6)


def test_chainage_points_are_located_on_their_route():
    route = run("geodesiclines", points([170, -170], [10, 20], WGS)).out.layer
    marks = run("geodesicpoints", route, DISTANCE=300_000).out.layer
    found = run("geodesiclocate", marks, LINES=route)
    close([found["chainage_2"] - np.arange(9) * 300_000, found["offset"]], 0, 1e-6)


def test_coordinates_from_zone_to_zone_and_back_to_the_map():
    first = run("gaussconformal", points([11.9], [50], "EPSG:4258"), GRID_CRS="EPSG:25832")
    back = run("fromgauss", first.out.layer)
    close(back["longitude"], 11.9, 1e-11)
    second = run("gaussconformal", first.out.layer, GRID_CRS="EPSG:25833").out.layer
    assert not back.log.warnings and run("fromgauss", second).warned("also “easting_2”")
    chosen = run("fromgauss", second, EASTING_FIELD="easting_2", NORTHING_FIELD="northing_2")
    close(chosen["longitude"], 11.9, 1e-11)


def test_measured_triangles_are_solved_again():
    measured = run("triangleexcess", points([10, 11, 10.3], [50, 50, 51])).out.layer
    found = run("solvetriangles", measured, ANGLE_C="gamma")
    close([found["side_b_2"], found["side_c_2"]], [found["side_b"], found["side_c"]], 1e-3)
    assert run("solvetriangles", measured).warned("“gamma” is not used")


def test_a_network_through_its_algorithms():
    def job(name, **changed):
        return run(name, **{**JOBS[name][0], **changed})

    reduced = job("reduceobservations").out.layer
    sides = run("gaussreductions", reduced, SIDES=1)
    close(sides["delta1"], sides["delta"], 1e-6)
    closures = job("networkclosures", OBSERVATIONS=reduced, DIRECTION_FIELD="dir_ell")
    close(run("triangleexcess", closures.out.layer)["excess_2"], closures["excess"], 1e-6)
    in_grid = job("networkclosures", OBSERVATIONS=reduced, DIRECTION_FIELD="dir_grid")
    assert in_grid.warned("in the grid") and not closures.warned("in the grid")
