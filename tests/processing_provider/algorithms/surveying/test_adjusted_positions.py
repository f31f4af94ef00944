"""From files and layers to coordinates: published networks, and simulated ones in real CRSs."""

import json

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
)

from support import outside
from support.outside import BESSEL, GRS80, WGS84, reference
from support.reference_networks import numbers, table
from support.runs import close, layer, point, run

PAIRS = [(a, b) for a in range(5) for b in range(5) if a != b]
NAMES = list("ABCDE")
HEIGHTS = np.array([410.0, 1250.0, 730.0, 2100.0, 980.0])
# CRS, its geographic CRS, ellipsoid, latitude and longitude, size in metres, unit
SITES = {
    "UTM": ("EPSG:25832", "EPSG:4258", GRS80, (47.4, 11.6), 4000, 1),
    "feet": ("EPSG:2232", "EPSG:4269", GRS80, (39.2, -107.9), 4000, 1200 / 3937),
    "south and west": ("EPSG:5513", "EPSG:4156", BESSEL, (50.1, 14.4), 4000, 1),
    "west and south": ("EPSG:2053", "EPSG:4148", WGS84, (-26.0, 28.1), 4000, 1),
    "across 180°": ("EPSG:4326", "EPSG:4326", WGS84, (-17.0, 180.0), 4000, 1),
    "round the pole": ("EPSG:3031", "EPSG:4326", WGS84, (-89.99, 20.0), 4000, 1),
    "100 km sides": ("EPSG:31467", "EPSG:4314", BESSEL, (51.0, 10.5), 80_000, 1),
}


def projected(crs, geographic, longitude, latitude):
    ends = map(QgsCoordinateReferenceSystem, (geographic, crs))
    move = QgsCoordinateTransform(*ends, QgsCoordinateTransformContext()).transform
    return np.array([(p.x(), p.y()) for p in map(move, longitude.tolist(), latitude.tolist())])


def simulated(ellipsoid, centre, size):
    """Latitudes, longitudes and an error-free book without refraction, by CartConvert."""
    lat, lon, _ = outside.direct(
        ellipsoid, *centre, [10, 85, 160, 230, 300], size * np.linspace(0.6, 1, 5)
    )
    here, there = np.array(PAIRS).T
    hi, ht = 1.4 + 0.05 * here, 1.9 - 0.1 * there
    eye = outside.cartesian(ellipsoid, lat[here], lon[here], HEIGHTS[here] + hi)
    ray = outside.cartesian(ellipsoid, lat[there], lon[there], HEIGHTS[there] + ht) - eye
    phi, lam = np.radians(lat[here]), np.radians(lon[here])
    up = np.column_stack([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)])
    east = np.column_stack([-np.sin(lam), np.cos(lam), 0 * lam])
    e, n, u = ((ray * axis).sum(axis=1) for axis in (east, np.cross(up, east), up))
    book = layer(
        **{"from": [NAMES[s] for s in here], "to": [NAMES[s] for s in there]},
        direction=(np.degrees(np.arctan2(e, n)) - 37.0 * here) % 360,
        zenith=np.degrees(np.arctan2(np.hypot(e, n), u)),
        slope=np.linalg.norm(ray, axis=1),
        hi=hi,
        ht=ht,
    )
    return lat, lon, book


@pytest.mark.parametrize("site", SITES)
def test_an_error_free_network_comes_back(site):
    crs, geographic, ellipsoid, centre, size, unit = SITES[site]
    lat, lon, book = simulated(ellipsoid, centre, size)
    xy = projected(crs, geographic, lon, lat)
    known = layer([point(*p) for p in xy[:2]], crs, name=NAMES[:2], height=HEIGHTS[:2] - 47)
    more = {"REFRACTION": 0, "GEOID_HEIGHT": 47, "VARIANCE": 1}
    more.update(RESIDUALS="memory:", ELLIPSES="memory:")
    found = run("adjustnetwork", STATIONS=known, OBSERVATIONS=book, **more)
    assert found["name"] == NAMES and found.out.crs.authid() == crs
    close(outside.inverse(ellipsoid, lat, lon, found["latitude"], found["longitude"])[2], 0, 1e-4)
    close(found["height"], HEIGHTS - 47, 1e-4)
    close(found.out.xy.T, xy, 1e-9 if crs == geographic else 1e-4 / unit)
    assert (found.out.xy.T[:2] == xy[:2]).all()
    if crs != geographic:
        order = slice(None, None, -1 if site == "south and west" else 1)
        close(np.array([found["easting"], found["northing"]])[order].T, xy, 1e-4 / unit)
    assert len(found.table("RESIDUALS")) == 60
    ellipses = found.table("ELLIPSES")
    assert len(ellipses) == 3 + 9 and all(shape.isGeosValid() for shape in ellipses.geometries)
    if site == "across 180°":
        assert max(part.length() for g in ellipses.geometries for part in g.parts()) < 1
        assert max(g.length() for g in found.table("RESIDUALS").geometries) < 1


