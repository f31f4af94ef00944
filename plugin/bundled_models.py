"""The bundled models in the user's language. Their files are in English."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingParameterEnum

from ..processing_provider.algorithm import MODELS
from ..processing_provider.inputs.declare import Parameter
from .translator import tr


def bundled_models() -> Iterator[QgsProcessingModelAlgorithm]:
    for path in sorted(MODELS.glob("*.model3")):
        model = QgsProcessingModelAlgorithm()
        if model.fromFile(str(path)):
            model.setSourceFilePath(str(path))
            _translate(model)
            yield model


def fed_parameters(model: QgsProcessingModelAlgorithm) -> Iterator[tuple[Parameter, Parameter]]:
    """Each input of the model, with the parameter of an algorithm that it feeds."""
    for key in model.childAlgorithms():
        child = model.childAlgorithm(key)
        algorithm: Any = child.algorithm()  # The stubs have None for it and each parameter.
        for fed, (source, *_) in child.parameterSources().items():
            if own := model.parameterDefinition(source.parameterName()):
                yield own, algorithm.parameterDefinition(fed)


def _expressions(model: QgsProcessingModelAlgorithm) -> str:
    return " ".join(
        source.expression()
        for child in model.childAlgorithms().values()
        for sources in child.parameterSources().values()
        for source in sources
    )


def _translate(model: QgsProcessingModelAlgorithm) -> None:
    model.setName(tr(model.name()))
    model.setGroup(tr(model.group()))
    helps = {name: tr(text) for name, text in model.helpContent().items()}
    model.setHelpContent(helps)
    expressions = _expressions(model)
    for key, child in model.childAlgorithms().items():
        # Expressions know a step's results by its description, as @import_POINTS.
        if (algorithm := child.algorithm()) and f"@{child.description()}_" not in expressions:
            model.childAlgorithm(key).setDescription(algorithm.displayName())
    # An input is worded like the parameter that it feeds.
    for own, fed in fed_parameters(model):
        own.setDescription(fed.description())
        own.setHelp(helps[own.name()])
        if isinstance(own, QgsProcessingParameterEnum) and isinstance(
            fed, QgsProcessingParameterEnum
        ):
            own.setOptions(fed.options())
