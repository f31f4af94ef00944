"""What a CRS says of Z."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field

from qgis.core import QgsCoordinateReferenceSystem

from ...core.support.messages import GeodesyError
from ..run.compat import wkt_of
from .definitions import Definition, definition_of


@dataclass(frozen=True)
class Vertical:
    unit: float  # metres; negative for depths
    datum: str  # "" for heights above the ellipsoid
    definition: Definition = field(compare=False)  # as a vertical CRS

    @property
    def name(self) -> str:
        return self.definition.name


def vertical_of(crs: QgsCoordinateReferenceSystem) -> Vertical | None:
    found = vertical_in(definition_of(wkt_of(crs)))
    if not found and crs.authid().startswith("EPSG:"):
        # QGIS 3.22 keeps a compound's code, but drops its second part.
        with suppress(GeodesyError):
            return vertical_in(definition_of(crs.authid()))
    return found


def vertical_in(crs: Definition) -> Vertical | None:
    for axis in crs.axes:
        sense = {"up": 1, "down": -1}.get(axis.text("direction"))
        if sense and crs.text("type") == "VerticalCRS":
            return Vertical(sense * axis.unit, crs.datum.name, crs)
        if sense:
            alone = Definition({"type": "VerticalCRS"}).having(
                name=f"{axis.name} ({axis['unit'].name or 'metre'})",
                datum={"type": "VerticalReferenceFrame", "name": "unknown"},
                coordinate_system={"subtype": "vertical", "axis": [axis]},
            )
            return Vertical(sense * axis.unit, "", alone)
    parts = filter(None, (*crs.each("components"), crs["source_crs"]))
    return next(filter(None, map(vertical_in, parts)), None)
