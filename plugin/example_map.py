"""The map of the example project, whose data ranges from a building site to the whole world."""

from __future__ import annotations

from typing import cast

from qgis import utils
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgisInterface, QgsMapCanvas

from ..processing_provider.run.compat import GeometryKind
from ..processing_provider.run.settings import Given
from .example_jobs import example_layers

GRID, WORLD = "EPSG:31467", "EPSG:4326"
FIRST_VIEW = QgsRectangle(3_460_000, 5_515_000, 3_630_000, 5_750_000)
BACKDROP = "countries"


def show_result(project: QgsProject, parameters: Given, results: Given) -> None:
    """Takes the map to the results of a run, unless it has read layers of the user's own."""
    examples, canvas = example_layers(project), cast(QgisInterface, utils.iface).mapCanvas()
    inputs, outputs = _map_layers(project, parameters), _map_layers(project, results)
    inputs = [layer for layer in inputs if layer not in outputs]
    if not canvas or not outputs or any(layer not in examples.values() for layer in inputs):
        return
    is_worldwide = examples.get("cities") in inputs
    # A result takes the place of its input's points or areas, whose names would else show twice.
    replaced = {layer.geometryType() for layer in outputs} - {GeometryKind.LineGeometry}
    for name, layer in examples.items():
        is_input = layer in inputs and layer.geometryType() not in replaced
        _set_visible(project, layer, is_worldwide if name == BACKDROP else is_input)
    crs = outputs[0].crs()
    if crs.isGeographic():
        crs = QgsCoordinateReferenceSystem(WORLD if is_worldwide else GRID)
    project.setCrs(crs)
    _zoom(canvas, [*outputs, *inputs], 1.05 if is_worldwide else 1.2)


def _map_layers(project: QgsProject, values: Given) -> list[QgsVectorLayer]:
    """The loaded layers with something to draw that the values name, by id or by file."""
    context = QgsProcessingContext()
    context.setProject(project)
    layers = (
        QgsProcessingUtils.mapLayerFromString(value, context, False)
        for value in values.values()
        if isinstance(value, str)
    )
    return [
        layer
        for layer in layers
        if isinstance(layer, QgsVectorLayer) and layer.isSpatial() and layer.featureCount()
    ]


def _set_visible(project: QgsProject, layer: QgsVectorLayer, is_visible: bool) -> None:
    tree = project.layerTreeRoot()
    if layer.isSpatial() and tree is not None and (node := tree.findLayer(layer)) is not None:
        node.setItemVisibilityChecked(is_visible)


def _zoom(canvas: QgsMapCanvas, layers: list[QgsVectorLayer], margin: float) -> None:
    settings = canvas.mapSettings()
    view, *others = (settings.layerExtentToOutputExtent(each, each.extent()) for each in layers)
    for extent in others:
        view.combineExtentWith(extent)
    view.scale(margin)
    canvas.setExtent(view)
    canvas.refresh()
