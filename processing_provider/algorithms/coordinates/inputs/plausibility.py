"""Notices coordinate lists that were misread, before their points land in the ocean."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, Union

import numpy as np

from .....core.grids.gauss import GaussGrid, GridPoints
from .....core.grids.soldner import SoldnerPoints
from .....core.grids.zones import PREFIX_STEP, Zones
from .....core.notation.usual_titles import look_swapped
from .....core.support.arrays import Array
from .....core.support.messages import tr
from ....crs.datum_shift import Area, inside
from ....reading.batches import Batch

Found = Union[GridPoints, SoldnerPoints]
Inverse = Callable[[Array, Array], Found]  # from eastings and northings

_NEAR, _FAR = 500e3, 1500e3  # metres from the central meridian


@dataclass(frozen=True)
class Rows:
    batch: Batch
    easting: Array
    northing: Array

    def most(self, flags: Array) -> bool:
        return bool(2 * np.count_nonzero(flags & self.batch.ok) > np.count_nonzero(self.batch.ok))

    def reject_swapped(self, flags: Array) -> None:
        self.batch.reject(flags, lambda row: f"{self.described(row)} {swapped_hint()}")

    def described(self, row: int) -> str:
        return tr("Northing {northing:.12g}, easting {easting:.12g}:").format(
            northing=self.northing[row], easting=self.easting[row]
        )


def swapped_hint() -> str:
    return tr(
        "The columns look swapped. The northing runs along the meridian; old lists call it x."
    )


def check_titles(batch: Batch, easting: str, northing: str) -> None:
    title = batch.source.field_title
    if look_swapped(title(easting), title(northing)):
        batch.warn(swapped_hint())


def check_area(rows: Rows, found: Found, inverse: Inverse, area: Area) -> None:
    """Against the area of use of a CRS."""

    def within(points: Found, margin: float) -> Array:
        return inside(area, points.longitude, points.latitude, margin)

    outside = ~within(found, 0) & rows.batch.ok
    if not outside.any():
        return
    swapped = inverse(rows.northing, rows.easting)
    rows.reject_swapped(~within(found, 3) & within(swapped, 1))
    if rows.most(outside & within(swapped, 0)):
        rows.batch.warn(swapped_hint())
    elif (~within(found, 3) & rows.batch.ok & ~np.isnan(found.latitude)).any():
        rows.batch.warn(tr("Some points lie far outside the area in which the CRS is used."))


def check_kind_of_zones(area: Area, rows: Rows, found: Found) -> None:
    """For zones on a bare datum, which has this area of use but does not say how they count."""
    is_far = ~inside(area, found.longitude, found.latitude, 3) & ~np.isnan(found.latitude)
    if (is_far & rows.batch.ok).any():
        rows.batch.warn(
            tr(
                "Some points lie far outside the area of the datum. Check the kind of zones in "
                "ZONE_PREFIX (the default is UTM), or choose one zone in GRID_CRS."
            )
        )


def check_fixed_grid(rows: Rows, grid: GaussGrid, families: list[Zones]) -> None:
    """For eastings that are all read in one zone, which may belong to these families."""
    y, y_if_swapped = (np.abs(grid.read(value, 0)[1]) for value in (rows.easting, rows.northing))
    prefix, own = np.floor(rows.easting / PREFIX_STEP), grid.axes.false_easting // PREFIX_STEP
    for zones in families:
        zone = zones.zone_at(grid.central_meridian)
        foreign = prefix != own if own else (prefix >= 1) & (np.abs(prefix - zone) <= 1)
        if grid.axes.false_easting or rows.most(foreign):
            rows.reject_swapped(foreign & (y_if_swapped < _NEAR) & (np.abs(prefix - zone) > 1))
            message = tr(
                "The zone prefix {prefix:.0f} contradicts the grid, whose false easting is "
                "{easting:.0f}. Set ZONE_PREFIX, or choose the right grid. Check also whether the "
                "columns are swapped."
            )
            _reject_prefixes(rows, foreign, message, grid.axes.false_easting)
    looks_swapped = (y > _FAR) & (y_if_swapped < _NEAR)
    rows.reject_swapped(looks_swapped & (rows.most(looks_swapped) | (y > grid.reach)))
    if ((y > _NEAR) & (y <= grid.reach) & rows.batch.ok).any():
        rows.batch.warn(
            tr(
                "Some points lie over 500 km from the central meridian. Check the false easting, "
                "the zone prefix and the order of the columns."
            )
        )


def check_prefixes(rows: Rows, found: Found, inverse: Inverse, width: float) -> None:
    """For eastings that each name their zone, which is `width` degrees wide."""

    def in_own_zone(points: Found) -> Array:
        # The convergence is the longitude from the meridian times sin φ.
        limit = (width / 2 + 1) * np.abs(np.sin(np.radians(points.latitude)))
        return np.abs(points.convergence) <= limit + 1e-9

    message = tr(
        "The prefix {prefix:.0f} is not a zone of this kind, or the northing is too large. Check "
        "ZONE_PREFIX, and whether the columns are swapped."
    )
    _reject_prefixes(rows, np.isnan(found.latitude), message)
    astray = ~in_own_zone(found) & rows.batch.ok
    if astray.any():
        looks_swapped = astray & in_own_zone(inverse(rows.northing, rows.easting))
        rows.reject_swapped(looks_swapped & rows.most(looks_swapped))
        if (astray & rows.batch.ok).any():
            rows.batch.warn(
                tr(
                    "Some points lie well outside the zone of their prefix. Check ZONE_PREFIX, and "
                    "whether the columns are swapped."
                )
            )


def _reject_prefixes(rows: Rows, flags: Array, message: str, false_easting: float = 0) -> None:
    def reason(row: int) -> str:
        prefix = rows.easting[row] // PREFIX_STEP
        return f"{rows.described(row)} {message.format(prefix=prefix, easting=false_easting)}"

    rows.batch.reject(flags, reason)
