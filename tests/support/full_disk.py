"""Run as a program, with a folder and formats. Prints what came of each size of disk."""

import json
import os
import resource
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing, contextmanager
from pathlib import Path

from lib.headless import start_qgis
from qgis.core import QgsProcessingException

from support.deliveries import contents, stations, table_in
from support.runs import Table


@contextmanager
def room_for(size, folder, mounted):
    if mounted:
        disk = os.statvfs(folder)
        with open(folder / "filler", "wb") as filler:
            os.posix_fallocate(filler.fileno(), 0, disk.f_bavail * disk.f_frsize - size)
    else:
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY,) * 2)
        (folder / "filler").unlink(missing_ok=True)


def attempts(processing, folder, kind, mounted):
    place = folder / kind
    place.mkdir()
    output = table_in(place / "o.gpkg", "t") if kind == "table" else str(place / f"o.{kind}")

    def write(source):
        return processing.run("geodesy:curvature", {"INPUT": source, "OUTPUT": output})["OUTPUT"]

    def cells(result):
        return [(str(f.attributes()), f.geometry().asWkt()) for f in Table(result).features]

    def state():
        if kind != "table":
            return contents(place)
        # A rollback leaves its traces in the pages that are not in use.
        files = list(contents(place))
        with closing(sqlite3.connect(place / "o.gpkg")) as database:
            return files, list(database.iterdump())

    # A table outgrows SQLite's cache, so that the disk fills in the middle of its swap.
    source = stations(70, note=["x" * 50_000] * 70) if kind == "table" else stations(300)
    whole = cells(write(source))
    write(stations(3))
    old, size = state(), 2_000_000 if kind == "table" else 8192
    while size < 20e6:
        try:
            with room_for(size, folder, mounted):
                result = write(source)
        except QgsProcessingException as error:
            verdict = "refused" if "cannot be written" in str(error) else str(error)
            yield f"{verdict}, {'old' if state() == old else 'changed'}"
        else:
            yield f"accepted, {'new' if cells(result) == whole else 'damaged'}"
            return
        size *= 2


if __name__ == "__main__":
    folder, *kinds = [argument for argument in sys.argv[1:] if argument != "--mount"]
    mounted = "--mount" in sys.argv
    if mounted:
        subprocess.run(["mount", "-t", "tmpfs", "-o", "size=40m", "small", folder], check=True)
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    processing = start_qgis()
    outcomes = {kind: list(attempts(processing, Path(folder), kind, mounted)) for kind in kinds}
    print(json.dumps(outcomes), flush=True)
    os._exit(0)
