import json

import numpy as np
import pytest

from support import outside
from support.conformal_grids import GRIDS, conic, polar, scattered
from support.outside import GRS80, WGS84, turn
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
    unchecked,
)


def radii(ellipsoid, lat):
    """M, N"""
    e2 = ellipsoid[1] * (2 - ellipsoid[1])
    w2 = 1 - e2 * np.sin(np.radians(lat)) ** 2
    return ellipsoid[0] * (1 - e2) / w2**1.5, ellipsoid[0] / w2**0.5


def elevation(ellipsoid, lat, height):
    radius = np.sqrt(np.prod(radii(ellipsoid, lat), axis=0))
    return radius / (radius + height)


@pytest.mark.parametrize("crs", GRIDS)
def test_points_against_closed_forms(crs):
    geographic, ellipsoid, project, area = GRIDS[crs]
    (lat, lon), height = scattered(area, 300), np.linspace(-50, 4000, 300)
    found = run(
        "gridfactors", points(lon, lat, geographic, height=height), GRID_CRS=crs, GEOID_HEIGHT=-27
    )
    _, convergence, scale = project(lat, lon)
    factor = elevation(ellipsoid, lat, height - 27)
    close(turn(found["converg"] - convergence) * 3600, 0, 1e-4)
    close([found[name] for name in ("scale", "scale_max", "scale_min")], [scale] * 3, 2e-10)
    close(found["elev_fact"], factor, 1e-15)
    close([found["combined"], found["ppm"] / 1e6 + 1], [scale * factor] * 2, 2e-10)
    close(found.out.xy, [lon, lat], 0)
    assert not found.log.warnings and "grid_len" not in found.out.fields


def test_a_transverse_mercator_grid_that_counts_south_and_west():
    ring = np.array([(28.1, -26.0), (28.3, -26.1), (28.2, -25.9)])
    found = run("gridfactors", layer([polygon(ring)], "EPSG:4148"), GRID_CRS="EPSG:2053")
    east, north, *_ = outside.transverse_mercator(WGS84, 29, *ring.T[::-1])
    *_, convergence, scale = outside.transverse_mercator(
        WGS84, 29, east.mean(), north.mean(), reverse=True
    )
    close([found["converg"], found["scale"]], [convergence, scale], 1e-11)
    close(found["grid_area"], abs(np.linalg.det([np.diff(east), np.diff(north)])) / 2, 1e-3)


def test_the_example_of_the_help():
    found = run("gridfactors", layer([point(500_000, 5_538_631, 300)], "EPSG:25832"))
    close([found["combined"], found["ppm"] / 1e6], [[0.999553], [-447e-6]], 5e-7)


def test_at_the_pole_and_beside_it():
    lat, lon = (
        np.array([90, 90, 89.99999, 89.999, 70, 70]),
        np.array([0, 100, -170, 135, 180, -180]),
    )
    found = run("gridfactors", points(lon, lat, WGS), GRID_CRS="EPSG:3413")
    close(turn(found["converg"] - (lon + 45)) * 3600, 0, 1e-4)
    close(found["scale"], polar(lat, lon)[2], 2e-10)


def test_on_the_edge_of_a_map_and_where_its_scale_runs_away():
    lat, lon = np.array([10, -60, 10, 89, 89.9, 90]), np.array([180, -180, 179.9999, 5, 5, 5])
    found = run("gridfactors", points(lon, lat, WGS), GRID_CRS="EPSG:3395")
    close(found["scale"] / conic(WGS84, 0, 0, 0)(lat[:5], lon[:5])[2], 1, 1e-9)
    close(found["converg"] * 3600, 0, 1e-3)
    assert len(found.reasons) == 1


def test_web_mercator_has_two_scales():
    lat = np.array([0.0, 50, -80])
    found = run("gridfactors", points([3, 180, -70], lat, WGS), GRID_CRS="EPSG:3857")
    along, across = WGS84[0] / np.cos(np.radians(lat)) / radii(WGS84, lat)
    close([found["scale_max"], found["scale_min"]], [along, across], 2e-9)
    close(found["scale"], np.sqrt(along * across), 2e-9)
    assert found.warned("not conformal") == 1


def test_an_equal_area_grid_whose_ellipses_lie_askew():
    """On a sphere the scales are the secant and the cosine of half the distance from the centre."""
    crs = "PROJ:+proj=laea +lat_0=52 +lon_0=10 +R=6371000"
    found = run("gridfactors", layer([point(3e6, 4e6)], crs))
    cosine = np.sqrt(1 - (5e6 / 2 / 6_371_000) ** 2)
    close([found["scale_max"], found["scale_min"]], [[1 / cosine], [cosine]], 2e-10)


