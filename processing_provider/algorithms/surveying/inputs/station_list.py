"""The stations of an adjustment: a layer of points, or a table of coordinates."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from .....core.adjustment.inputs import Role, Stations
from .....core.geometry.shapes import POINT
from .....core.notation import usual_titles
from .....core.notation.titles import without_unit
from .....core.notation.units import Quantity
from .....core.support.arrays import Array, any_by
from .....core.support.messages import GeodesyError, listed, quoted, tr
from ....crs.ellipsoids import reference_ellipsoid
from ....crs.frames import Frame
from ....crs.site import Site
from ....inputs import declare
from ....inputs.declare import Parameter
from ....inputs.field_book import name_field, station_rows
from ....inputs.lengths import coordinates, lengths
from ....inputs.standard_deviations import arcseconds
from ....inputs.unused_columns import warn_of_unused
from ....reading.batches import Batch
from ....reading.input_layer import InputLayer
from ....reading.wkb import Decoder, straightened
from ....run.compat import METRES, wkt_of
from ....run.settings import Settings

_ROLES = {role.name.lower(): role for role in Role}
_COORDINATES = ("EASTING_FIELD", "NORTHING_FIELD")
_FARTHEST = 1e9  # metres
_LARGEST_SITE = 2e5  # metres from its origin; larger coordinates are those of a map grid


def parameters() -> Iterator[Parameter]:
    def field(name: str, label: str, help: str, usual: str) -> Parameter:
        return declare.field(name, label, help, "STATIONS", usual, optional=True, by_name=True)

    help = tr(
        "The known stations: points, or a table of coordinates. A name that occurs only in the "
        "observations is a new station. Without stations, the network is free and its coordinates "
        "are local."
    )
    yield declare.source("STATIONS", tr("Stations"), help, declare.TABLE, optional=True)
    help = tr("For stations without a CRS of their own. Leave empty for a local system.")
    yield declare.crs("STATIONS_CRS", tr("CRS of the stations"), help)
    rare = [name_field()]
    help = tr("fixed, fixed_xy, fixed_h, weighted, datum or new. Without roles, all are fixed.")
    rare.append(field("ROLE_FIELD", tr("Role"), help, usual_titles.ROLE))
    help = tr("In metres. Without such a column, Z is used.")
    rare.append(field("HEIGHT_FIELD", tr("Height"), help, usual_titles.STATION_HEIGHT))
    help = tr("For a table without geometry, in the unit of its CRS.")
    rare.append(field("EASTING_FIELD", tr("Easting"), help, usual_titles.STATION_EASTING))
    rare.append(field("NORTHING_FIELD", tr("Northing"), help, usual_titles.STATION_NORTHING))
    help = tr("In mm, for a weighted station.")
    rare.append(field("SD_XY_FIELD", tr("Standard deviation of each coordinate"), help, "sd_xy"))
    rare.append(field("SD_H_FIELD", tr("Standard deviation of the height"), help, "sd_h"))
    help = tr(
        "In metres above the ellipsoid, for each station. It is used if no geoid raster is given."
    )
    rare.append(
        declare.field(
            "GEOID_FIELD", tr("Geoid height of the station"), help, "STATIONS", "geoid", True
        )
    )
    help = tr("In arcseconds: by how much the plumb line's zenith lies north of the normal's.")
    rare.append(
        declare.field("XI_FIELD", tr("Deflection of the vertical ξ"), help, "STATIONS", "xi", True)
    )
    help = tr("In arcseconds: by how much the plumb line's zenith lies east of the normal's.")
    rare.append(
        declare.field(
            "ETA_FIELD", tr("Deflection of the vertical η"), help, "STATIONS", "eta", True
        )
    )
    yield from map(declare.advanced, rare)


def site_of(settings: Settings, source: InputLayer | None, has_other_points: bool = False) -> Site:
    """Other points, those of an instrument's file, can take a CRS without any stations."""
    flat, named = bool(settings.choice("SURFACE")), settings.crs("STATIONS_CRS")
    if named and not (source or has_other_points):
        raise GeodesyError(
            tr("{parameter} needs stations: without them the coordinates are local.").format(
                parameter=settings.label("STATIONS_CRS")
            )
        )
    own = source.reader.crs if source and source.has_geometry else QgsCoordinateReferenceSystem()
    if named and own.isValid() and named != own:
        raise GeodesyError(
            tr(
                "{parameter} contradicts the stations' own CRS, {crs}. Leave it empty, or assign "
                "the layer its true CRS."
            ).format(
                parameter=settings.label("STATIONS_CRS"), crs=quoted(own.userFriendlyIdentifier())
            )
        )
    crs, frame = named or own, None
    try:
        if crs.isValid():
            frame = (
                source.frame
                if source and own.isValid()
                else Frame(crs, reference_ellipsoid(settings))
            )
    except GeodesyError:
        # An engineering CRS is a local system with a name.
        if crs.mapUnits() != METRES or "ENGCRS" not in wkt_of(crs):
            raise
    if flat and frame and frame.is_geographic:
        raise GeodesyError(
            tr(
                "The flat surface needs plane coordinates, but {crs} is in degrees. Choose the "
                "curved surface, or reproject the stations."
            ).format(crs=quoted(frame.name))
        )
    return Site(crs, frame, flat)


