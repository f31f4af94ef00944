"""The style of grid factors: blue where the grid is shorter than the ground, red where longer."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsRendererRange,
    QgsSymbol,
    QgsVectorLayer,
)

from ..run.compat import GeometryKind
from .symbols import BLUE, DARK, RED, add_labels, column_ref, line_symbol, marker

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
_PLACEMENTS = {
    GeometryKind.PointGeometry: "OrderedPositionsAroundPoint",
    GeometryKind.LineGeometry: "Line",
    GeometryKind.PolygonGeometry: "Horizontal",
}


def factor_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    def symbol(colour: str) -> QgsSymbol | None:
        if kind == GeometryKind.PointGeometry:
            return marker("circle", colour, 3.6, DARK)
        if kind == GeometryKind.LineGeometry:
            return line_symbol(colour, 1)
        return QgsFillSymbol.createSimple({"color": colour, "outline_color": "white"})

    kind = layer.geometryType()
    if kind not in _PLACEMENTS:  # a layer of mixed geometry
        return
    ranges = [
        QgsRendererRange(least, most, symbol(colour), f"{label} ppm")
        for least, most, colour, label in _CLASSES
    ]
    layer.setRenderer(QgsGraduatedSymbolRenderer(fields["ppm"], ranges))
    add_labels(layer, f"format_number({column_ref(fields['ppm'])}, 1) || ' ppm'", _PLACEMENTS[kind])
