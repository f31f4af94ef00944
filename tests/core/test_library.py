import doctest
import importlib
import subprocess
import sys

import pytest
from lib.headless import ROOT

from support.runs import close

WITH_EXAMPLES = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts).replace(".__init__", "")
    for path in sorted(ROOT.glob("core/**/*.py"))
    if ">>>" in path.read_text("utf-8")
]


def test_the_core_needs_no_qgis(tmp_path):
    (tmp_path / "classical_geodesy").symlink_to(ROOT)
    script = (
        "import sys; sys.modules.update(qgis=None, PyQt5=None)\n"
        "from classical_geodesy import core\n"
        "print(core.inverse(core.Ellipsoid.parse('bessel'), 49.5, 0, 50.5, 1).distance)"
    )
    close(
        float(subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path)),
        132_315.3752,
        5e-5,
    )


@pytest.mark.parametrize("name", WITH_EXAMPLES)
def test_the_examples_in_docstrings(name):
    failed, tried = doctest.testmod(importlib.import_module(f"classical_geodesy.{name}"))
    assert tried and not failed


def test_the_examples_are_found():
    assert "core.grids.gauss" in WITH_EXAMPLES
