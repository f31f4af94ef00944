"""Start values of heights, from levelling and zenith angles."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array
from ..book.reductions import level_and_rise
from ..kinds import Kind
from ..measurements import Measurements
from .voting import spread


def carry_heights(
    measured: Measurements,
    seeds: Array,
    curvature: float,
    refraction: float,
    position: Array | None = None,
) -> tuple[Array, Array]:
    """Heights and their origins, as `spread` gives them.

    With `position` (stations,) in the chart, zenith angles without a distance serve too.
    """
    level, rise = level_and_rise(measured, curvature, refraction)
    zenith = measured.are(Kind.ZENITH)
    if position is not None:
        apart = np.abs(position[measured.target] - position[measured.station])
        bare = zenith & np.isnan(rise) & (np.abs(np.sin(measured.value)) > 1e-3)
        angle = measured.value[bare] - (1 - refraction) * curvature * apart[bare] / 2
        level[bare] = apart[bare]
        rise[bare] = apart[bare] / np.tan(angle) + (measured.hi - measured.ht)[bare]
    rise = np.where(measured.are(Kind.DH), measured.value, np.where(zenith, rise, np.nan))
    use = np.isfinite(rise)
    slack = 0.05 + 0.002 * np.abs(np.nan_to_num(level[use]))
    return spread(seeds, measured.station[use], measured.target[use], rise[use], slack)


def level_lengths(
    measured: Measurements, height: Array, origin: Array, curvature: float, refraction: float
) -> Array:
    """(measurements,) horizontal distances; NaN where a measurement gives none."""
    station, target = measured.station, measured.target
    rise = height[target] + measured.ht - height[station] - measured.hi
    by_heights = np.sqrt(np.maximum(measured.value**2 - rise**2, 0))
    by_heights[origin[station] != origin[target]] = np.nan
    by_zenith = np.abs(level_and_rise(measured, curvature, refraction)[0])
    of_slope = np.where(np.isnan(by_zenith), by_heights, by_zenith)
    kinds = [measured.are(Kind.HDIST), measured.are(Kind.SLOPE)]
    return np.select(kinds, [measured.value, of_slope], np.nan)
