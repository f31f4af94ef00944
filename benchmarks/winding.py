"""Seeded lines that wind like roads or pipelines."""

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
    return _layer(start[:, np.newaxis] + steps.cumsum(axis=1), "EPSG:25832")


def zigzag_lines(count: int = 3000, vertices: int = 20) -> QgsVectorLayer:
    """In UTM zone 32N. Each step goes 150 ± 100 m east and ± 100 m north."""
    random = np.random.default_rng(1)
    start = random.uniform((3e5, 5.2e6), (7e5, 5.9e6), (count, 1, 2))
    steps = random.uniform((50, -100), (250, 100), (count, vertices, 2))
    return _layer((start + steps.cumsum(axis=1)) @ [1, 1j], "EPSG:25832")


def ripples(vertices: int) -> QgsVectorLayer:
    """One line of 45 km along the equator, whose ripples are the finer the more vertices it has."""
    place = np.arange(vertices)[np.newaxis]
    return _layer((0.4 * place + 0.2j * np.sin(0.7 * place)) / vertices, "EPSG:4326")


def _layer(lines: np.ndarray, crs: str) -> QgsVectorLayer:
    """From (lines, vertices) complex numbers."""
    features = [QgsFeature() for _ in lines]
    for key, line in enumerate(lines):
        features[key].setAttributes([key])
        features[key].setGeometry(
            QgsGeometry(QgsLineString(line.real.tolist(), line.imag.tolist()))
        )
    layer = QgsVectorLayer(f"LineString?crs={crs}&field=key:integer", "winding", "memory")
    provider = layer.dataProvider()
    assert provider is not None
    added, _ = provider.addFeatures(features)
    assert added
    return layer
