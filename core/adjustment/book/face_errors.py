"""Collimation and index error, from what the two faces of the pointings differ by.

Face I reads c ÷ sin z too much on the horizontal circle, and i too much on the vertical one. Face
II, turned into face I, reads as much too little.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...support.angles import ARCSECONDS_PER_RADIAN
from ...support.arrays import Array, sum_by
from ..kinds import Kind
from ..start.voting import middle_of_each
from ..statistics.distributions import SD_PER_MEDIAN_SIZE, normal_bound

_FALSE_ALARMS = 0.001  # of jobs, in which a good pair of one kind is named
_SIGNIFICANT = normal_bound(0.01)
# One pair cannot tell a slip from the instrument's error. Makers ask for a calibration before this.
_LARGEST_UNCONFIRMED = 60 / ARCSECONDS_PER_RADIAN
_ENOUGH_FOR_SCATTER = 8  # pairs, from which on their own scatter counts if it is the larger
_ENOUGH_FOR_A_SETUP = 3  # pairs, from which on a set-up may have an error of its own
_SD_OF_A_MEDIAN = 1.25  # of a normal distribution


@dataclass(frozen=True)
class FaceError:
    """The collimation error, of directions; or the index error, of zenith angles."""

    kind: Kind
    size: float  # ″ that face I reads too much on a level sight
    sd: float
    pairs: int
    corrected: int  # readings in one face; 0 unless the error is significant


class Estimate(NamedTuple):
    """The arrays but `agrees` are by set-up, and the sizes in radians or metres."""

    agrees: Array  # (pairs,) mask
    size: Array
    sd: Array
    overall: float
    overall_sd: float

    @property
    def significant(self) -> Array:
        return np.abs(self.size) > _SIGNIFICANT * self.sd


def agree(half_gap: Array, sd: Array) -> Array:
    """Mask of the pairs that differ from 0 by noise alone; `sd` is that of `half_gap`."""
    standardised = np.abs(half_gap) / sd
    scatter = 1.0
    if len(half_gap) >= _ENOUGH_FOR_SCATTER:
        scatter = max(scatter, SD_PER_MEDIAN_SIZE * float(np.median(standardised)))
    return standardised <= scatter * normal_bound(_FALSE_ALARMS / len(half_gap))


def estimate(error: Array, sd: Array, setup: Array, setups: int) -> Estimate:
    """From the `error` that each pair shows. An instrument may be calibrated between set-ups."""
    typical = np.full(setups, _median_nearer_zero(error))
    pairs, noise = np.bincount(setup, minlength=setups), float(np.median(sd))
    middle = middle_of_each(setup, error)
    own = np.zeros(setups, dtype=bool)
    reach = normal_bound(_FALSE_ALARMS / len(middle)) * _SD_OF_A_MEDIAN * noise
    own[setup[middle]] = np.abs(error[middle] - typical[0]) * np.sqrt(pairs[setup[middle]]) > reach
    own &= pairs >= _ENOUGH_FOR_A_SETUP
    typical[setup[middle]] = np.where(own[setup[middle]], error[middle], typical[0])

    # The median of few pairs is hardly better than one of them.
    agrees = agree(error - typical[setup], sd * np.sqrt(1 + 1 / len(error)))
    if len(error) == 1:
        agrees &= np.abs(error) < _LARGEST_UNCONFIRMED + _SIGNIFICANT * sd
    weight = agrees / sd**2
    group = np.where(own, np.arange(setups) + 1, 0)
    total, sums = (sum_by(group[setup], part, setups + 1) for part in (weight, weight * error))
    total = np.maximum(total, 1e-30)
    return Estimate(
        agrees,
        (sums / total)[group],
        total[group] ** -0.5,
        float(sums.sum() / total.sum()),
        float(total.sum() ** -0.5),
    )


def _median_nearer_zero(values: Array) -> float:
    """Of two pairs that disagree, the one with the larger error is the likelier slip."""
    middle = np.sort(values)[[(len(values) - 1) // 2, len(values) // 2]]
    return float(middle[np.argmin(np.abs(middle))])
