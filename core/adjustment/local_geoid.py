"""The geoid and the plumb line at the stations: from a model, from their list, or one value."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support.arrays import Array
from .options import Options


@dataclass(frozen=True)
class LocalGeoid:
    """Points are (stations, 3), as on the surfaces."""

    options: Options
    listed_heights: Array | None = None  # (stations,)
    listed_deflections: Array | None = None  # (stations, 2): ξ and η in ″

    @property
    def varies(self) -> bool:
        return self.options.geoid is not None or self.listed_heights is not None

    @property
    def is_deflected(self) -> bool:
        return self._slopes or self.listed_deflections is not None

    def heights(self, points: Array) -> Array:
        """Outside the model a stand-in, since an iteration may stray there; see `outside`."""
        if self.options.geoid is not None:
            heights = self.options.geoid.heights(points[:, 1], points[:, 0])
            inside = np.isfinite(heights)
            return np.where(inside, heights, heights[inside].mean() if inside.any() else 0.0)
        if self.listed_heights is not None:
            return self.listed_heights
        return np.full(len(points), self.options.geoid_height)

    def deflections(self, points: Array) -> Array:
        geoid, ellipsoid = self.options.geoid, self.options.ellipsoid
        if self._slopes and geoid and ellipsoid:
            slopes = geoid.deflections(points[:, 1], points[:, 0], ellipsoid)
            return np.nan_to_num(np.column_stack(slopes))
        listed = self.listed_deflections
        return np.zeros((len(points), 2)) if listed is None else listed

    def outside(self, points: Array) -> Array:
        """Mask of the stations that have a position at which the model has no height."""
        if self.options.geoid is None:
            return np.zeros(len(points), dtype=bool)
        heights = self.options.geoid.heights(points[:, 1], points[:, 0])
        return np.isnan(heights) & np.isfinite(points[:, 0])

    @property
    def _slopes(self) -> bool:
        return self.options.deflection and self.options.geoid is not None
