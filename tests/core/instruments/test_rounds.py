import pytest

from classical_geodesy.core.instruments.records import Reading
from classical_geodesy.core.instruments.rounds import in_rounds, reused_names


def readings(order):
    """A capital is a target in face I, a small letter the same in face II."""
    return [
        Reading("S", letter.upper(), 7, line, line / 1e4, 90 if letter.isupper() else 270, 50)
        for line, letter in enumerate(order.replace(" ", ""))
    ]


@pytest.mark.parametrize(
    "rounds",
    [
        "ABCcba ABCcba ABCcba",
        "ABCabc ABCabc",
        "AaBbCc CcBbAa",
        "AabB AabB",
        "ABba abBA",
        "ABCAacba ABCAacba",  # closed on the first target
        "ABC ABC",
        "ABCA ABCA",
        "XAAaBb AaBb",  # after a backsight, and a check on it
        "ABCcbba ABCcba",  # one reading was repeated
        "ABCcb ABCcba",  # one was forgotten
        "ABbaXYZA",  # detail, and a check on the backsight
        "AaAaBbCc",
    ],
)
def test_rounds(rounds):
    expected = [number for number, part in enumerate(rounds.split(), 1) for _ in part]
    assert [reading.set for reading in in_rounds(readings(rounds))] == expected


def test_copies_and_other_points_of_the_same_name_begin_no_round():
    first = readings("ABC")
    copied, farther = first * 2, first + [reading._replace(slope=51) for reading in first]
    assert {reading.set for reading in in_rounds(copied) + in_rounds(farther)} == {1}
    assert (reused_names(copied), reused_names(farther)) == ([], ["A", "B", "C"])
    assert reused_names([*first, first[1]._replace(direction=2)]) == ["B"]
