"""On Windows, the default integer of numpy 1 has 32 bits."""

import numpy as np
import pytest

from classical_geodesy.core.earth.ellipsoid import Ellipsoid
from classical_geodesy.core.geometry.shapes import Shapes
from classical_geodesy.core.proximity.closest import IndexedShapes
from classical_geodesy.core.proximity.nearest import NeighbourSearch
from classical_geodesy.core.support.arrays import chunks, offsets
from classical_geodesy.core.survey.network import Network


@pytest.fixture(autouse=True)
def as_on_windows(monkeypatch):
    def narrowed(function):
        def narrow(*arguments, **options):
            result = function(*arguments, **options)
            is_default = result.dtype == np.int64 and "dtype" not in options
            return result.astype(np.int32) if is_default else result

        return narrow

    for name in ("arange", "cumsum"):
        monkeypatch.setattr(np, name, narrowed(getattr(np, name)))


def test_sums_of_counts():
    counts = np.full(5, 10**9, dtype=np.int32)
    assert offsets(counts)[-1] == 5 * 10**9
    assert list(chunks(counts, 2e9)) == [slice(0, 2), slice(2, 4), slice(4, 5)]


def test_a_network_with_many_stations_and_sets():
    rows = np.array([[0, 1, 350], [0, 2, 50], [1, 2, 0], [1, 0, 240], [2, 0, 7], [2, 1, 67]])
    station, target = (rows[:, :2] + 70_000).astype(np.int32).T
    found = Network(station, target, station, rows[:, 2] * 1.0).triangles
    assert found.stations.tolist() == [[70_000, 70_001, 70_002]]
    assert found.turns.tolist() == [[60, 60, 60]]
    assert (found.sides[0] - 70_000).tolist() == [[0, 1], [0, 2], [1, 2]]


def test_many_pairs_come_in_order():
    longitude = np.linspace(0, 50, 50_000)
    places = Shapes.points(np.stack([longitude, 0 * longitude], axis=-1))
    index = IndexedShapes(Ellipsoid(6_371_000, 0), places)
    search = NeighbourSearch(index)
    source, target = search.within(index, np.arange(50_000), 1.0)
    assert source.tolist() == target.tolist() == list(range(50_000))
