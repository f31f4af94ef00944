"""Networks with GNSS vectors, against dense adjustments of the same files and a textbook."""

import csv
import json

import numpy as np
import pytest
from pyproj import Geod

from support.outside import reference
from support.runs import close, run

GRS80 = Geod(ellps="GRS80")
JOBS = {
    "Ghilani": {"STATIONS_CRS": "EPSG:4326"},
    "DynAdjust_gnss": {"STATIONS_CRS": "EPSG:7844", "GEOID_FIELD": "geoid", "VARIANCE": 1},
    "DynAdjust_urban": {
        "STATIONS_CRS": "EPSG:28355",
        "GEOID_FIELD": "geoid",
        "XI_FIELD": "xi",
        "ETA_FIELD": "eta",
        "REFRACTION": 0,
        "NORTH": 2,
        "VARIANCE": 1,
    },
}
COORDINATES = "easting", "northing", "latitude", "longitude", "height", "x", "y", "z"


def rows_of(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def adjusted(name, stations=None, **changes):
    folder = reference("gnss") / name
    tables = {"STATIONS": stations or folder / "stations.csv", "VECTORS": folder / "vectors.csv"}
    if (folder / "observations.csv").exists():
        tables["OBSERVATIONS"] = folder / "observations.csv"
    tables = {key: str(path) for key, path in tables.items()}
    return run("adjustnetwork", **tables, **{**JOBS[name], **changes}), folder


def compare(found, expected, millimetres):
    at = [found["name"].index(row["name"]) for row in expected]
    assert len(at) >= found["role"].count("new")

    def column(name):
        return np.array([float(row[name]) for row in expected])

    ends = found["longitude"][at], found["latitude"][at], column("longitude"), column("latitude")
    close(GRS80.inv(*ends)[2], 0, millimetres / 1000)
    close(found["height"][at], column("height"), millimetres / 1000)
    return at, column


@pytest.mark.parametrize("blank", [False, True])
@pytest.mark.parametrize("name", JOBS)
def test_a_network_equals_its_dense_adjustment(name, blank, tmp_path):
    stations = rows_of(reference("gnss") / name / "stations.csv")
    for row in stations:
        if blank and row["role"] == "new":
            row.update({column: "" for column in COORDINATES if column in row})
    with open(tmp_path / "stations.csv", "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(stations[0]))
        writer.writeheader()
        writer.writerows(stations)
    found, folder = adjusted(name, tmp_path / "stations.csv")
    expected = rows_of(folder / ("expected.csv" if name == "Ghilani" else "computed.csv"))
    at, column = compare(found, expected, 0.1)
    for ours, theirs in ("sd_height", "sd_h"), ("sd_east", "sd_e"), ("sd_north", "sd_n"):
        if name != "DynAdjust_urban" or ours == "sd_height":  # Ours refer to grid north.
            close(found[ours][at], column(theirs), 0.01)
    level = np.hypot(found["sd_east"], found["sd_north"])[at]
    close(level, np.hypot(column("sd_e"), column("sd_n")), 0.01)
    check = json.loads((folder / "summary.json").read_text("utf-8"))["check"]
    assert found.results["DOF"] == check["dof"]
    close(found.results["SIGMA0"], check["sigma0"], 1e-4)


def test_the_raster_gives_the_geoid_and_the_deflections():
    """The listed geoid heights are another interpolation, up to 5 mm away."""
    folder = reference("gnss") / "DynAdjust_urban"
    fields = dict.fromkeys(("GEOID_FIELD", "XI_FIELD", "ETA_FIELD"))
    found, _ = adjusted(
        "DynAdjust_urban", GEOID=str(folder / "geoid.gtx"), DEFLECTION=True, **fields
    )
    compare(found, rows_of(folder / "computed.csv"), 5)
    close(found["h_ellips"] - found["height"], found["geoid"], 1e-9)
