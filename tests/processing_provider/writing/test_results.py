"""What Processing does with a result: it loads it, or hands it to a model's next step."""

import gc
import json

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source

from classical_geodesy.processing_provider.writing.outputs import SWAPPING_SERVERS
from support.deliveries import cancelling, stations, table_in
from support.jobs import JOBS
from support.runs import Log, Table, assert_reasons, points, refusal, run


@pytest.fixture(params=["memory", "file", "table", "postgis"])
def destination(request, tmp_path):
    if request.param == "postgis":
        return request.getfixturevalue("postgis").table("o")
    path = tmp_path / "o.gpkg"
    return {"memory": "TEMPORARY_OUTPUT", "file": str(path), "table": table_in(path, "t")}[
        request.param
    ]


def run_to_load(project, source, destination):
    """As the dialog does it. Returns the context, and whether the run succeeded."""
    context = QgsProcessingContext()
    context.setProject(project)
    output = QgsProcessingOutputLayerDefinition(destination, project)
    algorithm = QgsApplication.processingRegistry().algorithmById("geodesy:curvature")
    return context, algorithm.run({"INPUT": source, "OUTPUT": output}, context, Log())[1]


def load(context):
    ((address, details),) = context.layersToLoadOnCompletion().items()
    layer = QgsProcessingUtils.mapLayerFromString(address, context)
    details.postProcessor().postProcessLayer(layer, context, Log())
    return layer


def test_a_result_is_loaded_with_its_aliases(destination):
    project = QgsProject()
    context, succeeded = run_to_load(project, points([0], [99]), destination)
    assert not succeeded and not context.layersToLoadOnCompletion()
    context, _ = run_to_load(project, stations(3), destination)
    layer = load(context)
    assert layer.featureCount() == 3 and layer.fields().field("radius").alias()
    assert not layer.fields().field("no").alias()


def test_a_loaded_layer_of_the_user_keeps_its_looks(tmp_path):
    path, project = str(tmp_path / "o.gpkg"), QgsProject()
    run("curvature", stations(3), OUTPUT=path)
    own = project.addMapLayer(QgsVectorLayer(path))
    context, _ = run_to_load(project, stations(5), path)
    assert len(Table(load(context))) == 5
    assert not any(own.attributeAliases().values())


def test_a_result_feeds_the_next_step_of_a_model(destination):
    model, given = QgsProcessingModelAlgorithm(), stations(4)
    inputs = [Source.fromStaticValue(given), Source.fromChildOutput("first", "OUTPUT")]
    for name, source in zip(["first", "second"], inputs):
        step = QgsProcessingModelChildAlgorithm("geodesy:curvature")
        step.setChildId(name)
        step.addParameterSources("INPUT", [source])
        model.addChildAlgorithm(step)

    for name in ("first", "second"):
        output = QgsProcessingModelOutput(name)
        output.setChildId(name)
        output.setChildOutputName("OUTPUT")
        model.childAlgorithm(name).setModelOutputs({name: output})
    model.updateDestinationParameters()
    first, second = (each.name() for each in model.destinationParameterDefinitions())
    context = QgsProcessingContext()
    results, succeeded = model.run({first: destination, second: "memory:"}, context, Log())
    found = Table(context.getMapLayer(results[second]))
    assert succeeded and len(found) == 4 and "radius_2" in found.fields


@pytest.mark.parametrize("algorithm", JOBS)
def test_the_batch_dialog_s_empty_outputs_are_not_set(algorithm):
    job, count = JOBS[algorithm]
    outputs = QgsApplication.processingRegistry().algorithmById(f"geodesy:{algorithm}")
    names = {each.name() for each in outputs.destinationParameterDefinitions()} - {"OUTPUT"}
    skipped = {name: QgsProcessingOutputLayerDefinition("", None) for name in names}
    found = run(algorithm, **{**job, **skipped})
    assert len(found.out) == count and not any(map(found.results.get, names))


def test_a_failed_run_leaves_no_qgis_objects_to_the_garbage_collector(tmp_path, destination):

    gc.collect()
    gc.set_debug(gc.DEBUG_SAVEALL)
    try:
        (tmp_path / "r.gpkg").write_text("no database")
        algorithm = QgsApplication.processingRegistry().algorithmById("geodesy:curvature")
        given = {
            "INPUT": stations(3),
            "OUTPUT": destination,
            "REJECTED": table_in(tmp_path / "r.gpkg", "r"),
        }
        assert not algorithm.run(given, QgsProcessingContext(), Log())[1]
        gc.collect()
        assert not [kind for kind in map(type, gc.garbage) if kind.__name__.startswith("Qgs")]
    finally:
        gc.set_debug(0)
        gc.garbage.clear()


def test_a_rejected_line_among_points(tmp_path):
    shapes = [("Point", [9, 50]), ("LineString", [[9, 50], [9, 51]])]
    features = [
        {"type": "Feature", "properties": {}, "geometry": {"type": kind, "coordinates": xy}}
        for kind, xy in shapes
    ]
    path = tmp_path / "mixed.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    assert_reasons(run("curvature", str(path)), "points")


def test_a_server_without_a_swap_is_written_last(postgis, monkeypatch):
    """PostGIS stands for them, reached through QGIS's own sink."""
    monkeypatch.delitem(SWAPPING_SERVERS, "postgres")
    output = postgis.table("o", "no")
    assert "Cancelled" in refusal("curvature", stations(3), OUTPUT=output, log=cancelling())
    assert not postgis.tables()
    assert run_to_load(QgsProject.instance(), stations(3), output)[1]
    assert postgis.sql("SELECT count(*) FROM o") == ["3"]
    assert "duplicate key" in refusal("geodesiclines", stations(3), OUTPUT=output)
