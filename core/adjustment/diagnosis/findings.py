"""What the adjustment has to tell. A finding is data until it is shown."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Callable

import numpy as np

from ...support.arrays import Array, ArrayLike
from ...support.messages import listed

_NAMED = 20  # stations in one sentence


class Topic(Enum):
    # Slips, in the book or among the known stations.
    ANGLE_UNIT = auto()
    MISSING_HEIGHT = auto()
    WRONG_HEIGHT = auto()
    SET_UP = auto()
    FACES = auto()
    NORTH = auto()
    SCALE = auto()
    LINE_LENGTHS = auto()
    CONTROL = auto()
    TWINS = auto()
    # What was done.
    COLUMNS = auto()
    FACE_ERRORS = auto()
    DATUM = auto()
    REDUCTIONS = auto()
    WEIGHTS = auto()
    EXCLUSIONS = auto()
    SIZE = auto()
    # What came of it.
    UNDETERMINED = auto()
    AMBIGUOUS = auto()
    BLUNDER = auto()
    VARIANCE_FACTOR = auto()
    GLOBAL_TEST = auto()
    OUTLIERS = auto()
    OUTLIER = auto()


@dataclass(frozen=True)
class Finding:
    """Its translated `sentence` may have places for {names}, {rows} and each of its figures."""

    topic: Topic
    sentence: str
    stations: tuple[int, ...] = ()
    rows: tuple[int, ...] = ()
    figures: tuple[tuple[str, object], ...] = ()
    is_warning: bool = True

    @classmethod
    def of(cls, topic: Topic, sentence: str, **figures: object) -> Finding:
        return cls(topic, sentence, figures=tuple(figures.items()))

    def about(self, stations: ArrayLike = (), rows: ArrayLike = ()) -> Finding:
        """Each is a mask, or indices. The row −1 is none."""
        return replace(self, stations=_indices(stations), rows=_indices(rows))


class Findings:
    """In the order in which they were made, each once. `cite` turns rows into words."""

    def __init__(self, names: list[str], cite: Callable[[Sequence[int]], str]) -> None:
        self.names, self.cite = names, cite
        self.rejected: dict[int, Finding] = {}  # by row
        self.undetermined: dict[int, Finding] = {}  # by station
        self._made: dict[Finding, None] = {}

    def __iter__(self) -> Iterator[Finding]:
        return iter(self._made)

    def add(self, finding: Finding) -> None:
        self._made[finding] = None

    def warn(
        self,
        topic: Topic,
        sentence: str,
        stations: ArrayLike = (),
        rows: ArrayLike = (),
        **figures: object,
    ) -> None:
        self.add(Finding.of(topic, sentence, **figures).about(stations, rows))

    def note(
        self,
        topic: Topic,
        sentence: str,
        stations: ArrayLike = (),
        rows: ArrayLike = (),
        **figures: object,
    ) -> None:
        finding = Finding.of(topic, sentence, **figures).about(stations, rows)
        self.add(replace(finding, is_warning=False))

    def warn_of(self, topic: Topic, stations: Array, sentence: str) -> None:
        """Warn if the mask marks any station."""
        if stations.any():
            self.warn(topic, sentence, stations)

    def reject(self, rows: Array, reason: Finding) -> None:
        """A row keeps its first reason. The row −1 is none."""
        for row in rows[rows >= 0].tolist():
            self.rejected.setdefault(row, reason)

    def named(self, stations: ArrayLike) -> str:
        return listed([self.names[station] for station in _indices(stations)[: _NAMED + 1]], _NAMED)

    def text(self, finding: Finding) -> str:
        rows = self.cite(finding.rows) if finding.rows else ""
        names = self.named(finding.stations[: _NAMED + 1])
        return finding.sentence.format(names=names, rows=rows, **dict(finding.figures))

    def texts(self, warnings: bool) -> list[str]:
        return [self.text(finding) for finding in self if finding.is_warning == warnings]


def _indices(which: ArrayLike) -> tuple[int, ...]:
    array = np.atleast_1d(which)
    array = np.flatnonzero(array) if array.dtype == bool else array[array >= 0]
    return tuple(array.tolist())
