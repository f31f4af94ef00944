"""When σ₀ scales the standard deviations of a field book that has none of its own."""

import pytest

from support.plane_surveys import FieldDay
from support.runs import close

MARKS = {"A": (0, 0, 9), "B": (-150, 260, 11), "C": (310, 40, 5), "P": (180, 170, 30)}


@pytest.mark.parametrize(
    ("noise", "rounds", "has_detail", "is_scaled"),
    [(0.4, 3, False, True), (0.4, 1, False, False), (0.4, 3, True, False), (2, 1, True, True)],
)
def test_it_shrinks_them_only_if_much_was_checked_and_all(noise, rounds, has_detail, is_scaled):
    day = FieldDay({**MARKS, "Q": (20, -30, 8)}, noise=noise)
    for station, targets in ("B", "A C P"), ("C", "A B P"), ("A", "B C P"):
        day.set_up(station, targets, rounds)
    if has_detail:
        day.set_up("A", "Q")
    found, a_priori = day.adjust("A B C"), day.adjust("A B C", a_priori=True)
    assert (found.sigma0 < 1) == (noise < 1) and found.scaled == is_scaled
    factor = found.sigma0 if is_scaled else 1
    close(found.stations.sd_height, factor * a_priori.stations.sd_height, 1e-9)
    assert any("too little was checked" in note for note in found.notes) != is_scaled
