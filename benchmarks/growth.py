"""How time grows at ten times the size, and how soon a job can be cancelled."""

from __future__ import annotations

import threading
import time
from contextlib import suppress

from data import Parameters
from jobs import growth_jobs
from qgis.core import QgsProcessingException, QgsProcessingFeedback  # type: ignore[attr-defined]
from timing import chosen, job, medians, print_head, print_row, processing


def time_to_cancel(algorithm: str, parameters: Parameters, duration: float) -> float:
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


if __name__ == "__main__":
    print_head("Algorithm", "Size", "Time", "At ten times the size", "Cancelled within")
    for title, (parameters, size) in chosen(growth_jobs()).items():
        algorithm, large = f"geodesy:{title.partition(',')[0]}", parameters(10 * size)
        short, long = medians(
            job(algorithm, **parameters(size)), job(algorithm, **large), repeats=3
        )
        wait = time_to_cancel(algorithm, large, long)
        print_row(title, f"{size:,}", f"{short:.2f} s", f"× {long / short:.1f}", f"{wait:.2f} s")
