"""No output may land on an input, or on another output."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import QgsDataSourceUri

from ...core.support.messages import GeodesyError, quoted, tr
from ..reading.places import Place, input_place
from ..run.settings import Settings
from .delivery.postgis_catalog import Catalog
from .delivery.sql import identifier
from .delivery.store import blaming
from .destinations import Destination


@dataclass(frozen=True)
class _Tables:
    """Those that a layer occupies on a server."""

    database: str
    names: frozenset[str]


def refuse_overlaps(settings: Settings, destinations: Sequence[Destination]) -> None:
    inputs = [d.name() for d in settings.definitions_set() if d.type() in ("source", "file")]
    files = {name: place for name in inputs if (place := input_place(settings, name))}
    tables: dict[str, _Tables] = {}
    for output in destinations:
        if output.place:
            _refuse(settings, output, output.place.path.name, _in_the_way(output.place, files))
            files[output.name] = output.place
        elif output.provider != "memory":
            with blaming(output):
                for name, layer in settings.layers.items():
                    if layer.provider == output.provider and name not in tables:
                        tables[name] = _occupied(layer.provider, layer.source, is_input=True)
                own = _occupied(output.provider, output.uri, is_input=False)
            others = [
                n for n, t in tables.items() if t.database == own.database and t.names & own.names
            ]
            _refuse(settings, output, QgsDataSourceUri(output.uri).table(), others)
            tables[output.name] = own


def _in_the_way(place: Place, taken: dict[str, Place]) -> list[str]:
    return [name for name, other in taken.items() if place.overlaps(other)]


def _occupied(provider: str, source: str, is_input: bool) -> _Tables:
    uri = QgsDataSourceUri(source)
    if provider != "postgres":
        database = " ".join([provider, uri.service(), uri.host(), uri.port(), uri.database()])
        table = identifier(uri.schema(), uri.table()) if uri.table() else source
        return _Tables(database.lower(), frozenset([table.lower()]))
    catalog = Catalog(uri)
    if is_input:
        return _Tables(catalog.database(), frozenset(catalog.tables_read_by(uri)))
    return _Tables(catalog.database(), frozenset([catalog.table_of(uri)]))


def _refuse(settings: Settings, output: Destination, within: str, others: list[str]) -> None:
    if others:
        raise GeodesyError(
            tr("{output} would overwrite {other}, in {file}. Choose another destination.").format(
                output=output.label, other=settings.label(others[0]), file=quoted(within)
            )
        )
