"""The sets of directions, taken together where the instrument and its circle did not move."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support import angles
from ...support.arrays import Array, opens_run
from ..results import Sets

_TURNED = 60.0  # ″; a circle drifts by less from round to round, and is turned by far more


@dataclass(frozen=True)
class Setups:
    station: Array  # (set-ups,) indices into the adjusted stations, like all the others
    row: Array  # the first
    hi: Array
    sets: Array  # how many
    directions: Array
    orientation: Array  # degrees, averaged over the sets
    spread: Array  # ″: the largest orientation minus the smallest

    @classmethod
    def of(cls, sets: Sets) -> Setups:
        """There must be a set."""
        step = angles.signed(np.diff(sets.orientation, prepend=sets.orientation[0]))
        opens = opens_run(sets.station) | opens_run(np.nan_to_num(sets.hi))
        opens |= ~(np.abs(step) * angles.ARCSECONDS_PER_DEGREE <= _TURNED)
        first, setup = np.flatnonzero(opens), np.cumsum(opens) - 1
        drift = angles.signed(sets.orientation - sets.orientation[first][setup])
        count = np.bincount(setup)
        spread = np.maximum.reduceat(drift, first) - np.minimum.reduceat(drift, first)
        return cls(
            sets.station[first],
            sets.row[first],
            sets.hi[first],
            count,
            np.add.reduceat(sets.directions, first),
            angles.azimuth(sets.orientation[first] + np.add.reduceat(drift, first) / count),
            spread * angles.ARCSECONDS_PER_DEGREE,
        )
