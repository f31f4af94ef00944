"""Finds in the source what Python 3.8, numpy 1.17 or pyproj 2.5 would refuse.

QGIS 3.22 on Ubuntu 20.04 has these. The lists hold what has been added up to Python 3.11,
numpy 1.24 and pyproj 3.4, on which the other tests run. If GEODESY_OLDEST_PYTHON names a Python
that has the old versions, the core also runs on it.
"""

import ast
import os
import subprocess

import pytest
from lib.headless import ROOT

SOURCES = [
    path
    for pattern in ("__init__.py", "core/**/*.py", "plugin/**/*.py", "processing_provider/**/*.py")
    for path in sorted(ROOT.glob(pattern))
]
# module: its newer members; "*" for a new module
NEW_MEMBERS = {
    **dict.fromkeys(["graphlib", "tomllib", "zoneinfo", "numpy.typing"], "*"),
    "contextlib": "aclosing chdir",
    "dataclasses": "KW_ONLY",
    "datetime": "UTC",
    "enum": "StrEnum member nonmember verify",
    "functools": "cache",
    "importlib.resources": "files as_file",
    "itertools": "pairwise",
    "math": "cbrt exp2 lcm nextafter ulp",
    "operator": "call",
    "re": "NOFLAG",
    "statistics": "correlation covariance linear_regression",
    "types": "EllipsisType GenericAlias NoneType UnionType",
    "typing": "Annotated Concatenate LiteralString Never NotRequired ParamSpec Required Self "
    "TypeAlias TypeGuard TypeVarTuple Unpack assert_never",
    "numpy": "broadcast_shapes from_dlpack",
    "numpy.lib.stride_tricks": "sliding_window_view",
    "pyproj": "aoi database network",
}
NEW_METHODS = [
    "removeprefix",
    "removesuffix",
    "bit_count",
    "hardlink_to",
    "is_relative_to",
    "with_stem",
    "fwd_intermediate",
    "inv_intermediate",
    "permuted",
]
# functions and methods: their newer keywords
NEW_KEYWORDS = {
    "zip": "strict",
    "bisect bisect_left bisect_right insort": "key",
    "dataclass field": "kw_only match_args slots",
    "shutdown": "cancel_futures",
    "write_text": "newline",
    "TemporaryDirectory": "ignore_cleanup_errors",
    "all any mean std var nanmean nanstd nanvar": "where",
    "nanmax nanmin nansum nanprod": "initial where",
    "argmax argmin nanargmax nanargmin average count_nonzero": "keepdims",
    "array_equal unique": "equal_nan",
    "concatenate stack hstack vstack": "casting dtype",
    "isin": "kind",
    "percentile quantile nanpercentile nanquantile": "method",
    "unwrap": "period",
    "fwd inv": "inplace",
}
BUILT_IN_TYPES = {"bool", "bytes", "complex", "float", "int", "object", "str"}
BUILT_IN_GENERICS = {"dict", "frozenset", "list", "set", "tuple", "type"}
GENERIC_MODULES = ("collections.", "concurrent.", "contextlib.", "contextvars.", "queue.")
GENERICS = {"re.Match", "re.Pattern", "os.PathLike", "numpy.ndarray", "numpy.dtype"}


def evaluated(node, lazy):
    """The nodes that run. `lazy` says that annotations do not."""
    yield node
    for field, value in ast.iter_fields(node):
        only_checked = (
            field == "body" and getattr(getattr(node, "test", 0), "id", "") == "TYPE_CHECKING"
        )
        if not only_checked and not (lazy and field in ("annotation", "returns")):
            for child in value if isinstance(value, list) else [value]:
                if isinstance(child, ast.AST):
                    yield from evaluated(child, lazy)


def imported(node):
    """name here: full name"""
    if isinstance(node, ast.Import):
        return {alias.asname or alias.name: alias.name for alias in node.names}
    if isinstance(node, ast.ImportFrom):
        module = "." * node.level + (node.module or "")
        return {alias.asname or alias.name: f"{module}.{alias.name}" for alias in node.names}
    return {}


def is_new(name):
    return any(
        f"{name}.".startswith(f"{module}." if member == "*" else f"{module}.{member}.")
        for module, members in NEW_MEMBERS.items()
        for member in members.split()
    )


