"""Where an input lies, so that no output overwrites it."""

from __future__ import annotations

import os
import sys
from dataclasses import dataclass
from pathlib import Path

from osgeo import ogr
from qgis.core import QgsProcessingUtils, QgsProviderRegistry, QgsRasterLayer, QgsVectorLayer

from ..run.layer_facts import LayerFacts
from ..run.settings import Settings
from .tables.text_tables import is_text_table

# The files that are written with a main file, or describe it and must go with it.
# A Shapefile's .ind is not among them: it is dead without the .idm, and may be MapInfo's.
_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx", ".idm")
_COMPANIONS = {
    ".shp": _SHAPEFILE,
    ".dbf": (".dbf", ".cpg", ".idm"),
    ".csv": (".csvt",),
    ".gml": (".xsd", ".gfs"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
}
_CONTAINERS = (".gpkg", ".sqlite", ".db", ".gdb")


@dataclass(frozen=True)
class Place:
    """A file, or one table in it."""

    path: Path
    table: str = ""

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower()

    def files(self) -> list[Path]:
        """All that belong to it, whether they exist or not."""
        suffixes = _COMPANIONS.get(self.suffix, ())
        companions = [self.path.with_suffix(s) for low in suffixes for s in (low, low.upper())]
        return [self.path, *companions]

    def shares_file_with(self, other: Place) -> bool:
        return any(same_file(mine, theirs) for mine in self.files() for theirs in other.files())

    def overlaps(self, other: Place) -> bool:
        apart = self.table and other.table and self.table.lower() != other.table.lower()
        return not (apart and self.suffix not in _COMPANIONS) and self.shares_file_with(other)


def same_file(one: Path, other: Path) -> bool:
    """Also on network shares, which may ignore letter case and have no true inodes."""
    names = os.path.realpath(one), os.path.realpath(other)
    is_spelled_alike = names[0].casefold() == names[1].casefold()
    if names[0] == names[1]:
        return True
    try:
        first, second = os.stat(one), os.stat(other)
    except OSError:
        return is_spelled_alike and sys.platform in ("win32", "darwin")
    if (first.st_size, first.st_mtime_ns) != (second.st_size, second.st_mtime_ns):
        return False
    if first.st_ino and second.st_ino:
        return is_spelled_alike or os.path.samestat(first, second)
    return Path(names[0]).name.casefold() == Path(names[1]).name.casefold()


def layer_facts(settings: Settings) -> dict[str, LayerFacts]:
    """By parameter, for the inputs that are layers. This touches the project's layers."""
    names = [d.name() for d in settings.definitions_set() if d.type() == "source"]
    layers = {name: _layer(settings, name) for name in names}
    facts = {name: LayerFacts.of(layer) for name, layer in layers.items() if layer is not None}
    for name in (d.name() for d in settings.definitions_set() if d.type() == "raster"):
        value = settings.unwrapped(name)
        if isinstance(value, str):  # A mere path is left to GDAL, and not loaded as a layer.
            value = QgsProcessingUtils.mapLayerFromString(value, settings.context, False)
        if isinstance(value, QgsRasterLayer):
            facts[name] = LayerFacts.of_raster(value)
    return facts


def _layer(settings: Settings, name: str) -> QgsVectorLayer | None:
    value = settings.unwrapped(name)
    if isinstance(value, str) and not is_text_table(value):
        value = QgsProcessingUtils.mapLayerFromString(value, settings.context)
    return value if isinstance(value, QgsVectorLayer) else None


def input_place(settings: Settings, name: str) -> Place | None:
    value = settings.unwrapped(name)
    if is_text_table(value) or settings.definition(name).type() == "file":
        return Place(Path(str(value)))
    layer = settings.layers.get(name)
    if not layer and settings.definition(name).type() == "raster":
        return Place(Path(str(value)))
    return place_of(layer) if layer else None


def file_of(layer: LayerFacts) -> Path | None:
    path = _parts(layer).get("path")
    return Path(str(path)) if path else None


def place_of(layer: LayerFacts) -> Place | None:
    """This may have to open the file, to learn its table."""
    path, parts = file_of(layer), _parts(layer)
    if path is None:
        return None
    table = parts.get("layerName") or ""
    if layer.filter.lstrip().lower().startswith("select"):  # It may read any table of the file.
        return Place(path)
    if not table and layer.provider == "ogr" and path.suffix.lower() in _CONTAINERS:
        dataset = ogr.Open(parts["path"])
        opened = dataset.GetLayer(parts.get("layerId") or 0) if dataset else None
        table = "" if opened is None else opened.GetName()
    return Place(path, str(table))


def _parts(layer: LayerFacts) -> dict[str, object]:
    registry = QgsProviderRegistry.instance()
    return {} if registry is None else registry.decodeUri(layer.provider, layer.source)
