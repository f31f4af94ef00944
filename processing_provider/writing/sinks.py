"""An output layer: the way from arrays to features."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import compress, islice, repeat
from operator import itemgetter
from typing import Mapping, Sequence

import numpy as np
from qgis.core import QgsFeature, QgsFeatureSink, QgsGeometry

from ...core.geometry.shapes import POINT, Shapes
from ...core.support.arrays import Array
from ...core.support.messages import tr
from ..crs.frames import Frame
from ..reading.batches import Batch
from ..reading.wkb import GeometryType, encode, geometry_of
from ..run.compat import wkb_code
from ..run.log import Log
from ..run.rejects import Rejects
from .cells import Adapter, Row
from .column import Cells, Column
from .delivery.formats import drops_bare_rows, placeholder_wkb
from .delivery.gdal_faults import gdal_faults
from .delivery.store import Draft, Store, WriteError

# Up to two batches. Output row i inherits the attributes of feature rows[i] of each.
Parents = Sequence["tuple[Batch, Array]"]
NO_PARENT = -1  # among the rows of the second batch: nulls are inherited
Values = Mapping[str, Cells]  # by the name of the column
_FEATURES_AT_ONCE = 128
_type_bytes = itemgetter(slice(1, 5))  # of WKB


class Sink:
    def __init__(
        self,
        log: Log,
        rejects: Rejects,
        draft: Draft,
        store: Store,
        columns: list[Column],
        adapter: Adapter,
    ) -> None:
        self._log, self._rejects, self._adapter = log, rejects, adapter
        self.draft, self.store, self.columns = draft, store, columns
        self._writer = store.open(draft)
        self.name, self.kind = draft.destination.name, draft.kind
        self._stand_in = placeholder_wkb(self.kind) if drops_bare_rows(draft.destination) else b""
        self._features = [QgsFeature() for _ in range(_FEATURES_AT_ONCE)]
        self._setters = [(each.setAttributes, each.setGeometry) for each in self._features]

    def write(self, parents: Parents, values: Values, blobs: Sequence[bytes]) -> None:
        """Rows of rejected features are passed over."""
        cells = [column.cells(values[column.name]) for column in self.columns]
        rows = _joined(parents, zip(*cells) if cells else repeat(()))
        wanted = parents[0][0].ok[parents[0][1]] if parents else np.ones(len(blobs), dtype=bool)
        if not all(blobs) and not (parents and blobs is parents[0][0].blobs):  # They had one.
            reason = tr("Its result cannot be drawn in the output's CRS. Use a geographic CRS.")
            self._reject(parents, wanted, [not blob for blob in blobs], reason)
        kinds = set(map(_type_bytes, compress(blobs, wanted.tolist())))
        if barred := {kind for kind in kinds if not self._takes_kind(kind)}:
            reason = tr(
                "The input mixes kinds of geometry, and this output can hold only one. "
                "Save to a GeoPackage."
            )
            self._reject(parents, wanted, [_type_bytes(blob) in barred for blob in blobs], reason)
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
        """Attributes and WKB. This is the hottest loop: a few feature objects serve all rows."""
        geometry, adapted = QgsGeometry(), iter(self._adapter.adapted(rows))
        read, fast = geometry.fromWkb, QgsFeatureSink.Flag.FastInsert
        while some := list(islice(adapted, _FEATURES_AT_ONCE)):
            for (attributes, blob), (set_attributes, set_geometry) in zip(some, self._setters):
                set_attributes(attributes)
                if blob:
                    read(blob)
                    set_geometry(geometry)
                else:
                    self.draft.lacks_geometry = True
                    set_geometry(geometry_of(self._stand_in))
            if not self._writer.addFeatures(self._features[: len(some)], fast):
                raise self.draft.destination.refusal(self._writer.lastError())
            self.draft.count += len(some)
            self._log.stop_if_cancelled()

    def takes(self, blob: bytes) -> bool:
        """Asked of a geometry that is to be written, and may not be of the output's kind."""
        return self._takes_kind(_type_bytes(blob))

    def close(self) -> None:
        """A writer does not report what goes wrong as it closes, but GDAL may."""
        with gdal_faults():
            if not self._writer.flushBuffer():
                raise WriteError(self._writer.lastError())
            self.release()

    def release(self) -> None:
        """Dropping the writer is what closes its file."""
        vars(self).pop("_writer", None)

    def _takes_kind(self, type_bytes: bytes) -> bool:
        """QGIS gives a layer of mixed geometry the kind of its first feature."""
        kind = GeometryType.of_code(wkb_code(int.from_bytes(type_bytes, "little")))
        if not type_bytes or self.draft.destination.appending or self.draft.is_made_for(kind):
            return True
        if not self.store.admits(self.draft, kind):
            return False
        self.draft.strays.add(kind)
        if self.kind.role not in (None, kind.role):
            text = tr("{output} has several kinds of geometry. QGIS shows one kind in a layer.")
            self._log.warn(text.format(output=self.draft.destination.label))
        return True

    def _reject(self, parents: Parents, wanted: Array, unfit: list[bool], reason: str) -> None:
        """Takes those results out of `wanted`."""
        for position in np.flatnonzero(wanted & np.array(unfit)).tolist():
            wanted[position] = False
            if parents:
                batch, rows = parents[0]
                batch.reject_result(rows[position], reason)
            else:
                self._rejects.add(reason)
                self._rejects.has_lost_results = True


def _joined(parents: Parents, new: Iterable[Sequence[object]]) -> Iterator[list[object]]:
    """The attributes of each row, made as one list."""
    inherited: list[Iterable[list[object]]] = [repeat([]), repeat([])]
    for place, (batch, which) in enumerate(parents):
        inherited[place] = map(batch.attributes.__getitem__, which.tolist())
        if (which == NO_PARENT).any():
            nulls: list[object] = [None] * batch.source.fields.count()
            inherited[place] = [
                nulls if row == NO_PARENT else batch.attributes[row] for row in which.tolist()
            ]
    return ([*one, *other, *own] for one, other, own in zip(*inherited, new))