@pytest.mark.parametrize("site", ["feet", "south and west"])
def test_a_table_of_stations_in_a_named_crs(site):
    crs, geographic, ellipsoid, centre, size, unit = SITES[site]
    lat, lon, book = simulated(ellipsoid, centre, size)
    xy = projected(crs, geographic, lon, lat)
    easting, northing = xy.T[::-1] if site == "south and west" else xy.T
    known = layer(name=NAMES[:2], easting=easting[:2], northing=northing[:2], height=HEIGHTS[:2])
    found = run("adjustnetwork", STATIONS=known, STATIONS_CRS=crs, OBSERVATIONS=book, REFRACTION=0)
    close([found["easting"], found["northing"]], [easting, northing], 1e-4 / unit)


def test_z_in_feet_is_read_and_written(tmp_path):
    _, geographic, ellipsoid, centre, size, foot = SITES["feet"]
    lat, lon, book = simulated(ellipsoid, centre, size)
    xyz = np.column_stack([projected("EPSG:2232", geographic, lon, lat), HEIGHTS / foot])
    known = layer([point(*p) for p in xyz[:2]], "EPSG:8721", name=NAMES[:2])
    found = run("adjustnetwork", STATIONS=known, OBSERVATIONS=book, REFRACTION=0)
    close(found["height"], HEIGHTS, 1e-4)
    close(found.out.vertices(3)[0, :3], xyz[3], 1e-4)


@pytest.mark.parametrize(
    ("crs", "start", "north", "east"),
    [
        ("EPSG:2232", (3e6, 1.5e6), (0, 3937 / 1200), (3937 / 1200, 0)),
        ("EPSG:5513", (1.04e6, 7.4e5), (-1, 0), (0, -1)),
    ],
)
def test_the_flat_surface_takes_the_grid_as_it_stands(crs, start, north, east):
    book = layer(**{"from": ["A"], "to": ["P"]}, azimuth=[30.0], hdist=[200.0])
    found = run(
        "adjustnetwork",
        STATIONS=layer([point(*start)], crs, name=["A"]),
        OBSERVATIONS=book,
        SURFACE=1,
    )
    close(found.out.xy[:, 1], np.add(start, 100 * np.add(np.multiply(north, 3**0.5), east)), 1e-6)


def test_ellipses_refer_to_grid_north_and_are_drawn_to_size():
    # A polar point with a poor distance, 3° from the meridian: its ellipse points along the sight.
    book = layer(
        **{"from": ["A"], "to": ["P"]},
        azimuth=[60.0],
        hdist=[100.0],
        sd_azimuth=[20.6265],
        sd_hdist=[40.0],
    )
    known = layer([point(715_000, 5_540_000)], "EPSG:25832", name=["A"], height=[0.0])
    found = run(
        "adjustnetwork", STATIONS=known, OBSERVATIONS=book, ELLIPSES="memory:", EXAGGERATION=250
    )
    bearing = np.arctan2(*np.diff(found.out.xy).ravel())
    assert 57 < np.degrees(bearing) < 58
    close(found["major_az"][1], np.degrees(bearing), 1e-3)
    close([found["semi_major"][1], found["semi_minor"][1]], [40, 10], 1e-3)
    close(found["sd_east"][1], np.hypot(40 * np.sin(bearing), 10 * np.cos(bearing)), 1e-3)
    ellipses, at_95 = found.table("ELLIPSES"), np.sqrt(-2 * np.log(0.05))
    assert ellipses["kind"] == ["absolute", "relative"]
    close(ellipses["semi_major"], 40 * at_95, 1e-3)
    for row, centre in enumerate((found.out.xy[:, 1], found.out.xy.mean(axis=1))):
        east, north = (ellipses.vertices(row)[:, :2] - centre).T
        along = east * np.sin(bearing) + north * np.cos(bearing)
        across = east * np.cos(bearing) - north * np.sin(bearing)
        close(np.hypot(along / 40, across / 10), 0.25 * at_95, 2e-4)


def test_the_published_networks_as_their_files_stand():
    folders = sorted(path for path in reference("networks").iterdir() if path.is_dir())
    assert len(folders) >= 41
    for folder in folders:
        summary = json.loads((folder / "summary.json").read_text("utf-8"))
        found = run(
            "adjustnetwork",
            STATIONS=str(folder / "stations.csv"),
            OBSERVATIONS=str(folder / "observations.csv"),
            SURFACE=1,
            DATUM=int(summary["datum"] == "free"),
            VARIANCE=int(not summary["sd_scaled_by_aposteriori_sigma0"]),
            RESIDUALS="memory:",
            ELLIPSES="memory:",
            REPORT="TEMPORARY_OUTPUT",
        )
        assert found.results["DOF"] == summary["dof"], folder.name
        expected, names = table(folder.name, "expected"), found["name"]
        rows = [names.index(name) for name in expected["name"]]
        fields = ["easting", "northing", "height", "sd_east", "sd_north", "sd_height"]
        for field, column in zip(fields, ["easting", "northing", "height", "sd_e", "sd_n", "sd_h"]):
            values = numbers(expected[column])
            if (given := ~np.isnan(values)).any():
                close(found[field][rows][given], values[given], 0.01 if "sd" in field else 1e-4)
