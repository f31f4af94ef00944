"""Gives the results that QGIS loads their aliases and their style."""

from __future__ import annotations

from typing import Callable, NamedTuple

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingUtils,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThread

from ..run.compat import SourceType
from ..run.log import Log
from ..run.settings import Settings
from .column import Column
from .destinations import Destination
from .display import arrange_table, note_columns, set_aliases
from .refreshing import refresh
from .styles import plain_style

# Takes the layer, and the name that each new column has got in it.
Style = Callable[[QgsVectorLayer, "dict[str, str]"], None]

# QGIS holds no reference to the Python half of a post-processor, so it waits here until it has run.
_waiting: list[_Dresser] = []
# From version 3.32 on, QGIS stacks the results of a run by such keys, the greatest on top.
_STACKING = {SourceType.TypeVectorPoint: 2, SourceType.TypeVectorPolygon: 0}


class Outfit(NamedTuple):
    columns: list[Column]
    style: Style | None
    names: list[str]  # those that the columns were written with
    destination: Destination
    log: Log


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
        if isinstance(sink := settings.definition(name), QgsProcessingParameterFeatureSink):
            details.layerSortKey = _STACKING.get(sink.dataType(), 1)
        settings.context.addLayerToLoadOnCompletion(result, details)


def dress(context: QgsProcessingContext, result: str, outfit: Outfit) -> None:
    """For post-processing. That has the main thread, except in a model."""
    project = context.project()
    if context.willLoadLayerOnCompletion(result):
        _waiting.append(_Dresser(result, outfit, set(project.mapLayers()) if project else set()))
        context.layerToLoadOnCompletionDetails(result).setPostProcessor(_waiting[-1])
    elif project and project.thread() == QThread.currentThread():
        refresh(project, outfit.destination, result, outfit.log)
    temporary = context.temporaryLayerStore()
    if temporary is not None and isinstance(layer := temporary.mapLayer(result), QgsVectorLayer):
        # Within a model, QGIS's own algorithms would warn of each alias that they cannot keep.
        is_step = context.expressionContext().hasVariable("model_name")
        (note_columns if is_step else set_aliases)(layer, outfit.columns)


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, result: str, outfit: Outfit, users_layers: set[str]) -> None:
        super().__init__()
        self._result, self._outfit, self._users_layers = result, outfit, users_layers

    def postProcessLayer(
        self,
        layer: QgsMapLayer | None,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> None:
        if self in _waiting:
            _waiting.remove(self)
        outfit, log = self._outfit, Log(feedback or QgsProcessingFeedback())
        if project := context.project():
            refresh(project, outfit.destination, self._result, log)
        if not isinstance(layer, QgsVectorLayer) or outfit.destination.appending:
            return
        if layer.id() in self._users_layers:
            return  # Processing takes a loaded layer of the same source for the result.
        temporary = context.temporaryLayerStore()
        earlier_steps = temporary.mapLayers().values() if temporary is not None else ()
        fields = arrange_table(layer, _last_columns(layer, outfit), earlier_steps)
        if layer.isSpatial():
            (outfit.style or plain_style)(layer, fields)
        layer.triggerRepaint()


def _last_columns(layer: QgsVectorLayer, outfit: Outfit) -> list[Column]:
    """One for each field from the first new one on: a refilled table has an order of its own."""
    fields, columns = layer.fields().names(), dict(zip(outfit.names, outfit.columns))
    if not columns or not set(columns) <= set(fields):  # The format has changed some names.
        return outfit.columns
    last = fields[min(map(fields.index, columns)) :]
    return [columns.get(name) or Column(name, "", str) for name in last]
