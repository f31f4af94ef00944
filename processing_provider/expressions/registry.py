"""Adds the functions to QGIS, and takes them away again without harm to parsed expressions."""

from __future__ import annotations

from collections.abc import Iterable
from typing import cast

from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionFunction,
    QgsExpressionNodeFunction,
    QgsMessageLog,
)
from qgis.PyQt import sip

from ...core.support.messages import tr
from .catalogue import functions
from .places import forget_frames


class _StandIn(QgsExpressionFunction):
    """Keeps the place of a function that is gone.

    A parsed expression, such as a virtual field's, knows a function by its index in QGIS's list.
    QGIS crashes if the list has become shorter than that.
    """

    def __init__(self, name: str) -> None:
        super().__init__(_stand_in_name(name), -1, "deprecated")  # which the builder hides
        self._message = tr("{name} needs the plugin Classical Geodesy.").format(name=name)

    def func(
        self,
        values: Iterable[object],
        context: QgsExpressionContext | None,
        parent: QgsExpression | None,
        node: QgsExpressionNodeFunction | None,
    ) -> None:
        cast(QgsExpression, parent).setEvalErrorString(self._message)


def register_functions() -> list[str]:
    """Returns the names of those that were added. Another plugin's function keeps its name."""
    added = []
    for function in functions():
        name = function.name()
        if QgsExpression.isFunctionName(name):
            message = tr("Another expression function is already called {name}.")
            QgsMessageLog.logMessage(message.format(name=name), "Classical Geodesy")
        else:
            _replace(_stand_in_name(name), function)
            added.append(name)
    return added


def unregister_functions(names: list[str]) -> None:
    for name in names:
        _replace(name, _StandIn(name))
    forget_frames()


def _stand_in_name(name: str) -> str:
    return f"_unloaded_{name}"


def _replace(name: str, function: QgsExpressionFunction) -> None:
    """Put `function` at the index of the one with this name, if there is one, else at the end."""
    index = QgsExpression.functionIndex(name)
    later = QgsExpression.Functions()[index + 1 :] if index >= 0 else []
    # QGIS can only append, so those that others have added since step out and in again.
    QgsExpression.unregisterFunction(name)
    moved = [other for other in later if QgsExpression.unregisterFunction(other.name())]
    # QGIS holds a bare pointer, which a render thread may still follow after an unload.
    sip.transferto(function, function)  # What owns itself is never collected.
    for each in (function, *moved):
        QgsExpression.registerFunction(each)  # noqa: QGS201 (its name has just been freed)
