"""Gives the results that QGIS loads their aliases, their style and their group."""

from __future__ import annotations

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThread

from ..run.log import Log
from ..writing.column import Column
from ..writing.loading import Presentation
from .attribute_table import arrange_table, note_columns, set_aliases
from .layer_styles import plain_style
from .project_crs import suit_project_crs
from .refreshing import refresh
from .run_groups import RunGroup, RunOrigin

# QGIS holds no reference to the Python half of a post-processor, so it waits here until it has run.
_waiting: list[_PostProcessor] = []


def present(
    context: QgsProcessingContext, result: str, presentation: Presentation, origin: RunOrigin
) -> None:
    """For post-processing. That has the main thread, except in a model."""
    project = context.project()
    if context.willLoadLayerOnCompletion(result):
        users_layers = set(project.mapLayers()) if project else set()
        _waiting.append(_PostProcessor(result, presentation, origin, users_layers))
        context.layerToLoadOnCompletionDetails(result).setPostProcessor(_waiting[-1])
    elif project and project.thread() == QThread.currentThread():
        refresh(project, presentation.destination, result, presentation.log)
    temporary = context.temporaryLayerStore()
    if temporary is not None and isinstance(layer := temporary.mapLayer(result), QgsVectorLayer):
        # Within a model, QGIS's own algorithms would warn of each alias that they cannot keep.
        is_step = context.expressionContext().hasVariable("model_name")
        (note_columns if is_step else set_aliases)(layer, presentation.columns)


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    def __init__(
        self, result: str, presentation: Presentation, origin: RunOrigin, users_layers: set[str]
    ) -> None:
        super().__init__()
        self._result, self._presentation, self._users_layers = result, presentation, users_layers
        self._origin = origin
        self._group: RunGroup | None = None

    def postProcessLayer(
        self,
        layer: QgsMapLayer | None,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> None:
        project, presentation = context.project(), self._presentation
        if project and self._group is None:
            self._share_group(project, context)
        if self in _waiting:
            _waiting.remove(self)
        if project:
            log = Log(feedback or QgsProcessingFeedback())
            refresh(project, presentation.destination, self._result, log)
        if not isinstance(layer, QgsVectorLayer):
            return
        # Processing takes a loaded layer of the same source for the result.
        if layer.id() not in self._users_layers and not presentation.destination.appending:
            self._style(layer, context)
            if project:
                suit_project_crs(project, layer)
        if self._group:
            self._group.take(layer)

    def _style(self, layer: QgsVectorLayer, context: QgsProcessingContext) -> None:
        temporary = context.temporaryLayerStore()
        earlier_steps = temporary.mapLayers().values() if temporary is not None else ()
        fields = arrange_table(layer, _last_columns(layer, self._presentation), earlier_steps)
        if layer.isSpatial():
            (self._presentation.style or plain_style)(layer, fields)
        layer.triggerRepaint()

    def _share_group(self, project: QgsProject, context: QgsProcessingContext) -> None:
        """With all that the context loads: in a model, the results of several steps."""
        loads, root = context.layersToLoadOnCompletion().values(), project.layerTreeRoot()
        # From QGIS 3.32 on, the author of a model can name a group.
        if root is None or any(getattr(details, "groupName", "") for details in loads):
            return
        run = [each for each in _waiting if any(each is d.postProcessor() for d in loads)]
        layers = (QgsProcessingUtils.mapLayerFromString(e._result, context, False) for e in run)
        refilled = {layer.id() for layer in layers if layer is not None} & self._users_layers
        inputs = frozenset(name for each in run for name in each._origin.inputs)
        group = RunGroup(root, self._origin._replace(inputs=inputs), self._users_layers, refilled)
        for each in run:
            each._group = group


def _last_columns(layer: QgsVectorLayer, presentation: Presentation) -> list[Column]:
    """One for each field from the first new one on: a refilled table has an order of its own."""
    fields, columns = layer.fields().names(), dict(zip(presentation.names, presentation.columns))
    if not columns or not set(columns) <= set(fields):  # The format has changed some names.
        return presentation.columns
    last = fields[min(map(fields.index, columns)) :]
    return [columns.get(name) or Column(name, "", str) for name in last]
