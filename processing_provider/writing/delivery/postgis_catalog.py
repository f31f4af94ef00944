"""Questions to a PostGIS database. Names reach SQL only through `identifier` and `literal`."""

from __future__ import annotations

import json
import zlib
from collections.abc import Iterator, Sequence

from qgis.core import QgsCoordinateReferenceSystem, QgsDataSourceUri, QgsProviderRegistry

from ....core.support.messages import tr
from ...run.compat import DatabaseError, wkt_of
from .sql import identifier, select
from .store import WriteError

_OWN_SRIDS = range(910_000, 998_000)  # PostGIS leaves these to its users.


def literal(text: str) -> str:
    return "E'" + text.replace("\\", "\\\\").replace("'", "''") + "'"


class Catalog:
    def __init__(self, uri: QgsDataSourceUri) -> None:
        registry = QgsProviderRegistry.instance()
        provider = registry.providerMetadata("postgres") if registry is not None else None
        if provider is None:
            raise WriteError(tr("This QGIS has no PostgreSQL provider."))
        self._connection = provider.createConnection(uri.connectionInfo(False), {})
        self.entries: list[str] = []  # the statements that enter new CRSs

    def rows(self, query: str) -> list[list[str]]:
        try:
            return self._connection.executeSql(query)  # type: ignore[union-attr]
        except DatabaseError as error:
            raise WriteError(str(error)) from None

    def value(self, query: str) -> str:
        return str(self.rows(query)[0][0])

    def holds(self, condition: str) -> bool:
        return self.value(f"SELECT coalesce({condition}, false)::int") == "1"

    def database(self) -> str:
        """The same by whatever host name or service it is reached."""
        return self.value(
            "SELECT extract(epoch FROM pg_postmaster_start_time()) || current_database()"
        )

    def schema_of(self, uri: QgsDataSourceUri) -> str:
        return uri.schema() or self.value("SELECT coalesce(current_schema()::text, 'public')")

    def table_of(self, uri: QgsDataSourceUri) -> str:
        return identifier(self.schema_of(uri), uri.table())

    def tables_read_by(self, uri: QgsDataSourceUri) -> set[str]:
        """A layer's table, and those behind it if it is a view or a query."""
        table = uri.table() if uri.table().startswith("(") else self.table_of(uri)
        query = f"EXPLAIN (VERBOSE, FORMAT JSON) SELECT * FROM {table} AS input"  # nosec B608
        plan = self.rows(query)[0][0]
        return {table, *_relations(json.loads(plan) if isinstance(plan, str) else plan)}

    def columns(self, table: str) -> dict[str, str]:
        """Their types, by name. There are none in a table that does not exist."""
        rows = self.rows(
            "SELECT attname::text, format_type(atttypid, atttypmod) FROM pg_attribute "  # nosec
            f"WHERE attrelid = to_regclass({literal(table)}) AND attnum > 0 AND NOT attisdropped "
            "ORDER BY attnum"
        )
        return {row[0]: row[1] for row in rows}

    def is_key(self, table: str, names: Sequence[str]) -> bool:
        key = f"({', '.join(map(identifier, names))})"
        distinct = f"count(DISTINCT {key}) FILTER (WHERE {key} IS NOT NULL)"
        return self.holds(f"(SELECT {distinct} = count(*) FROM {table})")  # nosec B608

    def primary_key(self, table: str) -> tuple[str, list[str]]:
        """The constraint's name, and its columns."""
        rows = self.rows(
            "SELECT conname::text, attname::text FROM pg_constraint JOIN pg_attribute "  # nosec
            "ON attrelid = conrelid AND attnum = ANY(conkey) "
            f"WHERE contype = 'p' AND conrelid = to_regclass({literal(table)}) "
            "ORDER BY array_position(conkey, attnum)"
        )
        return rows[0][0] if rows else "", [row[1] for row in rows]

    def check_replaceable(self, uri: QgsDataSourceUri) -> None:
        """TRUNCATE knows no row security, and ALTER TABLE reaches down to child tables."""
        children = "relkind <> 'r' OR EXISTS (SELECT FROM pg_inherits WHERE inhparent = t.oid)"
        own, name = f"t.oid = to_regclass({literal(self.table_of(uri))})", uri.table()
        for condition, cause in {
            children: tr("It is not an ordinary table, or it has partitions or child tables."),
            "row_security_active(t.oid)": tr("Row security may hide some of its rows from you."),
            f"relname::text <> {literal(name)}": tr(
                "Its name is too long to be distinguished from that of another table."
            ),
        }.items():
            if self.holds(f"({select(condition, 'pg_class t', own)})"):
                raise WriteError(cause)

    def srid(self, crs: QgsCoordinateReferenceSystem) -> int | None:
        """A CRS that the database lacks is added to `entries`. None if the user may not."""
        wkt, authid = wkt_of(crs), crs.authid().replace("OGC:CRS84", "EPSG:4326")
        known = self.rows(
            "SELECT srid FROM spatial_ref_sys "  # nosec B608
            f"WHERE upper(auth_name) || ':' || auth_srid = {literal(authid)} "
            f"OR srtext = {literal(wkt)} ORDER BY srid"
        )
        if known:
            return int(known[0][0])
        if not self.holds("has_table_privilege('spatial_ref_sys', 'INSERT')"):
            return None
        # From the definition, since QGIS remembers a number's CRS across databases.
        first = _OWN_SRIDS[zlib.crc32(wkt.encode()) % len(_OWN_SRIDS)]
        srid = self.value(
            f"SELECT min(n) FROM generate_series({first}, {first + 999}) AS n "  # nosec B608
            "WHERE n NOT IN (SELECT srid FROM spatial_ref_sys)"
        )
        self.entries.append(
            "INSERT INTO spatial_ref_sys (srid, srtext, proj4text) "  # nosec B608
            f"VALUES ({srid}, {literal(wkt)}, {literal(crs.toProj())}) ON CONFLICT DO NOTHING"
        )
        return int(srid)


def _relations(plan: object) -> Iterator[str]:
    if isinstance(plan, dict):
        if "Relation Name" in plan:
            yield identifier(plan["Schema"], plan["Relation Name"])
        plan = list(plan.values())
    for part in plan if isinstance(plan, list) else ():
        yield from _relations(part)
