"""One run of an algorithm: its parameter values, its log, its progress and its results."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProperty,
)

from ..core.notation.angle_notation import AngleFormat, parse_angle
from ..core.notation.names import name_of
from ..core.notation.number_notation import parse_number
from ..core.support.messages import GeodesyError, quoted, tr
from .run.compat import ProcessingError, plain_value

if TYPE_CHECKING:
    from .algorithm import GeodesyAlgorithm
    from .reading.sources import Source
    from .writing.rejected import Rejects
    from .writing.sinks import Sink


class Job:
    rejects: Rejects

    def __init__(
        self,
        algorithm: GeodesyAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters = algorithm, parameters
        self.context, self.feedback = context, feedback
        self.sources: list[Source] = []
        self.sinks: list[Sink] = []
        self.results: dict[str, Any] = {}
        self.warnings: list[str] = []
        self._said: set[str] = set()

    def is_set(self, name: str) -> bool:
        value = plain_value(self.parameters.get(name))
        return value is not None and not (isinstance(value, str) and not value.strip())

    def label(self, name: str) -> str:
        """A parameter as messages name it, for the dialog and the command line alike."""
        return f"{quoted(self.definition(name).description())} ({name})"

    def definition(self, name: str) -> Any:
        return self.algorithm.parameterDefinition(name)

    def require(self, *names: str) -> None:
        for name in names:
            if not self.is_set(name):
                raise self.missing(name)

    def missing(self, name: str) -> GeodesyError:
        return GeodesyError(tr("{parameter} is needed.").format(parameter=self.label(name)))

    def number(self, name: str) -> float:
        """Read here, because QGIS would put the default in place of a text that it cannot read."""
        definition, value = self.definition(name), self.parameters.get(name)
        if not self.is_set(name):
            value = definition.defaultValue() or 0
        elif isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        try:
            is_angle = definition.metadata().get("angle")
            number = (parse_angle if is_angle else parse_number)(plain_value(value))
        except GeodesyError as error:
            raise GeodesyError(f"{self.label(name)}: {error}") from None
        if not definition.minimum() <= number <= definition.maximum():
            raise GeodesyError(
                tr("{parameter} cannot be {value:g}.").format(
                    parameter=self.label(name), value=number
                )
            )
        return number

    def differs_from_default(self, name: str) -> bool:
        default = plain_value(self.definition(name).defaultValue())
        return self.is_set(name) and self.number(name) != default

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        if not self.is_set(name):
            return ""
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    def name(self, parameter: str) -> str:
        """A station's name, which a script may have given as a number."""
        value = self.parameters.get(parameter)
        return name_of(value if isinstance(value, float) else self.text(parameter))

    def crs(self, name: str) -> QgsCoordinateReferenceSystem | None:
        value = self.parameters.get(name)
        # An empty CRS widget hands over an invalid CRS.
        if not self.is_set(name) or (
            isinstance(value, QgsCoordinateReferenceSystem) and not value.isValid()
        ):
            return None
        crs = self.algorithm.parameterAsCrs(self.parameters, name, self.context)
        if not crs.isValid():
            raise GeodesyError(
                tr("{parameter}: {text} is no CRS that QGIS knows.").format(
                    parameter=self.label(name), text=quoted(value)
                )
            )
        return crs

    @property
    def angle_format(self) -> AngleFormat:
        return AngleFormat(self.choice("ANGLE_FORMAT"))

    def info(self, message: str) -> None:
        """Log a message, once however often it comes up."""
        if message not in self._said:
            self._said.add(message)
            self.feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)
            self.feedback.pushWarning(message)

    def progress(self, done: float, total: float) -> None:
        self.stop_if_cancelled()
        if total > 0:
            self.feedback.setProgress(min(100 * done / total, 100))

    def release(self) -> None:
        """Close the files, and break the reference cycles that lead back to this job.

        The garbage collector would free their Qt objects in whatever thread it happens to run.
        """
        for sink in self.sinks:
            sink.release()
        self.sinks.clear()
        self.sources.clear()
        del self.rejects

    def stop_if_cancelled(self) -> None:
        if self.feedback.isCanceled():
            raise ProcessingError(tr("Cancelled. Whatever was written is incomplete."))
