"""Seeded lines that wind like roads or pipelines, in a projected CRS."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsLineString, QgsVectorLayer


def winding_lines(count: int = 3000, vertices: int = 20) -> QgsVectorLayer:
    """In UTM zone 32N. Edges are 120 to 240 m long, and turn with a standard deviation of 30°."""
    random = np.random.default_rng(1)
    start = random.uniform((3e5, 5.2e6), (7e5, 5.9e6), (count, 2)) @ [1, 1j]
    turn = random.normal(0, np.radians(30), (count, vertices))
    heading = random.uniform(0, 2 * np.pi, (count, 1)) + turn.cumsum(axis=1)
    steps = random.uniform(120, 240, (count, vertices)) * np.exp(1j * heading)
    features = [QgsFeature() for _ in range(count)]
    for key, line in enumerate(start[:, np.newaxis] + steps.cumsum(axis=1)):
        features[key].setAttributes([key])
        features[key].setGeometry(
            QgsGeometry(QgsLineString(line.real.tolist(), line.imag.tolist()))
        )
    layer = QgsVectorLayer("LineString?crs=EPSG:25832&field=key:integer", "winding", "memory")
    provider = layer.dataProvider()
    assert provider is not None
    added, _ = provider.addFeatures(features)
    assert added
    return layer
