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
    points = np.empty(len(x), dtype=complex)  # which numpy picks from faster than from rows
    points.real, points.imag = x, y
    rows = np.flatnonzero(np.isfinite(points))
    waiting = [rows[i : i + _VERTICES_AT_ONCE] for i in range(0, len(rows), _VERTICES_AT_ONCE)]
    while waiting:
        checkpoint()
        rows = waiting.pop()
        line = QgsGeometry()
        line.fromWkb(b"\x01" + np.array([2, len(rows)], "<u4").tobytes() + points[rows].tobytes())
        try:
            line.transform(operation)  # noqa: QGS201 (it raises)
            points[rows] = np.frombuffer(line.asWkb().data(), complex, offset=9)
        except TransformError:  # One bad point spoils the call, so narrow it down.
            if len(rows) == 1:
                points[rows] = np.nan
            else:
                waiting += np.array_split(rows, 2)
    points[~np.isfinite(points)] = complex(np.nan, np.nan)
    return points.real, points.imag