def is_type_or_dict(node):
    """Either side of a | that only a later Python has. Flags are attributes or in capitals."""
    if isinstance(node, ast.Name):
        is_class = node.id[0].isupper() and not node.id.isupper()
        return is_class or node.id in BUILT_IN_TYPES | BUILT_IN_GENERICS
    if isinstance(node, ast.Call):
        return ast.unparse(node.func) in ("dict", "dict.fromkeys", "vars")
    return isinstance(node, (ast.Dict, ast.DictComp)) or getattr(node, "value", 0) is None


def too_new(text):
    """(line, code) of each fault"""
    try:
        tree = ast.parse(text, feature_version=(3, 8))
    except SyntaxError as error:
        return [(error.lineno, error.msg)]
    names = {here: full for node in ast.walk(tree) for here, full in imported(node).items()}

    def full_name(node):
        first, dot, rest = ast.unparse(node).partition(".")
        return names.get(first, first) + dot + rest

    def is_fault(node):
        if isinstance(node, ast.Subscript) and isinstance(node.value, (ast.Name, ast.Attribute)):
            name = full_name(node.value)
            return name in BUILT_IN_GENERICS | GENERICS or name.startswith(GENERIC_MODULES)
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.BitOr):
            return is_type_or_dict(node.left) or is_type_or_dict(node.right)
        if isinstance(node, ast.AugAssign) and isinstance(node.op, ast.BitOr):
            return is_type_or_dict(node.value)
        if isinstance(node, ast.Attribute):
            return node.attr in NEW_METHODS or is_new(full_name(node))
        if isinstance(node, ast.Call) and node.keywords:
            called = full_name(node.func).rpartition(".")[2]
            new = " ".join(words for of, words in NEW_KEYWORDS.items() if called in of.split())
            return any(keyword.arg in new.split() for keyword in node.keywords)
        return any(map(is_new, imported(node).values()))

    nodes = evaluated(tree, names.get("annotations") == "__future__.annotations")
    return [(node.lineno, ast.unparse(node)[:80]) for node in nodes if is_fault(node)]


def test_the_source_needs_nothing_newer():
    faults = [
        f"{path.relative_to(ROOT)}:{line}: {code}"
        for path in SOURCES
        for line, code in too_new(path.read_text("utf-8"))
    ]
    assert len(SOURCES) > 100 and not faults, "\n".join(faults)


ON_THE_OLDEST = """
import doctest, importlib, pathlib, sys
from lib.headless import PACKAGE, ROOT, import_package

import_package()
failed = tried = 0
for path in map(pathlib.Path, sys.argv[1:]):
    compile(path.read_bytes(), path, "exec")
    parts = path.relative_to(ROOT).with_suffix("").parts
    if parts[0] == "core":
        name = ".".join((PACKAGE, *parts)).replace(".__init__", "")
        result = doctest.testmod(importlib.import_module(name))
        failed, tried = failed + result.failed, tried + result.attempted
sys.exit(bool(failed or not tried))
"""


def test_all_compiles_and_the_examples_of_the_core_run_on_the_oldest_python():
    python = os.environ.get("GEODESY_OLDEST_PYTHON")
    if not python:
        pytest.skip("GEODESY_OLDEST_PYTHON names no Python 3.8 with numpy and pyproj")
    command = [python, "-B", "-c", ON_THE_OLDEST, *SOURCES]
    done = subprocess.run(command, cwd=ROOT / "scripts", capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


LAZY = "from __future__ import annotations\n"


@pytest.mark.parametrize(
    "text",
    [
        "match x:\n case 1: pass",
        "def f(x: list[int]): pass",
        LAZY + "from collections.abc import Sequence as S\nRows = S[int]",
        LAZY + "def f():\n return cast(dict[str, int], x)",
        "import re\nP = re.Pattern[str]",
        "isinstance(x, int | y)",
        "Maybe = thing | None",
        "Either = Frame | y",
        "x |= {1: 2}",
        "x.removeprefix('a')",
        "zip(a, b, strict=True)",
        "x.any(where=y)",
        "from functools import cache",
        "import numpy as np\nnp.broadcast_shapes(a)",
        "from numpy.typing import NDArray",
        "import zoneinfo",
    ],
)
def test_the_check_finds(text):
    assert too_new(text)


@pytest.mark.parametrize(
    "text",
    [
        LAZY + "def f(x: list[int]) -> int | None: pass",
        "from typing import Sequence\nRows = Sequence[int]",
        "if TYPE_CHECKING:\n from numpy.typing import NDArray\n A = list[int]",
        "x = {1} | y | OPTIONAL | np.isnan(z)",
        "from functools import cached_property",
    ],
)
def test_the_check_allows(text):
    assert not too_new(text)
