"""The parts of one run. An algorithm gets them all, and hands on only those that are needed."""

from __future__ import annotations

from dataclasses import dataclass

from .reading.sources import Inputs
from .report.page import Record
from .run.log import Log
from .run.rejects import Rejects
from .run.settings import Settings
from .writing.outputs import Outputs


@dataclass(frozen=True)
class Job:
    settings: Settings
    log: Log
    rejects: Rejects
    inputs: Inputs
    outputs: Outputs

    @property
    def results(self) -> dict[str, object]:
        return self.outputs.results

    @property
    def record(self) -> Record:
        title = self.settings.algorithm.displayName()
        return Record(title, self.inputs.sources, self.log.warnings, self.rejects)
