"""GDAL raises its errors, or only logs them, as another plugin has last told it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from osgeo import gdal

from .store import WriteError


@contextmanager
def gdal_faults() -> Iterator[None]:
    """Raises the first error that GDAL meets in this thread, also on QGIS's behalf."""
    faults: list[str] = []

    def note(level: int, number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            faults.append(message)

    gdal.PushErrorHandler(note)
    try:
        yield
    except RuntimeError as error:
        faults.append(str(error))
        error.__traceback__ = None  # It would keep the callers' Qt objects in a reference cycle.
    finally:
        gdal.PopErrorHandler()
    if faults:
        # A long message quotes an SQL statement, and ends with the cause.
        raise WriteError(faults[0] if len(faults[0]) < 300 else f"…{faults[0][-200:]}")


def rows_of(dataset: gdal.Dataset, statement: str) -> list[list[str]]:
    with gdal_faults():
        answer = dataset.ExecuteSQL(statement)
        rows = [list(map(row.GetFieldAsString, range(row.GetFieldCount()))) for row in answer or ()]
        dataset.ReleaseResultSet(answer)
    return rows