@dataclass(frozen=True)
class StationList:
    stations: Stations
    row: Array  # (stations,) in the batch
    on_map: Array  # (stations, 2) as listed
    rejected_names: list[str]

    @classmethod
    def none(cls) -> StationList:
        return cls(Stations(), np.zeros(0, dtype=np.intp), np.zeros((0, 2)), [])

    @classmethod
    def read(cls, batch: Batch, site: Site, needs_positions: bool) -> StationList:
        source, names, role = batch.source, batch.names("NAME_FIELD"), _roles(batch)
        if source.has_geometry:
            holds_position = needs_positions & ~np.isin(role, (Role.FIXED_H, Role.NEW))
            on_map, height = _drawn(batch, site, holds_position)
        else:
            on_map, height = _typed(batch, site, needs_positions), np.full(len(names), np.nan)
        if "HEIGHT_FIELD" in source.columns:
            height = lengths(batch, "HEIGHT_FIELD", "m")
        points = site.from_map(on_map)
        batch.reject(
            ~(np.abs(points) < _FARTHEST).all(axis=1) & ~np.isnan(on_map[:, 0]),
            lambda row: tr(
                "The point ({x:.10g}, {y:.10g}) lies beyond the range of the CRS {crs}."
            ).format(
                x=on_map[row, 0],
                y=on_map[row, 1],
                crs=quoted(site.frame.name if site.frame else "–"),
            ),
        )
        sds = [lengths(batch, field, "mm") for field in ("SD_XY_FIELD", "SD_H_FIELD")]
        table = np.column_stack([points, height, role, *sds, *_plumb_lines(batch, site)])
        row = station_rows(batch, names, table)
        kept = [names[each] for each in row.tolist()]
        x, y, height, _, *others = table[row].T
        stations = Stations(kept, x, y, height, role[row], *others)
        _warn_of_doubts(batch, site, on_map[row], height)
        return cls(stations, row, on_map[row], sorted(set(names) - set(kept) - {""}))


def _plumb_lines(batch: Batch, site: Site) -> list[Array]:
    """Geoid height, ξ and η. They stay unread beside a raster, and without an ellipsoid."""
    source, blank = batch.source, np.full(len(batch.rows), np.nan)
    settings, columns = source.settings, [blank] * 3
    if site.ellipsoid and not settings.is_set("GEOID"):
        warn_of_unused(source, "GEOID_FIELD")
        columns[0] = lengths(batch, "GEOID_FIELD", "m")
    if site.ellipsoid and not (settings.is_set("GEOID") and settings.flag("DEFLECTION")):
        warn_of_unused(source, "XI_FIELD", "ETA_FIELD")
        columns[1:] = (arcseconds(batch, field) for field in ("XI_FIELD", "ETA_FIELD"))
    return columns


def _warn_of_doubts(batch: Batch, site: Site, on_map: Array, height: Array) -> None:
    is_far = (np.nan_to_num(np.abs(on_map)) > _LARGEST_SITE).any()
    if is_far and not site.crs.isValid() and not site.flat and site.scale == 1:
        batch.warn(
            tr(
                "The coordinates look like those of a map grid, but have no CRS, so its scale is "
                "not applied. Name the CRS in {parameter}."
            ).format(parameter=batch.source.settings.label("STATIONS_CRS"))
        )
    source = batch.source
    # The CRS of a layer speaks of its Z, and not of a column.
    is_of_crs = not (source.has_geometry and "HEIGHT_FIELD" in source.columns)
    has_geoid = source.settings.is_set("GEOID") or "GEOID_FIELD" in source.columns
    if is_of_crs and has_geoid and site.frame and site.frame.has_ellipsoidal_heights:
        batch.warn(
            tr(
                "By their CRS, the heights of the stations are above the ellipsoid, but they were "
                "taken as heights above the geoid. If the CRS is right, leave the geoid out, or "
                "subtract it from them."
            )
        )
    if len(height) > 1 and (height == 0).all():
        batch.warn(
            tr(
                "All stations have the height 0. If 0 means that the height is unknown, leave the "
                "height empty."
            )
        )


