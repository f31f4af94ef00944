"""A project's layer on a destination would show the new rows with the old fields and CRS."""

from __future__ import annotations

from qgis.core import (
    QgsDataProvider,
    QgsDataSourceUri,
    QgsProject,
    QgsVectorLayer,
)

from ...core.support.messages import quoted, tr
from ..reading.places import file_of, place_of, same_file
from ..run.layer_facts import LayerFacts
from ..run.log import Log
from ..writing.delivery.store import bare_layer
from ..writing.destinations import Destination


def refresh(project: QgsProject, destination: Destination, result: str, log: Log) -> None:
    """For the main thread. The layers keep their names, styles and filters."""
    for layer in project.mapLayers().values():
        if not isinstance(layer, QgsVectorLayer):
            continue
        source = _new_source(LayerFacts.of(layer), destination, result)
        if not source:
            continue
        if destination.appending:
            layer.reload()
        elif layer.isEditable():
            text = tr(
                "The layer {layer} is being edited, and its data have been replaced. "
                "Discard the edits, and load it again."
            )
            log.warn(text.format(layer=quoted(layer.name())))
        elif bare_layer(source, layer.providerType()).isValid():
            _reopen(layer, source)
        layer.triggerRepaint()


def _reopen(layer: QgsVectorLayer, source: str) -> None:
    options, assigned = QgsDataProvider.ProviderOptions(), layer.crs()
    options.transformContext = layer.transformContext()
    layer.reload()
    layer.setDataSource(source, layer.name(), layer.providerType(), options)
    if not layer.crs().isValid():
        layer.setCrs(assigned)


def _new_source(layer: LayerFacts, destination: Destination, result: str) -> str:
    """Empty for a layer that lies elsewhere."""
    if destination.place:
        file = file_of(layer)
        place = place_of(layer) if file and same_file(file, destination.place.path) else None
        return layer.source if place and place.overlaps(destination.place) else ""
    if not layer.provider == destination.provider == "postgres":
        return ""
    old, new = QgsDataSourceUri(layer.source), QgsDataSourceUri(result.partition("://")[2])
    if _table(old) != _table(new):
        return ""
    old.setDataSource(new.schema(), new.table(), new.geometryColumn(), old.sql(), new.keyColumn())
    old.setSrid(new.srid())
    old.setWkbType(new.wkbType())
    return old.uri(False)


def _table(uri: QgsDataSourceUri) -> tuple[str, ...]:
    server = uri.service(), uri.host(), uri.port() or "5432", uri.database()
    return *server, uri.schema() or "public", uri.table()
