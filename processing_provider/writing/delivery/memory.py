"""Temporary layers, and servers that are fed from one."""

from __future__ import annotations

import json

from qgis.core import (
    QgsDataSourceUri,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsVectorLayer,
)

from ....core.support.messages import tr
from ...reading.field_names import free_name, note_renamed_key, renamed, without_clashes
from ...reading.wkb import GeometryType
from ...run.compat import MEMORY_HOLDS_MAPS, ProcessingError, is_list, is_map, wkb_type
from ...run.log import Log
from ...run.settings import Settings
from ..destinations import Destination
from .store import Draft, Store, WriteError, bare_layer, check_count

# GeoPackage, SQLite and File Geodatabase take a field of this name for their key, unasked.
_KEYS_OF_FORMATS = ("fid", "ogc_fid", "objectid")


class Memory(Store):
    rank = 4
    _layer: QgsVectorLayer

    def holds(self, destination: Destination, field: QgsField) -> bool:
        return is_list(field)

    def admits(self, draft: Draft, kind: GeometryType) -> bool:
        return kind.role == draft.kind.role

    def open(self, draft: Draft) -> QgsFeatureSink:
        return self._new_layer(draft, draft.fields)

    def check(self, draft: Draft) -> None:
        self._restore_maps(draft)
        self._rename_keys(draft)

    def commit(self) -> None:
        if (layers := self._context.temporaryLayerStore()) is not None:
            layers.addMapLayer(self._layer)  # noqa: QGS202 (fails only for an invalid layer)

    def _new_layer(self, draft: Draft, fields: QgsFields) -> QgsFeatureSink:
        title = draft.destination.uri if draft.destination.provider == "memory" else ""
        layer = QgsMemoryProviderUtils.createMemoryLayer(
            title or "output", fields, wkb_type(draft.kind.code), draft.crs
        )
        data = layer.dataProvider() if layer is not None else None
        if layer is None or data is None or not layer.isValid():
            raise WriteError(tr("QGIS cannot make a temporary layer with these fields."))
        if not draft.crs.isValid():
            layer.setCrs(draft.crs)  # QGIS would take local metres for degrees.
        self._layer, draft.result = layer, layer.id()
        return data

    def _restore_maps(self, draft: Draft) -> None:
        """A field of maps refuses any other JSON value, so it has waited as text."""
        texts = self._layer
        maps = {
            index: renamed(field, draft.fields.at(index).name())
            for index, field in draft.nested.items()
            if MEMORY_HOLDS_MAPS
            and is_map(field)
            and all(map(_is_map_text, texts.uniqueValues(index)))
        }
        if maps:
            fields = [maps.get(index, field) for index, field in enumerate(draft.fields.toList())]
            writer = self._new_layer(draft, without_clashes(fields))
            for feature in texts.getFeatures():
                for index in maps:
                    feature[index] = json.loads(feature[index] or "null")
                if not writer.addFeature(feature):
                    raise WriteError(writer.lastError())

    def _rename_keys(self, draft: Draft) -> None:
        """With a key that repeats, the layer could not be saved."""
        data, keys = self._layer.dataProvider(), self._keys(draft)
        for index, name in enumerate(draft.fields.names()):
            is_key = name.lower() in keys
            if is_key and data is not None and len(data.uniqueValues(index)) < draft.count:
                new = free_name(name, data.fields().names())
                data.renameAttributes({index: new})  # noqa: QGS201, QGS202 (the name is free)
                note_renamed_key(self._log, name, new)
        self._layer.updateFields()

    def _keys(self, draft: Draft) -> list[str]:
        """In lower case: the names that may be taken for a key."""
        return [*_KEYS_OF_FORMATS, *["id"] * ("id" in draft.input_keys)]


class OtherServer(Memory):
    """QGIS offers no swap here, so the table is at least written last, from a whole result."""

    rank = 0

    def __init__(self, context: QgsProcessingContext, log: Log, settings: Settings) -> None:
        super().__init__(context, log)
        self._settings = settings

    def commit(self) -> None:
        settings, layer, (draft,) = self._settings, self._layer, self.drafts
        name, shape = draft.destination.name, (layer.fields(), layer.wkbType(), layer.crs())
        try:
            sink, draft.result = settings.algorithm.parameterAsSink(
                settings.given, name, self._context, *shape
            )
        except ProcessingError as error:
            raise WriteError(str(error)) from None
        if sink is None:
            raise WriteError(settings.algorithm.invalidSinkError(settings.given, name))
        if not (sink.addFeatures(layer.getFeatures()) and sink.flushBuffer()):
            raise WriteError(sink.lastError())
        del sink  # Only this makes older QGIS write the last rows, and it reports no failure.
        table = bare_layer(draft.destination.uri, draft.destination.provider)
        check_count(len(table.allFeatureIds()) if table.isValid() else 0, draft.count)

    def _keys(self, draft: Draft) -> list[str]:
        return [QgsDataSourceUri(draft.destination.uri).keyColumn().strip('"').lower()]


def _is_map_text(text: str | None) -> bool:
    try:
        return not text or isinstance(json.loads(text), dict)
    except ValueError:
        return False
