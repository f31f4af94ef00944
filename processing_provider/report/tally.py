"""Counts closures as they come, and keeps a bounded number of triangles for the report."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...core.earth.triangles import ferrero
from ...core.support.arrays import Array
from ...core.support.messages import tr
from ..run.log import Log
from ..writing.column import Column
from ..writing.triangle_columns import misclosure_column

_WORST_KEPT, _SKETCHED, _LOGGED = 300, 1500, 10


def columns() -> list[Column]:
    return [misclosure_column(), Column("status", tr("Status: ok or fail"), str)]


def numbers() -> dict[str, str]:
    return {
        "FAILED_COUNT": tr("Number of failed triangles"),
        "FERRERO": tr("Ferrero's mean error of one angle (″)"),
    }


@dataclass(frozen=True)
class Entry:
    title: str
    corners: Array  # (3, 2): longitude, latitude
    excess: float
    misclosure: float  # NaN without observed angles

    @property
    def size(self) -> float:
        return self.excess if np.isnan(self.misclosure) else abs(self.misclosure)


class Tally:
    def __init__(self, tolerance: float, for_report: bool) -> None:
        self.tolerance, self._for_report = tolerance, for_report
        self.count = 0
        self.worst: list[Entry] = []
        self.sample = np.zeros((0, 3, 2))  # the corners of every `_stride`th triangle
        self._stride = 1
        self._first: list[tuple[str, float]] = []  # titles and excesses
        self._misclosures = [np.zeros(0)]

    def fails(self, misclosure: Array | float) -> Array:
        return np.abs(misclosure) > self.tolerance

    def judged(self, misclosure: Array) -> dict[str, Array]:
        return {"misclosure": misclosure, "status": np.where(self.fails(misclosure), "fail", "ok")}

    def add(
        self,
        corners: Array,
        excess: Array,
        misclosure: Array,
        title: Callable[[int], str],
        wanted: Array | None = None,
    ) -> None:
        rows = np.arange(len(excess)) if wanted is None else np.flatnonzero(wanted)
        self._misclosures.append(misclosure[rows][~np.isnan(misclosure[rows])])
        self._first += [
            (title(row), excess[row]) for row in rows[: _LOGGED - len(self._first)].tolist()
        ]
        if self._for_report:
            size = np.where(np.isnan(misclosure), excess, np.abs(misclosure))
            self.worst += [
                Entry(title(row), corners[row, :, :2].copy(), excess[row], misclosure[row])
                for row in rows[np.argsort(-size[rows], kind="stable")[:_WORST_KEPT]].tolist()
            ]
            self.worst = sorted(self.worst, key=lambda entry: -entry.size)[:_WORST_KEPT]
            sampled = rows[-self.count % self._stride :: self._stride]
            self.sample = np.concatenate([self.sample, corners[sampled, :, :2]])
            while len(self.sample) > _SKETCHED:
                self.sample, self._stride = self.sample[::2], 2 * self._stride
        self.count += len(rows)

    def log_excesses(self, log: Log) -> None:
        """For a few triangles, the excess is the answer that the user came for."""
        if self.count <= _LOGGED:
            for title, excess in self._first:
                seconds = f"{excess:.3f}" if excess >= 1 else f"{excess:.6f}"
                message = tr("Spherical excess of {triangle}: {seconds}″")
                log.info(message.format(triangle=title, seconds=seconds))

    def finish(self, log: Log) -> dict[str, float]:
        """Logs the outcome, and returns the `numbers`."""
        self.misclosures = np.concatenate(self._misclosures)
        failed = int(self.fails(self.misclosures).sum())
        self.results: dict[str, float] = {"FAILED_COUNT": failed}
        if len(self.misclosures):
            self.results["FERRERO"] = ferrero(self.misclosures)
            log.info(
                tr(
                    "Triangles: {count}. Failed: {failed}. Ferrero's mean error of one angle: "
                    "{ferrero:.3f}″"
                ).format(count=self.count, failed=failed, ferrero=self.results["FERRERO"])
            )
        return self.results
