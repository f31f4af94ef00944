"""Runs and times algorithms."""

from __future__ import annotations

import gc
import statistics
import sys
import time
from collections.abc import Mapping
from typing import Any, Callable, TypeVar

from lib.headless import start_qgis

Work = Callable[[], object]
_T = TypeVar("_T")
processing = start_qgis()


def job(algorithm: str, **parameters: object) -> Callable[[], dict[str, Any]]:
    return lambda: processing.run(algorithm, {"OUTPUT": "memory:", **parameters})


def medians(*works: Work, repeats: int = 5) -> list[float]:
    """In seconds. The works take turns, so that a busy spell of the machine hits them all."""
    times: list[list[float]] = [[] for _ in works]
    while len(times[0]) < (3 if sum(map(sum, times)) > 60 else repeats):
        for work, taken in zip(works, times):
            gc.collect()
            start = time.perf_counter()
            kept = work()
            taken.append(time.perf_counter() - start)
            del kept
    return [statistics.median(taken) for taken in times]


def chosen(jobs: Mapping[str, _T]) -> dict[str, _T]:
    """Those whose title has the word from the command line."""
    return {title: case for title, case in jobs.items() if sys.argv[1] in title}


def print_row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_head(*cells: str) -> None:
    print()
    print_row(*cells)
    print("|---" * len(cells) + "|")
