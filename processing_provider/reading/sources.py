"""An input layer, read in batches of bounded size."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import (
    QgsEllipsoidUtils,
    QgsFeature,
    QgsProcessingFeatureSourceDefinition,
    QgsRectangle,
)

from ...core.earth.ellipsoid import FULL_ACCURACY_FLATTENING, Ellipsoid
from ...core.geometry.shapes import LINE, POINT, SHELL
from ...core.notation.names import Names, name_of
from ...core.support.messages import GeodesyError, listed, quoted, tr
from ..crs.datum_shift import DatumShift
from ..crs.frames import Frame
from ..job import Job
from ..run.compat import InvalidGeometryCheck, wkb_code
from .batches import Batch
from .geometry_checks import located_shapes
from .readers import open_reader
from .wkb import NO_GEOMETRY, CurvedError, Decoder, GeometryType, straightened

ANY_ROLE = (POINT, LINE, SHELL)
_FEATURES_AT_ONCE, _BYTES_AT_ONCE = 4096, 1_000_000


class Source:
    """`roles` are the kinds of geometry to accept; with none, the layer is read as a table."""

    def __init__(
        self, job: Job, name: str, roles: Sequence[int] = (), prefix: str = "", also: str = ""
    ) -> None:
        """The fields of the input `also` are looked up in this one, which stands in for it."""
        self.job, self.name, self.roles, self.prefix = job, name, roles, prefix
        wanted = {
            definition.name(): job.text(definition.name())
            for definition in map(
                job.definition, (d.name() for d in job.algorithm.parameterDefinitions())
            )
            if definition.type() == "field"
            and definition.parentLayerParameterName() in (name, also)
            and job.is_set(definition.name())
        }
        self.reader = open_reader(job, name, list(wanted.values()))
        self.fields, self.count = self.reader.fields, max(self.reader.count, 0)
        self.separators = self.reader.separators
        self.columns = {
            parameter: self._index(parameter, wanted[parameter]) for parameter in wanted
        }
        self.features_read = self.features_rejected = 0
        self.shift: DatumShift | None = None
        job.sources.append(self)
        if (roles and self.geometry_type.role not in (*roles, None)) or (
            roles and not self.has_geometry
        ):
            raise GeodesyError(f"{job.label(name)}: {self.wrong_geometry()}")

    @property
    def has_geometry(self) -> bool:
        return self.reader.geometry_type.flat != NO_GEOMETRY

    @cached_property
    def geometry_type(self) -> GeometryType:
        """The layer's own. A layer of mixed geometry is judged by its first features."""
        declared = self.reader.geometry_type
        if declared.role is not None or not self.has_geometry:
            return declared
        seen = [
            GeometryType.of_code(wkb_code(feature.geometry().wkbType()))
            for feature in islice(self.reader.features(), _FEATURES_AT_ONCE)
            if feature.hasGeometry()
        ]
        usable = [kind for kind in seen if kind.role in self.roles]
        flat = usable[0].flat if usable and len(self.roles) < len(ANY_ROLE) else declared.flat
        return GeometryType(flat, any(k.has_z for k in seen), any(k.has_m for k in seen))

    @cached_property
    def frame(self) -> Frame:
        """The CRS, on the ellipsoid that the job computes on."""
        chosen = reference_ellipsoid(self.job)
        if self.reader.crs.isValid():
            frame = Frame(self.reader.crs, chosen)
        elif chosen:
            frame = Frame.without_datum(chosen)
        else:
            raise GeodesyError(
                tr(
                    "{layer} has no CRS, so its ellipsoid is unknown. Assign a CRS to the layer, "
                    "or name the ellipsoid in REFERENCE_ELLIPSOID."
                ).format(layer=self.job.label(self.name))
            )
        if frame.counts_west:
            self.job.warn(
                tr("The CRS {crs} counts longitudes to the west, and x is read so.").format(
                    crs=quoted(frame.name)
                )
            )
        return frame

    def field_title(self, parameter: str) -> str:
        return self.fields.at(self.columns[parameter]).name()

    def extent(self) -> QgsRectangle:
        return self.reader.native.sourceExtent() if self.reader.native else QgsRectangle()

    def ellipsoid(self) -> Ellipsoid:
        """The frame's ellipsoid, named in the log."""
        return announced(self.job, self.frame.ellipsoid)

    def warn_that_z_is_metres(self) -> None:
        if self.geometry_type.has_z and not self.frame.is_geographic and self.frame.unit != 1:
            self.job.warn(tr("Z is read in metres, though the CRS has another unit."))

    def bring_to(self, frame: Frame) -> None:
        """Deliver longitudes and latitudes on another frame's datum."""
        self.shift = DatumShift(self.job, self.frame, frame)

    def batches(self, size: float = _FEATURES_AT_ONCE) -> Iterator[Batch]:
        stream = iter(self.reader.features())
        while (batch := self._read(stream, size, _BYTES_AT_ONCE)).ids:
            yield batch
            self.job.progress(self.features_read, self.count)

    def whole(self) -> Batch:
        """All features at once, for the algorithms that relate them to each other."""
        return self._read(iter(self.reader.features()), np.inf, np.inf)

    def wrong_geometry(self) -> str:
        kinds = {POINT: tr("points"), LINE: tr("lines"), SHELL: tr("polygons")}
        return tr("The geometry must be one of: {kinds}.").format(
            kinds=", ".join(kinds[role] for role in self.roles)
        )

    @cached_property
    def invalid_geometry_check(self) -> Any:
        """The user's setting for this input, else that of Processing."""
        value = self.job.parameters[self.name]
        overrides: Any = QgsProcessingFeatureSourceDefinition.Flag
        if isinstance(value, QgsProcessingFeatureSourceDefinition) and (
            value.flags & overrides.FlagOverrideDefaultGeometryCheck
        ):
            return value.geometryCheck
        return self.job.context.invalidGeometryCheck()

    @property
    def checks_validity(self) -> bool:
        return self.invalid_geometry_check != InvalidGeometryCheck.GeometryNoCheck

    def _read(self, stream: Iterator[QgsFeature], size: float, most_bytes: float) -> Batch:
        ids: list[int] = []
        attributes, blobs, has_geometry, filled = [], [], self.has_geometry, 0
        while len(ids) < size and filled < most_bytes:
            self.job.stop_if_cancelled()
            before = len(ids)
            for feature in islice(stream, 512):
                ids.append(feature.id())
                attributes.append(feature.attributes())
                blobs.append(feature.geometry().asWkb().data() if has_geometry else b"")
                filled += len(blobs[-1])
                if filled >= most_bytes:
                    break
            if len(ids) == before:
                break
        self.features_read += len(ids)
        return self._checked(Batch(self, ids, attributes, blobs))

    def _checked(self, batch: Batch) -> Batch:
        if flaws := self.reader.flaws:
            batch.reject([id in flaws for id in batch.ids], lambda row: flaws.pop(batch.ids[row]))
        if self.roles:
            try:
                batch.decoder = Decoder(batch.blobs)
            except CurvedError:
                self.job.info(tr("Curves are segmentized into straight steps of 1°."))
                batch.blobs = list(map(straightened, batch.blobs))
                batch.decoder = Decoder(batch.blobs)
            batch.drawn = batch.decoder.shapes(self.geometry_type)
            batch.located = located_shapes(batch)
        return batch

    def _index(self, parameter: str, name: str) -> int:
        titles = [name_of(title) for title in self.fields.names()]
        if not titles:
            raise GeodesyError(
                tr("{parameter}: {layer} is empty, or has no fields.").format(
                    parameter=self.job.label(parameter), layer=quoted(self.reader.title)
                )
            )
        names = Names(titles)
        found = names.find(name_of(name))
        if found < 0:
            raise GeodesyError(
                tr("{parameter}: {layer} has no field {name}. Its fields are: {fields}.").format(
                    parameter=self.job.label(parameter),
                    layer=quoted(self.reader.title),
                    name=quoted(name),
                    fields=listed(titles),
                )
            )
        return titles.index(names.names[found])


def reference_ellipsoid(job: Job) -> Ellipsoid | None:
    text = job.text("REFERENCE_ELLIPSOID").strip()
    if not text:
        return None
    for code in (text, text.upper()) if ":" in text and len(text) < 200 else ():
        known = QgsEllipsoidUtils.ellipsoidParameters(code)
        if known.valid and known.semiMajor > 0:
            return Ellipsoid(known.semiMajor, 1 - known.semiMinor / known.semiMajor, code)
    return Ellipsoid.parse(text)


def announced(job: Job, ellipsoid: Ellipsoid) -> Ellipsoid:
    job.info(tr("Ellipsoid: {ellipsoid}").format(ellipsoid=ellipsoid))
    if ellipsoid.flattening > FULL_ACCURACY_FLATTENING:
        job.warn(tr("The flattening is over 1/50, so the stated accuracies do not hold."))
    return ellipsoid
