"""Gives the results that QGIS loads their aliases and their style."""

from __future__ import annotations

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThread

from ..run.log import Log
from ..writing.column import Column
from ..writing.loading import Presentation
from .attribute_table import arrange_table, note_columns, set_aliases
from .layer_styles import plain_style
from .refreshing import refresh

# QGIS holds no reference to the Python half of a post-processor, so it waits here until it has run.
_waiting: list[_PostProcessor] = []


def present(context: QgsProcessingContext, result: str, presentation: Presentation) -> None:
    """For post-processing. That has the main thread, except in a model."""
    project = context.project()
    if context.willLoadLayerOnCompletion(result):
        _waiting.append(
            _PostProcessor(result, presentation, set(project.mapLayers()) if project else set())
        )
        context.layerToLoadOnCompletionDetails(result).setPostProcessor(_waiting[-1])
    elif project and project.thread() == QThread.currentThread():
        refresh(project, presentation.destination, result, presentation.log)
    temporary = context.temporaryLayerStore()
    if temporary is not None and isinstance(layer := temporary.mapLayer(result), QgsVectorLayer):
        # Within a model, QGIS's own algorithms would warn of each alias that they cannot keep.
        is_step = context.expressionContext().hasVariable("model_name")
        (note_columns if is_step else set_aliases)(layer, presentation.columns)


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, result: str, presentation: Presentation, users_layers: set[str]) -> None:
        super().__init__()
        self._result, self._presentation, self._users_layers = result, presentation, users_layers

    def postProcessLayer(
        self,
        layer: QgsMapLayer | None,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> None:
        if self in _waiting:
            _waiting.remove(self)
        presentation, log = self._presentation, Log(feedback or QgsProcessingFeedback())
        if project := context.project():
            refresh(project, presentation.destination, self._result, log)
        if not isinstance(layer, QgsVectorLayer) or presentation.destination.appending:
            return
        if layer.id() in self._users_layers:
            return  # Processing takes a loaded layer of the same source for the result.
        temporary = context.temporaryLayerStore()
        earlier_steps = temporary.mapLayers().values() if temporary is not None else ()
        fields = arrange_table(layer, _last_columns(layer, presentation), earlier_steps)
        if layer.isSpatial():
            (presentation.style or plain_style)(layer, fields)
        layer.triggerRepaint()


def _last_columns(layer: QgsVectorLayer, presentation: Presentation) -> list[Column]:
    """One for each field from the first new one on: a refilled table has an order of its own."""
    fields, columns = layer.fields().names(), dict(zip(presentation.names, presentation.columns))
    if not columns or not set(columns) <= set(fields):  # The format has changed some names.
        return presentation.columns
    last = fields[min(map(fields.index, columns)) :]
    return [columns.get(name) or Column(name, "", str) for name in last]
