"""Processing's own dialog, with the usual fields preselected, and a table that has them."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsFieldComboBox
from qgis.PyQt import sip

from ..processing_provider.inputs.declare import TABLE
from ..processing_provider.run.compat import OPTIONAL


def dialog_for(algorithm: Any, parent: Any) -> Any:
    """None leaves the dialog to QGIS, where its Python classes are not the ones known here."""
    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog
    except ImportError:
        return None
    dialog = AlgorithmDialog(algorithm.create(), parent=parent)
    # QGIS does not promise these parts of its dialog, and it serves without the preselection.
    with suppress(AttributeError):
        _preselect(dialog, algorithm)
    return dialog


def _preselect(dialog: Any, algorithm: Any) -> None:
    wrappers = dialog.mainWidget().wrappers
    fields = [field for field in algorithm.parameterDefinitions() if _usual_names(field)]
    for name in {field.parentLayerParameterName() for field in fields} & set(wrappers):
        own = [field for field in fields if field.parentLayerParameterName() == name]
        boxes = [(_field_box(wrappers[field.name()]), field) for field in own]
        if all(box is not None for box, _ in boxes):
            _follow(wrappers[name], boxes)
            if algorithm.parameterDefinition(name).dataTypes() == [TABLE]:
                _offer_table(dialog, name, boxes)


def _usual_names(field: Any) -> list[str]:
    return field.metadata().get("usual_names", [])


def _usual_field(layer: Any, field: Any) -> str | None:
    titles = {title.lower(): title for title in layer.fields().names()} if layer is not None else {}
    return next((titles[name] for name in _usual_names(field) if name in titles), None)


def _field_box(wrapper: Any) -> Any:
    widget = wrapper.wrappedWidget()  # QGIS 3.22 hands it over as a plain QComboBox.
    return sip.cast(widget, QgsFieldComboBox) if widget.inherits("QgsFieldComboBox") else None


def _follow(layer: Any, boxes: list[tuple[Any, Any]]) -> None:
    def preselect(*_: Any) -> None:
        for box, field in boxes:
            if name := _usual_field(box.layer(), field):
                box.setField(name)

    layer.widgetValueHasChanged.connect(preselect)
    preselect()


def _offer_table(dialog: Any, name: str, boxes: list[tuple[Any, Any]]) -> None:
    """QGIS offers the active layer for every input, or else the first: a field book rarely is."""

    def fits(layer: Any) -> bool:
        needed = (field for _, field in boxes if not field.flags() & OPTIONAL)
        return all(_usual_field(layer, field) for field in needed)

    if not fits(boxes[0][0].layer()):
        project: Any = QgsProject.instance()
        layers = (
            layer for layer in project.mapLayers().values() if isinstance(layer, QgsVectorLayer)
        )
        table = min(filter(fits, layers), key=QgsVectorLayer.isSpatial, default=None)
        if table is not None:
            dialog.setParameters({name: table.id()})