def test_a_line_with_z():
    lat, lon, height = np.array([[45, 45.001, 45.3], [5, 5.002, 5.1], [200, 300, 1500]])
    source = layer([line(*zip(lon, lat, height))], "EPSG:4171")
    found = run("gridfactors", source, GRID_CRS="EPSG:2154")
    edges = outside.inverse(GRS80, lat[:-1], lon[:-1], lat[1:], lon[1:])[2]
    close(found["ell_len"], edges.sum(), 1e-6)
    close(found["grid_len"], abs(np.diff(GRIDS["EPSG:2154"][2](lat, lon)[0])).sum(), 1e-6)
    close(found["ground_len"], (edges / elevation(GRS80, 45.15, np.array([250, 900]))).sum(), 1e-5)
    close(found.out.vertices()[:, :3], np.stack([lon, lat, height], axis=-1), 0)
    assert "grid_area" not in found.out.fields


def test_a_parcel_with_a_hole_in_feet():
    foot, corner = 1200 / 3937, np.array([3_100_000, 10_070_000])
    square = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
    source = layer(
        [polygon(corner + 300 * square, corner + 100 + 100 * square)], "EPSG:2277", h=[1600]
    )
    found = run("gridfactors", source, HEIGHT_FIELD="h")
    centre = run("gridfactors", layer([point(*corner + 150, 1600)], "EPSG:2277"))
    close([found["grid_len"], found["grid_area"]], [[1600 * foot], [80_000 * foot**2]], 1e-6)
    close(found["combined"], centre["combined"], 1e-10)
    close(found["ground_len"] * found["combined"], found["grid_len"], 1e-6)
    close(found["grnd_area"] * found["combined"] ** 2, found["grid_area"], 1e-5)


@pytest.mark.parametrize(("lat", "lon"), [(65, 20), (70, 180), (88, 3), (90, 0)])
def test_areas_against_planimeter(lat, lon):
    random, rings = np.random.default_rng(2), []
    for radius, corners in ((10, 4), (900, 3), (900, 7), (20e3, 150), (300e3, 9), (100, 8000)):
        azimuth = np.arange(corners) * 360 / corners
        reach = radius * random.uniform(0.97 if corners < 200 else 1, 1, corners)
        rings.append(outside.direct(WGS84, lat, lon, azimuth, reach)[1::-1].T)
    source = layer([polygon(ring) for ring in rings], WGS)
    found = run("gridfactors", source, context=unchecked(), GRID_CRS="EPSG:3413")
    # By its series: its elliptic integrals leave a small area fewer digits.
    vertices = "\n".join(outside._lines(*ring.T[::-1]) for ring in rings)
    _, perimeter, area = outside._program(["Planimeter"], WGS84, vertices)
    close(found["ell_len"], perimeter, 2e-5)
    # Round a pole, Planimeter's own sums are of the size of the Earth.
    close(found["ell_area"], abs(area), 0.1 if lat == 90 else 0.005)


def test_z_beside_coordinates_in_feet_is_not_read_silently():
    found = run("gridfactors", layer([point(3_100_000, 10_070_000, 1500)], "EPSG:2277"))
    close(found["elev_fact"], elevation(GRS80, 30.27, 1500), 1e-9)
    assert found.warned("Z is read in metres")


def test_several_points_have_the_factors_of_their_centre():
    found = run("gridfactors", layer(["MultiPoint((8 50),(10 50))", None]), GRID_CRS="EPSG:31467")
    close([found["scale"], found["converg"] + 1], 1, 1e-12)
    assert found.warned("no heights")
    assert_reasons(found, "no geometry")


def test_what_cannot_be_measured_is_rejected():
    shapes = [line((170, 0), (171, 0)), line((179, 0), (-179, 0)), *[line((0, 0), (1, 0))] * 2]
    source = layer(shapes, WGS, height=[1.0, 2.0, None, -3.4e38])
    found = run("gridfactors", source, GRID_CRS="EPSG:3395")
    assert_reasons(found, "edge of the map projection", "no value", "missing value")


def test_a_geographic_layer_needs_a_grid():
    assert "GRID_CRS" in refusal("gridfactors", points([9], [50]))


@pytest.mark.parametrize("crs", ["EPSG:25832", "EPSG:2154"])
def test_a_batch_without_any_geometry(crs):
    shapes = [None] * 4096 + [polygon([(5e5, 55e5), (5e5 + 30, 55e5), (5e5, 55e5 + 40)])]
    found = run("gridfactors", layer(shapes, crs))
    close([found["grid_len"], found["grid_area"]], [[120], [600]], 1e-9)


