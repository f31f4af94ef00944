"""Parameters that take a number, a choice or a text."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDistance,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...run.compat import METRES
from .traits import with_help

_LARGEST = 1e15


def number(
    name: str,
    label: str,
    help: str,
    default: float | None,
    least: float = -_LARGEST,
    most: float = _LARGEST,
    decimals: int = 4,
) -> QgsProcessingParameterNumber:
    """Optional if it has no default; whole if it has no decimals."""
    kinds = QgsProcessingParameterNumber.Type
    kind = kinds.Double if decimals else kinds.Integer
    parameter = QgsProcessingParameterNumber(
        name, label, kind, default, default is None, least, most
    )
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return with_help(parameter, help)


def angle(
    name: str,
    label: str,
    help: str,
    default: float | None,
    most: float = 360,
    hemispheres: str = "",
) -> QgsProcessingParameterNumber:
    """Without `hemispheres` it is an azimuth."""
    parameter = number(name, label, help, default, -most, most, decimals=10)
    parameter.setMetadata({**parameter.metadata(), "angle": True, "hemispheres": hemispheres})
    return parameter


def metres(
    name: str, label: str, help: str, default: float | None, least: float = 0
) -> QgsProcessingParameterDistance:
    parameter = QgsProcessingParameterDistance(
        name, label, default, "", default is None, least, _LARGEST
    )
    parameter.setDefaultUnit(METRES)
    parameter.setMetadata({"widget_wrapper": {"decimals": 4}})
    return with_help(parameter, help)


def choice(name: str, label: str, help: str, *options: str) -> QgsProcessingParameterEnum:
    return with_help(QgsProcessingParameterEnum(name, label, list(options), defaultValue=0), help)


def open_choice(name: str, label: str, help: str, *options: str) -> QgsProcessingParameterEnum:
    """It has no default, so that a run can tell whether the user has thought of it."""
    return with_help(QgsProcessingParameterEnum(name, label, list(options), optional=True), help)


def switch(name: str, label: str, help: str) -> QgsProcessingParameterBoolean:
    return with_help(QgsProcessingParameterBoolean(name, label, False, optional=True), help)


def text(name: str, label: str, help: str) -> QgsProcessingParameterString:
    return with_help(QgsProcessingParameterString(name, label, optional=True), help)
