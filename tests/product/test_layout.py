"""The architecture, read from the source: imports run downwards, and never in a circle.

Folders stay small, and those of the tests mirror those of the source.
"""

import ast
import re
import subprocess
from collections import Counter
from importlib.util import resolve_name
from posixpath import dirname

import pytest
from lib.headless import PACKAGE, ROOT

# From top to bottom. Places on one line are independent of each other; "+" joins files into one.
LAYERS = """
    __init__.py
    plugin/
    processing_provider/provider.py
    processing_provider/algorithms/
    processing_provider/algorithm.py
    processing_provider/job.py
    processing_provider/report/ processing_provider/inputs/ processing_provider/styles/
    processing_provider/writing/ processing_provider/expressions/
    processing_provider/reading/
    processing_provider/crs/
    processing_provider/run/
    processing_provider/__init__.py
    core/__init__.py+core/moved.py
    core/computation/
    core/loops/
    core/adjustment/
    core/instruments/
    core/survey/
    core/figures/
    core/proximity/
    core/geometry/ core/grids/
    core/earth/ core/notation/
    core/support/
"""
DEPTH = {place: depth for depth, line in enumerate(LAYERS.split("\n")) for place in line.split()}
MOST_FILES = 18  # in a folder: about what a reader takes in at a glance
# Tests of the product as a whole, and what the tests themselves are made of.
MIRRORING_NOTHING = ("tests/product/", "tests/support/", "tests/plugin/tour/")
QGIS = {"qgis", "processing", "PyQt5", "PyQt6"}
SOURCES = {
    path.relative_to(ROOT).as_posix(): path.read_text("utf-8")
    for pattern in ("__init__.py", "core/**/*.py", "plugin/**/*.py", "processing_provider/**/*.py")
    for path in sorted(ROOT.glob(pattern))
}


def import_statements(text):
    return [n for n in ast.walk(ast.parse(text)) if isinstance(n, (ast.Import, ast.ImportFrom))]


def import_graph(sources):
    """file: the files of ours, and the outside packages, that it imports anywhere in its text"""
    files = {
        re.sub(r"(/__init__)?\.py$", "", f"{PACKAGE}/{f}").replace("/", "."): f for f in sources
    }
    graph = {}
    for file, text in sources.items():
        package, names = ".".join([PACKAGE, *file.split("/")[:-1]]), []
        for node in import_statements(text):
            if isinstance(node, ast.Import):
                names += [alias.name for alias in node.names]
            else:
                base = resolve_name("." * node.level + (node.module or ""), package)
                members = (f"{base}.{alias.name}" for alias in node.names)
                names += [member if member in files else base for member in members]
        graph[file] = {files.get(name, name.partition(".")[0]) for name in names}
    return graph


def circle(graph):
    """The files along one circle of imports, or none."""
    cleared = set()

    def follow(trail):
        for target in sorted(graph[trail[-1]] & graph.keys() - cleared):
            if target in trail:
                return trail[trail.index(target) :]
            if found := follow([*trail, target]):
                return found
        cleared.add(trail[-1])
        return []

    return next(filter(None, (follow([file]) for file in graph)), [])


def place_of(file):
    return next((place for place in DEPTH if file.startswith(tuple(place.split("+")))), None)


def misplaced(graph):
    return [file for file in graph if not place_of(file)]


def not_downwards(graph):
    place = {file: place_of(file) for file in graph if place_of(file)}
    return [
        f"{file} imports {target}"
        for file in place
        for target in sorted(graph[file] & place.keys())
        if place[target] != place[file] and DEPTH[place[target]] <= DEPTH[place[file]]
    ]


def qgis_in_core(graph):
    return [file for file in graph if file.startswith("core/") and graph[file] & QGIS]


def uses_of_any(text):
    imports = {i for n in import_statements(text) for i in range(n.lineno, n.end_lineno + 1)}
    lines = [line for i, line in enumerate(text.split("\n"), 1) if i not in imports]
    return len(re.findall(r"\bAny\b", "\n".join(lines)))


CHECKS = [circle, misplaced, not_downwards, qgis_in_core]


@pytest.mark.parametrize("check", CHECKS)
def test_the_source_has_no(check):
    faults = check(import_graph(SOURCES))
    assert not faults, "\n".join(faults)


def crowded(files):
    counts = Counter(map(dirname, files))
    return [f"{folder}/ holds {n} files" for folder, n in counts.items() if n > MOST_FILES]


def mirroring_no_source(files):
    mirrors = {dirname(f"tests/{file}") for file in SOURCES}
    tests = [f for f in files if f.startswith("tests/") and not f.startswith(MIRRORING_NOTHING)]
    return sorted(set(map(dirname, tests)) - mirrors)


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="not a git checkout")
@pytest.mark.parametrize("check", [crowded, mirroring_no_source])
def test_no_folder_is(check):
    listed = subprocess.check_output(["git", "ls-files", "-z"], cwd=ROOT, text=True)
    faults = check(listed.split("\0")[:-1])
    assert not faults, "\n".join(faults)


def test_the_checks_on_made_up_folders():
    full = [f"tests/support/{number}.py" for number in range(18)]
    assert not crowded([*full, "tests/support/jobs/a.py"])
    assert crowded([*full, "tests/support/a.txt"]) == ["tests/support/ holds 19 files"]
    tests = ["tests/conftest.py", "tests/core/earth/test_a.py", "tests/earth/test_a.py"]
    assert mirroring_no_source([*full, *tests]) == ["tests/earth"]


def test_any_is_rare():
    uses = {file: count for file, text in SOURCES.items() if (count := uses_of_any(text))}
    assert sum(uses.values()) < 50, uses


def test_any_is_counted_as_a_word_outside_imports():
    assert uses_of_any("from typing import (\n Any,\n)\nx: dict[Any, Any]\ny: AnyStr") == 2


SOUND = {
    "plugin/a.py": "import qgis\nfrom ..core import x",
    "core/__init__.py": "from .moved import x\nfrom .grids import a",
    "core/moved.py": "",
    "core/grids/a.py": "from .b import x",
    "core/grids/b.py": "from . import c",
    "core/grids/c.py": "from ..earth.a import x",
    "core/earth/a.py": "import numpy",
    "core/notation/a.py": "",
}


@pytest.mark.parametrize(
    ("file", "text", "failing"),
    [
        ("core/grids/d.py", "from . import a, b", []),
        ("core/grids/c.py", "from . import a", [circle]),
        ("core/grids/c.py", "if TYPE_CHECKING:\n from .b import x", [circle]),
        ("core/grids/c.py", f"def f():\n import {PACKAGE}.core.grids.a", [circle]),
        ("core/notation/a.py", "from ..grids.a import x", [not_downwards]),
        ("core/notation/a.py", "from ..earth import a", [not_downwards]),
        ("core/notation/a.py", "from .. import x", [not_downwards]),
        ("core/earth/a.py", "from ...plugin import a", [circle, not_downwards]),
        ("core/loose.py", "", [misplaced]),
        ("core/earth/a.py", "def f():\n from qgis.core import x", [qgis_in_core]),
    ],
)
def test_the_checks_on_made_up_sources(file, text, failing):
    graph = import_graph({**SOUND, file: text})
    assert [check for check in CHECKS if check(graph)] == failing
