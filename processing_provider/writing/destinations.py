"""Where outputs go, checked before anything is written."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsProcessingParameterFeatureSink

from ...core.support.messages import GeodesyError, quoted, tr
from ..reading.places import Place, input_place
from ..run.settings import Settings


def output_place(settings: Settings, name: str) -> Place | None:
    """None for a temporary layer or a database server."""
    value = settings.unwrapped(name)
    if not isinstance(value, str) or not value or value == "TEMPORARY_OUTPUT":
        return None
    provider, colon, rest = value.partition(":")
    if provider in ("ogr", "spatialite") and colon:
        uri = QgsDataSourceUri(rest)
        return Place(Path(uri.database() or rest), uri.table())
    if colon and provider.isalpha() and len(provider) > 1:
        return None
    path = Path(value)
    definition = settings.definition(name)
    if not path.suffix and isinstance(definition, QgsProcessingParameterFeatureSink):
        path = Path(f"{value}.{definition.defaultFileExtension()}")
    return Place(path)


def check_destinations(settings: Settings) -> None:
    definitions = settings.definitions_set()
    taken = {d.name(): input_place(settings, d.name()) for d in definitions if d.type() == "source"}
    for name in (definition.name() for definition in definitions if definition.isDestination()):
        place = output_place(settings, name)
        if place is None:
            continue
        for other, occupied in taken.items():
            if occupied and place.overlaps(occupied):
                raise GeodesyError(
                    tr(
                        "{output} would overwrite {other}, in {file}. Choose another destination."
                    ).format(
                        output=settings.label(name),
                        other=settings.label(other),
                        file=quoted(place.path.name),
                    )
                )
        if os.path.isdir(place.path) and place.suffix != ".gdb":
            raise cannot_write(settings, name, tr("It is a folder."))
        if not (os.path.isdir(place.path.parent) or str(place.path).startswith("/vsi")):
            raise cannot_write(settings, name, tr("Its folder does not exist."))
        taken[name] = place


def cannot_write(settings: Settings, name: str, cause: str) -> GeodesyError:
    return GeodesyError(
        tr("{output} cannot be written to {place}. {cause} Choose another destination.").format(
            output=settings.label(name), place=f"“{settings.unwrapped(name)}”", cause=cause
        )
    )
