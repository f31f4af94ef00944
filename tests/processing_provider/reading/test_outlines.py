import numpy as np
import pytest

from support import outside
from support.outside import WGS84
from support.runs import WGS, close, layer, line, point, points, polygon, run, unchecked

EDGE = 20037508.342789244


def box(west, south, east, north):
    return [(west, south), (east, south), (east, north), (west, north)]


def distances(shape, places, crs=WGS, **parameters):
    starts, target = points(*np.transpose(places), WGS), layer([shape], crs)
    return run("geodesiclines", starts, TARGET=target, context=unchecked(), **parameters)[
        "distance"
    ]


def assert_band(shape, south, north, crs=WGS, tolerance=1e-6):
    """The nearest point of a parallel lies on one's own meridian."""
    places = [(45, 10), (-100.0012, -75), (179.5, 40.5), (0, 89), (-180, -20), (13.3333, 70)]
    x, y = np.transpose(places)
    expected = outside.inverse(WGS84, y, x, np.clip(y, south, north), x)[2]
    close(distances(shape, places, crs), expected, tolerance)


@pytest.mark.parametrize(
    ("south", "north"), [(0, 90), (-90, 0), (-90, 90), (-90, -66.5), (23.5, 41)]
)
def test_boxes_bands_and_caps(south, north):
    assert_band(polygon(box(-180, south, 180, north)), south, north)


@pytest.mark.parametrize(
    ("shape", "south", "north"),
    [
        (line((-180, 0), (180, 0)), 0, 0),
        (line((180, 60), (0, 60), (-180, 60)), 60, 60),
        (line((0, 0), (360, 0)), 0, 0),
        (polygon(box(-180, 0, 180, 90)[::-1]), 0, 90),
        (polygon(box(0, 0, 360, 90)), 0, 90),
        (polygon(box(0, -90, 360, 90)), -90, 90),
        (polygon([(0, -90), (120, -90), (240, -90), (360, -90), (360, 90), (0, 90)]), -90, 90),
        (polygon([(-180, 0), (0, 0), (180, 0), (180, 90), (0, 90), (-180, 90)]), 0, 90),
        (polygon([(180, 85), (-180, 85), *((x, 0) for x in range(-180, 181, 90))]), 0, 85),
    ],
)
def test_however_they_were_drawn(shape, south, north):
    assert_band(shape, south, north)


@pytest.mark.parametrize(("crs", "edge"), [("EPSG:3857", EDGE), ("EPSG:3857", 20037508.34)])
def test_the_northern_half_of_web_mercator(crs, edge):
    top = np.degrees(np.arctan(np.sinh(np.pi)))
    assert_band(polygon(box(-edge, 0, edge, EDGE)), 0, top, crs)


def test_a_box_that_stops_short_of_the_antimeridian():
    found = distances(polygon(box(-179.99, 0, 179.99, 90)), [(45, 10), (180, 0)])
    close(found, [0, WGS84[0] * np.radians(0.01)], 1e-6)


def test_a_map_centred_on_the_pacific():
    assert_band(line((-EDGE, 0), (EDGE, 0)), 0, 0, "EPSG:3832")


def test_a_box_on_another_datum():
    # WGS 72 lies 4.5 m along the axis from WGS 84.
    found = distances(polygon(box(-180, 0, 180, 90)), [(45, 10), (45, -10), (0, 90)], "EPSG:4322")
    close(found, [0, outside.inverse(WGS84, -10, 45, 0, 45)[2][0] + 4.5, 0], 0.05)


@pytest.mark.parametrize(("south", "north"), [(-90, 90), (0, 90), (0, 80)])
def test_the_eastern_hemisphere(south, north):
    found = distances(polygon(box(0, south, 180, north)), [(45, 10), (170, 70), (-10, 0)])
    close(found, [0, 0, WGS84[0] * np.radians(10)], 1e-6)


@pytest.mark.parametrize("south", [-90, -30])
def test_a_strip_to_the_pole_on_a_map_to_360(south):
    found = distances(polygon(box(170, south, 190, 90)), [(-175, 10), (175, 89), (160, 0), (0, 90)])
    close(found, [0, 0, WGS84[0] * np.radians(10), 0], 1e-6)


def test_a_world_with_a_hole():
    shape = polygon(box(-180, -90, 180, 90), box(-10, -30, 20, 30))
    close(distances(shape, [(0, 0), (100, 0)]), [WGS84[0] * np.radians(10), 0], 1e-6)


@pytest.mark.parametrize(
    "shape",
    [
        line((170, 0), (180, 0), (-180, 0), (-170, 0)),
        line((179.999, 0), (-179.999, 0)),
        polygon(box(179.999, 0, -179.999, 0.001)),
        polygon([(170, 0), (180, 0), (180, 1), (-180, 1), (-170, 1), (-170, 0)]),
    ],
)
def test_what_only_crosses_the_antimeridian_stays_there(shape):
    assert distances(shape, [(0, 0)])[0] > 18_000_000


def test_a_line_over_the_pole_stays_a_geodesic():
    close(distances(line((0, 60), (180, 60)), [(0, 90)]), 0, 1e-6)


def test_between_two_parallels():
    tropics = layer([line((-180, latitude), (180, latitude)) for latitude in (23.5, 66.5)], WGS)
    found = run("geodesiclines", tropics)
    close(found["distance"], outside.inverse(WGS84, 23.5, 0, 66.5, 0)[2], 1e-6)


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("parallel", [60.5, 60.00001, 59.9999])
def test_a_geodesic_comes_closest_at_its_vertex(parallel, order):
    """It turns at 60° N, 10.4° E, and its ends lie over 30 m farther south."""
    latitude, longitude, _ = outside.direct(WGS84, 60, 10.4, 90, [-17_000, 25_000])
    shapes = [line(*zip(longitude, latitude)), line((-180, parallel), (180, parallel))]
    gap = outside.inverse(WGS84, 60, 0, max(parallel, 60), 0)[2]
    close(run("geodesiclines", layer(shapes[::order], WGS))["distance"], gap, 1e-6)


def test_the_centroid_of_a_cap_is_its_pole():
    found = distances(polygon(box(-180, 80, 180, 90)), [(45, 10)], ANCHOR=1)
    close(found, outside.inverse(WGS84, 10, 45, 90, 45)[2], 1e-3)


def test_the_log_says_how_the_edge_is_read():
    found = run(
        "geodesiclines", layer([line((-180, 0), (180, 0))], WGS), TARGET=layer([point(5, 5)], WGS)
    )
    assert found.said("along its parallel.")
