"""Opens the dialog of an algorithm."""

from __future__ import annotations

from qgis import utils
from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtWidgets import QMainWindow, QWidget


def dialog_for(algorithm: QgsProcessingAlgorithm, parent: QWidget | None) -> QWidget | None:
    """None leaves the dialog to QGIS, where its Python classes are not the ones known here."""
    try:
        from .algorithm_dialog import AlgorithmDialog
    except ImportError:
        return None
    # From 4.2 on, QGIS takes only a main window for the parent, and the toolbox is none.
    if not isinstance(parent, QMainWindow) and utils.iface is not None:
        parent = utils.iface.mainWindow()
    # The dialog owns its copy. Opened from the History, it outlives `algorithm`.
    copy = algorithm.create()
    return AlgorithmDialog(copy, parent) if copy else None
