"""How time grows at ten times the size, and how soon a job can be cancelled."""

from __future__ import annotations

import threading
import time
from contextlib import suppress
from functools import partial
from typing import Any, Callable

import data
from qgis.core import QgsProcessingException, QgsProcessingFeedback  # type: ignore[attr-defined]
from sized import SIZED
from timing import chosen, job, medians, print_head, print_row, processing


def with_input(make: Callable[[int], Any], more: dict[str, Any], size: int) -> dict[str, Any]:
    return {"INPUT": make(size), **more}


def chain(size: int) -> dict[str, Any]:
    inputs = data.network(size)
    inputs["STATIONS"].setSubsetString(f"name IN ('S1', 'S{size}')")
    return inputs


def time_to_cancel(algorithm: str, parameters: dict[str, Any], duration: float) -> float:
    """The longest wait for a stop, when it is asked for at five moments of the run."""
    waits = [0.0]
    for moment in (0.1, 0.3, 0.5, 0.7, 0.85):
        feedback = QgsProcessingFeedback()
        timer = threading.Timer(moment * duration, feedback.cancel)
        due = time.perf_counter() + moment * duration
        timer.start()
        with suppress(QgsProcessingException):
            processing.run(algorithm, {"OUTPUT": "memory:", **parameters}, feedback=feedback)
        waits.append(time.perf_counter() - due)
        timer.join()
    return max(waits)


# title, beginning with the algorithm: (the parameters for a size, the smaller size)
JOBS: dict[str, tuple[Callable[[int], dict[str, Any]], int]] = {
    **{name: (partial(with_input, *case), 10_000) for name, case in SIZED.items()},
    "geodesiclines, nearest points": (partial(with_input, data.points, {"MODE": 2}), 10_000),
    "geodesiclines, nearest polygons": (
        partial(with_input, partial(data.polygons, corners=8, radius=0.002), {"MODE": 2}),
        2000,
    ),
    "geodesiclines, nearest polygons that overlap": (
        partial(with_input, partial(data.polygons, corners=8), {"MODE": 2}),
        2000,
    ),
    "networkclosures": (data.network, 1000),
    "trianglechain": (chain, 1000),
    "reduceobservations": (data.network, 1000),
}

if __name__ == "__main__":
    print_head("Algorithm", "Size", "Time", "At ten times the size", "Cancelled within")
    for title, (parameters, size) in chosen(JOBS).items():
        algorithm, large = f"geodesy:{title.partition(',')[0]}", parameters(10 * size)
        short, long = medians(
            job(algorithm, **parameters(size)), job(algorithm, **large), repeats=3
        )
        wait = time_to_cancel(algorithm, large, long)
        print_row(title, f"{size:,}", f"{short:.2f} s", f"× {long / short:.1f}", f"{wait:.2f} s")
