"""The zip, by the rules of the QGIS plugin repository."""

import re
from configparser import ConfigParser
from zipfile import ZipFile

from lib.headless import ROOT

from support.jobs import JOBS
from support.runs import CommandLine, Table, close


def test_contents(archive):
    with ZipFile(archive) as zipped:
        tops, names = zip(*(name.split("/", 1) for name in zipped.namelist()))
    assert set(tops) == {"classical_geodesy"}
    assert {"LICENSE", "metadata.txt", "__init__.py", "i18n/classical_geodesy_de.qm"} <= set(names)
    assert [
        n for n in names if re.search(r"^(tests|scripts|benchmarks)/|__pycache__|(^|/)\.", n)
    ] == []
    assert {"README.md", "examples/site_survey.gsi"} <= set(names)
    for folder in ("core", "plugin", "processing_provider", "examples", "docs"):
        for path in (ROOT / folder).rglob("*.*"):
            assert path.suffix == ".pyc" or path.relative_to(ROOT).as_posix() in names


def test_metadata():
    metadata = ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    general = metadata["general"]
    assert (general["qgisMinimumVersion"], general["qgisMaximumVersion"]) == ("3.22", "4.99")
    assert general["hasProcessingProvider"] == "yes"
    assert (ROOT / general["icon"]).is_file()
    assert f'\nversion = "{general["version"]}"' in (ROOT / "pyproject.toml").read_text("utf-8")


def test_it_runs_in_an_empty_profile(archive, tmp_path):
    job = {**JOBS["triangleexcess"][0], "OUTPUT": tmp_path / "o.gpkg"}
    assert CommandLine(tmp_path, archive).run("geodesy:triangleexcess", **job).returncode == 0
    close(Table(str(job["OUTPUT"]))["excess"], 14.85, 0.005)
