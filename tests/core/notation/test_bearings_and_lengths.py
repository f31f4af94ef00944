import pytest
from hypothesis import given
from hypothesis import strategies as st

from classical_geodesy.core import AngleFormat, GeodesyError, parse_angle
from classical_geodesy.core.notation.angle_notation import parse_azimuth
from classical_geodesy.core.notation.length_notation import parse_length


@pytest.mark.parametrize(
    "text, degrees",
    [
        ("N10-15-36E", 10.26),
        ("S 10°15'36\" E", 169.74),
        ("s10d15m36sw", 190.26),
        ("N. 10 15 36 W.", 349.74),
        ("South 10,26° West", 190.26),
        ("N0W", 0),
        ("S90E", 90),
        ("N 50g W", 315),
    ],
)
def test_bearings(text, degrees):
    assert parse_azimuth(text) == parse_angle(text) == pytest.approx(degrees, abs=1e-12)


def test_a_bare_number_in_a_bearing_follows_the_format():
    assert parse_azimuth("S10.1536W", AngleFormat.PACKED) == pytest.approx(190.26, abs=1e-12)
    assert parse_azimuth("S100W", AngleFormat.GON) == 270


@pytest.mark.parametrize(
    "text", ["N90-00-01E", "N-10E", "N10", "10 S", "E10N", "N10N", "N10O", "N10-61E", "NE", "N.5E"]
)
def test_what_is_no_bearing(text):
    with pytest.raises(GeodesyError, match=text):
        parse_azimuth(text)


@pytest.mark.parametrize("hemispheres", ["NS", "EW", ""])
def test_no_other_angle_is_a_bearing(hemispheres):
    with pytest.raises(GeodesyError):
        parse_angle("N45W", hemispheres=hemispheres)


@pytest.mark.parametrize(
    "text, metres",
    [
        ("12 NM", 22_224),
        ("-0,5nmi", -926),
        ("3 937 US ft", 1200),
        ("1250 ift", 381),
        ("1250 yd", 1143),
        ("125 mi.", 201_168),
        ("5\u00a0KM", 5000),
        ("1e3 mm", 1),
        ("7 m", 7),
        ("7", 0.07),
    ],
)
def test_lengths(text, metres):
    assert parse_length(text, bare=0.01) == pytest.approx(metres, rel=1e-15)


@pytest.mark.parametrize(
    "text, cause",
    [
        ("12 ft", "international or US survey"),
        ("200 M", "nautical miles"),
        ("12 miles", "unknown unit"),
        ("12 gon", "unknown unit"),
        ("1,852 km", "ambiguous"),
        ("5 km 300 m", "not a finite number"),
        ("km", "not a finite number"),
        ("1e308 km", "not a finite number"),
    ],
)
def test_what_is_no_length(text, cause):
    with pytest.raises(GeodesyError, match=cause):
        parse_length(text)


@given(st.text("0123456789.,-°′ NSEWOnsewkmftgİſ"))
def test_any_text_gives_a_number_or_our_error(text):
    for parse in (parse_azimuth, parse_length):
        try:
            assert isinstance(parse(text), float)
        except GeodesyError:
            continue
