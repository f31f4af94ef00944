import pytest
from pytest import approx

from support.instrument_files import US_FOOT, column, read, roles, said

STATION, SHOT = "ST,S,,B,,1.5,50.0000,50.0000", "SS,A,1.3,100,40.3000,80.0000,10:00:00,a,b"


@pytest.mark.parametrize(
    ("comment", "name", "value"),
    [
        ("Angle Units: DDDMMSS", "direction", 40.5),
        ("Angle Units: Degrees", "direction", 40.3),
        ("Angle Units: Gons", "direction", 36.27),
        ("Angle Units: Mils", "direction", 2.266875),
        ("Dist Units: Feet", "slope", 30.48),
        ("Dist Units: Int Feet", "slope", 30.48),
        ("Dist Units: US-Ft", "slope", 100 * US_FOOT),
        ("Zero VA: Zenith", "zenith", 80),
        ("Zero VA: Horizontal", "zenith", 10),
        ("VA: Compass", "zenith", 10),
        ("Client: none", "code", "a,b"),
    ],
)
def test_the_header(comment, name, value):
    assert column(read(f"CO,{comment}", SHOT), name) == [approx(value, abs=1e-10)]


def test_a_compass_angle_is_the_same_in_both_faces():
    book = read("CO,Zero VA: Compass", "F1,A,1,5,0,-2.3000,9:00:00", "F2,A,1,5,180,-2.3000,9:00:09")
    assert column(book, "zenith") == [92.5, 267.5]


def test_coordinates():
    book = read("CO,Coord Order: ENZ", *(f"{k},{k},,1,2,3," for k in ("UP", "MP", "CC", "RE")))
    assert book.points[0][2:5] == (1, 2, 3)
    assert roles(book) == {"UP": "fixed", "MP": "fixed", "CC": "new", "RE": "new"}


def test_the_backsight_is_turned_to_the_orientation_that_it_gave():
    book = read(STATION, "F1,,1.3,,10.0000,89,9:00:00", "F2,B,1.3,,190.0036,271,9:00:09", SHOT)
    assert column(book, "direction") == approx([50, 230.01, 40.5])
    assert column(book, "target") == ["B", "B", "A"] and said(book.notes, "2 (line 2, 3)")


def test_all_sights_of_a_resection_are_turned():
    book = read("RE,S,,1,2,3,", STATION, "F1,B,1,9,10,89,9:00:00", "F1,C,1,9,30,89,9:00:09", SHOT)
    assert column(book, "direction") == [50, 70, 40.5]


@pytest.mark.parametrize(("mode", "circle"), [("Azimuth", 50), ("HA zero to BS", 0)])
def test_a_backsight_that_is_not_read_gets_its_circle(mode, circle):
    book = read(f"CO,HA Raw data: {mode}", STATION, SHOT)
    assert book.readings[0][:5] == ("S", "B", 1, 2, circle)


def test_means_and_replaced_shots_are_left_out():
    book = read(
        "ST,S,,,,1.5,0,0",
        f"*{SHOT}",
        "F1,A,1.3,100,40.3000,80,9:00:00",
        "F2,A,1.3,100,220.3000,280,9:00:09",
        "CP,A,,1.3,100,40.3000,80,9:00:09,",
        "CP,C,,1.4,20,60,85,9:00:20,",
        "SO,D,7,,30,70,86,9:00:30,",
        "SS,E,1.4,30",
    )
    assert column(book, "line") == [3, 4, 6, 7] and [r.line for r in book.rejections] == [8]
    assert [(r.ht, r.slope, r.direction) for r in book.readings[2:]] == [
        (1.4, 20, 60),
        (1.4, 30, 70),
    ]


def test_a_backsight_without_a_name_is_no_fault():
    book = read("ST,S,,,,1.5,0.0000,0.0000", "F1,,1.5,,0.0000,89.0000,9:00:00", SHOT)
    assert column(book, "target") == ["A"] and not book.rejections
    assert said(book.notes, "without a name: 1 (line 2)")


def test_set_ups_in_the_comments_of_a_trimble_m3():
    def typed(hi):
        return f"CO,TI  INPUT     th    1.300 m    ih    {hi} m"

    book = read(
        *(typed(1.61), SHOT, typed(1.61), "CO,TI  INPUT     th    1.900 m", SHOT),
        *("CO,TI  Hz=0       Hz   0.0000 grd", SHOT, "CO,TI  HOLD   Hz   12.0000 grd", SHOT),
        *(typed(1.57), SHOT),
    )
    assert [(r.station, r.set, r.hi) for r in book.readings] == [
        *[("?1", number, 1.61) for number in (1, 1, 2, 3)],
        ("?2", 4, 1.57),
    ]
