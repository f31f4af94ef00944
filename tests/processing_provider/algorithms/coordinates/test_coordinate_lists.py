from itertools import groupby

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
)

from support import outside
from support.jobs import XY
from support.outside import BESSEL, GRS80, dms, turn
from support.runs import (
    DHDN,
    WGS,
    assert_reasons,
    close,
    example,
    layer,
    points,
    refusal,
    run,
)

FERRO = -dms(17, 40)
BERLIN = (52.41864827777778, 13.62720366666667)


def table(x, y):
    return layer(x=list(x), y=list(y))


def apart(found, latitude, longitude, ellipsoid=BESSEL):
    return outside.inverse(ellipsoid, found["latitude"], found["longitude"], latitude, longitude)[2]


@pytest.mark.parametrize(("method", "seconds"), [(0, 46.68), (1, 46.70)])
def test_st_michaels_in_hall(method, seconds):
    found = run("fromsoldner", example("wuerttemberg_list"), SYSTEM=2, METHOD=method, **XY)
    close(found["latitude"][1], dms(49, 6, seconds), 0.005 / 3600)
    close(found["longitude"][1], dms(27, 24, 4.30) + FERRO, 0.005 / 3600)
    close(found["converg"][1] * 3600, 1869.85, 0.005)
    assert found.warned("No transformation is known") == 1
    assert found.out.crs.toProj().startswith("+proj=longlat +a=6376605.2")


def test_wuerttemberg_there_and_back(tmp_path):
    there = run(
        "fromsoldner", example("wuerttemberg_list"), SYSTEM=2, OUTPUT=str(tmp_path / "w.gpkg"), **XY
    )
    back = run("tosoldner", there.results["OUTPUT"], SYSTEM=2)
    close([back["northing"], back["easting"]], [[0, 230_940.76], [0, 175_063.57]], 1e-6)
    assert not back.log.warnings
    assert run("tosoldner", points([9.7], [49.1], WGS), SYSTEM=2).warned("ballpark")


def test_gigs():
    for _, rows in groupby(outside.reference_rows("gigs_5101_5108.csv"), lambda row: row["test"]):
        rows = list(rows)
        lon, lat, east, north, limit = (
            np.array([float(row[k]) for row in rows])
            for k in ("lon", "lat", "easting", "northing", "tol_m")
        )
        names = {
            "ORIGIN_LATITUDE": "lat0",
            "CENTRAL_MERIDIAN": "lon0",
            "FALSE_EASTING": "false_e",
            "FALSE_NORTHING": "false_n",
        }
        system = {name: float(rows[0][key]) for name, key in names.items()}
        system["REFERENCE_ELLIPSOID"] = rows[0]["ellipsoid"]
        forth, back = "tosoldner", "fromsoldner"
        if rows[0]["method"] == "tmerc":
            forth, back, system["SCALE_FACTOR"] = (
                "gaussconformal",
                "fromgauss",
                float(rows[0]["k0"]),
            )
        found = run(forth, points(lon, lat, WGS), **system)
        close([found["easting"], found["northing"]], [east, north], limit.min())
        close(apart(run(back, table(north, east), **XY, **system), lat, lon, GRS80), 0, limit.min())


@pytest.mark.parametrize("origin", [(48.5, 9.05), (-33.2, 179), (0, 0), (85, -40)])
def test_soldner_against_geographiclib(origin):
    x, y = np.random.default_rng(2).uniform(-1e6, 1e6, (2, 300))
    x[:20], y[10:30] = 0, 0
    lat, lon, azimuth, _ = outside.cassini(BESSEL, origin, y, x, reverse=True)
    system = {
        "ORIGIN_LATITUDE": origin[0],
        "CENTRAL_MERIDIAN": origin[1],
        "REFERENCE_ELLIPSOID": "bessel",
    }
    found = run("fromsoldner", table(x, y), **XY, **system)
    close(apart(found, lat, lon), 0, 1e-5)
    back = run("tosoldner", points(lon, lat), **system)
    close([back["northing"], back["easting"]], [x, y], 1e-5)
    close(turn([found["converg"], back["converg"]] - (azimuth - 90)), 0, 1e-7)


