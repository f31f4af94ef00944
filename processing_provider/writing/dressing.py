"""Gives the results that QGIS loads their aliases and their style."""

from __future__ import annotations

from typing import Callable, NamedTuple

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QFont, QFontMetrics

from ..run.settings import Settings
from .column import Column

# Takes the layer, and the name that each new column has got in it.
Style = Callable[[QgsVectorLayer, "dict[str, str]"], None]

# QGIS holds no reference to the Python half of a post-processor, so it waits here until it has run.
_waiting: list[_Dresser] = []


class Outfit(NamedTuple):
    columns: list[Column]
    style: Style | None


def load_on_completion(settings: Settings, name: str, result: str) -> None:
    """As Processing does for an output that it opens itself."""
    value = settings.given.get(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition) and value.destinationProject:
        details = QgsProcessingContext.LayerDetails(
            value.destinationName or settings.definition(name).description(),
            value.destinationProject,
            name,
            QgsProcessingUtils.LayerHint.Vector,
        )
        settings.context.addLayerToLoadOnCompletion(result, details)


def dress(context: QgsProcessingContext, result: str, outfit: Outfit) -> None:
    """For post-processing, which has the main thread."""
    if context.willLoadLayerOnCompletion(result):
        project = context.project()
        _waiting.append(_Dresser(outfit, set(project.mapLayers()) if project else set()))
        context.layerToLoadOnCompletionDetails(result).setPostProcessor(_waiting[-1])
    temporary = context.temporaryLayerStore()
    if temporary is not None and isinstance(layer := temporary.mapLayer(result), QgsVectorLayer):
        _set_aliases(layer, outfit.columns)


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, outfit: Outfit, users_layers: set[str]) -> None:
        super().__init__()
        (self._columns, self._style), self._users_layers = outfit, users_layers

    def postProcessLayer(
        self,
        layer: QgsMapLayer | None,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> None:
        if self in _waiting:
            _waiting.remove(self)
        if not isinstance(layer, QgsVectorLayer):
            return
        if layer.id() in self._users_layers:
            # Processing takes a loaded layer of the same source for the result. Its looks stay.
            layer.reload()
            layer.triggerRepaint()
            return
        fields = _set_aliases(layer, self._columns)
        _widen_columns(layer, set(fields.values()))
        if self._style and layer.isSpatial():
            self._style(layer, fields)
        layer.triggerRepaint()


def _set_aliases(layer: QgsVectorLayer, columns: list[Column]) -> dict[str, str]:
    """Returns the names that the columns got: they are the last fields of the layer."""
    fields, names = layer.fields(), {}
    for index, column in enumerate(columns, fields.count() - len(columns)):
        if index >= 0:
            names[column.name] = fields.at(index).name()
            layer.setFieldAlias(index, f"{names[column.name]}: {column.label}")
    return names


def _widen_columns(layer: QgsVectorLayer, names: set[str]) -> None:
    """The attribute table crops a long alias at both ends, and so loses the name and the unit."""
    table, font = layer.attributeTableConfig(), QFontMetrics(QFont())
    for index, column in enumerate(table.columns()):
        if column.name in names:
            alias = layer.fields().field(column.name).displayName()
            table.setColumnWidth(index, font.horizontalAdvance(f"{alias}____"))
    layer.setAttributeTableConfig(table)
