"""A priori deviations of the observations that come without one, in radians and metres."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array
from .inputs import Options
from .kinds import ANGULAR, DISTANCE, SMALL_UNITS, Kind
from .measurements import Measurements

SHORTEST_LINE = 10.0  # metres: no levelled line is better than one set-up


def instrument_sd(kind: Array, value: Array, length: Array, options: Options) -> Array:
    """`length` is that of a levelled line in metres; NaN counts as a kilometre."""
    kilometres = np.maximum(np.where(np.isnan(length), 1000, length), SHORTEST_LINE) / 1000
    small = np.select(
        [kind == Kind.ANGLE, kind == Kind.ZENITH, DISTANCE[kind], kind == Kind.DH],
        [
            options.sigma_direction * np.sqrt(2),
            options.sigma_zenith,
            options.sigma_distance + options.sigma_ppm * value / 1000,
            options.sigma_level * np.sqrt(kilometres),
        ],
        options.sigma_direction,
    )
    return small / SMALL_UNITS[kind]


def with_centring(measured: Measurements, length: Array, back: Array, centring: float) -> Array:
    """Add `centring` metres at each end of sights of `length`, and an angle's `back`."""
    gain = np.where(ANGULAR[measured.kind], 2 / length**2, 2.0)
    angle = measured.back >= 0
    fore, rear = length[angle], back[angle]
    gain[angle] += 2 / rear**2 - 2 * np.cos(measured.value[angle]) / (fore * rear)
    return np.sqrt(measured.sd**2 + measured.centred * gain * centring**2)
