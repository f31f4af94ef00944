"""The styles of an adjustment's layers."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsFillSymbol, QgsProperty, QgsSymbol, QgsVectorLayer

from .....core.adjustment.kinds import Kind
from .....core.support.messages import tr
from ....styles.symbols import (
    BLUE,
    DARK,
    RED,
    TRIANGLE,
    WINE,
    add_labels,
    categorize,
    column_ref,
    line_symbol,
    marker,
    stack_classes,
)

_GREY = "#9aa9b5"


def adjusted_station_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    categorize(
        layer,
        f"if({column_ref(fields['role'])} = 'new', 'new', 'known')",
        ("known", marker(TRIANGLE, DARK, 5.5), tr("known")),
        ("new", marker("circle", BLUE, 2.4), tr("new")),
    )
    add_labels(layer, column_ref(fields["name"]), "OrderedPositionsAroundPoint")


def observation_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    status, kind, residual = (column_ref(fields[name]) for name in ("status", "kind", "residual"))
    passing, w_test = line_symbol(_GREY, 0.4), column_ref(fields["w_test"])
    passing.setDataDefinedWidth(QgsProperty.fromExpression(f"0.15 + 0.08 * min({w_test} ^ 2, 11)"))
    classes = [
        ("ok", passing, tr("passes; wider with |w|")),
        ("unchecked", line_symbol(_GREY, 0.25, "dot"), tr("unchecked")),
        ("outlier", line_symbol(RED, 1.3), tr("outlier")),
        ("excluded", line_symbol(WINE, 1.3, "dash"), tr("excluded")),
    ]
    categorize(layer, status, *classes)
    stack_classes(layer)  # Several observations share a side, and the bad one must lie on top.
    angles = ", ".join(f"'{each.column}'" for each in Kind if each.rule.angular)
    unit = f"if({kind} IN ({angles}), '″', ' mm')"
    sight = f"{column_ref(fields['station_a'])} || '→' || {column_ref(fields['station_b'])}"
    literal = QgsExpression.quotedString
    words = (f"WHEN {kind} = '{each.column}' THEN {literal(each.rule.word())}" for each in Kind)
    word = f"CASE {' '.join(words)} END"
    text = f"{word} || ' ' || {sight} || ': ' || format_number({residual}, 1) || {unit}"
    add_labels(layer, f"if({status} IN ('outlier', 'excluded'), {text}, NULL)", "Line", WINE)


def ellipse_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    def fill(colour: str, outline: str, width: float) -> QgsSymbol | None:
        properties = {"color": colour, "outline_color": outline, "outline_width": str(width)}
        return QgsFillSymbol.createSimple(properties)

    times = layer.maximumValue(layer.fields().indexOf(fields["enlarged"]))
    enlarged = f", × {times:.12g}" if isinstance(times, float) else ""
    categorize(
        layer,
        f"if({column_ref(fields['status'])} = 'fail', 'fail', {column_ref(fields['kind'])})",
        ("absolute", fill("0,114,178,50", BLUE, 0.35), tr("of a station") + enlarged),
        ("relative", fill("0,158,115,22", "#009e73", 0.25), tr("relative") + enlarged),
        ("fail", fill("213,94,0,60", RED, 0.5), tr("beyond the tolerance") + enlarged),
    )
