"""Opens the dialog of an algorithm, and finds those that are open."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis import gui, utils
from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtWidgets import QApplication, QMainWindow, QWidget

if TYPE_CHECKING:
    from qgis.gui import QgsProcessingAlgorithmDialogBase as Dialog

# QGIS 4.2 renames the class.
_DIALOG = getattr(gui, "QgsProcessingAlgorithmWidgetBase", None) or (
    gui.QgsProcessingAlgorithmDialogBase
)


def open_dialogs() -> list[Dialog]:
    """Of any algorithm. From QGIS 4.2 on, one is no window itself, but lies in one or in a dock."""
    windows = QApplication.topLevelWidgets()
    found = [each for window in windows for each in (window, *window.findChildren(_DIALOG))]
    return list(dict.fromkeys(each for each in found if isinstance(each, _DIALOG)))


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
