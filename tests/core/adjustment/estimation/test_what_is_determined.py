"""What cannot be adjusted is named in words, and the rest is adjusted."""

import numpy as np
import pytest

from classical_geodesy.core import Ellipsoid, GeodesyError
from classical_geodesy.core.adjustment.adjust import MOST_STATIONS, adjust_network, check_size
from classical_geodesy.core.adjustment.inputs import Observations, Options, Stations
from classical_geodesy.core.support.interruption import interruptible
from support.plane_surveys import Survey, coordinates, nearest_pairs, random_network, scatter
from support.runs import close

PLACES = scatter(12, 4)


def braced(kinds="direction hdist", count=8):
    """Stations from `count` on are not observed yet."""
    return Survey(PLACES).both_ways(nearest_pairs(PLACES[:count], 4), kinds)


@pytest.mark.parametrize(
    ("sights", "lost"),
    [
        ([(2, 8, "direction")], [8]),
        ([(2, 8, "hdist"), (8, 2, "hdist")], [8]),
        ([(8, 2, "direction"), (8, 3, "direction")], [8]),
        ([(8, t, "direction hdist") for t in (2, 9, 10)], [8, 9, 10]),  # turns about 2
        ([(2, 8, "hdist"), (8, 9, "hdist"), (9, 3, "hdist")], [8, 9]),  # a linkage
        ([(8, 9, "direction hdist"), (8, 10, "direction hdist")], [8, 9, 10]),  # an island
    ],
)
@pytest.mark.parametrize("rough", [None, 1.0])
def test_undetermined_stations_are_named_and_the_rest_is_adjusted(sights, lost, rough):
    survey = braced()
    sound, rows = survey.adjust([0, 1]), len(survey.rows)
    for sight in sights:
        survey.observe(*sight)
    found = survey.adjust([0, 1], rough)
    assert all(f"“{station}”" in found.undetermined[station] for station in lost)
    assert sorted(found.rejected) == list(range(rows, len(survey.rows)))
    assert set(found.rejected.values()) <= {found.undetermined[station] for station in lost}
    assert np.isnan(coordinates(found)[lost]).all() and found.dof == sound.dof
    close(coordinates(found)[:8, :2], coordinates(sound)[:8, :2], 1e-6)


def test_a_resection_on_the_danger_circle():
    turn = np.radians([0, 70, 150, 260])
    survey = Survey([*(500 * np.column_stack([np.sin(turn), np.cos(turn)])), (40, 60)])
    for station in 3, 4:
        for target in range(3):
            survey.observe(station, target, "direction")
    found = survey.adjust(range(3))
    assert list(found.undetermined) == [3] and sorted(found.rejected) == [0, 1, 2]
    close(survey.errors(found)[4, :2], 0, 20)


@pytest.mark.parametrize(
    ("kinds", "fixed", "words"),
    [
        ("direction hdist", [3], "one station is fixed, but nothing fixes the rotation. .* “3”"),
        ("direction", [3], "nothing fixes the rotation or the scale"),
        ("azimuth", [3], "nothing fixes the scale"),
        ("direction hdist", [], "no station is fixed"),
        ("dh", [], "no height is fixed"),
    ],
)
def test_a_missing_datum_is_refused_in_words(kinds, fixed, words):
    with pytest.raises(GeodesyError, match=words):
        braced(kinds).adjust(fixed, rough=1)


@pytest.mark.parametrize("free", [False, True])
def test_separate_networks_come_out_as_they_do_alone(free):
    survey = braced().both_ways([(8, 9), (8, 10), (9, 10), (9, 11), (10, 11)], "direction hdist")
    fixed, rows = [0, 1, 8, 9], survey.rows
    both = survey.adjust(fixed, rough=0, free=free, a_priori=True)
    assert (both.networks, both.defect) == (2, 6 * free)
    for own, survey.rows in (slice(8), rows[:-10]), (slice(8, 12), rows[-10:]):
        alone = survey.adjust(fixed, rough=0, free=free, a_priori=True)
        close(coordinates(both)[own], coordinates(alone)[own], 1e-6)
        close(both.stations.ellipses.covariance[own], alone.stations.ellipses.covariance[own], 1e-4)


def test_a_free_network_on_one_listed_station_has_no_direction():
    assert "rotation is arbitrary" in " ".join(braced().adjust([3], free=True).warnings)
    assert "arbitrary" not in " ".join(braced().adjust([3, 4], free=True).warnings)


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ({"target": "A", "hdist": 5}, "are the same"),
        ({"target": "", "hdist": 5}, "has no name"),
        ({}, "holds no observation"),
        ({"hdist": -5}, "not positive"),
        ({"hdist": np.inf}, "too large"),
        ({"hdist": 5, "sd": 0}, "deviation is not a positive"),
        ({"angle": 5}, "no backsight"),
    ],
)
def test_a_faulty_row_is_rejected_with_its_reason(row, words):
    sound = {"target": "P", "azimuth": 90, "hdist": 50}
    row = {"target": "P", **row}
    columns = {name: [sound.get(name, np.nan), row.get(name, np.nan)] for name in {*sound, *row}}
    found = adjust_network(Stations(["A"], 0, 0), Observations(["A", "A"], **columns))
    assert list(found.rejected) == [1] and words in found.rejected[1]
    close(found.stations.x[1], 50, 1e-6)


def test_too_many_stations_are_refused_before_any_work():
    names, checks = list(map(str, range(MOST_STATIONS + 1))), []
    with interruptible(lambda: checks.append(1)), pytest.raises(GeodesyError, match="At most"):
        adjust_network(Stations(), Observations(names[1:], names[:-1], dh=1.0))
    assert not checks


def test_a_refusal_for_size_gives_only_the_count_that_is_too_large():
    with pytest.raises(GeodesyError, match=r"^The observations have 8,997,000 rows\. At most 1,0"):
        check_size(4, 3000 * 2999)


def test_a_network_too_dense_for_the_memory_is_refused():
    ends = np.random.default_rng(0).integers(0, 15_000, (2, 60_000)).astype(str).tolist()
    with pytest.raises(GeodesyError, match="too densely connected"):
        adjust_network(Stations(["0"], height=0), Observations(*ends, dh=0.0))


def test_a_latitude_beyond_the_pole_is_refused():
    book, options = (
        Observations(["A"], ["P"], azimuth=1, hdist=2),
        Options(Ellipsoid.parse("GRS80")),
    )
    with pytest.raises(GeodesyError, match="beyond 90°"):
        adjust_network(Stations(["A"], 10, 95), book, options)


def test_it_can_be_stopped_at_any_check_and_its_progress_only_rises():
    survey, fixed = random_network("total station", 1)
    inputs = survey.stations(fixed), survey.observations(), Options(flat=True)
    checks, progress = [], []
    with interruptible(lambda: checks.append(1)):
        adjust_network(*inputs, progress.append)
    assert progress == sorted(progress) and len(progress) > 3 and progress[-1] == 1
    for last in np.linspace(0, len(checks) - 1, 8).astype(int):
        left = iter(range(last))

        def check(left=left):
            if next(left, None) is None:
                raise InterruptedError

        with interruptible(check), pytest.raises(InterruptedError):
            adjust_network(*inputs)
