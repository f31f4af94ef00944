"""Copies drafted tables into a file that has other contents."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from osgeo import gdal

from ....core.support.messages import tr
from ...run.log import Log
from ..destinations import Destination
from .formats import TRANSACTIONAL, layer_options
from .gdal_faults import gdal_faults
from .store import WriteError

# Told to make no transactions of its own, older GDAL still commits at each row, unless per layer.
_NO_COMMITS = ["-gt", "0"] + ["-lyr_transaction"] * (int(gdal.VersionInfo()) < 3_100_000)


class Merger:
    """In a GeoPackage or SQLite file, nobody sees a change before `commit`."""

    def __init__(self, path: Path, driver: str, log: Log) -> None:
        self._log, self._in_transaction = log, False
        with gdal_faults():
            self._dataset = gdal.OpenEx(path.as_posix(), gdal.OF_VECTOR | gdal.OF_UPDATE)
        if self._dataset is None:
            raise WriteError(tr("The file that is there cannot take a table."))
        if driver in TRANSACTIONAL:
            with gdal_faults():
                self._lock_out_readers()
                self._in_transaction = not self._dataset.StartTransaction()

    def add(self, draft: Path, table: str, destination: Destination) -> None:
        options = ["-nln", table, *_NO_COMMITS]
        if destination.appending:
            options += ["-append", "-unsetFid"]
        else:
            self._delete(table)
            for option in layer_options(destination):
                options += ["-lco", option] * (not option.endswith("="))
        with gdal_faults():
            done = gdal.VectorTranslate(self._dataset, draft.as_posix(), options=options)
            self._dataset.FlushCache()  # GDAL puts off the spatial index until now.
        self._log.stop_if_cancelled()
        if not done:
            raise WriteError(tr("The file that is there cannot take a table."))

    def commit(self) -> None:
        with gdal_faults():
            if self._in_transaction:
                self._dataset.CommitTransaction()
            else:
                self._close()
        self._in_transaction = False

    def release(self) -> None:
        with suppress(WriteError), gdal_faults():
            if self._in_transaction:
                self._ask("PRAGMA query_only = 1")  # GDAL would write what it has put off.
                self._dataset.RollbackTransaction()
        with suppress(WriteError), gdal_faults():
            self._close()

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

    def _lock_out_readers(self) -> None:
        """A reader would make the commit fail, except in WAL mode. Better to fail now."""
        if self._ask("PRAGMA journal_mode") != "wal":
            for statement in ("PRAGMA locking_mode = EXCLUSIVE", "BEGIN EXCLUSIVE", "END"):
                self._ask(statement)

    def _ask(self, statement: str) -> str:
        answer = self._dataset.ExecuteSQL(statement)
        if answer is None:
            return ""
        row = answer.GetNextFeature()
        text = row.GetFieldAsString(0) if row else ""
        self._dataset.ReleaseResultSet(answer)
        return str(text)
