"""Warns of the parameters that the user has set, and that the run has never asked for."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameters

from ...core.support.messages import tr
from .log import Log
from .settings import Settings

_NUMBERS = ("number", "distance")


def explain_ignored(settings: Settings, log: Log, name: str, message: str, **values: str) -> None:
    """For an algorithm that can say why {parameter} has no effect. No general warning follows."""
    settings.mark_used(name)
    if not _is_found_anyway(settings, name):
        log.warn(message.format(parameter=settings.label(name), **values))


def warn_of_ignored(settings: Settings, log: Log) -> None:
    for definition in settings.definitions_set():
        name = definition.name()
        if not settings.was_used(name) and _was_chosen(settings, definition):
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
    if kind == "boolean":
        return settings.flag(name) != bool(definition.defaultValue())
    if kind == "crs":
        return settings.crs(name) is not None
    return kind in ("source", "raster", "field", "string") and not _is_found_anyway(settings, name)


def _is_found_anyway(settings: Settings, name: str) -> bool:
    """Such a field is as good as a default, and the dialog fills it in by itself."""
    traits = settings.definition(name).metadata()
    is_looked_for = traits.get("needed") or traits.get("by_name")
    return bool(is_looked_for) and settings.peek(name).lower() in traits["usual_names"]
