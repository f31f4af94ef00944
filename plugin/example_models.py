"""The bundled models in the example project. Their dialogs are QGIS's own."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingParameterField,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, pyqtSlot
from qgis.PyQt.QtWidgets import QApplication

from ..processing_provider.run.settings import Given
from .bundled_models import bundled_models, fed_parameters
from .example_jobs import example_job, example_layers
from .example_map import show_result
from .manual import help_address
from .usual_fields import usual_field, usual_names

if TYPE_CHECKING:
    from qgis.gui import QgsProcessingAlgorithmDialogBase as Dialog


def add_models(project: QgsProject) -> None:
    # The project's provider is a Python class of Processing, which has no stubs.
    registry: Any = QgsApplication.processingRegistry()
    provider = registry.providerById("project")
    # QGIS 4.4 renames the method.
    add = getattr(provider, "addModel", None) or getattr(provider, "add_model", None)
    if add is not None:
        for model in bundled_models():
            _fill_in(model, project)
            model.setHelpContent(
                {**model.helpContent(), "HELP_URL": help_address("walkthrough.md")}
            )
            add(model)


def _fill_in(model: QgsProcessingModelAlgorithm, project: QgsProject) -> None:
    """For the dialog alone: a script that runs the model gets none of these values."""
    values = dict(example_job(Path(model.sourceFilePath()).stem, project))
    for own, fed in fed_parameters(model):
        if isinstance(own, QgsProcessingParameterField):
            layer = project.mapLayer(values.get(own.parentLayerParameterName(), ""))
            if isinstance(layer, QgsVectorLayer) and (name := usual_field(layer, usual_names(fed))):
                values[own.name()] = name
    for parameter in model.parameterDefinitions():
        if parameter.name() in values:
            parameter.setGuiDefaultValueOverride(values[parameter.name()])


class ModelRuns(QObject):
    """Takes the map to a model's result. Its dialog is found while it loads the layers."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._project = cast(QgsProject, QgsProject.instance())
        self._project.layersAdded.connect(self._find_dialogs)

    @pyqtSlot()
    def _find_dialogs(self) -> None:
        for window in QApplication.topLevelWidgets():
            if hasattr(window, "algorithmFinished") and window.findChild(_ModelRun) is None:
                dialog = cast("Dialog", window)
                model = dialog.algorithm()
                if model and model.id().startswith("project:") and example_layers(self._project):
                    _ModelRun(dialog, self._project)


class _ModelRun(QObject):
    def __init__(self, dialog: Dialog, project: QgsProject) -> None:
        super().__init__(dialog)
        self._dialog, self._project = dialog, project
        dialog.algorithmFinished.connect(self._show_result)

    def _show_result(self, successful: bool, results: Given) -> None:
        if successful:
            wrappers = getattr(self._dialog.mainWidget(), "wrappers", {})
            values = {name: wrapper.parameterValue() for name, wrapper in wrappers.items()}
            show_result(self._project, values, results)
