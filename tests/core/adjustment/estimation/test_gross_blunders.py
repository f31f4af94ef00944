"""Blunders in simulated books, with no approximate coordinates to lean on."""

import numpy as np
import pytest

from classical_geodesy.core import GeodesyError
from classical_geodesy.core.adjustment.estimation import blunders, iteration
from classical_geodesy.core.adjustment.results import Status
from support.plane_surveys import Survey, coordinates, random_network, traverse
from support.runs import close


def swapped_digits(value):
    """Tens and units; if those are equal, hundreds and tens."""
    hundreds, tens, units, *rest = f"{value:09.5f}"
    digits = (hundreds, units, tens) if tens != units else (tens, hundreds, units)
    return float("".join([*digits, *rest]))


MISTAKES = {
    "90°": ("direction", lambda value: value + 90),
    "half a turn": ("direction", lambda value: value + 180),
    "digits of a direction": ("direction", swapped_digits),
    "digits of a distance": ("hdist", swapped_digits),
    "decimal point": ("hdist", lambda value: value / 10),
    "target": ("target", lambda target: (target + 5) % 14),
}


def rows_with(found, status):
    return set(found.residuals.row[found.residuals.status == status].tolist())


def assert_corrected(survey, fixed, row, column, spoil):
    """The row ranks first, and with it excluded the stations lie where they belong."""
    sound = survey.adjust(fixed, a_priori=True)
    survey.rows[row][column] = spoil(survey.rows[row][column])
    marked = survey.adjust(fixed)
    assert marked.residuals.row[marked.residuals.worst()[0]] == row
    corrected = survey.adjust(fixed, exclude_outliers=True, significance=1e-5)
    assert rows_with(corrected, Status.EXCLUDED) == {row} and not corrected.global_test.in_doubt
    moved = 1000 * np.hypot(*(coordinates(corrected) - coordinates(sound)).T[:2])
    assert (moved <= 3 * sound.stations.ellipses.semi_major).all()


@pytest.mark.parametrize("row", [0, 17, 41])
@pytest.mark.parametrize("mistake", MISTAKES)
def test_a_mistake_in_a_network(mistake, row):
    assert_corrected(*random_network("directions and distances", 2), row, *MISTAKES[mistake])


@pytest.mark.parametrize(
    ("kind", "column", "spoil"),
    [
        ("directions", *MISTAKES["90°"]),
        ("directions", *MISTAKES["target"]),
        ("distances", *MISTAKES["decimal point"]),
        ("angles", "angle", lambda value: 360 - value),
        ("angles", *MISTAKES["decimal point"]),
        ("total station", "zenith", lambda value: value + 27),
        ("total station", "slope", lambda value: 10 * value),
        ("total station", *MISTAKES["target"]),
        ("all kinds", "dh", lambda value: value + 9),
    ],
)
def test_a_mistake_in_other_kinds_of_network(kind, column, spoil):
    survey, fixed = random_network(kind, 1)
    row = [number for number, row in enumerate(survey.rows) if column in row][4]
    assert_corrected(survey, fixed, row, column, spoil)


def test_three_mistakes_at_once():
    survey, fixed = random_network("directions and distances", 3)
    for row, mistake in (3, "90°"), (24, "decimal point"), (50, "target"):
        column, spoil = MISTAKES[mistake]
        survey.rows[row][column] = spoil(survey.rows[row][column])
    found = survey.adjust(fixed)
    assert rows_with(found, Status.EXCLUDED) == {3, 24, 50}
    close(survey.errors(found)[:, :2], 0, 10)


def test_a_wrong_angle_in_a_traverse_is_traced_to_its_station():
    survey = traverse(10)
    next(r for r in survey.rows if (r["station"], r["target"]) == (6, 7))["direction"] += 90
    found = survey.adjust([0, 1, 11, 12])
    assert found.residuals.station[found.residuals.status == Status.EXCLUDED].tolist() == [6]
    close(survey.errors(found)[:, :2], 0, 20)
    # The back and the fore reading make one angle.
    (doubt,) = (text for text in found.warnings if "could as well lie in direction “6” → " in text)
    assert doubt.count("→") == 2


def test_a_wrong_name_does_not_turn_the_true_reading_into_a_second_face():
    survey = Survey([(0, 0, 5), (0, 300, 9), (40, -260, 2), (280, 30, 7), (-250, 60, 1)])
    survey.both_ways([(a, b) for a in range(1, 5) for b in range(1, a)], "direction zenith slope")
    for target in 1, 3, 4:
        survey.observe(0, target, "direction slope")
    survey.observe(0, 2, "direction zenith")["target"] = 1
    survey.observe(3, 0, "direction zenith slope")
    assert rows_with(survey.adjust([1, 2]), Status.EXCLUDED) == {15}


def test_a_book_in_gon_is_in_doubt():
    survey, fixed = random_network("directions and distances", 1)
    for row in survey.rows:
        row["direction"] /= 0.9
    found = survey.adjust(fixed)
    assert found.global_test.passed is False and "Check the units" in " ".join(found.warnings)


def test_arcs_that_do_not_meet_give_no_point():
    survey = Survey([(0, 0), (100, 0), (50, 30)])
    survey.observe(0, 2, "hdist")["hdist"] = 40
    survey.observe(1, 2, "hdist")["hdist"] = 40
    with pytest.raises(GeodesyError, match="do not determine “2”"):
        survey.adjust([0, 1], rough=1)


def test_what_does_not_converge_is_refused(monkeypatch):
    monkeypatch.setattr(iteration, "LAST_STEP", 0.0)
    monkeypatch.setattr(blunders, "EFFORT", 1)
    survey, fixed = random_network("directions and distances", 1)
    with pytest.raises(GeodesyError, match="does not converge"):
        survey.adjust(fixed)
