"""An output layer: its fields, its features, and the proof that they arrived."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import compress, repeat
from operator import add

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsGeometry,
    QgsVectorLayer,
)

from ...core.geometry.shapes import POINT, Shapes
from ...core.support.arrays import Array
from ...core.support.messages import tr
from ..crs.frames import Frame
from ..reading.batches import Batch
from ..reading.field_names import without_clashes
from ..reading.wkb import NO_GEOMETRY, GeometryType, encode
from ..run.compat import ProcessingError, wkb_type
from ..run.log import Log
from ..run.rejects import Rejects
from ..run.settings import Settings
from .column import Cells, Column
from .destinations import cannot_write, output_place

# Output row i inherits the attributes of feature rows[i] of each batch.
Parents = Sequence["tuple[Batch, Array]"]
Values = Mapping[str, Cells]  # by the name of the column
_COUNTABLE = (".gpkg", ".shp", ".geojson", ".csv")


class Sink:
    def __init__(
        self,
        settings: Settings,
        log: Log,
        rejects: Rejects,
        name: str,
        inherited: list[QgsField],
        columns: list[Column],
        kind: GeometryType,
        crs: QgsCoordinateReferenceSystem,
        keeps_fid: bool = False,
    ) -> None:
        self._settings, self._log, self._rejects = settings, log, rejects
        self.name, self.columns, self.kind, self._crs = name, columns, kind, crs
        self.destination = ""  # what Processing knows the result by
        self._place = output_place(settings, name)
        self._written = 0
        self._waiting: list[tuple[list[object], bytes]] = []
        self._writer: QgsFeatureSink | None = None
        # A GeoPackage takes `fid` for its key, which must not repeat, and `geom` for its geometry.
        reserved = ["geom"] + ["fid"] * (not keeps_fid) if self._suffix() == ".gpkg" else []
        self._fields = without_clashes([*inherited, *(c.field() for c in columns)], reserved)
        if (
            self._suffix() in (".geojson", ".json")
            and crs.isValid()
            and not crs.authid().startswith(("EPSG", "OGC"))
        ):
            log.warn(
                tr("GeoJSON cannot hold this CRS, and will be taken for WGS 84. Use a GeoPackage.")
            )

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

    def add(self, rows: Iterable[tuple[list[object], bytes]]) -> None:
        """Attributes and WKB. This is the hottest loop: one feature object serves all rows."""
        if self._writer is None:
            self._waiting += rows
            return
        feature, geometry, fast = QgsFeature(), QgsGeometry(), QgsFeatureSink.Flag.FastInsert
        set_attributes, set_geometry = feature.setAttributes, feature.setGeometry
        read, store, written = geometry.fromWkb, self._writer.addFeature, self._written
        for attributes, blob in rows:
            set_attributes(attributes)
            if blob:
                read(blob)
                set_geometry(geometry)
            else:
                feature.clearGeometry()
            if not store(feature, fast):
                raise cannot_write(self._settings, self.name, self._writer.lastError())
            written += 1
            if not written % 2048:
                self._log.stop_if_cancelled()
        self._written = written

    def close(self) -> None:
        if self._writer is None:
            self.open()
            self.add(self._waiting)
        if self._writer is not None:
            self._writer.flushBuffer()
        self.release()
        if self._place and self._suffix() == ".shp" and self.kind.flat == NO_GEOMETRY:
            # Of a Shapefile without geometry, only the table is written.
            self.destination = str(self._place.path.with_suffix(".dbf"))
        # A writer does not report what goes wrong as it closes, such as a full disk.
        if self._written and self._suffix() in _COUNTABLE:
            arrived = QgsVectorLayer(self.destination, "", "ogr", _without_style()).featureCount()
            if arrived < self._written:
                cause = tr("Only {arrived} of {count} features arrived.")
                raise cannot_write(
                    self._settings,
                    self.name,
                    cause.format(arrived=max(arrived, 0), count=self._written),
                )

    def release(self) -> None:
        """Dropping the writer is what closes its file."""
        self._writer = None

    def open(self) -> None:
        settings = self._settings
        try:
            self._writer, self.destination = settings.algorithm.parameterAsSink(
                settings.given,
                self.name,
                settings.context,
                self._fields,
                wkb_type(self.kind.code),
                self._crs,
            )
        except ProcessingError as error:
            raise cannot_write(settings, self.name, str(error)) from None
        if self._writer is None:
            raise ProcessingError(settings.algorithm.invalidSinkError(settings.given, self.name))

    def _suffix(self) -> str:
        return self._place.suffix if self._place else ""

    def shares_file_with(self, other: Sink) -> bool:
        return bool(self._place and other._place and self._place.shares_file_with(other._place))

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


def _without_style() -> QgsVectorLayer.LayerOptions:
    options = QgsVectorLayer.LayerOptions(False, False)
    options.skipCrsValidation = True
    return options
