"""The colours, symbols and labels that styles are made of."""

from __future__ import annotations

from typing import Any, cast

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsLabelObstacleSettings,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRenderContext,
    QgsRendererCategory,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ..run.compat import GeometryKind

# Blue, vermilion and grey stay apart for colour-blind readers.
BLUE, RED, WINE, DARK = "#0072b2", "#d55e00", "#6d0014", "#333333"
TRIANGLE = "equilateral_triangle"  # QGIS's plain one is not centred on its point.


def column_ref(field: str) -> str:
    return QgsExpression.quotedColumnRef(field)


def line_symbol(colour: str, width: float, style: str = "solid") -> QgsLineSymbol:
    properties = {"color": colour, "width": str(width), "line_style": style}
    return cast(QgsLineSymbol, QgsLineSymbol.createSimple(properties))


def marker(
    shape: str, colour: str, size: float, outline: str = "white", outline_width: float = 0
) -> QgsMarkerSymbol:
    inside = {"name": shape, "color": colour, "size": str(size)}
    edge = {"outline_color": outline, "outline_width": str(outline_width)}
    return cast(QgsMarkerSymbol, QgsMarkerSymbol.createSimple({**inside, **edge}))


def add_arrow(symbol: QgsMarkerSymbol, colour: str, length: str, bearing: str) -> None:
    """By expressions, in millimetres and degrees. The legend, which has no feature, shows none.

    QGIS's own vector field would, and in QGIS 3.44 it fills the layer panel.
    """
    shaft = {"Size": length, "Angle": bearing}
    # The head points east, and its offset turns with it.
    head = {
        "Size": f"min(3, 0.8 * {length})",
        "Angle": f"{bearing} - 90",
        "Offset": f"array({length}, 0)",
    }
    for shape, anchor, expressions in (("line", "2", shaft), ("arrowhead", "1", head)):
        look = {"name": shape, "size": "0", "vertical_anchor_point": anchor}  # 1 centre, 2 bottom
        stroke = {"color": colour, "outline_color": colour, "outline_width": "0.5"}
        if part := QgsSimpleMarkerSymbolLayer.create({**look, **stroke}):
            for name, expression in expressions.items():
                key = getattr(QgsSymbolLayer.Property, f"Property{name}")
                part.setDataDefinedProperty(key, QgsProperty.fromExpression(expression))
            symbol.appendSymbolLayer(part)  # noqa: QGS201, QGS202 (both are markers)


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
    at_start: str = "",
    urgent: str = "",
) -> None:
    """Where the expression `urgent` holds, the label shows, and others keep off its feature.

    The expression `at_start` gives the positions to try round a line's first vertex, as 'TR,B'.
    """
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
        _define(settings, {"PredefinedPositionOrder": at_start})
    settings.dist = 3 if at_start else 1.5  # millimetres from a point or a line
    if placement == "OrderedPositionsAroundPoint" and not at_start:
        settings.offsetType, settings.dist = QgsPalLayerSettings.OffsetType.FromSymbolBounds, 0.3
    if placement == "Line":  # Of two labels to a side, one goes below it.
        _define(settings, {"LinePlacementOptions": "'AL,BL'"})
    settings.setFormat(text)
    if urgent:
        _put_first(settings, urgent)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _put_first(settings: QgsPalLayerSettings, urgent: str) -> None:
    expressions = {
        "AlwaysShow": urgent,
        "Bold": urgent,
        "IsObstacle": urgent,
        "Priority": f"if({urgent}, 10, 1)",
        "Color": f"if({urgent}, '{WINE}', NULL)",
    }
    _define(settings, expressions)
    obstacles = settings.obstacleSettings()
    obstacles.setType(QgsLabelObstacleSettings.ObstacleType.PolygonInterior)
    settings.setObstacleSettings(obstacles)


def _define(settings: QgsPalLayerSettings, expressions: dict[str, str]) -> None:
    properties = settings.dataDefinedProperties()
    for name, expression in expressions.items():
        key = getattr(QgsPalLayerSettings.Property, name)
        properties.setProperty(key, QgsProperty.fromExpression(expression))
    settings.setDataDefinedProperties(properties)
