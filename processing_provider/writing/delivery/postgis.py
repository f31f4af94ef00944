"""Tables in PostGIS. Each is drafted as a table of its own, and a transaction takes them over."""

from __future__ import annotations

import uuid
from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeatureSink,
    QgsField,
    QgsProcessingContext,
    QgsTransaction,
    QgsVectorLayerExporter,
)

from ....core.support.messages import quoted, tr
from ...reading.field_names import free_name, note_renamed_key
from ...reading.wkb import NO_GEOMETRY, UNKNOWN_TYPE, GeometryType
from ...run.compat import is_list, wkb_type
from ...run.log import Log
from ..destinations import Destination
from .postgis_catalog import Catalog, literal
from .postgis_tables import TableSchema, statements_to_append, statements_to_replace
from .sql import identifier
from .store import LOCK_WAIT, AppendMapping, Draft, Store, WriteError, bare_layer, check_count

_ROW, _SHAPE = "draft_row", "draft_shape"  # the draft's own key and geometry


class PostGIS(Store):
    rank = 2

    def __init__(self, context: QgsProcessingContext, log: Log, first: Destination) -> None:
        super().__init__(context, log)
        self._uri = QgsDataSourceUri(first.uri)
        self._catalog = Catalog(self._uri)
        self._tables: dict[str, str] = {}  # the drafts, by output, as SQL names them
        self._statements: list[str] = []
        self._transaction: QgsTransaction | None = None

    def takes(self, destination: Destination) -> bool:
        if destination.provider != "postgres":
            return False
        both = self._catalog, Catalog(QgsDataSourceUri(destination.uri))
        return len({(c.database(), c.value("SELECT current_user::text")) for c in both}) == 1

    def reserved(self, destination: Destination, unique: Collection[str]) -> list[str]:
        geometry = QgsDataSourceUri(destination.uri).geometryColumn() or "geom"
        return [] if destination.appending else [geometry.lower(), _ROW, _SHAPE]

    def holds(self, destination: Destination, field: QgsField) -> bool:
        return is_list(field) or field.typeName() == "hstore"

    def open(self, draft: Draft) -> QgsFeatureSink:
        destination, uri = draft.destination, QgsDataSourceUri(self._uri)
        shape: Draft | AppendMapping = draft
        if destination.appending:
            target = bare_layer(destination.uri, "postgres")
            shape = AppendMapping(draft, destination.appending, target)
        schema = self._catalog.schema_of(QgsDataSourceUri(destination.uri))
        name, kind = f"geodesy_draft_{uuid.uuid4().hex[:12]}", wkb_type(shape.kind.code)
        uri.setDataSource(schema, name, _SHAPE * (shape.kind.flat != NO_GEOMETRY), "", _ROW)
        uri.setSrid("")
        uri.setWkbType(kind)
        table = self._tables[destination.name] = identifier(schema, name)
        no_crs, options = QgsCoordinateReferenceSystem(), destination.options.items()
        writer = QgsVectorLayerExporter(
            uri.uri(False), "postgres", shape.fields, kind, no_crs, False, dict(options)
        )
        if writer.errorMessage():
            raise WriteError(writer.errorMessage())
        if shape.kind.flat != NO_GEOMETRY:  # Other kinds may turn up in a layer that claims one.
            self._catalog.rows(f"ALTER TABLE {table} ALTER {_SHAPE} TYPE geometry")
        return shape.before(writer, self._context) if isinstance(shape, AppendMapping) else writer

    def check(self, draft: Draft) -> None:
        destination, catalog = draft.destination, self._catalog
        source, uri = self._tables[destination.name], QgsDataSourceUri(destination.uri)
        check_count(int(catalog.value(f"SELECT count(*) FROM {source}")), draft.count)  # nosec B608
        types = catalog.columns(source)
        del types[_ROW]
        layout = TableSchema(source, _ROW, types)
        if destination.appending:
            for column, type_name in catalog.columns(catalog.table_of(uri)).items():
                if column in types and type_name in ("json", "jsonb", "bytea"):
                    layout.cast(column, type_name)
            if _SHAPE in types:
                column = uri.geometryColumn()
                names = ", ".join(map(literal, (catalog.schema_of(uri), uri.table(), column)))
                srid = int(catalog.value(f"SELECT Find_SRID({names})"))
                layout.set_geometry(_SHAPE, column, None, srid)
            self._statements += statements_to_append(layout, catalog.table_of(uri))
        else:
            catalog.check_replaceable(uri)
            geometry = (uri.geometryColumn() or "geom") if _SHAPE in types else ""
            columns = [column for column in types if column != _SHAPE]
            for index, field in draft.nested.items():
                layout.cast(columns[index], "jsonb" if field.typeName() == "jsonb" else "json")
            for index in draft.binary:
                layout.cast(columns[index], "bytea")
            key = self._settle_key(layout, uri)
            if geometry:
                kind, srid = _kind_of_all(draft), self._srid(draft.crs)
                layout.set_geometry(_SHAPE, geometry, kind, srid)
                # QGIS cannot load a table of several kinds unless it is told which to show.
                shown = kind if kind and kind.role is not None else draft.kind
                uri.setWkbType(wkb_type(shown.code))
                uri.setSrid(str(srid or ""))
            self._statements += statements_to_replace(catalog, layout, catalog.table_of(uri))
            uri.setDataSource(catalog.schema_of(uri), uri.table(), geometry, "", key)
        draft.result = f"postgres://{uri.uri(False)}"

    def prepare(self) -> None:
        self._transaction = QgsTransaction.create(self._uri.connectionInfo(False), "postgres")
        if self._transaction is None:
            raise WriteError(tr("The database offers no transaction."))
        _expect(self._transaction.begin(0))
        # What is checked late is checked now, so that the commit has nothing left to refuse.
        first = [f"SET LOCAL lock_timeout = '{LOCK_WAIT}s'", "SET CONSTRAINTS ALL IMMEDIATE"]
        for statement in (*first, *self._catalog.entries, *self._statements):
            self._log.stop_if_cancelled()
            _expect(self._transaction.executeSql(statement))

    def commit(self) -> None:
        if self._transaction is not None:
            _expect(self._transaction.commit())

    def release(self, committed: bool) -> None:
        if self._transaction is not None and not committed:
            self._transaction.rollback()  # noqa: QGS201 (a lost connection rolls back too)
        self._transaction = None
        for table in self._tables.values():
            with suppress(WriteError):
                self._catalog.rows(f"DROP TABLE IF EXISTS {table}")

    def _settle_key(self, layout: TableSchema, uri: QgsDataSourceUri) -> str:
        """The fields that the user has named are the key if they can be; else a counter is."""
        given = uri.keyColumn()
        names = [given] if given in layout.types else [n.strip(' "') for n in given.split(",")]
        if set(names) <= set(layout.types) and self._catalog.is_key(layout.source, names):
            layout.key = names
            return given
        key = names[0] or free_name("id", layout.types)
        if key in layout.types:
            layout.names[key] = free_name(key, layout.types)
            note_renamed_key(self._log, key, layout.names[key])
        layout.add_counter(key)
        return key

    def _srid(self, crs: QgsCoordinateReferenceSystem) -> int:
        srid = self._catalog.srid(crs) if crs.isValid() else 0
        if srid is None:
            self._log.warn(
                tr(
                    "The database does not know the CRS {crs}, and you may not add it to "
                    "spatial_ref_sys. The table has no CRS: assign it in QGIS."
                ).format(crs=quoted(crs.description() or crs.toProj()))
            )
        return srid or 0


def _kind_of_all(draft: Draft) -> GeometryType | None:
    """The narrowest that covers its geometries. There is none if only some have Z or M."""
    own = draft.kind
    if not draft.strays:
        return own
    if not all(map(draft.has_dimensions_of, draft.strays)):
        return None
    is_one_role = own.flat in (1, 2, 3) and {kind.role for kind in draft.strays} == {own.role}
    return replace(own, flat=own.flat + 3 if is_one_role else UNKNOWN_TYPE)


def _expect(answer: tuple[bool, str | None]) -> None:
    if not answer[0]:
        raise WriteError(answer[1] or "")
