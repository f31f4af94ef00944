"""Faults of which neither a driver nor SQLite says a word."""

import shutil
import sqlite3
from contextlib import closing

import pytest

from classical_geodesy.processing_provider.writing.delivery.merging import Merger
from support.deliveries import at_progress, contents, deliver, stations, table_in
from support.runs import Table, refusal, run


@pytest.mark.parametrize("left", [("", "-wal", "-shm"), ("-wal", "-shm")], ids=["all", "journal"])
@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_the_journal_of_a_crashed_program_is_not_played_into_the_new_file(tmp_path, suffix, left):
    """Opening the old file clears its journal away. Not so if the user has deleted the file."""
    working, path = tmp_path / f"working.{suffix}", tmp_path / f"o.{suffix}"
    deliver("curvature", INPUT=stations(3), OUTPUT=str(working))
    with closing(sqlite3.connect(working)) as other:
        other.executescript("PRAGMA journal_mode = wal; CREATE TABLE notes (a)")
        for ending in left:
            shutil.copy(f"{working}{ending}", f"{path}{ending}")
    deliver("curvature", INPUT=stations(800), OUTPUT=str(path))
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        assert ("notes",) not in database.execute("SELECT name FROM sqlite_master").fetchall()
    assert len(Table(str(path))) == 800


def test_a_draft_that_lacks_rows_is_not_delivered(tmp_path):
    def replace_by_its_start(log):
        """As a program that synchronises folders may: the writer goes on in the lost file."""
        (draft,) = tmp_path.glob(".*/*/o.csv")
        draft.unlink()
        draft.write_text("no,radius\n0,1\n1,1\n")

    path = str(tmp_path / "o.csv")
    run("curvature", stations(3), OUTPUT=path)
    before = contents(tmp_path)
    message = refusal("curvature", stations(9), OUTPUT=path, log=at_progress(replace_by_its_start))
    assert "Only 2 of 9 features were written" in message and contents(tmp_path) == before


def test_a_sheet_that_does_not_reach_its_workbook_is_missed(tmp_path, monkeypatch):
    path = tmp_path / "o.xlsx"
    run("curvature", stations(3), OUTPUT=table_in(path, "first"))
    before = contents(tmp_path)
    monkeypatch.setattr(Merger, "add", lambda merger, tables: None)
    message = refusal("curvature", stations(9), OUTPUT=table_in(path, "second"))
    assert "Only 0 of 9 features were written" in message and contents(tmp_path) == before
