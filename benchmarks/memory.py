"""Peak memory above idle QGIS for a million features, file to file, each job in a new process."""

from __future__ import annotations

import re
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import data
from jobs import Maker, sized_jobs
from timing import chosen, job, print_head, print_row

FEATURES = 1_000_000
SIZED = sized_jobs()


def megabytes(entry: str) -> float:
    status = Path("/proc/self/status").read_text()
    return int(re.findall(rf"{entry}:\s*(\d+)", status)[0]) / 1024


def measure(algorithm: str, source: str, output: str) -> None:
    idle = megabytes("VmRSS")
    job(f"geodesy:{algorithm}", INPUT=source, OUTPUT=output, **SIZED[algorithm][1])()
    print_row(algorithm, f"{megabytes('VmHWM') - idle:.0f} MB")


def measure_all(folder: Path) -> None:
    print_head("Algorithm", "Peak above idle QGIS")
    files: dict[Maker, str] = {}
    for algorithm, (make, _) in chosen(SIZED).items():
        if make not in files:
            files[make] = data.stored(make(FEATURES), folder / f"{len(files)}.gpkg")
        output = folder / "out.gpkg"
        subprocess.run([sys.executable, __file__, algorithm, files[make], output], check=True)
        output.unlink()


if __name__ == "__main__":
    if len(sys.argv) == 4:
        measure(*sys.argv[1:])
    else:
        with TemporaryDirectory() as scratch:
            measure_all(Path(scratch))
