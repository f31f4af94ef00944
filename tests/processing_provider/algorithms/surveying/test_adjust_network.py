"""What a surveyor hands in, and what the run says of it."""

import csv
from pathlib import Path

import numpy as np
import pytest

from support.jobs import JOBS
from support.runs import assert_reasons, close, example, layer, point, refusal, run

JOB = JOBS["adjustnetwork"][0]
# The marks of the simulation in scripts/make_instrument_example.py.
N3 = 558_700.480, 5_708_560.725, 194.210


def book(*rows, columns="from to direction hdist"):
    return layer(**dict(zip(columns.split(), map(list, zip(*rows)))))


def base(**more):
    return layer(name=["A", "B"], easting=[100.0, 100.0], northing=[200.0, 500.0], **more)


POLAR = [("A", "B", 10.0, 300.0), ("A", "P", 100.0, 50.0)]


def flat(stations, observations, **more):
    return run("adjustnetwork", STATIONS=stations, OBSERVATIONS=observations, SURFACE=1, **more)


def example_rows():
    with open(example("total_station_book"), encoding="utf-8") as file:
        return list(csv.DictReader(file))


def test_the_log_names_the_blunder_and_its_line():
    found = run("adjustnetwork", **JOB)
    line = next(n for n, r in enumerate(example_rows(), 2) if (r["from"], r["to"]) == ("N2", "N3"))
    worst = next(text for text in found.log.warnings if text.startswith("Outlier:"))
    assert "slope N2 → N3" in worst and f"(line {line})" in worst
    close(float(worst.split("about ")[1].split()[0]), 27, 9)
    assert found.results["GLOBAL_TEST"] == 0 and found.warned("global test fails")
    assert found.results["DOF"] == 3 * 28 - 5 * 3 - 8


def test_excluding_the_blunder_corrects_the_network():
    found = run("adjustnetwork", **JOB, OUTLIERS=1, RESIDUALS="memory:")
    residuals = found.table("RESIDUALS")
    (row,) = [row for row, status in enumerate(residuals["status"]) if status != "ok"]
    fields = ("station_a", "station_b", "kind", "status", "from")
    assert [residuals[field][row] for field in fields] == ["N2", "N3", "slope", "excluded", "N2"]
    close(residuals["residual"][row], -27, 9)
    assert (found.results["GLOBAL_TEST"], found.results["OUTLIER_COUNT"]) == (1, 1)
    n3 = found["name"].index("N3")
    close([found[field][n3] for field in ("easting", "northing", "height")], N3, 0.008)


def test_gon_are_noticed_and_read():
    rows = example_rows()
    columns = {name: [row[name] for row in rows] for name in rows[0]}
    columns.update({name: np.array(columns[name], float) / 0.9 for name in ("direction", "zenith")})
    job = {**JOB, "OBSERVATIONS": layer(**columns)}
    assert "look like gon" in refusal("adjustnetwork", **job)
    close(
        run("adjustnetwork", **job, ANGLE_FORMAT=1).out.xy, run("adjustnetwork", **JOB).out.xy, 1e-6
    )


def test_without_stations_the_coordinates_are_local():
    found = run("adjustnetwork", OBSERVATIONS=JOB["OBSERVATIONS"], OUTLIERS=1)
    assert len(found.out) == 8 and not found.out.crs.isValid()
    assert np.isnan(found["latitude"]).all() and found.results["GLOBAL_TEST"] == 1


def test_a_polar_point_keeps_its_code_and_stations_their_attributes():
    sights = book(
        *[(*row, code) for row, code in zip(POLAR, (None, "TREE"))],
        columns="from to direction hdist code",
    )
    found = flat(base(mark=["bolt", "pin"], code=["K", None]), sights)
    close(found.out.xy[:, 2], [150, 200], 1e-9)
    assert (found["mark"], found["code"]) == (["bolt", "pin", None], ["K", None, "TREE"])
    assert found["role"] == ["fixed", "fixed", "new"] and "name_2" not in found.out.fields


def test_names_match_as_people_write_them():
    found = flat(
        base(), book(("a", "b ", 10.0, 300.0), ("A", "007", 100.0, 50.0), ("A", "7", 100.0, 50.0))
    )
    assert found["name"] == ["A", "B", "007"]


