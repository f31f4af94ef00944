import numpy as np
import pytest

from classical_geodesy.core.notation.angle_notation import AngleFormat
from classical_geodesy.core.notation.printed_angles import PrintedAngles, unit_of_readings

READINGS = np.random.default_rng(27).uniform(0, 360, 30)
DEGREES, GON, DMS = AngleFormat


@pytest.mark.parametrize(
    ("degrees", "unit"),
    [
        ((READINGS / 0.9).round(4) * 0.9, GON),
        (np.append((READINGS / 0.9).round(5) * 0.9, [np.nan, 12.3456789]), GON),  # one was edited
        ((READINGS * 3600).round() / 3600, DMS),
        ((READINGS * 3600).round(1) / 3600, DMS),
        (READINGS, DEGREES),
        (READINGS.round(5), DEGREES),
        (READINGS.round(4), DEGREES),
        (READINGS.round(3), DEGREES),
        (np.arange(0, 360, 9.0), DEGREES),  # round in every unit
        (np.zeros(0), DEGREES),
    ],
)
def test_the_unit_that_readings_show(degrees, unit):
    assert unit_of_readings(degrees) == unit


@pytest.mark.parametrize(
    ("unit", "texts"),
    [
        (DEGREES, ["315.00000°", "−0.45000°", "+8.1″", "+1.80000°", "0"]),
        (GON, ["350.00000ᵍ", "−0.50000ᵍ", "+2.50 mgon", "+2.00000ᵍ", "0"]),
        (DMS, ["315°00′00.0″", "−0°27′00.0″", "+8.1″", "+1°48′00.0″", "0"]),
    ],
)
def test_angles_in_each_unit(unit, texts):
    angles = PrintedAngles(unit)
    found = [angles.direction(-45), angles.angle(-0.45, "+")]
    found += [angles.amount(8.1, "+"), angles.amount(6480, "+"), angles.axis(179.8)]
    assert found == texts and angles.direction(np.nan) == angles.axis(np.nan) == "–"
