"""What the numbers of a coordinate list mean."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from .....core.support.messages import GeodesyError, quoted, tr
from ....crs.datum_shift import Area
from ....crs.ellipsoids import reference_ellipsoid
from ....crs.frames import Frame
from ....inputs.lengths import listed_coordinates
from ....reading.batches import Batch
from ....reading.sources import Source
from .plausibility import Found, Inverse, Rows, check_area, check_prefixes, check_titles
from .zoned_list import ZonedList


@dataclass(frozen=True)
class ListSystem:
    datum: Frame
    unit: float  # in metres
    inverse: Inverse
    area: Area | None
    check: Callable[[Rows, Found], None] | None = None
    zoned: ZonedList | None = None

    def read(self, batch: Batch, easting_field: str, northing_field: str) -> Found:
        batch.learn_separators(easting_field, northing_field)
        northing, easting = (
            listed_coordinates(batch, field, self.unit) for field in (northing_field, easting_field)
        )
        rows = Rows(batch, easting, northing)
        inverse = self.zoned.inverse_of(rows) if self.zoned else self.inverse
        found = inverse(easting, northing)
        check_titles(batch, easting_field, northing_field)
        if self.area:
            check_area(rows, found, inverse, self.area)
        if self.zoned:
            check_prefixes(rows, found, inverse, self.zoned.zones.width)
        if self.check:
            self.check(rows, found)
        beyond = tr(
            "It lies beyond the system's range. Check the zone prefix, unit and false origin."
        )
        batch.reject(np.isnan(found.latitude), lambda row: f"{rows.described(row)} {beyond}")
        return found


def datum_of_table(source: Source) -> Frame:
    """For a system that brings no datum of its own."""
    if not reference_ellipsoid(source.settings):
        if not source.reader.crs.isValid():
            raise GeodesyError(
                tr(
                    "The list's ellipsoid is unknown. Name it in REFERENCE_ELLIPSOID, for example "
                    "bessel, or choose a CRS in GRID_CRS."
                )
            )
        source.log.warn(
            tr(
                "The list is read on the datum of its layer's CRS, {crs}. If the list has an older "
                "datum, name its ellipsoid in REFERENCE_ELLIPSOID."
            ).format(crs=quoted(source.frame.name))
        )
    return source.frame
