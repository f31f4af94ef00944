import numpy as np
import pytest
from lib.simulation import Triangulation

from support import outside
from support.jobs import field_book, network_inputs
from support.outside import BESSEL, turn
from support.runs import (
    close,
    layer,
    point,
    refusal,
    run,
)

MORE = {"DISTANCE_FIELD": "slope", "HEIGHT_FIELD": "height", "CENTRAL_MERIDIAN": 9}


@pytest.mark.parametrize(("centre", "scale"), [((10.5, 50.3), 1), ((7, -33), 0.9996)])
def test_reduces_to_the_true_grid_values(centre, scale):
    net = Triangulation.lattice(8, 9, centre=centre, highest=3000)
    azimuth, slope = net.in_space()
    here, there = net.sights.T
    readings = [
        (net.names[a], net.names[b], 1, value % 360) for a, b, value in zip(here, there, azimuth)
    ]
    inputs = network_inputs(net, readings, slope=slope)
    found = run("reduceobservations", **inputs, **MORE, SCALE_FACTOR=scale)
    east, north, convergence, _ = outside.transverse_mercator(
        BESSEL, 9, net.latitude, net.longitude, scale
    )
    chord = (north[there] - north[here]) + 1j * (east[there] - east[here])
    lat, lon = net.latitude, net.longitude
    geodesic, _, distance = outside.inverse(BESSEL, lat[here], lon[here], lat[there], lon[there])
    close(turn(found["dir_ell"] - geodesic) * 3600, 0, 0.001)
    close(turn(found["dir_grid"] - convergence[here] - np.angle(chord, deg=True)) * 3600, 0, 0.001)
    close(found["ell_dist"], distance, 1e-4)
    close(found["grid_dist"], np.abs(chord), 1e-4)
    assert found.said("deflection of the vertical is not applied")


def sight(direction, slope=None, rough=0, **more):
    lat, lon, _ = outside.direct(BESSEL, 45, 9, 45, [0, 100_000 + rough])
    stations = layer([point(lon[0], lat[0], -40), point(lon[1], lat[1], 960)], name=["A", "B"])
    book = field_book([("A", "B", 1, direction)], slope=[slope])
    return {"STATIONS": stations, "GEOID_HEIGHT": 40, "DISTANCE_FIELD": "slope", **book, **more}


def test_the_books_corrections_with_heights_from_z():
    found = run("reduceobservations", **sight(10.0))
    close(found["skew_corr"], 0.054, 0.0005)
    close(found["geod_corr"], -0.0141, 0.00005)


@pytest.mark.parametrize(
    ("style", "reading", "per_arcsecond"),
    [(0, 10.0, 1 / 3600), (1, 390.0, 1 / 3240), (2, 10.3, 1e-4)],
)
def test_directions_come_back_in_their_format(style, reading, per_arcsecond):
    found = run("reduceobservations", **sight(reading, ANGLE_FORMAT=style))
    close((found["dir_ell"] - reading) / per_arcsecond, 0.054 - 0.0141, 0.0006)


def test_the_distance_comes_from_the_measurement_not_from_rough_positions():
    lat, lon, _ = outside.direct(BESSEL, 45, 9, 45, [0, 100_000])
    slope = float(np.linalg.norm(np.diff(outside.cartesian(BESSEL, lat, lon, [0, 1000]), axis=0)))
    found = run("reduceobservations", **sight(None, slope, rough=80, DIRECTION_FIELD=None))
    close(found["ell_dist"], 100_000, 1e-4)


def test_impossible_distance():
    assert "shorter than the difference in height" in refusal(
        "reduceobservations", **sight(1.0, 500.0)
    )