def test_an_undetermined_station_is_rejected_and_the_rest_adjusted():
    found = flat(base(), book(*POLAR, ("A", "far", 200.0, None), ("A", "Q", "x", 5.0)))
    assert found["name"] == ["A", "B", "P"] and found.warned("“far”")
    assert_reasons(found, "“far”", "“x”")
    assert sorted(found.table("REJECTED")["to"]) == ["Q", "far"]


def test_a_missing_datum_is_refused_in_words():
    one = layer(name=["A"], easting=[100.0], northing=[200.0])
    assert "rotation" in refusal("adjustnetwork", STATIONS=one, OBSERVATIONS=book(*POLAR))


def test_levelling_needs_no_positions():
    lines = book(("A", "P", 1.002), ("P", "Q", 2.002), ("Q", "A", -2.998), columns="from to dh")
    found = run(
        "adjustnetwork",
        STATIONS=layer(name=["A"], height=[50.0]),
        OBSERVATIONS=lines,
        RESIDUALS="memory:",
        ELLIPSES="memory:",
        REPORT="TEMPORARY_OUTPUT",
    )
    close(found["height"], [50, 51, 53], 1e-9)
    close(found.table("RESIDUALS")["residual"], [-2, -2, -2], 1e-6)
    assert all(shape.isNull() for shape in found.out.geometries) and not found.reasons


def test_bad_stations_are_rejected_each_with_its_reason():
    names = ["A", "B", "B", "C", "C", "D", "E", "F"]
    shapes = [
        point(100, 200),
        *[point(100, 500)] * 2,
        point(1, 2),
        point(1, 3),
        None,
        point(5, 5),
        None,
    ]
    roles = ["Fixed", *["fixed"] * 5, "pinned", "new"]
    found = flat(layer(shapes, None, name=names, role=roles), book(*POLAR, ("A", "F", 190.0, 20.0)))
    assert_reasons(found, "more than once", "more than once", "no position", "“pinned”")
    close(found.out.xy[:, found["name"].index("F")], [100, 180], 1e-9)


def test_a_title_may_name_the_unit(tmp_path):
    path = tmp_path / "book.csv"
    path.write_text("from,to,direction,hdist [usft]\nA,B,10,\nA,P,100,3937\n")
    close(flat(base(), str(path))["easting"][2], 1300, 1e-9)
    path.write_text("from,to,direction,hdist [ft]\nA,B,10,\nA,P,100,3937\n")
    assert "international or US survey" in refusal(
        "adjustnetwork", STATIONS=base(), OBSERVATIONS=str(path)
    )


def test_a_distance_of_unknown_kind_is_not_dropped_silently():
    sights = book(*[(*row, 1.0) for row in POLAR], columns="from to direction hdist distance")
    assert flat(base(), sights).warned("“distance” is not used")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda: {"STATIONS": layer(name=["A"], x=[1.0], y=[2.0])}, "EASTING_FIELD"),
        (lambda: {"OBSERVATIONS": layer(**{"from": ["A"], "to": ["B"], "k": [1]})}, "none of the"),
        (lambda: {"STATIONS_CRS": "EPSG:31467"}, "contradicts"),
        (lambda: {"STATIONS": None, "STATIONS_CRS": "EPSG:31467"}, "needs stations"),
        (lambda: {"STATIONS": layer([point(9, 50)], name=["FP1"]), "SURFACE": 1}, "in degrees"),
    ],
)
def test_refusals(change, words):
    assert words in refusal("adjustnetwork", **{**JOB, **change()})


def test_the_report_is_one_page_and_names_stay_text(tmp_path):
    name, path = "<script>alert(1)</script>", tmp_path / "report.html"
    flat(base(), book(POLAR[0], ("A", name, 100.0, 50.0)), REPORT=str(path))
    page = path.read_text("utf-8")
    assert "<script" not in page and "&lt;script&gt;" in page and "http" not in page
    assert "<td>150.0000</td><td>200.0000</td>" in page and "The surface is flat" in page
    page = Path(run("adjustnetwork", **JOB, REPORT=str(path)).results["REPORT"]).read_text("utf-8")
    for words in (
        "Outlier: slope N2 → N3",
        "global test fails",
        "k = 0.13",
        'class="absolute" d="M',
    ):
        assert words in page
