"""Bundled and released models through qgis_process, and our results as input to other steps."""

import re
from pathlib import Path

import pytest
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
)

from classical_geodesy.processing_provider.algorithm import MODELS
from support.jobs import JOBS, XY
from support.runs import Log, Table, close, example

# As release 1.0 saved them, and as users hold copies of them. Never bring these up to date.
RELEASED = Path(__file__).with_name("released_models")


@pytest.fixture(params=[MODELS, RELEASED], ids=lambda folder: folder.name)
def models(request):
    return request.param


def run_model(command_line, folder, path, **parameters):
    """The output layers, by the last part of their names."""
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path))
    files = {}
    for output in model.destinationParameterDefinitions():
        suffix = "gpkg" if output.type() == "sink" else "html"
        files[output.name()] = folder / f"{output.name().rpartition(':')[2]}.{suffix}"
    done = command_line.run(path, **parameters, **files)
    assert done.returncode == 0, done.stdout + done.stderr
    return {file.stem: Table(str(file)) for file in files.values() if file.suffix == ".gpkg"}


@pytest.mark.parametrize(
    "path",
    sorted([*MODELS.iterdir(), *RELEASED.iterdir()]),
    ids=lambda path: f"{path.parent.name}/{path.stem}",
)
def test_a_model_is_valid_and_names_no_file(path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path)) and model.validate() == (True, [])
    assert not re.search(r'value="/', path.read_text("utf-8"))


def test_check_and_reduce(command_line, tmp_path, models):
    job = {**JOBS["reduceobservations"][0], "GRID_CRS": "EPSG:31467"}
    found = run_model(command_line, tmp_path, models / "check_and_reduce.model3", **job)
    assert len(found["closures"]) == 32 and len(found["reduced"]) == 188
    assert {*found["suspects"]["station_a"], *found["suspects"]["station_b"]} == {"S8", "S13"}
    assert "Ferrero" in (tmp_path / "report.html").read_text("utf-8")


def test_soldner_to_gauss_krueger(command_line, tmp_path, models):
    job = {"INPUT": example("soldner_list"), **XY, "SYSTEM": 24, "GRID_CRS": "EPSG:25832"}
    control = {
        "CONTROL": example("control_points"),
        "CONTROL_NORTHING": "x",
        "CONTROL_EASTING": "y",
    }
    found = run_model(
        command_line, tmp_path, models / "soldner_to_gauss_krueger.model3", **job, **control
    )["points"]
    assert found.crs.authid() == "EPSG:25832"
    modern = Table(example("control_points"))
    assert modern.crs == found.crs
    sound = [row for row, name in enumerate(modern["name"]) if name != "P5"]
    rows = [found["name"].index(modern["name"][row]) for row in sound]
    close(found.xy[:, rows], modern.xy[:, sound], 0.06)  # three times the simulated noise


def test_nearest_with_reductions(command_line, tmp_path, models):
    job = {"INPUT": example("stations"), "NEIGHBORS": 2, "GRID_CRS": "EPSG:31467"}
    found = run_model(command_line, tmp_path, models / "nearest_with_reductions.model3", **job)[
        "lines"
    ]
    assert len(found) == 40
    close(found["ell_dist"], found["distance"], 1e-6)


def test_a_later_step_uses_a_layer_and_a_numeric_result():
    import processing

    source = QgsProcessingModelChildParameterSource
    check = QgsProcessingModelChildAlgorithm("geodesy:triangleexcess")
    check.setChildId("check")
    for name, value in JOBS["triangleexcess"][0].items():
        check.addParameterSources(name, [source.fromStaticValue(value)])
    shift = QgsProcessingModelChildAlgorithm("native:translategeometry")
    shift.setChildId("shift")
    shift.addParameterSources("INPUT", [source.fromChildOutput("check", "OUTPUT")])
    shift.addParameterSources("DELTA_Z", [source.fromStaticValue(0)])
    shift.addParameterSources("DELTA_X", [source.fromChildOutput("check", "FERRERO")])
    output = QgsProcessingModelOutput("moved", "moved")
    output.setChildId("shift")
    output.setChildOutputName("OUTPUT")
    shift.setModelOutputs({"moved": output})
    model = QgsProcessingModelAlgorithm()
    model.addChildAlgorithm(check)
    model.addChildAlgorithm(shift)
    model.updateDestinationParameters()
    name = model.destinationParameterDefinitions()[0].name()
    moved = Table(processing.run(model, {name: "memory:"}, feedback=Log())[name])
    # One triangle: Ferrero's error is its misclosure of 0.15″ over the root of 3.
    close(moved.xy[0] - Table(example("gauss_triangle")).xy[0], 0.15 / 3**0.5, 0.005)
