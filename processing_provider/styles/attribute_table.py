"""How the attribute table shows new fields: short headers, and digits that suit the quantity."""

from __future__ import annotations

import json
from collections.abc import Iterable

from qgis.core import QgsEditorWidgetSetup, QgsFeatureRequest, QgsMapLayer, QgsVectorLayer
from qgis.PyQt.QtGui import QFont, QFontMetrics

from ..writing.column import Column

_WIDEST_CELL = 40  # characters
_NOTE = "classical_geodesy/numeric_columns"


def set_aliases(layer: QgsVectorLayer, columns: list[Column]) -> None:
    _add_units(layer, _by_field(layer, columns))


def note_columns(layer: QgsVectorLayer, columns: list[Column]) -> None:
    """On the result of a model's step, for the later results that inherit its numbers."""
    named = _by_field(layer, columns).items()
    notes = {name: {**vars(each), "kind": None} for name, each in named if each.kind is float}
    layer.setCustomProperty(_NOTE, json.dumps(notes))


def arrange_table(
    layer: QgsVectorLayer, columns: list[Column], earlier_steps: Iterable[QgsMapLayer] = ()
) -> dict[str, str]:
    """Returns the name that each column has got."""
    own = _by_field(layer, columns)
    numbers = [field.name() for field in layer.fields().toList() if field.isNumeric()]
    inherited = {
        name: Column(**{**column, "kind": float})
        for step in earlier_steps
        for name, column in json.loads(step.customProperty(_NOTE, "{}")).items()
        if name in numbers
    }
    for arrange in (_add_units, _round_display, _fit_widths, _explain):
        arrange(layer, {**inherited, **own})
    return {column.name: name for name, column in own.items()}


def _by_field(layer: QgsVectorLayer, columns: list[Column]) -> dict[str, Column]:
    """The columns by the names that they got: they are the last fields of the layer."""
    last = zip(reversed(layer.fields().names()), reversed(columns))
    return dict(reversed(list(last)))


def _add_units(layer: QgsVectorLayer, columns: dict[str, Column]) -> None:
    for name, column in columns.items():
        if column.unit not in ("", name):
            layer.setFieldAlias(layer.fields().indexOf(name), f"{name} ({column.unit})")


def _round_display(layer: QgsVectorLayer, columns: dict[str, Column]) -> None:
    """The stored values stay whole."""
    form = layer.editFormConfig()
    for name, column in columns.items():
        if column.kind is float:
            index = layer.fields().indexOf(name)
            shown = {"Style": "SpinBox", "AllowNull": True, "Precision": column.shown_decimals}
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", shown))
            # A form saves every editable number as it shows it, even one that was not touched.
            form.setReadOnly(index, not column.is_editable)
    layer.setEditFormConfig(form)


def _explain(layer: QgsVectorLayer, columns: dict[str, Column]) -> None:
    """In the layer's tooltip. That of a header needs a comment, which few formats keep."""
    metadata = layer.metadata()
    if not metadata.abstract():
        lines = (f"{name}: {each.label}" for name, each in columns.items() if each.label)
        metadata.setAbstract("\n".join(lines))
        layer.setMetadata(metadata)


def _fit_widths(layer: QgsVectorLayer, columns: dict[str, Column]) -> None:
    """To the header and the first rows. QGIS gives each column the same, and crops numbers."""
    table, font = layer.attributeTableConfig(), QFontMetrics(QFont())
    rows = list(layer.getFeatures(QgsFeatureRequest().setLimit(50)))
    for index, shown in enumerate(table.columns()):
        if (at := layer.fields().indexOf(shown.name)) < 0:  # the column of actions
            continue
        field = layer.fields().at(at)
        column = columns.get(field.name())
        texts = [
            f"{value:.{column.shown_decimals}f}"
            if column and isinstance(value, float)
            else field.displayString(value)[:_WIDEST_CELL]
            for value in (row[at] for row in rows)
        ]
        widths = (font.horizontalAdvance(f"{text}___") for text in (field.displayName(), *texts))
        table.setColumnWidth(index, max(widths))
    layer.setAttributeTableConfig(table)
