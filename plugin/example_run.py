"""A dialog in the example project: it is filled in, and the map goes to its result."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from qgis.core import Qgis, QgsProcessingOutputLayerDefinition, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject

from ..processing_provider.run.compat import OPTIONAL
from ..processing_provider.run.settings import Given
from .example_jobs import example_job
from .example_map import show_result
from .translator import tr
from .wrappers import Wrappers

if TYPE_CHECKING:
    from qgis.gui import QgsProcessingAlgorithmDialogBase as Dialog


class ExampleRun(QObject):
    def __init__(self, dialog: Dialog, wrappers: Wrappers) -> None:
        super().__init__(dialog)
        self._dialog, self._wrappers = dialog, wrappers
        self._project = cast(QgsProject, QgsProject.instance())
        algorithm = dialog.algorithm()
        self._job = example_job(algorithm.name(), self._project) if algorithm else {}
        self._blank: Given = {}
        self._offered: Given = {}

    def offer(self) -> None:
        if not self._job:
            return
        self._blank = self._values()
        self._dialog.setParameters(self._job)
        self._offered = self._values()
        if main := self._wrappers.get(next(iter(self._job))):
            main.widgetValueHasChanged.connect(self._withdraw)
        self._dialog.algorithmFinished.connect(self._show_result)
        if (bar := self._dialog.messageBar()) is not None:
            bar.pushMessage(tr("Filled in for the example. Press Run."), Qgis.MessageLevel.Info, 0)

    def _values(self) -> Given:
        return {
            name: _comparable(self._wrappers[name].parameterValue())
            for name in self._job
            if name in self._wrappers
        }

    def _withdraw(self, *_: object) -> None:
        """The example's system and control points must not be applied to other data."""
        now, main = self._values(), next(iter(self._job), "")
        if not now or now[main] == self._offered[main]:
            return
        untouched = [name for name in now if now[name] == self._offered[name]]
        self._job = {}
        self._dialog.setParameters(
            {name: self._blank[name] for name in untouched if not self._is_needed_layer(name)}
        )
        if (bar := self._dialog.messageBar()) is not None:
            bar.clearWidgets()  # noqa: QGS202 (False if there were none)

    def _is_needed_layer(self, name: str) -> bool:
        parameter = self._wrappers[name].parameterDefinition()
        return bool(parameter and parameter.type() == "source" and not parameter.flags() & OPTIONAL)

    def _show_result(self, successful: bool, results: Given) -> None:
        if successful and self._job:
            show_result(self._project, self._values(), results)


def _comparable(value: object) -> object:
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        return value.sink.staticValue()
    return value.id() if isinstance(value, QgsVectorLayer) else value
