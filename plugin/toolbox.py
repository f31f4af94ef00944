"""Brings our algorithms and models into view in Processing's toolbox."""

from __future__ import annotations

from qgis.PyQt.QtCore import QModelIndex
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

    def children(parent: QModelIndex) -> list[QModelIndex]:
        return [model.index(row, 0, parent) for row in range(model.rowCount(parent))]

    ours = tr("Classical Geodesy")  # our provider, and the group of our models in the project's
    for provider in children(QModelIndex()):
        for group in children(provider):
            if ours in (provider.data(), group.data()):
                tree.expand(provider)
                tree.expand(group)
    for provider in children(QModelIndex()):
        if provider.data() == ours:
            tree.scrollTo(provider, QAbstractItemView.ScrollHint.PositionAtTop)
