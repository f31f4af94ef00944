import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsProperty

from classical_geodesy.processing_provider.writing import overlay
from support import outside
from support.buffers import Case, random_case, towards, transformed, worst_errors
from support.curves import scattered, star
from support.outside import MARS, WGS84
from support.runs import (
    MARS_CRS,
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
    unchecked,
)

SPHERE, RADIUS = "EPSG:4047", 6_371_007
CENTRES = [(10.0, 50.0), (180.0, -35.0), (70.0, 90.0), (-20.0, -89.99), (179.999, 0.0)]
WORLD = "(-180 -90,180 -90,180 90,-180 90,-180 -90)"


def buffer(shapes, distance, crs=WGS, **more):
    return run("geodesicbuffer", layer(shapes, crs), DISTANCE=distance, context=unchecked(), **more)


def assert_true(found, cases, distance, deviation=None, crs=WGS):
    (geometry,) = found.out.geometries
    assert geometry.isGeosValid()
    errors = np.array(worst_errors(geometry, cases, distance, crs, count=80))
    close(errors / (deviation or abs(distance) / 1000), 0, 1)


@pytest.mark.parametrize("seed", range(45))
def test_shapes_of_all_sizes_anywhere(seed):
    random = np.random.default_rng(seed)
    size, kind = 10 ** random.uniform(0, 6.7), ["point", "line", "polygon"][seed % 3]
    case = random_case(random, kind, CENTRES[seed % 5], size)
    distance = min(size * 10 ** random.uniform(-2, 1), 1.9e7)
    if kind == "polygon" and seed % 2:
        distance = -size * 10 ** random.uniform(-2.5, -1)
    deviation = abs(distance) * 1e-4 if seed % 4 == 0 else None
    found = buffer([case.wkt], distance, DEVIATION=deviation, SPACING=[0, 200_000][seed % 2])
    assert_true(found, [case], distance, deviation)


@pytest.mark.parametrize("distance", [370e3, 8.8e6, 9.1e6, 12e6, 17e6, 19.99e6])
def test_an_ocean_crossing_up_to_the_antipodes(distance):
    case = Case([np.array([(-74.0, 40), (-9, 39), (-20, 64)])])
    assert_true(buffer([case.wkt], distance, SPACING=0), [case], distance)


@pytest.mark.parametrize(
    ("crs", "centre", "size"),
    [
        ("EPSG:2263", (-73.9, 40.7), 3e3),  # US survey feet
        ("EPSG:32601", (180.0, 52.0), 5e4),
        ("EPSG:3995", (0.0, 90.0), 8e5),
        ("EPSG:3031", (180.0, -80.0), 8e5),
        ("EPSG:3832", (180.0, 20.0), 2e6),
    ],
)
@pytest.mark.parametrize(("kind", "share"), [("line", 0.2), ("polygon", 0.03), ("polygon", -0.03)])
def test_in_projected_systems(crs, centre, size, kind, share):
    case = random_case(np.random.default_rng(4), kind, centre, size)
    drawn = Case([transformed(path, WGS, crs) for path in case.paths], case.centre)
    found, plain = buffer([drawn.wkt], share * size, crs), buffer([case.wkt], share * size)
    assert_true(found, [case], share * size, crs=crs)
    assert len(found.out.parts()) == 1
    assert found["area"] == pytest.approx(plain["area"], rel=1e-5)


@pytest.mark.parametrize("deviation", [None, 0.01, 0.0002])
def test_a_fine_deviation_holds_on_a_map_in_feet(deviation):
    case = random_case(np.random.default_rng(8), "line", (-73.9, 40.7), 6000)
    drawn = line(*transformed(case.paths[0], WGS, "EPSG:2263"))
    found = buffer([drawn], 100, "EPSG:2263", DEVIATION=deviation)
    assert_true(found, [case], 100, deviation, "EPSG:2263")


@pytest.mark.parametrize("seed", range(12))
def test_lines_that_retrace_and_touch_themselves(seed):
    random = np.random.default_rng(seed)
    steps = np.array([(1, 0), (0, 1), (-1, 0), (0, -1), (0, 0)])[random.integers(5, size=14)]
    case, distance = Case([steps.cumsum(axis=0) / 100]), [556.5975, 1113.195, 200][seed % 3]
    found = buffer([case.wkt], distance)
    assert_true(found, [case], distance)
    assert len(found.out.parts()) == 1


