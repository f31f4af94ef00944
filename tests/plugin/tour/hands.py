"""What a user does in the window: wait, open, type, press Run."""

import os
import time
from pathlib import Path

import processing
from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsProcessingMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QMessageBox, QTextEdit

FOLDER = Path(os.environ["GEODESY_TOUR"])
window, canvas = utils.iface.mainWindow(), utils.iface.mapCanvas()
registry, project = QgsApplication.processingRegistry(), QgsProject.instance()


def wait(until=lambda: True):
    deadline = time.monotonic() + 60
    while True:
        loop = QEventLoop()
        QTimer.singleShot(20, loop.quit)
        loop.exec()
        QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        if until() and not canvas.isDrawing():
            return
        assert time.monotonic() < deadline


def _refuse_questions():
    """A message box would wait for ever."""
    if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
        box.done(0)
        raise AssertionError(box.text())


_watch = QTimer(interval=500, timeout=_refuse_questions)
_watch.start()


def shoot(widget, name):
    widget.grab().save(str(FOLDER / f"{name}.png"))


def choose_in_menu(entry):
    window.findChild(QAction, f"classicalGeodesy{entry}").trigger()
    wait()


def open_examples():
    project.clear()
    choose_in_menu("Examples")


def algorithms(provider="geodesy"):
    return registry.providerById(provider).algorithms()


def layer(name):
    return project.mapLayersByName(name)[0]


def open_dialog(algorithm, **parameters):
    """As the History does."""
    dialog = processing.createAlgorithmDialog(algorithm, parameters)
    dialog.resize(900, 800)
    dialog.show()
    QApplication.setActiveWindow(dialog)  # No window manager does it.
    wait()
    return dialog


def values(dialog, *names):
    wrappers = dialog.mainWidget().wrappers
    found = {name: wrappers[name].parameterValue() for name in names}
    for name, value in found.items():
        if isinstance(value, str) and project.mapLayer(value):
            found[name] = project.mapLayer(value).name()
        elif not isinstance(value, (int, float)):
            found[name] = value if isinstance(value, str) and value else None
    return found


def choose_layer(dialog, parameter, chosen):
    box = dialog.mainWidget().wrappers[parameter].wrappedWidget()
    sip.cast(box, QgsProcessingMapLayerComboBox).setLayer(chosen)
    wait()


def log_of(dialog):
    return dialog.findChild(QTextEdit, "txtLog").toPlainText()


def press_run(dialog):
    """Returns the new layers and the log, and closes the dialog."""
    before = set(project.mapLayers())
    dialog.runButton().click()
    wait(lambda: dialog.runButton().isEnabled())
    wait()
    log = log_of(dialog)
    dialog.close()
    return [new for key, new in project.mapLayers().items() if key not in before], log


def remove(layers):
    project.removeMapLayers([each.id() for each in layers])
