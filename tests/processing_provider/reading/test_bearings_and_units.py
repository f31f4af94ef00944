"""Every azimuth may be a quadrant bearing, and every length may have a unit."""

import numpy as np
import pytest
from pyproj import Geod
from qgis.core import QgsExpression, QgsProperty

from support.runs import assert_reasons, close, layer, points, refusal, run

BESSEL = Geod(ellps="bessel")


def reached(found):
    """The azimuths and distances from the start to the last vertices."""
    ends = [found.out.vertices(row)[-1, :2] for row in range(len(found.out))]
    azimuths, _, distances = np.array([BESSEL.inv(9, 50, *end) for end in ends]).T
    return azimuths % 360, distances


def direct(columns, **parameters):
    count = len(next(iter(columns.values())))
    return run("geodesicdirect", points([9] * count, [50] * count, **columns), **parameters)


@pytest.mark.parametrize(
    "parameters",
    [
        {"AZIMUTH_FIELD": "a", "DISTANCE_FIELD": "d"},
        {"AZIMUTH": QgsProperty.fromField("a"), "DISTANCE": QgsProperty.fromField("d")},
        {"AZIMUTH": "S 47°15'00\" W", "DISTANCE": "12 NM"},
    ],
)
def test_in_a_field_an_expression_or_a_constant(parameters):
    found = direct({"a": ["S 47°15'00\" W"], "d": ["12 NM"]}, **parameters)
    close(reached(found), [[227.25], [22_224]], 1e-7)
    assert not found.log.warnings


def test_a_parameter_with_a_default_takes_a_unit():
    close(reached(run("geodesiccircles", points([9], [50]), RADIUS="12 NM"))[1], 22_224, 1e-7)
    assert "international or US survey" in refusal(
        "geodesiccircles", points([9], [50]), RADIUS="12 ft"
    )
    assert "cannot be -2000" in refusal("geodesiccircles", points([9], [50]), RADIUS="-2 km")


@pytest.mark.parametrize(
    "title, cells, metres, warning",
    [
        ("d [km]", [1.5, 2.0], [1500, 2000], ""),
        ("d (NM)", ["2", "3937 usft"], [3704, 1200], "Only some values"),
        ("d", ["1,5 km", "1,852 km"], [1500, 1852], ""),
        ("d", ["5 m", "7"], [5, 7], ""),
        ("d", ["5 km", "7"], [5000, 7], "Only some values"),
        ("d_km", [5.0], [5], "put that in [brackets]"),
        ("d_ft", [5.0], [5], "put that in [brackets]"),
        ("d_km", ["5 km"], [5000], ""),
        ("d_m", [5.0], [5], ""),
        ("d (in km)", [5.0], [5000], ""),
        *[(title, [5.0], [5], "[brackets]") for title in ("km", "NM", "distKm", "d/km", "d_miles")],
        *[(title, [5.0], [5], "") for title in ("m", "Miami", "d_km_2")],
    ],
)
@pytest.mark.parametrize("is_data_defined", [False, True])
def test_units_in_the_title_and_the_cells(title, cells, metres, warning, is_data_defined):
    name, value = ("", QgsProperty.fromField(title)) if is_data_defined else ("_FIELD", title)
    found = direct({title: cells}, AZIMUTH=30, **{f"DISTANCE{name}": value})
    close(reached(found)[1], metres, 1e-7)
    assert [warning in each for each in found.log.warnings] == [True] * bool(warning)


def test_an_expression_converts_for_itself():
    found = direct({"d [km]": [5.0]}, AZIMUTH=30, DISTANCE=QgsProperty.fromExpression('"d [km]"*9'))
    close(reached(found)[1], 45, 1e-7)


@pytest.mark.parametrize(
    "cells, beside, warnings",
    [
        ([5.0, 7.0], ["m", "NM"], 1),
        ([5.0, 7.0], ["m", None], 0),
        ([5.0, 7.0], ["CM", "PIN"], 0),
        (["5 km", "7 km"], ["km", "km"], 0),
    ],
)
def test_units_in_a_column_of_their_own(cells, beside, warnings):
    found = direct({"d": cells, "u": beside}, AZIMUTH=30, DISTANCE_FIELD="d")
    assert found.warned("has the units") == warnings


