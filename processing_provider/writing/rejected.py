"""The output REJECTED."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem

from ...core.support.messages import tr
from ..reading.field_names import prefixed
from ..reading.input_layer import InputLayer
from ..reading.wkb import NO_GEOMETRY, GeometryType, geometry_of, straightened
from ..run.rejects import RejectedFeature
from .column import Column
from .outputs import Outputs
from .sinks import Sink


class RejectedOutput:
    """It has the fields of all inputs, and the geometry of the first that has any.

    Where an input is a file and no layer, it has the algorithm's own columns for REJECTED.
    """

    def __init__(self, outputs: Outputs, sources: Sequence[InputLayer]) -> None:
        """`sources` may grow until the first rejection."""
        self._outputs, self._sources = outputs, sources
        self._own_columns = outputs.columns.get("REJECTED", [])
        self._sink: Sink | None = None

    def add(self, reason: str, feature: RejectedFeature | None) -> None:
        is_of_file = feature and all(feature.input != source.name for source in self._sources)
        cells = feature.attributes if feature and is_of_file else [None] * len(self._own_columns)
        if not self._sources:
            self.open().add([([*cells, reason], b"")])
            return
        attributes: list[object] = []
        for source in self._sources:
            is_own = feature and feature.input == source.name
            attributes += (
                feature.attributes if feature and is_own else [None] * source.fields.count()
            )
        blob = feature.blob if feature and feature.input == self._shown.name else b""
        blob = b"" if geometry_of(blob).isEmpty() else straightened(blob)
        sink = self.open()
        sink.add([([*attributes, *cells, reason], blob if sink.takes(blob) else b"")])

    def open(self) -> Sink:
        if self._sink is None:
            fields = [f for source in self._sources for f in prefixed(source.fields, source.prefix)]
            columns = [*self._own_columns, Column("reason", tr("Reason"), str)]
            kind, crs = GeometryType(NO_GEOMETRY), QgsCoordinateReferenceSystem()
            if self._sources:
                kind, crs = self._shown.reader.geometry_type.straight, self._shown.reader.crs
            self._sink = self._outputs.open_with("REJECTED", fields, columns, kind, crs)
        return self._sink

    @property
    def _shown(self) -> InputLayer:
        return next((source for source in self._sources if source.has_geometry), self._sources[0])
