"""Numbered zones of Gauss–Krüger and UTM grids, and eastings that begin with their zone."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ..earth.ellipsoid import Ellipsoid
from ..support import angles
from ..support.arrays import Array
from .gauss import GaussGrid, GridPoints
from .grid_axes import GridAxes

PREFIX_STEP = 1_000_000
FALSE_EASTING = 500_000


@dataclass(frozen=True)
class Zones:
    """Zone n has its central meridian at n × width + offset degrees east."""

    width: int
    offset: float
    scale_factor: float
    irregular: tuple[tuple[int, float], ...] = ()  # zone and false easting, as Italy's 2 520 000

    def meridian(self, zone: int) -> float:
        return float(angles.signed(zone * self.width + self.offset))

    def zone_at(self, longitude: float) -> int:
        count = 360 // self.width
        zone = math.floor((longitude - self.offset) / self.width + 0.5) % count
        return zone or count  # A prefix of 0 could not be told from none.

    def grid(self, ellipsoid: Ellipsoid, zone: int, false_northing: float = 0.0) -> GaussGrid:
        axes = GridAxes(1.0, zone * PREFIX_STEP + FALSE_EASTING, false_northing)
        return GaussGrid(ellipsoid, self.meridian(zone), self.scale_factor, axes=axes)

    def includes(self, grid: GaussGrid) -> bool:
        """Whether the grid is one of these zones, with or without its prefix."""
        zone = self.zone_at(grid.central_meridian)
        return (
            abs(float(angles.signed(self.meridian(zone) - grid.central_meridian))) < 1e-9
            and grid.scale_factor == self.scale_factor
            and grid.axes.unit == 1
            and grid.axes.false_easting in (0, FALSE_EASTING, zone * PREFIX_STEP + FALSE_EASTING)
        )

    def has(self, zone: Array) -> Array:
        listed = np.isin(zone, [number for number, _ in self.irregular])
        return listed | ((zone >= 1) & (zone <= 360 // self.width))

    def like(self, model: GaussGrid, zone: int) -> GaussGrid:
        """`model` gives what zones share: ellipsoid, origin latitude, false northing, senses."""
        false_easting = dict(self.irregular).get(zone, zone * PREFIX_STEP + FALSE_EASTING)
        return replace(
            model,
            central_meridian=self.meridian(zone),
            scale_factor=self.scale_factor,
            axes=replace(model.axes, false_easting=false_easting),
        )

    def inverse(
        self, model: GaussGrid, easting: Array, northing: Array, zone: Array | None = None
    ) -> GridPoints:
        """Read each point in its zone, by default that of its prefix; NaN where that is none."""
        zone = np.floor(easting / PREFIX_STEP) if zone is None else zone
        columns = np.full((4, len(easting)), np.nan)
        for number in np.unique(zone[self.has(zone)]).astype(int).tolist():
            rows = zone == number
            found = self.like(model, number).inverse(easting[rows], northing[rows])
            columns[:, rows] = found.latitude, found.longitude, found.convergence, found.scale
        return GridPoints(columns[0], columns[1], easting, northing, columns[2], columns[3])


THREE_DEGREE = Zones(3, 0, 1.0)
SIX_DEGREE = Zones(6, -3, 1.0)
UTM = Zones(6, -183, 0.9996)
ZONE_SYSTEMS = (THREE_DEGREE, SIX_DEGREE, UTM)


def families_of(grid: GaussGrid, relatives: Iterable[GaussGrid] = ()) -> list[Zones]:
    """The systems of zones that a grid may be one of, each with the grid's own scale.

    A numbering of a country's own is learnt from `relatives`, other grids of the same datum.

    >>> poland = GaussGrid(Ellipsoid.parse("GRS80"), 21, 0.999923, axes=GridAxes(1, 7_500_000))
    >>> families_of(poland)
    [Zones(width=3, offset=0, scale_factor=0.999923, irregular=())]
    """
    common = list(ZONE_SYSTEMS)
    if _prefix(grid) > 0:  # Without one, only the scale tells UTM from Gauss–Krüger.
        common = [replace(zones, scale_factor=grid.scale_factor) for zones in common]
    common_ones = [zones for zones in common if zones.includes(grid)]
    if common_ones and _prefix(grid):
        return common_ones
    own = _own_family(grid, relatives)
    return [own] if own else common_ones


def _own_family(grid: GaussGrid, relatives: Iterable[GaussGrid]) -> Zones | None:
    def shared(one: GaussGrid) -> tuple[object, ...]:
        return one.scale_factor, one.origin_latitude, replace(one.axes, false_easting=0)

    if abs(grid.axes.false_easting % PREFIX_STEP - FALSE_EASTING) > FALSE_EASTING / 10:
        return None
    zone, members = _prefix(grid), {}
    for other in relatives:
        if shared(other) == shared(grid) and _prefix(other) != zone:
            apart = float(angles.signed(other.central_meridian - grid.central_meridian))
            members[other] = round(apart / (_prefix(other) - zone), 9)
    widths = set(members.values()) & {1, 3, 6}
    if len(widths) != 1 or grid.axes.unit != 1:
        return None
    width = int(widths.pop())
    grids = [grid, *(other for other in members if members[other] == width)]
    listed = {(_prefix(one), one.axes.false_easting) for one in grids}
    irregular = [(n, east) for n, east in listed if not n or east % PREFIX_STEP != FALSE_EASTING]
    offset = grid.central_meridian - zone * width
    return Zones(width, offset, grid.scale_factor, tuple(sorted(irregular)))


def _prefix(grid: GaussGrid) -> int:
    return int(grid.axes.false_easting // PREFIX_STEP)
