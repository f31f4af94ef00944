"""Opens the dialog of an algorithm."""

from __future__ import annotations

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtWidgets import QWidget


def dialog_for(algorithm: QgsProcessingAlgorithm, parent: QWidget | None) -> QWidget | None:
    """None leaves the dialog to QGIS, where its Python classes are not the ones known here."""
    try:
        from .algorithm_dialog import AlgorithmDialog
    except ImportError:
        return None
    # The dialog owns its copy. Opened from the History, it outlives `algorithm`.
    copy = algorithm.create()
    return AlgorithmDialog(copy, parent) if copy else None
