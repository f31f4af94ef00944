"""What all algorithms share towards QGIS: their description, and the frame around a run."""

from __future__ import annotations

import html
import re
import traceback
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, ClassVar

import numpy as np
from qgis.core import (
    QgsMessageLog,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QWidget

from ..core.notation.length_notation import split_unit
from ..core.support.interruption import interruptible
from ..core.support.messages import GeodesyError, tr
from .crs.cache import forget_those_of_this_thread
from .inputs.declare import Parameter
from .inputs.universal import with_universal
from .job import Job
from .reading.places import layer_facts
from .reading.sources import Inputs
from .reading.tables.text_tables import is_text_table
from .run.compat import ProcessingError
from .run.ignored import warn_of_ignored
from .run.layer_facts import LayerFacts
from .run.log import Log, without_passwords
from .run.outcome import outcome
from .run.rejects import Rejects
from .run.settings import Given, Settings
from .styles.post_processing import present
from .styles.run_groups import RunOrigin
from .writing.column import Column
from .writing.loading import Presentation, Style
from .writing.outputs import Outputs
from .writing.rejected import RejectedOutput

ROOT = Path(__file__).parents[1]
ICONS = Path(__file__).with_name("icons")
MODELS = Path(__file__).with_name("models")
_WITHIN_A_QUANTITY = re.compile(r"(?<=\d) (?=\d{3}\b|[km]?m\b)")


@dataclass(frozen=True)
class About:
    title: str
    tags: str  # separated by commas
    summary: str
    example: str
    steps: str = ""  # how to do the job in the dialog; {INPUT} stands for that parameter's label


class GeodesyAlgorithm(QgsProcessingAlgorithm):
    """A subclass says what it is, takes and gives, and computes. Its id is its name in lower case,
    and its toolbox group the folder it lives in. The state of a run lives in the `Job` alone.
    """

    # Set by the plugin where there is a GUI: (algorithm, parent widget) → dialog or None.
    dialog_factory: ClassVar[
        Callable[[GeodesyAlgorithm, QWidget | None], QWidget | None] | None
    ] = None
    help_scheme: ClassVar[str] = "file"  # The plugin sets one that opens its own viewer.
    # What the main thread hands to a run, and gets back. QGIS makes an instance for each run.
    _layers: dict[str, LayerFacts] | None = None
    _presentations: dict[str, Presentation] | None = None
    _inputs: frozenset[str] = frozenset()

    def about(self) -> About:
        raise NotImplementedError

    def parameters(self) -> Iterator[Parameter]:
        raise NotImplementedError

    def columns(self) -> dict[str, list[Column]]:
        """The new fields of each output layer."""
        return {"OUTPUT": []}

    def numbers(self) -> dict[str, str]:
        """The numeric results, with their descriptions."""
        return {}

    def styles(self) -> dict[str, Style]:
        """How each output layer is shown when QGIS loads it."""
        return {}

    def compute(self, job: Job) -> None:
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__name__.lower()

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def group(self) -> str:
        return {
            "triangles": tr("Triangles"),
            "surveying": tr("Field books and adjustment"),
            "geodesics": tr("Geodesics"),
            "coordinates": tr("Conformal and Soldner coordinates"),
        }[self.groupId()]

    def displayName(self) -> str:
        return self.about().title

    def tags(self) -> list[str]:
        return [tag.strip() for tag in self.about().tags.split(",")]

    def shortDescription(self) -> str:
        return self.about().summary.partition("\n")[0]

    def steps(self, marked: Callable[[str], str]) -> str:
        """How to do the job, with the dialog's labels in it."""
        labels = {each.name(): marked(each.description()) for each in self.parameterDefinitions()}
        return self.about().steps.format_map(labels)

    def shortHelpString(self) -> str:
        about = self.about()
        paragraphs = [html.escape(text, quote=False) for text in about.summary.split("\n")]
        steps = self.steps(lambda label: f"<b>{html.escape(label, quote=False)}</b>")
        paragraphs.insert(1, steps)
        example = _WITHIN_A_QUANTITY.sub("\N{NO-BREAK SPACE}", about.example)
        paragraphs.append(f"<b>{tr('Example')}</b>: {html.escape(example, quote=False)}")
        return "\n".join(paragraphs)

    def helpUrl(self) -> str:
        page = QUrl.fromLocalFile(str(ROOT / "docs" / "reference" / f"{self.groupId()}.md"))
        page.setScheme(self.help_scheme)
        page.setFragment(f"geodesy{self.name()}")
        return page.toString(QUrl.ComponentFormattingOption.FullyEncoded)

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / f"{self.groupId()}.svg")

    def createInstance(self) -> GeodesyAlgorithm:
        return type(self)()

    def createCustomParametersWidget(self, parent: QWidget | None = None) -> QWidget | None:
        factory = GeodesyAlgorithm.dialog_factory
        return factory(self, parent) if factory else None

    def initAlgorithm(self, configuration: Given | None = None) -> None:
        for parameter in with_universal(self.parameters()):
            if columns := self.columns().get(parameter.name()):
                fields = "; ".join(f"{column.name}: {column.label}" for column in columns)
                parameter.setHelp(f"{parameter.help()} {tr('New fields')}: {fields}.")
            self.addParameter(parameter)  # noqa: QGS201 (fails only for a doubled name)
        numbers = {**self.numbers(), "REJECTED_COUNT": tr("Number of rejected features")}
        for name, description in numbers.items():
            self.addOutput(QgsProcessingOutputNumber(name, description))  # noqa: QGS201

    def checkParameterValues(
        self, parameters: Given, context: QgsProcessingContext
    ) -> tuple[bool, str | None]:
        # QGIS would turn away a CSV file that it cannot open, though our own reader may.
        stand_in = QgsVectorLayer("None", "", "memory")
        given = Settings(self, parameters, context).unwrapped
        tables = {
            definition.name(): stand_in
            for definition in self.parameterDefinitions()
            if definition.type() == "source" and is_text_table(given(definition.name()))
        }
        # It would also turn away 12 NM. The run reads such a text, and names its faults.
        lengths = {
            definition.name(): definition.defaultValue()
            for definition in self.parameterDefinitions()
            if definition.type() == "distance" and split_unit(given(definition.name()))[1]
        }
        stand_ins = {**parameters, **tables, **lengths}
        is_valid, message = super().checkParameterValues(stand_ins, context)
        return is_valid, without_passwords(message or "")

    def prepareAlgorithm(
        self,
        parameters: Given,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> bool:
        self._layers = layer_facts(Settings(self, parameters, context))
        return True

    def processAlgorithm(
        self,
        parameters: Given,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> Given:
        settings, log = (
            Settings(self, parameters, context),
            Log(feedback or QgsProcessingFeedback()),
        )
        settings.layers = layer_facts(settings) if self._layers is None else self._layers
        rejects = Rejects(log)
        outputs = Outputs(settings, log, rejects, self.columns(), self.styles())
        job = Job(settings, log, rejects, Inputs(settings, log, rejects), outputs)
        try:
            self._run(job)
        except (GeodesyError, ProcessingError) as error:
            message = str(error)
            _release_frames(error)
        except Exception as error:
            QgsMessageLog.logMessage(without_passwords(traceback.format_exc()), "Classical Geodesy")
            message = tr(
                "Unexpected fault: {error}. The panel “Log Messages” has the details."
            ).format(error=repr(error))
            _release_frames(error)
        else:
            self._presentations, self._inputs = outputs.presentations, _input_names(job)
            return job.results
        finally:
            outputs.release()
            # The garbage collector would free this cycle's Qt objects in any thread.
            rejects.keep = None
            forget_those_of_this_thread()
        raise ProcessingError(without_passwords(message))

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> Given:
        model = context.expressionContext().variable("model_name")
        origin = RunOrigin(model or self.id(), model or self.displayName(), self._inputs)
        for result, presentation in (self._presentations or {}).items():
            present(context, result, presentation, origin)
        return {}  # The results stay as they are.

    def _run(self, job: Job) -> None:
        job.results.update(dict.fromkeys(self.numbers()))
        job.outputs.check()
        rejected = RejectedOutput(job.outputs, job.inputs.sources)
        if job.settings.is_set("REJECTED"):
            job.rejects.keep = rejected.add
        # Rejected features run through the arithmetic as NaN.
        with interruptible(job.log.stop_if_cancelled), np.errstate(all="ignore"):
            try:
                self.compute(job)
            finally:
                job.log.tell_columns()  # They may be why the run is refused.
            if job.rejects.keep:
                rejected.open()
            for source in job.inputs.sources:
                source.refuse_if_nothing_left()
                job.settings.mark_used(source.name)
            job.outputs.refuse_if_nothing_left()
            # Without features, most parameters are never asked for.
            if all(source.features_read for source in job.inputs.sources):
                warn_of_ignored(job.settings, job.log)
            job.rejects.sum_up()
            job.results["REJECTED_COUNT"] = job.rejects.count
            job.log.progress(1, 1)
            job.outputs.commit()
        counts, label = job.outputs.counts, job.settings.definition("REJECTED").description()
        counts.pop(label, None)  # Rejections count whether or not they are written.
        if job.rejects.count:
            counts[label] = job.rejects.count
        job.log.info(outcome(counts, self.numbers(), job.results, len(job.log.warnings)))


def _input_names(job: Job) -> frozenset[str]:
    """Names, because a book that is imported again is a new layer."""
    files = (d.name() for d in job.settings.definitions_set() if d.type() == "file")
    layers = (source.reader.title for source in job.inputs.sources)
    return frozenset([*layers, *(Path(job.settings.peek(name)).name for name in files)])


def _release_frames(error: BaseException | None) -> None:
    """Its frames hold files open, and Qt objects that must not wait for the garbage collector."""
    while error is not None:
        traceback.clear_frames(error.__traceback__)
        error = error.__context__
