"""Brings our algorithms into view in Processing's toolbox."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QAbstractItemView, QDockWidget, QMainWindow, QTreeView

from .translator import tr


def show_toolbox(window: QMainWindow) -> None:
    dock = window.findChild(QDockWidget, "ProcessingToolbox")
    if dock is None:  # Processing is switched off.
        return
    dock.show()
    dock.raise_()
    tree = dock.findChild(QTreeView)
    if tree is None or (model := tree.model()) is None:
        return
    for row in range(model.rowCount()):
        provider = model.index(row, 0)
        if provider.data() == tr("Classical Geodesy"):
            tree.expand(provider)
            for group in range(model.rowCount(provider)):
                tree.expand(model.index(group, 0, provider))
            tree.scrollTo(provider, QAbstractItemView.ScrollHint.PositionAtTop)
