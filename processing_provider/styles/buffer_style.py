"""The style of buffers."""

from __future__ import annotations

from qgis.core import QgsFillSymbol, QgsSingleSymbolRenderer, QgsVectorLayer

from .symbols import BLUE


def buffer_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    """Clear enough to show the features beneath, and where buffers overlap."""
    fill = {"color": "0,114,178,45", "outline_color": BLUE, "outline_width": "0.3"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(fill)))
