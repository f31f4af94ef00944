"""Run, pressed in the example project: in each dialog, for each model, and as a batch."""

from importlib import import_module
from pathlib import Path

from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis import utils
from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QTableView

from . import hands
from .hands import FOLDER, canvas, project, window

# The batch dialog preselects nothing, and these fields are not always needed.
BATCH_FIELDS = {
    "fromsoldner": {"CONTROL_NORTHING": "x", "CONTROL_EASTING": "y"},
    "solvetriangles": {"LATITUDE_FIELD": "latitude"},
}


def first_runs():
    hands.open_examples()
    return {each.name(): _first_run(each.name(), each) for each in hands.algorithms()}


def models():
    hands.open_examples()
    bundled = import_module("classical_geodesy.plugin.bundled_models").bundled_models()
    files = {model.name(): Path(model.sourceFilePath()).stem for model in bundled}
    models = {files[model.name()]: model for model in hands.algorithms("project")}
    return {name: _first_run(name, model) for name, model in models.items()}


def _first_run(name, algorithm):
    dialog = hands.open_dialog(algorithm.id())
    hands.shoot(dialog, f"dialog_{name}")
    layers, log = hands.press_run(dialog)
    hands.wait()
    hands.shoot(window, f"map_{name}")
    seen = {"log": log, "layers": {layer.name(): _look_at(layer) for layer in layers}}
    for number, layer in enumerate(layers):
        seen["layers"][layer.name()]["table"] = _table(layer, f"table_{name}_{number}")
    hands.remove(layers)
    return seen


def _look_at(layer):
    seen = {"features": layer.featureCount()}
    if layer.isSpatial():
        extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        seen["in_view"] = canvas.extent().contains(extent)
        seen["share_of_view"] = max(
            extent.width() / canvas.extent().width(), extent.height() / canvas.extent().height()
        )
        seen["legend"] = [each.label() for each in getattr(layer.renderer(), "categories", list)()]
        seen["labels"] = [
            {"text": label.labelText, "on_failed": _is_on_failed(layer, label.labelRect.center())}
            for label in canvas.labelingResults().labelsWithinRect(canvas.extent())
            if label.layerID == layer.id()
        ]
    return seen


def _is_on_failed(layer, position):
    spot = QgsGeometry.fromPointXY(canvas.mapSettings().mapToLayerCoordinates(layer, position))
    return any(each.geometry().contains(spot) for each in layer.getFeatures("status = 'fail'"))


def _table(layer, picture):
    """By header: the first row as it is shown and stored."""
    dialog = utils.iface.showAttributeTable(layer)
    dialog.window().resize(1380, 260)
    hands.wait()
    hands.shoot(dialog, picture)
    view = dialog.findChild(QTableView, "mTableView")
    model, table = view.model(), {}
    for column in range(layer.fields().count()):
        cell, header = model.index(0, column), (column, Qt.Orientation.Horizontal)
        stored = cell.data(Qt.ItemDataRole.EditRole)
        table[model.headerData(*header)] = {
            "shown": str(cell.data()),
            "stored": stored if isinstance(stored, float) else None,
            "is_rounded": layer.editorWidgetSetup(column).type() == "Range",
        }
    dialog.window().close()
    return table


def batches():
    hands.open_examples()
    return {algorithm.name(): _batch(algorithm) for algorithm in hands.algorithms()}


def _batch(algorithm):
    """Two rows of the example's layers and values. Of the outputs, only the needed one is named."""
    jobs = import_module("classical_geodesy.plugin.example_jobs")
    job = {**jobs.example_job(algorithm.name(), project), **BATCH_FIELDS.get(algorithm.name(), {})}
    dialog = BatchAlgorithmDialog(algorithm.create(), parent=window)
    panel = dialog.mainWidget()
    panel.addRow()
    panel.checkLoadLayersOnCompletion.setChecked(True)
    for row in (0, 1):
        for name, value in job.items():
            if wrapper := panel.wrappers[row][panel.parameter_to_column[name]]:
                wrapper.setParameterValue(value, panel.processing_context)
        output = panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT"])
        output.setValue(str(FOLDER / f"{algorithm.name()}_{row}.gpkg"))
    dialog.show()
    layers, log = hands.press_run(dialog)
    features = [layer.featureCount() for layer in layers]
    hands.remove(layers)
    return {"features": features, "log": log}
