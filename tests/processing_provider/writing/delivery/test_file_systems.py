"""Windows and network shares, simulated by putting their rules upon the calls that meet them."""

import os
import shutil
from contextlib import suppress
from pathlib import Path

import pytest

from support.deliveries import appended, contents, deliver, one_rejected, stations, table_in
from support.jobs import JOBS
from support.runs import Table, refusal, run


def open_files(path):
    """Those of this process, at that path or below it."""
    files = []
    for descriptor in Path("/proc/self/fd").iterdir():
        with suppress(OSError):
            files.append(Path(os.readlink(descriptor)))
    return [file for file in files if Path(path) in (file, *file.parents)]


@pytest.fixture
def windows(monkeypatch):
    """An open file can be neither moved nor deleted."""
    replace, rmtree = os.replace, shutil.rmtree

    def move(source, target):
        if open_files(source) or open_files(target):
            raise PermissionError(13, "The file is being used by another process")
        replace(source, target)

    monkeypatch.setattr(os, "replace", move)
    monkeypatch.setattr(
        shutil, "rmtree", lambda path, **how: open_files(path) or rmtree(path, **how)
    )


@pytest.mark.parametrize(
    "suffix", ["gpkg", "shp", "csv", "geojson", "xlsx", "fgb", "sqlite", "tab"]
)
def test_a_run_holds_no_file_open_itself(tmp_path, windows, suffix):
    path = str(tmp_path / f"o.{suffix}")
    outputs = [path, path]
    outputs += [table_in(path, "o")] * (suffix in ("gpkg", "sqlite", "xlsx"))
    outputs += [appended(path, no="no")] * (suffix in ("gpkg", "shp", "csv", "geojson"))
    for output in outputs:
        deliver("curvature", INPUT=stations(3), OUTPUT=output)
        assert not open_files(tmp_path) and not list(tmp_path.glob(".*"))


def test_an_open_file_stays_whole_and_is_named(tmp_path, windows):
    outputs = {"OUTPUT": str(tmp_path / "o.gpkg"), "REJECTED": str(tmp_path / "r.shp")}
    deliver("curvature", INPUT=one_rejected(), **outputs)
    before = contents(tmp_path)
    with (tmp_path / "r.shx").open("rb"):  # the last of its files to be moved
        message = refusal("curvature", stations(5), **outputs)
    assert "“r.shx” is protected, or open" in message and contents(tmp_path) == before


def test_a_table_is_replaced_in_a_geopackage_that_is_loaded(tmp_path, windows):
    path = tmp_path / "o.gpkg"
    loaded = run("curvature", stations(3), OUTPUT=str(path)).out
    assert "or open" in refusal("curvature", stations(5), OUTPUT=str(path))
    assert len(Table(loaded.layer)) == 3
    assert len(run("curvature", stations(5), OUTPUT=table_in(path, "o")).out) == 5


def test_an_open_report_keeps_the_layers_back(tmp_path, windows):
    job = {**JOBS["adjustnetwork"][0], "OUTPUT": str(tmp_path / "o.csv")}
    report = tmp_path / "report.html"
    deliver("adjustnetwork", **job, REPORT=str(report))
    before = contents(tmp_path)
    for blocked in (report, tmp_path / "o.csv"):
        with blocked.open("rb"):
            assert "or open" in refusal("adjustnetwork", **job, OUTLIERS=1, REPORT=str(report))
        assert contents(tmp_path) == before
    deliver("adjustnetwork", **job, OUTLIERS=1, REPORT=str(report))
    assert not before.items() & contents(tmp_path).items()


@pytest.mark.parametrize(
    "inode",
    [lambda path: 0, lambda path: 7, lambda path: sum(path.encode())],
    ids=["none", "the same for all", "made up from the name"],
)
def test_an_input_is_known_on_a_share(tmp_path, monkeypatch, inode):
    """The share ignores letter case."""
    given, other = str(tmp_path / "given.geojson"), str(tmp_path / "other.geojson")
    deliver("curvature", INPUT=stations(3), OUTPUT=given)
    deliver("curvature", INPUT=stations(4), OUTPUT=other)
    stat = os.stat

    def on_share(path, **how):
        if not str(path).endswith(".geojson"):
            return stat(path, **how)
        true = stat(Path(path).with_name(Path(path).name.lower()), **how)
        facts = (true.st_mode, inode(str(path)), *true[2:])
        return os.stat_result(facts, {"st_mtime_ns": true.st_mtime_ns})

    monkeypatch.setattr(os, "stat", on_share)
    for output in (given, str(tmp_path / "GIVEN.geojson")):
        assert "would overwrite" in refusal("curvature", given, OUTPUT=output)
    assert len(run("curvature", given, OUTPUT=other).out) == 3


def test_other_names_of_an_input(tmp_path, monkeypatch):
    given = tmp_path / "given.gpkg"
    deliver("curvature", INPUT=stations(3), OUTPUT=str(given))
    os.link(given, tmp_path / "hard.gpkg")
    monkeypatch.chdir(tmp_path)
    for output in ("hard.gpkg", "given.gpkg", "given", f"../{tmp_path.name}/given.gpkg"):
        assert "would overwrite" in refusal("curvature", str(given), OUTPUT=output)
    assert len(run("curvature", str(given), OUTPUT="GIVEN.gpkg").out) == 3  # Here case counts.
