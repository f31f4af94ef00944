"""Aliases and styles for the results that QGIS loads."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorFieldSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor, QFont, QFontMetrics

from ...core.support.messages import tr
from ..run.compat import GeometryKind, plain_value
from .column import Column

# Blue, vermilion and grey stay apart for colour-blind readers.
BLUE, RED, WINE, DARK = "#0072b2", "#d55e00", "#6d0014", "#333333"
Style = Callable[[QgsVectorLayer, "dict[str, str]"], None]

# QGIS holds no reference to the Python half of a post-processor, so it waits here until it has run.
_waiting: list[_Dresser] = []


def dress(context: QgsProcessingContext, destination: str, columns: list[Column]) -> None:
    if context.willLoadLayerOnCompletion(destination):
        _waiting.append(_Dresser(columns))
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_waiting[-1])
    if isinstance(layer := context.getMapLayer(destination), QgsVectorLayer):
        _set_aliases(layer, columns)


def as_example(layer: QgsVectorLayer) -> None:
    """Quiet enough for results to stand out on top of it."""
    if layer.geometryType() == GeometryKind.PointGeometry:
        marker = {"name": "triangle", "color": "white", "outline_color": DARK, "size": "2.6"}
        layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(marker)))
        _label(layer, _quoted("name"), "OrderedPositionsAroundPoint")
    elif layer.geometryType() == GeometryKind.LineGeometry:
        layer.setRenderer(QgsSingleSymbolRenderer(_line(DARK, 0.3)))
    elif layer.isSpatial():
        fill = {"color": "230,159,0,50", "outline_color": DARK}
        layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(fill)))
        _label(layer, _quoted("name"))


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, columns: list[Column]) -> None:
        super().__init__()
        self._columns = columns

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        fields = _set_aliases(layer, self._columns)
        _widen_columns(layer, set(fields.values()))
        for telltale, style in _STYLES.items():
            if telltale in fields and layer.isSpatial():
                style(layer, fields)
        layer.triggerRepaint()
        if self in _waiting:
            _waiting.remove(self)


def _set_aliases(layer: QgsVectorLayer, columns: list[Column]) -> dict[str, str]:
    """Returns the names that the columns got: they are the last fields of the layer."""
    fields, names = layer.fields(), {}
    for index, column in enumerate(columns, fields.count() - len(columns)):
        if index >= 0:
            names[column.name] = fields.at(index).name()
            layer.setFieldAlias(index, f"{names[column.name]}: {column.label}")
    return names


def _widen_columns(layer: Any, names: set[str]) -> None:
    """The attribute table crops a long alias at both ends, and so loses the name and the unit."""
    table, font = layer.attributeTableConfig(), QFontMetrics(QFont())
    for index, column in enumerate(table.columns()):
        if column.name in names:
            alias = layer.fields().field(column.name).displayName()
            table.setColumnWidth(index, font.horizontalAdvance(f"{alias}____"))
    layer.setAttributeTableConfig(table)


def _closures(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    def symbol(colour: str, fill: str, width: float) -> Any:
        if layer.geometryType() != GeometryKind.PolygonGeometry:
            return _line(colour, width)
        return QgsFillSymbol.createSimple(
            {"color": fill, "outline_color": colour, "outline_width": str(width)}
        )

    _categorize(
        layer,
        _quoted(fields["status"]),
        ("ok", symbol(BLUE, "0,114,178,30", 0.2), tr("passes")),
        ("fail", symbol(RED, "213,94,0,110", 0.5), tr("fails")),
    )
    _label(layer, f"format_number({_quoted(fields['misclosure'])}, 2) || '″'")


def _suspects(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    _categorize(
        layer,
        f"if({_quoted(fields['ambiguous'])}, 'ambiguous', 'certain')",
        ("certain", _line(WINE, 2.2), tr("singled out")),
        ("ambiguous", _line(WINE, 1.4, "dash"), tr("one of several")),
    )
    _label(layer, f"format_number({_quoted(fields['error'])}, 1) || '″'", "Line", WINE)


def _sections(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    _categorize(
        layer,
        _quoted(fields["curve"]),
        ("geodesic", _line(DARK, 0.7), tr("geodesic")),
        ("forward", _line(RED, 0.5, "dash"), tr("forward section")),
        ("reverse", _line(BLUE, 0.5, "dot"), tr("reverse section")),
    )


def _residuals(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    """Centimetres cannot be seen on a map, so the vectors are drawn in millimetres of paper."""
    sizes: dict[bool, list[float]] = {False: [], True: []}
    for feature in layer.getFeatures():
        sizes[bool(plain_value(feature[fields["outlier"]]))].append(feature[fields["residual"]])

    def symbol(colour: str, longest: float, outlier: bool) -> QgsLineSymbol:
        vector = QgsVectorFieldSymbolLayer()
        vector.setXAttribute(fields["d_east"])
        vector.setYAttribute(fields["d_north"])
        vector.setScale(longest / max([*sizes[outlier], 1e-3]))
        vector.setSubSymbol(_line(colour, 0.6))
        marker: Any = QgsMarkerSymbol.createSimple(
            {"color": colour, "size": "2", "outline_style": "no"}
        )
        marker.appendSymbolLayer(vector)  # noqa: QGS202 (both are markers)
        at_start = QgsMarkerLineSymbolLayer(False)
        at_start.setPlacement(QgsMarkerLineSymbolLayer.Placement.FirstVertex)
        at_start.setSubSymbol(marker)
        line = _line(colour, 0)
        # Not through the constructor, which in QGIS 3.22 takes no ownership and later crashes.
        line.changeSymbolLayer(0, at_start)  # noqa: QGS201, QGS202 (layer 0 exists)
        return line

    _categorize(
        layer,
        f"if({_quoted(fields['outlier'])}, 'outlier', 'used')",
        ("used", symbol(BLUE, 12, False), tr("used in the fit")),
        ("outlier", symbol(RED, 20, True), tr("outlier, on a scale of its own")),
    )
    _label(
        layer,
        f"format_number({_quoted(fields['residual'])}, 3) || ' m'",
        "AroundPoint",
        at_start=True,
    )


_STYLES: dict[str, Style] = {
    "status": _closures,
    "ambiguous": _suspects,
    "curve": _sections,
    "outlier": _residuals,
}


def _quoted(field: str) -> str:
    return QgsExpression.quotedColumnRef(field)


def _line(colour: str, width: float, style: str = "solid") -> Any:
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width), "line_style": style})


def _categorize(layer: QgsVectorLayer, expression: str, *classes: tuple[str, Any, str]) -> None:
    categories = [QgsRendererCategory(*entry) for entry in classes]
    layer.setRenderer(QgsCategorizedSymbolRenderer(expression, categories))


def _label(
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
