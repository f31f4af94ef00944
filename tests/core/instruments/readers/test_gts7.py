import pytest
from pytest import approx

from classical_geodesy.core.instruments.records import Origin
from classical_geodesy.core.instruments.units import Assumptions
from support.instrument_files import column, read, roles, said
from support.outside import dms

STATION = ("UNITS   M,D", "STN     A,1.600,PIN", "XYZ     2000.000,1000.000,50.000")
SHOT = ("SS      P,1.250,TREE", "SD      10.30150,88.00000,20.000")


def rejected(book):
    return [rejection.line for rejection in book.rejections]


def test_units_and_scale():
    book = read("UNITS   F,G", "SCALE   0.999600,0.999650,300.0", "STN     A,5.000,", *SHOT)
    (found,) = book.readings
    assert found[4:7] == approx((10.3015 * 0.9, 79.2, 6.096))
    assert (found.hi, found.ht, found.code, book.scale) == (1.524, 0.381, "TREE", 0.9996)


def test_a_vertical_distance_is_brought_to_the_marks():
    (found,) = read(*STATION, SHOT[0], "HD      -10.3015,20.000,-0.500").readings
    assert (found.direction, found.hdist, found.dh) == approx((360 - dms(10, 30, 15), 20, -0.15))


def test_coordinates_belong_to_the_record_before_them():
    backsight = ("BKB     B,90.0000,0.0000", "XYZ     2100.000,1000.000,51.000")
    book = read(*STATION, *backsight, *SHOT, "XYZ     2019.653,996.357,51.048")
    assert roles(book) == {"A": "fixed", "B": "fixed", "P": "new"} and not book.warnings
    assert [point.easting for point in book.points] == [2000, 2100, 2019.653]
    assert book.orientations[1][:3] == ("B", 90, 0) and column(book, "target") == ["B", "P"]


def test_a_backsight_that_the_instrument_has_computed_is_no_control():
    book = read(*STATION, *SHOT, "STN     C,1.5,", "BKB     P,0,0", "XYZ     2019.6,996.3,51.0")
    assert roles(book)["P"] == "new"


def test_exchanged_coordinates_show_in_the_azimuth():
    lines = (*STATION, "BKB     B,0.0000,0.0000", "XYZ     2100.000,1000.000,51.000", *SHOT)
    assert said(read(*lines).warnings, "COORDINATE_ORDER")
    book = read(*lines, assumptions=Assumptions(east_first=False))
    assert book.points[0][2:4] == (1000, 2000) and not book.warnings


@pytest.mark.parametrize(
    ("instrument", "reading", "is_doubtful"),
    [
        ("GPT-7000", 30, False),
        ("GPT-7000", 210, False),
        ("GPT-7000", 70, True),
        ("NTS-350", 30, True),
    ],
)
def test_an_orientation_whose_angles_may_be_exchanged(instrument, reading, is_doubtful):
    backsight = ("BKB     B,70.0000,30.0000", "BS      B,1.5", f"HV      {reading},90")
    book = read(f"INST    {instrument}", *STATION, *backsight)
    assert said(book.warnings, "Check the orientation") == is_doubtful


def test_a_resected_station_is_no_control():
    book = read(*STATION, "RES_OBS K,1.400,1", SHOT[1])
    assert book.points[0].origin is Origin.RESECTED and column(book, "ht") == [1.4]


def test_a_sight_with_an_offset_is_rejected():
    book = read(*STATION, *SHOT, "OFFSET  0.000,0.000,0.000", *SHOT, "OFFSET  0.000,0.350,0.000")
    assert column(book, "line") == [5] and rejected(book) == [9]


def test_readings_never_go_to_the_point_or_station_before_a_damaged_record():
    book = read(*STATION, *SHOT, "S?      Q,1.250,", SHOT[1], "ST?     B,1.5,", *SHOT)
    assert rejected(book) == [6, 7, 8] and column(book, "station") == ["A", "?1"]


def test_an_odd_word_costs_only_itself():
    book = read("STN     A,1.6?,", "XYZ     2000,1000,5?", SHOT[0], "SD      10.3015,88.0000,2?")
    assert rejected(book) == [1, 2, 4] and book.points[0][:5] == ("A", "fixed_xy", 2000, 1000, None)
    assert (*book.readings[0][:2], *book.readings[0][5:7]) == ("A", "P", 88, None)


def test_the_dialect_in_which_sd_names_the_target():
    book = read(
        *("STA     A,1.205,AD", "SD      12,1.800,5", "HVD     78.3628,92.4612,4.751"),
        *("SC      13,1.800,5", "NEZ     104.662,99.567,10.214"),
    )
    assert [(r.station, r.target, r.slope, r.ht) for r in book.readings] == [
        ("A", "12", 4.751, 1.8)
    ]
    assert book.points[0][:4] == ("13", "new", 99.567, 104.662) and not book.rejections
