import pytest
from pytest import approx

from classical_geodesy.core import GeodesyError
from classical_geodesy.core.instruments.units import Assumptions
from support.instrument_files import US_FOOT, column, read, roles, said, sdr, sdr_header

SHOT = sdr("09F1", "S", "A", 100, 80, 40)


@pytest.mark.parametrize(
    ("header", "direction", "slope"),
    [
        ([sdr_header("211111")], 36, 100),
        ([sdr_header("321111")], 2.25, 30.48),
        ([sdr_header("431111")], 40, 100 * US_FOOT),
        ([sdr_header("411111", "SDR33V04-01")], 2.25, 100),
        ([sdr_header("121111"), "13DU3:US Feet:"], 40, 100 * US_FOOT),
    ],
)
def test_units(header, direction, slope):
    (reading,) = read(*header, SHOT).readings
    assert (reading.direction, reading.slope) == approx((direction, slope), abs=1e-10)


def test_the_order_of_coordinates():
    point = sdr("08KI", "P", 1, 2, 3)
    assert read(sdr_header("111111"), point).points[0][2:4] == (2, 1)
    assert read(sdr_header("111121"), point).points[0][2:4] == (1, 2)
    book = read(point, assumptions=Assumptions(east_first=True))
    assert book.points[0][2:4] == (1, 2) and said(book.notes, "easting before northing")


def test_sdr2x_with_columns_that_touch_and_angles_from_the_horizon():
    book = read(
        sdr_header(version="SDR20 V03-05"),
        "01NM:".ljust(50) + "2",
        "03NM1.25000000",
        "09F1000700121234.567893.25000000123.456789KERB",
    )
    assert book.readings[0][:7] == ("0007", "0012", 1, 4, 123.456789, 86.75, 1234.56789)
    assert (book.readings[0].ht, book.readings[0].code) == (1.25, "KERB")


def test_sets_means_and_deleted_records():
    book = read(
        sdr_header(),
        sdr("02TP", "S", "", "", "", 1.5),
        sdr("03NM", 2),
        sdr("07TP", "S", "A", 50, 40),
        SHOT,
        sdr("09MC", "S", "A", 100, 80, 50),
        sdr("09MC", "S", "B", 20, 91, 75),
        f"DD{sdr('03NM', 9)}",
        sdr("12SC", "S", "1  1  2"),
        SHOT,
        sdr("12SC", "S", "1  2  1"),
        SHOT,
        sdr("09F1", "T", "S", "", "", 7),
    )
    assert [(*r[:5], r.hi, r.ht) for r in book.readings] == [
        ("S", "A", 1, 5, 40, 1.5, 2),
        ("S", "B", 1, 7, 65, 0, 0),
        ("S", "A", 2, 12, 40, 1.5, 2),
        ("T", "S", 3, 13, 7, None, 2),
    ]
    assert said(book.notes, "1 (line 6)") and said(book.notes, "2 (line 8, 10)")


def test_collimation_changes_its_sign_with_the_face():
    book = read(sdr_header(), sdr("04CL", 0.01, -0.02), SHOT, sdr("09F2", "S", "A", 100, 280, 220))
    assert column(book, "zenith") == approx([80.01, 279.99])
    assert column(book, "direction") == approx([39.98, 220.02])


def test_roles():
    points = [sdr(f"08{code}", code, 1, 2, 3) for code in ("KI", "CO", "TP", "RS")]
    book = read(sdr_header(), *points, SHOT, sdr("08CO", "A", 4, 5, 6), sdr("02TP", "TP", 1, 2, 3))
    assert roles(book) == {"KI": "fixed", "CO": "fixed", "TP": "new", "RS": "new", "A": "new"}


def test_trimble_dc_is_not_taken_for_sdr():
    with pytest.raises(GeodesyError, match="Trimble DC"):
        read("00NMSC V10-70", SHOT)


def test_the_resection_notes_of_a_nikon_are_counted():
    book = read(sdr_header(version="SDR33V04-01"), sdr("13F1", 0, "K", 20, 88, 0), SHOT)
    assert len(book.readings) == 1 and said(book.notes, "stored as notes: 1 (line 2)")


@pytest.mark.parametrize("model", ["Sixteen letters.", "Seventeen letters"])
@pytest.mark.parametrize(("option", "serial", "zenith"), [(1, 222222, 80), (2, 111111, 10)])
def test_a_long_model_name_shifts_the_instrument_record_of_a_nikon(model, option, serial, zenith):
    instrument = f"01KI1{model}{serial}{model}{serial}1{option}" + "     0.000" * 3
    book = read(sdr_header(version="SDR33V04-01"), instrument, SHOT)
    assert column(book, "zenith") == [zenith] and not book.assumed


def test_reduced_records_are_readings_unless_they_repeat_one():
    book = read(
        *(sdr_header(), sdr("06NM", 0.9996), sdr("07TP", "S", "A", 50, 40), SHOT),
        *(sdr("11TP", "S", "A", 50, 98, 17), sdr("11TP", "S", "B", 90, 499.8, -0.5)),
        *(sdr("11KI", "S", "C", 10), sdr("11IN", "A", "B", 1, 2, 3)),
    )
    (_, reduced), scale = book.readings, book.scale
    assert (reduced.direction, reduced.hdist, reduced.dh, scale) == approx((80, 500, -0.5, 0.9996))
    assert book.orientations[1][:3] == ("A", 50, 40) and said(book.notes, "2 (line 7, 8)")