def test_a_shallow_dent_is_followed():
    """GEOS's own buffer would fill in a dent of less than 1 % of the distance."""
    case = Case([np.array([(-0.1, 0), (-0.05, 0), (0, -7e-5), (0.05, 0), (0.1, 0)])])
    assert_true(buffer([case.wkt], 1000), [case], 1000)


@pytest.mark.parametrize("size", [0.05, 0.25, 0.55])
def test_thinning_and_the_steps_of_the_rim_share_one_deviation(size):
    """A receiver wanders round its mark by less than the tolerance, which is 1 m."""
    mark = (10.0, 50.0)
    case = Case([np.vstack([mark, towards([mark] * 12, np.arange(12) * 30, size), mark])])
    assert_true(buffer([case.wkt], 1000, SPACING=0), [case], 1000)


@pytest.mark.parametrize("distance", [-300, 40, 30_000])
def test_a_ragged_island(distance):
    ring = star(np.random.default_rng(1), (179.99, 60), 3000, 150)
    case = Case([np.vstack([ring, ring[:1]])], (179.99, 60))
    assert_true(buffer([case.wkt], distance), [case], distance)


@pytest.mark.parametrize(("crs", "ellipsoid"), [(WGS, WGS84), (MARS_CRS, MARS)])
def test_vertices_and_areas_by_geographiclib(crs, ellipsoid):
    lon, lat = np.array([(12.3, 45.6), (-100, -70), (0, 0), (30, 10)]).T
    distance = np.array([30, 300, 20_000, 900_000])
    found = run("geodesicbuffer", points(lon, lat, crs, d=distance), DISTANCE_FIELD="d")
    for row in range(4):
        rim = found.out.vertices(row)[:, :2]
        reach = outside.inverse(ellipsoid, lat[row], lon[row], rim[:, 1], rim[:, 0])[2]
        close(reach, distance[row], 1e-6)
        assert found["area"][row] == pytest.approx(outside.planimeter(ellipsoid, [rim])[1][0], 1e-5)


@pytest.mark.parametrize("latitude", [55, -40])
def test_the_area_is_that_of_the_drawn_polygon_however_long_its_steps(latitude):
    found = buffer([point(20, latitude)], 2e6, DEVIATION=5e4, SPACING=0)
    rim = found.out.vertices()[:, :2]
    # Straight on the map, in pieces so short that geodesics may stand in for them.
    fine = np.vstack([np.linspace(*ends, 200, endpoint=False) for ends in zip(rim, rim[1:])])
    close(found["area"] / outside.planimeter(WGS84, [fine])[1], 1, 1e-4)


@pytest.mark.parametrize("centre", [(0, 90), (33, -89.99999995), (180, 70)])
def test_the_area_of_a_tiny_buffer_keeps_its_digits(centre):
    close(buffer([point(*centre)], 0.01)["area"], np.pi * 1e-4, 2 * np.pi * 0.01 * 1e-5)


@pytest.mark.parametrize("crossing", [180, 179.7, 180.2])
def test_a_ring_that_crosses_itself_at_180_does_not_take_the_world(crossing):
    ring = np.array([(-0.8, 0), (0.4, 0.9), (0.4, 0.3), (-0.8, 1.2)])
    astride = np.add(ring, (crossing, 0))
    astride[:, 0] -= 360 * (astride[:, 0] > 180)
    found = buffer([polygon(ring), polygon(astride)], 1000)
    assert found["area"][1] == pytest.approx(found["area"][0], 1e-4)


def test_the_area_of_a_corridor():
    found = buffer([line((170, 0), (-150, 0))], 500_000, SPHERE, DEVIATION=1)
    arc = 500_000 / RADIUS
    area = RADIUS**2 * (2 * np.radians(40) * np.sin(arc) + 2 * np.pi * (1 - np.cos(arc)))
    close(found["area"], area, 1.2e7)  # the perimeter times the drawing tolerance


