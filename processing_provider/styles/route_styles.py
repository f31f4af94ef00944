"""The styles of routes and of the points along them."""

from __future__ import annotations

from qgis.core import QgsSingleSymbolRenderer, QgsVectorLayer

from .symbols import BLUE, add_labels, column_ref, line_symbol, marker


def route_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(line_symbol(BLUE, 0.5)))
    metres = column_ref(fields["distance"])
    short, long = (
        f"format_number({metres}, 0) || ' m'",
        f"format_number({metres} / 1000, 0) || ' km'",
    )
    add_labels(layer, f"if({metres} < 10000, {short}, {long})", "Curved", BLUE)


def chainage_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    """Labelled in kilometres and metres, as 12+050.5."""
    layer.setRenderer(QgsSingleSymbolRenderer(marker("circle", BLUE, 2)))
    metres = f"round({column_ref(fields['chainage'])}, 3)"
    label = f"floor({metres} / 1000) || '+' || substr(round(1000 + {metres} % 1000, 3), 2)"
    add_labels(layer, label, "OrderedPositionsAroundPoint")
