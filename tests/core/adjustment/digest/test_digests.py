import numpy as np
import pytest

from classical_geodesy.core.adjustment.digest.intervals import interval_factor
from classical_geodesy.core.adjustment.digest.setups import Setups
from classical_geodesy.core.adjustment.results import Sets


@pytest.mark.parametrize(
    ("dof", "tabulated"), [(1, 12.7062), (2, 4.3027), (5, 2.5706), (30, 2.0423), (10**6, 1.9600)]
)
def test_students_quantile(dof, tabulated):
    assert interval_factor(0.95, dof) == pytest.approx(tabulated, abs=5e-5)


def test_sets_are_joined_until_station_height_or_circle_change():
    seconds = np.array([-4, 8, 2, 2, 2, 90]) / 3600
    station, hi = np.array([0, 0, 0, 1, 1, 1]), np.array([1.5, 1.5, 1.5, 1.5, 1.6, 1.6])
    found = Setups.of(Sets(station, np.arange(6) * 10, hi, seconds % 360, np.arange(6) + 2))
    assert (found.row.tolist(), found.sets.tolist()) == ([0, 30, 40, 50], [3, 1, 1, 1])
    assert found.directions.tolist() == [9, 5, 6, 7]
    assert found.orientation * 3600 == pytest.approx([2, 2, 2, 90], abs=1e-6)
    assert found.spread == pytest.approx([12, 0, 0, 0], abs=1e-6)
