"""The values that the user has given to the parameters of one run."""

from __future__ import annotations

from typing import Any, Dict, cast

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterNumber,
    QgsProperty,
)

from ...core.notation.angle_notation import AngleFormat, parse_angle, parse_azimuth
from ...core.notation.length_notation import parse_length
from ...core.notation.names import name_of
from ...core.notation.number_notation import parse_number
from ...core.support.messages import GeodesyError, quoted, tr
from .compat import plain_value
from .layer_facts import LayerFacts

# By parameter: whatever Processing accepts for it, from a number to a layer.
Given = Dict[str, Any]


def read_number(definition: QgsProcessingParameterDefinition, value: object) -> float:
    """Degrees, metres or a plain number, by the kind of parameter."""
    if definition.metadata().get("angle"):
        hemispheres = definition.metadata()["hemispheres"]
        return parse_angle(value, hemispheres=hemispheres) if hemispheres else parse_azimuth(value)
    return parse_length(value) if definition.type() == "distance" else parse_number(value)


class Settings:
    def __init__(
        self, algorithm: QgsProcessingAlgorithm, given: Given, context: QgsProcessingContext
    ) -> None:
        self.algorithm, self.given, self.context = algorithm, given, context
        self.layers: dict[str, LayerFacts] = {}  # by parameter, for the inputs that are layers
        self._used: set[str] = set()

    def mark_used(self, name: str) -> None:
        """Reading a value here does so by itself. What is set and never used gets a warning."""
        self._used.add(name)

    def was_used(self, name: str) -> bool:
        return name in self._used

    def is_set(self, name: str) -> bool:
        value = self.given.get(name)
        # The batch dialog passes a skipped output as a definition with an empty sink.
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = self.unwrapped(name)
        value = plain_value(value)
        return value is not None and not (isinstance(value, str) and not value.strip())

    def label(self, name: str) -> str:
        """A parameter as messages name it, for the dialog and the command line alike."""
        return f"{quoted(self.definition(name).description())} ({name})"

    def definition(self, name: str) -> QgsProcessingParameterDefinition:
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            raise KeyError(name)
        return definition

    def definitions_set(self) -> list[QgsProcessingParameterDefinition]:
        names = (definition.name() for definition in self.algorithm.parameterDefinitions())
        return [self.definition(name) for name in names if self.is_set(name)]

    def unwrapped(self, name: str) -> object:
        """A parameter's layer or text, out of whatever Processing has wrapped it in."""
        value = self.given.get(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        elif isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            return value.value(self.context.expressionContext())[0]
        return value

    def require(self, *names: str) -> None:
        for name in names:
            if not self.is_set(name):
                raise self.missing(name)

    def missing(self, name: str) -> GeodesyError:
        return GeodesyError(tr("{parameter} is needed.").format(parameter=self.label(name)))

    def number(self, name: str) -> float:
        """Read here, because QGIS would put the default in place of a text that it cannot read."""
        self.mark_used(name)
        definition = cast(QgsProcessingParameterNumber, self.definition(name))
        value = self.given.get(name)
        if not self.is_set(name):
            value = definition.defaultValue() or 0
        elif isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        try:
            number = read_number(definition, plain_value(value))
        except GeodesyError as error:
            raise GeodesyError(f"{self.label(name)}: {error}") from None
        if not definition.minimum() <= number <= definition.maximum():
            raise GeodesyError(
                tr("{parameter} cannot be {value:g}. That is outside its allowed range.").format(
                    parameter=self.label(name), value=number
                )
            )
        return number

    def differs_from_default(self, name: str) -> bool:
        default = plain_value(self.definition(name).defaultValue())
        return self.is_set(name) and self.number(name) != default

    def choice(self, name: str) -> int:
        self.mark_used(name)
        return self.algorithm.parameterAsEnum(self.given, name, self.context)

    def flag(self, name: str) -> bool:
        self.mark_used(name)
        return self.algorithm.parameterAsBoolean(self.given, name, self.context)

    def text(self, name: str) -> str:
        self.mark_used(name)
        return self.peek(name)

    def peek(self, name: str) -> str:
        """As `text`, but no use yet: a field is used when its values are read."""
        if not self.is_set(name):
            return ""
        return self.algorithm.parameterAsString(self.given, name, self.context)

    def name(self, parameter: str) -> str:
        """A station's name, which a script may have given as a number."""
        self.mark_used(parameter)
        value = self.given.get(parameter)
        return name_of(value if isinstance(value, float) else self.text(parameter))

    def crs(self, name: str) -> QgsCoordinateReferenceSystem | None:
        self.mark_used(name)
        value = self.given.get(name)
        # An empty CRS widget hands over an invalid CRS.
        if not self.is_set(name) or (
            isinstance(value, QgsCoordinateReferenceSystem) and not value.isValid()
        ):
            return None
        crs = self.algorithm.parameterAsCrs(self.given, name, self.context)
        if not crs.isValid():
            raise GeodesyError(
                tr("{parameter}: {text} is not a CRS that QGIS knows.").format(
                    parameter=self.label(name), text=quoted(value)
                )
            )
        return crs

    @property
    def angle_format(self) -> AngleFormat:
        return AngleFormat(self.choice("ANGLE_FORMAT"))

    def refuse_unused(self, because: str, *names: str) -> None:
        """A value that would be ignored is more likely a mistake than a leftover."""
        for name in names:
            is_crs = self.definition(name).type() == "crs"
            if self.crs(name) is not None if is_crs else self.differs_from_default(name):
                raise GeodesyError(
                    tr("{parameter} would be ignored. {because}").format(
                        parameter=self.label(name), because=because
                    )
                )
