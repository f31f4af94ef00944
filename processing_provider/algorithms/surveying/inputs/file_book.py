"""The observations of an instrument's file, cited by its lines."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from .....core.computation.plan import Plan
from .....core.instruments.records import Reading
from .....core.support.arrays import Array
from ....run.rejects import RejectedFeature, Rejects
from ..layers.field_book_tables import reading_cells, reading_columns
from .cited_book import CitedBook


@dataclass(frozen=True)
class FileBook(CitedBook):
    shots: list[Reading]  # for each row; that of a vector holds no value
    file_name: str
    rejects: Rejects

    @classmethod
    def of(cls, plan: Plan, file_name: str, rejects: Rejects) -> FileBook:
        ends = [Reading(v.station, v.target, 0, v.line, code=v.code) for v in plan.vectors]
        lines = np.array(plan.lines, dtype=np.int64)
        return cls(plan.observations, lines, plan.readings + ends, file_name, rejects)

    def reject(self, index: int, reason: str) -> None:
        shot = self.shots[index]
        cells: list[object] = [shot.line, f"{shot.station} → {shot.target}"]
        self.rejects.add(
            reason, RejectedFeature("INPUT", self.file_name, shot.line, True, cells, b"")
        )

    def codes(self) -> dict[str, str]:
        return {shot.target: shot.code for shot in reversed(self.shots) if shot.code}

    def attributes(self, indices: Array) -> Iterator[list[object]]:
        """As in READINGS. Nulls for the index −1."""
        count = len(reading_columns())
        for index in indices.tolist():
            yield [None] * count if index < 0 else reading_cells(self.shots[index])
