import re

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
)

from support.jobs import XY
from support.runs import (
    Table,
    close,
    example,
    layer,
    points,
    refusal,
    run,
)

CONTROL = {"CONTROL_NORTHING": "x", "CONTROL_EASTING": "y", "RESIDUALS": "memory:", **XY}
PLANE = "PROJ:+proj=tmerc +lon_0=9 +lat_0=50 +ellps=bessel"
X, Y = np.random.default_rng(4).uniform(-8000, 8000, (2, 12))
X, Y = X - np.median(X), Y - np.median(Y)
MODERN = (120 - 75j) + (1 + 40e-6) * np.exp(1j * np.radians(25 / 3600)) * (X + 1j * Y)


def inputs(count, modern=MODERN, x=X, y=Y):
    control = points(modern.imag[:count], modern.real[:count], PLANE, x=x[:count], y=y[:count])
    return {"INPUT": layer(x=x, y=y), "CONTROL": control, "GRID_CRS": PLANE, **CONTROL}


def test_recovers_a_planted_shift_rotation_and_scale():
    found = run("fromgauss", **inputs(12))
    close(found.out.xy, [MODERN.imag, MODERN.real], 1e-4)
    assert found.results["RMS"] < 1e-4 and not found.log.warnings
    (logged,) = (info for info in found.log.infos if info.startswith("Fit"))
    north, east, rotation, ppm = map(float, re.findall(r"[+-]\d+\.\d+", logged))
    close([north, east, ppm], [120, -75, 40], 0.02)
    # True north has turned as well, by the convergence of 75 m to the west.
    close(rotation, 25 - 75 / 6_390_000 * np.tan(np.radians(50)) * 206_265, 0.02)
    assert found.out.crs == QgsCoordinateReferenceSystem(PLANE)


def test_marks_a_planted_bad_point():
    modern = MODERN + np.random.default_rng(1).normal(0, 0.01, (12, 2)) @ [1, 1j]
    modern[3] += 0.6 - 0.8j
    found = run("fromgauss", **inputs(8, modern))
    residuals = found.table("RESIDUALS")
    assert residuals["outlier"] == [row == 3 for row in range(8)]
    close([residuals["d_north"][3], residuals["d_east"][3]], [0.6, -0.8], 0.04)
    close(found.out.xy, [MODERN.imag, MODERN.real], 0.03)
    assert found.results["RMS"] < 0.03 and found.warned("outliers: 1") and found.warned("“#4” (")


@pytest.mark.parametrize("blunder", [25_000j, -100_000, 300_000 + 300_000j])
def test_a_wild_point_leaves_no_trace_in_the_fit(blunder):
    x, y, modern = X * 8, Y * 8, MODERN * 8 - 7 * (120 - 75j)
    wild = modern.copy()
    wild[0] += blunder
    found = run("fromgauss", **inputs(6, wild, x, y))
    without = run("fromgauss", **inputs(5, modern[1:], x[1:], y[1:]))
    assert found.table("RESIDUALS")["outlier"] == [True] + [False] * 5
    close(found.out.xy[:, 1:], without.out.xy, 1e-6)
    close(found.out.xy, [modern.imag, modern.real], 0.05)


def test_the_soldner_example():
    found = run(
        "fromsoldner",
        example("soldner_list"),
        SYSTEM=24,
        CONTROL=example("control_points"),
        **CONTROL,
    )
    residuals = found.table("RESIDUALS")
    assert [name for name, bad in zip(residuals["name"], residuals["outlier"]) if bad] == ["P5"]
    close(found.out.xy[:, :4], Table(example("control_points")).xy[:, :4], 0.1)
    assert found.out.crs.authid() == "EPSG:25832" and found.warned("“P5” (")


def test_two_points_check_nothing():
    found = run("fromgauss", **inputs(2))
    assert found.warned("nothing is checked")
    close(found.out.xy, [MODERN.imag, MODERN.real], 1e-3)


def test_one_point_is_too_few():
    assert "at least two" in refusal("fromgauss", **inputs(1))


def test_swapped_columns_fit_only_in_the_mirror():
    assert "swapped" in refusal("fromgauss", **inputs(6, x=Y, y=X))


def test_the_log_names_an_outlier_whose_name_is_a_number():
    modern = MODERN + 3 * (np.arange(12) == 5)
    control = points(
        modern.imag, modern.real, PLANE, x=X, y=Y, kind_of=["bolt"] * 12, Nr=np.arange(100, 112)
    )
    assert run("fromgauss", **{**inputs(12), "CONTROL": control}).warned("“105” (3.000 m)")
