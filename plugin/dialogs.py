"""Processing's own dialog, with the usual fields preselected, and a table that has them."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingParameterField,
    QgsProcessingParameterLimitedDataTypes,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsFieldComboBox
from qgis.PyQt import sip

from ..processing_provider.inputs.declare import TABLE
from ..processing_provider.run.compat import OPTIONAL

if TYPE_CHECKING:
    from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper as Wrapper
    from qgis.gui import QgsProcessingAlgorithmDialogBase as Dialog
    from qgis.PyQt.QtWidgets import QWidget

    Boxes = list[tuple[QgsFieldComboBox, QgsProcessingParameterField]]


def dialog_for(algorithm: QgsProcessingAlgorithm, parent: QWidget | None) -> Dialog | None:
    """None leaves the dialog to QGIS, where its Python classes are not the ones known here."""
    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog
    except ImportError:
        return None
    dialog = AlgorithmDialog(algorithm.create(), parent=parent)
    # QGIS does not promise these parts of its dialog, and it serves without the preselection.
    with suppress(AttributeError):
        _preselect(dialog, dialog.mainWidget().wrappers, algorithm)
    return dialog


def _preselect(
    dialog: Dialog, wrappers: dict[str, Wrapper], algorithm: QgsProcessingAlgorithm
) -> None:
    fields = [
        field
        for field in algorithm.parameterDefinitions()
        if isinstance(field, QgsProcessingParameterField) and _usual_names(field)
    ]
    for name in {field.parentLayerParameterName() for field in fields} & set(wrappers):
        own = [field for field in fields if field.parentLayerParameterName() == name]
        boxes = [
            (box, field) for field in own if (box := _field_box(wrappers[field.name()])) is not None
        ]
        if len(boxes) == len(own):
            _follow(wrappers[name], boxes)
            source = algorithm.parameterDefinition(name)
            if isinstance(
                source, QgsProcessingParameterLimitedDataTypes
            ) and source.dataTypes() == [TABLE]:
                _offer_table(dialog, name, boxes)


def _usual_names(field: QgsProcessingParameterField) -> list[str]:
    return field.metadata().get("usual_names", [])


def _usual_field(layer: QgsVectorLayer | None, field: QgsProcessingParameterField) -> str | None:
    titles = {title.lower(): title for title in layer.fields().names()} if layer is not None else {}
    return next((titles[name] for name in _usual_names(field) if name in titles), None)


def _field_box(wrapper: Wrapper) -> QgsFieldComboBox | None:
    widget = wrapper.wrappedWidget()  # QGIS 3.22 hands it over as a plain QComboBox.
    if widget is None or not widget.inherits("QgsFieldComboBox"):
        return None
    return sip.cast(widget, QgsFieldComboBox)


def _follow(layer: Wrapper, boxes: Boxes) -> None:
    def preselect(*_: object) -> None:
        for box, field in boxes:
            if name := _usual_field(box.layer(), field):
                box.setField(name)

    layer.widgetValueHasChanged.connect(preselect)
    preselect()


def _offer_table(dialog: Dialog, name: str, boxes: Boxes) -> None:
    """QGIS offers the active layer for every input, or else the first: a field book rarely is."""

    def fits(layer: QgsVectorLayer | None) -> bool:
        needed = (field for _, field in boxes if not field.flags() & OPTIONAL)
        return all(_usual_field(layer, field) for field in needed)

    if not fits(boxes[0][0].layer()) and (project := QgsProject.instance()) is not None:
        layers = (
            layer for layer in project.mapLayers().values() if isinstance(layer, QgsVectorLayer)
        )
        table = min(filter(fits, layers), key=QgsVectorLayer.isSpatial, default=None)
        if table is not None:
            dialog.setParameters({name: table.id()})
