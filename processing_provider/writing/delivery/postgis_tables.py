"""The SQL that turns a draft table into its destination."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsWkbTypes

from ....core.support.messages import tr
from ...reading.wkb import UNKNOWN_TYPE, GeometryType
from ...run.compat import wkb_type
from .postgis_catalog import Catalog, literal
from .sql import identifier, select

_COUNTERS = {"integer": "serial", "bigint": "bigserial"}


class TableSchema:
    """The columns of a result. `types`, `names` and `values` are by the draft's column."""

    def __init__(self, source: str, row: str, types: dict[str, str]) -> None:
        """`row` is the column that numbers the rows of the draft, `source`."""
        self.source, self.row, self.types = source, row, types
        self.names = {column: column for column in types}
        self.values = {column: identifier(column) for column in types}
        self.key: list[str] = []
        self.geometry = ""

    def add_counter(self, name: str) -> None:
        self.types = {self.row: "integer", **self.types}
        self.names[self.row], self.values[self.row] = name, identifier(self.row)
        self.key = [name]

    def cast(self, column: str, kind: str) -> None:
        self.types[column], self.values[column] = kind, f"{identifier(column)}::{kind}"

    def set_geometry(self, column: str, name: str, kind: GeometryType | None, srid: int) -> None:
        self.types[column] = "geometry" if kind is None else _geometry_type(kind, srid)
        self.names[column], self.geometry = name, name
        value = f"ST_SetSRID({identifier(column)}, {srid})"
        self.values[column] = f"ST_Multi({value})" if kind and kind.flat in (4, 5, 6) else value

    @property
    def is_numbered(self) -> bool:
        return len(self.key) == 1 and self.columns[self.key[0]] in _COUNTERS

    @property
    def columns(self) -> dict[str, str]:
        """The result's types, by its own names."""
        return {self.names[column]: kind for column, kind in self.types.items()}


def statements_to_append(layout: TableSchema, table: str) -> list[str]:
    names = ", ".join(map(identifier, layout.columns))
    values = ", ".join(layout.values[column] for column in layout.types)
    rows = f"SELECT {values} FROM {layout.source} ORDER BY {identifier(layout.row)}"  # nosec B608
    return [f"INSERT INTO {table} ({names}) OVERRIDING SYSTEM VALUE {rows}"]


def statements_to_replace(catalog: Catalog, layout: TableSchema, table: str) -> list[str]:
    """A table that is there is refilled, never dropped, so that all that hangs on it stays."""
    old, key = catalog.columns(table), ", ".join(map(identifier, layout.key))
    key_name, old_key = catalog.primary_key(table)
    statements = [f"TRUNCATE ONLY {table}" if old else f"CREATE TABLE {table} ()"]
    if old_key and old_key != layout.key:
        statements.append(f"ALTER TABLE {table} DROP CONSTRAINT {identifier(key_name)}")
    statements += [f"ALTER TABLE {table} {change}" for change in _changes(old, layout)]
    statements += statements_to_append(layout, table)
    fault = "RAISE USING MESSAGE = " + literal(tr("A trigger or a rule keeps rows out of it."))
    is_short = f"({select('count(*)', table)}) < ({select('count(*)', layout.source)})"
    statements.append("DO " + literal(f"BEGIN IF {is_short} THEN {fault}; END IF; END"))
    if old_key != layout.key:
        statements.append(f"ALTER TABLE {table} ADD PRIMARY KEY ({key})")
    if layout.geometry and layout.geometry not in old:
        statements.append(f"CREATE INDEX ON {table} USING gist ({identifier(layout.geometry)})")
    if layout.is_numbered:  # The next feature that somebody draws must get a free number.
        counter = f"pg_get_serial_sequence({literal(table)}, {literal(layout.key[0])})"
        statements.append(
            f"SELECT setval({counter}, max({key})) FROM {table} "  # nosec B608
            f"HAVING max({key}) > coalesce(pg_sequence_last_value({counter}::regclass), 0)"
        )
    return statements


def _changes(old: dict[str, str], layout: TableSchema) -> Iterator[str]:
    """From the old columns to the new, in an empty table."""
    for column in old:
        if column not in layout.columns:
            yield f"DROP {identifier(column)}"
    for column, kind in layout.columns.items():
        if column not in old:
            is_counter = layout.is_numbered and layout.key == [column]
            yield f"ADD {identifier(column)} {_COUNTERS[kind] if is_counter else kind}"
        elif old[column] != kind:
            yield f"ALTER {identifier(column)} TYPE {kind} USING NULL"


def _geometry_type(kind: GeometryType, srid: int) -> str:
    """As the server spells it, so that it can be compared with an old table's."""
    is_any = kind.flat == UNKNOWN_TYPE
    flat = "Geometry" if is_any else QgsWkbTypes.displayString(wkb_type(kind.flat))
    modifiers = flat + "Z" * kind.has_z + "M" * kind.has_m + f",{srid}" * bool(srid)
    return "geometry" if modifiers == "Geometry" else f"geometry({modifiers})"
