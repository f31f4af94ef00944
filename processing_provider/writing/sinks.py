"""An output layer: the way from arrays to features."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import compress, repeat
from operator import add

import numpy as np
from qgis.core import QgsFeature, QgsFeatureSink, QgsGeometry

from ...core.geometry.shapes import POINT, Shapes
from ...core.support.arrays import Array
from ...core.support.messages import tr
from ..crs.frames import Frame
from ..reading.batches import Batch
from ..reading.wkb import encode, geometry_of
from ..run.log import Log
from ..run.rejects import Rejects
from .cells import Adapter, Row
from .column import Cells, Column
from .delivery.formats import drops_bare_rows, nowhere
from .delivery.gdal_faults import gdal_faults
from .delivery.store import Draft, WriteError

# Output row i inherits the attributes of feature rows[i] of each batch.
Parents = Sequence["tuple[Batch, Array]"]
Values = Mapping[str, Cells]  # by the name of the column


class Sink:
    def __init__(
        self,
        log: Log,
        rejects: Rejects,
        draft: Draft,
        writer: QgsFeatureSink,
        columns: list[Column],
        adapter: Adapter,
    ) -> None:
        self._log, self._rejects, self._writer, self._adapter = log, rejects, writer, adapter
        self.draft, self.columns = draft, columns
        self.name, self.kind = draft.destination.name, draft.kind
        self._stand_in = nowhere(self.kind) if drops_bare_rows(draft.destination) else b""

    def write(self, parents: Parents, values: Values, blobs: Sequence[bytes]) -> None:
        """Rows of rejected features are passed over."""
        cells = [column.cells(values[column.name]) for column in self.columns]
        rows: Iterator[list[object]] = map(list, zip(*cells)) if cells else repeat([])
        for batch, which in reversed(parents):
            if batch.source.fields.count():
                rows = map(add, map(batch.attributes.__getitem__, which.tolist()), rows)
        wanted = parents[0][0].ok[parents[0][1]] if parents else np.ones(len(blobs), dtype=bool)
        if not all(blobs):
            wanted &= self._drawable(parents, blobs, wanted)
        self.add(compress(zip(rows, blobs), wanted.tolist()))

    def write_points(self, parents: Parents, values: Values, frame: Frame, points: Array) -> None:
        """Write (longitude, latitude, extras) in the frame's coordinates."""
        shapes = Shapes.points(points).moved_to(*frame.from_ellipsoid(points[:, 0], points[:, 1]))
        shapes = shapes.emptied(~np.isfinite(shapes.x))
        self.write(parents, values, encode(shapes, self.kind.for_role(POINT)))

    def write_at_points(self, batch: Batch, values: Values) -> None:
        """A feature for each vertex of `batch.located`, exactly where it was drawn."""
        blobs = encode(Shapes.points(batch.drawn.vertices), self.kind)
        self.write([(batch, batch.drawn.owner_of_vertex)], values, blobs)

    def add(self, rows: Iterable[Row]) -> None:
        """Attributes and WKB. This is the hottest loop: one feature object serves all rows."""
        feature, geometry, fast = QgsFeature(), QgsGeometry(), QgsFeatureSink.Flag.FastInsert
        set_attributes, set_geometry = feature.setAttributes, feature.setGeometry
        read, store, written = geometry.fromWkb, self._writer.addFeature, self.draft.count
        for attributes, blob in self._adapter.adapted(rows):
            set_attributes(attributes)
            if blob:
                read(blob)
                set_geometry(geometry)
            else:
                self.draft.lacks_geometry = True
                feature.setGeometry(geometry_of(self._stand_in))
            if not store(feature, fast):
                raise self.draft.destination.refusal(self._writer.lastError())
            written += 1
            if not written % 2048:
                self._log.stop_if_cancelled()
        self.draft.count = written

    def close(self) -> None:
        """A writer does not report what goes wrong as it closes, but GDAL may."""
        with gdal_faults():
            if not self._writer.flushBuffer():
                raise WriteError(self._writer.lastError())
            self.release()

    def release(self) -> None:
        """Dropping the writer is what closes its file."""
        vars(self).pop("_writer", None)

    def _drawable(self, parents: Parents, blobs: Sequence[bytes], wanted: Array) -> Array:
        """Rejects the results that have lost their geometry."""
        drawable = np.array([bool(blob) for blob in blobs])
        if parents and blobs is parents[0][0].blobs:  # They never had one.
            return wanted
        reason = tr("Its result cannot be drawn in the output's CRS. Use a geographic CRS.")
        for position in np.flatnonzero(wanted & ~drawable).tolist():
            if parents:
                batch, rows = parents[0]
                batch.reject_result(rows[position], reason)
            else:
                self._rejects.add(reason)
        return drawable
