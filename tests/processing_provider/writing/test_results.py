"""What Processing does with a result: it loads it, or hands it to a model's next step."""

import gc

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
from support.deliveries import cancelling, deliver, opened, stations, table_in
from support.jobs import JOBS
from support.runs import Log, Table, points, refusal, run


@pytest.fixture(params=["memory", "file", "table", "postgis"])
def destination(request, tmp_path):
    if request.param == "postgis":
        return request.getfixturevalue("postgis").table("o")
    path = tmp_path / "o.gpkg"
    return {"memory": "TEMPORARY_OUTPUT", "file": str(path), "table": table_in(path, "t")}[
        request.param
    ]


def run_to_load(project, source, destination, loads=True, log=None):
    """As the dialog does it. Returns the context, and whether the run succeeded."""
    context = QgsProcessingContext()
    context.setProject(project)
    output = QgsProcessingOutputLayerDefinition(destination, project if loads else None)
    algorithm = QgsApplication.processingRegistry().algorithmById("geodesy:curvature")
    return context, algorithm.run({"INPUT": source, "OUTPUT": output}, context, log or Log())[1]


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


@pytest.mark.parametrize("loads", [False, True])
@pytest.mark.parametrize("destination", ["file", "table", "postgis"], indirect=True)
def test_a_loaded_layer_follows_its_new_fields_and_crs(destination, loads):
    project = QgsProject()
    own = opened(deliver("curvature", INPUT=stations(3), OUTPUT=destination)["OUTPUT"]).layer
    other = opened(deliver("curvature", INPUT=stations(1), OUTPUT="memory:")["OUTPUT"]).layer
    project.addMapLayers([own, other])
    own.setName("mine")
    own.renderer().symbol().setSize(7.5)
    own.setFieldAlias(own.fields().lookupField("no"), "Number")
    own.setSubsetString("no > 0")
    source = points([4.4e6, 4.5e6], [5.5e6, 5.6e6], "EPSG:31468", more=["a", "b"], no=[0, 1])
    context, _ = run_to_load(project, source, destination, loads)
    if loads:
        load(context)
    found = Table(own)
    assert found.crs.authid() == "EPSG:31468" and found.xy.tolist() == [[4.5e6], [5.6e6]]
    assert (found["more"], found["no"].tolist(), own.featureCount()) == (["b"], [1], 1)
    assert (own.name(), own.renderer().symbol().size()) == ("mine", 7.5)
    assert set(own.attributeAliases().values()) == {"", "Number"}
    assert other.crs().authid() == "EPSG:4314"


def test_a_layer_that_is_being_edited_gets_a_warning(tmp_path):
    path, project, log = str(tmp_path / "o.gpkg"), QgsProject(), Log()
    own = project.addMapLayer(run("curvature", stations(3), OUTPUT=path).out.layer)
    own.startEditing()
    run_to_load(project, stations(5), path, loads=False, log=log)
    assert "is being edited" in log.warnings[0] and own.isEditable()


def test_aliases_find_their_columns_in_a_table_of_another_order(postgis):
    output = postgis.table("o")
    deliver("curvature", INPUT=stations(3), OUTPUT=output)
    postgis.sql("CREATE INDEX ON o (no)")
    project = QgsProject()
    context, _ = run_to_load(project, stations(2, more=[1, 2]), output)
    aliases = load(context).attributeAliases()
    assert not aliases["more"] and aliases["radius_m"] == "radius_m (m)"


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


def test_a_server_without_a_swap_is_written_last(postgis, monkeypatch):
    """PostGIS stands for them, reached through QGIS's own sink."""
    monkeypatch.delitem(SWAPPING_SERVERS, "postgres")
    output = postgis.table("o", "no")
    assert "Cancelled" in refusal("curvature", stations(3), OUTPUT=output, log=cancelling())
    assert not postgis.tables()
    assert run_to_load(QgsProject.instance(), stations(3), output)[1]
    assert postgis.sql("SELECT count(*) FROM o") == ["3"]
    deliver("geodesiclines", INPUT=stations(3), OUTPUT=output)
    assert postgis.sql("SELECT no_2 FROM o ORDER BY 1") == ["0", "0", "1"]
    # A key of two fields that repeats fails only as the sink closes.
    output, source = postgis.table("o", '"a","b"'), stations(2, a=[1, 1], b=[2, 2])
    assert "cannot be written" in refusal("curvature", source, OUTPUT=output)
