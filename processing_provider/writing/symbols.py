"""The colours, symbols and labels that styles are made of."""

from __future__ import annotations

from typing import Any, cast

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ..run.compat import GeometryKind

# Blue, vermilion and grey stay apart for colour-blind readers.
BLUE, RED, WINE, DARK = "#0072b2", "#d55e00", "#6d0014", "#333333"


def column_ref(field: str) -> str:
    return QgsExpression.quotedColumnRef(field)


def line_symbol(colour: str, width: float, style: str = "solid") -> QgsLineSymbol:
    properties = {"color": colour, "width": str(width), "line_style": style}
    return cast(QgsLineSymbol, QgsLineSymbol.createSimple(properties))


def categorize(
    layer: QgsVectorLayer, expression: str, *classes: tuple[str, QgsSymbol | None, str]
) -> None:
    categories = [QgsRendererCategory(*entry) for entry in classes]
    layer.setRenderer(QgsCategorizedSymbolRenderer(expression, categories))


def add_labels(
    layer: QgsVectorLayer,
    expression: str,
    placement: str = "Horizontal",
    colour: str = DARK,
    at_start: bool = False,
) -> None:
    text = QgsTextFormat()
    text.setSize(9)
    text.setColor(QColor(colour))  # noqa: QGS202 (returns nothing)
    text.buffer().setEnabled(True)
    settings: Any = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.placement = getattr(QgsPalLayerSettings.Placement, placement)
    if at_start:
        settings.geometryGenerator = "start_point($geometry)"
        settings.geometryGeneratorEnabled = True
        settings.geometryGeneratorType = GeometryKind.PointGeometry
    settings.dist = 1.5  # millimetres from a marker or a line
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
