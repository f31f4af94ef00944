"""Expected values from outside: GeographicLib's programs and the reference sets."""

import csv
import os
import subprocess
from pathlib import Path

import numpy as np
import pytest

BESSEL = (6377397.155, 1 / 299.1528128)
WGS84 = (6378137.0, 1 / 298.257223563)
GRS80 = (6378137.0, 1 / 298.257222101)
MARS = (3396190.0, 1 / 169.894447223612)


def dms(degrees, minutes=0, seconds=0):
    return degrees + minutes / 60 + seconds / 3600


def turn(degrees):
    return (np.asarray(degrees) + 180) % 360 - 180


def _program(command, ellipsoid, lines):
    command = [*map(str, command), "-e", *map(repr, ellipsoid), "-p", "10"]
    answer = subprocess.run(command, input=lines, capture_output=True, text=True, check=True).stdout
    return np.array([line.split() for line in answer.splitlines()], dtype=float).T


def _lines(*columns):
    rows = np.column_stack([np.ravel(column) for column in np.broadcast_arrays(*columns)])
    return "".join(" ".join(f"{value:.17f}" for value in row) + "\n" for row in rows)


def inverse(ellipsoid, lat1, lon1, lat2, lon2):
    """azimuth 1, azimuth 2, distance: by elliptic integrals, not by the series that PROJ has."""
    return _program(["GeodSolve", "-i", "-E"], ellipsoid, _lines(lat1, lon1, lat2, lon2))


def direct(ellipsoid, lat, lon, azimuth, distance):
    """latitude, longitude, azimuth"""
    return _program(["GeodSolve", "-E"], ellipsoid, _lines(lat, lon, azimuth, distance))


def transverse_mercator(ellipsoid, meridian, first, second, scale=1, reverse=False):
    """easting, northing, convergence, scale: by the exact mapping, not by Krüger's series."""
    command = ["TransverseMercatorProj", "-l", meridian, "-k", scale, *["-r"] * reverse]
    return _program(command, ellipsoid, _lines(first, second))


def cassini(ellipsoid, origin, first, second, reverse=False):
    """easting, northing (or latitude, longitude), azimuth of the easting, reciprocal scale"""
    command = ["GeodesicProj", "-c", *origin, *["-r"] * reverse]
    return _program(command, ellipsoid, _lines(first, second))


def cartesian(ellipsoid, lat, lon, height):
    return _program(["CartConvert"], ellipsoid, _lines(lat, lon, height)).T


def planimeter(ellipsoid, rings):
    """perimeter, area of rings of (longitude, latitude)"""
    lines = "\n".join(_lines(ring[:, 1], ring[:, 0]) for ring in map(np.asarray, rings))
    return _program(["Planimeter", "-E"], ellipsoid, lines)[1:]


def reference(name):
    folder = os.environ.get("GEODESY_REFERENCE_DATA")
    if not folder:
        pytest.skip("GEODESY_REFERENCE_DATA names no folder of outside test sets")
    return Path(folder) / name


def reference_rows(name):
    with reference(name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))
