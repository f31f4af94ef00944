"""Angles in the unit of a job, for a report."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..support.angles import ARCSECONDS_PER_DEGREE, DEGREES_PER_GON
from ..support.arrays import Array
from .angle_notation import AngleFormat, format_dms

_ARCSECONDS_PER_MGON = DEGREES_PER_GON * ARCSECONDS_PER_DEGREE / 1000
# A reading in another unit fits the last digit at most one time in nine, unless it is round.
_ENOUGH_READINGS, _UNEDITED_SHARE = 6, 0.8
# The finest step of a display in degrees, and how many of them make a round reading.
_STEPS = {AngleFormat.GON: (DEGREES_PER_GON * 1e-5, 1000), AngleFormat.PACKED: (0.1 / 3600, 18)}


def unit_of_readings(degrees: Array) -> AngleFormat:
    """Readings that were converted still end on the last digit of the instrument's unit.

    >>> unit_of_readings(np.arange(1, 9) * 12.34567 * 0.9).name
    'GON'
    """
    readings = np.unique(degrees[np.isfinite(degrees)])
    for unit, (step, round_steps) in _STEPS.items():
        steps = np.round(readings / step)
        is_whole = np.abs(readings / step - steps) < 1e-3
        telling = np.count_nonzero(is_whole & (steps % round_steps != 0))
        if telling >= _ENOUGH_READINGS and is_whole.mean() >= _UNEDITED_SHARE:
            return unit
    return AngleFormat.DEGREES


def printed(value: float, decimals: int, sign: str = "") -> str:
    """With a true minus sign, and a dash for what is not known."""
    if not math.isfinite(value):
        return "–"
    return f"{round(float(value), decimals) + 0.0:{sign}.{decimals}f}".replace("-", "−")


@dataclass(frozen=True)
class PrintedAngles:
    """Packed degrees are printed with their marks.

    >>> [PrintedAngles(unit).direction(359.9999999) for unit in AngleFormat]
    ['0.00000°', '0.00000ᵍ', '0°00′00.0″']
    """

    unit: AngleFormat

    @property
    def in_gon(self) -> bool:
        return self.unit == AngleFormat.GON

    @property
    def small_unit(self) -> str:
        return "mgon" if self.in_gon else "″"

    def direction(self, degrees: float) -> str:
        """Within one turn, also after rounding."""
        return self.angle(self._rounded(degrees % 360) % 360 if math.isfinite(degrees) else degrees)

    def angle(self, degrees: float, sign: str = "") -> str:
        if not math.isfinite(degrees):
            return "–"
        if self.unit == AngleFormat.PACKED:
            return sign * (self._rounded(degrees) >= 0) + format_dms(degrees, 1)
        return printed(degrees / self._size, 5, sign) + ("ᵍ" if self.in_gon else "°")

    def axis(self, degrees: float) -> str:
        """The bearing of an ellipse, in whole degrees or gon."""
        half_turn = round(180 / self._size)
        return printed(np.round(degrees / self._size) % half_turn, 0)

    def small(self, arcseconds: float, sign: str = "") -> str:
        """In the `small_unit`, without its symbol."""
        if self.in_gon:
            return printed(arcseconds / _ARCSECONDS_PER_MGON, 2, sign)
        return printed(arcseconds, 1, sign)

    def amount(self, arcseconds: float, sign: str = "") -> str:
        """With the symbol of a unit that suits its size."""
        if abs(arcseconds) >= ARCSECONDS_PER_DEGREE:
            return self.angle(arcseconds / ARCSECONDS_PER_DEGREE, sign)
        return self.small(arcseconds, sign) + " " * self.in_gon + self.small_unit

    @property
    def _size(self) -> float:
        return DEGREES_PER_GON if self.in_gon else 1.0

    def _rounded(self, degrees: float) -> float:
        turn = {AngleFormat.GON: 400e5, AngleFormat.PACKED: 360 * 36e3}.get(self.unit, 360e5)
        return round(degrees / 360 * turn) / turn * 360
