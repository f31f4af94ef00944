"""From one datum to another, by the transformations that the project or QGIS chooses."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsDatumTransform

from ...core.arrays import Array
from ...core.messages import GeodesyError, quoted, tr
from ..job import Job
from .frames import Frame, transform


class DatumShift:
    """Maps (longitude, latitude), and warns if that is no more than a ballpark figure."""

    def __init__(self, job: Job, source: Frame, target: Frame) -> None:
        self._job, self._operation, self._checked = job, None, False
        if source.shares_datum_with(target):
            return
        context = job.context.transformContext()
        # A project's choice is stored for a pair of CRSs, not for their datums.
        self._chosen = context.hasTransform(source.crs, target.crs)
        if not self._chosen:
            source, target = source.geographic, target.geographic
            self._chosen = context.hasTransform(source.crs, target.crs)
        self._source, self._target = source, target
        self._operation = QgsCoordinateTransform(source.crs, target.crs, context)
        self._names = {"source": quoted(source.datum), "target": quoted(target.datum)}
        if not self._operation.isValid():
            raise GeodesyError(
                tr("There is no transformation from the datum {source} to {target}.").format(
                    **self._names
                )
            )
        self._operation.disableFallbackOperationHandler(True)
        job.info(tr("Transforming from the datum {source} to {target}.").format(**self._names))

    def __call__(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        if self._operation is None:
            return longitude, latitude
        moved = transform(self._operation, *self._source.from_ellipsoid(longitude, latitude))
        if self._operation.fallbackOperationOccurred() or not self._is_known(longitude, latitude):
            self._job.warn(
                tr(
                    "Only a ballpark transformation leads from the datum {source} to {target} "
                    "here. Positions may be off by hundreds of metres."
                ).format(**self._names)
            )
        return self._target.to_ellipsoid(*moved)

    def _is_known(self, longitude: Array, latitude: Array) -> bool:
        if self._chosen:
            return True
        if not self._checked:
            self._areas, self._checked = known_areas(self._source, self._target), True
        return covered(self._areas, longitude, latitude)


def known_areas(source: Frame, target: Frame) -> list[tuple[float, float, float, float]]:
    """West, south, east and north of where an installed transformation joins two datums."""
    areas = []
    for operation in QgsDatumTransform.operations(source.crs, target.crs):
        if operation.isAvailable and "ballpark" not in operation.name.lower():
            box = operation.bounds
            area = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
            areas.append((-180.0, -90.0, 180.0, 90.0) if area[1] >= area[3] else area)
    return areas


def covered(
    areas: list[tuple[float, float, float, float]], longitude: Array, latitude: Array
) -> bool:
    inside = np.isnan(latitude)
    for west, south, east, north in areas:
        width = east - west if east >= west else east - west + 360
        inside = inside | (((longitude - west) % 360 <= width) & (abs(2 * latitude - south - north) <= north - south))
    return bool(inside.all())
