"""A new user's own data, in a project that begins empty."""

from importlib import import_module
from pathlib import Path

from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis import utils
from qgis.core import QgsLayerTreeGroup, QgsVectorLayer
from qgis.PyQt import sip

from . import hands
from .hands import FOLDER, project, registry, window


def _example(name):
    return str(import_module("classical_geodesy.plugin.example_jobs").EXAMPLES / name)


def _load(path):
    name = Path(path).stem
    layer = project.addMapLayer(QgsVectorLayer(str(path), name, "ogr"))
    hands.wait()
    return layer


def _run(name, **parameters):
    layers, log = hands.press_run(hands.open_dialog(f"geodesy:{name}", **parameters))
    hands.wait()
    return layers, log


def _begin():
    window.setGeometry(0, 0, 1400, 900)
    project.setDirty(False)
    utils.iface.newProject()
    hands.wait()


def _tree(group=None):
    """From the top down. What is switched off stands in brackets."""
    seen = []
    for node in (group or project.layerTreeRoot()).children():
        name = node.name() if node.itemVisibilityChecked() else f"[{node.name()}]"
        seen.append({name: _tree(node)} if isinstance(node, QgsLayerTreeGroup) else name)
    return seen


def empty_dialogs():
    """By algorithm and parameter: its label."""
    _begin()
    seen = {}
    for algorithm in hands.algorithms():
        dialog = hands.open_dialog(algorithm.id())
        hands.shoot(dialog, f"empty_{algorithm.name()}")
        seen[algorithm.name()] = {
            name: wrapper.wrappedLabel().text()
            for name, wrapper in dialog.mainWidget().wrappers.items()
            if wrapper.wrappedLabel()
        }
        dialog.close()
    return seen


def survey():
    """The file has no points. The control comes later, and the adjustment is run twice."""
    _begin()
    (readings,), log = _run("importfieldbook", INPUT=_example("site_survey.gsi"))
    job = {"OBSERVATIONS": readings.id(), "STATIONS": _load(_example("site_control.geojson")).id()}
    seen = {"import": log, "crs": project.crs().authid()}
    _run("adjustnetwork", **job)
    seen["log"] = _run("adjustnetwork", **job, SIGMA_DIRECTION=2)[1]
    hands.shoot(window, "own_survey")
    return {**seen, "tree": _tree(), "active": utils.iface.activeLayer().name()}


def local_survey():
    """The project's CRS after a free network, and after one on control."""
    _begin()
    book = _example("total_station_book.csv")
    _run("adjustnetwork", OBSERVATIONS=book)
    hands.shoot(window, "own_local_survey")
    local = project.crs().authid()
    _run("adjustnetwork", OBSERVATIONS=book, STATIONS=_example("site_control.geojson"))
    return [local, project.crs().authid()]


def reruns():
    _begin()
    cities, origins = _example("cities.geojson"), _example("prussian_origins.geojson")
    seen = {}

    def circles(points, name, output="TEMPORARY_OUTPUT"):
        dialog = hands.open_dialog("geodesy:geodesiccircles", INPUT=points, OUTPUT=output)
        for new in hands.press_run(dialog)[0]:
            new.setName(name)

    circles(cities, "first")
    circles(origins, "other")
    seen["other_job"] = _tree()
    utils.iface.setActiveLayer(hands.layer("first"))
    _load(_example("routes.csv"))  # QGIS puts it beside the active layer.
    circles(cities, "second")
    seen["own_layer"] = _tree()
    _begin()
    file = str(FOLDER / "circles.gpkg")
    circles(cities, "file", file)
    circles(cities, "temporary")
    circles(cities, "file again", file)
    seen["same_file"] = _tree()
    project.write(str(FOLDER / "saved.qgs"))
    _begin()
    project.read(str(FOLDER / "saved.qgs"))
    hands.wait()
    circles(cities, "next day")
    return {**seen, "reopened": _tree()}


def model_runs():
    hands.open_examples()
    (model,) = (each for each in hands.algorithms("project") if each.name().startswith("Netz pr"))
    for _ in range(2):
        hands.press_run(hands.open_dialog(model.id()))
    groups = project.layerTreeRoot().findGroups(True)
    return {
        group.name(): [len(group.children()), group.isVisible()]
        for group in groups
        if group.name().startswith(model.name())
    }


def routes():
    """The log of a table that has names beside its coordinates."""
    _begin()
    table = FOLDER / "flights.csv"
    table.write_text("origin,destination,lon1,lat1,lon2,lat2\nJFK,LHR,-73.8,40.6,-0.5,51.6\n")
    _load(table)
    dialog = hands.open_dialog("geodesy:geodesicsfromtable")
    return {**hands.values(dialog, "FROM_FIELD"), "log": hands.press_run(dialog)[1]}


def points_and_lines():
    """Run is pressed without a choice. The lines were loaded last, and are the active layer."""
    _begin()
    stations = _load(_example("stations.geojson"))
    _load(_example("pipelines.geojson"))
    located = _run("geodesiclocate")[0]
    hands.shoot(window, "own_locate")
    seen = {"located": [layer.featureCount() for layer in located]}
    hands.remove(located)
    (triangles,), log = _run("triangleexcess", INPUT=stations.id())
    hands.shoot(window, "own_triangles")
    labels = hands.canvas.labelingResults().labelsWithinRect(hands.canvas.extent())
    seen["labels"] = [label.labelText for label in labels if label.layerID == triangles.id()]
    seen["excesses"] = [triangle["excess"] for triangle in triangles.getFeatures()]
    return {**seen, "opacity": triangles.renderer().symbol().color().alphaF(), "log": log}


def disabling():
    """Which dialogs are still there. One of them is running."""
    hands.open_examples()
    model = hands.algorithms("project")[0].id()
    dialogs = {
        "single": hands.open_dialog("geodesy:triangleexcess"),
        "batch": BatchAlgorithmDialog(registry.createAlgorithmById("geodesy:curvature"), window),
        "model": hands.open_dialog(model),
        "native": hands.open_dialog("native:buffer"),
        "running": hands.open_dialog(
            "geodesy:geodesicbuffer", INPUT=hands.layer("countries").id(), DISTANCE=50_000
        ),
    }
    dialogs["batch"].show()
    layers = project.count()
    dialogs["running"].runButton().click()
    utils.unloadPlugin("classical_geodesy")
    hands.wait()
    return {
        "open": [
            name for name, each in dialogs.items() if not sip.isdeleted(each) and each.isVisible()
        ],
        "new_layers": project.count() - layers,
        "model_can_run": registry.algorithmById(model).canExecute()[0],
    }
