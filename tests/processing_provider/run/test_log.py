import pytest
from qgis.core import QgsApplication

from support.jobs import JOBS
from support.runs import Log, layer, points, refusal, run


def last_line(found):
    *_, ours, qgis = found.log.infos
    assert qgis.startswith("Results: {")
    return ours


@pytest.mark.parametrize("name", JOBS)
def test_columns_take_one_line_at_most_and_the_result_comes_last(name):
    job, count = JOBS[name]
    found = run(name, **job)
    assert sum(info.startswith("Columns found") for info in found.log.infos) <= 1
    assert not found.said("takes the column")
    algorithm = QgsApplication.processingRegistry().algorithmById(f"geodesy:{name}")
    label = algorithm.parameterDefinition("OUTPUT").description()
    assert last_line(found).startswith(f"Result. {label}: {count}. ")
    warnings = len(found.log.warnings)
    assert last_line(found).endswith(f"Warnings: {warnings}." if warnings else "No warnings.")


@pytest.mark.parametrize(("closing", "verdict"), [(-1.001, "passed"), (-1.011, "failed")])
def test_the_result_of_an_adjustment_has_its_verdict(closing, verdict):
    """Two lines of 1 mm each: σ₀ is the misclosure in mm ÷ √2."""
    loop = layer(**{"from": ["A", "B"]}, to=["B", "A"], dh=[1.0, closing], sd=[1.0, 1.0])
    line = last_line(run("adjustnetwork", LEVELLING=loop))
    assert f"σ₀ = {1000 * abs(1 + closing) / 2**0.5:.3f}. " in line
    assert f"Global test: {verdict}. " in line


@pytest.mark.parametrize("rejected", ["memory:", None])
def test_the_result_counts_what_was_rejected(rejected):
    centres = points([9, 10, 11], [50, 50, 50], r=[1000.0, -1.0, 2000.0])
    found = run("geodesiccircles", centres, RADIUS_FIELD="r", REJECTED=rejected)
    assert last_line(found) == "Result. Circles: 2. Rejected features: 1. Warnings: 1."


def test_the_result_claims_no_check_where_no_angles_were_observed():
    found = run("triangleexcess", points([9, 10, 9], [50, 50, 51]))
    assert last_line(found) == "Result. Checked triangles: 1. No warnings."


def test_a_refused_run_still_says_which_columns_it_has_found():
    log = Log()
    refusal("geodesicsfromtable", layer(origin=["A"], destination=["B"]), log=log)
    assert log.infos == [
        "Columns found: in “test”, Start: place = “origin”, End: place = “destination”."
    ]


@pytest.mark.parametrize(("field", "warnings"), [("Origin", 0), ("airport", 1)])
def test_a_field_is_set_in_vain_only_if_it_would_not_be_found_anyway(field, warnings):
    table = layer(lon1=[1.0], lat1=[2.0], lon2=[3.0], lat2=[4.0], **{field: ["A"]})
    assert run("geodesicsfromtable", table, FROM_FIELD=field).warned("no effect") == warnings
