"""The style of grid factors: blue where the grid is shorter than the ground, red where longer."""

from __future__ import annotations

from qgis.core import QgsGraduatedSymbolRenderer, QgsRendererRange, QgsSymbol, QgsVectorLayer
from qgis.PyQt.QtGui import QColor

from ..run.compat import GeometryKind
from .symbols import BLUE, RED, add_labels, column_ref, line_symbol

# From and to, in ppm. Within 20 ppm a grid is commonly taken for the ground.
_CLASSES = (
    (-1e6, -400, "#003c66", "< −400"),
    (-400, -100, BLUE, "−400 … −100"),
    (-100, -20, "#8cc4e6", "−100 … −20"),
    (-20, 20, "#bbbbbb", "−20 … +20"),
    (20, 100, "#f2b98c", "+20 … +100"),
    (100, 400, RED, "+100 … +400"),
    (400, 1e30, "#7f2f00", "> +400"),
)


def factor_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    kind, ppm = layer.geometryType(), column_ref(fields["ppm"])
    is_line, ranges = kind == GeometryKind.LineGeometry, []
    for least, most, colour, label in _CLASSES:
        symbol = line_symbol(colour, 0.8) if is_line else QgsSymbol.defaultSymbol(kind)
        if symbol is None:  # a layer of mixed geometry
            return
        symbol.setColor(QColor(colour))  # noqa: QGS202 (returns nothing)
        ranges.append(QgsRendererRange(least, most, symbol, f"{label} ppm"))
    layer.setRenderer(QgsGraduatedSymbolRenderer(fields["ppm"], ranges))
    placement = {GeometryKind.PointGeometry: "AroundPoint", GeometryKind.LineGeometry: "Line"}
    add_labels(layer, f"format_number({ppm}, 1) || ' ppm'", placement.get(kind, "Horizontal"))
