"""Classical Geodesy: a QGIS plugin, and in `classical_geodesy.core` a library without QGIS."""

from typing import Any


def classFactory(iface: Any) -> Any:
    """The entry point of QGIS. It imports late, so that the core stays usable without QGIS."""
    from .plugin.life_cycle import ClassicalGeodesyPlugin

    return ClassicalGeodesyPlugin()
