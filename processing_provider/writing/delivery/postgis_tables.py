"""The SQL that turns a draft table into its destination."""

from __future__ import annotations

from .postgis_catalog import Catalog, literal
from .sql import identifier


class Layout:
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

    def set_geometry(self, column: str, name: str, srid: int) -> None:
        kind = self.types[column].partition("(")[2].rstrip(")").partition(",")[0] or "Geometry"
        if srid:
            self.types[column] = f"geometry({kind},{srid})"
        self.names[column], self.geometry = name, name
        self.values[column] = f"ST_SetSRID({identifier(column)}, {srid})"

    @property
    def columns(self) -> dict[str, str]:
        """The result's types, by its own names."""
        return {self.names[column]: kind for column, kind in self.types.items()}


def statements_to_append(layout: Layout, table: str) -> list[str]:
    names = ", ".join(map(identifier, layout.columns))
    values = ", ".join(layout.values[column] for column in layout.types)
    rows = f"SELECT {values} FROM {layout.source} ORDER BY {identifier(layout.row)}"  # nosec B608
    return [f"INSERT INTO {table} ({names}) OVERRIDING SYSTEM VALUE {rows}"]


def statements_to_replace(catalog: Catalog, layout: Layout, schema: str, name: str) -> list[str]:
    """A table with the same columns is refilled, and keeps its views, indexes and triggers."""
    table, columns = identifier(schema, name), layout.columns
    fill = statements_to_append(layout, table)
    if len(layout.key) == 1 and columns[layout.key[0]] in ("integer", "bigint"):
        # The next feature that somebody draws must get a free number.
        counter = f"pg_get_serial_sequence({literal(table)}, {literal(layout.key[0])})"
        highest = f"max({identifier(layout.key[0])})"
        fill.append(
            f"SELECT setval({counter}, {highest}) FROM {table} "  # nosec B608
            f"HAVING {highest} > coalesce(pg_sequence_last_value({counter}::regclass), 0)"
        )
    if catalog.columns(table) == columns:
        return [f"TRUNCATE ONLY {table}", *fill]
    definitions = [f"{identifier(column)} {kind}" for column, kind in columns.items()]
    if layout.row in layout.types:
        definitions[0] = f"{identifier(layout.key[0])} serial"
    statements = [
        f"DROP TABLE IF EXISTS {table}",
        f"CREATE TABLE {table} ({', '.join(definitions)})",
        *fill,
        f"ALTER TABLE {table} ADD PRIMARY KEY ({', '.join(map(identifier, layout.key))})",
        *catalog.grants(table),
    ]
    if layout.geometry:
        statements.append(f"CREATE INDEX ON {table} USING gist ({identifier(layout.geometry)})")
    return statements
