"""What is known of an input before its features are read: its fields, geometry and CRS."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice

from qgis.core import Qgis, QgsProcessingFeatureSourceDefinition, QgsRectangle

from ...core.earth.ellipsoid import Ellipsoid
from ...core.geometry.shapes import LINE, POINT, SHELL
from ...core.notation.titles import without_unit
from ...core.support.messages import GeodesyError, quoted, tr
from ..crs.datum_shift import DatumShift
from ..crs.ellipsoids import announced, reference_ellipsoid
from ..crs.frames import Frame
from ..run.compat import OWN_GEOMETRY_CHECK, InvalidGeometryCheck, wkb_code
from ..run.log import Log
from ..run.rejects import Rejects
from ..run.settings import Settings
from .field_requests import FieldRequest, field_requests, resolve_columns
from .opening import open_reader
from .places import input_place
from .stored_crs import stored_vertical
from .tables.adjacent_columns import AdjacentColumns
from .tables.carrying import Carried, Carrier
from .wkb import NO_GEOMETRY, GeometryType

ANY_ROLE = (POINT, LINE, SHELL)
_FEATURES_TO_JUDGE_BY = 4096


class InputLayer:
    """`roles` are the kinds of geometry to accept; with none, the layer is read as a table."""

    def __init__(
        self,
        settings: Settings,
        log: Log,
        rejects: Rejects,
        name: str,
        roles: Sequence[int] = (),
        prefix: str = "",
        also: str = "",
        or_table: bool = False,
        titled: Sequence[FieldRequest] = (),
    ) -> None:
        """The fields of the input `also` are looked up in this one, which stands in for it.

        With `or_table`, an input without geometry is read as a table in spite of the `roles`.
        """
        self.settings, self.log, self.rejects = settings, log, rejects
        requests = [*field_requests(settings, name, also), *titled]
        self.reader = open_reader(settings, log, name, requests)
        roles = () if or_table and not self.has_geometry else roles
        self.name, self.roles, self.prefix = name, roles, prefix
        self.fields, self.count = self.reader.fields, max(self.reader.count, 0)
        self.separators = self.reader.separators
        self.columns = resolve_columns(log, requests, self.reader)
        carried = self._carried() if self.reader.is_in_order else ()
        self._carrier = Carrier(log, self.fields.names(), carried, self.columns.values())
        self.adjacent_columns = AdjacentColumns(log, self.reader, set(self.columns.values()))
        self.features_read = self.features_rejected = 0
        self.shift: DatumShift | None = None
        if roles and not self.has_geometry:
            remedy = tr(
                "This table has no geometry. If it lists coordinates, make a layer of it first, "
                "with QGIS's “Create points layer from table”."
            )
            raise GeodesyError(f"{settings.label(name)}: {self.wrong_geometry()} {remedy}")
        if roles and self.geometry_type.role not in (*roles, None):
            raise GeodesyError(f"{settings.label(name)}: {self.wrong_geometry()}")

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
            for feature in islice(self.reader.features(), _FEATURES_TO_JUDGE_BY)
            if feature.hasGeometry()
        ]
        usable = [kind for kind in seen if kind.role in self.roles]
        flat = usable[0].flat if usable and len(self.roles) < len(ANY_ROLE) else declared.flat
        return GeometryType(flat, any(k.has_z for k in seen), any(k.has_m for k in seen))

    @cached_property
    def frame(self) -> Frame:
        """The CRS, on the ellipsoid that the job computes on."""
        chosen = reference_ellipsoid(self.settings)
        if self.reader.crs.isValid():
            place = input_place(self.settings, self.name) if self.geometry_type.has_z else None
            frame = Frame(self.reader.crs, chosen, stored_vertical(place, self.reader.crs))
        elif chosen:
            frame = Frame.without_datum(chosen)
        else:
            raise GeodesyError(
                tr(
                    "{layer} has no CRS, so its ellipsoid is unknown. Assign a CRS to the layer, "
                    "or name the ellipsoid in REFERENCE_ELLIPSOID."
                ).format(layer=self.settings.label(self.name))
            )
        if frame.counts_west:
            self.log.warn(
                tr("The CRS {crs} counts longitudes to the west, and x is read that way.").format(
                    crs=quoted(frame.name)
                )
            )
        return frame

    def field_title(self, parameter: str) -> str:
        return self.fields.at(self.columns[parameter]).name()

    def unit_of(self, parameter: str) -> str:
        """What the title of its column, or the row below the header, says of the unit."""
        return self.unit_in(self.columns[parameter])

    def unit_in(self, column: int) -> str:
        below = "".join(self.reader.units[column:][:1]).strip("[]() ")
        unit = (without_unit(self.fields.at(column).name())[1] or below).lower()
        return unit[3:] if unit.startswith("in ") else unit

    def extent(self) -> QgsRectangle:
        return self.reader.native.sourceExtent() if self.reader.native else QgsRectangle()

    def ellipsoid(self) -> Ellipsoid:
        """The frame's ellipsoid, named in the log."""
        return announced(self.log, self.frame.ellipsoid)

    def z_unit(self) -> float:
        """What turns this layer's Z into a height in metres."""
        frame = self.frame
        if frame.z_unit is None and not frame.is_geographic and frame.unit != 1:
            self.log.warn(tr("Z is read in metres, though the CRS has another unit."))
        return frame.z_unit or 1.0

    def bring_to(self, frame: Frame) -> None:
        """Deliver longitudes and latitudes on another frame's datum."""
        self.shift = self.shift_to(frame)

    def bring_to_system(self, frame: Frame) -> None:
        """REFERENCE_ELLIPSOID asks for the same latitudes and longitudes, so it stops the shift."""
        if not reference_ellipsoid(self.settings):
            self.bring_to(frame)

    def shift_to(self, frame: Frame) -> DatumShift:
        return DatumShift(self.log, self.settings.context.transformContext(), self.frame, frame)

    def refuse_if_nothing_left(self) -> None:
        if 0 < self.features_read == self.features_rejected:
            summary = tr("Every feature of {layer} was rejected.")
            summary = summary.format(layer=self.settings.label(self.name))
            raise GeodesyError("\n".join([summary, *self.rejects.samples]))

    def wrong_geometry(self) -> str:
        kinds = {POINT: tr("points"), LINE: tr("lines"), SHELL: tr("polygons")}
        return tr("The geometry must be one of: {kinds}.").format(
            kinds=", ".join(kinds[role] for role in self.roles)
        )

    @cached_property
    def invalid_geometry_check(self) -> Qgis.InvalidGeometryCheck:
        """The user's setting for this input, else that of Processing."""
        value = self.settings.given[self.name]
        if isinstance(value, QgsProcessingFeatureSourceDefinition) and (
            value.flags & OWN_GEOMETRY_CHECK
        ):
            return value.geometryCheck
        return self.settings.context.invalidGeometryCheck()

    @property
    def checks_validity(self) -> bool:
        return self.invalid_geometry_check != InvalidGeometryCheck.GeometryNoCheck

    def _carried(self) -> Iterator[Carried]:
        for parameter, column in self.columns.items():
            definition = self.settings.algorithm.parameterDefinition(parameter)
            within = definition.metadata().get("carried_within") if definition else None
            if within is not None:
                yield Carried(column, self.columns.get(within))
