"""Asks QGIS to load a result, and notes how it is to be shown then."""

from __future__ import annotations

from typing import Callable, NamedTuple

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ...core.support.messages import tr
from ..reading.wkb import NO_GEOMETRY
from ..run.compat import SourceType
from ..run.log import Log
from ..run.settings import Settings
from .column import Column
from .delivery.store import Draft
from .destinations import Destination

# Takes the layer, and the name that each new column has got in it.
Style = Callable[[QgsVectorLayer, "dict[str, str]"], None]

# From version 3.32 on, QGIS stacks the results of a run by such keys, the greatest on top.
_STACKING = {SourceType.TypeVectorPoint: 2, SourceType.TypeVectorPolygon: 0}


class Presentation(NamedTuple):
    columns: list[Column]
    style: Style | None
    names: list[str]  # those that the columns were written with
    destination: Destination
    log: Log


def load_on_completion(settings: Settings, log: Log, draft: Draft) -> None:
    """As Processing does for an output that it opens itself."""
    name = draft.destination.name
    value = settings.given.get(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition) and value.destinationProject:
        if _is_blank(draft):
            message = tr("{output} is empty and has no CRS, so it is not added to the project.")
            log.info(message.format(output=draft.destination.label))
            return
        details = QgsProcessingContext.LayerDetails(
            value.destinationName or settings.definition(name).description(),
            value.destinationProject,
            name,
            QgsProcessingUtils.LayerHint.Vector,
        )
        if isinstance(sink := settings.definition(name), QgsProcessingParameterFeatureSink):
            details.layerSortKey = _STACKING.get(sink.dataType(), 1)
        settings.context.addLayerToLoadOnCompletion(draft.result, details)


def _is_blank(draft: Draft) -> bool:
    """A new project takes its CRS and its view from its first map layer, and from no later one."""
    is_empty = not draft.count and not draft.destination.appending
    return is_empty and draft.kind.flat != NO_GEOMETRY and not draft.crs.isValid()
