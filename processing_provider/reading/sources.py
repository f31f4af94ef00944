"""The inputs of a run, read in batches of bounded size."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import compress, islice
from typing import List, Tuple

import numpy as np

from ...core.support.messages import tr
from ..run.log import Log
from ..run.rejects import RejectedFeature, Rejects
from ..run.settings import Settings
from .batches import Batch
from .field_requests import titled_requests
from .geometry_checks import located_shapes
from .input_layer import InputLayer
from .reader import Rows
from .wkb import CurvedError, Decoder, straightened

_FEATURES_AT_ONCE, _BYTES_AT_ONCE = 4096, 1_000_000
_Record = Tuple[int, List[object], bytes]  # a feature's id, attributes and geometry


class Source(InputLayer):
    def batches(self, size: float = _FEATURES_AT_ONCE) -> Iterator[Batch]:
        stream = self._records()
        while (batch := self._read(stream, size, _BYTES_AT_ONCE)).ids:
            yield batch
            self.log.progress(self.features_read, self.count)

    def whole(self) -> Batch:
        """All features at once, for the algorithms that relate them to each other."""
        return self._read(self._records(), np.inf, np.inf)

    def _records(self) -> Iterator[_Record]:
        self.log.tell_columns()  # By now, a run has opened all its inputs.
        if self.reader.rows:
            return self._rows(self.reader.rows)
        has_geometry = self.has_geometry
        return (
            (f.id(), f.attributes(), f.geometry().asWkb().data() if has_geometry else b"")
            for f in self.reader.features()
        )

    def _rows(self, rows: Rows) -> Iterator[_Record]:
        for id, attributes in rows():
            yield id, attributes, b""
        reader, width = self.reader, self.fields.count()
        for id, (cells, reason) in reader.left_out.items():
            attributes = [*cells, *[None] * width][:width]
            row = RejectedFeature(self.name, reader.title, id, not reader.native, attributes, b"")
            self.rejects.add(reason, row)

    def _read(self, stream: Iterator[_Record], size: float, most_bytes: float) -> Batch:
        ids: list[int] = []
        attributes, blobs, filled = [], [], 0
        while len(ids) < size and filled < most_bytes:
            self.log.stop_if_cancelled()
            before = len(ids)
            for id, row, blob in islice(stream, 512):
                ids.append(id)
                attributes.append(row)
                blobs.append(blob)
                filled += len(blob)
                if filled >= most_bytes:
                    break
            if len(ids) == before:
                break
        if 0 < len(headings := set(self._carrier.fill(attributes))) < len(ids):
            kept = [row not in headings for row in range(len(ids))]
            ids, blobs = list(compress(ids, kept)), list(compress(blobs, kept))
            attributes = list(compress(attributes, kept))
        self.features_read += len(ids)
        return self._checked(Batch(self, ids, attributes, blobs))

    def _checked(self, batch: Batch) -> Batch:
        if flaws := self.reader.flaws:
            batch.reject([id in flaws for id in batch.ids], lambda row: flaws.pop(batch.ids[row]))
        if self.roles:
            try:
                batch.decoder = Decoder(batch.blobs)
            except CurvedError:
                self.log.info(tr("Curves are converted to straight segments of 1°."))
                batch.blobs = list(map(straightened, batch.blobs))
                batch.decoder = Decoder(batch.blobs)
            batch.drawn = batch.decoder.shapes(self.geometry_type)
            batch.located = located_shapes(batch)
        return batch


class Inputs:
    """Opens the inputs, and remembers them for the frame round the run."""

    def __init__(self, settings: Settings, log: Log, rejects: Rejects) -> None:
        self._settings, self._log, self._rejects = settings, log, rejects
        self.sources: list[Source] = []

    def open(
        self,
        name: str,
        roles: Sequence[int] = (),
        prefix: str = "",
        also: str = "",
        or_table: bool = False,
    ) -> Source:
        """See `InputLayer` for the arguments."""
        source = Source(
            self._settings, self._log, self._rejects, name, roles, prefix, also, or_table
        )
        self.sources.append(source)
        return source

    def open_titled(
        self, name: str, needed: Mapping[str, str], optional: Mapping[str, str], prefix: str
    ) -> Source:
        """A table that has no field parameters; see `titled_requests`."""
        titled = titled_requests(self._settings.label(name), needed, optional)
        source = Source(
            self._settings, self._log, self._rejects, name, prefix=prefix, titled=titled
        )
        self.sources.append(source)
        return source
