"""The docs' commands run, print what the docs say, and their links lead somewhere."""

import doctest
import os
import re
import shutil
import subprocess
import sys

import pytest
from lib.headless import ROOT

PAGES = sorted([*ROOT.glob("README.md"), *ROOT.glob("docs/**/*.md"), *ROOT.glob("examples/*.md")])
RUN_BY_CI = set(re.findall(r"scripts/[\w-]+", (ROOT / ".ci/run").read_text()))


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def commands(page):
    lines = "".join(blocks(page, "sh")).splitlines()
    return [line for line in lines if line.partition("#")[0].strip() not in RUN_BY_CI]


@pytest.mark.parametrize("page", [p for p in PAGES if commands(p)], ids=lambda page: page.name)
def test_commands(page, tmp_path):
    clone = tmp_path / "clone"
    shutil.copytree(ROOT, clone, ignore=shutil.ignore_patterns(".*", "__pycache__"))
    # Without its set-up, which would make a second virtual environment.
    (clone / "scripts/test").write_text(
        f'#!/bin/sh\nexec "{sys.executable}" -m pytest -c tests/pytest.ini --confcutdir=tests "$@"'
    )
    script = ["source scripts/lib/setup.sh", "use_scratch_profile"]
    script += ["qgis_process plugins disable classical_geodesy", *commands(page)]
    done = subprocess.run(
        ["bash", "-euc", "\n".join(script)],
        cwd=clone,
        env={**os.environ, "LC_ALL": "C.UTF-8"},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )
    assert done.returncode == 0, done.stdout
    for line in "".join(blocks(page, "text")).splitlines():
        assert line in done.stdout


def test_the_library_examples():
    failed, tried = doctest.testfile(str(ROOT / "docs/library.md"), False, encoding="utf-8")
    assert tried and not failed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links(page):
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            titles = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", t.lower()).replace(" ", "-") for t in titles]
