"""The wrappers through which a dialog of Processing shows its parameters."""

from __future__ import annotations

from typing import Dict

from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper as Wrapper
from qgis.PyQt.QtWidgets import QWidget

Wrappers = Dict[str, Wrapper]  # by parameter


def wrappers_of(panel: QWidget | None) -> Wrappers:
    """Of a dialog's main widget. QGIS does not promise them, so there may be none."""
    wrappers = getattr(panel, "wrappers", None)
    if callable(wrappers):  # from QGIS 4.4 on
        return {each.parameterDefinition().name(): each for each in wrappers()}
    return wrappers if isinstance(wrappers, dict) else {}
