"""All algorithms read a polygon alike."""

import numpy as np
import pytest
from qgis.core import QgsGeometry

from support import outside
from support.outside import WGS84
from support.runs import WGS, assert_reasons, close, layer, line, point, polygon, run

EQUAL_AREA = {"GRID_CRS": "EPSG:6933"}
E = np.sqrt(WGS84[1] * (2 - WGS84[1]))


def box(west, south, east, north):
    return [(west, south), (east, south), (east, north), (west, north)]


def zone(south, north):
    """The area between two parallels, by Gauss's quadrature of M N cos φ."""
    nodes, weights = np.polynomial.legendre.leggauss(30)
    phi = np.radians((south + north + nodes * (north - south)) / 2)
    element = WGS84[0] ** 2 * (1 - E**2) * np.cos(phi) / (1 - (E * np.sin(phi)) ** 2) ** 2
    return np.pi * np.radians(north - south) * weights @ element


def parallel(latitude):
    phi = np.radians(latitude)
    return 2 * np.pi * WGS84[0] * np.cos(phi) / np.sqrt(1 - (E * np.sin(phi)) ** 2)


def area(ring):
    return abs(outside.planimeter(WGS84, [ring])[1, 0])


def measured(*rings, crs=WGS, **grid):
    return run("gridfactors", layer([polygon(*rings)], crs, height=[0.0]), **grid or EQUAL_AREA)


WORLD = 510_065_621_724_089  # by GeographicLib
MOST = [(x, -60) for x in (-135, -45, 45, 135)] + [(135, 0)]
MOST += [(-x, -y) for x, y in MOST]
HOLE = box(-10, -30, 20, 30)


@pytest.mark.parametrize("order", [1, -1])
def test_a_polygon_may_hold_most_of_the_globe(order):
    close(measured(MOST[::order])["ell_area"], WORLD - area(MOST), 1)
    world = box(-180, -90, 180, 90)[::order]
    close(measured(world)["ell_area"], WORLD, 1)
    close(measured(world, HOLE)["ell_area"], WORLD - area(HOLE), 1)
    close(measured(box(-150, -90, 120, 90)[::order])["ell_area"], WORLD * 3 / 4, 1)


def test_a_thin_triangle_that_its_long_side_turns_over_stays_thin():
    ring = [(0, 60), (50, 61), (100, 60)]
    close(measured(ring)["ell_area"], area(ring), 1)


@pytest.mark.parametrize(
    ("south", "north", "east"), [(60, 90, 180), (-90, 2, 180.00000000000014), (-88, 3, 180)]
)
def test_caps_and_bands(south, north, east):
    found, rim = measured(box(-180, south, east, north)), parallel(south) + parallel(north)
    # A parallel is followed within a millimetre.
    close([found["ell_area"], found["grid_area"]], zone(south, north), 1e-3 * rim)
    close(found["ell_len"], rim, 0.01)


def test_a_cap_in_a_grid_of_its_own_and_in_a_polar_one():
    edge, top = 20037508.342789244, np.degrees(np.arctan(np.sinh(1)))
    found = measured(box(-edge, 0, edge, WGS84[0]), crs="EPSG:3857", GRID_CRS=None)
    close(found["ell_area"], zone(0, top), 1e-3 * parallel(top))
    close([found["grid_area"] / WGS84[0], found["grid_len"] / 2], 2 * edge, 1e-4)
    for west in (-180, 0):
        found = measured(box(west, 89, west + 360, 90), GRID_CRS="EPSG:6931")
        close([found["ell_area"], found["grid_area"]], zone(89, 90), 1e-3 * parallel(89))
        close(found["grid_len"], np.sqrt(4 * np.pi * zone(89, 90)), 0.01)


def test_a_longitude_that_passes_180_by_rounding():
    found = measured(box(179, 10, 180.00000000000014, 11))
    close(found["ell_area"], area(box(179, 10, 180, 11)), 0.01)
    assert not found.warned("180°")


@pytest.mark.parametrize(
    "cap",
    [
        box(-180, -90, 180, -70),
        box(0, -90, 360, -70)[::-1],
        [(180, -90), (180, -81), (180, -70), (-180, -70), (-180, -75), (-180, -90)],
    ],
)
def test_no_points_on_the_cut_of_a_cap(cap):
    found = run("geodesicpoints", layer([polygon(cap)], WGS), DISTANCE=500_000)
    close(found.out.xy[1], -70, 1e-8)
    assert len(found.out) == parallel(70) // 500_000 + 1 and found.said("not count as its boundary")