@pytest.mark.parametrize(
    ("shape", "degrees", "south", "north"),
    [
        ("Polygon((-180 60,180 60,180 90,-180 90,-180 60))", -10, 70, 90),
        ("Polygon((-180 -90,180 -90,180 -60,-180 -60,-180 -90))", 10, -90, -50),
        ("Polygon((0 -20,360 -20,360 30,0 30,0 -20))", -10, -10, 20),
        ("LineString(-180 40,180 40)", 10, 30, 50),
        (f"Polygon({WORLD})", -10, -90, 90),
        ("Point(5 5)", 200, -90, 90),
    ],
)
def test_caps_bands_and_the_world(shape, degrees, south, north):
    found = buffer([shape], float(np.radians(degrees)) * RADIUS, SPHERE, SPACING=0)
    box = found.out.geometries[0].boundingBox()
    close([box.yMinimum(), box.yMaximum(), box.width()], [south, north, 360], 0.01)
    assert found.out.geometries[0].area() == pytest.approx(360 * (north - south), 1e-3)
    zone = 2 * np.pi * RADIUS**2 * np.diff(np.sin(np.radians([south, north])))
    assert found["area"] == pytest.approx(zone, 1e-3)


@pytest.mark.parametrize("kind", ["line", "polygon"])
def test_a_tiny_shape_across_180_is_no_band_round_the_world(kind):
    path = towards([(180, -35)] * 4, [60, 170, 290, 60], 0.2)
    case = Case([path], (180, -35) if kind == "polygon" else None)
    assert_true(buffer([case.wkt], 0.05), [case], 0.05)


@pytest.mark.parametrize(("east", "warnings"), [(170, 1), (80, 0)])
def test_a_box_that_may_be_meant_the_long_way_round_is_warned_of(east, warnings):
    box = polygon([(-east, 0), (east, 0), (east, 10), (-east, 10)])
    assert buffer([box], 1e5).warned("short way round") == warnings


def test_the_whole_world_on_other_maps():
    found = buffer([point(0, 0)], 3e7, "EPSG:8859")  # equal in area, and centred on 150°
    assert found.out.geometries[0].area() == pytest.approx(5.10065622e14, 1e-5)
    pole = layer([point(0, 0)], "EPSG:3995")
    assert "inside out" in refusal("geodesicbuffer", pole, DISTANCE=3e7)


def test_a_shape_that_was_split_at_180_does_not_shrink_from_the_cut():
    halves = "((179 0,180 0,180 1,179 1,179 0)),((-180 0,-179 0,-179 2,-180 2,-180 0))"
    ring = [(179, 0), (180, 0), (-179, 0), (-179, 2), (180, 2), (180, 1), (179, 1), (179, 0)]
    found = buffer([f"MultiPolygon({halves})"], -20_000)
    assert_true(found, [Case([np.array(ring, float)], (180, 0.5))], -20_000)


def test_a_split_shape_whose_map_misses_180_by_millimetres():
    edge, top = 20037508.34, 111325.14
    sides = [[(x, 0), (x * 0.995, 0), (x * 0.995, top), (x, top)] for x in (edge, -edge)]
    halves = f"GeometryCollection({','.join(map(polygon, sides))})"
    (left,) = buffer([halves], -20_000, "EPSG:3857").out.geometries
    close(left.boundingBox().xMaximum(), edge, 0.01)


def test_a_corner_beside_180_is_not_moved_onto_it():
    ring = np.array([(179.99999992, 10), (179.9999, 10.0001), (179.9999, 9.9999)])[[0, 1, 2, 0]]
    case = Case([ring], (179.9999, 10))
    assert_true(buffer([case.wkt], -0.5), [case], -0.5)


@pytest.mark.parametrize("east", [360, 0])
def test_a_shape_does_not_shrink_from_the_border_between_its_parts(east):
    halves = [[(x, 50), (x + 1, 50), (x + 1, 51), (x, 51)] for x in (0, east - 1)]
    ring = [(-1, 50), (0, 50), (1, 50), (1, 51), (0, 51), (-1, 51), (-1, 50)]
    found = buffer([f"GeometryCollection({','.join(map(polygon, halves))})"], -20_000)
    assert_true(found, [Case([np.array(ring, float)], (0, 50.5))], -20_000)
    assert len(found.out.parts()) == 1


