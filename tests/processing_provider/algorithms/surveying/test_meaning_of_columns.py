"""Which north, which distance, and what a levelled line is: a job at 520 m in UTM zone 32."""

import csv

import numpy as np
import pytest
from osgeo import gdal, osr

from support import outside
from support.outside import GRS80
from support.runs import close, refusal, run

MARKS = {
    "A": (690000, 5330000, 520),
    "B": (689850, 5330260, 531),
    "P": (690210, 5330040, 524),
    "Q": (690400, 5329940, 529),
}
NAMES, TRUTH = list(MARKS), np.array(list(MARKS.values()), dtype=float)
LAT, LON, CONVERGENCE, _ = outside.transverse_mercator(
    GRS80, 9, TRUTH[:, 0] - 500_000, TRUTH[:, 1], 0.9996, reverse=True
)
RADIUS = 6_385_000  # of a section that runs about east there; 20 km more change 0.05 mm


def leg(station, target):
    """All that could be noted of it."""
    a, b = NAMES.index(station), NAMES.index(target)
    azimuth, _, arc = outside.inverse(GRS80, LAT[a], LON[a], LAT[b], LON[b])[:, 0]
    east, north, rise = TRUTH[b] - TRUTH[a]
    return {
        "geodetic": azimuth % 360,
        "bearing": np.degrees(np.arctan2(east, north)) % 360,
        "ground": arc * (1 + (TRUTH[a, 2] + TRUTH[b, 2]) / 2 / RADIUS),
        "grid": np.hypot(east, north),
        "arc": arc,
        "dh": rise,
    }


def book(*legs, **columns):
    """`columns` say which of a leg's values each one holds."""
    rows = [dict(zip(("from", "to"), ends)) for ends in legs or ("AP", "PQ")]
    return [{**row, **{c: leg(*row.values())[v] for c, v in columns.items()}} for row in rows]


def station(name, role="fixed", **cells):
    listed = dict(zip(("easting", "northing", "height"), MARKS[name]))
    return {"name": name, **listed, "role": role, **cells}


