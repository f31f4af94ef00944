"""What the arcs of parcels and alignments lose when they are cut into straight steps."""

from __future__ import annotations

from typing import cast

import numpy as np
from qgis.core import QgsAbstractGeometry, QgsGeometry

from ....core.support.arrays import Array
from ...reading.batches import Batch
from ...reading.wkb import geometry_of

_FINE_STEP = np.radians(0.01)  # which loses 5·10⁻⁹ of a sector's area


def arc_gains(batch: Batch) -> tuple[Array, Array]:
    """(rows,) each: a feature's true length and area, divided by those of its straight steps.

    They are taken in the layer's plane, and hold on any surface that is like it in the small.
    """
    gains = np.ones((len(batch.rows), 2))
    if batch.blobs is not batch.stored_blobs:
        for row in np.flatnonzero(batch.ok).tolist():
            if batch.blobs[row] != batch.stored_blobs[row]:
                true, stepped = _sizes(batch.stored_blobs[row]), _sizes(batch.blobs[row])
                np.divide(true, stepped, out=gains[row], where=stepped > 0)
    return gains[:, 0], gains[:, 1]


def _sizes(blob: bytes) -> Array:
    """Length and area. `QgsGeometry`'s own would cut the arcs as well."""
    geometry = geometry_of(blob)
    start = geometry.vertexAt(0)
    geometry.translate(-start.x(), -start.y())  # noqa: QGS201 (large coordinates cost digits)
    shape = cast(QgsAbstractGeometry, geometry.constGet())
    # QGIS gets the area of some arcs wrong, such as that of a whole circle.
    area = QgsGeometry(shape.segmentize(_FINE_STEP)).area() if shape.dimension() == 2 else 0.0
    return np.array([shape.length() + shape.perimeter(), area])
