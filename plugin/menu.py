"""The plugin's one menu entry."""

from __future__ import annotations

from typing import cast

from qgis import utils
from qgis.core import QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..processing_provider.algorithm import ICONS
from .example_project import FIRST_VIEW, fill_with_examples
from .translator import tr


class Menu:
    def __init__(self) -> None:
        self._iface = cast(QgisInterface, utils.iface)
        self._title = tr("Classical Geodesy")
        icon = QIcon(str(ICONS / "plugin.svg"))
        self.action = QAction(icon, tr("Open the example project"), self._iface.mainWindow())
        self.action.setObjectName("classicalGeodesyExamples")
        self.action.triggered.connect(self._open_examples)
        self._iface.addPluginToMenu(self._title, self.action)

    def remove(self) -> None:
        self._iface.removePluginMenu(self._title, self.action)
        self.action.deleteLater()

    def _open_examples(self) -> None:
        # False if the user keeps an unsaved project.
        if self._iface.newProject(True) and (project := QgsProject.instance()) is not None:
            fill_with_examples(project)
            # Later than QGIS's own zoom to the first layer that a project gets.
            QTimer.singleShot(0, self._show_first_view)
            project.setDirty(False)

    def _show_first_view(self) -> None:
        if (canvas := self._iface.mapCanvas()) is not None:
            canvas.zoomToFeatureExtent(FIRST_VIEW)
