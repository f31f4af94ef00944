"""The Processing provider: it offers every algorithm that it finds in `algorithms`."""

from __future__ import annotations

from collections.abc import Iterator
from pkgutil import walk_packages

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.support.messages import tr
from . import algorithms
from .algorithm import ICONS, GeodesyAlgorithm


def _defined_algorithms() -> Iterator[type[GeodesyAlgorithm]]:
    for found in walk_packages(algorithms.__path__, f"{algorithms.__name__}."):
        # QGIS unloads only what came through `__import__`. The rest would be stale after a reload.
        module = __import__(found.name, fromlist=["__name__"])
        for member in vars(module).values():
            is_own = isinstance(member, type) and member.__module__ == found.name
            if is_own and issubclass(member, GeodesyAlgorithm):
                yield member


ALGORITHMS = tuple(_defined_algorithms())


class GeodesyProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "geodesy"

    def name(self) -> str:
        return tr("Classical Geodesy")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / "plugin.svg")

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
