"""Warns of the parameters that the user has set, and that the run has never asked for."""

from __future__ import annotations

import re

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameters

from ...core.support.messages import tr
from .log import Log
from .settings import Settings

_NUMBERS = ("number", "distance")


def warn_of_ignored(settings: Settings, log: Log) -> None:
    """An algorithm that can say why has done so already, and is not repeated."""
    settled = settings.used | set(re.findall(r"\w+", " ".join(log.warnings)))
    for definition in settings.definitions_set():
        name = definition.name()
        if name not in settled and _was_chosen(settings, definition):
            message = tr("{parameter} has no effect with these inputs, settings and outputs.")
            log.warn(message.format(parameter=settings.label(name)))


def _was_chosen(settings: Settings, definition: QgsProcessingParameterDefinition) -> bool:
    """A dialog hands over every default, and an invalid CRS for an empty box."""
    name, kind = definition.name(), definition.type()
    if QgsProcessingParameters.isDynamic(settings.given, name) and definition.isDynamic():
        return settings.is_set(f"{name}_FIELD")
    if kind in _NUMBERS:
        return settings.differs_from_default(name)
    if kind == "enum":
        return settings.choice(name) != (definition.defaultValue() or 0)
    if kind == "crs":
        return settings.crs(name) is not None
    return kind in ("source", "field", "string")
