"""The bundled models in the example project. Their dialogs are QGIS's own."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Callable, cast

from qgis import core
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingParameterField,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSlot

from ..processing_provider.run.settings import Given
from .bundled_models import bundled_models, fed_parameters
from .dialogs import open_dialogs
from .example_jobs import example_job, example_layers
from .example_map import show_result
from .manual.window import help_address
from .usual_fields import usual_field, usual_names
from .wrappers import wrappers_of

if TYPE_CHECKING:
    from qgis.gui import QgsProcessingAlgorithmDialogBase as Dialog

_PROVIDER = "QgsProcessingProjectModelProvider"


def add_models(project: QgsProject) -> None:
    if add := _model_adder():
        for model in bundled_models():
            _fill_in(model, project)
            model.setHelpContent(
                {**model.helpContent(), "HELP_URL": help_address("walkthrough.md")}
            )
            add(model)


def _model_adder() -> Callable[[QgsProcessingModelAlgorithm], None] | None:
    """None while Processing is switched off."""
    registry = QgsApplication.processingRegistry()
    provider = registry.providerById("project") if registry else None
    # From QGIS 4.4 on it is written in C++, and may reach Python as a plain provider.
    if provider is not None and provider.inherits(_PROVIDER):
        return sip.cast(provider, getattr(core, _PROVIDER)).addModel
    return getattr(provider, "add_model", None)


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
        if not example_layers(self._project):
            return
        for dialog in open_dialogs():
            model = dialog.algorithm()
            if model and model.id().startswith("project:") and not dialog.findChild(_ModelRun):
                _ModelRun(dialog, self._project)


class _ModelRun(QObject):
    def __init__(self, dialog: Dialog, project: QgsProject) -> None:
        super().__init__(dialog)
        self._dialog, self._project = dialog, project
        dialog.algorithmFinished.connect(self._show_result)

    def _show_result(self, successful: bool, results: Given) -> None:
        if successful:
            wrappers = wrappers_of(self._dialog.mainWidget())
            values = {name: wrapper.parameterValue() for name, wrapper in wrappers.items()}
            show_result(self._project, values, results)
