"""Where outputs go, checked before anything is written."""

from __future__ import annotations

import os
import re
import shutil
from dataclasses import dataclass, field
from pathlib import Path
from typing import Mapping

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingOutputLayerDefinition,
    QgsProviderRegistry,
    QgsRemappingSinkDefinition,
    QgsVectorFileWriter,
)

from ...core.support.messages import GeodesyError, tr
from ..reading.places import Place
from ..run.settings import Settings

_WITH_A_PROVIDER = re.compile(r"(\w{3,}):(?://)?(.*)", re.DOTALL)


@dataclass(frozen=True)
class Destination:
    name: str  # of the parameter
    label: str
    given: str
    provider: str  # QGIS's key for it; "text" for a report
    uri: str
    place: Place | None = None  # for a file
    file: str = ""  # its path as the user has spelled it
    driver: str = ""  # GDAL's, for a file
    is_table: bool = False  # The rest of its file stays.
    options: Mapping[str, object] = field(default_factory=dict)
    appending: QgsRemappingSinkDefinition | None = None

    def refusal(self, cause: str) -> GeodesyError:
        text = tr("{output} cannot be written to {place}. {cause} Choose another destination.")
        if self.place and _is_full(self.place.path.parent):  # GDAL names only the symptoms.
            cause = tr("The disk is full.")
        cause = cause.strip().rstrip(".") + "."
        return GeodesyError(text.format(output=self.label, place=f"“{self.given}”", cause=cause))


def destination_of(settings: Settings, name: str) -> Destination:
    """Reads an output's parameter as Processing does."""
    label, value = settings.label(name), settings.given.get(name)
    if settings.definition(name).type() != "sink":
        path = settings.algorithm.parameterAsFileOutput(settings.given, name, settings.context)
        return Destination(name, label, path, "text", path, Place(_absolute(path)), path)
    settings.require(name)
    given, options, appending = str(settings.unwrapped(name)), {}, None
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        options = dict(value.createOptions)
        if value.useRemapping():
            appending = QgsRemappingSinkDefinition(value.remappingDefinition())
    options.setdefault("fileEncoding", settings.context.defaultEncoding() or "System")
    provider, uri = _split("memory:" if given == "TEMPORARY_OUTPUT" else given)
    if provider not in ("", "ogr", "spatialite"):
        return Destination(name, label, given, provider, uri, options=options, appending=appending)

    path, _, table = uri.partition("|layername=")
    if provider and (parts := QgsDataSourceUri(uri)).database():
        path, table = parts.database(), parts.table()
    driver = QgsVectorFileWriter.driverForExtension(Path(path).suffix)
    if provider == "spatialite":
        driver = "SQLite"
    elif not driver:
        path, driver = f"{path}.gpkg", "GPKG"
    is_table = bool(provider or table or appending)
    if provider and not table and not appending:
        table = Path(path).stem
    table = table.partition("|")[0]
    place = Place(_absolute(path), table)
    return Destination(
        name,
        label,
        given,
        provider or "ogr",
        uri,
        place,
        path,
        driver,
        is_table,
        options,
        appending,
    )


def check_file(destination: Destination, place: Place) -> None:
    path = place.path
    if is_virtual(path):
        return
    if os.path.isdir(path) and place.suffix != ".gdb":
        raise destination.refusal(tr("It is a folder."))
    if not os.path.isdir(path.parent):
        raise destination.refusal(tr("Its folder does not exist."))
    if place.suffix == ".dbf" and any(
        os.path.exists(path.with_suffix(s)) for s in (".shp", ".SHP")
    ):
        raise destination.refusal(tr("It is part of a Shapefile."))
    if _has_linked_parts(place):
        raise destination.refusal(tr("It consists of several files, and some are links."))
    # Swapping needs no right to the old file, and would pass over its protection.
    if os.path.exists(path) and not os.access(path, os.W_OK):
        raise destination.refusal(tr("It is write-protected."))


def is_virtual(path: Path) -> bool:
    """Whether only GDAL can reach it, as in /vsimem/."""
    return path.as_posix().startswith("/vsi")


def _has_linked_parts(place: Place) -> bool:
    """Its new parts would lie in two folders, beside old ones. Most CSV files have no parts."""
    sides = place.files()[1:] + Place(Path(os.path.realpath(place.path))).files()[1:]
    has_parts = any(map(os.path.lexists, sides)) if place.suffix == ".csv" else bool(sides)
    return has_parts and any(map(os.path.islink, place.files()))


def _is_full(folder: Path) -> bool:
    try:
        disk = shutil.disk_usage(folder)
    except OSError:
        return False
    return disk.free < 8192 < disk.total


def _absolute(path: str) -> Path:
    return Path(path) if is_virtual(Path(path)) else Path(path).absolute()


def _split(given: str) -> tuple[str, str]:
    """The provider and its URI. A plain path has no provider."""
    match, registry = _WITH_A_PROVIDER.fullmatch(given), QgsProviderRegistry.instance()
    if match is None or registry is None:
        return "", given
    provider = "postgres" if match[1] == "postgis" else match[1]
    return (provider, match[2]) if provider in registry.providerList() else ("", given)
