import gc

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
)
from qgis.PyQt.QtCore import QEventLoop

from support.jobs import JOBS
from support.runs import Log, Table, run


@pytest.mark.parametrize("algorithm", JOBS)
def test_repeatedly_as_a_background_task(algorithm):
    job, count = JOBS[algorithm]
    gc.collect()  # What other tests left must not be freed in the task's thread.
    for _ in range(5):
        context, log, loop, outcome = QgsProcessingContext(), Log(), QEventLoop(), []
        task = QgsProcessingAlgRunnerTask(
            QgsApplication.processingRegistry().algorithmById(f"geodesy:{algorithm}"),
            {**job, "OUTPUT": "memory:"},
            context,
            log,
        )
        task.executed.connect(lambda *ended, outcome=outcome: outcome.extend(ended))
        task.executed.connect(loop.quit)
        QgsApplication.taskManager().addTask(task)
        loop.exec()
        assert outcome[0] and context.getMapLayer(outcome[1]["OUTPUT"]).featureCount() == count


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
