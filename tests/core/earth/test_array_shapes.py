"""pyproj takes an array of one element for a number, which numpy 1.25 and later warn of."""

import numpy as np
import pytest

from classical_geodesy.core import Ellipsoid, direct, inverse

SPHERE = Ellipsoid(6_000_000, 0)


@pytest.mark.parametrize("shape", [(), (0,), (1,), (1, 1), (2,), (2, 1)])
def test_the_main_problems_keep_the_shape_without_a_warning(shape):
    east = np.full(shape, 90.0)
    distance = inverse(SPHERE, 0, 0, 0, east).distance
    longitude = direct(SPHERE, 0, 0, east, 1e6 * np.pi).longitude
    assert distance.shape == longitude.shape == shape
    assert np.allclose(distance, 3e6 * np.pi, 1e-14) and np.allclose(longitude, 30, 1e-14)
