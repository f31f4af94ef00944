import pytest
from hypothesis import given
from hypothesis import strategies as st

from classical_geodesy.core.notation.formulas import escape_formula, unescape_formula


@pytest.mark.parametrize(
    "text",
    ["=1+1", "+A1", "-B2", "@SUM(A1)", "-1+1", "-2*3", "+1/2", " =1", "\t=1", "\r@x", "- old mark"],
)
def test_a_formula_gets_an_apostrophe(text):
    assert escape_formula(text) == f"'{text}"


@pytest.mark.parametrize(
    "text",
    [
        *("-12.5", "+3", "-,5", "-1.5E-07", "- 3 512 345,67", "-3'512'345.67", "-", "--"),
        *("-0°12′14″", "-48 31 12.4", "-48-31-12,4", "+48:31:12", "-48d31m12.4s", "-53.9112 gon"),
        *("", "A=1", "'t Zand", "TP-7", "a@b"),
    ],
)
def test_numbers_angles_and_names_are_untouched(text):
    assert escape_formula(text) == text == unescape_formula(text)


@given(st.text("'=+-@ \t1.a", max_size=6))
def test_any_text_comes_back(text):
    assert unescape_formula(escape_formula(text)) == text
