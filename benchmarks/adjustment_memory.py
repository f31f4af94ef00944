"""Peak memory above idle QGIS for a grid of 10,000 stations, file to file, in a new process."""

from __future__ import annotations

import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import data
from jobs.adjustment import grid
from memory import megabytes
from qgis.core import QgsVectorLayer
from timing import job, print_head, print_row


def measure(stations: str, observations: str, output: str) -> None:
    idle = megabytes("VmRSS")
    job("geodesy:adjustnetwork", STATIONS=stations, OBSERVATIONS=observations, OUTPUT=output)()
    print_head("Job", "Peak above idle QGIS", "Aim")
    print_row("adjust 10,000 stations", f"{megabytes('VmHWM') - idle:.0f} MB", "≤ 500 MB")


def store_and_measure(folder: Path) -> None:
    files = [
        data.stored(layer, folder / f"{name}.gpkg")
        for name, layer in grid(10_000).items()
        if isinstance(layer, QgsVectorLayer)
    ]
    subprocess.run([sys.executable, __file__, *files, folder / "out.gpkg"], check=True)


if __name__ == "__main__":
    if len(sys.argv) == 4:
        measure(*sys.argv[1:])
    else:
        with TemporaryDirectory() as scratch:
            store_and_measure(Path(scratch))
