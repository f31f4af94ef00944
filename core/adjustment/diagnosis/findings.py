"""What the adjustment has to tell, collected on the way."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...support.arrays import Array
from ...support.messages import listed


@dataclass
class Findings:
    names: list[str]  # of all stations
    rejected: dict[int, str] = field(default_factory=dict)  # by row
    undetermined: dict[int, str] = field(default_factory=dict)  # by station
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def reject(self, rows: Array, reason: str) -> None:
        """A row keeps its first reason. The row −1 is none."""
        for row in rows[rows >= 0].tolist():
            self.rejected.setdefault(row, reason)

    def note(self, sentence: str) -> None:
        if sentence not in self.notes:
            self.notes.append(sentence)

    def warn(self, sentence: str) -> None:
        if sentence not in self.warnings:
            self.warnings.append(sentence)

    def warn_of(self, stations: Array, sentence: str) -> None:
        """Warn if the mask marks any station. The sentence has a place for their {names}."""
        if stations.any():
            self.warn(sentence.format(names=self.named(stations)))

    def named(self, stations: Array) -> str:
        return listed([self.names[station] for station in np.flatnonzero(stations)[:21]])
