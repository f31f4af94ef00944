"""The colours, symbols and labels that styles are made of."""

from __future__ import annotations

from typing import Any, cast

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsLabelObstacleSettings,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRenderContext,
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


def stack_classes(layer: QgsVectorLayer) -> None:
    """Later classes are drawn on top of earlier ones, whatever the order of the features."""
    renderer = layer.renderer()
    if isinstance(renderer, QgsCategorizedSymbolRenderer):
        for level, symbol in enumerate(renderer.symbols(QgsRenderContext())):
            for stroke in symbol.symbolLayers():
                stroke.setRenderingPass(level)
        renderer.setUsingSymbolLevels(True)


def add_labels(
    layer: QgsVectorLayer,
    expression: str,
    placement: str = "Horizontal",
    colour: str = DARK,
    at_start: bool = False,
    urgent: str = "",
) -> None:
    """Where the expression `urgent` holds, the label shows, and others keep off its feature."""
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
    if urgent:
        _put_first(settings, urgent)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _put_first(settings: QgsPalLayerSettings, urgent: str) -> None:
    properties = settings.dataDefinedProperties()
    expressions = {
        "AlwaysShow": urgent,
        "Bold": urgent,
        "IsObstacle": urgent,
        "Priority": f"if({urgent}, 10, 1)",
        "Color": f"if({urgent}, '{WINE}', NULL)",
    }
    for name, expression in expressions.items():
        key = getattr(QgsPalLayerSettings.Property, name)
        properties.setProperty(key, QgsProperty.fromExpression(expression))
    settings.setDataDefinedProperties(properties)
    obstacles = settings.obstacleSettings()
    obstacles.setType(QgsLabelObstacleSettings.ObstacleType.PolygonInterior)
    settings.setObstacleSettings(obstacles)
