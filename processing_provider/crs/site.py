"""The ground of a survey: from the coordinates of its stations to those of the core, and back."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.earth.ellipsoid import Ellipsoid
from ...core.support.arrays import Array
from .distortion import measured_grid, to_position
from .frames import Frame


@dataclass(frozen=True)
class Site:
    """Positions are (…, 2). The core's are longitude and latitude if there is an `ellipsoid`, and
    else metres east and north. Those on the map are x and y of the CRS.
    """

    crs: QgsCoordinateReferenceSystem  # invalid, or a local one, if there is no frame
    frame: Frame | None
    flat: bool = False
    scale: float = 1.0  # from the core's metres to those of the map, without an ellipsoid

    @property
    def curved_frame(self) -> Frame | None:
        return None if self.flat else self.frame

    @property
    def ellipsoid(self) -> Ellipsoid | None:
        return self.frame.ellipsoid if self.frame and not self.flat else None

    @property
    def has_grid(self) -> bool:
        return not (self.frame and self.frame.is_geographic)

    @property
    def unit(self) -> float:
        """Metres in the unit of its lengths on the map."""
        return self.frame.unit if self.frame and self.has_grid else 1.0

    def from_map(self, points: Array) -> Array:
        if frame := self.curved_frame:
            return np.column_stack(frame.to_ellipsoid(*points.T))
        return points @ self._axes / self.scale

    def to_map(self, points: Array) -> Array:
        if frame := self.curved_frame:
            return np.column_stack(frame.from_ellipsoid(*points.T))
        return points @ np.linalg.inv(self._axes) * self.scale

    def to_grid(self, points: Array) -> Array:
        """Metres east and north on the map."""
        return self.to_map(points) @ self._axes

    def easting_first(self, points: Array) -> Array:
        """From the map's order to that of a list, or back. The CRS's unit and signs stay."""
        return points if self._axes[0, 0] else points[:, ::-1]

    def degrees(self, points: Array) -> Array:
        """Longitude and latitude of the core's positions; NaN on a local site."""
        if self.frame is None:
            return np.full_like(points, np.nan)
        if self.flat:
            return np.column_stack(self.frame.to_ellipsoid(*self.to_map(points).T))
        return points

    def convergence(self, points: Array) -> Array:
        """What turns the core's north into that of the map, in degrees."""
        frame = self.curved_frame
        if frame is None or frame.is_geographic:
            return np.zeros(len(points))
        return measured_grid(frame).distortion(points[:, 1], points[:, 0]).convergence

    @property
    def _axes(self) -> Array:
        """Metres east and north of a step along x, and of one along y."""
        if self.frame is None or self.frame.is_geographic:
            return np.eye(2)
        steps = to_position(self.frame, *np.eye(2))
        return np.column_stack([steps.imag, steps.real])
