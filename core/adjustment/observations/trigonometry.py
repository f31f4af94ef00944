"""A slope distance and a zenith angle, as a horizontal distance and a height difference."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...support.arrays import Array, ArrayLike
from ..measurements import Measurements


class Optics(NamedTuple):
    curvature: ArrayLike  # of the level surface, in 1/m
    refraction: float  # the sight's curvature ÷ that

    def dip(self, level: Array) -> Array:
        """Radians by which curvature and refraction together enlarge a zenith angle."""
        return (1 - self.refraction) * np.asarray(self.curvature) * level / 2


def level_and_rise(measured: Measurements, optics: Optics) -> tuple[Array, Array]:
    """The distance at the mean height of the marks, and the target's height above the station."""
    slope, bend = measured.slope, np.asarray(optics.curvature)
    zenith = measured.zenith + optics.refraction * bend * slope * np.sin(measured.zenith) / 2
    out, up = slope * np.sin(zenith), slope * np.cos(zenith)
    # The curvature holds at the mean height of the marks, but the angle is seen at the instrument.
    below = (up + out**2 * bend / 2 - measured.hi - measured.ht) / 2
    at_instrument = bend / (1 - bend * below)
    central = np.arctan2(out * at_instrument, 1 + up * at_instrument)
    rise = up + out * np.tan(central / 2)
    # `out` is the sine of the central angle, on the sphere through the target.
    level = out / np.sinc(central / np.pi) / (1 + bend * (rise + measured.hi + measured.ht) / 2)
    return level, rise + measured.hi - measured.ht