def test_units_that_stand_apart_in_aligned_text(tmp_path):
    (path := tmp_path / "list.txt").write_text("Nr  x        y\nA   1.500    2.500 km\n")
    found = run("fromsoldner", str(path), SYSTEM=20, NORTHING_FIELD="x", EASTING_FIELD="y")
    assert found.warned("has the units")


def test_an_unclear_cell_is_rejected():
    columns = {"a": ["N95E", "10", "10", "N10W"], "d": ["1 km", "1 ft", "1 M", "1 km"]}
    found = direct(columns, AZIMUTH_FIELD="a", DISTANCE_FIELD="d")
    assert_reasons(found, "more than a right angle", "international or US survey", "nautical miles")


@pytest.mark.parametrize(
    "others, warnings",
    [({"q": ["SW"]}, 1), ({"q": ["PIN"]}, 0), ({"quadrant": [3]}, 1), ({"nr": [3]}, 0)],
)
def test_quadrants_in_a_column_of_their_own(others, warnings):
    found = direct({**others, "a": [45.5]}, AZIMUTH_FIELD="a", DISTANCE=10)
    assert found.warned("has the quadrants") == warnings


def test_a_field_book():
    stations = points([0], [0], crs="", name=["A"], fixed=["yes"])
    book = {"from": ["A"], "to": ["B"], "azimuth": ["S36-52-11.6315W"], "hdist": ["3937 usft"]}
    found = run("adjustnetwork", STATIONS=stations, OBSERVATIONS=layer(**book), SURFACE=1)
    close([found["easting"][1], found["northing"][1]], [-720, -960], 1e-5)


def test_a_standard_deviation_in_mm_serves_no_angle():
    stations = points([0], [0], crs="", name=["A"], fixed=["yes"])
    book = {"from": ["A"] * 3, "to": ["B"] * 3, "sd": ["2", "2 mm", "2 mm"]}
    table = layer(**book, azimuth=[10.0, 10.0, None], hdist=[None, None, 50.0])
    found = run("adjustnetwork", STATIONS=stations, OBSERVATIONS=table, SURFACE=1)
    assert_reasons(found, "belongs to an angle")


def test_the_side_of_a_triangle():
    angles = {"ANGLE_A": "a", "ANGLE_B": "b", "SIDE_FIELD": "side"}
    table = points([9], [50], side=["0,25 km"], a=[30.0], b=[90.0])
    close(run("solvetriangles", table, **angles)["side_b"], 500, 1e-5)


def test_an_expression():
    end = QgsExpression("geodesic_project(make_point(9, 50), '12 NM', 'N10W', 'EPSG:4314')")
    azimuth, _, distance = BESSEL.inv(9, 50, *end.evaluate().asPoint())
    close([azimuth, distance], [-10, 22_224], 1e-7)


@pytest.mark.parametrize(
    "unit, x, y", [(" [km]", 3.6, -1.2), ("", "11811 usft", "-1.2 km"), (" (GK3)", 3600.0, -1200.0)]
)
def test_a_coordinate_list(unit, x, y):
    def placed(unit, x, y):
        fields = {"NORTHING_FIELD": f"x{unit}", "EASTING_FIELD": f"y{unit}"}
        found = run("fromsoldner", layer(**{f"x{unit}": [x], f"y{unit}": [y]}), SYSTEM=20, **fields)
        assert not found.log.warnings
        return found.out.xy

    close(placed(unit, x, y), placed("", 3600.0, -1200.0), 1e-12)


@pytest.mark.parametrize(
    "unit, x, y", [("m", 914_400.0, 3_048_000.0), ("ft", 2_999_994.0, 9_999_980.0)]
)
def test_routes_in_a_crs_of_feet(unit, x, y):
    table = layer(
        **{
            f"{axis}{end} [{unit}]": [value + end]
            for end in (0, 900)
            for axis, value in zip("xy", (x, y))
        }
    )
    names = ("START_X_FIELD", "START_Y_FIELD", "END_X_FIELD", "END_Y_FIELD")
    fields = dict(zip(names, table.fields().names()))
    found = run("geodesicsfromtable", table, INPUT_CRS="EPSG:2277", **fields)
    close(found.out.xy[:, 0], [2_999_994, 9_999_980], 1e-4)