def test_a_side_on_the_antimeridian_is_a_cut_only_where_the_polygon_goes_on():
    east, west = box(179, 0, 180, 3), box(-180, 1, -179, 2)
    both = QgsGeometry.collectGeometry([QgsGeometry.fromWkt(polygon(r)) for r in (east, west)])
    source = layer([both, QgsGeometry.fromWkt(polygon(east))], WGS, height=[0.0, 0.0])
    rim = [*east[:2], (180, 1), (-179, 1), (-179, 2), (180, 2), *east[2:]]
    lengths = outside.planimeter(WGS84, [rim, east])[0]
    close(run("gridfactors", source, GRID_CRS="EPSG:32660")["ell_len"], lengths, 1e-6)
    found, whole = (
        run("geodesicpoints", each, DISTANCE=30_000).out.xy
        for each in (layer([both], WGS), layer([line(*rim, rim[0])], WGS))
    )
    close(found, whole, 1e-9)


CROSSING = [(0, -60), (100, -60), *((x, -65) for x in range(100, -1, -25))]
JOBS = {
    "gridfactors": EQUAL_AREA,
    "gaussconformal": {"CENTRAL_MERIDIAN": 50},
    "geodesicdensify": {},
    "geodesicpoints": {"DISTANCE": 1e6},
    "geodesicbuffer": {"DISTANCE": 1e5, "SPACING": 0},
    "geodesiclines": {},
}


@pytest.mark.parametrize("algorithm", JOBS)
def test_a_long_edge_that_crosses_its_ring_or_passes_a_hole(algorithm):
    shapes = [
        polygon(box(0, -65, 100, -60)),
        polygon(CROSSING),
        polygon(box(0, -80, 100, -60), box(49, -62, 51, -61)),
    ]
    found = run(algorithm, layer(shapes, WGS, name=list("abc")), **JOBS[algorithm])
    assert found.warned("unreliable: #2 b, #3 c.") == 1
    assert all(each.isGeosValid() for each in found.out.geometries if each.area())


def test_a_repair_is_told():
    ring = ",".join(f"{x} {y} 5 7" for x, y in [*CROSSING, CROSSING[0]])
    found = run("geodesicdensify", layer([f"PolygonZM(({ring}))"], WGS))
    assert found.warned("were repaired") and found.warned("lost their M")
    close(found.out.vertices()[:, 2], 5, 1e-9)


def test_a_cap_needs_vertices_before_it_goes_into_a_gauss_grid():
    caps = layer([polygon(box(-180, 85, 180, 90)), polygon(box(0, 80, 1, 81))], WGS)
    assert_reasons(run("gaussconformal", caps, CENTRAL_MERIDIAN=0), "Densify along geodesics")
    found = run("gaussconformal", run("geodesicdensify", caps).out.layer, CENTRAL_MERIDIAN=0)
    assert found.out.geometries[0].isGeosValid() and not found.log.warnings
    close(found.out.geometries[0].area() / zone(85, 90), 1.002, 0.001)  # k² = 1 + y²/r²


@pytest.mark.parametrize(("radius", "is_misread"), [(9e6, False), (1.2e7, True)])
def test_an_azimuthal_map_of_more_than_half_the_globe(radius, is_misread):
    ring = radius * np.exp(1j * np.radians(np.arange(0, 360, 5)))
    crs = "PROJ:+proj=aeqd +lat_0=90 +datum=WGS84"
    found = measured(list(zip(ring.real, ring.imag)), crs=crs, GRID_CRS=None)
    assert found.warned("other side") == is_misread


def test_most_of_the_globe_has_no_centroid():
    target = layer([point(0, 80)], WGS)
    for ring, warnings in ((MOST, 1), (HOLE, 0)):
        found = run("geodesiclines", layer([polygon(ring)], WGS), TARGET=target, ANCHOR=1)
        assert found.warned("no true centroid") == warnings


@pytest.mark.parametrize("west", [-180, 0, -30])
def test_a_cap_shrinks_from_its_parallel_alone(west):
    cap = layer([polygon(box(west, 80, west + 360, 90))], WGS)
    inward = outside.inverse(WGS84, 80, 0, 82, 0)[2].item()
    found = run("geodesicbuffer", cap, DISTANCE=-inward, SPACING=0)
    close(found["area"], zone(82, 90), 0.001 * inward * parallel(82))
