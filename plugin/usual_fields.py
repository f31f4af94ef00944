"""Preselects the fields that have their usual names, and a table that has such fields."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from qgis.core import (
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper as Wrapper
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QComboBox

from ..processing_provider.inputs.declare import TABLE
from ..processing_provider.run.compat import OPTIONAL
from .wrappers import Wrappers


class _Box(NamedTuple):
    """Holds no parameter: a signal must not reach for one that C++ has deleted."""

    widget: QgsFieldComboBox
    usual_names: list[str]
    is_needed: bool


def usual_names(parameter: QgsProcessingParameterDefinition) -> list[str]:
    return parameter.metadata().get("usual_names", [])


def usual_field(layer: QgsVectorLayer | None, names: Iterable[str]) -> str | None:
    titles = {title.lower(): title for title in layer.fields().names()} if layer is not None else {}
    return next((titles[name] for name in names if name in titles), None)


def preselect_fields(wrappers: Wrappers) -> None:
    for source, boxes in _boxes_by_source(wrappers).items():
        _follow(wrappers[source], boxes)


def unmark_needed(wrappers: Wrappers) -> None:
    """QGIS calls them optional, as a script may leave them to their usual names or defaults."""
    for wrapper in wrappers.values():
        parameter, label = wrapper.parameterDefinition(), wrapper.wrappedLabel()
        if parameter is not None and label is not None:
            has_default = isinstance(parameter.defaultValue(), (int, float))
            if has_default or parameter.metadata().get("needed"):
                label.setText(parameter.description())


def tables_that_fit(wrappers: Wrappers, project: QgsProject) -> dict[str, str]:
    """QGIS offers the active layer for every input, or else the first: a field book rarely is."""
    layers = [layer for layer in project.mapLayers().values() if isinstance(layer, QgsVectorLayer)]
    layers.sort(key=QgsVectorLayer.isSpatial)
    tables = {}
    for source, boxes in _boxes_by_source(wrappers).items():
        if _is_needed_table(wrappers[source]) and not _fits(boxes[0].widget.layer(), boxes):
            fitting = [layer for layer in layers if _fits(layer, boxes)]
            if fitting:
                tables[source] = fitting[0].id()
    return tables


def only_choices(wrappers: Wrappers) -> dict[str, str]:
    """QGIS leaves a needed input blank if the active layer has another geometry."""
    layers = {}
    for name, wrapper in wrappers.items():
        source, widget = wrapper.parameterDefinition(), wrapper.wrappedWidget()
        if source is None or source.type() != "source" or source.flags() & OPTIONAL:
            continue
        child = widget.findChild(QComboBox) if widget is not None else None
        if child is None or not child.inherits("QgsMapLayerComboBox"):
            continue
        box = sip.cast(child, QgsMapLayerComboBox)
        if box.currentLayer() is None and box.count() == 1 and (layer := box.layer(0)) is not None:
            layers[name] = layer.id()
    return layers


def _boxes_by_source(wrappers: Wrappers) -> dict[str, list[_Box]]:
    boxes: dict[str, list[_Box]] = {}
    for wrapper in wrappers.values():
        field, widget = wrapper.parameterDefinition(), wrapper.wrappedWidget()
        if not isinstance(field, QgsProcessingParameterField) or not usual_names(field):
            continue
        # QGIS 3.22 hands it over as a plain QComboBox.
        if widget is not None and widget.inherits("QgsFieldComboBox"):
            is_needed = bool(field.metadata().get("needed"))
            box = _Box(sip.cast(widget, QgsFieldComboBox), usual_names(field), is_needed)
            boxes.setdefault(field.parentLayerParameterName(), []).append(box)
    return boxes


def _follow(source: Wrapper, boxes: list[_Box]) -> None:
    last_layer, preselected = None, [""] * len(boxes)

    def preselect(*_: object) -> None:
        nonlocal last_layer
        layer = boxes[0].widget.layer()
        # The signal also comes for "selected features only", which must keep the user's fields.
        identity = None if layer is None else layer.id()
        if identity != last_layer:
            last_layer = identity
            for index, box in enumerate(boxes):
                name = usual_field(layer, box.usual_names) or ""
                # Left alone, a box would slip from our choice to some field of the new layer.
                if name or preselected[index]:
                    box.widget.setField(name)
                preselected[index] = name

    source.widgetValueHasChanged.connect(preselect)
    preselect()


def _is_needed_table(wrapper: Wrapper) -> bool:
    source = wrapper.parameterDefinition()
    return (
        isinstance(source, QgsProcessingParameterFeatureSource)
        and source.dataTypes() == [TABLE]
        and not source.flags() & OPTIONAL
    )


def _fits(layer: QgsVectorLayer | None, boxes: list[_Box]) -> bool:
    return all(usual_field(layer, box.usual_names) for box in boxes if box.is_needed)
