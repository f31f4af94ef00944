"""The adjusted stations as a layer."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .....core.adjustment.inputs import Role
from .....core.adjustment.results import Adjustment
from .....core.geometry.shapes import POINT, Shapes
from .....core.notation.names import name_of
from .....core.support.arrays import Array
from .....core.support.messages import tr
from ....crs.site import Site
from ....reading.batches import Batch
from ....reading.wkb import GeometryType, encode
from ....run.compat import plain_value
from ....writing.column import Column
from ....writing.outputs import Outputs
from ....writing.point_columns import plane_columns, position_columns
from ..inputs.station_list import StationList, z_unit
from .adjusted_layers import InheritedFields, add_rows, as_words, axis_values, bearing_column
from .own_columns import filled


def station_columns() -> list[Column]:
    return [
        Column("name", tr("Station name"), str),
        Column("role", tr("Role"), str),
        *plane_columns(),
        *position_columns(),
        Column("height", tr("Height"), unit="m", is_editable=True),
        Column("sd_east", tr("Standard deviation to the east"), unit="mm"),
        Column("sd_north", tr("Standard deviation to the north"), unit="mm"),
        Column("sd_height", tr("Standard deviation of the height"), unit="mm"),
        Column("semi_major", tr("Semi-major axis of the standard ellipse"), unit="mm"),
        Column("semi_minor", tr("Semi-minor axis of the standard ellipse"), unit="mm"),
        bearing_column(),
        Column("code", tr("Code"), str),
        Column("adjusted", tr("What was adjusted: xyh, xy, h or nothing"), str),
        Column("geoid", tr("Geoid height"), unit="m"),
        Column("h_ellips", tr("Height above the ellipsoid"), unit="m"),
    ]


class StationRows(NamedTuple):
    """Each array has a row for each point of the layer."""

    values: dict[str, Array]  # by column
    on_map: Array
    mark_row: Array  # in the batch of the listed stations, or −1


class StationLayer:
    """It inherits those fields of the listed stations that its own do not supersede."""

    def __init__(
        self,
        outputs: Outputs,
        site: Site,
        marks: Batch | None,
        has_codes: bool,
        has_geoid: bool,
    ) -> None:
        has_z = marks and marks.source.geometry_type.has_z
        self._site, self._z_unit = site, z_unit(marks.source, site) if marks and has_z else None
        wanted = {"code": has_codes, "geoid": has_geoid, "h_ellips": has_geoid}
        columns = [c for c in outputs.columns["OUTPUT"] if wanted.get(c.name, True)]
        titles = [title.lower() for title in marks.source.fields.names()] if marks else []
        superseded = {column.name for column in columns} | {"fid"}
        kept = [column for column, title in enumerate(titles) if title not in superseded]
        self._inherited = InheritedFields(marks, kept)
        self._own_codes = InheritedFields(marks, [titles.index("code")] if "code" in titles else [])
        kind = GeometryType(0, bool(has_z)).for_role(POINT)
        self._sink = outputs.open_with("OUTPUT", self._inherited.fields, columns, kind, site.crs)

    def rows(
        self, adjustment: Adjustment, known: StationList, codes: dict[str, str]
    ) -> StationRows:
        """The `known` stations are the first of the adjustment."""
        stations, site, mark_row, listed = adjustment.stations, self._site, known.row, known.on_map
        points = np.column_stack([stations.x, stations.y])
        on_map = site.to_map(points)
        if not adjustment.free:  # What was held keeps its last digit.
            held = np.flatnonzero(np.nan_to_num(stations.ellipses.semi_major[: len(listed)]) == 0)
            held = held[np.isin(stations.role[held], (Role.FIXED, Role.FIXED_XY))]
            held = held[~np.isnan(listed[held, 0])]
            on_map[held] = listed[held]
        row = np.append(mark_row, np.full(len(points) - len(mark_row), -1))
        ellipses = stations.ellipses.turned(site.convergence(points))
        grid = site.easting_first(on_map) if site.has_grid else np.full_like(on_map, np.nan)
        values = {
            "name": np.array(stations.name, dtype=object),
            "role": as_words(Role, stations.role),
            **dict(zip(("easting", "northing"), grid.T)),
            **dict(zip(("longitude", "latitude"), site.degrees(points).T)),
            "height": stations.height,
            "sd_east": ellipses.sd_east,
            "sd_north": ellipses.sd_north,
            "sd_height": stations.sd_height,
            **axis_values(ellipses),
            "code": self._codes(stations.name, row, codes),
            "adjusted": np.array([None, "xy", "h", "xyh"], dtype=object)[
                stations.adjusted.astype(np.intp) @ (1, 2)
            ],
            "geoid": stations.geoid,
            "h_ellips": stations.height + stations.geoid,
        }
        values = {name: column[stations.used] for name, column in values.items()}
        return StationRows(values, on_map[stations.used], row[stations.used])

    def write(self, rows: StationRows) -> None:
        values, vertices, mark_row = rows
        if self._z_unit:
            vertices = np.column_stack([vertices, values["height"] / self._z_unit])
        blobs = encode(Shapes.points(vertices).emptied(np.isnan(vertices[:, 0])), self._sink.kind)
        inherited = filled(self._inherited, mark_row, values["name"], values["height"])
        add_rows(self._sink, inherited, values, blobs)

    def _codes(self, names: list[str], row: Array, sighted: dict[str, str]) -> Array:
        """A station's own, else the first that a sight to it has."""
        own = ("".join(name_of(plain_value(c)) for c in cells) for cells in self._own_codes.of(row))
        return np.array([code or sighted.get(name) for name, code in zip(names, own)], dtype=object)
