"""Where inputs lie and outputs go, so that no output overwrites what the job needs."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...core.support.messages import GeodesyError, quoted, tr
from ..job import Job
from ..reading.text_tables import is_text_table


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


def static_value(job: Job, name: str) -> Any:
    """A parameter's layer or text, out of whatever Processing has wrapped it in."""
    value = job.parameters.get(name)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        return value.value(job.context.expressionContext())[0]
    return value


def input_layer(job: Job, name: str) -> QgsVectorLayer | None:
    value = static_value(job, name)
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, job.context)
    return value if isinstance(value, QgsVectorLayer) else None


def input_place(job: Job, name: str) -> Place | None:
    if is_text_table(value := static_value(job, name)):
        return Place(Path(value))
    layer, registry = input_layer(job, name), QgsProviderRegistry.instance()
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


def output_place(job: Job, name: str) -> Place | None:
    """None for a temporary layer or a database server."""
    value = static_value(job, name)
    if not isinstance(value, str) or not value or value == "TEMPORARY_OUTPUT":
        return None
    provider, colon, rest = value.partition(":")
    if provider in ("ogr", "spatialite") and colon:
        uri = QgsDataSourceUri(rest)
        return Place(Path(uri.database() or rest), uri.table())
    if colon and provider.isalpha() and len(provider) > 1:
        return None
    path = Path(value)
    if not path.suffix and job.definition(name).type() == "sink":
        path = Path(f"{value}.{job.definition(name).defaultFileExtension()}")
    return Place(path)


def check_destinations(job: Job) -> None:
    definitions = [d for d in job.algorithm.parameterDefinitions() if job.is_set(d.name())]
    taken = {d.name(): input_place(job, d.name()) for d in definitions if d.type() == "source"}
    for name in (definition.name() for definition in definitions if definition.isDestination()):
        place = output_place(job, name)
        if place is None:
            continue
        for other, occupied in taken.items():
            if occupied and place.overlaps(occupied):
                raise GeodesyError(
                    tr(
                        "{output} would overwrite {other}, in {file}. Choose another destination."
                    ).format(
                        output=job.label(name), other=job.label(other), file=quoted(place.path.name)
                    )
                )
        if os.path.isdir(place.path) and place.suffix != ".gdb":
            raise cannot_write(job, name, tr("It is a folder."))
        if not (os.path.isdir(place.path.parent) or str(place.path).startswith("/vsi")):
            raise cannot_write(job, name, tr("Its folder does not exist."))
        taken[name] = place


def cannot_write(job: Job, name: str, cause: str) -> GeodesyError:
    return GeodesyError(
        tr("{output} cannot be written to {place}. {cause} Choose another destination.").format(
            output=job.label(name), place=f"“{static_value(job, name)}”", cause=cause
        )
    )
