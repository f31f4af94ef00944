"""All algorithms read stations and field books alike, and check the units in their titles."""

import math

import pytest

from support.runs import close, layer, point, refusal, run

ALGORITHMS = ["adjustnetwork", "reduceobservations", "networkclosures"]
MARKS = [("A", 500_000, 5_500_000), ("B", 500_000, 5_500_300), ("C", 500_400, 5_500_000)]
AT_C = math.degrees(math.atan2(3, 4))
SIGHTS = {"from": list("AABBCC"), "to": list("BCCAAB"), "direction": [0, 90, 0, 90 - AT_C, 0, AT_C]}


def job(marks=MARKS, heights=None, **columns):
    shapes = [point(x, y) for _, x, y in marks]
    more = {"height": heights} if heights else {}
    given = {
        "STATIONS": layer(shapes, "EPSG:25832", name=[mark[0] for mark in marks], **more),
        "OBSERVATIONS": layer(**{**SIGHTS, **columns}),
    }
    if "set" in columns:
        given.update(SET_FIELD="set", DIRECTION_FIELD="direction")
    if heights:
        given["HEIGHT_FIELD"] = "height"
    return given


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_a_repeated_station_counts_once_unless_its_rows_differ(algorithm):
    assert not run(algorithm, **job([*MARKS, MARKS[2]])).reasons
    far = [("D", 501_000, 5_500_000), ("D", 501_001, 5_500_000)]
    found = run(algorithm, **job(MARKS + far))
    assert sum("“D” occurs more than once" in reason for reason in found.reasons) == 2


@pytest.mark.parametrize("algorithm", ALGORITHMS[:2])
def test_a_repeated_station_with_another_height_is_rejected(algorithm):
    found = run(algorithm, **job([*MARKS, MARKS[2]], [5.0, 6.0, 7.0, 8.0]))
    assert sum("“C” occurs more than once" in reason for reason in found.reasons) == 2


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_a_blank_set_is_a_set(algorithm):
    found = run(algorithm, **job(set=[None, None, "1", "1", "1", "1"]))
    assert not found.reasons and not found.warned("have no set")
    found = run(algorithm, **job(set=[None, "1", "1", "1", "1", "1"]))
    assert found.warned("have no set at: “A”")


def polar(**columns):
    book = {"from": ["A"], "to": ["P"], **{title: [value] for title, value in columns.items()}}
    stations = layer(name=["A"], easting=[0.0], northing=[0.0])
    return {"STATIONS": stations, "OBSERVATIONS": layer(**book), "SURFACE": 1}


@pytest.mark.parametrize(
    ("unit", "in_a_circle"),
    [("gon", 400), ("°", 360), ("'", 21600), ("mrad", 2000 * math.pi), ("cgon", 40e3)],
)
def test_the_standard_deviation_of_an_angle_is_converted(unit, in_a_circle):
    def across(title, value):
        given = polar(azimuth=0.0, hdist=1000.0, **{title: value})
        return run("adjustnetwork", **given)["sd_east"][-1]

    expected = across("sd_azimuth", 3.24)
    close(across(f"sd_azimuth [{unit}]", in_a_circle / 400e3), expected, 1e-9)


@pytest.mark.parametrize(
    "title",
    [
        *("sd_direction [mm]", "sd_zenith [ft]", "sd_hdist [mgon]", "sd_dh [″]", "sd [mm]"),
        *("zenith [m]", "zenith [rad]", "slope [gon]", "hi [°]"),
    ],
)
def test_a_unit_of_the_wrong_kind_is_an_error(title):
    given = job(**{title: [1.0] * 6})
    assert f"“{title}”" in refusal("adjustnetwork", **given)


def test_the_common_standard_deviation_of_lengths_is_no_angle():
    assert "unit of angle" in refusal("adjustnetwork", **polar(hdist=5.0, **{"sd [cc]": 3.0}))


@pytest.mark.parametrize("title", ["height [gon]", "sd_xy [″]", "sd_h [mgon]"])
def test_the_units_of_stations_are_checked(title):
    stations = layer(name=["A"], easting=[0.0], northing=[0.0], **{title: [1.0]})
    given = {**polar(azimuth=0.0, hdist=5.0), "STATIONS": stations}
    assert f"“{title}”" in refusal("adjustnetwork", **given)
