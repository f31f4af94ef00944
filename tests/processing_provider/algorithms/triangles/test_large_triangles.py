import tracemalloc

import numpy as np
import pytest

from support import outside
from support.outside import WGS84
from support.runs import WGS, close, layer, points, polygon, refusal, run

FIELDS = {"NAME_FIELD": "name", "FROM_FIELD": "from", "TO_FIELD": "to"}


def test_corners_on_one_parallel():
    corners = [(0, 60), (80, 60), (160, 60)]
    found = run("triangleexcess", layer([polygon(corners)], WGS))
    close(found["area"], np.abs(outside.planimeter(WGS84, [corners])[1]), 1)
    assert found.out.geometries[0].isGeosValid()
    assert found.out.vertices()[:, 1].max() > 84  # The long side passes near the pole.
    close(run("triangleexcess", found.out.layer)["area_2"], found["area"], 1)


@pytest.mark.parametrize("order", [(0, 1, 2), (2, 1, 0), (1, 2, 0)])
def test_a_reflex_corner(order):
    corners = np.array([(0, -14.7), (179.6, 14.5), (-128, 40)])[list(order)]
    found = run("triangleexcess", layer([polygon(corners)], WGS))
    close(found["excess"], 1_146_003, 0.5)
    assert max(found[angle][0] for angle in ("alpha", "beta", "gamma")) > 180
    close(found["area"], np.abs(outside.planimeter(WGS84, [corners])[1]), 1)


@pytest.fixture(scope="module")
def all_sight_each_other():
    """200 stations, which form 1,313,400 triangles."""
    x, y = np.random.default_rng(3).uniform(0, 1000, (2, 200))
    station, target = np.nonzero(~np.eye(len(x), dtype=bool))
    reading = np.degrees(np.arctan2(x[target] - x[station], y[target] - y[station])) % 360
    return {
        "STATIONS": points(x + 500_000, y + 5_500_000, "EPSG:25832", name=np.arange(len(x))),
        "OBSERVATIONS": layer(**{"from": station, "to": target, "direction": reading}),
        "DIRECTION_FIELD": "direction",
        **FIELDS,
    }


@pytest.mark.parametrize("algorithm", ["networkclosures", "trianglechain"])
def test_too_many_triangles_are_refused_before_memory_fills(all_sight_each_other, algorithm):
    tracemalloc.start()
    try:
        message = refusal(algorithm, **all_sight_each_other)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert "more than 1,000,000 triangles" in message
    assert peak < 150e6


def test_a_reduction_needs_no_triangles(all_sight_each_other):
    assert len(run("reduceobservations", **all_sight_each_other).out) == 200 * 199
