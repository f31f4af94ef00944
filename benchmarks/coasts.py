"""Real coasts: the countries of the world map that comes with QGIS, from Natural Earth."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsFeatureRequest, QgsVectorLayer
from timing import job

RAGGED = ("Norway", "Greece", "Chile", "Japan")


def countries(*names: str) -> QgsVectorLayer:
    """Those of these names, or all."""
    path = Path(QgsApplication.pkgDataPath()) / "resources" / "data" / "world_map.gpkg"
    request = QgsFeatureRequest()
    if names:
        request.setFilterExpression(f"NAME IN ({', '.join(map(repr, names))})")
    layer = QgsVectorLayer(f"{path}|layername=countries").materialize(request)
    assert layer is not None
    assert layer.featureCount() == len(names) or not names
    return layer


def coastlines(*names: str) -> QgsVectorLayer:
    """The rings of each country as one feature, its land borders included."""
    lines: QgsVectorLayer = job("native:polygonstolines", INPUT=countries(*names))()["OUTPUT"]
    return lines
