"""The manual: from the Help buttons, and from the menu along all of its links."""

from pathlib import Path

from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.PyQt.QtCore import QPoint, QUrl
from qgis.PyQt.QtGui import QTextDocument
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser

from . import hands
from .hands import window


def _pages():
    return window.findChild(QDialog, "classicalGeodesyManualWindow").findChild(QTextBrowser)


def _top_line(pages):
    return pages.cursorForPosition(QPoint(30, 8)).block().text()


def help_buttons():
    seen = {}
    for name in ("fromsoldner", "networkclosures"):
        single = hands.open_dialog(f"geodesy:{name}")
        batch = BatchAlgorithmDialog(single.algorithm().create(), parent=window)
        for kind, dialog in (("single", single), ("batch", batch)):
            dialog.buttonBox().button(QDialogButtonBox.StandardButton.Help).click()
            hands.wait()
            seen[f"{kind} {name}"] = _top_line(_pages())
            hands.shoot(_pages().window(), f"help_{name}")
            _pages().window().close()
            dialog.close()
            hands.wait()
    hands.open_examples()
    dialog = hands.open_dialog(hands.algorithms("project")[0].id())
    dialog.buttonBox().button(QDialogButtonBox.StandardButton.Help).click()
    hands.wait()
    seen["model"] = _pages().document().begin().text()
    _pages().window().close()
    dialog.close()
    return seen


def _formats(document):
    block = document.begin()
    while block.isValid():
        yield from (span.format for span in block.textFormats())
        block = block.next()


def pages():
    """By page: its text, its anchors, its links, and the widths of its pictures."""
    hands.choose_in_menu("Manual")
    browser, seen = _pages(), {}
    root = Path(hands.algorithms()[0].svgIconPath()).parents[2]
    waiting = [QUrl.fromLocalFile(str(root / "README.md"))]
    for address in waiting:
        page = Path(address.toLocalFile()).relative_to(root).as_posix()
        if page in seen or not (root / page).is_file():
            continue
        browser.anchorClicked.emit(address.adjusted(QUrl.UrlFormattingOption.RemoveFragment))
        hands.wait()
        hands.shoot(browser.window(), f"manual_{page.replace('/', '_')}")
        document = browser.document()
        formats = list(_formats(document))
        links = [address.resolved(QUrl(each.anchorHref())) for each in formats if each.anchorHref()]
        links = [link for link in links if link.isLocalFile()]
        images = [QUrl(each.toImageFormat().name()) for each in formats if each.isImageFormat()]
        pictures = [document.resource(QTextDocument.ResourceType.ImageResource, i) for i in images]
        seen[page] = {
            "text": browser.toPlainText(),
            "anchors": [name for each in formats for name in each.anchorNames()],
            "links": [
                [Path(link.toLocalFile()).relative_to(root).as_posix(), link.fragment()]
                for link in links
            ],
            "pictures": [picture.width() if picture else 0 for picture in pictures],
        }
        waiting += links
    browser.window().close()
    return seen
