"""The output REJECTED."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.support.messages import tr
from ..reading.field_names import prefixed
from ..reading.input_layer import InputLayer
from ..reading.wkb import geometry_of, straightened
from ..run.rejects import Culprit
from .column import Column
from .outputs import Outputs
from .sinks import Sink


class RejectedOutput:
    """It has the fields of all inputs, and the geometry of the first that has any."""

    def __init__(self, outputs: Outputs, sources: Sequence[InputLayer]) -> None:
        """`sources` may grow until the first rejection."""
        self._outputs, self._sources = outputs, sources
        self._sink: Sink | None = None

    def add(self, reason: str, culprit: Culprit | None) -> None:
        attributes: list[object] = []
        for source in self._sources:
            is_own = culprit and culprit.input == source.name
            attributes += (
                culprit.attributes if culprit and is_own else [None] * source.fields.count()
            )
        blob = culprit.blob if culprit and culprit.input == self._shown.name else b""
        blob = b"" if geometry_of(blob).isEmpty() else straightened(blob)
        self.open().add([([*attributes, reason], blob)])

    def open(self) -> Sink:
        if self._sink is None:
            fields = [f for source in self._sources for f in prefixed(source.fields, source.prefix)]
            reader, columns = self._shown.reader, [Column("reason", tr("Reason"), str)]
            kind = reader.geometry_type.straight
            self._sink = self._outputs.open_with("REJECTED", fields, columns, kind, reader.crs)
        return self._sink

    @property
    def _shown(self) -> InputLayer:
        return next((source for source in self._sources if source.has_geometry), self._sources[0])
