"""Copies drafted tables into a file that has other contents."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal

from ....core.support.messages import tr
from ..destinations import Destination
from .formats import layer_options
from .gdal_faults import gdal_faults
from .sql import select, text
from .store import WriteError

# Told to make no transactions of its own, older GDAL still commits at each row, unless per layer.
_NO_COMMITS = ["-gt", "0"] + ["-lyr_transaction"] * (int(gdal.VersionInfo()) < 3_100_000)


@dataclass
class DraftTable:
    destination: Destination
    path: Path
    name: str  # in its destination


class Merger:
    """For any format that GDAL can update. Without transactions, give it a copy of the file."""

    def __init__(self, path: Path) -> None:
        self._path = path
        with gdal_faults():
            self._open()
        if self._dataset is None:
            raise WriteError(tr("The file that is there cannot take a table."))

    def add(self, tables: Sequence[DraftTable]) -> None:
        for table in tables:
            options = ["-nln", table.name, *_NO_COMMITS]
            if table.destination.appending:
                options += ["-append", "-unsetFid"]
            else:
                self._delete(table.name)
                for option in layer_options(table.destination):
                    options += ["-lco", option] * (not option.endswith("="))
            with gdal_faults():
                done = gdal.VectorTranslate(self._dataset, str(table.path), options=options)
                self._dataset.FlushCache()  # GDAL puts off the spatial index until now.
            if not done:
                raise WriteError(tr("The file that is there cannot take a table."))

    def commit(self) -> None:
        with gdal_faults():
            self._close()

    def release(self) -> None:
        """SQLite rolls back what is not committed."""
        with suppress(WriteError), gdal_faults():
            self._close()
        if Path(f"{self._path}-journal").exists():  # After a full disk it does so only on opening.
            with suppress(WriteError), gdal_faults():
                self._open()
                self._close()

    def rows(self, statement: str) -> list[list[str]]:
        with gdal_faults():
            answer = self._dataset.ExecuteSQL(statement)
            rows = []
            if answer is not None:
                rows = [
                    list(map(row.GetFieldAsString, range(row.GetFieldCount()))) for row in answer
                ]
                self._dataset.ReleaseResultSet(answer)
        return rows

    def _open(self) -> None:
        self._dataset = gdal.OpenEx(self._path.as_posix(), gdal.OF_VECTOR | gdal.OF_UPDATE)

    def _close(self) -> None:
        dataset, self._dataset = self._dataset, None
        if hasattr(dataset, "Close"):  # Before GDAL 3.8, dropping it is the only way.
            dataset.Close()

    def _delete(self, table: str) -> None:
        with gdal_faults():
            count = self._dataset.GetLayerCount()
            names = [self._dataset.GetLayer(index).GetName().lower() for index in range(count)]
            if table.lower() in names:
                self._dataset.DeleteLayer(names.index(table.lower()))


class Database(Merger):
    """What a GeoPackage and other SQLite files share."""

    @contextmanager
    def _keeping_indexes(self, table: str) -> Iterator[None]:
        """Round the replacement of a table. An index goes only with one of its columns."""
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

    def _columns(self, schema: str, table: str) -> list[str]:
        return self._values("name", f"pragma_table_info({text(table)}, {text(schema)})")

    def _values(self, value: str, source: str, where: str = "") -> list[str]:
        # As an expression, or GDAL would take a key for the row's number.
        return [row[0] for row in self.rows(select(f"'' || {value}", source, where))]


class SQLiteMerger(Database):
    """Nobody sees a change before `commit`."""

    def add(self, tables: Sequence[DraftTable]) -> None:
        # A reader would make the commit fail, except in WAL mode. Better to fail now.
        if self.rows("PRAGMA journal_mode") != [["wal"]]:
            for statement in ("PRAGMA locking_mode = EXCLUSIVE", "BEGIN EXCLUSIVE", "END"):
                self.rows(statement)
        with gdal_faults():
            self._dataset.StartTransaction()
        for table in tables:
            is_kept = table.destination.appending
            with nullcontext() if is_kept else self._keeping_indexes(table.name):
                super().add([table])

    def commit(self) -> None:
        with gdal_faults():
            self._dataset.CommitTransaction()


def _mentions(index: str, column: str) -> bool:
    """SQLite tells the columns of a plain index, but not those of an expression or a condition."""
    name = re.escape(column).replace('"', '""?')
    return bool(re.search(rf"\(.*(?<!\w){name}(?!\w)", index, re.IGNORECASE | re.DOTALL))
