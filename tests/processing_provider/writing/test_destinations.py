import shutil
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsApplication

from support.deliveries import deliver, opened, table_in
from support.jobs import JOBS
from support.runs import (
    example,
    layer,
    point,
    points,
    refusal,
    run,
)

FORMATS = ["gpkg", "shp", "geojson", "csv"]


@pytest.mark.parametrize("suffix", FORMATS)
@pytest.mark.parametrize("algorithm", JOBS)
def test_as_many_arrive_as_were_computed(tmp_path, algorithm, suffix):
    job, count = JOBS[algorithm]
    expected, found = (
        run(algorithm, **job).out,
        run(algorithm, **job, OUTPUT=str(tmp_path / f"o.{suffix}")).out,
    )
    assert len(found) == count
    for field in expected.layer.fields():
        if field.typeName() == "double" and suffix != "csv":
            np.testing.assert_allclose(
                np.array(found[field.name()], float), expected[field.name()], rtol=1e-14, atol=1e-12
            )


@pytest.mark.parametrize("algorithm", JOBS)
def test_all_outputs_arrive_in_one_database(tmp_path, postgis, algorithm):
    definitions = QgsApplication.processingRegistry().algorithmById(f"geodesy:{algorithm}")
    names = [d.name() for d in definitions.destinationParameterDefinitions() if d.type() == "sink"]
    job = JOBS[algorithm][0]
    expected = deliver(algorithm, **{**job, **dict.fromkeys(names, "memory:")})
    for table in (postgis.table, lambda name: table_in(tmp_path / "o.gpkg", name)):
        results = deliver(algorithm, **{**job, **{name: table(name) for name in names}})
        for name in filter(expected.get, names):
            found, wanted = opened(results[name]), opened(expected[name])
            assert [g.asWkt() for g in found.geometries] == [g.asWkt() for g in wanted.geometries]
            assert found.crs.toProj() == wanted.crs.toProj()
            for field in wanted.fields:
                np.testing.assert_equal(found[field], wanted[field])


def test_a_doubled_fid(tmp_path):
    first = run("curvature", example("prussian_origins"), OUTPUT=str(tmp_path / "a.gpkg"))
    found = run(
        "geodesiclines", first.results["OUTPUT"], OUTPUT=str(tmp_path / "b.gpkg"), SPACING=0
    )
    assert len(found.out) == 780
    assert (found["fid_2"].tolist(), found["to_fid"].tolist()) == (
        found["no"].tolist(),
        found["to_no"].tolist(),
    )


@pytest.mark.parametrize("suffix", FORMATS[:3])
@pytest.mark.parametrize(
    "algorithm",
    [
        "triangleexcess",
        "solvetriangles",
        "curvature",
        "gaussconformal",
        "gaussreductions",
        "geodesicdensify",
        "geodesicparallels",
        "normalsections",
        "geodesiclines",
        "tosoldner",
        "fromsoldner",
        "fromgauss",
    ],
)
def test_running_on_its_own_output(tmp_path, algorithm, suffix):
    job = {
        **JOBS[algorithm][0],
        **({"GRID_CRS": "EPSG:31468"} if algorithm == "gaussconformal" else {}),
    }
    first = run(algorithm, **job, OUTPUT=str(tmp_path / f"a.{suffix}"))
    second = run(
        algorithm, **{**job, "INPUT": first.results["OUTPUT"]}, OUTPUT=str(tmp_path / f"b.{suffix}")
    )
    assert len(second.out) >= len(first.out) and not second.reasons
    assert set(first.out.fields) <= set(second.out.fields)


def test_a_clash_gets_the_usual_suffix():
    found = run("curvature", points([0], [0], Radius=["mine"]))
    assert found["Radius"] == ["mine"] and found["radius_2"] > 6e6


def test_two_outputs_in_one_geopackage(tmp_path):
    tables = {
        name: f"ogr:dbname='{tmp_path}/o.gpkg' table=\"{name}\" (geom)"
        for name in ("OUTPUT", "POINTS", "REJECTED")
    }
    found = run("geodesicdirect", layer([point(0, 0), None]), AZIMUTH=0, DISTANCE=5, **tables)
    assert [len(found.table(name)) for name in tables] == [1, 1, 1]


@pytest.mark.parametrize("name", ["gauss_sides", "soldner_list"])
def test_an_input_is_never_overwritten(tmp_path, name):
    path = shutil.copy(example(name), tmp_path)
    algorithm = "geodesicdensify" if name == "gauss_sides" else "fromsoldner"
    assert "would overwrite" in refusal(
        algorithm, **{**JOBS[algorithm][0], "INPUT": path}, OUTPUT=path
    )
    assert Path(path).read_bytes() == Path(example(name)).read_bytes()


@pytest.mark.parametrize("place", ["missing/o.gpkg", "folder.gpkg", "file/o.shp"])
def test_a_destination_that_cannot_be_written(tmp_path, place):
    (tmp_path / "folder.gpkg").mkdir()
    (tmp_path / "file").touch()
    assert "cannot be written" in refusal(
        "curvature", points([0], [0]), OUTPUT=str(tmp_path / place)
    )
