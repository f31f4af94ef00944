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

from ...core.earth import geodesic
from ...core.earth.ellipsoid import Ellipsoid
from ...core.support.arrays import Array
from ...core.support.messages import GeodesyError, quoted, tr
from ..run.log import Log
from .frames import Frame
from .transforms import transform

Area = Tuple[float, float, float, float]  # west, south, east, north
_WORLD: Area = (-180.0, -90.0, 180.0, 90.0)
_SMALL_SHIFT = 10.0  # metres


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
        self._log, self._is_needed = log, not source.shares_datum_with(target)
        if not probing and abs(source.epoch - target.epoch) > 0:
            log.warn(
                tr(
                    "The coordinates are of the epochs {first:g} and {second:g}. The motion of the "
                    "ground between them is not applied."
                ).format(first=source.epoch, second=target.epoch)
            )
        if not self._is_needed:
            return
        # A project's choice is stored for a pair of CRSs, not for their datums.
        if not context.hasTransform(source.crs, target.crs):
            source, target = source.geographic, target.geographic
        self._is_chosen = context.hasTransform(source.crs, target.crs)
        self._source, self._target, self._context = source, target, context
        self._names = {"source": quoted(source.datum), "target": quoted(target.datum)}
        if probing:
            return
        if not self._operation.isValid():
            raise GeodesyError(
                tr("There is no transformation from the datum {source} to {target}.").format(
                    **self._names
                )
            )
        log.info(tr("Transforming from the datum {source} to {target}.").format(**self._names))

    def __call__(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        if not self._is_needed:
            return longitude, latitude
        x, y = self._source.from_ellipsoid(longitude, latitude)
        moved_x, moved_y = transform(self._operation, x, y)
        # Left to itself, QGIS would send all points to its fallback as soon as one fails.
        failed = np.isnan(moved_x) & np.isfinite(x + y)
        if failed.any():
            moved_x[failed], moved_y[failed] = transform(self._fallback, x[failed], y[failed])
        by_default = np.isfinite(moved_x) & (failed | (not self._is_chosen))
        if by_default.any():
            self._warn_of(longitude[by_default], latitude[by_default])
        return self._target.to_ellipsoid(moved_x, moved_y)

    def is_known(self, longitude: Array, latitude: Array) -> bool:
        """Whether all these places arrive within some metres."""
        if not self._is_needed or self._is_chosen:
            return True
        return self._is_covered(longitude, latitude) or self._are_alike

    def _warn_of(self, longitude: Array, latitude: Array) -> None:
        """For places that go by the transformation that PROJ picks."""
        if self._is_chosen:
            self._log.warn(
                tr(
                    "Some points lie outside the grid of the project's transformation from the "
                    "datum {source} to {target}. For these points, QGIS's fallback transformation "
                    "is used."
                ).format(**self._names)
            )
        if self._is_covered(longitude, latitude):
            return
        message = (
            tr(
                "No transformation is known here from the datum {source} to {target}, so they are "
                "taken as the same. Modern datums like these mostly agree within a few metres."
            )
            if self._are_alike
            else tr(
                "Only a very approximate (“ballpark”) transformation leads from the datum {source} "
                "to {target} here. Positions may be wrong by hundreds of metres."
            )
        )
        self._log.warn(message.format(**self._names))

    def _is_covered(self, longitude: Array, latitude: Array) -> bool:
        """Whether an installed transformation is meant for all these places."""
        covered = np.isnan(latitude)
        for area in self._areas:
            covered = covered | inside(area, longitude, latitude)
        return bool(covered.all())

    @cached_property
    def _are_alike(self) -> bool:
        """Whether both datums seem Earth-centred: by their ellipsoids, and by all known shifts."""
        ellipsoids = self._source.own_ellipsoid, self._target.own_ellipsoid
        if not all(map(_is_modern, ellipsoids)):
            return False
        west, south, east, north = np.reshape(self._areas, (-1, 4)).T
        middle = west + (east - west) % 360 / 2, (south + north) / 2
        moved = self._target.to_ellipsoid(
            *transform(self._fallback, *self._source.from_ellipsoid(*middle))
        )
        shift = geodesic.inverse(ellipsoids[0], *middle[::-1], *moved[::-1]).distance
        return not (shift > _SMALL_SHIFT).any()

    @cached_property
    def _fallback(self) -> QgsCoordinateTransform:
        """Falls back, if the project allows that."""
        operation = QgsCoordinateTransform(self._source.crs, self._target.crs, self._context)
        operation.disableFallbackOperationHandler(True)
        return operation

    @cached_property
    def _operation(self) -> QgsCoordinateTransform:
        operation = QgsCoordinateTransform(self._fallback)
        operation.setAllowFallbackTransforms(False)
        return operation

    @cached_property
    def _areas(self) -> list[Area]:
        source, target = self._source, self._target
        # Ferro or Paris: a datum that only counts from another meridian is the same everywhere.
        may_be_turned = source.prime_meridian != target.prime_meridian and (
            source.own_ellipsoid.has_figure_of(target.own_ellipsoid)
        )
        return [
            _WORLD
            if may_be_turned and operation.accuracy == 0
            else area_of(operation.bounds) or _WORLD
            for operation in QgsDatumTransform.operations(source.crs, target.crs)
            if operation.isAvailable and "ballpark" not in str(operation.name).lower()
        ]


def _is_modern(ellipsoid: Ellipsoid) -> bool:
    """Whether it is GRS 80, to the metre by which its successors differ."""
    axes = np.array([ellipsoid.semimajor_axis, ellipsoid.semiminor_axis])
    return bool((np.abs(axes - (6_378_137, 6_356_752.3)) < 1.5).all())


def area_of(box: QgsRectangle) -> Area | None:
    area = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    return area if -90 <= area[1] < area[3] <= 90 else None


def area_of_use(frame: Frame) -> Area | None:
    """The box round all the areas in which a CRS is used. QGIS knows only the first of them."""
    edges = ("west_longitude", "south_latitude", "east_longitude", "north_latitude")
    boxes = [usage["bbox"] for usage in frame.definition.each("usages") if usage["bbox"]]
    if not boxes:
        return area_of(frame.crs.bounds())
    west, south, east, north = np.array([[box.quantity(key) for box in boxes] for key in edges])
    widths = np.where(east < west, east - west + 360, east - west)
    # A box may lie across 180°, so each one's western edge is tried as that of them all.
    reach = (west - west[:, np.newaxis]) % 360 + widths
    first = reach.max(axis=1).argmin()
    if reach[first].max() >= 360:
        return -180.0, south.min(), 180.0, north.max()
    return west[first], south.min(), east[reach[first].argmax()], north.max()


def inside(area: Area, longitude: Array, latitude: Array, margin: float = 0.0) -> Array:
    west, south, east, north = area
    width = east - west if east >= west else east - west + 360
    within_longitudes = (longitude - west + margin) % 360 <= width + 2 * margin
    return within_longitudes & (latitude >= south - margin) & (latitude <= north + margin)
