"""A function as QGIS's expression engine calls it, from any thread."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from html import escape
from typing import Callable, cast

from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionFunction,
    QgsExpressionNodeFunction,
    QgsGeometry,
)

from ...core.support.messages import GeodesyError, quoted, tr
from .places import frame_of

CRS = "crs"


@dataclass(frozen=True)
class Argument:
    name: str
    help: str
    is_geometry: bool = False
    default: str | None = None  # None if it is required


@dataclass(frozen=True)
class Example:
    expression: str
    result: str  # as an expression


class Function(QgsExpressionFunction):
    """Named after `compute`. QGIS itself answers a null argument with null."""

    def __init__(
        self,
        compute: Callable[..., float | QgsGeometry],
        about: str,
        arguments: list[Argument],
        *examples: Example,
    ) -> None:
        name = compute.__name__
        parameters = [
            QgsExpressionFunction.Parameter(each.name, each.default is not None, each.default)
            for each in arguments
        ]
        page = _help_page(name, about, arguments, examples)
        super().__init__(name, parameters, tr("Classical Geodesy"), page)
        self._compute, self._arguments, self.examples = compute, arguments, examples

    def func(
        self,
        values: Iterable[object],
        context: QgsExpressionContext | None,
        parent: QgsExpression | None,
        node: QgsExpressionNodeFunction | None,
    ) -> float | QgsGeometry | None:
        try:
            return self._result(list(values), context)
        except GeodesyError as error:
            message = str(error)
        except Exception as error:  # Let through, it would open a window from a render thread.
            message = repr(error)
        cast(QgsExpression, parent).setEvalErrorString(f"{self.name()}: {message}")
        return None

    # By default QGIS would fetch the geometry and all fields. The arguments ask for their own.
    def usesGeometry(self, node: QgsExpressionNodeFunction | None) -> bool:
        return False

    def referencedColumns(self, node: QgsExpressionNodeFunction | None) -> set[str]:
        return set()

    def _result(
        self, values: list[object], context: QgsExpressionContext | None
    ) -> float | QgsGeometry | None:
        for argument, value in zip(self._arguments, values):
            if argument.default is None and _is_blank(value):
                return None
            if argument.is_geometry and not isinstance(value, QgsGeometry):
                raise GeodesyError(
                    tr("The argument {name} must be a geometry, not {text}.").format(
                        name=argument.name, text=quoted(value)
                    )
                )
        if self._arguments[-1].name == CRS:
            with frame_of(values[-1], context, cast(QgsGeometry, values[0])) as frame:
                result = self._compute(frame, *values[:-1])
        else:
            result = self._compute(*values)
        return None if isinstance(result, float) and math.isnan(result) else result


def _is_blank(value: object) -> bool:
    """An empty geometry or an empty cell, which count as null."""
    if isinstance(value, QgsGeometry):
        return value.isEmpty()
    return isinstance(value, str) and not value.strip()


def _help_page(
    name: str, about: str, arguments: list[Argument], examples: tuple[Example, ...]
) -> str:
    """With the classes of QGIS's own help, for its style sheet."""
    syntax = "".join(
        ("{}" if each.default is None else "[{}]").format(
            f'{", " * bool(place)}<span class="argument">{each.name}</span>'
        )
        for place, each in enumerate(arguments)
    )
    rows = "".join(
        f'<tr><td class="argument">{each.name}</td><td>{escape(each.help)}</td></tr>'
        for each in arguments
    )
    items = "".join(
        f"<li><code>{escape(each.expression)}</code> → <code>{escape(each.result)}</code></li>"
        for each in examples
    )
    return (
        f'<h3>{name}</h3><div class="description"><p>{escape(about)}</p></div>'
        f'<h4>{tr("Syntax")}</h4><div class="syntax">'
        f'<code><span class="functionname">{name}</span>({syntax})</code></div>'
        f'<h4>{tr("Arguments")}</h4><div class="arguments"><table>{rows}</table></div>'
        f'<h4>{tr("Examples")}</h4><div class="examples"><ul>{items}</ul></div>'
    )
