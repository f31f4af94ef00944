"""One mistake that spoils many observations is named, with its size."""

import numpy as np
import pytest

from classical_geodesy.core import Kind, Status
from support.plane_surveys import FieldDay, Survey, findings
from support.runs import close

FOOT = 0.3048
MARKS = {
    "A": (0, 0, 100),
    "B": (-150, 260, 110),
    "C": (310, 40, 95),
    "D": (120, -200, 104),
    "P": (180, 170, 130),
    "Q": (-90, -60, 99),
}


def network(marks=MARKS):
    day = FieldDay(marks, noise=0)
    for number, station in enumerate(marks):
        others = " ".join(name for name in marks if name != station)
        day.set_up(station, others, hi=1.4 + 0.05 * number)
    day.marks = {name: np.array(place, dtype=float) for name, place in MARKS.items()}
    return day


def figure(found, topic, name):
    (finding,) = findings(found, topic)
    return dict(finding.figures)[name]


@pytest.mark.parametrize("exclude_outliers", [False, True])
@pytest.mark.parametrize(("moved", "shift"), [((0.03, -0.04, 0), 0.05), ((0, 0, -0.07), 0.07)])
def test_a_mark_that_has_moved(moved, shift, exclude_outliers):
    day = network({**MARKS, "C": np.add(MARKS["C"], moved)})
    found = day.adjust("A B C", exclude_outliers=exclude_outliers)
    assert findings(found, "CONTROL")[0].stations == (2,)
    close(figure(found, "CONTROL", "shift"), shift, 1e-4)


def test_of_two_known_stations_either_may_have_moved():
    found = network({**MARKS, "C": np.add(MARKS["C"], (0.05, 0, 0))}).adjust("A C")
    (finding,) = findings(found, "CONTROL")
    assert found.findings.text(finding).endswith("a known station that has moved: “A”, “C”.")
    assert any("fewer than three known stations" in note for note in found.notes)
    assert not any("fewer than three" in note for note in network().adjust("A B C").notes)


def test_the_scale_of_a_grid_between_two_known_stations():
    stretched = {name: np.multiply(place, (1.0004, 1.0004, 1)) for name, place in MARKS.items()}
    close(figure(network(stretched).adjust("A C"), "SCALE", "ppm"), 400, 0.5)


def test_heights_of_instruments_and_targets_in_feet():
    day = network()
    for row in day.rows:
        row.update(hi=row["hi"] / FOOT, ht=row["ht"] / FOOT)
    close(figure(day.adjust("A B C"), "SCALE", "scale"), 1 / FOOT, 0.01)


def test_levelling_in_feet():
    survey = Survey(list(MARKS.values()), noise=0)
    for station in range(5):
        survey.observe(station, station + 1, "dh")["dh"] /= FOOT
    close(figure(survey.adjust([0, 3, 5]), "SCALE", "scale"), 1 / FOOT, 1e-6)


def test_azimuths_from_another_north():
    survey = Survey(list(MARKS.values()), noise=0)
    for station in range(5):
        survey.observe(station, station + 1, "azimuth hdist")["azimuth"] += 0.1
    assert figure(survey.adjust([0, 3, 5]), "NORTH", "angle") == "-360.0″"


def test_a_circle_that_turned_within_a_set():
    day = network()
    for row in day.rows[2:5]:
        row["direction"] += 0.02
    found = day.adjust("A B C")
    assert findings(found, "SET_UP")[0].rows == (1, 2) and not findings(found, "CONTROL")
    assert figure(found, "SET_UP", "angle") == "72.0″"


@pytest.mark.parametrize("column", ["direction", "zenith", "slope"])
def test_a_single_blunder_has_no_common_cause(column):
    day = network()
    day.rows[3][column] += 0.05
    found = day.adjust("A B C")
    assert findings(found, "OUTLIER")[0].rows == (3,)
    assert not any(findings(found, topic) for topic in ("CONTROL", "SCALE", "SET_UP", "NORTH"))


def test_rivals_of_a_small_blunder_need_not_be_exactly_parallel():
    # The legs part by 10°, so the other distance leaves sin² 10° of w², which no test can find.
    survey = Survey([(0, 0), (100, 8.75), (200, 0)], noise=0)
    survey.observe(0, 1, "azimuth hdist")["hdist"] += 0.03
    survey.observe(1, 2, "azimuth hdist")
    assert findings(survey.adjust([0, 2]), "BLUNDER")[0].rows == (0, 1)
    assert "could as well lie in hdist “1” → “2”" in " ".join(survey.adjust([0, 2]).warnings)


@pytest.mark.parametrize(("known", "status"), [("B C", Status.UNCHECKED), ("B C D", Status.OK)])
def test_two_marks_do_not_check_a_free_station_across_their_line(known, status):
    day = FieldDay(MARKS, noise=0)
    day.set_up("A", known)
    residuals = day.adjust(known).residuals
    directions = residuals.kind == Kind.DIRECTION
    assert (residuals.redundancy[directions] > 0.01).all()
    assert (residuals.status[directions] == status).all()
