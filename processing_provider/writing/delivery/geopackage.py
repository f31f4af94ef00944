"""Copies drafted tables into a GeoPackage, in one transaction of plain SQL.

GDAL's layers will not do. When a full disk has made SQLite roll back, they write on, and give the
old table the new one's count. SQL stops at the first error, and can copy a finished spatial index.
"""

from __future__ import annotations

import struct
from collections.abc import Sequence

from ....core.support.messages import tr
from .formats import DraftTable
from .merging import Database
from .sql import identifier, select, text
from .store import WriteError

# Those that describe a table, by its name. The later ones refer to the first.
_REGISTERS = (
    "gpkg_contents",
    "gpkg_geometry_columns",
    "gpkg_ogr_contents",
    "gpkg_extensions",
    "gpkg_data_columns",
    "gpkg_metadata_reference",
)
_SYSTEMS = "gpkg_spatial_ref_sys"


class GeoPackageMerger(Database):
    def add(self, tables: Sequence[DraftTable]) -> None:
        for number, table in enumerate(tables):
            self.rows(f"ATTACH {text(str(table.path))} AS draft{number}")
        self.rows("PRAGMA foreign_keys = ON")
        self.rows("BEGIN EXCLUSIVE")
        for number, table in enumerate(tables):
            if table.destination.appending:
                self._append(f"draft{number}", table.name)
            else:
                with self._replacing(table.name):
                    self._drop(table.name)
                    self._copy(f"draft{number}", table.name)

    def commit(self) -> None:
        self.rows("END")

    def _referring_to(self, table: str) -> list[str]:
        """The extension Related Tables declares no foreign keys."""
        own = f"lower({text(table)}) IN (lower(base_table_name), lower(related_table_name))"
        mappings = self._entries("main", "gpkgext_relations", "mapping_table_name", own)
        return super()._referring_to(table) + mappings

    def _drop(self, name: str) -> None:
        kinds = self._values("data_type", "main.gpkg_contents", _of(name))
        if not set(kinds) <= {"features", "attributes", "aspatial"}:
            raise WriteError(tr("A raster in it has that name."))
        for column in self._geometry("main", name, "column_name"):
            self.rows(f"DROP TABLE IF EXISTS main.{identifier(f'rtree_{name}_{column}')}")
        self.rows(f"DROP TABLE IF EXISTS main.{identifier(name)}")
        for register in reversed(_REGISTERS):
            if self._columns("main", register):
                self.rows(f"DELETE FROM main.{register} WHERE {_of(name)}")  # nosec B608

    def _copy(self, draft: str, name: str) -> None:
        values, srs = {}, {}
        for column in self._geometry(draft, name, "column_name"):
            (old,) = self._geometry(draft, name, "srs_id")
            srs["srs_id"] = self._system(draft, old)
            if srs["srs_id"] != old:
                values[column] = _in_system(column, srs["srs_id"])
            index = f"rtree_{name}_{column}"
            if self._create(draft, index):
                self.rows(f"DELETE FROM main.{identifier(f'{index}_node')}")  # nosec B608
                for part in ("node", "parent", "rowid"):
                    self._insert(draft, f"{index}_{part}")
        self._create(draft, name)
        self._insert(draft, name, values=values)
        for register in _REGISTERS[:-1]:
            if self._entries(draft, register, "1", _of(name)):
                self._adopt(draft, register)
                self._insert(draft, register, _of(name), srs)
        self._adopt(draft, "gpkg_data_column_constraints")  # It belongs with gpkg_data_columns.
        self._create(draft, name, "trigger")

    def _append(self, draft: str, name: str) -> None:
        """The table's own triggers keep its index and its count."""
        columns = [c for c in self._columns(draft, "rows") if c not in ("draft_row", "draft_shape")]
        values = {identifier(column): identifier(column) for column in columns}
        changes = ["last_change = strftime('%Y-%m-%dT%H:%M:%fZ', 'now')"]
        for column in self._geometry("main", name, "column_name"):
            (srs,) = self._geometry("main", name, "srs_id")
            values[identifier(column)] = _in_system("draft_shape", srs)
            for edge in ("min_x", "min_y", "max_x", "max_y"):
                added = select(edge, f"{draft}.gpkg_contents")
                changes.append(f"{edge} = {edge[:3]}({edge}, coalesce(({added}), {edge}))")
        rows = select(", ".join(values.values()), f'{draft}."rows"')
        self.rows(f"INSERT INTO main.{identifier(name)} ({', '.join(values)}) {rows}")
        self.rows(f"UPDATE main.gpkg_contents SET {', '.join(changes)} WHERE {_of(name)}")  # nosec

    def _system(self, draft: str, number: str) -> str:
        """The file's number for a CRS of the draft, entered if need be."""
        own, known = self._columns(draft, _SYSTEMS), self._columns("main", _SYSTEMS)
        added = {"definition_12_063": "TEXT NOT NULL DEFAULT 'undefined'", "epoch": "DOUBLE"}
        for column in (each for each in added if each in own and each not in known):
            self.rows(f"ALTER TABLE main.{_SYSTEMS} ADD COLUMN {column} {added[column]}")
            self._declare(draft, _SYSTEMS)
            known.append(column)
            if column != "epoch":  # The standard wants WGS 84 in both spellings.
                wgs = select(column, f"{draft}.{_SYSTEMS}", "srs_id = 4326")
                self.rows(f"UPDATE main.{_SYSTEMS} SET {column} = ({wgs}) WHERE srs_id = 4326")  # nosec
        texts = [each for each in ("definition", "definition_12_063") if each in own]
        same = (
            f"new.srs_id = {number} AND upper(old.organization) = upper(new.organization) AND "
            "CASE upper(new.organization) WHEN 'NONE' THEN old.srs_name = new.srs_name AND "
            + " AND ".join(f"old.{each} = new.{each}" for each in texts)
            + " ELSE old.organization_coordsys_id = new.organization_coordsys_id END"
        )
        if "epoch" in known:
            same += f" AND old.epoch IS {'new.epoch' if 'epoch' in own else 'NULL'}"
        both = f"main.{_SYSTEMS} old, {draft}.{_SYSTEMS} new"
        if found := self._values("old.srs_id", both, same):
            return found[0]
        taken = [int(each) for each in self._values("srs_id", f"main.{_SYSTEMS}")]
        free = str(max(99_999, *taken) + 1) if int(number) in taken else number
        values = {"srs_id": free}
        if "definition_12_063" in known and "definition_12_063" not in own:
            values["definition_12_063"] = "'undefined'"
        self._insert(draft, _SYSTEMS, f"srs_id = {number}", values)
        return free

    def _adopt(self, draft: str, register: str) -> None:
        """Creates a register that the file lacks."""
        if not self._columns("main", register):
            self._create(draft, register)
            self._declare(draft, register)

    def _declare(self, draft: str, table: str) -> None:
        """Copies what declares the table an extension of the standard."""
        if self._entries(draft, "gpkg_extensions", "1", _of(table)):
            self._adopt(draft, "gpkg_extensions")
            self.rows(f"DELETE FROM main.gpkg_extensions WHERE {_of(table)}")  # nosec B608
            self._insert(draft, "gpkg_extensions", _of(table))

    def _create(self, draft: str, table: str, kind: str = "table") -> bool:
        """The table, or its triggers. False if the draft has none."""
        where = f"type = '{kind}' AND tbl_name = {text(table)}"
        statements = self._values("sql", f"{draft}.sqlite_master", where)
        for statement in statements:
            self.rows(statement)
        return bool(statements)

    def _insert(
        self, draft: str, table: str, where: str = "", values: dict[str, str] | None = None
    ) -> None:
        """`values` stand in for columns of the draft, where the file has such a column."""
        cells = {**{c: identifier(c) for c in self._columns(draft, table)}, **(values or {})}
        columns = [column for column in self._columns("main", table) if column in cells]
        name, names = identifier(table), ", ".join(map(identifier, columns))
        rows = select(", ".join(map(cells.__getitem__, columns)), f"{draft}.{name}", where)
        self.rows(f"INSERT INTO main.{name} ({names}) {rows}")

    def _geometry(self, schema: str, table: str, fact: str) -> list[str]:
        """One value, or none for a table without geometry."""
        return self._entries(schema, "gpkg_geometry_columns", fact, _of(table))

    def _entries(self, schema: str, register: str, fact: str, where: str) -> list[str]:
        """There are none in a register that the file lacks."""
        is_there = self._columns(schema, register)
        return self._values(fact, f"{schema}.{register}", where) if is_there else []


def _of(table: str) -> str:
    return f"lower(table_name) = lower({text(table)})"


def _in_system(column: str, number: str) -> str:
    """Each geometry names its CRS, in bytes 5 to 8."""
    blob, code = identifier(column), struct.pack("<i", int(number)).hex()
    return f"CAST(substr({blob}, 1, 4) || X'{code}' || substr({blob}, 9) AS BLOB)"
