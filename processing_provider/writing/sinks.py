"""An output layer: its fields, its features, and the proof that they arrived."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import compress, repeat
from operator import add
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFieldConstraints,
    QgsGeometry,
    QgsVectorLayer,
)

from ...core.geometry.shapes import POINT, Shapes
from ...core.support.arrays import Array
from ...core.support.messages import tr
from ..crs.frames import Frame
from ..job import Job
from ..reading.batches import Batch
from ..reading.sources import Source
from ..reading.wkb import NO_GEOMETRY, GeometryType, encode
from ..run.compat import ProcessingError, wkb_type
from . import styles
from .column import Column, prefixed, without_clashes
from .destinations import cannot_write, output_place

# Output row i inherits the attributes of feature rows[i] of each batch.
Parents = Sequence["tuple[Batch, Array]"]
_COUNTABLE = (".gpkg", ".shp", ".geojson", ".csv")


class Sink:
    def __init__(
        self,
        job: Job,
        name: str,
        inherited: list[QgsField],
        columns: list[Column],
        kind: GeometryType,
        crs: QgsCoordinateReferenceSystem,
        keeps_fid: bool = False,
    ) -> None:
        self.job, self.name, self.columns, self.kind, self._crs = job, name, columns, kind, crs
        self._place = output_place(job, name)
        self._written = 0
        self._waiting: list[tuple[list[Any], bytes]] = []
        self._writer: Any = None
        # A GeoPackage takes `fid` for its key, which must not repeat, and `geom` for its geometry.
        reserved = ["geom"] + ["fid"] * (not keeps_fid) if self._suffix() == ".gpkg" else []
        self._fields = without_clashes([*inherited, *(c.field() for c in columns)], reserved)
        if (
            self._suffix() in (".geojson", ".json")
            and crs.isValid()
            and not crs.authid().startswith(("EPSG", "OGC"))
        ):
            job.warn(
                tr("GeoJSON cannot hold this CRS, and will be taken for WGS 84. Use a GeoPackage.")
            )
        # One file takes one writer at a time, so a second table waits for the first to close.
        if not any(self._shares_file_with(other) for other in job.sinks):
            self._open()
        job.sinks.append(self)

    @classmethod
    def of(
        cls,
        job: Job,
        name: str,
        sources: Sequence[Source],
        kind: GeometryType,
        crs: QgsCoordinateReferenceSystem,
        without: Sequence[str] = (),
        one_each: bool = False,
    ) -> Sink:
        """With the sources' fields and the algorithm's columns, less those named in `without`.

        `one_each` promises at most one output feature for each input feature.
        """
        inherited = [
            field
            for position, source in enumerate(sources)
            for field in prefixed(source.fields, "to_" if position else "")
        ]
        columns = [c for c in job.algorithm.columns()[name] if c.name not in without]
        keeps_fid = one_each and _has_unique_fid(sources[0])
        return cls(job, name, inherited, columns, kind, crs, keeps_fid)

    @classmethod
    def for_each(
        cls, source: Source, role: int, name: str = "OUTPUT", without: Sequence[str] = ()
    ) -> Sink:
        """For one result to each point of the source, in its CRS."""
        kind, one_each = source.geometry_type.for_role(role), source.reader.geometry_type.flat == 1
        return cls.of(source.job, name, [source], kind, source.frame.crs, without, one_each)

    def write(self, parents: Parents, values: Mapping[str, Any], blobs: Sequence[bytes]) -> None:
        """Rows of rejected features are passed over."""
        cells = [column.cells(values[column.name]) for column in self.columns]
        rows: Any = map(list, zip(*cells)) if cells else repeat([])
        for batch, which in reversed(parents):
            if batch.source.fields.count():
                rows = map(add, map(batch.attributes.__getitem__, which.tolist()), rows)
        wanted = parents[0][0].ok[parents[0][1]] if parents else np.ones(len(blobs), dtype=bool)
        if not all(blobs):
            wanted &= self._drawable(parents, blobs, wanted)
        self.add(compress(zip(rows, blobs), wanted.tolist()))

    def write_points(
        self, parents: Parents, values: Mapping[str, Any], frame: Frame, points: Array
    ) -> None:
        """Write (longitude, latitude, extras) in the frame's coordinates."""
        shapes = Shapes.points(points).moved_to(*frame.from_ellipsoid(points[:, 0], points[:, 1]))
        shapes = shapes.emptied(~np.isfinite(shapes.x))
        self.write(parents, values, encode(shapes, self.kind.for_role(POINT)))

    def write_at_points(self, batch: Batch, values: Mapping[str, Any]) -> None:
        """A feature for each vertex of `batch.located`, exactly where it was drawn."""
        blobs = encode(Shapes.points(batch.drawn.vertices), self.kind)
        self.write([(batch, batch.drawn.owner_of_vertex)], values, blobs)

    def add(self, rows: Iterable[tuple[list[Any], bytes]]) -> None:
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
                raise cannot_write(self.job, self.name, self._writer.lastError())
            written += 1
            if not written % 2048:
                self.job.stop_if_cancelled()
        self._written = written

    def close(self) -> None:
        if self._writer is None:
            self._open()
            self.add(self._waiting)
        self._writer.flushBuffer()
        self.release()
        if self._place and self._suffix() == ".shp" and self.kind.flat == NO_GEOMETRY:
            # Of a Shapefile without geometry, only the table is written.
            self.job.results[self.name] = str(self._place.path.with_suffix(".dbf"))
        destination = self.job.results[self.name]
        # A writer does not report what goes wrong as it closes, such as a full disk.
        if self._written and self._suffix() in _COUNTABLE:
            arrived = QgsVectorLayer(destination, "", "ogr", _without_style()).featureCount()
            if arrived < self._written:
                cause = tr("Only {arrived} of {count} features arrived.")
                raise cannot_write(
                    self.job, self.name, cause.format(arrived=max(arrived, 0), count=self._written)
                )
        styles.dress(self.job.context, destination, self.columns)

    def release(self) -> None:
        """Dropping the writer is what closes its file."""
        self._writer = None

    def _open(self) -> None:
        job = self.job
        try:
            self._writer, job.results[self.name] = job.algorithm.parameterAsSink(
                job.parameters,
                self.name,
                job.context,
                self._fields,
                wkb_type(self.kind.code),
                self._crs,
            )
        except ProcessingError as error:
            raise cannot_write(job, self.name, str(error)) from None
        if self._writer is None:
            raise ProcessingError(job.algorithm.invalidSinkError(job.parameters, self.name))

    def _suffix(self) -> str:
        return self._place.suffix if self._place else ""

    def _shares_file_with(self, other: Sink) -> bool:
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
                self.job.rejects.add(reason, batch, rows[position])
            else:
                self.job.rejects.add(reason)
        return drawable


def _has_unique_fid(source: Source) -> bool:
    unique = QgsFieldConstraints.Constraint.ConstraintUnique
    return any(
        field.name().lower() == "fid"
        and field.isNumeric()
        and field.constraints().constraints() & unique
        for field in source.fields.toList()
    )


def _without_style() -> QgsVectorLayer.LayerOptions:
    options = QgsVectorLayer.LayerOptions(False, False)
    options.skipCrsValidation = True
    return options
