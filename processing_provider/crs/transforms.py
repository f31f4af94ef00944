"""QGIS's coordinate transformations, on arrays."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsGeometry

from ...core.support.arrays import Array
from ...core.support.interruption import checkpoint
from ..run.compat import TransformError

_VERTICES_AT_ONCE = 200_000


def transform(operation: QgsCoordinateTransform, x: Array, y: Array) -> tuple[Array, Array]:
    """Many points in few calls; NaN for those that cannot be transformed."""
    points = np.stack([x, y], axis=-1).astype(float)
    usable = np.isfinite(x) & np.isfinite(y)
    points[~usable] = np.nan
    rows = np.flatnonzero(usable)
    waiting = [rows[i : i + _VERTICES_AT_ONCE] for i in range(0, len(rows), _VERTICES_AT_ONCE)]
    while waiting:
        checkpoint()
        rows = waiting.pop()
        line = QgsGeometry()
        line.fromWkb(b"\x01" + np.array([2, len(rows)], "<u4").tobytes() + points[rows].tobytes())
        try:
            line.transform(operation)  # noqa: QGS201 (it raises)
            points[rows] = np.frombuffer(line.asWkb().data(), offset=9).reshape(-1, 2)
        except TransformError:  # One bad point spoils the call, so narrow it down.
            if len(rows) == 1:
                points[rows] = np.nan
            else:
                waiting += np.array_split(rows, 2)
    points[~np.isfinite(points[:, 0] + points[:, 1])] = np.nan
    return points[:, 0], points[:, 1]
