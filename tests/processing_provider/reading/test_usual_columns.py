import pytest

from support.runs import example, layer, refusal, run

SOLDNER = {"SYSTEM": 24}


def test_a_field_book_in_the_usual_columns_needs_no_field_parameter():
    inputs = {"STATIONS": example("stations"), "OBSERVATIONS": example("observations")}
    fields = {"FROM_FIELD": "from", "TO_FIELD": "to", "DIRECTION_FIELD": "direction"}
    chosen = run("networkclosures", **inputs, **fields, NAME_FIELD="name")
    found = run("networkclosures", **inputs)
    assert len(found.out) > 0
    assert list(found["misclosure"]) == list(chosen["misclosure"])
    assert found.said("From = “from”, To = “to”, Direction = “direction”")
    assert not found.said("Set = ")  # optional when it was released


@pytest.mark.parametrize("north, east", [("NORTHING", "Easting"), ("Hoch [m]", "Rechts [m]")])
def test_any_letter_case_and_a_unit(north, east):
    found = run("fromsoldner", layer(**{east: [-6832.59], north: [3002.29]}), **SOLDNER)
    assert found.out.xy[:, 0] == pytest.approx([10.370671, 50.879330], abs=1e-6)
    assert not found.warned("GIS")


def test_spaces_for_underscores():
    table = layer(**{"Start lon": [1.0], "Start-Lat": [2.0], "End lon": [3.0], "End lat": [4.0]})
    ends = run("geodesicsfromtable", table).out.vertices()[[0, -1], :2]
    assert ends.ravel() == pytest.approx([1, 2, 3, 4], abs=1e-9)


def test_x_is_not_taken_for_the_northing_silently():
    table = layer(x=[3002.29], y=[-6832.59])
    found = run("fromsoldner", table, **SOLDNER)
    assert found.out.xy[:, 0] == pytest.approx([10.370671, 50.879330], abs=1e-6)
    assert found.warned("in a GIS table the easting")
    chosen = run("fromsoldner", table, NORTHING_FIELD="x", EASTING_FIELD="y", **SOLDNER)
    assert not chosen.warned("GIS")


def test_the_plainer_name_wins():
    table = layer(x=[1.0], y=[2.0], northing=[3002.29], easting=[-6832.59])
    assert run("fromsoldner", table, **SOLDNER).out.xy[1, 0] == pytest.approx(50.879330, abs=1e-6)


def test_a_chosen_column_is_not_taken_again():
    message = refusal("fromsoldner", layer(x=[1.0], y=[2.0]), NORTHING_FIELD="y", **SOLDNER)
    assert "(EASTING_FIELD) is needed" in message
    assert "“x”, “y”" in message
