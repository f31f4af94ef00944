import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from classical_geodesy.core import (
    AngleFormat,
    Ellipsoid,
    GeodesyError,
    format_dms,
    parse_angle,
    parse_number,
)
from classical_geodesy.core.notation.number_notation import Separators
from support.outside import BESSEL, dms
from support.runs import close

TEXTS = st.text() | st.text("0123456789.,:-−+ °′″'\"dmsgconNSEWeE_/\u00a0٣²")


@pytest.mark.parametrize(
    "text",
    [
        *("48°31′12.4″", "48° 31' 12.4\"", "48º31’12,4”", "48 31 12.4", "48-31-12,4", "48:31:12.4"),
        *(
            "48d31m12.4s",
            "48°31'12.4''",
            "48°31′12,″4",
            "N 48 31 12.4",
            "48°31′12.4″N",
            "+48 31 12.4 ",
        ),
        *("48°31.2066666667′", "48,5201111111", "53.91123456790g", "48\u00a031\u00a012.4 E"),
    ],
)
def test_one_angle_in_many_hands(text):
    close(parse_angle(text), dms(48, 31, 12.4), 1e-10)


@pytest.mark.parametrize(
    "text", ["−0°12′14″", "-0 12 14", "–0:12:14", "0°12′14″ S", "W0-12-14", "-0-12-14"]
)
def test_a_small_negative_angle_keeps_its_sign(text):
    close(parse_angle(text), -dms(0, 12, 14), 1e-14)


@pytest.mark.parametrize(
    ("value", "degrees"),
    [
        (10.3, 10.5),
        (45.1, dms(45, 10)),
        (45.099999999999994, dms(45, 10)),
        ("10,3", 10.5),
        (-0.1214, -dms(0, 12, 14)),
        (359.595999, dms(359, 59, 59.99)),
    ],
)
def test_packed(value, degrees):
    close(parse_angle(value, AngleFormat.PACKED), degrees, 1e-12)


@pytest.mark.parametrize(
    "value",
    [
        "10 61 00",
        "10 00 60",
        "nan",
        "inf",
        math.nan,
        math.inf,
        "",
        "10°20°",
        "-10 N",
        "1.5 30",
        "1e999",
        None,
        True,
        "10 O",
    ],
)
def test_refused_angles(value):
    with pytest.raises(GeodesyError):
        parse_angle(value)


def test_sixty_is_refused_in_packed_angles():
    for value in (10.6, 10.3061):
        with pytest.raises(GeodesyError, match="60"):
            parse_angle(value, AngleFormat.PACKED)


@pytest.mark.parametrize(
    "text",
    [
        "−3 512 345,67",
        "-3.512.345,67",
        "-3,512,345.67",
        "-3'512'345.67",
        "-3\u202f512\u202f345.67",
        "-3512345,67",
        "-35 12 345.67",
    ],
)
def test_one_number_in_many_hands(text):
    assert parse_number(text) == -3512345.67


def test_a_column_settles_what_one_number_cannot():
    with pytest.raises(GeodesyError, match="ambiguous"):
        parse_number("12,345")
    assert parse_number("12,345", Separators().learn(["7,5"])) == 12.345
    assert parse_number("12,345", Separators().learn(["1,007.5"])) == 12345


@given(st.floats(-360, 360), st.integers(0, 6))
def test_printing_never_gives_sixty(degrees, decimals):
    for value in (degrees, round(degrees) - 1e-12):
        close(parse_angle(format_dms(value, decimals)), value, 0.5001 / 3600 / 10**decimals)


@given(TEXTS | st.floats() | st.integers(), st.sampled_from(AngleFormat))
def test_fuzzed_input_gives_a_value_or_our_error(value, style):
    parsers = (
        parse_number,
        lambda v: parse_angle(v, style),
        lambda v: Ellipsoid.parse(str(v)).semiminor_axis,
    )
    for parse in parsers:
        try:
            assert math.isfinite(parse(value))
        except GeodesyError as error:
            assert len(str(error)) < 400


@pytest.mark.parametrize("unit", ["1", "1 ", "1,", "°", "1.000", " "])
def test_long_texts_are_refused_by_their_length(unit):
    for parse in (parse_number, parse_angle, Ellipsoid.parse):
        with pytest.raises(GeodesyError):
            parse(unit * 300_000 + "x")


def test_ellipsoids():
    assert Ellipsoid.parse(" Bessel ").has_figure_of(Ellipsoid(*BESSEL))
    assert Ellipsoid.parse("6377397.155, 299.1528128") == Ellipsoid(*BESSEL)
    assert Ellipsoid.parse("6371000,0").flattening == 0
    for text in ("6378137,6356752", "-1,300", "6378137,-300", "6378137"):
        with pytest.raises(GeodesyError):
            Ellipsoid.parse(text)
