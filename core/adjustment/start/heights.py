"""Approximate heights, from levelling and zenith angles."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array
from ..kinds import DISTANCE, GIVES_RISE, by_kind
from ..measurements import Measurements
from ..observations.trigonometry import Optics
from .voting import spread

# Two ways to a height agree within a forgotten decimal of `ht`, and 7′ of the zenith angle.
_SLACK_METRES, _SLACK_RADIANS = 0.05, 0.002


def carry_heights(
    measured: Measurements, seeds: Array, optics: Optics, position: Array | None = None
) -> tuple[Array, Array]:
    """Heights and their origins, as `spread` gives them.

    With `position` (stations,) in the chart, zenith angles without a distance serve too.
    """
    rise, level, apart = np.full((3, len(measured)), np.nan)
    if position is not None:
        apart = np.abs(position[measured.target] - position[measured.station])
    for rule, these in by_kind(measured.kind, GIVES_RISE):
        rise[these], level[these] = rule.rise(measured.take(these), apart[these], optics)
    use = np.isfinite(rise)
    slack = _SLACK_METRES + _SLACK_RADIANS * np.abs(np.nan_to_num(level[use]))
    return spread(seeds, measured.station[use], measured.target[use], rise[use], slack)


def level_lengths(measured: Measurements, height: Array, origin: Array, optics: Optics) -> Array:
    """(measurements,) horizontal distances; NaN where a measurement gives none."""
    station, target, level = measured.station, measured.target, np.full(len(measured), np.nan)
    rise = np.where(origin[station] == origin[target], height[target] - height[station], np.nan)
    for rule, these in by_kind(measured.kind, DISTANCE):
        level[these] = rule.level(measured.take(these), rise[these], optics)
    return level
