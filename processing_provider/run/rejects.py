"""Nothing vanishes: what cannot be used is counted, kept with its reason, and summed up."""

from __future__ import annotations

from typing import Callable, NamedTuple

from ...core.support.messages import quoted, tr
from .log import Log

_REASONS_IN_THE_LOG = 5


class RejectedFeature(NamedTuple):
    """The feature of an input that a rejection concerns."""

    input: str  # the parameter's name
    layer: str  # the title
    id: int
    id_is_line: bool
    attributes: list[object]
    blob: bytes

    @property
    def place(self) -> str:
        pattern = tr("{layer}, line {id}: ") if self.id_is_line else tr("{layer}, feature {id}: ")
        return pattern.format(layer=quoted(self.layer), id=self.id)


class Rejects:
    def __init__(self, log: Log) -> None:
        self._log, self.count = log, 0
        self.has_lost_results = False  # of features that were usable
        self._samples: dict[tuple[str, str], str] = {}  # by input and reason
        self.keep: Callable[[str, RejectedFeature | None], None] | None = None

    def add(self, reason: str, feature: RejectedFeature | None = None) -> None:
        """Without a feature, for what only exists as a result: a triangle, an unreached station."""
        self.count += 1
        if not self.count % 1024:
            self._log.stop_if_cancelled()
        source = feature.input if feature else ""
        if sum(key[0] == source for key in self._samples) < _REASONS_IN_THE_LOG:
            self._samples.setdefault((source, reason), (feature.place if feature else "") + reason)
        if self.keep:
            self.keep(reason, feature)

    @property
    def samples(self) -> list[str]:
        """The first few reasons of each input."""
        return list(self._samples.values())

    def sum_up(self) -> None:
        if self.count:
            summary = tr("Rejected: {count}. The output REJECTED lists all with their reasons.")
            self._log.warn("\n".join([summary.format(count=self.count), *self.samples]))
