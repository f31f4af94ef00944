"""No output may land on an input, or on another output."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from osgeo import gdal
from qgis.core import QgsDataSourceUri

from ...core.support.messages import GeodesyError, quoted, tr
from ..reading.places import Place, input_place
from ..run.settings import Settings
from .delivery.formats import TRANSACTIONAL
from .delivery.gdal_faults import gdal_faults, rows_of
from .delivery.postgis_catalog import Catalog
from .delivery.sql import identifier
from .delivery.store import WriteError, naming_destination
from .destinations import Destination


@dataclass(frozen=True)
class _Tables:
    """Those that a layer occupies on a server."""

    database: str
    names: frozenset[str]


def refuse_overlaps(settings: Settings, destinations: Sequence[Destination]) -> None:
    kinds = ("source", "file", "raster")
    inputs = [d.name() for d in settings.definitions_set() if d.type() in kinds]
    files = {name: place for name in inputs if (place := input_place(settings, name))}
    tables: dict[str, _Tables] = {}
    for output in destinations:
        if output.place:
            _refuse(
                settings, output, output.place.path.name, _in_the_way(output, output.place, files)
            )
            files[output.name] = output.place
        elif output.provider != "memory":
            with naming_destination(output):
                for name, layer in settings.layers.items():
                    if layer.provider == output.provider and name not in tables:
                        tables[name] = _occupied(layer.provider, layer.source, is_input=True)
                own = _occupied(output.provider, output.uri, is_input=False)
            others = [
                n for n, t in tables.items() if t.database == own.database and t.names & own.names
            ]
            _refuse(settings, output, QgsDataSourceUri(output.uri).table(), others)
            tables[output.name] = own


def _in_the_way(output: Destination, place: Place, taken: dict[str, Place]) -> list[str]:
    neighbours = {name: other for name, other in taken.items() if place.shares_file_with(other)}
    views = _views_on(place) if neighbours and output.driver in TRANSACTIONAL else set()
    return [
        name
        for name, other in neighbours.items()
        if place.overlaps(other) or other.table.lower() in views
    ]


def _views_on(place: Place) -> set[str]:
    """In lower case: the views of an SQLite file that name the table, or such a view."""
    queries, found = {}, {place.table.lower()}
    with suppress(WriteError), gdal_faults():
        if file := gdal.OpenEx(place.path.as_posix(), gdal.OF_VECTOR):
            rows = rows_of(file, "SELECT name, sql FROM sqlite_master WHERE type = 'view'")
            queries = {name.lower(): query.lower() for name, query in rows}
    while more := {
        view
        for view in queries.keys() - found
        for name in found
        if re.search(rf"(?<!\w){re.escape(name)}(?!\w)", queries[view].partition("from")[2])
    }:
        found |= more
    return found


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
