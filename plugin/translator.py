"""Loads the catalogue of QGIS's language."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

CONTEXT = "ClassicalGeodesy"
CATALOGUES = Path(__file__).parents[1] / "i18n"


def tr(text: str) -> str:
    # As bytes, because PyQt5 takes a source text of type str for ASCII.
    return QCoreApplication.translate(CONTEXT, text.encode())


def install_translator() -> QTranslator | None:
    translator, language = QTranslator(), _language()[:2]
    if not translator.load(str(CATALOGUES / f"classical_geodesy_{language}.qm")):
        return None
    QCoreApplication.installTranslator(translator)
    return translator


def _language() -> str:
    """`--lang` sets QGIS's translation, but not its locale. Without a window there may be none."""
    application = QgsApplication.instance()
    translation = application.translation() if isinstance(application, QgsApplication) else ""
    return translation or QgsApplication.locale()
