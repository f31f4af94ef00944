"""Simulated networks give the same without approximate coordinates as from the true places."""

import numpy as np
import pytest

from classical_geodesy.core.adjustment.adjust import adjust_network
from classical_geodesy.core.adjustment.inputs import Options, Role, Stations
from support.plane_surveys import NETWORKS, Survey, coordinates, random_network, scatter, traverse
from support.runs import close

SQUARE = [(0, 0), (900, 100), (1000, 800), (-50, 700)]


def assert_found(survey, fixed, axes=2):
    """The survey is error-free."""
    found = survey.adjust(fixed, a_priori=True)
    close(survey.errors(found)[:, :axes], 0, 1e-3)
    assert not found.rejected and not found.outlier_count
    return found


@pytest.mark.parametrize("seed", range(1, 4))
@pytest.mark.parametrize("kind", NETWORKS)
def test_random_networks_of_every_kind(kind, seed):
    survey, fixed = random_network(kind, seed)
    from_truth = survey.adjust(fixed, rough=0)
    assert not from_truth.undetermined and 0.4 < from_truth.sigma0 < 1.6
    adjusted = coordinates(from_truth, adjusted_only=True)
    known = np.isfinite(adjusted)
    for rough in (None, 5.0):
        close(coordinates(survey.adjust(fixed, rough))[known], adjusted[known], 1e-5)


@pytest.mark.parametrize(
    "sights",
    [
        pytest.param("0 1 direction; 0 4 direction hdist", id="polar"),
        pytest.param("0 4 azimuth hdist", id="azimuth and distance"),
        pytest.param(
            "0 1 direction; 0 4 direction; 1 0 direction; 1 4 direction", id="intersection"
        ),
        pytest.param("0 1 direction; 0 4 direction; 4 0 direction; 4 1 direction", id="sideways"),
        pytest.param("4 0 direction; 4 1 direction; 4 2 direction", id="resection"),
        pytest.param("4 0 direction hdist; 4 1 direction hdist", id="free station"),
        pytest.param("4 0 hdist; 4 1 hdist; 4 2 hdist", id="arcs"),
    ],
)
def test_one_new_point(sights):
    survey = Survey([*SQUARE, (380, 290)], noise=0)
    for sight in sights.split("; "):
        station, target, kinds = sight.split(maxsplit=2)
        survey.observe(int(station), int(target), kinds)
    close(survey.errors(survey.adjust(range(4)))[4, :2], 0, 1e-3)


def test_many_stations_from_slope_distances_alone():
    assert_found(*random_network("slope distances", 1, count=30, noise=0), axes=3)


def test_hansens_problem():
    survey = Survey(SQUARE, noise=0).both_ways([(2, 3)], "direction")
    for station, target in (2, 0), (2, 1), (3, 0), (3, 1):
        survey.observe(station, target, "direction")
    assert assert_found(survey, [0, 1]).dof == 0


def test_a_traverse_whose_ends_see_no_known_station():
    survey = Survey(traverse(12).truth, noise=0)
    survey.both_ways([(s, s + 1) for s in range(14)], "direction zenith slope")
    assert_found(survey, [0, 14], axes=3)


def chain_of_triangles():
    places = [(700 * s + 90 * (s % 3), 1100 * (s % 2) + 40 * s) for s in range(10)]
    pairs = [(s, s + step) for step in (1, 2) for s in range(10 - step)]
    return Survey(places, noise=0).both_ways(pairs, "direction")


def test_a_chain_whose_known_stations_see_neither_each_other_nor_a_common_point():
    assert_found(chain_of_triangles(), [0, 9])


def test_one_station_with_an_azimuth_and_a_base_elsewhere():
    survey = chain_of_triangles()
    survey.observe(4, 5, "azimuth")
    survey.observe(8, 9, "hdist")
    assert_found(survey, [0])


def test_directions_that_close_no_triangle():
    sides = [(a, b) for a in range(4) for b in range(4, 8) if b - a != 4] + [(0, 4), (1, 5)]
    assert_found(Survey(scatter(8, 3), noise=0).both_ways(sides, "direction"), [0, 1])


def test_polar_points_without_redundancy_have_the_deviations_of_their_readings():
    survey = Survey([(0, 0), (0, 100), (300, 0)], noise=0)
    survey.observe(0, 1, "direction")
    survey.observe(0, 2, "direction hdist")
    found = survey.adjust([0, 1])
    assert found.dof == 0 and not found.scaled and found.global_test.passed is None
    ellipses = found.stations.ellipses
    across = 300_000 * np.radians(2 * np.sqrt(2) / 3600)
    close([ellipses.sd_east[2], ellipses.sd_north[2]], [2.5, across], 1e-6)
    assert "No observation is redundant" in found.warnings[0]


def test_two_arcs_need_rough_coordinates():
    survey = Survey([*SQUARE, (380, 290)], noise=0)
    survey.both_ways([(0, 1), (0, 2), (1, 2)], "direction hdist")
    survey.both_ways([(0, 4), (1, 4)], "hdist")
    assert "Two positions fit" in survey.adjust([0, 1, 3]).undetermined[4]
    close(survey.errors(survey.adjust([0, 1, 3], rough=20))[4, :2], 0, 1e-3)


def test_approximate_coordinates_in_the_wrong_places_are_overruled():
    survey, fixed = random_network("directions and distances", 5)
    right = coordinates(survey.adjust(fixed))
    close(coordinates(survey.adjust(fixed, rough=3000))[:, :2], right[:, :2], 1e-5)


@pytest.mark.parametrize("kind", ["directions and distances", "distances", "total station"])
def test_without_any_station_the_shape_is_right(kind):
    survey, _ = random_network(kind, 1, noise=0)
    found = adjust_network(Stations(), survey.observations(), Options(flat=True))
    assert (found.stations.role == Role.NEW).all()
    places = coordinates(found)[:, :2], survey.truth[list(map(int, found.stations.name)), :2]
    ours, true = (np.linalg.norm(xy[:, np.newaxis] - xy, axis=-1) for xy in places)
    close(ours, true, 1e-6)
