"""Other writers and a crash, at the very moment of a delivery."""

import os
from concurrent.futures import ThreadPoolExecutor, wait

import pytest
from qgis.core import QgsApplication, QgsProcessingContext

from classical_geodesy.processing_provider.writing.delivery import swap
from classical_geodesy.processing_provider.writing.delivery.merging import Merger
from support.deliveries import contents, deliver, geojson, opened, stations, table_in
from support.runs import Log, refusal


def before(monkeypatch, owner, name, action):
    """Acts once, just before a step of the delivery."""
    step, waiting = getattr(owner, name), [action]
    monkeypatch.setattr(owner, name, lambda *a: (waiting and waiting.pop()(), step(*a))[1])


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite", "gdb"])
def test_a_second_run_waits_for_the_first(tmp_path, monkeypatch, suffix):
    path, given = tmp_path / f"o.{suffix}", geojson(tmp_path / "in.geojson", ("Point", [9, 50]))

    def second_run():
        algorithm = QgsApplication.processingRegistry().createAlgorithmById("geodesy:curvature")
        job = {"INPUT": given, "OUTPUT": table_in(path, "second")}
        return algorithm.run(job, QgsProcessingContext(), Log())[1]

    with ThreadPoolExecutor() as pool:
        runs = []
        before(
            monkeypatch,
            swap.Swap,
            "put_in",
            lambda: runs.append(pool.submit(second_run)) or wait(runs, timeout=0.7),
        )
        deliver("curvature", INPUT=stations(3), OUTPUT=table_in(path, "first"))
        assert runs[0].result()
    assert [len(opened(f"{path}|layername={name}")) for name in ("first", "second")] == [3, 1]
    assert not list(tmp_path.glob(".*"))


def test_a_run_does_not_wait_for_ever(tmp_path, monkeypatch):
    output, messages = table_in(tmp_path / "o.gpkg", "t"), []
    monkeypatch.setattr(swap, "LOCK_WAIT", 0)
    before(
        monkeypatch,
        swap.Swap,
        "put_in",
        lambda: messages.append(refusal("curvature", stations(5), OUTPUT=output)),
    )
    assert len(opened(deliver("curvature", INPUT=stations(3), OUTPUT=output)["OUTPUT"])) == 3
    assert "Another program is writing" in messages[0]


@pytest.mark.parametrize(("suffix", "is_there"), [("gpkg", False), ("gdb", False), ("gdb", True)])
def test_a_table_that_qgis_adds_during_the_merge_stays(tmp_path, monkeypatch, suffix, is_there):
    import processing

    path = tmp_path / f"o.{suffix}"
    if is_there:
        deliver("curvature", INPUT=stations(1), OUTPUT=str(path))
    job = {"INPUT": stations(4), "OUTPUT": table_in(path, "theirs")}
    before(monkeypatch, Merger, "__init__", lambda: processing.run("native:buffer", job))
    outputs = {name: table_in(path, name) for name in ("OUTPUT", "REJECTED")}
    assert "Another program is writing" in refusal("curvature", stations(3), **outputs)
    assert len(opened(f"{path}|layername=theirs")) == 4


@pytest.mark.parametrize("suffix", ["shp", "tab", "mif", "gml"])
def test_a_crash_leaves_the_main_file_whole_or_missing(tmp_path, monkeypatch, suffix):
    """What a kill would leave is what lies there after each rename."""

    def files(folder):
        return {f.name: f.read_bytes() for f in folder.glob("o.*")}

    def replace(source, target, replace=os.replace):
        replace(source, target)
        (aside,) = tmp_path.glob(".geodesy-*/old")
        moments.append((files(tmp_path), files(aside)))

    path, moments = tmp_path / f"o.{suffix}", []
    deliver("curvature", INPUT=stations(3), OUTPUT=str(path))
    old = files(tmp_path)
    monkeypatch.setattr(os, "replace", replace)
    deliver("curvature", INPUT=stations(5), OUTPUT=str(path))
    *between, (last, _) = moments
    assert len(between) >= 3 and last == files(tmp_path) and len(contents(tmp_path)) == len(last)
    for there, aside in between:
        assert path.name not in there and {**there, **aside} == old
