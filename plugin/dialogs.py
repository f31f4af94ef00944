"""Processing's own dialog, with fields of the usual names preselected."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsFieldComboBox


def dialog_for(algorithm: Any, parent: Any) -> Any:
    """None leaves the dialog to QGIS, where its Python classes are not the ones known here."""
    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog
    except ImportError:
        return None
    dialog = AlgorithmDialog(algorithm.create(), parent=parent)
    wrappers = getattr(dialog.mainWidget(), "wrappers", {})
    for parameter in algorithm.parameterDefinitions():
        usual = parameter.metadata().get("usual_names")
        if usual and parameter.name() in wrappers:
            _follow(
                wrappers[parameter.name()], wrappers[parameter.parentLayerParameterName()], usual
            )
    return dialog


def _follow(field: Any, layer: Any, usual: list[str]) -> None:
    def preselect(*_: Any) -> None:
        box = field.wrappedWidget()
        if isinstance(box, QgsFieldComboBox) and box.layer() is not None:
            titles = {title.lower(): title for title in box.fields().names()}
            if name := next((name for name in usual if name in titles), None):
                box.setField(titles[name])

    layer.widgetValueHasChanged.connect(preselect)
    preselect()
