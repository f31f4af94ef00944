"""A height for every station: to start from, or to reduce its distances where none is adjusted."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...support.arrays import Array, sum_by
from ..control import Control
from ..inputs import Role
from ..kinds import DISTANCE, NEEDS_HEIGHT
from ..measurements import Measurements
from ..observations.trigonometry import Optics
from ..start.heights import carry_heights

_HARMLESS = 10.0  # metres of height, which change a distance by 1.6 ppm
_CLIFF = 50.0  # metres; a line that rises by more, and steeper than 45°, has a wrong height


class RoughHeights(NamedTuple):
    """All are (stations,)."""

    start: Array
    reducing: Array  # Here the height of a new station counts only if nothing speaks against it.
    origin: Array  # of `reducing`, as `spread` gives it
    dismissed: Array  # mask: its listed height is a placeholder
    doubtful: Array  # mask: its approximate height matters to a distance, and nothing checks it


def rough_heights(measured: Measurements, control: Control, optics: Optics) -> RoughHeights:
    listed = control.points[:, 2]
    start, origin = _carried(measured, listed, control.free, optics)
    approximate, none = (
        np.isfinite(listed) & (control.role == Role.NEW),
        np.zeros(len(listed), bool),
    )
    if not approximate.any():
        return RoughHeights(start, start, origin, none, none)

    firm = np.where(approximate, np.nan, listed)
    estimate, origin = _carried(measured, firm, control.free, optics)
    approximate &= origin >= 0
    distances = measured.take(DISTANCE[measured.kind] & (measured.row >= 0))
    seeds = np.where(origin < 0, estimate, listed)
    rise = np.abs(seeds[distances.target] - seeds[distances.station])
    cliff = distances.stations(len(listed), rise > np.maximum(distances.value, _CLIFF))
    dismissed = approximate & np.isin(listed, listed[approximate & cliff])
    dismissed |= approximate & (listed == 0) & (np.abs(estimate) > _HARMLESS)
    reducing, origin = _carried(measured, np.where(dismissed, np.nan, seeds), control.free, optics)

    approximate &= ~dismissed
    apart = np.abs(listed - estimate) * approximate
    effect = (apart[distances.station] + apart[distances.target]) / 2 * optics.curvature
    bare = NEEDS_HEIGHT[distances.kind] & np.isnan(distances.zenith)
    matters = bare | (effect * distances.value > distances.sd / 2)
    doubtful = approximate & distances.stations(len(listed), matters)
    return RoughHeights(start, reducing, origin, dismissed, doubtful)


def _carried(
    measured: Measurements, seeds: Array, free: bool, optics: Optics
) -> tuple[Array, Array]:
    height, origin = carry_heights(measured, seeds, optics)
    # A group that hangs on no listed height lies at the mean height of its network.
    count, linked = len(seeds), origin < 0
    if linked.all():
        return height, origin
    network = measured.networks(count, np.ones(len(measured), dtype=bool))
    members = sum_by(network, linked, count)[network]
    mean = sum_by(network, height * linked, count)[network] / np.maximum(members, 1)
    mean[members == 0] = height[linked].mean() if linked.any() else 0.0
    group = origin + 1
    own_mean = sum_by(group, height, count + 1)[group] / np.bincount(group)[group]
    local = free and not linked.any()  # Local heights count from the first station.
    return height if local else np.where(linked, height, height - own_mean + mean), origin
