"""Where an input lies, so that no output overwrites it."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsProcessingUtils, QgsProviderRegistry, QgsVectorLayer

from ..run.settings import Settings
from .text_tables import is_text_table


@dataclass(frozen=True)
class Place:
    """A file, or one table in it."""

    path: Path
    table: str = ""

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower()

    def shares_file_with(self, other: Place) -> bool:
        # The parts of a Shapefile are written together.
        mine, theirs = (
            place.path.with_suffix(".dbf") if place.suffix == ".shp" else place.path
            for place in (self, other)
        )
        if os.path.exists(mine) and os.path.exists(theirs):
            return os.path.samefile(mine, theirs)
        return os.path.realpath(mine) == os.path.realpath(theirs)

    def overlaps(self, other: Place) -> bool:
        apart = self.table and other.table and self.table.lower() != other.table.lower()
        return self.shares_file_with(other) and not apart


def input_layer(settings: Settings, name: str) -> QgsVectorLayer | None:
    value = settings.unwrapped(name)
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, settings.context)
    return value if isinstance(value, QgsVectorLayer) else None


def input_place(settings: Settings, name: str) -> Place | None:
    if is_text_table(value := settings.unwrapped(name)):
        return Place(Path(str(value)))
    layer, registry = input_layer(settings, name), QgsProviderRegistry.instance()
    if layer is None or registry is None:
        return None
    parts = registry.decodeUri(layer.providerType(), layer.source())
    if not parts.get("path"):
        return None
    table = parts.get("layerName") or ""
    if not table and parts["path"].lower().endswith(".gpkg"):
        tables = layer.dataProvider().subLayers()  # type: ignore[union-attr]
        table = tables[0].split("!!::!!")[1] if len(tables) == 1 else ""
    return Place(Path(parts["path"]), str(table))
