"""Writes docs/reference/ from the algorithms themselves. Run it with QGIS's Python."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from itertools import groupby
from types import ModuleType
from typing import TYPE_CHECKING

from lib.headless import PACKAGE, ROOT, start_qgis
from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterEnum

if TYPE_CHECKING:
    from classical_geodesy.processing_provider.algorithm import GeodesyAlgorithm

FOLDER = ROOT / "docs" / "reference"
_COMMON = ("REFERENCE_ELLIPSOID", "REJECTED")
_KINDS = {
    "source": "layer",
    "raster": "raster layer",
    "sink": "output layer",
    "fileDestination": "output file",
    "distance": "metres",
    "enum": "choice",
    "string": "text",
    "crs": "CRS",
}


def pages() -> dict[str, str]:
    """By file name: one for each group of the toolbox."""
    classes = import_module(f"{PACKAGE}.processing_provider.provider").ALGORITHMS
    algorithms = [kind().create() for kind in classes]
    return {
        f"{group}.md": "\n".join(_page(list(members)))
        for group, members in groupby(algorithms, lambda algorithm: algorithm.groupId())
    }


def _page(algorithms: list[GeodesyAlgorithm]) -> Iterator[str]:
    yield "<!-- Written by scripts/make_reference.py. Change the algorithms, not this page. -->"
    yield f"# {algorithms[0].group()}\n"
    for algorithm in algorithms:
        name = algorithm.name()
        yield f"- [`geodesy:{name}`](#geodesy{name}): {algorithm.displayName()}"
    yield "\nEach also gives the result `REJECTED_COUNT`, and takes:\n"
    yield from _parameters(filter(None, map(algorithms[0].parameterDefinition, _COMMON)))
    for algorithm in algorithms:
        about = algorithm.about()
        yield f"## geodesy:{algorithm.name()}\n"
        purpose, *details = about.summary.split("\n")
        yield f"**{about.title}.** {purpose}\n"
        yield algorithm.steps(lambda label: f"**{label}**") + "\n"
        yield from (f"{paragraph}\n" for paragraph in details)
        yield f"Example: {about.example}\n"
        yield from _parameters(list(algorithm.parameters()))
        labels = {each.name(): each.description() for each in algorithm.parameterDefinitions()}
        for output, columns in algorithm.columns().items():
            if columns:
                rows = [(f"`{column.name}`", column.label) for column in columns]
                yield from _table((f"New field of “{labels[output]}”", "Meaning"), rows)
        if numbers := algorithm.numbers():
            yield from _table(("Result", "Meaning"), [(f"`{k}`", v) for k, v in numbers.items()])


def _parameters(parameters: Iterable[QgsProcessingParameterDefinition]) -> Iterator[str]:
    """A table for each part of the dialog, in its order."""
    parts: dict[str, list[Sequence[str]]] = {"Input": [], "Advanced": [], "Output": []}
    for parameter in parameters:
        is_advanced = parameter.flags() & _compat().ADVANCED
        part = "Advanced" if is_advanced else "Output" if parameter.isDestination() else "Input"
        parts[part].append(_row(parameter))
    for part, rows in parts.items():
        if rows:
            yield from _table((part, "Meaning", "Default", "In scripts"), rows)


def _row(parameter: QgsProcessingParameterDefinition) -> Sequence[str]:
    kind, default = _KINDS.get(parameter.type(), parameter.type()), parameter.defaultValue()
    meaning = parameter.help()
    if isinstance(parameter, QgsProcessingParameterEnum):
        meaning += "".join(f"<br>{n}: {text}" for n, text in enumerate(parameter.options()))
    if parameter.isDynamic():
        kind += ", data-definable"
    if isinstance(default, bool):
        default = "on" if default else "off"
    elif isinstance(default, (int, float)):
        default = f"{default:g}"
    else:
        default = "optional" if parameter.flags() & _compat().OPTIONAL else "needed"
    return f"**{parameter.description()}**", meaning, default, f"`{parameter.name()}`, {kind}"


def _compat() -> ModuleType:
    return import_module(f"{PACKAGE}.processing_provider.run.compat")


def _table(head: tuple[str, ...], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    for row in (head, ["---"] * len(head), *rows):
        yield "| " + " | ".join(row) + " |"
    yield ""


if __name__ == "__main__":
    os.environ.update(QT_QPA_PLATFORM="offscreen", LC_ALL="C.UTF-8")
    start_qgis()
    FOLDER.mkdir(exist_ok=True)
    for name, text in pages().items():
        (FOLDER / name).write_text(text, encoding="utf-8")
