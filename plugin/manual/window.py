"""The manual in a window of QGIS. A browser would show Markdown raw, if it may read the file."""

from __future__ import annotations

from pathlib import Path
from typing import cast

from qgis.PyQt.QtCore import QObject, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices, QKeySequence, QTextCursor
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialog,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QScrollBar,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ...processing_provider.algorithm import ROOT, GeodesyAlgorithm
from ..translator import tr
from .page import typeset

_SCHEME = "classical-geodesy"
_CONTENTS = QUrl.fromLocalFile(str(ROOT / "README.md"))


def help_address(page: str) -> str:
    """Of a page in docs/, for a Help button."""
    address = QUrl.fromLocalFile(str(ROOT / "docs" / page))
    address.setScheme(_SCHEME)
    return address.toString(QUrl.ComponentFormattingOption.FullyEncoded)


class Manual(QObject):
    """Takes the addresses of the Help buttons, in single, batch and modeler dialogs alike."""

    def __init__(self, main_window: QWidget) -> None:
        super().__init__(main_window)
        self._main_window = main_window
        GeodesyAlgorithm.help_scheme = _SCHEME
        QDesktopServices.setUrlHandler(_SCHEME, self, "open")

    def remove(self) -> None:
        QDesktopServices.unsetUrlHandler(_SCHEME)
        GeodesyAlgorithm.help_scheme = "file"
        self._close_windows()
        self.deleteLater()

    def open_contents(self) -> None:
        self.open(_CONTENTS)

    @pyqtSlot(QUrl)
    def open(self, address: QUrl) -> None:
        page = QUrl(address)
        page.setScheme("file")
        self._close_windows()
        # A modal dialog blocks every window but its own children.
        window = _Window(QApplication.activeModalWidget() or self._main_window)
        window.show()
        window.pages.go_to(page)

    def _close_windows(self) -> None:
        for window in QApplication.topLevelWidgets():
            if isinstance(window, _Window):
                window.reject()


class _Window(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setObjectName("classicalGeodesyManualWindow")
        self.setWindowTitle(tr("Classical Geodesy: manual"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(960, 720)
        self.pages = _Pages(self)
        back, contents = QPushButton(tr("Back")), QPushButton(tr("Contents"))
        back.setShortcut(QKeySequence(QKeySequence.StandardKey.Back))
        back.clicked.connect(self.pages.go_back)
        contents.clicked.connect(self.pages.go_to_contents)
        self._search = QLineEdit()
        self._search.setPlaceholderText(tr("Find on this page"))
        self._search.returnPressed.connect(self._find)
        bar, whole = QHBoxLayout(), QVBoxLayout(self)
        for button in (back, contents):
            button.setAutoDefault(False)
            bar.addWidget(button)
        bar.addWidget(self._search)
        whole.addLayout(bar)
        whole.addWidget(self.pages)

    def _find(self) -> None:
        if not self.pages.find(self._search.text()):
            self.pages.moveCursor(QTextCursor.MoveOperation.Start)
            self.pages.find(self._search.text())


class _Pages(QTextBrowser):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._address = QUrl()
        self._trail: list[tuple[QUrl, int]] = []  # earlier pages, and how far each was scrolled
        self.setOpenLinks(False)
        self.anchorClicked.connect(self.go_to)

    def go_to(self, link: QUrl) -> None:
        address = self._address.resolved(link)
        if not address.isLocalFile() or not Path(address.toLocalFile()).is_file():
            QDesktopServices.openUrl(address)  # noqa: QGS202 (the desktop reports a failure)
            return
        if not self._address.isEmpty():
            self._trail.append((self._address, self._scroll_bar().value()))
        self._show(address)

    def go_to_contents(self) -> None:
        self.go_to(_CONTENTS)

    def go_back(self) -> None:
        if self._trail:
            address, position = self._trail.pop()
            self._show(address)
            self._scroll_bar().setValue(position)  # noqa: QGS202 (returns nothing)

    def _show(self, address: QUrl) -> None:
        self._address = address
        if (document := self.document()) is not None:
            typeset(document, Path(address.toLocalFile()), self.palette(), self.width())
            document.size()  # Lays the page out, so that it can be scrolled.
        self._scroll_bar().setValue(0)  # noqa: QGS202 (returns nothing)
        self.scrollToAnchor(address.fragment())

    def _scroll_bar(self) -> QScrollBar:
        return cast(QScrollBar, self.verticalScrollBar())
