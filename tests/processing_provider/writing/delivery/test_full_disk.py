"""A child process writes each format to ever larger disks, until the result fits."""

import json
import os
import subprocess
import sys

import pytest
from lib.headless import ROOT

FORMATS = ["gpkg", "shp", "csv", "geojson", "xlsx", "ods", "gml", "kml", "fgb", "sqlite"]


@pytest.fixture(scope="module")
def outcomes(tmp_path_factory):
    folder = tmp_path_factory.mktemp("disk")
    command = [sys.executable, "-m", "support.full_disk", str(folder), *FORMATS, "table"]
    # Where no disk can be mounted, a limit on the size of files stands in.
    private = ["unshare", "--mount", "--map-root-user"][: 3 if os.geteuid() else 2]
    mount = [*private, "mount", "-t", "tmpfs", "small", folder]
    if subprocess.run(mount, capture_output=True).returncode == 0:
        command = [*private, *command, "--mount"]
    path = os.pathsep.join([str(ROOT / "tests"), str(ROOT / "scripts")])
    environment = {**os.environ, "PYTHONPATH": path}
    done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stderr[-2000:]
    return json.loads(done.stdout.splitlines()[-1])


@pytest.mark.parametrize("kind", [*FORMATS, "table"])
def test_a_full_disk_is_an_error_and_keeps_the_old_result(outcomes, kind):
    *failures, last = outcomes[kind]
    assert set(failures) == {"refused, old"} and last == "accepted, new"
