"""Processing's own dialog, with the usual fields, DMS and units, and the example's values."""

from __future__ import annotations

from qgis.core import QgsProcessingAlgorithm, QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QWidget

from ..processing_provider.run.settings import Given
from .example_run import ExampleRun
from .number_boxes import number_boxes
from .usual_fields import only_choices, preselect_fields, tables_that_fit, unmark_needed
from .wrappers import wrappers_of

try:
    from processing.gui.algorithm_widget import AlgorithmWidget as ProcessingDialog
except ImportError:  # before QGIS 4.2
    from processing.gui.AlgorithmDialog import AlgorithmDialog as ProcessingDialog


class AlgorithmDialog(ProcessingDialog):
    """Named like QGIS's class, because the name selects the translation of its texts."""

    _is_blank = False  # True from when it is built until it gets its first values

    def __init__(self, algorithm: QgsProcessingAlgorithm, parent: QWidget | None) -> None:
        super().__init__(algorithm, parent=parent)
        self._wrappers = wrappers_of(self.mainWidget())
        unmark_needed(self._wrappers)
        self._boxes = number_boxes(self._wrappers, self.messageBar())
        preselect_fields(self._wrappers)
        if (project := QgsProject.instance()) is not None:
            fitting = tables_that_fit(self._wrappers, project)
            super().setParameters({**only_choices(self._wrappers), **fitting})
        self._is_blank = True
        QTimer.singleShot(0, self._offer_example)  # A docked one may be on show already.

    def setParameters(self, parameters: Given) -> None:
        """Values from the History or a script are never mixed with the example's."""
        if parameters:
            self._is_blank = False
            for box in self._boxes:
                box.show_base_unit()
                parameters = box.with_number(parameters)
            super().setParameters(parameters)
        else:
            self._offer_example()

    def showEvent(self, event: QShowEvent) -> None:
        self._offer_example()
        super().showEvent(event)

    def runAlgorithm(self) -> None:
        if all(box.take_text() for box in self._boxes):
            super().runAlgorithm()

    def _offer_example(self) -> None:
        if self._is_blank:
            self._is_blank = False
            ExampleRun(self, self._wrappers).offer()
