"""What a CRS is made of, as PROJJSON. GDAL's `osr` reads and writes it, in any thread."""

from __future__ import annotations

import json
import math
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Mapping

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...core.support.messages import GeodesyError, quoted, tr


@dataclass(frozen=True)
class Definition:
    """A CRS or a part of one. A part that is missing is empty, and false."""

    members: Mapping[str, object]

    def __bool__(self) -> bool:
        return bool(self.members)

    def __getitem__(self, key: str) -> Definition:
        member = self.members.get(key)
        return Definition(member if isinstance(member, dict) else {})

    def each(self, key: str) -> list[Definition]:
        member = self.members.get(key)
        return list(map(Definition, member)) if isinstance(member, list) else []

    def text(self, key: str) -> str:
        return str(self.members.get(key, ""))

    @property
    def name(self) -> str:
        return self.text("name")

    @property
    def axes(self) -> list[Definition]:
        return self["coordinate_system"].each("axis")

    @property
    def datum(self) -> Definition:
        return self["datum"] or self["datum_ensemble"]

    @property
    def unit(self) -> float:
        """The size of this part's unit: in metres, in degrees, or as a factor."""
        unit = self["unit"]  # The metre, the degree and unity are mere names.
        size = float(unit.text("conversion_factor") or 1)
        # Radians to 15 digits miss the degree and the grad by a little.
        return float(f"{math.degrees(size):.14g}") if unit.text("type") == "AngularUnit" else size

    def quantity(self, key: str = "value") -> float:
        """A number in metres or degrees; 0 if it is missing."""
        return self[key].quantity() if self[key] else float(self.text(key) or 0) * self.unit

    def only(self, *keys: str) -> Definition:
        return Definition({key: self.members[key] for key in keys if key in self.members})

    def having(self, **members: object) -> Definition:
        """The same, with these members added or replaced."""
        return Definition(json.loads(_json({**self.members, **members})))

    def to_crs(self, epoch: float = math.nan) -> QgsCoordinateReferenceSystem:
        text = _reference(_json(self.members)).ExportToWkt(["FORMAT=WKT2_2018"])
        # QGIS 3.22 garbles names that are not ASCII.
        plain = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
        crs = QgsCoordinateReferenceSystem.fromWkt(plain)
        if not crs.isValid():
            raise _no_crs(text)
        crs.setCoordinateEpoch(epoch)
        return crs


@lru_cache(maxsize=64)
def definition_of(text: str) -> Definition:
    """From WKT, or from a code such as EPSG:7405."""
    return Definition(json.loads(_reference(text).ExportToPROJJSON()))


def _reference(text: str) -> osr.SpatialReference:
    reference = osr.SpatialReference()
    try:  # Whether GDAL raises or returns its errors is a setting of the whole process.
        failed = not text or reference.SetFromUserInput(text)
    except RuntimeError:
        failed = True
    if failed:
        raise _no_crs(text)
    return reference


def _json(members: Mapping[str, object]) -> str:
    return json.dumps(members, default=lambda part: part.members)


def _no_crs(text: str) -> GeodesyError:
    return GeodesyError(tr("QGIS cannot make a CRS from {text}.").format(text=quoted(text)))
