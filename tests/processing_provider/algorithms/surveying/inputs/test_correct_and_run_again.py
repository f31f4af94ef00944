"""The numbers that the log cites lead to the bad readings, whatever was done to the table."""

import numpy as np
import pytest
from qgis.core import QgsFeature

from support.reports import printed, verdict
from support.runs import close, example, layer, refusal, run

BAD = 24, 31  # The lines of site_survey.gsi with both faces of FP3 → N2 in the first round.
SLIP = 0.06


def edited(*steps):
    """The imported table. Each step takes it, and its features by line."""
    table = run("importfieldbook", example("site_survey")).results["OUTPUT"]
    table.startEditing()
    for step in steps:
        step(table, {feature["line"]: feature for feature in table.getFeatures()})
    assert table.commitChanges()
    return table


def put(table, feature, field, value):
    table.changeAttributeValue(feature.id(), table.fields().indexOf(field), value)


def slip(table, at):
    for line in BAD:
        put(table, at[line], "slope", at[line]["slope"] + SLIP)


def delete(table, at):
    table.deleteFeatures([at[4].id(), at[5].id()])


def add(table, at, **cells):
    feature = QgsFeature(at[7])
    for field, value in {"line": None, **cells}.items():
        feature[field] = value
    table.addFeature(feature)


def adjusted(table, **more):
    job = {"STATIONS": example("site_control"), "OBSERVATIONS": table, "RESIDUALS": "memory:"}
    return run("adjustnetwork", **job, **more)


def excluded(found, *fields):
    residuals = found.table("RESIDUALS")
    rows = zip(*(residuals[field] for field in fields))
    return [row for row, status in zip(rows, residuals["status"]) if status == "excluded"]


@pytest.mark.parametrize("suffix", [None, "gpkg", "csv"])
@pytest.mark.parametrize("edit", [delete, add])
def test_the_lines_of_the_file_survive_editing_and_saving(tmp_path, edit, suffix):
    import processing

    table = edited(slip, edit)
    if suffix:
        saving = {"INPUT": table, "OUTPUT": str(tmp_path / f"readings.{suffix}")}
        table = processing.run("native:savefeatures", saving)["OUTPUT"]
    first = next(text for text in adjusted(table).log.warnings if text.startswith("Outlier:"))
    assert first.startswith("Outlier: slope FP3 → N2") and first.endswith("(lines 24, 31)")

    found = adjusted(table, EXCLUDE="24 slope, 31 slope")
    assert (found.results["GLOBAL_TEST"], found.results["OUTLIER_COUNT"]) == (1, 0)
    assert excluded(found, "from", "to", "kind") == [("FP3", "N2", "slope")] * 2
    close(excluded(found, "residual"), -1000 * SLIP, 8)
    assert found.said("Excluded by the user: lines 24, 31 (slope).")
    assert found.said("numbered by its column “line”") == (suffix == "csv")


def test_excluding_rows_is_the_same_as_deleting_them():
    gone = adjusted(edited(slip, lambda table, at: table.deleteFeatures([at[n].id() for n in BAD])))
    found = adjusted(edited(slip), EXCLUDE="24; 31")
    assert found.results["DOF"] == gone.results["DOF"] and found["name"] == gone["name"]
    for field in "easting", "northing", "height", "sd_east":
        close(found[field], gone[field], 1e-6)


def test_the_log_shows_that_a_kind_belongs_to_one_number():
    found = adjusted(edited(slip), EXCLUDE="24, 31 slope")
    assert found.said("line 24 (direction, zenith, slope).") and found.said("line 31 (slope).")


def test_a_row_that_was_added_by_hand_is_cited_as_a_feature():
    found = adjusted(edited(lambda table, at: add(table, at, set=99, slope=at[7]["slope"] + 0.2)))
    assert found.warned("mm (feature 113 of the table)")


def test_a_rejected_reading_is_cited_by_its_line_too():
    found = adjusted(edited(delete, lambda table, at: put(table, at[24], "slope", -3.0)))
    assert found.warned("line 24: The distance is not positive") and not found.warned("feature")


def test_a_line_that_two_rows_have():
    table = edited(lambda table, at: put(table, at[44], "line", 24))
    assert adjusted(table, EXCLUDE="24").warned("Several rows have the same number, line 24")
    assert not adjusted(table, EXCLUDE="25-31").warned("Several rows")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("4", "no usable reading “4”"),  # deleted
        ("24 hdist", "no usable reading “24 hdist”"),
        ("24 distance", "“distance” is not a kind of observation"),
        ("31-24", "“31-24” is not the number"),
        ("1-999", "Every observation is excluded"),
    ],
)
def test_what_cannot_be_excluded(text, cause):
    job = {"STATIONS": example("site_control"), "OBSERVATIONS": edited(delete)}
    assert cause in refusal("adjustnetwork", **job, EXCLUDE=text)


def test_a_table_without_lines_is_cited_by_feature_and_each_table_counts_anew():
    ends = {"from": ["A", "A", "A"], "to": ["P", "P", "P"]}
    job = {
        "STATIONS": layer(name=["A"], easting=[0.0], northing=[0.0], height=[10.0]),
        "OBSERVATIONS": layer(**ends, azimuth=[90.0] * 3, hdist=[50.0, 50.3, 50.0]),
        "LEVELLING": layer(**ends, dh=[1.0, 1.3, 1.0], length=[50.0] * 3),
    }
    found = run("adjustnetwork", **job)
    assert found.warned("(feature 2)") and found.warned("(feature 2 of LEVELLING)")
    assert run("adjustnetwork", **job, EXCLUDE="2").warned("Several tables have the numbers “2”")
    found = run("adjustnetwork", **job, EXCLUDE="2 hdist, 2 dh")
    close([found["easting"][1], found["height"][1]], [50, 11], 1e-4)
    assert not found.warned("Several")


def test_the_report_tells_who_excluded_what(tmp_path):
    report = tmp_path / "report.html"
    adjusted(edited(slip, delete), EXCLUDE="44 zenith", OUTLIERS=1, REPORT=str(report))
    table = printed(report, "Estimated error")
    assert list(zip(table["Source"], table["Kind"], table["Verdict"])) == [
        ("lines 24, 31", "slope", "excluded by a test"),
        ("line 44", "zenith", "excluded by the user"),
    ]
    assert np.isclose(float(table["Estimated error"][0].removesuffix(" mm")), 1000 * SLIP, atol=8)
    assert "a test excluded: 1; readings that the user excluded: 1" in verdict(report)
