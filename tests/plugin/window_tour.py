"""Run by `qgis --code`: does what a new user does, and writes down what it sees.

GEODESY_TOUR names a folder that holds plugin.zip, and gets seen.json and the screenshots.
"""

import json
import os
import sys
import time
import traceback
from pathlib import Path

import processing
import pyplugin_installer
from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent, QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QAction

FOLDER = Path(os.environ["GEODESY_TOUR"])
window, registry = utils.iface.mainWindow(), QgsApplication.processingRegistry()
seen = {"faults": [], "dialogs": {}, "results": {}}


def wait(until=lambda: True):
    deadline = time.monotonic() + 120
    while True:
        loop = QEventLoop()
        QTimer.singleShot(100, loop.quit)
        loop.exec()
        if until() and not utils.iface.mapCanvas().isDrawing():
            return
        assert time.monotonic() < deadline


def presence():
    provider = registry.providerById("geodesy")
    entries = window.findChildren(QAction, "classicalGeodesyExamples")
    return [len(provider.algorithms()) if provider else 0, len(entries)]


def layer_id(name):
    return QgsProject.instance().mapLayersByName(name)[0].id()


def open_dialog(algorithm, **parameters):
    dialog = processing.createAlgorithmDialog(algorithm, parameters)
    dialog.show()
    wait()
    return dialog


def look_at(algorithm):
    dialog = open_dialog(algorithm.id())
    wrappers = dialog.mainWidget().wrappers
    fields = (p.name() for p in algorithm.parameterDefinitions() if p.type() == "field")
    seen["dialogs"][algorithm.name()] = {f: wrappers[f].parameterValue() or "" for f in fields}
    dialog.grab().save(str(FOLDER / f"dialog_{algorithm.name()}.png"))
    dialog.close()


def run(name, **parameters):
    before = set(QgsProject.instance().mapLayers())
    dialog = open_dialog(f"geodesy:{name}", **parameters)
    dialog.runButton().click()
    wait(dialog.wasExecuted)
    dialog.close()
    new = [layer for key, layer in QgsProject.instance().mapLayers().items() if key not in before]
    for layer in new:
        categories = getattr(layer.renderer(), "categories", list)()
        seen["results"][layer.name()] = {
            "features": layer.featureCount(),
            "legend": [category.label() for category in categories],
            "labelled": layer.labelsEnabled(),
        }
    utils.iface.setActiveLayer(new[0])
    utils.iface.zoomToActiveLayer()
    wait()
    window.grab().save(str(FOLDER / f"result_{name}.png"))


def tour():
    pyplugin_installer.instance().installFromZipFile(str(FOLDER / "plugin.zip"))
    seen["installed"] = presence()
    window.findChild(QAction, "classicalGeodesyExamples").trigger()
    wait()
    layers = QgsProject.instance().mapLayers().values()
    seen["examples"] = {layer.name(): layer.featureCount() for layer in layers}
    seen["models"] = [
        model.displayName() for model in registry.providerById("project").algorithms()
    ]
    utils.iface.setActiveLayer(QgsProject.instance().mapLayer(layer_id("stations")))
    for algorithm in registry.providerById("geodesy").algorithms():
        look_at(algorithm)
    run("networkclosures")
    run("normalsections", INPUT=layer_id("gauss_sides"), EXAGGERATION=1e6)
    run(
        "fromsoldner",
        INPUT=layer_id("soldner_list"),
        SYSTEM=24,
        CONTROL=layer_id("control_points"),
        RESIDUALS="TEMPORARY_OUTPUT",
    )
    utils.unloadPlugin("classical_geodesy")
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    seen["unloaded"] = presence()
    utils.loadPlugin("classical_geodesy")
    utils.startPlugin("classical_geodesy")
    seen["reloaded"] = presence()
    run("triangleexcess", INPUT=layer_id("gauss_triangle"))


def note_fault(*error, **_):
    seen["faults"].append("".join(traceback.format_exception(*error[:3])))


def main():
    sys.excepthook = utils.showException = note_fault
    try:
        tour()
    except Exception:
        note_fault(*sys.exc_info())
    (FOLDER / "seen.json").write_text(json.dumps(seen))
    os._exit(0)  # QGIS would ask whether to save the project.


QTimer.singleShot(0, main)
