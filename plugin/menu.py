"""The plugin's menu: the example project and the manual."""

from __future__ import annotations

from typing import Callable, cast

from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QMainWindow

from ..processing_provider.algorithm import ICONS
from .example_map import FIRST_VIEW
from .example_models import ModelRuns
from .example_project import fill_with_examples
from .manual.window import Manual
from .toolbox import show_toolbox
from .translator import tr


class Menu:
    def __init__(self) -> None:
        self._iface = cast(QgisInterface, utils.iface)
        self._window = cast(QMainWindow, self._iface.mainWindow())
        self._title = tr("Classical Geodesy")
        self._manual = Manual(self._window)
        self._model_runs = ModelRuns(self._window)
        ours = QIcon(str(ICONS / "plugin.svg"))
        book = QgsApplication.getThemeIcon("/mActionHelpContents.svg")
        self._actions = [
            self._add("Examples", ours, tr("Open the example project"), self._open_examples),
            self._add("Manual", book, tr("Open the manual"), self._manual.open_contents),
        ]

    def remove(self) -> None:
        self._manual.remove()
        self._model_runs.deleteLater()
        for action in self._actions:
            self._iface.removePluginMenu(self._title, action)
            action.deleteLater()

    def _add(self, name: str, icon: QIcon, text: str, slot: Callable[[], None]) -> QAction:
        action = QAction(icon, text, self._window)
        action.setObjectName(f"classicalGeodesy{name}")
        action.triggered.connect(slot)
        self._iface.addPluginToMenu(self._title, action)
        return action

    def _open_examples(self) -> None:
        # False if the user keeps an unsaved project.
        if self._iface.newProject(True) and (project := QgsProject.instance()) is not None:
            fill_with_examples(project)
            show_toolbox(self._window)
            # Later than QGIS's own zoom to the first layer that a project gets.
            QTimer.singleShot(0, self._show_first_view)
            project.setDirty(False)

    def _show_first_view(self) -> None:
        if (canvas := self._iface.mapCanvas()) is not None:
            canvas.zoomToFeatureExtent(FIRST_VIEW)
