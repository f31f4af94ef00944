"""How a coordinate list writes down plane coordinates."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..support.arrays import Array, ArrayLike, floats
from ..support.messages import GeodesyError, tr


@dataclass(frozen=True)
class GridAxes:
    """The unit (in metres), the values at the origin (in that unit), and the senses of the axes.

    Inside the core, x runs north along the meridian and y east of it, in metres from the origin.
    """

    unit: float = 1.0
    false_easting: float = 0.0
    false_northing: float = 0.0
    counts_west: bool = False
    counts_south: bool = False

    def __post_init__(self) -> None:
        if not (
            0 < self.unit < math.inf and math.isfinite(self.false_easting + self.false_northing)
        ):
            raise GeodesyError(tr("The unit must be positive, and the false origin finite."))

    def written(self, x: Array, y: Array) -> tuple[Array, Array]:
        """(easting, northing) as the list has them."""
        return (
            self.false_easting + (-y if self.counts_west else y) / self.unit,
            self.false_northing + (-x if self.counts_south else x) / self.unit,
        )

    def read(self, easting: ArrayLike, northing: ArrayLike) -> tuple[Array, Array]:
        """(x, y) of what the list has."""
        easting, northing = floats(easting, northing)
        x, y = (
            (northing - self.false_northing) * self.unit,
            (easting - self.false_easting) * self.unit,
        )
        return (-x if self.counts_south else x), (-y if self.counts_west else y)
