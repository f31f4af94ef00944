"""What QGIS calls to load and unload the plugin."""

from __future__ import annotations

import sys
from importlib.util import find_spec
from typing import TYPE_CHECKING, cast

from qgis import utils
from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsProcessingRegistry
from qgis.PyQt.QtCore import QCoreApplication

from .translator import install_translator, tr

if TYPE_CHECKING:
    from ..processing_provider.provider import GeodesyProvider
    from .menu import Menu


class ClassicalGeodesyPlugin:
    """The methods import late: without pyproj, the plugin must still be able to say so."""

    def __init__(self) -> None:
        self._translator = install_translator()
        self._provider: GeodesyProvider | None = None
        self._menu: Menu | None = None
        self._functions: list[str] = []

    def initProcessing(self) -> None:
        if self._provider is not None or self._report_missing_library():
            return
        from ..core.support.messages import set_translator
        from ..processing_provider.expressions.registry import register_functions
        from ..processing_provider.provider import GeodesyProvider

        set_translator(tr)
        self._provider = GeodesyProvider()
        _registry().addProvider(self._provider)  # noqa: QGS202 (QGIS logs a refusal)
        self._functions = register_functions()

    def initGui(self) -> None:
        self.initProcessing()
        if self._provider is not None:
            from ..processing_provider.algorithm import GeodesyAlgorithm
            from ..processing_provider.styles.run_groups import RunGroup
            from .dialogs import dialog_for
            from .menu import Menu

            GeodesyAlgorithm.dialog_factory = dialog_for
            RunGroup.activate = utils.iface.setActiveLayer if utils.iface is not None else None
            self._menu = Menu()

    def unload(self) -> None:
        if self._provider is not None:
            from ..processing_provider.expressions.registry import unregister_functions
            from .unloading import close_dialogs, remove_provider

            if self._menu is not None:
                close_dialogs(self._provider)
                self._menu.remove()
            unregister_functions(self._functions)
            remove_provider(_registry(), self._provider)
        if self._translator is not None:
            QCoreApplication.removeTranslator(self._translator)
        self._menu = self._provider = self._translator = None

    def _report_missing_library(self) -> bool:
        missing = [name for name in ("numpy", "pyproj") if find_spec(name) is None]
        for name in missing:
            message = tr(
                "The Python library {name} is missing. Install it for the Python of QGIS (Debian, "
                "Ubuntu, Fedora: python3-{name}; Arch: python-{name}), and restart QGIS."
            ).format(name=name)
            QgsMessageLog.logMessage(message, "Classical Geodesy", Qgis.MessageLevel.Critical)
            if utils.iface is not None:
                utils.iface.messageBar().pushCritical(tr("Classical Geodesy"), message)
            else:
                print(message, file=sys.stderr)
        return bool(missing)


def _registry() -> QgsProcessingRegistry:
    return cast(QgsProcessingRegistry, QgsApplication.processingRegistry())
