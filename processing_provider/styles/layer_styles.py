"""The styles of results, and of the example layers."""

from __future__ import annotations

from typing import cast

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
)

from ...core.support.messages import tr
from ..run.compat import GeometryKind, plain_value
from .buffer_style import buffer_style
from .symbols import (
    BLUE,
    DARK,
    RED,
    TRIANGLE,
    WINE,
    add_arrow,
    add_labels,
    categorize,
    column_ref,
    line_symbol,
    marker,
    stack_classes,
)


def as_example(layer: QgsVectorLayer) -> None:
    """Quiet enough for results to stand out on top of it."""
    if layer.geometryType() == GeometryKind.PointGeometry:
        layer.setRenderer(QgsSingleSymbolRenderer(marker(TRIANGLE, "white", 3.2, DARK)))
        add_labels(layer, column_ref("name"), "OrderedPositionsAroundPoint")
    elif layer.geometryType() == GeometryKind.LineGeometry:
        layer.setRenderer(QgsSingleSymbolRenderer(line_symbol(DARK, 0.3)))
    elif layer.isSpatial():
        fill = {"color": "230,159,0,50", "outline_color": DARK}
        layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(fill)))
        add_labels(layer, column_ref("name"))


def as_backdrop(layer: QgsVectorLayer) -> None:
    land = {"color": "#e9e6df", "outline_color": "white", "outline_width": "0.1"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(land)))


def plain_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    """For results without a style of their own. QGIS would draw them in a random, opaque colour."""
    if layer.geometryType() == GeometryKind.PointGeometry:
        layer.setRenderer(QgsSingleSymbolRenderer(marker("circle", BLUE, 2.4)))
        if "name" in layer.fields().names():
            add_labels(layer, column_ref("name"), "OrderedPositionsAroundPoint")
    elif layer.geometryType() == GeometryKind.LineGeometry:
        layer.setRenderer(QgsSingleSymbolRenderer(line_symbol(BLUE, 0.5)))
    elif layer.geometryType() == GeometryKind.PolygonGeometry:
        buffer_style(layer, fields)


def closure_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    def symbol(colour: str, fill: str, width: float) -> QgsSymbol | None:
        if layer.geometryType() != GeometryKind.PolygonGeometry:
            return line_symbol(colour, width)
        return QgsFillSymbol.createSimple(
            {"color": fill, "outline_color": colour, "outline_width": str(width)}
        )

    quiet = symbol(BLUE, "0,114,178,30", 0.2)
    if "status" not in fields:  # No angles were observed.
        layer.setRenderer(QgsSingleSymbolRenderer(quiet))
        add_labels(layer, f"format_number({column_ref(fields['excess'])}, 2) || '″'")
        return
    categorize(
        layer,
        column_ref(fields["status"]),
        ("ok", quiet, tr("passes")),
        ("fail", symbol(RED, "213,94,0,110", 0.5), tr("fails")),
    )
    stack_classes(layer)
    label = f"format_number({column_ref(fields['misclosure'])}, 2) || '″'"
    add_labels(layer, label, urgent=f"{column_ref(fields['status'])} = 'fail'")


def suspect_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    categorize(
        layer,
        f"if({column_ref(fields['ambiguous'])}, 'ambiguous', 'certain')",
        ("certain", line_symbol(WINE, 2.2), tr("identified")),
        ("ambiguous", line_symbol(WINE, 1.4, "dash"), tr("one of several")),
    )
    add_labels(layer, f"format_number({column_ref(fields['error'])}, 1) || '″'", "Line", WINE)


def section_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    categorize(
        layer,
        column_ref(fields["curve"]),
        ("geodesic", line_symbol(DARK, 0.7), tr("geodesic")),
        ("forward", line_symbol(RED, 0.5, "dash"), tr("forward section")),
        ("reverse", line_symbol(BLUE, 0.5, "dot"), tr("reverse section")),
    )


def control_residual_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    """Centimetres cannot be seen on a map, so the arrows are drawn in millimetres of paper."""
    sizes: dict[bool, list[float]] = {False: [], True: []}
    for feature in layer.getFeatures():
        sizes[bool(plain_value(feature[fields["outlier"]]))].append(feature[fields["residual"]])
    residual, east, north = (column_ref(fields[name]) for name in ("residual", "d_east", "d_north"))

    def symbol(colour: str, longest: float, outlier: bool) -> QgsLineSymbol:
        # Hollow, for the transformed point that lies above or below it.
        control = marker(TRIANGLE, "transparent", 6, colour, 0.35)
        length = f"{residual} * {longest / max([*sizes[outlier], 1e-3])}"
        add_arrow(control, colour, length, f"degrees(atan2({east}, {north}))")
        at_start = QgsMarkerLineSymbolLayer.create({"placement": "firstvertex", "rotate": "0"})
        cast(QgsMarkerLineSymbolLayer, at_start).setSubSymbol(control)
        line = line_symbol(colour, 0)
        # Not through the constructor, which in QGIS 3.22 takes no ownership and later crashes.
        line.changeSymbolLayer(0, at_start)  # noqa: QGS201, QGS202 (layer 0 exists)
        return line

    categorize(
        layer,
        f"if({column_ref(fields['outlier'])}, 'outlier', 'used')",
        ("used", symbol(DARK, 15, False), tr("used in the fit")),
        ("outlier", symbol(RED, 22, True), tr("outlier, on a scale of its own")),
    )
    # Behind the arrow, else beside it.
    row, side = f"if({north} > 0, 'B', 'T')", f"if({east} > 0, 'L', 'R')"
    add_labels(
        layer,
        f"format_number({residual}, 3) || ' m'",
        "OrderedPositionsAroundPoint",
        urgent=column_ref(fields["outlier"]),
        at_start=f"{row} || {side} || ',' || {side} || ',' || {row} || ',TR,BR,TL,BL'",
    )
