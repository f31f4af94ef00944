"""Gives the results that QGIS loads their aliases and their style."""

from __future__ import annotations

from typing import Callable

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QFont, QFontMetrics

from .column import Column

# Takes the layer, and the name that each new column has got in it.
Style = Callable[[QgsVectorLayer, "dict[str, str]"], None]

# QGIS holds no reference to the Python half of a post-processor, so it waits here until it has run.
_waiting: list[_Dresser] = []


def dress(
    context: QgsProcessingContext, destination: str, columns: list[Column], style: Style | None
) -> None:
    if context.willLoadLayerOnCompletion(destination):
        _waiting.append(_Dresser(columns, style))
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_waiting[-1])
    if isinstance(layer := context.getMapLayer(destination), QgsVectorLayer):
        _set_aliases(layer, columns)


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, columns: list[Column], style: Style | None) -> None:
        super().__init__()
        self._columns, self._style = columns, style

    def postProcessLayer(
        self,
        layer: QgsMapLayer | None,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> None:
        if not isinstance(layer, QgsVectorLayer):
            return
        fields = _set_aliases(layer, self._columns)
        _widen_columns(layer, set(fields.values()))
        if self._style and layer.isSpatial():
            self._style(layer, fields)
        layer.triggerRepaint()
        if self in _waiting:
            _waiting.remove(self)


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
