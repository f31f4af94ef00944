"""The two faces of a pointing, and which readings share the zero of the circle."""

import numpy as np
import pytest

from classical_geodesy.core import Kind
from support.plane_surveys import FieldDay, findings
from support.runs import close

MARKS = {
    "A": (0, 0, 100),
    "B": (-150, 260, 110),
    "C": (310, 40, 95),
    "D": (120, -200, 104),
    "P": (180, 170, 190),  # steep, so that collimation counts by 1 ÷ sin z
    "Q": (-90, -60, 99),
}


@pytest.mark.parametrize(
    ("column", "slip", "gap"),
    [("direction", 0.05, "180.0″"), ("zenith", -0.02, "72.0″"), ("slope", 0.09, "90.0 mm")],
)
def test_a_pair_that_disagrees_is_named(column, slip, gap):
    day = FieldDay(MARKS, noise=0)
    day.set_up("A", "B C D P", faces=(1, 2))[7][column] += slip
    found = day.adjust("A B C D")
    (named,) = findings(found, "FACES")
    assert named.rows == (3, 7) and f"{column} A → P differ by {gap}" in found.findings.text(named)
    entered = found.residuals.row[found.residuals.kind == Kind[column.upper()]]
    assert entered.tolist() == [0, 1, 2, 3, 7]


def test_noise_and_large_instrument_errors_are_no_disagreement():
    for seed in range(40):
        day = FieldDay(MARKS, seed, collimation=-45, index=80)
        day.set_up("A", "B C D P Q", 2, faces=(1, 2))
        assert not findings(day.adjust("A B C D"), "FACES")


@pytest.mark.parametrize("face", [1, 2])
def test_shots_in_one_face_get_the_errors_that_the_pairs_show(face):
    day = FieldDay(MARKS, noise=0, collimation=20, index=-30)
    rows = day.set_up("A", "B C D P", faces=(1, 2))
    del day.rows[day.rows.index(rows[7 if face == 1 else 3])]
    found = day.adjust("A B C D")
    errors = {error.kind: (error.size, error.pairs, error.corrected) for error in found.face_errors}
    close([errors[Kind.DIRECTION], errors[Kind.ZENITH]], [(20, 3, 1), (-30, 3, 1)], 0.001)
    close(day.errors(found), 0, 0.01)
    close([error.sd for error in found.face_errors], np.array([3, 5]) / np.sqrt(3), 0.1)
    assert any("Collimation error: +20.0″ ± 1." in note for note in found.notes)
    assert any("Index error: -30.0″ ± 2.9″" in note for note in found.notes)


def test_errors_within_the_noise_are_not_applied():
    day = FieldDay(MARKS, noise=0, collimation=2, index=3)
    day.set_up("A", "B C D P", faces=(1, 2))
    day.rows.pop()
    assert [error.corrected for error in day.adjust("A B C D").face_errors] == [0, 0]


def visits(second_hi, second_targets):
    day = FieldDay(MARKS, seed=4)
    day.set_up("A", "B C P")
    day.set_up("C", "A B P")
    day.set_up("A", second_targets, hi=second_hi)
    return day


@pytest.mark.parametrize(
    ("hi", "targets"), [(1.41, "B Q"), (1.55, "B Q"), (1.41, "D Q"), (1.55, "B C Q"), (1.41, "Q B")]
)
def test_a_return_to_a_station_begins_a_new_set(hi, targets):
    day = visits(hi, targets)
    found = day.adjust("A B C D")
    close(day.errors(found)[4:], 0, 10)
    (told,) = findings(found, "SET_UP", warnings=False)
    assert told.rows == (6,) and not found.outlier_count
    assert found.sets.row.tolist().count(6) == 1 and len(found.sets.row) == 3


def test_a_circle_that_is_turned_between_rounds_begins_a_new_set():
    day = FieldDay(MARKS, seed=4)
    for row in day.set_up("A", "B C P Q", 2)[4:]:
        row["direction"] = (row["direction"] + 60.3) % 360
    found = day.adjust("A B C")
    close(day.errors(found), 0, 10)
    assert [told.rows for told in findings(found, "SET_UP", warnings=False)] == [(4,)]
    close((found.sets.orientation[0] - found.sets.orientation[1]) % 360, 60.3, 0.003)


def test_one_slip_in_a_later_round_begins_none():
    day = FieldDay(MARKS, seed=4)
    day.set_up("A", "B C P Q", 3)[4]["direction"] += 9
    found = day.adjust("A B C", exclude_outliers=True)
    assert len(found.sets.row) == 1 and found.residuals.row[found.residuals.worst()[0]] == 4
    close(day.errors(found), 0, 10)


def test_without_its_only_backsight_a_set_gives_no_positions():
    day = FieldDay(MARKS, seed=4)
    day.set_up("A", "B P Q")
    day.set_up("C", "A B D")
    found = day.adjust("A B C D", {"exclude": {Kind.DIRECTION: np.arange(6) == 0}})
    assert np.isnan(found.stations.x[4:]).all() and set(found.undetermined) == {4, 5}


def test_a_backsight_to_another_mark_is_named_and_its_points_get_no_position():
    day = FieldDay(MARKS, seed=4)
    day.set_up("A", "B P Q")[0]["target"] = "D"
    day.set_up("C", "A B D")
    found = day.adjust("A B C D", exclude_outliers=True)
    assert np.isnan(found.stations.x[4:]).all()
    assert any(
        "A → D" in warning and "P, Q" in warning.replace("“", "").replace("”", "")
        for warning in found.warnings
    )


def test_an_error_that_is_not_applied_still_widens_the_shots_in_one_face():
    day = FieldDay(MARKS, noise=0, index=6)
    day.set_up("A", "B", faces=(1, 2))
    day.set_up("A", "C")
    residuals = day.adjust("A B", centering=0).residuals
    # Its own 5″, the 5″ of the estimate from one pair, and the 6″ that were found.
    close(residuals.sd[residuals.kind == Kind.ZENITH], [5, np.sqrt(5**2 + 5**2 + 6**2)], 0.05)


@pytest.mark.parametrize("faces", [(1,), (1, 2)])
def test_a_new_set_up_may_open_with_a_backsight_that_has_no_heights(faces):
    day = FieldDay(MARKS, seed=2)
    for targets, hi in ("B C P", 1.55), ("B Q", 1.42):
        rows = day.set_up("A", targets, faces=faces, hi=hi)
        day.rows[-len(rows) :] = sorted(rows, key=lambda row: row["target"])
    for row in (row for row in day.rows if row["target"] == "B"):
        del row["zenith"], row["slope"], row["hi"], row["ht"]
    found = day.adjust("A B C")
    assert findings(found, "SET_UP", warnings=False)[0].rows == (3 * len(faces),)
    close(day.errors(found), 0, 15)
