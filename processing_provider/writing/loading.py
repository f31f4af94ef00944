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

from ..run.compat import SourceType
from ..run.log import Log
from ..run.settings import Settings
from .column import Column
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
