"""The functions where people use them: calculator, labels, command line, and a plugin reload."""

import csv
import subprocess
import sys
import threading

import numpy as np
from lib.headless import ROOT
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapRendererParallelJob,
    QgsMapSettings,
    QgsPalLayerSettings,
    QgsRectangle,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QEventLoop, QSize

from classical_geodesy.processing_provider.expressions import values
from support import outside
from support.outside import BESSEL, GRS80
from support.runs import Table, close, example, points


def test_the_field_calculator():
    import processing

    _, _, convergence, _ = outside.transverse_mercator(BESSEL, 9, [9e4, -7e4], 55e5, reverse=True)
    source = points([3_590_000, 3_430_000], [55e5, 55e5], "EPSG:31467")
    job = {"INPUT": source, "FIELD_NAME": "g", "FORMULA": "grid_convergence($geometry)"}
    found = processing.run("native:fieldcalculator", {**job, "OUTPUT": "memory:"})["OUTPUT"]
    close(Table(found)["g"], convergence, 1e-8)


def test_qgis_process(command_line, tmp_path):
    cities, target = example("cities"), tmp_path / "out.csv"
    job = {"INPUT": cities, "FIELD_NAME": "s", "FIELD_PRECISION": 6, "OUTPUT": target}
    # In a grid, so that transforms are still cached when QGIS ends.
    formula = (
        "geodesic_distance($geometry, make_point(9, 50))"
        " * grid_scale(make_point(5e5, 0), 'EPSG:32632')"
    )
    done = command_line.run("native:fieldcalculator", **job, FORMULA=formula)
    assert done.returncode == 0, done.stderr
    lon, lat = Table(cities).xy
    found = [float(row["s"]) for row in csv.DictReader(target.read_text("utf-8").splitlines())]
    close(found, outside.inverse(outside.WGS84, lat, lon, 50, 9)[2] * 0.9996, 1e-3)


def test_labels_in_parallel_render_threads(monkeypatch):
    threads, measured_grid = set(), values.measured_grid
    monkeypatch.setattr(
        values, "measured_grid", lambda f: threads.add(threading.get_ident()) or measured_grid(f)
    )
    layers, expected = [], {}
    for row, zone in enumerate([32, 32, 33, 32, 33, 32]):  # Threads share frames.
        lon, lat = np.linspace(8, 16, 40), np.full(40, 47.0 + row)
        x, y, convergence, scale = outside.transverse_mercator(
            GRS80, 6 * zone - 183, lat, lon, 0.9996
        )
        layers.append(points(x + 5e5, y, f"EPSG:258{zone}"))
        expected[layers[-1].id()] = np.c_[convergence, scale, np.full(40, 777)]
        labels = QgsPalLayerSettings()
        labels.isExpression = labels.displayAll = True
        labels.fieldName = (
            "grid_convergence($geometry) || ' ' || grid_scale($geometry) || ' ' || "
            "geodesic_distance($geometry, geodesic_project($geometry, 777, 30))"
        )
        layers[-1].setLabeling(QgsVectorLayerSimpleLabeling(labels))
        layers[-1].setLabelsEnabled(True)
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:4258"))
    settings.setOutputSize(QSize(1600, 900))
    settings.setExtent(QgsRectangle(0, 44, 24, 56))
    for _ in range(2):
        job, loop = QgsMapRendererParallelJob(settings), QEventLoop()
        job.finished.connect(loop.quit)
        job.start()
        loop.exec()
        results = job.takeLabelingResults()
        drawn = results.labelsWithinRect(settings.visibleExtent())
        assert len(drawn) == 240
        for label in drawn:
            found = np.array(label.labelText.split(), float)
            close(found, expected[label.layerID][label.featureId - 1], 1e-7)
    assert len(threads) > 1 and threading.get_ident() not in threads


RELOAD = """
import gc, sys
from lib import headless
from qgis.core import *
from qgis.PyQt.QtCore import QVariant

headless.start_qgis()
plugin = headless._alive.pop()
names = list(plugin._functions)

@qgsfunction(args="auto", group="Custom")
def later(feature, parent):
    return 7.0

layer = QgsVectorLayer("None", "", "memory")
layer.dataProvider().addFeature(QgsFeature())
for name, text in (("ours", "parse_angle('1 30')"), ("theirs", "later()")):
    layer.addExpressionField(text, QgsField(name, QVariant.Double))
def row():
    return [value or None for value in next(layer.getFeatures()).attributes()]
assert row() == [1.5, 7]

count = QgsExpression.functionCount()
for _ in range(2):
    plugin.unload()
    for module in [m for m in sys.modules if m.startswith("classical_geodesy")]:
        del sys.modules[module]
    del plugin
    gc.collect()
    assert len(names) == 7 and not any(map(QgsExpression.isFunctionName, names))
    assert QgsExpression("parse_angle(1)").hasParserError()
    assert row() == [None, 7], row()
    plugin = headless.import_package().classFactory(None)
    plugin.initProcessing()
    assert row() == [1.5, 7] and QgsExpression.functionCount() == count
plugin.unload()

@qgsfunction(args="auto", group="Custom")
def grid_scale(feature, parent):
    return "another's"

plugin.initProcessing()
plugin.unload()
assert QgsExpression("grid_scale()").evaluate() == "another's"
print("survived", flush=True)
"""


def test_unloading_removes_them_and_spares_virtual_fields_and_other_functions():
    done = subprocess.run(
        [sys.executable, "-c", RELOAD], cwd=ROOT / "scripts", capture_output=True, text=True
    )
    assert "survived" in done.stdout, done.stderr
