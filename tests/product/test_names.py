"""A name means one thing, and the public ones are explained."""

import ast
from collections import defaultdict

from lib.headless import ROOT

from classical_geodesy import core

TREES = {
    path.relative_to(ROOT).as_posix(): ast.parse(path.read_text("utf-8"))
    for folder in ("core", "plugin", "processing_provider")
    for path in sorted(ROOT.glob(f"{folder}/**/*.py"))
}


def test_no_two_classes_share_a_name():
    files = defaultdict(list)
    for file, tree in TREES.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.ClassDef):
                files[node.name].append(file)
    assert files["Ellipsoid"]
    assert {name for name, found in files.items() if len(found) > 1} == set()


def test_every_public_class_and_function_of_the_core_has_a_docstring():
    """Read from the source, for Python makes one up for an enum or a dataclass."""
    public = [getattr(core, name) for name in core.__all__]
    assert [each.__name__ for each in filter(callable, public) if not _docstring(each)] == []


def _docstring(definition):
    tree = TREES["/".join(definition.__module__.split(".")[1:]) + ".py"]
    nodes = [node for node in tree.body if getattr(node, "name", "") == definition.__name__]
    return ast.get_docstring(nodes[-1])