def test_a_line_among_points_is_rejected(tmp_path):
    path = tmp_path / "mixed.geojson"
    shapes = [
        {"type": "Point", "coordinates": [9, 50]},
        {"type": "LineString", "coordinates": [[9, 50], [9, 51]]},
    ]
    features = [{"type": "Feature", "properties": {}, "geometry": shape} for shape in shapes]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    found = run("gridfactors", str(path), GRID_CRS="EPSG:32632", REJECTED=None)
    assert len(found.out) == 1 and found.warned("must be one of: points")


@pytest.mark.parametrize(
    ("title", "metres", "is_doubtful"),
    [("elevation [usft]", 1524.003, False), ("Height (m)", 5000, False), ("elevation", 5000, True)],
)
def test_a_column_of_heights_beside_coordinates_in_feet(title, metres, is_doubtful):
    source = layer([point(3_100_000, 10_070_000)], "EPSG:2277", h=[5000.0])
    assert source.dataProvider().renameAttributes({0: title})
    source.updateFields()
    found = run("gridfactors", source)
    close(found["elev_fact"], elevation(GRS80, 30.27, metres), 1e-9)
    assert len(found.log.warnings) == found.warned("read in metres") == is_doubtful


def test_a_column_that_nobody_chose_does_not_displace_z_silently():
    trees = layer([point(5e5, 55e5, 830)], "EPSG:25832", height=[12.0])
    assert run("gridfactors", trees).warned("differs from Z")
    assert not run("gridfactors", trees, HEIGHT_FIELD="height").log.warnings
    for z in (0, 12.2):
        marks = layer([point(5e5, 55e5, z)], "EPSG:25832", height=[12.0])
        assert not run("gridfactors", marks).log.warnings


def test_no_data_of_a_terrain_model_is_no_height():
    heights = [-430.0, -9999, -32768]
    in_column = points([5e5] * 3, [55e5] * 3, "EPSG:25832", height=heights)
    assert_reasons(run("gridfactors", in_column), *["missing value"] * 2)
    in_z = layer([point(5e5, 55e5, z) for z in heights], "EPSG:25832")
    assert_reasons(run("gridfactors", in_z), *["no height"] * 2)


def test_a_parcel_keeps_its_arcs_and_their_true_size(tmp_path):
    """A square of 200 ft with a half circle added, a quarter circle cut off, and a round hole."""

    def at(*offsets):
        return ",".join(f"{3_100_000 + x!r} {10_070_000 + y!r}" for x, y in offsets)

    parcel = (
        f"CurvePolygon(CompoundCurve(({at((0, 0), (200, 0))}),"
        f"CircularString({at((200, 0), (300, 100), (200, 200))}),({at((200, 200), (50, 200))}),"
        f"CircularString({at((50, 200), (30, 160), (0, 150))}),({at((0, 150), (0, 0))})),"
        f"CircularString({at((100, 100), (140, 100), (100, 100))}))"
    )
    source, foot = layer([parcel], "EPSG:2277"), 1200 / 3937
    for output in ("memory:", str(tmp_path / "a.gpkg"), str(tmp_path / "a.shp")):
        found = run("gridfactors", source, OUTPUT=output, GEOID_HEIGHT=300)
        close(found["grid_len"], (500 + np.pi * (100 + 25 + 40)) * foot, 1e-7)
        close(found["grid_area"], (40_000 + np.pi * (5000 - 625 - 400)) * foot**2, 1e-5)
        # On the ground the edges are geodesics: one of 200 ft bulges by about 3·10⁻⁵ m².
        close(found["grnd_area"] * found["combined"] ** 2, found["grid_area"], 5e-5)
        if not output.endswith(".shp"):
            assert found.out.geometries[0].asWkb() == next(source.getFeatures()).geometry().asWkb()


def test_an_alignment_among_straight_lines():
    shapes = [
        "CompoundCurve(CircularString(400000 5500000,400100 5500100,400200 5500000))",
        "CompoundCurve((400000 5500000,400030 5500040))",
    ]
    found = run("gridfactors", layer(shapes, "EPSG:25832"))
    close(found["grid_len"], [100 * np.pi, 50], 1e-7)


@pytest.mark.parametrize(
    "east, north, grid, warnings",
    [
        (180, 90, "ESRI:54009", 1),  # Straight sides leave nothing of Mollweide's oval.
        (180, 60, "EPSG:8857", 1),
        (180, 90, "EPSG:6933", 0),
        (2, 2, "EPSG:8857", 0),
    ],
)
def test_edges_that_bend_in_the_grid(east, north, grid, warnings):
    box = polygon([(-east, -north), (east, -north), (east, north), (-east, north)])
    found = run("gridfactors", layer([box], "EPSG:4326"), GRID_CRS=grid)
    assert found.warned("bend in the grid") == warnings
    # All three maps are true to areas.
    assert (abs(found["grid_area"][0] / found["ell_area"][0] - 1) > 0.01) == warnings