def test_the_prussian_presets():
    for row in outside.reference_rows("prussian_soldner_40.csv"):
        found = run("fromsoldner", table([0], [0]), SYSTEM=int(row["no"]) + 2, **XY)
        close(
            found.out.xy.ravel(), [float(row["lon0_deg_greenwich"]), float(row["lat0_deg"])], 1e-11
        )
        assert found.out.crs.authid() == DHDN


@pytest.mark.parametrize(
    ("crs", "geographic", "x", "y"),
    [("EPSG:3068", DHDN, 13.4, 52.5), ("EPSG:30200", "EPSG:4302", -61.4, 10.6)],
)
def test_any_cassini_crs(crs, geographic, x, y):
    ends = QgsCoordinateReferenceSystem(geographic), QgsCoordinateReferenceSystem(crs)
    plane = QgsCoordinateTransform(*ends, QgsCoordinateTransformContext()).transform(x, y)
    found = run("tosoldner", points([x], [y], geographic), SYSTEM=1, GRID_CRS=crs)
    close([found["easting"][0], found["northing"][0]], [plane.x(), plane.y()], 1e-4)
    back = run("fromsoldner", table([plane.y()], [plane.x()]), SYSTEM=1, GRID_CRS=crs, **XY)
    close(back.out.xy.ravel(), [x, y], 1e-9)
    assert back.out.crs.authid() == geographic and not back.log.warnings


def test_the_hyperbolic_variant_is_refused():
    assert "Hyperbolic" in refusal(
        "fromsoldner", table([0], [0]), SYSTEM=1, GRID_CRS="EPSG:3139", **XY
    )


def test_soldner_to_gauss_krueger_and_back():
    x, y = np.random.default_rng(3).uniform(-6e4, 6e4, (2, 50))
    lat, lon, _, _ = outside.cassini(BESSEL, BERLIN, y, x, reverse=True)
    east, north, _, _ = outside.transverse_mercator(BESSEL, 12, lat, lon)
    placed = run("fromsoldner", table(x, y), SYSTEM=20, **XY)
    gauss = run("gaussconformal", placed.out.layer, GRID_CRS="EPSG:31468")
    close(gauss.out.xy, [east + 4.5e6, north], 1e-6)
    again = run(
        "fromgauss", table(gauss["northing"], gauss["easting"]), GRID_CRS="EPSG:31468", **XY
    )
    back = run("tosoldner", again.out.layer, SYSTEM=20)
    close([back["northing"], back["easting"]], [x, y], 1e-6)


@pytest.mark.parametrize(
    ("prefix", "zones", "meridians", "scale"),
    [
        (1, [2, 3, 4], [6, 9, 12], 1),
        (1, [119, 120, 1], [-3, 0, 3], 1),
        (2, [2, 3, 32], [9, 15, -171], 1),
        (3, [31, 32, 33], [3, 9, 15], 0.9996),
    ],
)
def test_mixed_zones(prefix, zones, meridians, scale):
    east, north, convergence, factor = outside.transverse_mercator(BESSEL, 0, 51, 1.2, scale)
    rows = table([north[0]] * 4, [*(np.array(zones) * 1e6 + 5e5 + east), 512_345.0])
    found = run("fromgauss", rows, ZONE_PREFIX=prefix, REFERENCE_ELLIPSOID="bessel", **XY)
    close(apart(found, 51, np.add(meridians, 1.2)), 0, 1e-6)
    close([found["converg"] - convergence, found["scale"] - factor], 0, 1e-10)
    assert_reasons(found, "prefix 0")


