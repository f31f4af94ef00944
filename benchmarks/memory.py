"""Peak memory above idle QGIS for a million features or real coasts, each in a new process."""

from __future__ import annotations

import re
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import data
from jobs import Maker, memory_jobs, sized_jobs
from timing import chosen, job, print_head, print_row

FEATURES = 1_000_000
SIZED, FURTHER = sized_jobs(), memory_jobs()


def megabytes(entry: str) -> float:
    status = Path("/proc/self/status").read_text()
    return int(re.findall(rf"{entry}:\s*(\d+)", status)[0]) / 1024


def measure(title: str, source: str, output: str) -> None:
    algorithm, (_, parameters) = title.partition(",")[0], SIZED.get(title) or FURTHER[title]
    idle = megabytes("VmRSS")
    job(f"geodesy:{algorithm}", INPUT=source, OUTPUT=output, **parameters)()
    print_row(title, f"{megabytes('VmHWM') - idle:.0f} MB")


def measure_apart(title: str, source: str, output: Path) -> None:
    subprocess.run([sys.executable, __file__, title, source, output], check=True)
    output.unlink()


def measure_all(folder: Path) -> None:
    print_head("Algorithm", "Peak above idle QGIS")
    files: dict[Maker, str] = {}
    for algorithm, (make, _) in chosen(SIZED).items():
        if make not in files:
            files[make] = data.stored(make(FEATURES), folder / f"{len(files)}.gpkg")
        measure_apart(algorithm, files[make], folder / "out.gpkg")
    for title, (layer, _) in chosen(FURTHER).items():
        measure_apart(title, data.stored(layer(), folder / "in.gpkg"), folder / "out.gpkg")


if __name__ == "__main__":
    if len(sys.argv) == 4:
        measure(*sys.argv[1:])
    else:
        with TemporaryDirectory() as scratch:
            measure_all(Path(scratch))
