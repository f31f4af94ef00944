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

from ..run.settings import Settings
from .column import Column
from .display import arrange_table, set_aliases
from .styles import plain_style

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
        set_aliases(layer, outfit.columns)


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
        fields = arrange_table(layer, self._columns)
        if layer.isSpatial():
            (self._style or plain_style)(layer, fields)
        layer.triggerRepaint()
