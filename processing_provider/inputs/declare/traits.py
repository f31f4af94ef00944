"""What any parameter may have: help, a place among the advanced ones, a value for each feature."""

from __future__ import annotations

from typing import TypeVar

from qgis.core import QgsProcessingParameterDefinition, QgsPropertyDefinition

from ...run.compat import ADVANCED, OPTIONAL

Parameter = QgsProcessingParameterDefinition
_Kind = TypeVar("_Kind", bound=Parameter)


def with_help(parameter: _Kind, help: str) -> _Kind:
    parameter.setHelp(help)
    return parameter


def advanced(parameter: _Kind) -> _Kind:
    parameter.setFlags(parameter.flags() | ADVANCED)
    return parameter


def optional(parameter: _Kind) -> _Kind:
    """What joins a released algorithm must be, even with a default."""
    parameter.setFlags(parameter.flags() | OPTIONAL)
    return parameter


def data_definable(parameter: _Kind) -> _Kind:
    template = QgsPropertyDefinition.StandardPropertyTemplate.Double
    parameter.setIsDynamic(True)
    parameter.setDynamicLayerParameterName("INPUT")
    parameter.setDynamicPropertyDefinition(
        QgsPropertyDefinition(parameter.name(), parameter.description(), template)
    )
    return parameter
