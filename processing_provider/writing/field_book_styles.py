"""The style of the points of an instrument's file."""

from __future__ import annotations

from qgis.core import QgsMarkerSymbol, QgsVectorLayer

from ...core.support.messages import tr
from .symbols import BLUE, RED, add_labels, categorize, column_ref


def stored_point_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    control = {"name": "triangle", "color": RED, "outline_color": "white", "size": "4"}
    computed = {"name": "circle", "color": BLUE, "outline_style": "no", "size": "1.6"}
    categorize(
        layer,
        f"if({column_ref(fields['role'])} = 'new', 'new', 'control')",
        ("control", QgsMarkerSymbol.createSimple(control), tr("keyed in or uploaded")),
        ("new", QgsMarkerSymbol.createSimple(computed), tr("computed by the instrument")),
    )
    add_labels(layer, column_ref(fields["name"]), "OrderedPositionsAroundPoint")
