"""Sets a page of the manual. Qt reads its Markdown, but leaves anchors and looks to us."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import (
    QFontDatabase,
    QImage,
    QPalette,
    QTextBlock,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextTable,
)

_MARGIN = 18  # pixels
_PICTURE = re.compile(r"!\[[^\]]*\]\(([^)]+)\)")
_BEFORE_BARE_TABLE = re.compile(r"^(```|#.*)\n\n(?=\|)", re.MULTILINE)
_COMMENT = re.compile(r"<!--.*?-->", re.DOTALL)


def typeset(document: QTextDocument, page: Path, palette: QPalette, width: int) -> None:
    text = page.read_text("utf-8")
    document.setUndoRedoEnabled(False)
    # Qt reads Markdown from 5.14 on.
    if page.suffix != ".md" or not hasattr(document, "setMarkdown"):
        document.setPlainText(text)
        return
    document.setMarkdown(_for_qt(text))
    document.setDocumentMargin(_MARGIN)
    editing = QTextCursor(document)
    editing.beginEditBlock()  # One layout at the end, not one for each change.
    for link in _PICTURE.findall(text):
        picture = _fitted(QImage(str(page.parent / link)), width - 4 * _MARGIN)
        document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(link), picture)
    for block in _blocks(document):
        _set_block(block, palette)
    for frame in root.childFrames() if (root := document.rootFrame()) else ():
        if isinstance(frame, QTextTable):
            _set_table(frame, palette)
    _unescape_bars(document)
    editing.endEditBlock()


def _for_qt(markdown: str) -> str:
    """Qt drops all that follows an unclosed tag, and spoils a table that follows no paragraph."""
    markdown = _COMMENT.sub("", markdown).replace("<br>", "\N{LINE SEPARATOR}")
    return _BEFORE_BARE_TABLE.sub("\\1\n\n\N{ZERO WIDTH SPACE}\n\n", markdown)


def _unescape_bars(document: QTextDocument) -> None:
    """Qt keeps the backslash in a table's code, and the copied expression would not run."""
    found = document.find("\\|")
    while not found.isNull():
        if found.currentTable() is not None:
            found.insertText("|")
        found = document.find("\\|", found)


def _anchor(heading: str) -> str:
    """As GitHub names it, for which the pages' links are written."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def _fitted(picture: QImage, width: int) -> QImage:
    if picture.width() <= width:
        return picture
    return picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)


def _blocks(document: QTextDocument) -> Iterator[QTextBlock]:
    block = document.begin()
    while block.isValid():
        yield block
        block = block.next()


def _set_block(block: QTextBlock, palette: QPalette) -> None:
    cursor, shape, letters = QTextCursor(block), block.blockFormat(), QTextCharFormat()
    if shape.headingLevel():
        shape.setTopMargin(20)
        shape.setBottomMargin(8)
        letters.setAnchor(True)
        letters.setAnchorNames([_anchor(block.text())])
    elif shape.hasProperty(QTextFormat.Property.BlockCodeLanguage):
        shape.setBackground(palette.alternateBase())
        shape.setNonBreakableLines(False)
        letters.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
    cursor.setBlockFormat(shape)
    cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock, QTextCursor.MoveMode.KeepAnchor)
    cursor.mergeCharFormat(letters)


def _set_table(table: QTextTable, palette: QPalette) -> None:
    shape = table.format()
    shape.setBorderCollapse(True)
    shape.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
    shape.setBorderBrush(palette.mid())
    shape.setBorder(1)
    shape.setCellSpacing(0)
    shape.setCellPadding(4)
    shape.setTopMargin(8)
    shape.setBottomMargin(8)
    table.setFormat(shape)
