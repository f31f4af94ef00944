"""Nothing vanishes: what cannot be used is counted, kept with its reason, and summed up."""

from __future__ import annotations

from typing import Any

from ...core.support.messages import GeodesyError, quoted, tr
from ..job import Job
from ..reading.batches import Batch
from ..reading.sources import Source
from ..reading.wkb import geometry_of, straightened
from .column import Column, prefixed
from .sinks import Sink

_REASONS_IN_THE_LOG = 5


class Rejects:
    """REJECTED has the fields of all inputs, and the geometry of the first that has any."""

    def __init__(self, job: Job) -> None:
        self._job, self.count = job, 0
        self._samples: dict[tuple[Source | None, str], str] = {}
        self._sink: Sink | None = None

    def add(self, reason: str, batch: Batch | None = None, row: int = 0) -> None:
        """Without a batch, for what only exists as a result: a triangle, an unreached station."""
        self.count += 1
        if not self.count % 1024:
            self._job.stop_if_cancelled()
        source = batch.source if batch else None
        if sum(key[0] is source for key in self._samples) < _REASONS_IN_THE_LOG:
            where = ""
            if batch:
                reader = batch.source.reader
                pattern = (
                    tr("{layer}, feature {id}: ") if reader.native else tr("{layer}, line {id}: ")
                )
                where = pattern.format(layer=quoted(reader.title), id=batch.ids[row])
            self._samples.setdefault((source, reason), where + reason)
        if self._job.is_set("REJECTED"):
            self._opened().add([self._row(reason, batch, row)])

    @property
    def samples(self) -> list[str]:
        """The first few reasons of each input."""
        return list(self._samples.values())

    def finish(self) -> None:
        job = self._job
        job.results["REJECTED_COUNT"] = self.count
        if job.is_set("REJECTED"):
            self._opened()
        for source in job.sources:
            self.refuse_if_nothing_left(source)
        if self.count:
            summary = tr("Rejected: {count}. The output REJECTED lists all with their reasons.")
            job.warn("\n".join([summary.format(count=self.count), *self.samples]))

    def refuse_if_nothing_left(self, source: Source) -> None:
        if 0 < source.features_read == source.features_rejected:
            summary = tr("Every feature of {layer} was rejected.")
            raise GeodesyError(
                "\n".join([summary.format(layer=self._job.label(source.name)), *self.samples])
            )

    @property
    def _shown(self) -> Source:
        sources = self._job.sources
        return next((source for source in sources if source.has_geometry), sources[0])

    def _opened(self) -> Sink:
        if self._sink is None:
            fields = [
                f for source in self._job.sources for f in prefixed(source.fields, source.prefix)
            ]
            reader, columns = self._shown.reader, [Column("reason", tr("Reason"), str)]
            kind = reader.geometry_type.straight
            self._sink = Sink(self._job, "REJECTED", fields, columns, kind, reader.crs)
        return self._sink

    def _row(self, reason: str, batch: Batch | None, row: int) -> tuple[list[Any], bytes]:
        attributes: list[Any] = []
        for source in self._job.sources:
            is_own = batch and batch.source is source
            attributes += (
                batch.attributes[row] if batch and is_own else [None] * source.fields.count()
            )
        blob = batch.blobs[row] if batch and batch.source is self._shown else b""
        return [*attributes, reason], b"" if geometry_of(blob).isEmpty() else straightened(blob)
