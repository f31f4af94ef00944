import gc

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
)
from qgis.PyQt.QtCore import QThreadPool

from support.jobs import JOBS
from support.runs import Table, in_the_background, run


@pytest.mark.parametrize("algorithm", JOBS)
def test_repeatedly_as_a_background_task(algorithm):
    gc.collect()  # What other tests left must not be freed in the task's thread.
    for _ in range(5):
        context = QgsProcessingContext()
        result = in_the_background(algorithm, context, **JOBS[algorithm][0])
        assert result.featureCount() == JOBS[algorithm][1]


@pytest.mark.parametrize("algorithm", ["tosoldner", "networkclosures"])
def test_a_crs_outlives_the_thread_that_first_asked_for_it(algorithm):
    gc.collect()
    QgsCoordinateReferenceSystem.invalidateCache()
    context = QgsProcessingContext()
    result = in_the_background(algorithm, context, **JOBS[algorithm][0])
    run(algorithm, **JOBS[algorithm][0])
    QThreadPool.globalInstance().waitForDone()  # ends the idle threads, as 30 seconds would
    assert "Bessel" in QgsCoordinateReferenceSystem("EPSG:4314").toWkt()
    assert result.crs().toWkt() or not result.isSpatial()


@pytest.mark.parametrize("algorithm", JOBS)
def test_a_run_leaves_no_qgis_objects_to_the_garbage_collector(algorithm):
    gc.collect()
    gc.set_debug(gc.DEBUG_SAVEALL)
    try:
        run(algorithm, **JOBS[algorithm][0])
        gc.collect()
        kinds = {type(thing).__name__ for thing in gc.garbage}
        assert not [kind for kind in kinds if kind.startswith(("QgsProcessing", "QgsCoordinate"))]
    finally:
        gc.set_debug(0)
        gc.garbage.clear()


@pytest.mark.parametrize("algorithm", JOBS)
def test_through_qgis_process(tmp_path, command_line, algorithm):
    job, count = JOBS[algorithm]
    done = command_line.run(f"geodesy:{algorithm}", **job, OUTPUT=tmp_path / "o.gpkg")
    assert done.returncode == 0, done.stderr
    assert len(Table(str(tmp_path / "o.gpkg"))) == count


def test_an_error_reaches_the_command_line_without_a_traceback(tmp_path, command_line):
    job = {**JOBS["triangleexcess"][0], "ANGLE_A": "nope", "OUTPUT": tmp_path / "o.gpkg"}
    done = command_line.run("geodesy:triangleexcess", **job)
    assert done.returncode and "has no field" in done.stdout + done.stderr
    assert "Traceback" not in done.stdout + done.stderr
