"""Copies drafted tables into a file that has other contents."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path

from osgeo import gdal

from ....core.support.messages import listed, tr
from .formats import DraftTable, layer_options
from .gdal_faults import gdal_faults, rows_of
from .sql import select, text
from .store import WriteError

# Told to make no transactions of its own, older GDAL still commits at each row, unless per layer.
_NO_COMMITS = ["-gt", "0"] + ["-lyr_transaction"] * (int(gdal.VersionInfo()) < 3_100_000)


class Merger:
    """For any format that GDAL can update. Without transactions, give it a copy of the file."""

    def __init__(self, path: Path) -> None:
        self._path = path
        with gdal_faults():
            self._open()
        if self._dataset is None:
            raise WriteError(tr("No table can be added to the existing file."))

    def add(self, tables: Sequence[DraftTable]) -> None:
        for table in tables:
            options = ["-nln", table.name, *_NO_COMMITS]
            if table.destination.appending:
                options += ["-append", "-unsetFid"]
            else:
                options += [w for each in layer_options(table.destination) for w in ("-lco", each)]
            with gdal_faults():
                old = self._dataset.GetLayerByName(table.name)
                if old is not None and not table.destination.appending:
                    self._dataset.DeleteLayer(old.GetName())
                done = gdal.VectorTranslate(self._dataset, str(table.path), options=options)
                self._dataset.FlushCache()  # GDAL puts off the spatial index until now.
            if not done:
                raise WriteError(tr("No table can be added to the existing file."))

    def commit(self) -> None:
        with gdal_faults():
            self._close()

    def release(self) -> None:
        """SQLite rolls back what is not committed."""
        with suppress(WriteError), gdal_faults():
            self._close()
        if os.path.exists(f"{self._path}-journal"):  # After a full disk it does so only on opening.
            with suppress(WriteError), gdal_faults():
                self._open()
                self._close()

    def rows(self, statement: str) -> list[list[str]]:
        return rows_of(self._dataset, statement)

    def _open(self) -> None:
        self._dataset = gdal.OpenEx(self._path.as_posix(), gdal.OF_VECTOR | gdal.OF_UPDATE)

    def _close(self) -> None:
        dataset, self._dataset = self._dataset, None
        if hasattr(dataset, "Close"):  # Before GDAL 3.8, dropping it is the only way.
            dataset.Close()


class Database(Merger):
    """What a GeoPackage and other SQLite files share."""

    @contextmanager
    def _replacing(self, table: str) -> Iterator[None]:
        """Keeps its indexes: one goes only with one of its columns."""
        if others := [name for name in self._referring_to(table) if name.lower() != table.lower()]:
            raise WriteError(tr("Other tables refer to it: {names}.").format(names=listed(others)))
        index = f"sql LIKE '%USING rtree%' AND instr(lower({text(table)}), lower(name)) = 1"
        if self._values("name", "main.sqlite_master", index):
            raise WriteError(tr("A spatial index in it has that name."))
        own = f"type = 'index' AND sql IS NOT NULL AND lower(tbl_name) = lower({text(table)})"
        old_columns, indexes = self._columns("main", table), {}
        for name in self._values("name", "main.sqlite_master", own):
            (statement,) = self._values("sql", "main.sqlite_master", f"name = {text(name)}")
            indexes[statement] = [c for c in old_columns if _mentions(statement, c)]
        yield
        columns = {column.lower() for column in self._columns("main", table)}
        for statement, needed in indexes.items():
            if all(column.lower() in columns for column in needed):
                self.rows(statement)

    def _referring_to(self, table: str) -> list[str]:
        keys = "main.sqlite_master t, pragma_foreign_key_list(t.name, 'main') k"
        return self._values("t.name", keys, f'lower(k."table") = lower({text(table)})')

    def _columns(self, schema: str, table: str) -> list[str]:
        return self._values("name", f"pragma_table_info({text(table)}, {text(schema)})")

    def _values(self, value: str, source: str, where: str = "") -> list[str]:
        # As an expression, or GDAL would take a key for the row's number.
        return [row[0] for row in self.rows(select(f"'' || {value}", source, where))]


class SQLiteMerger(Database):
    """Nobody sees a change before `commit`."""

    def add(self, tables: Sequence[DraftTable]) -> None:
        self.rows("PRAGMA foreign_keys = ON")
        # A reader would make the commit fail, except in WAL mode. Better to fail now.
        if self.rows("PRAGMA journal_mode") != [["wal"]]:
            for statement in ("PRAGMA locking_mode = EXCLUSIVE", "BEGIN EXCLUSIVE", "END"):
                self.rows(statement)
        with gdal_faults():
            self._dataset.StartTransaction()
        for table in tables:
            with nullcontext() if table.destination.appending else self._replacing(table.name):
                super().add([table])

    def commit(self) -> None:
        with gdal_faults():
            self._dataset.CommitTransaction()


def _mentions(index: str, column: str) -> bool:
    """SQLite tells the columns of a plain index, but not those of an expression or a condition."""
    name = re.escape(column).replace('"', '""?')
    return bool(re.search(rf"\(.*(?<!\w){name}(?!\w)", index, re.IGNORECASE | re.DOTALL))
