"""Bundled and released models through qgis_process, and our results as input to other steps."""

import re
from pathlib import Path

import numpy as np
import pytest
from make_instrument_example import CONTROL, TRUTH, word
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
)

from classical_geodesy.plugin.bundled_models import bundled_models
from classical_geodesy.processing_provider.algorithm import MODELS
from support.jobs import JOBS, XY
from support.runs import Log, Table, close, example

# As each release saved them, and as users hold copies of them. Never bring these up to date.
RELEASED = Path(__file__).with_name("released_models")
ALL_MODELS = [*sorted(MODELS.glob("*.model3")), *sorted(RELEASED.glob("*/*.model3"))]


def each_version(name):
    """Runs a test with today's model and with the released ones. Equal files run once."""
    paths = {path.read_bytes(): path for path in ALL_MODELS if path.stem == name}
    assert paths, name
    return pytest.mark.parametrize("path", list(paths.values()), ids=lambda path: path.parent.name)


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


@pytest.mark.parametrize("path", ALL_MODELS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_model_is_valid_and_names_no_file(path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path)) and model.validate() == (True, [])
    assert not re.search(r'value="/', path.read_text("utf-8"))


@each_version("check_and_reduce")
def test_check_and_reduce(command_line, tmp_path, path):
    job = {**JOBS["reduceobservations"][0], "GRID_CRS": "EPSG:31467"}
    found = run_model(command_line, tmp_path, path, **job)
    assert len(found["closures"]) == 32 and len(found["reduced"]) == 188
    assert {*found["suspects"]["station_a"], *found["suspects"]["station_b"]} == {"S8", "S13"}
    assert "Ferrero" in (tmp_path / "report.html").read_text("utf-8")


@each_version("soldner_to_gauss_krueger")
def test_soldner_to_gauss_krueger(command_line, tmp_path, path):
    job = {"INPUT": example("soldner_list"), **XY, "SYSTEM": 24, "GRID_CRS": "EPSG:25832"}
    control = {
        "CONTROL": example("control_points"),
        "CONTROL_NORTHING": "x",
        "CONTROL_EASTING": "y",
    }
    found = run_model(command_line, tmp_path, path, **job, **control)["points"]
    assert found.crs.authid() == "EPSG:25832"
    modern = Table(example("control_points"))
    assert modern.crs == found.crs
    sound = [row for row, name in enumerate(modern["name"]) if name != "P5"]
    rows = [found["name"].index(modern["name"][row]) for row in sound]
    close(found.xy[:, rows], modern.xy[:, sound], 0.06)  # three times the simulated noise


@each_version("nearest_with_reductions")
def test_nearest_with_reductions(command_line, tmp_path, path):
    job = {"INPUT": example("stations"), "NEIGHBORS": 2, "GRID_CRS": "EPSG:31467"}
    found = run_model(command_line, tmp_path, path, **job)["lines"]
    assert len(found) == 40
    close(found["ell_dist"], found["distance"], 1e-6)


def with_points(folder, *names):
    """The simulated file, after these uploaded points."""
    lines = [
        " ".join(
            [word("*110001", name), *(word(f"{81 + i}..10", TRUTH[name][i], 3) for i in range(3))]
        )
        for name in names
    ]
    (folder / "job").write_text("\n".join([*lines, Path(example("site_survey")).read_text()]))
    return str(folder / "job")


def errors(stations):
    found = np.column_stack([*stations.xy, stations["height"]])
    return found - [TRUTH[name] for name in stations["name"]]


@each_version("instrument_to_coordinates")
def test_instrument_file_with_control_points(command_line, tmp_path, path):
    job = {"INPUT": example("site_survey"), "STATIONS": example("site_control")}
    found = run_model(command_line, tmp_path, path, **job)
    stations = found["stations"]
    assert stations.crs.authid() == "EPSG:25832" and sorted(stations["name"]) == sorted(TRUTH)
    close(errors(stations), 0, 0.01)  # The simulated noise is 3 to 10 mm in one sight.
    assert len(found["residuals"]) == 112 / 2 * 3 and len(found["ellipses"]) >= 5
    assert "FP1" in (tmp_path / "report.html").read_text("utf-8")


@each_version("instrument_to_coordinates")
def test_instrument_file_without_any_coordinates(command_line, tmp_path, path):
    stations = run_model(command_line, tmp_path, path, INPUT=example("site_survey"))["stations"]
    a, b = (stations["name"].index(name) for name in ("FP1", "FP2"))
    close(stations["height"][b] - stations["height"][a], TRUTH["FP2"][2] - TRUTH["FP1"][2], 0.01)
    # On the ground: UTM's scale 58.5 km from its meridian, and the height of 200 m, taken out.
    scale = 0.9996 * (1 + (58.5 / 6383) ** 2 / 2) * (1 - 0.2 / 6383)
    in_grid = np.hypot(*np.subtract(TRUTH["FP1"], TRUTH["FP2"])[:2])
    close(np.hypot(*(stations.xy[:, a] - stations.xy[:, b])), in_grid / scale, 0.005)


@pytest.mark.parametrize("none", [None, ""])
@pytest.mark.parametrize(("uploaded", "freedom"), [(CONTROL, 137), (CONTROL[:1], 132)])
def test_instrument_file_with_its_own_points_in_the_example_project(
    tmp_path, uploaded, freedom, none
):
    import processing

    (model,) = [model for model in bundled_models() if model.name().startswith("Instrument")]
    job = {"INPUT": with_points(tmp_path, *uploaded), "STATIONS": none, "POINTS_CRS": "EPSG:25832"}
    found = processing.run(model, {**job, "adjust:stations": "memory:"}, feedback=Log())
    stations = Table(found["adjust:stations"])
    # 168 observations, 16 orientations, and 15 coordinates; or 24 with a defect of 4.
    assert found["CHILD_RESULTS"]["adjust"]["DOF"] == freedom
    close(errors(stations)[[stations["name"].index(name) for name in uploaded]], 0, 1e-6)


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
