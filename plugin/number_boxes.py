"""Lets number boxes take 52°30′, N45W and 12 NM. Their values stay numbers."""

from __future__ import annotations

from contextlib import suppress
from html import escape
from typing import cast

from qgis.core import QgsExpression, QgsProcessingParameterNumber, QgsUnitTypes
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QComboBox, QDoubleSpinBox, QLabel, QLineEdit

from ..core.notation.angle_notation import format_dms
from ..core.notation.length_notation import parse_length
from ..core.notation.number_notation import Separators
from ..core.support.messages import GeodesyError, quoted
from ..processing_provider.run.compat import METRES, NAUTICAL_MILES
from ..processing_provider.run.settings import Given, read_number
from .translator import tr
from .wrappers import Wrappers


def number_boxes(wrappers: Wrappers, bar: QgsMessageBar) -> list[NumberBox]:
    boxes: list[NumberBox] = []
    for wrapper in wrappers.values():
        parameter = cast(QgsProcessingParameterNumber, wrapper.parameterDefinition())
        widget, label = wrapper.wrappedWidget(), wrapper.wrappedLabel()
        if widget is None or label is None:
            continue
        if parameter.metadata().get("angle") and isinstance(widget, QDoubleSpinBox):
            boxes.append(AngleBox(widget, parameter, bar, label))
        elif parameter.type() == "distance":
            box, units = widget.findChild(QDoubleSpinBox), widget.findChild(QComboBox)
            if box is not None and units is not None:
                boxes.append(LengthBox(box, parameter, bar, units))
    return boxes


class NumberBox(QObject):
    """Reads the text before QGIS does, which would take 52°30′ for 52 and 52-30-15 for 7."""

    def __init__(
        self, box: QDoubleSpinBox, parameter: QgsProcessingParameterNumber, bar: QgsMessageBar
    ) -> None:
        super().__init__(box)
        self._box, self._line, self._bar = box, box.findChild(QLineEdit), bar
        self._parameter = cast(QgsProcessingParameterNumber, parameter.clone())
        self._least, self._most = parameter.minimum(), parameter.maximum()
        self._title, self._unreadable = parameter.description(), ""
        box.setKeyboardTracking(False)
        box.installEventFilter(self)
        box.editingFinished.connect(self._keep_unreadable)

    def eventFilter(self, watched: QObject | None, event: QEvent | None) -> bool:
        enter = isinstance(event, QKeyEvent) and event.key() in (
            Qt.Key.Key_Return,
            Qt.Key.Key_Enter,
        )
        if event is not None and (enter or event.type() == QEvent.Type.FocusOut):
            self.take_text()
        return False

    def take_text(self) -> bool:
        """False, with a warning, if what is typed cannot be read."""
        text, self._unreadable = self._line.text().strip(), ""
        if text in ("", self._box.specialValueText()):
            self._box.interpretText()
            return True
        try:
            self._take(text)
        except GeodesyError as error:
            self._unreadable = text
            self._bar.clearWidgets()  # noqa: QGS202 (False if there were none)
            self._bar.pushWarning(self._title, escape(str(error), quote=False))
        return not self._unreadable

    def with_number(self, given: Given) -> Given:
        """A script may give 12 NM, for which QGIS's box would show its default."""
        name = self._parameter.name()
        if isinstance(given.get(name), str):
            with suppress(GeodesyError):
                return {**given, name: read_number(self._parameter, given[name])}
        return given

    def show_base_unit(self) -> None:
        """Change to the unit that the parameter counts in, if the box has a choice."""

    def _take(self, text: str) -> None:
        raise NotImplementedError

    def _keep_unreadable(self) -> None:
        """For the user to correct. The box has put a wrong number in its place."""
        if self._unreadable:
            self._box.clear()
            self._line.setText(self._unreadable)


class AngleBox(NumberBox):
    """Its label shows the angle in degrees, minutes and seconds."""

    def __init__(
        self,
        box: QDoubleSpinBox,
        parameter: QgsProcessingParameterNumber,
        bar: QgsMessageBar,
        label: QLabel,
    ) -> None:
        super().__init__(box, parameter, bar)
        self._label, self._caption = label, label.text()
        label.setWordWrap(True)
        box.valueChanged.connect(self._show_dms)
        self._show_dms(box.value())

    def _take(self, text: str) -> None:
        try:
            degrees = read_number(self._parameter, text)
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
        self._box.setValue(degrees)  # noqa: QGS202 (returns nothing)

    def _show_dms(self, degrees: float) -> None:
        is_set = degrees >= self._least
        note = format_dms(degrees, 4) if is_set else tr("such as 9.5 or 9°30′ or 9 30 00")
        self._label.setText(f"{self._caption}: {note}")


class LengthBox(NumberBox):
    """A unit may be typed, or chosen in the list beside it, where QGIS 3.22 lacks nautical miles.

    QGIS heeds that list only while it is on show. Folded away, 12 km would run as 12 m.
    """

    def __init__(
        self,
        box: QDoubleSpinBox,
        parameter: QgsProcessingParameterNumber,
        bar: QgsMessageBar,
        units: QComboBox,
    ) -> None:
        self._units = units
        super().__init__(box, parameter, bar)
        if units.findText(name := QgsUnitTypes.toString(NAUTICAL_MILES)) < 0:
            units.addItem(name, int(NAUTICAL_MILES))
        units.installEventFilter(self)

    def eventFilter(self, watched: QObject | None, event: QEvent | None) -> bool:
        if watched is not self._units:
            return super().eventFilter(watched, event)
        if event is not None and event.type() == QEvent.Type.Hide:
            self.show_base_unit()
        return False

    def show_base_unit(self) -> None:
        unit = type(METRES)(self._units.currentData())
        if unit != METRES and not self._unreadable:
            is_set = self._box.value() >= self._least
            factor = QgsUnitTypes.fromUnitToUnitFactor(unit, METRES) if is_set else 1
            self._show_metres(self._box.value() * factor)

    def _take(self, text: str) -> None:
        end = text.rstrip(".,")[-1:]
        if end.isdigit() or end == ")":  # a number or a sum, in the unit of the list
            self._box.interpretText()
            return
        metres = parse_length(text, Separators(frozenset(self._box.locale().decimalPoint())))
        if not self._least <= metres <= self._most:
            raise GeodesyError(tr("{text} is out of range.").format(text=quoted(text)))
        self._show_metres(metres)

    def _show_metres(self, metres: float) -> None:
        self._units.setCurrentText(QgsUnitTypes.toString(METRES))
        self._box.setValue(metres)  # noqa: QGS202 (returns nothing)
