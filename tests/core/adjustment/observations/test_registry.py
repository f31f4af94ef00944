"""A kind of observation is one file."""

import ast
from enum import IntEnum

import pytest
from lib.headless import ROOT

from classical_geodesy.core import Kind
from classical_geodesy.core.adjustment.observations.registry import rule_named

MOST_FILES_THAT_NAME_A_KIND = 8


def test_a_kind_that_is_not_registered_is_an_error():
    source = (ROOT / "core/adjustment/kinds.py").read_text("utf-8")
    longer = source.replace("    HEIGHT = 9\n", "    HEIGHT = 9\n    GRAVITY = 99\n")
    module = {"__package__": "classical_geodesy.core.adjustment", "__name__": "longer"}
    exec(source, module)
    assert issubclass(module["Kind"], IntEnum)
    with pytest.raises(LookupError, match="'gravity' is not registered"):
        exec(longer, module)


def test_each_kind_has_a_rule_of_its_name_and_a_word():
    for kind in Kind:
        assert kind.rule is rule_named(kind.column) and kind.rule.word()


def names_a_kind(path):
    return any(
        isinstance(node, ast.Attribute)
        and getattr(node.value, "id", "") == "Kind"
        and node.attr in Kind.__members__
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
    )


def test_few_files_name_a_particular_kind():
    folders = "core", "processing_provider", "plugin"
    files = [p.name for folder in folders for p in (ROOT / folder).rglob("*.py") if names_a_kind(p)]
    assert 0 < len(files) <= MOST_FILES_THAT_NAME_A_KIND, files
