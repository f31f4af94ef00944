"""From one datum to another, by the transformations that the project or QGIS chooses."""

from __future__ import annotations

from functools import cached_property
from typing import Tuple

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsRectangle,
)

from ...core.support.arrays import Array
from ...core.support.messages import GeodesyError, quoted, tr
from ..run.log import Log
from .frames import Frame, transform

Area = Tuple[float, float, float, float]  # west, south, east, north


class DatumShift:
    """Maps (longitude, latitude), and warns if that is no more than a ballpark figure.

    One made for `probing` only answers `is_known`, and says nothing.
    """

    def __init__(
        self,
        log: Log,
        context: QgsCoordinateTransformContext,
        source: Frame,
        target: Frame,
        probing: bool = False,
    ) -> None:
        self._log, self._operation, self._trusted = log, None, True
        if source.shares_datum_with(target):
            return
        # A project's choice is stored for a pair of CRSs, not for their datums.
        if not context.hasTransform(source.crs, target.crs):
            source, target = source.geographic, target.geographic
        self._trusted = context.hasTransform(source.crs, target.crs)
        self._source, self._target = source, target
        if probing:
            return
        self._operation = QgsCoordinateTransform(source.crs, target.crs, context)
        self._names = {"source": quoted(source.datum), "target": quoted(target.datum)}
        if not self._operation.isValid():
            raise GeodesyError(
                tr("There is no transformation from the datum {source} to {target}.").format(
                    **self._names
                )
            )
        self._operation.disableFallbackOperationHandler(True)
        log.info(tr("Transforming from the datum {source} to {target}.").format(**self._names))

    def __call__(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        if self._operation is None:
            return longitude, latitude
        moved = transform(self._operation, *self._source.from_ellipsoid(longitude, latitude))
        if self._operation.fallbackOperationOccurred() or not self.is_known(longitude, latitude):
            self._log.warn(
                tr(
                    "Only a ballpark transformation leads from the datum {source} to {target} "
                    "here. Positions may be off by hundreds of metres."
                ).format(**self._names)
            )
        return self._target.to_ellipsoid(*moved)

    def is_known(self, longitude: Array, latitude: Array) -> bool:
        """Whether an installed transformation is meant for all these places."""
        if self._trusted:
            return True
        covered = np.isnan(latitude)
        for area in self._areas:
            covered = covered | inside(area, longitude, latitude)
        return bool(covered.all())

    @cached_property
    def _areas(self) -> list[Area]:
        return [
            area_of(operation.bounds) or (-180.0, -90.0, 180.0, 90.0)
            for operation in QgsDatumTransform.operations(self._source.crs, self._target.crs)
            if operation.isAvailable and "ballpark" not in str(operation.name).lower()
        ]


def area_of(box: QgsRectangle) -> Area | None:
    area = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    return area if -90 <= area[1] < area[3] <= 90 else None


def inside(area: Area, longitude: Array, latitude: Array, margin: float = 0.0) -> Array:
    west, south, east, north = area
    width = east - west if east >= west else east - west + 360
    within_longitudes = (longitude - west + margin) % 360 <= width + 2 * margin
    return within_longitudes & (latitude >= south - margin) & (latitude <= north + margin)
