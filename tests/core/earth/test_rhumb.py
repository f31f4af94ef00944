import numpy as np
import pytest

from classical_geodesy.core.earth import rhumb
from classical_geodesy.core.earth.ellipsoid import Ellipsoid
from support import outside, rhumbs
from support.curves import scattered
from support.outside import BESSEL, MARS, WGS84, turn
from support.runs import close

# RhumbSolve has used series since 2.2, which hold to a flattening of 1/100.
FIGURES = [WGS84, BESSEL, MARS, (6371007.0, 0.0), (6378137.0, 0.01)]


def pairs():
    """Anywhere; due east or nearly so; a hair apart; and close to the poles."""
    random = np.random.default_rng(1)
    (lon1, lat1), (lon2, lat2) = scattered(random, 800), scattered(random, 800)
    tiny = random.choice([-1, 1], 800) * 10 ** random.uniform(-15, -1, 800)
    lat2[200:600] = (lat1 + tiny)[200:600]
    lat2[200:250] = lat1[200:250]
    lon2[500:600] = (lon1 + tiny[::-1])[500:600]
    lat2[600:] = np.sign(lat2[600:]) * (90 - 10 ** random.uniform(-6, 0, 200))
    lat1[750:] = lat2[750:] - np.sign(lat2[750:]) * np.abs(tiny[750:])
    return lat1, lon1, lat2, lon2


@pytest.mark.parametrize("figure", FIGURES)
def test_the_inverse_problem(figure):
    found, (azimuth, distance) = (
        rhumb.inverse(Ellipsoid(*figure), *pairs()),
        rhumbs.inverse(figure, *pairs()),
    )
    close(found.distance, distance, 1e-6)
    close(np.radians(turn(found.azimuth - azimuth)) * distance, 0, 1e-6)


@pytest.mark.parametrize("figure", FIGURES)
def test_the_direct_problem(figure):
    lat, lon = pairs()[:2]
    azimuth, distance = rhumbs.inverse(figure, *pairs())
    azimuth[::2], distance[::2] = azimuth[::2] + 180, -distance[::2]
    found = rhumb.direct(Ellipsoid(*figure), lat, lon, azimuth, distance)
    expected = rhumbs.direct(figure, lat, lon, azimuth, distance)
    close(outside.inverse(figure, found.latitude, found.longitude, *expected)[2], 0, 1e-6)


def test_to_and_from_a_pole_it_is_the_meridian():
    lat1, lat2 = np.array([[80, -30, 90, -90, 90, 90], [90, -90, 10, 90, -90, 90]])
    found = rhumb.inverse(Ellipsoid(*WGS84), lat1, 10, lat2, 70)
    close(found.distance, rhumbs.inverse(WGS84, lat1, 10, lat2, 10)[1], 1e-6)
    assert found.azimuth[:5].tolist() == [0, 180, 180, 0, 180]


@pytest.mark.parametrize(("azimuth", "pole"), [(0, 90), (30, 90), (269, -90)])
def test_it_ends_on_the_pole(azimuth, pole):
    earth = Ellipsoid(*WGS84)
    length = outside.inverse(WGS84, 50, 0, pole, 0)[2][0] / abs(np.cos(np.radians(azimuth)))
    close(rhumb.distance_to_pole(earth, 50, azimuth), length, 1e-5)
    found = rhumb.direct(earth, 50, 7, azimuth, length + np.array([-1, 5e-5, 0.001]))
    expected = rhumbs.direct(WGS84, 50, 7, azimuth, length - 1)
    close(outside.inverse(WGS84, found.latitude[0], found.longitude[0], *expected)[2], 0, 1e-4)
    assert found.latitude[1] == pole and np.isnan(found.latitude[2])
