"""Where the rows of a table start and end: at their own coordinates, or at places by name."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from .....core.figures.routes import centres
from .....core.notation.names import AMBIGUOUS, UNKNOWN, Names
from .....core.support.arrays import Array
from .....core.support.messages import GeodesyError, listed, quoted, tr
from ....crs.ellipsoids import reference_ellipsoid
from ....crs.frames import Frame
from ....inputs import declare
from ....inputs.angle_formats import angle_format_parameter
from ....inputs.declare import Parameter
from ....reading.batches import Batch
from ....reading.input_layer import ANY_ROLE
from ....reading.outlines import outlines
from ....reading.polygon_checks import check_centroids
from ....reading.sources import Inputs, Source
from ....run.ignored import explain_ignored
from ....run.settings import Settings
from .coordinate_fields import points_in_fields

_COORDINATES = ("START_X_FIELD", "START_Y_FIELD", "END_X_FIELD", "END_Y_FIELD")
_NAMES = ("FROM_FIELD", "TO_FIELD")
_PLACE_COORDINATES = ("PLACE_X_FIELD", "PLACE_Y_FIELD")
_DEFAULT_CRS = "EPSG:4326"


def end_parameters() -> Iterator[Parameter]:
    def field(name: str, label: str, help: str, usual: str, of: str = "INPUT") -> Parameter:
        return declare.field(name, label, help, of, usual, optional=True, by_name=True)

    help = tr("A number, or an angle as text, such as 13°22′E.")
    usual = "start_x start_lon start_lng start_longitude from_x from_lon origin_lon lon1 x1"
    yield field("START_X_FIELD", tr("Start: longitude or easting"), help, usual)
    usual = "start_y start_lat start_latitude from_y from_lat origin_lat lat1 y1"
    yield field("START_Y_FIELD", tr("Start: latitude or northing"), help, usual)
    usual = "end_x end_lon end_lng end_longitude to_x to_lon dest_lon lon2 x2"
    yield field("END_X_FIELD", tr("End: longitude or easting"), help, usual)
    usual = "end_y end_lat end_latitude to_y to_lat dest_lat lat2 y2"
    yield field("END_Y_FIELD", tr("End: latitude or northing"), help, usual)
    crs = declare.crs("INPUT_CRS", tr("CRS of the coordinates"), tr("Without it: WGS 84."))
    crs.setDefaultValue(_DEFAULT_CRS)
    yield crs
    yield declare.advanced(angle_format_parameter())

    help = tr(
        "In place of coordinates: points, a table of points, or lines and polygons. For lines and "
        "polygons, the centroid is used."
    )
    yield declare.source("PLACES", tr("Places"), help, declare.TABLE, optional=True)
    help = tr("The name of a place, in any letter case.")
    yield field("FROM_FIELD", tr("Start: place"), help, "from origin start source von")
    yield field("TO_FIELD", tr("End: place"), help, "to destination dest end target nach")
    help = tr("The name that the table of routes uses for each place.")
    yield declare.field("NAME_FIELD", tr("Name of a place"), help, "PLACES", "name code iata id")
    help = tr("Only for places in a table without geometry.")
    for name, label, usual in (
        ("PLACE_X_FIELD", tr("Place: longitude or easting"), "longitude lon lng easting"),
        ("PLACE_Y_FIELD", tr("Place: latitude or northing"), "latitude lat northing"),
    ):
        yield declare.advanced(field(name, label, help, usual, "PLACES"))


def open_ends(settings: Settings, inputs: Inputs, table: Source) -> OwnCoordinates | Places:
    if settings.is_set("PLACES"):
        _warn_if_set(table, _COORDINATES, tr("The ends are looked up in PLACES."))
        _require(table, _NAMES)
        return Places(inputs.open("PLACES", ANY_ROLE, or_table=True))
    if table.columns.keys() & set(_NAMES) and table.columns.keys().isdisjoint(_COORDINATES):
        raise GeodesyError(
            tr(
                "To look up the names of places, {places} is needed. Or choose the four fields "
                "of coordinates."
            ).format(places=settings.label("PLACES"))
        )
    _warn_if_set(table, _NAMES, tr("Without PLACES, the ends are given by their coordinates."))
    return OwnCoordinates(table)


class OwnCoordinates:
    """`source` is the input whose frame and extras the ends have, here and in `Places`."""

    def __init__(self, table: Source) -> None:
        _require(table, _COORDINATES)
        self.source = _in_input_crs(table)

    def of(self, batch: Batch) -> tuple[Array, Array]:
        """Start and end, each (rows, 2 + extras)."""
        if not self.source.frame.is_geographic:
            batch.learn_separators(*_COORDINATES)
        start, end = _COORDINATES[:2], _COORDINATES[2:]
        return points_in_fields(batch, *start), points_in_fields(batch, *end)


class Places:
    def __init__(self, source: Source) -> None:
        self.source = source
        batch, points = _located(source)
        written = batch.names("NAME_FIELD", required=False)
        self._names = Names(written)
        # By name. A name may be listed twice, if it is for the same point.
        self._points = np.full((len(self._names.names) + 1, points.shape[1]), np.nan)
        self._is_doubled = np.zeros(len(self._points), dtype=bool)
        rows = np.flatnonzero(batch.ok & np.array(written, dtype=object).astype(bool))
        name_of_row = np.array([self._names.find(written[row]) for row in rows], dtype=np.intp)
        self._points[name_of_row] = points[rows]
        elsewhere = (self._points[name_of_row, :2] != points[rows, :2]).any(axis=1)
        self._is_doubled[name_of_row[elsewhere]] = True

    def of(self, batch: Batch) -> tuple[Array, Array]:
        return self._looked_up(batch, "FROM_FIELD"), self._looked_up(batch, "TO_FIELD")

    def _looked_up(self, batch: Batch, field: str) -> Array:
        written = batch.names(field)
        found = np.array(list(map(self._names.find, written)), dtype=np.intp)
        name = np.maximum(found, -1)  # The last entry stands for no place.
        column = quoted(self.source.field_title("NAME_FIELD"))
        for flags, reason in (
            (found == UNKNOWN, tr("No place has the name {name} in the column {column}.")),
            (
                (found == AMBIGUOUS) | self._is_doubled[name],
                tr("Several places have the name {name}."),
            ),
            (np.isnan(self._points[name, 0]), tr("The place {name} has no usable position.")),
        ):
            for row in np.flatnonzero(flags).tolist():
                batch.reject_row(row, reason.format(name=quoted(written[row]), column=column))
        return self._points[name]


def _located(places: Source) -> tuple[Batch, Array]:
    """All the places, and (rows, 2 + extras) for them."""
    if not places.has_geometry:
        _require(places, _PLACE_COORDINATES)
        batch = _in_input_crs(places).whole()
        return batch, points_in_fields(batch, *_PLACE_COORDINATES)
    crs = places.settings.crs("INPUT_CRS")
    has_other_crs = crs is not None and crs.authid() != _DEFAULT_CRS and crs != places.reader.crs
    because = tr("The places have their own geometry and CRS.")
    _warn_if_set(places, _PLACE_COORDINATES + ("INPUT_CRS",) * has_other_crs, because)
    batch = places.whole()
    points = np.full((len(batch.rows), batch.located.vertices.shape[1]), np.nan)
    usable = outlines(batch, rows=np.flatnonzero(batch.ok))
    check_centroids(batch, np.flatnonzero(batch.ok), usable)
    points[batch.ok] = centres(places.frame.ellipsoid, usable).vertices
    return batch, points


def _in_input_crs(table: Source) -> Source:
    crs = table.settings.crs("INPUT_CRS") or QgsCoordinateReferenceSystem(_DEFAULT_CRS)
    table.frame = Frame(crs, reference_ellipsoid(table.settings))
    return table


def _require(source: Source, fields: tuple[str, ...]) -> None:
    for field in fields:
        if field not in source.columns:
            choice = tr("The table is empty, or has no fields.")
            if titles := source.fields.names():
                choice = tr("Choose one of the fields {fields}.").format(fields=listed(titles))
            raise GeodesyError(f"{source.settings.missing(field)} {choice}")


def _warn_if_set(source: Source, parameters: tuple[str, ...], because: str) -> None:
    for name in filter(source.settings.is_set, parameters):
        message = tr("{parameter} has no effect. {because}")
        explain_ignored(source.settings, source.log, name, message, because=because)
