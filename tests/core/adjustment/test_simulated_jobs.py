"""Never a wrong coordinate in silence: simulated jobs, each with one slip or none.

`--seeds=1000:3000` runs others, and more; `-rP` shows the counts.
"""

from collections import Counter

import numpy as np
import pytest

from support.field import judge, site, slips
from support.field.judge import Verdict, simulated, trial
from support.outside import GRS80, cartesian, transverse_mercator
from support.runs import close

# A single known station checks nothing, so there these make a book that is just as consistent as
# the right one. No test can find them, so they are the limit of the promise.
OF_THE_DATUM = {"moved_control_point", "wrong_north", "wrong_kind_of_distance", "wrong_unit"}
# Of the jobs: noise exceeds 4 standard deviations now and then, and a small slip passes for noise.
BY_CHANCE = 0.0025


@pytest.fixture(scope="module")
def trials(request):
    first, stop = map(int, request.config.getoption("--seeds").split(":"))
    return [trial(seed) for seed in range(first, stop)]


def test_each_coordinate_is_right_or_flagged(trials):
    for slip in sorted({each.slip for each in trials}):
        print(slip or "clean", dict(Counter(t.verdict.name for t in trials if t.slip == slip)))
    wrong = [each for each in trials if each.verdict == Verdict.WRONG]
    print(dict(Counter(each.verdict.name for each in trials)), *wrong, sep="\n")
    findable = [each for each in wrong if each.slip not in OF_THE_DATUM or each.known > 1]
    assert len(findable) <= BY_CHANCE * len(trials), findable


def test_clean_jobs_get_all_their_coordinates_and_seldom_a_warning_of_a_slip(trials):
    clean = [each for each in trials if not each.slip]
    alarmed = [each.seed for each in clean if each.alarmed]
    print(f"Warned of a slip: {len(alarmed)} of {len(clean)} clean jobs, {alarmed}")
    assert not [each for each in clean if each.verdict in (Verdict.NULL, Verdict.REFUSED)]
    assert len(alarmed) <= 0.05 * len(clean)


def test_the_ground_of_the_simulation_is_that_of_geographiclib():
    places = np.array([[6.2, 36.0, 1400.0], [11.9, 61.5, 30.0]])
    lon, lat, height = places.T
    close([site.centred(place) for place in places], cartesian(GRS80, lat, lon, height), 1e-6)
    east, north, *_ = transverse_mercator(GRS80, site.MERIDIAN, lat, lon, 0.9996)
    close(site.utm(places), np.column_stack([east + 500_000, north]), 1e-3)


@pytest.mark.parametrize(
    ("slip", "blinded"),
    [
        (slips.moved_control_point, "CONTROL"),
        (slips.wrong_kind_of_distance, "SCALE"),
    ],
)
def test_the_judge_takes_no_other_warning_for_the_right_one(slip, blinded, monkeypatch):
    seeds = [seed for seed in range(8) if trial(seed, slip).verdict == Verdict.NAMED]
    monkeypatch.setattr(judge, "_OF_NO_SLIP", judge._OF_NO_SLIP | {blinded})
    deceived = [trial(seed, slip) for seed in seeds]
    assert any(each.verdict == Verdict.WRONG and each.alarmed for each in deceived)


def test_the_judge_takes_no_other_unchecked_observation_for_an_excuse():
    *_, job, made = next(s for s in map(simulated, range(99)) if s[:2] == ("polar_survey", ""))
    spoilt = next(row for row in job.rows if row["target"].startswith("P"))
    spoilt["direction"] += 0.1
    found = job.adjust()
    moved = judge.moved_by_the_unchecked(found, job, made).any(axis=1)
    assert [name for name, has in zip(found.stations.name, moved) if has] == [spoilt["target"]]


def test_a_moved_end_of_a_traverse_is_named_though_little_of_it_shows():
    *_, job, made = simulated(100852)
    found = job.adjust()
    (named,) = (finding for finding in found.findings if finding.topic.name == "CONTROL")
    assert made.stations[0] in [found.stations.name[station] for station in named.stations]


def test_a_large_blunder_that_stays_in_is_among_the_rivals_of_the_worst_outlier():
    assert trial(8042, slips.swapped_digits, a_priori=True).verdict == Verdict.NAMED