@pytest.mark.parametrize("crs", [WGS, "EPSG:3995"])
def test_dissolving_round_the_pole(crs):
    centres = np.column_stack([np.arange(-175, 180, 25.0), np.full(15, 80)])
    given = points(*transformed(centres, WGS, crs).T, crs, name=list("abcdefghijklmno"))
    found = run("geodesicbuffer", given, DISTANCE=300_000, DISSOLVE=True)
    assert_true(found, [Case([centre[np.newaxis]]) for centre in centres], 300_000, crs=crs)
    assert found["name"] == ["a"]
    assert [len(part) for part in found.out.geometries[0].asMultiPolygon()] == [1 + (crs != WGS)]


def test_dissolving_many_batches_leaves_no_overlap():
    centres = np.tile(np.transpose(scattered(np.random.default_rng(3), 70)), (60, 1))
    found = run("geodesicbuffer", points(*centres.T, WGS), DISTANCE=100, DEVIATION=5, DISSOLVE=True)
    assert len(found.out.parts()) == 70
    assert found["area"] == pytest.approx(70 * np.pi * 100**2, 0.05)


def test_each_distance_has_its_own_deviation():
    given = points([0, 1], [0, 0], WGS, km=[0.01, 1000])
    found = run(
        "geodesicbuffer", given, DISTANCE=QgsProperty.fromExpression("km * 1000"), SPACING=0
    )
    for row, distance in enumerate([10, 1e6]):
        case = Case([np.array([(row, 0.0)])])
        assert 3e-4 < worst_errors(found.out.geometries[row], [case], distance)[0] / distance < 1e-3


def test_the_spacing_holds():
    path = towards([(5, 60)] * 3, [0, 100, 200], 3e5)
    rim = buffer([line(*path)], 80_000, SPACING=2500).out.vertices()
    steps = outside.inverse(WGS84, *rim[:-1, 1::-1].T, *rim[1:, 1::-1].T)[2]
    assert np.median(steps) > 2000 and steps.max() <= 2500


@pytest.mark.parametrize("dissolve", [False, True])
def test_z_and_m_are_those_of_the_nearest_point(dissolve):
    found = buffer(["LineStringZM(0 0 10 0,0.1 0 20 5)"], 500, SPACING=1000, DISSOLVE=dissolve)
    x, _, z, m = found.out.vertices().T
    close(z, 10 + 100 * np.clip(x, 0, 0.1), 1e-6)
    close(m, 50 * np.clip(x, 0, 0.1), 1e-6)


def test_a_collection_and_no_distance():
    square = "Polygon((1 0,1.01 0,1.01 0.01,1 0.01,1 0))"
    mixed = f"GeometryCollection(Point(0 0),LineString(0 1,0.1 1),{square})"
    found = run("geodesicbuffer", layer([mixed] * 3, WGS, d=[100, -100, 0]), DISTANCE_FIELD="d")
    assert [len(found.out.parts(row)) for row in range(3)] == [3, 1, 1]
    corners = np.array([(1, 0), (1.01, 0), (1.01, 0.01), (1, 0.01)])
    assert found["area"][2] == pytest.approx(outside.planimeter(WGS84, [corners])[1][0], 1e-6)


@pytest.mark.parametrize("dissolve", [False, True])
def test_what_has_no_buffer(dissolve):
    triangle = "Polygon((0 0,0.01 0,0 0.01,0 0))"
    shapes = [triangle, point(0, 0), line((0, 0), (1, 1)), point(0, 0), point(0, 0), triangle]
    shapes = [f"GeometryCollection({shape})" for shape in shapes]
    given = layer(shapes, WGS, d=[-500.0, 0.0, -1.0, None, 0.0001, -5.0])
    found = run("geodesicbuffer", given, DISTANCE_FIELD="d", DISSOLVE=dissolve)
    assert found["d"] == [-5]
    assert_reasons(found, "Nothing is left", *["more than 0"] * 2, "no value", "not in degrees")


def test_an_absurd_spacing_is_refused():
    assert "limit" in refusal("geodesicbuffer", points([0], [0]), DISTANCE=1e6, SPACING=0.001)


def test_the_sure_way_keeps_what_a_ring_winds_round():
    ring = QgsGeometry.fromWkt("Polygon((0 0,4 0,4 3,1 3,1 1,3 1,3 4,-2 4,-2 6,0 6,0 0))")
    # A square wound round twice counts, and the loop that runs clockwise does not.
    assert overlay._faces_wound_round(ring).area() == 4 * 4 - 1