@pytest.fixture
def job(tmp_path):
    def written(name, rows):
        with open(tmp_path / f"{name}.csv", "w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, list({key: 0 for row in rows for key in row}))
            writer.writeheader()
            writer.writerows(rows)
        return file.name

    def parameters(**given):
        given = {"STATIONS": [station("A")], "STATIONS_CRS": "EPSG:25832", **given}
        return {k: written(k, v) if isinstance(v, list) else v for k, v in given.items()}

    return parameters


@pytest.fixture
def adjust(job):
    return lambda **given: run("adjustnetwork", **job(**given))


def errors(found, *columns):
    truth = TRUTH[[NAMES.index(name) for name in found["name"]]]
    titles = ["easting", "northing", "height"]
    return np.array([found[c] - truth[:, titles.index(c)] for c in columns or titles])


@pytest.mark.parametrize(
    ("north", "azimuth", "said"), [(0, "geodetic", "geodetic north"), (1, "bearing", "grid north")]
)
@pytest.mark.parametrize(
    ("kind", "hdist", "where"),
    [(0, "ground", "on the ground"), (1, "grid", "in the grid"), (2, "arc", "on the ellipsoid")],
)
def test_each_north_with_each_distance(adjust, north, azimuth, said, kind, hdist, where):
    rows = book(azimuth=azimuth, hdist=hdist, dh="dh")
    found = adjust(OBSERVATIONS=rows, NORTH=north, HDIST_KIND=kind)
    close(errors(found), 0, 1e-4)
    assert found.said(f"count from {said}") and found.said(f"distances are {where}")
    assert not found.warned("convergence")


def test_azimuths_of_unstated_north_are_doubted_with_the_convergence(adjust):
    found = adjust(OBSERVATIONS=book(azimuth="geodetic", hdist="ground", dh="dh"))
    close(errors(found), 0, 1e-4)
    (warning,) = [text for text in found.log.warnings if "convergence" in text]
    degrees = float(warning.split("convergence of ")[1].split("°")[0])
    close(degrees, CONVERGENCE[0], 0.003)  # It grows by that much along the traverse.
    assert f"{100 * np.radians(degrees):.2f} m in 100 m" in warning


def test_a_grid_needs_a_projected_crs(job):
    listed = [{"name": "A", "latitude": LAT[0], "longitude": LON[0]}]
    rows = book(azimuth="bearing", hdist="ground")
    given = job(STATIONS=listed, STATIONS_CRS="EPSG:4258", OBSERVATIONS=rows, NORTH=1)
    assert "projected CRS" in refusal("adjustnetwork", **given)


def test_a_table_of_levelling_weighs_by_its_lengths_and_gives_no_distance(adjust):
    lines = [
        {"from": "A", "to": "P", "dh": 4.000, "length": 400},
        {"from": "P", "to": "A", "dh": -4.005, "length": 1600},
        {"from": "P", "to": "Q", "dh": 5.0, "sd": 3},
    ]
    rows = book(azimuth="geodetic", hdist="ground")
    found = adjust(OBSERVATIONS=rows, LEVELLING=lines, NORTH=0, VARIANCE=1, SIGMA_LEVEL=2)
    close(errors(found, "easting", "northing"), 0, 1e-4)
    close(found["height"], [520, 524.001, 529.001], 1e-6)
    variance = 2**2 / (1 / 0.4 + 1 / 1.6)
    close(found["sd_height"], np.sqrt([0, variance, variance + 3**2]), 1e-6)


def test_levelling_alone_hands_positions_back_and_says_so(adjust):
    listed = [station("A"), station("P", "new", easting=690200)]
    found = adjust(STATIONS=listed, LEVELLING=book(dh="dh"))
    assert found["adjusted"] == [None, "h", "h"]
    close(found["easting"][1], 690200, 1e-6)
    assert np.isnan(found["sd_east"][1:]).all()


def test_lengths_of_lines_in_hdist_are_recognised(adjust):
    lines = [{**row, "hdist": 1.3 * row["hdist"]} for row in book(dh="dh", hdist="ground")]
    found = adjust(OBSERVATIONS=book(azimuth="geodetic", hdist="ground") + lines, NORTH=0)
    close(errors(found), 0, 1e-4)
    assert found.warned("In lines 4, 5, hdist does not fit as a distance")


def test_such_a_length_that_nothing_contradicts_is_doubted(adjust):
    rows = book(azimuth="geodetic") + book(dh="dh", hdist="ground")
    assert adjust(OBSERVATIONS=rows, NORTH=0).warned("nothing confirms it")


def test_an_approximate_height_reduces_no_distance(adjust):
    rows = book(azimuth="geodetic", hdist="ground")
    listed = [station("A"), *(station(name, "new", height=0) for name in "PQ")]
    found = adjust(STATIONS=listed, OBSERVATIONS=rows, NORTH=0)
    close(errors(found, "easting", "northing"), 0, 0.001)  # At height 0, Q would be 24 mm off.


def test_an_approximate_coordinate_that_nothing_determines_is_null(adjust):
    rows = book("AP", azimuth="geodetic", hdist="ground") + book("AQ", dh="dh")
    listed = [station("A"), station("P", "new"), station("Q", "new")]
    found = adjust(STATIONS=listed, OBSERVATIONS=rows, NORTH=0)
    assert found["adjusted"] == [None, "xy", "h"]
    assert np.isnan([found["height"][1], found["easting"][2], found["latitude"][2]]).all()


def test_heights_beside_a_levelled_difference_are_not_applied_silently(adjust):
    found = adjust(OBSERVATIONS=[{**row, "hi": 1.55, "ht": 2.0} for row in book(dh="dh")])
    assert found.warned("hi and ht were not applied to dh in lines 2, 3")
    assert not found.said("heights were applied")


@pytest.mark.parametrize(("zenith", "height"), [(180, 520 + 1.55 - 12 - 0.1), (0, 533.45)])
def test_a_plumb_sight_is_an_observation(adjust, zenith, height):
    plumb = {"from": "A", "to": "A2", "zenith": zenith, "slope": 12, "hi": 1.55, "ht": 0.1}
    rows = [*book("AP", azimuth="geodetic", hdist="ground", dh="dh"), plumb]
    found = adjust(OBSERVATIONS=rows, NORTH=0)
    at = found["name"].index("A2")
    close([found[c][at] for c in ("easting", "northing", "height")], [*TRUTH[0, :2], height], 1e-4)
    assert found["adjusted"][at] == "xyh"


def vectors(*legs, geoid=(0, 0, 0, 0), **cells):
    places = dict(zip(NAMES, outside.cartesian(GRS80, LAT, LON, TRUTH[:, 2] + geoid)))
    return [
        {"from": a, "to": b, **dict(zip(("dx", "dy", "dz"), places[b] - places[a])), **cells}
        for a, b in legs
    ]


def test_standard_deviations_with_correlations_are_a_covariance(adjust):
    sd, r = {"sd_x": 4, "sd_y": 3, "sd_z": 7}, {"rxy": 0.3, "rxz": 0.8, "ryz": -0.1}
    matrix = np.array([[16, 3.6, 22.4], [3.6, 9, -2.1], [22.4, -2.1, 49]])
    titles = "cxx", "cxy", "cxz", "cyy", "cyz", "czz"
    phi, lam = np.radians([LAT[2], LON[2]])
    up = np.array([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)])
    for cells in {**sd, **r}, dict(zip(titles, matrix[np.triu_indices(3)] / 1e6)):
        found = adjust(VECTORS=vectors("AP", **cells), VECTOR_FACTOR=2.5)
        close(errors(found), 0, 1e-4)
        close(found["sd_height"][1], 2.5 * np.sqrt(up @ matrix @ up), 1e-3)


def test_a_geoid_raster_turns_vectors_into_heights_above_it(adjust, tmp_path):
    raster = gdal.GetDriverByName("GTiff").Create(
        str(tmp_path / "n.tif"), 9, 9, 1, gdal.GDT_Float64
    )
    raster.SetGeoTransform([689_750, 100, 0, 5_330_450, 0, -100])
    system = osr.SpatialReference()
    system.ImportFromEPSG(25832)
    raster.SetSpatialRef(system)
    east, north = np.meshgrid(689_800 + 100 * np.arange(9), 5_330_400 - 100 * np.arange(9))

    def plane(east, north):
        return 45.6 + 8e-5 * (east - 690_000) - 5e-5 * (north - 5_330_000)

    raster.GetRasterBand(1).WriteArray(plane(east, north))
    del raster
    geoid = plane(*TRUTH.T[:2])
    found = adjust(VECTORS=vectors("AB", "BP", "PQ", geoid=geoid), GEOID=str(tmp_path / "n.tif"))
    close(errors(found), 0, 1e-4)
    close([found["geoid"], found["h_ellips"]], [geoid, TRUTH[:, 2] + geoid], 1e-4)


@pytest.mark.parametrize("title", ["bearing", "Grid bearing", "Richtungswinkel"])
def test_a_column_of_bearings_is_not_passed_over_silently(adjust, title):
    rows = book(dh="dh", hdist="ground", **{title: "bearing"})
    assert adjust(OBSERVATIONS=rows).warned(f"“{title}” is not used")
    found = adjust(OBSERVATIONS=rows, AZIMUTH_FIELD=title, NORTH=1)
    close(errors(found), 0, 1e-4)
    assert not found.warned("is not used")
