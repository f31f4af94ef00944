"""Peak memory above idle QGIS for adjusting a grid of stations, file to file, in a new process."""

from __future__ import annotations

import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import data
from jobs.adjustment import grid
from memory import megabytes
from qgis.core import QgsVectorLayer
from timing import chosen, job, print_head, print_row

SIZES = {"10,000 stations": (10_000, 500), "100,000 stations": (100_000, 1500)}  # and the aim in MB


def measure(title: str, stations: str, observations: str, output: str) -> None:
    idle, start = megabytes("VmRSS"), time.perf_counter()
    job("geodesy:adjustnetwork", STATIONS=stations, OBSERVATIONS=observations, OUTPUT=output)()
    seconds, peak = time.perf_counter() - start, megabytes("VmHWM") - idle
    print_row(f"adjust {title}", f"{seconds:.1f} s", f"{peak:.0f} MB", f"≤ {SIZES[title][1]} MB")


def store_and_measure(title: str, folder: Path) -> None:
    files = [
        data.stored(layer, folder / f"{name}.gpkg")
        for name, layer in grid(SIZES[title][0]).items()
        if isinstance(layer, QgsVectorLayer)
    ]
    subprocess.run([sys.executable, __file__, title, *files, folder / "out.gpkg"], check=True)


if __name__ == "__main__":
    if len(sys.argv) == 5:
        measure(*sys.argv[1:])
    else:
        print_head("Job", "Time", "Peak above idle QGIS", "Aim")
        for size in chosen(SIZES):
            with TemporaryDirectory() as scratch:
                store_and_measure(size, Path(scratch))
