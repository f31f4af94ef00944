"""QGIS's cache of CRSs, which a background task can spoil for the rest of the session."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import QCoreApplication, QThread


def forget_those_of_this_thread() -> None:
    """A cached CRS belongs to the thread that first asked for it.

    Once another thread has used it too, it stays in the cache when its own thread ends, but empty.
    """
    application = QCoreApplication.instance()
    if application and QThread.currentThread() != application.thread():
        QgsCoordinateReferenceSystem.invalidateCache()
