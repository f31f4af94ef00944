"""Lets the number boxes of angles take degrees, minutes and seconds. Their values stay numbers."""

from __future__ import annotations

from html import escape
from typing import cast

from qgis.core import QgsExpression, QgsProcessingParameterNumber
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QDoubleSpinBox, QLabel, QLineEdit

from ..core.notation.angle_notation import format_dms, parse_angle
from ..core.support.messages import GeodesyError, quoted
from .translator import tr
from .wrappers import Wrappers

_HEMISPHERES = {"ORIGIN_LATITUDE": "NS", "CENTRAL_MERIDIAN": "EW"}


def angle_boxes(wrappers: Wrappers, bar: QgsMessageBar) -> list[AngleBox]:
    boxes = []
    for wrapper in wrappers.values():
        angle, box = wrapper.parameterDefinition(), wrapper.wrappedWidget()
        is_angle = isinstance(angle, QgsProcessingParameterNumber) and angle.metadata().get("angle")
        if is_angle and isinstance(box, QDoubleSpinBox) and (label := wrapper.wrappedLabel()):
            boxes.append(AngleBox(box, label, cast(QgsProcessingParameterNumber, angle), bar))
    return boxes


class AngleBox(QObject):
    """Reads the text before QGIS does, which would take 52°30′ for 52 and 52-30-15 for 7."""

    def __init__(
        self,
        box: QDoubleSpinBox,
        label: QLabel,
        angle: QgsProcessingParameterNumber,
        bar: QgsMessageBar,
    ) -> None:
        super().__init__(box)
        self._box, self._line, self._bar = box, box.findChild(QLineEdit), bar
        self._label, self._caption, self._title = label, label.text(), angle.description()
        self._least, self._most = angle.minimum(), angle.maximum()
        self._hemispheres = _HEMISPHERES.get(angle.name(), "")
        self._unreadable = ""
        label.setWordWrap(True)
        box.setKeyboardTracking(False)
        box.installEventFilter(self)
        box.editingFinished.connect(self._keep_unreadable)
        box.valueChanged.connect(self._show_dms)
        self._show_dms(box.value())

    def eventFilter(self, watched: QObject | None, event: QEvent | None) -> bool:
        enter = isinstance(event, QKeyEvent) and event.key() in (
            Qt.Key.Key_Return,
            Qt.Key.Key_Enter,
        )
        if event is not None and (enter or event.type() == QEvent.Type.FocusOut):
            self.take_text()
        return False

    def take_text(self) -> bool:
        """False, with a warning, if what is typed is no angle."""
        text, self._unreadable = self._line.text().strip(), ""
        if text in ("", self._box.specialValueText()):
            self._box.interpretText()
            return True
        try:
            self._box.setValue(self._degrees(text))  # noqa: QGS202 (returns nothing)
        except GeodesyError as error:
            self._unreadable = text
            self._bar.clearWidgets()  # noqa: QGS202 (False if there were none)
            self._bar.pushWarning(self._title, escape(str(error), quote=False))
        return not self._unreadable

    def _degrees(self, text: str) -> float:
        try:
            degrees = parse_angle(text, hemispheres=self._hemispheres)
        except GeodesyError:
            # QGIS's boxes take sums, such as 31 - 17 - 40/60. But 52-61-15 is a slip.
            result = QgsExpression(text).evaluate() if set(text) & set("+*/(") else None
            if not isinstance(result, (int, float)):
                raise
            degrees = result
        if not self._least <= degrees <= self._most:
            raise GeodesyError(
                tr("{text} is not between {least:g}° and {most:g}°.").format(
                    text=quoted(text), least=self._least, most=self._most
                )
            )
        return degrees

    def _keep_unreadable(self) -> None:
        """For the user to mend. The box has put a wrong number in its place."""
        if self._unreadable:
            self._box.clear()
            self._line.setText(self._unreadable)

    def _show_dms(self, degrees: float) -> None:
        is_set = degrees >= self._least
        note = format_dms(degrees, 4) if is_set else tr("such as 9.5 or 9°30′ or 9 30 00")
        self._label.setText(f"{self._caption}: {note}")
