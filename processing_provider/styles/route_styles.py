"""The styles of routes and of the points along them."""

from __future__ import annotations

from qgis.core import QgsSingleSymbolRenderer, QgsVectorLayer

from ...core.support.messages import tr
from .symbols import BLUE, DARK, RED, add_labels, categorize, column_ref, line_symbol, marker


def route_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(line_symbol(BLUE, 0.5)))
    metres = column_ref(fields["distance"])
    short, long = (
        f"format_number({metres}, 0) || ' m'",
        f"format_number({metres} / 1000, 0) || ' km'",
    )
    add_labels(layer, f"if({metres} < 10000, {short}, {long})", "Curved", BLUE)


def chainage_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker("circle", BLUE, 2)))
    add_labels(layer, _chainage_label(fields["chainage"]), "OrderedPositionsAroundPoint")


def intersection_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    categorize(
        layer,
        column_ref(fields["meeting"]),
        ("crossing", marker("circle", BLUE, 2.6), tr("crossing")),
        ("touch", marker("diamond", DARK, 3), tr("touch")),
        ("overlap", marker("square", RED, 2.4), tr("end of an overlap")),
    )
    label = f"format_number({column_ref(fields['angle'])}, 1) || '°'"
    add_labels(layer, label, "OrderedPositionsAroundPoint")


def location_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    foot, offset = column_ref(fields["foot"]), column_ref(fields["offset"])
    categorize(
        layer,
        f"CASE WHEN {foot} IS NULL THEN 'far' WHEN {foot} IN ('start', 'end') THEN 'past' "
        "ELSE 'beside' END",
        ("beside", marker("circle", BLUE, 2.4), tr("beside the line")),
        ("past", marker("diamond", RED, 3), tr("past an end of the line")),
        ("far", marker("circle", "white", 2, DARK), tr("not located")),
    )
    signed = f"if(round({offset}, 3) > 0, '+', '') || round({offset}, 3) || ' m'"
    label = f"{_chainage_label(fields['chainage'])} || char(10) || {signed}"
    add_labels(layer, label, "OrderedPositionsAroundPoint")


def foot_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker("circle", DARK, 1.6)))


def _chainage_label(field: str) -> str:
    """In kilometres and metres, as 12+050.5."""
    metres = f"round({column_ref(field)}, 3)"
    return f"floor({metres} / 1000) || '+' || substr(round(1000 + {metres} % 1000, 3), 2)"