def test_south_and_west_as_in_hanover():
    east, north, _, _ = outside.transverse_mercator(BESSEL, 9.94, [51.53, 53.0], [9.94, 8.8])
    system = {"CENTRAL_MERIDIAN": 9.94, "ORIGIN_LATITUDE": 51.53, "REFERENCE_ELLIPSOID": "bessel"}
    found = run("fromgauss", table([north[0] - north[1]], [-east[1]]), AXES=1, **XY, **system)
    close(apart(found, 53, 8.8), 0, 1e-6)
    assert found.warned("hundreds of metres")


@pytest.mark.parametrize(
    ("x", "y", "system", "words"),
    [
        (3_512_345, 5_612_345, {"GRID_CRS": "EPSG:31467"}, "swapped"),
        (3_512_345, 5_612_345, {"GRID_CRS": "EPSG:31467", "ZONE_PREFIX": 1}, "swapped"),
        (3_512_345, 5_912_345, {"REFERENCE_ELLIPSOID": "bessel", "ZONE_PREFIX": 1}, "swapped"),
        (512_345, 5_612_345, {"GRID_CRS": "EPSG:25832"}, "swapped"),
        (12_345, 5_612_345, {"REFERENCE_ELLIPSOID": "bessel", "CENTRAL_MERIDIAN": 9}, "swapped"),
        (5_612_345, 4_512_345, {"GRID_CRS": "EPSG:31467"}, "prefix 4 contradicts"),
        (5_612_345, 512_345, {"GRID_CRS": "EPSG:31467"}, "prefix 0 contradicts"),
        (5_612_345, 32_512_345, {"GRID_CRS": "EPSG:25832"}, "prefix 32 contradicts"),
        (
            5_612_345,
            3_512_345,
            {"REFERENCE_ELLIPSOID": "bessel", "CENTRAL_MERIDIAN": 9},
            "prefix 3 contradicts",
        ),
        (
            5_612_345,
            3_512_345,
            {"GRID_CRS": "EPSG:25832", "ZONE_PREFIX": 1},
            "contradicts the grid",
        ),
        (5_612_345, 3_512_345, {"ZONE_PREFIX": 1}, "ellipsoid is unknown"),
        (5_612_345, 3_512_345, {}, "grid is unknown"),
    ],
)
def test_no_points_in_the_ocean(x, y, system, words):
    assert words in refusal("fromgauss", table([x], [y]), **XY, **system)


def test_soldner_lists_that_look_wrong():
    assert "Gauss–Krüger" in refusal(
        "fromsoldner", table([5_612_345], [3_512_345]), SYSTEM=20, **XY
    )
    assert run(
        "fromsoldner", table([45_000], [8_000]), SYSTEM=1, GRID_CRS="EPSG:3068", **XY
    ).warned("swapped")
    fields = {"NORTHING_FIELD": "rechts", "EASTING_FIELD": "hoch"}
    assert run("fromsoldner", layer(rechts=[1], hoch=[2]), SYSTEM=20, **fields).warned("swapped")


def test_empty_and_unreadable_rows():
    found = run("fromsoldner", table(["1", None, "12,5x", " "], ["2"] * 4), SYSTEM=20, **XY)
    assert len(found.out) == 1
    assert_reasons(found, "no value", "no value", "“12,5x”")


def test_every_area_of_use_counts():
    """EPSG:2393 is zone 3 of Finland, and also the grid of all the country, with Åland."""
    listed = {"GRID_CRS": "EPSG:2393", **XY}
    turku = table([6_713_000], [3_240_000])
    assert not run("fromgauss", turku, **listed).log.warnings
    assert run("fromgauss", table([5_000_000], [3_500_000]), **listed).warned("far outside")
    places = points([22.27, 20.0], [60.45, 60.1], "EPSG:4123", height=[0.0, 0.0])
    assert not run("gridfactors", places, GRID_CRS="EPSG:2393").log.warnings
