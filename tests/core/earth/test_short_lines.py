import numpy as np
import pytest

from classical_geodesy.core.earth.ellipsoid import Ellipsoid
from classical_geodesy.core.earth.short_lines import walk
from support import outside
from support.outside import MARS, WGS84, turn
from support.runs import close


@pytest.mark.parametrize("figure", [WGS84, MARS])
def test_the_series_and_its_limit_by_geographiclib(figure):
    random = np.random.default_rng(1)
    latitude, longitude, azimuth = random.uniform((-90, -180, 0), (90, 180, 360), (3000, 3)).T
    latitude[:20], longitude[20:40] = 89.9999, 180
    distance = 10 ** random.uniform(0, 4, 3000) * random.choice([-1, 1], 3000)
    found = walk(Ellipsoid(*figure), latitude, longitude, azimuth, distance)
    true = outside.direct(figure, latitude, longitude, azimuth, distance)
    close(outside.inverse(figure, *found[:2], *true[:2])[2], 0, 1e-8)
    close(turn(found[2] - true[2])[20:], 0, 1e-9)
    assert np.abs(found[1]).max() <= 180


def test_a_greater_error_lets_the_series_go_farther():
    latitude, azimuth = np.random.default_rng(2).uniform((-85, 0), (85, 360), (2000, 2)).T
    given = latitude, np.zeros(2000), azimuth, np.geomspace(300, 6000, 2000)
    found, true = walk(Ellipsoid(*WGS84), *given, 2e-7), outside.direct(WGS84, *given)
    assert 1e-8 < outside.inverse(WGS84, *found[:2], *true[:2])[2].max() < 2e-7
