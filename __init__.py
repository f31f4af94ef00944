"""Classical Geodesy: a QGIS plugin, and in `classical_geodesy.core` a library without QGIS."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .plugin.life_cycle import ClassicalGeodesyPlugin


def classFactory(iface: QgisInterface | None) -> ClassicalGeodesyPlugin:
    """The entry point of QGIS. It imports late, so that the core stays usable without QGIS."""
    from .plugin.life_cycle import ClassicalGeodesyPlugin

    return ClassicalGeodesyPlugin()
