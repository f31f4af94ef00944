"""Seeded layers, scattered over 5–15° E and 45–55° N."""

from __future__ import annotations

import atexit
from collections.abc import Iterable, Sequence
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Dict

import numpy as np
from lib.simulation import Triangulation
from qgis.core import (
    QgsAbstractGeometry,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsPolygon,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

Parameters = Dict[str, object]


def scattered(count: int, seed: int = 1) -> np.ndarray:
    return np.random.default_rng(seed).uniform((5, 45), (15, 55), (count, 2))


def points(count: int, seed: int = 1, one_key: bool = False) -> QgsVectorLayer:
    rows = enumerate(scattered(count, seed).tolist())
    features = ((QgsPoint(x, y), [0 if one_key else key]) for key, (x, y) in rows)
    return layer_of("Point", "key:integer", features)


def lines(count: int) -> QgsVectorLayer:
    """About 490 km long on average, so 50 vertices each at a spacing of 10 km."""
    ends = np.stack([scattered(count, 1), scattered(count, 2)], axis=-1).tolist()
    return layer_of("LineString", "key:integer", ((QgsLineString(*xy), [0]) for xy in ends))


def polygons(count: int, corners: int, radius: float = 0.1) -> QgsVectorLayer:
    """Regular ones. The radius is in degrees."""
    turn = np.append(np.arange(corners), 0) * 2 * np.pi / corners
    ring = radius * np.stack([np.cos(turn), np.sin(turn)])

    def polygon(centre: np.ndarray) -> QgsPolygon:
        shape = QgsPolygon()
        shape.setExteriorRing(QgsLineString(*(ring + centre[:, np.newaxis]).tolist()))
        return shape

    return layer_of("Polygon", "key:integer", ((polygon(xy), [0]) for xy in scattered(count)))


def table(count: int) -> QgsVectorLayer:
    """Two columns that serve as coordinates, sides, angles or latitudes."""
    return layer_of("None", "x:double y:double", ((None, row) for row in scattered(count).tolist()))


def network(stations: int) -> Parameters:
    rows = {1000: 25, 10_000: 100}[stations]
    net = Triangulation.lattice(rows, stations // rows, spacing=5000)
    marks = zip(map(QgsPoint, net.longitude, net.latitude), ([name] for name in net.names))
    readings = ((None, list(row)) for row in net.readings(net.geodesic_azimuths(), noise=0.3))
    return {
        "STATIONS": layer_of("Point", "name:string", marks),
        "OBSERVATIONS": layer_of("None", "a:string b:string set:integer hz:double", readings),
        "NAME_FIELD": "name",
        "FROM_FIELD": "a",
        "TO_FIELD": "b",
        "DIRECTION_FIELD": "hz",
    }


def scratch() -> Path:
    """A new folder, which lasts until the process ends."""
    folder = TemporaryDirectory()
    atexit.register(folder.cleanup)
    return Path(folder.name)


def stored(layer: QgsVectorLayer, path: Path) -> str:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    context = QgsCoordinateTransformContext()
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), context, options)
    return str(path)


def layer_of(
    kind: str, fields: str, rows: Iterable[tuple[QgsAbstractGeometry | None, Sequence[object]]]
) -> QgsVectorLayer:
    columns = "".join(f"&field={field}" for field in fields.split())
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:4314{columns}", kind, "memory")
    provider = layer.dataProvider()
    assert provider is not None
    stream = iter(rows)
    while portion := list(islice(stream, 10_000)):
        features = [QgsFeature() for _ in portion]
        for feature, (shape, attributes) in zip(features, portion):
            feature.setAttributes(list(attributes))
            if shape is not None:
                feature.setGeometry(QgsGeometry(shape))
        provider.addFeatures(features)
    return layer
