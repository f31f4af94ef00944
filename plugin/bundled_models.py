"""The bundled models in the user's language. Their files are in English."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingParameterEnum

from ..processing_provider.algorithm import MODELS
from .translator import tr


def bundled_models() -> Iterator[QgsProcessingModelAlgorithm]:
    for path in sorted(MODELS.glob("*.model3")):
        model = QgsProcessingModelAlgorithm()
        if model.fromFile(str(path)):
            _translate(model)
            yield model


def _translate(model: QgsProcessingModelAlgorithm) -> None:
    model.setName(tr(model.name()))
    model.setGroup(tr(model.group()))
    helps = {name: tr(text) for name, text in model.helpContent().items()}
    model.setHelpContent(helps)
    for key, child in model.childAlgorithms().items():
        algorithm: Any = child.algorithm()  # The stubs have None for it and each parameter.
        model.childAlgorithm(key).setDescription(algorithm.displayName())
        # An input is worded like the parameter that it feeds.
        for fed, (source, *_) in child.parameterSources().items():
            if own := model.parameterDefinition(source.parameterName()):
                own.setDescription(algorithm.parameterDefinition(fed).description())
                own.setHelp(helps[own.name()])
                if isinstance(own, QgsProcessingParameterEnum):
                    own.setOptions(algorithm.parameterDefinition(fed).options())