def _roles(batch: Batch) -> Array:
    if "ROLE_FIELD" not in batch.source.columns:
        return np.full(len(batch.rows), Role.FIXED)
    written = batch.names("ROLE_FIELD", required=False)
    if not any(written):
        return np.full(len(batch.rows), Role.FIXED)
    if not all(written):
        batch.warn(tr("Stations whose role is blank are taken as new."))
    role = np.array([_ROLES.get(text.lower().replace(" ", "_") or "new", -1) for text in written])
    message = tr("The role {role} is not one of {roles}.")
    batch.reject(
        role < 0, lambda row: message.format(role=quoted(written[row]), roles=listed(list(_ROLES)))
    )
    return role


def _drawn(batch: Batch, site: Site, holds_position: Array) -> tuple[Array, Array]:
    """(rows, 2) on the map, and Z in metres; NaN where a feature has none."""
    source = batch.source
    shapes = Decoder(list(map(straightened, batch.blobs))).shapes(source.geometry_type)
    batch.reject(
        any_by(shapes.owner, shapes.role != POINT, shapes.count),
        tr("The geometry must be one of: {kinds}.").format(kinds=tr("points")),
    )
    batch.reject(np.diff(shapes.first_vertex) > 1, tr("It has several points, not one."))
    vertices = np.full((shapes.count, max(shapes.vertices.shape[1], 3)), np.nan)
    vertices[shapes.owner_of_vertex, : shapes.vertices.shape[1]] = shapes.vertices
    blank = ~np.isfinite(vertices[:, :2]).all(axis=1)
    vertices[blank] = np.nan
    batch.reject(
        blank & holds_position,
        tr(
            "It has no position that could be held fixed. Give it a geometry, or the role fixed_h "
            "or new."
        ),
    )
    if not source.geometry_type.has_z or "HEIGHT_FIELD" in source.columns:
        return vertices[:, :2], np.full(shapes.count, np.nan)
    return vertices[:, :2], vertices[:, 2] * z_unit(source, site)


def z_unit(source: InputLayer, site: Site) -> float:
    """What turns the stations' Z into metres."""
    if site.frame and source.reader.crs.isValid():
        return source.z_unit()
    return (site.frame and site.frame.z_unit) or 1.0


def _typed(batch: Batch, site: Site, needs_positions: bool) -> Array:
    source = batch.source
    missing = [field for field in _COORDINATES if field not in source.columns]
    if missing and (needs_positions or len(missing) == 1):
        raise GeodesyError(
            tr(
                "{parameter} is needed, since the stations have no geometry. In a surveyor's list "
                "x is the northing. The fields are: {fields}."
            ).format(
                parameter=source.settings.label(missing[0]), fields=listed(source.fields.names())
            )
        )
    if missing:
        return np.full((len(batch.rows), 2), np.nan)
    batch.learn_separators(*_COORDINATES)
    if site.has_grid:
        _refuse_degrees(source)
        columns = [coordinates(batch, field, site.unit) for field in _COORDINATES]
    elif source.settings.angle_format:  # That is the book's: a longitude is never in its gon.
        for field in _COORDINATES:
            batch.checked_unit(field, Quantity.ANGLE)
        columns = [batch.numbers(field, required=False) for field in _COORDINATES]
    else:
        columns = [
            batch.angles(field, required=False, hemispheres=letters)
            for field, letters in zip(_COORDINATES, ("EW", "NS"))
        ]
    points = np.column_stack(columns)
    batch.reject(np.isnan(points).sum(axis=1) == 1, tr("It has only one of its two coordinates."))
    return site.easting_first(points)


def _refuse_degrees(source: InputLayer) -> None:
    for title in map(source.field_title, _COORDINATES):
        if (
            without_unit(title)[0].lower()
            in f"{usual_titles.LONGITUDE} {usual_titles.LATITUDE}".split()
        ):
            raise GeodesyError(
                tr("The column {name} needs a CRS in degrees. Choose one in {parameter}.").format(
                    name=quoted(title), parameter=source.settings.label("STATIONS_CRS")
                )
            )
