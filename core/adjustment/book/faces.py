"""The two faces of a pointing are meaned, which rids them of collimation and index error."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...support import angles
from ...support.arrays import Array, opens_run, rank_in_run
from ..kinds import ANGULAR, Kind
from ..measurements import Measurements

# Faces further apart hold a blunder. They enter one by one, so that the wrong one can be found.
MOST_ANGLE_BETWEEN = np.radians(0.25)
MOST_DEVIATIONS_BETWEEN = 30


def mean_faces(single: Measurements, second: Array, set_number: Array) -> Measurements:
    """Pair the n-th reading in one face with the n-th in the other; the rest enter as they are.

    `second` marks the readings in the second face, and `set_number` holds the set of each.
    """
    if not second.any():
        return single
    direction, zenith = single.are(Kind.DIRECTION), single.are(Kind.ZENITH)
    value = np.where(second & direction, (single.value + np.pi) % (2 * np.pi), single.value)
    value = np.where(second & zenith, 2 * np.pi - value, value)

    faced = np.flatnonzero(direction | zenith | single.are(Kind.SLOPE) | single.are(Kind.HDIST))
    keys = [column[faced] for column in (single.ht, single.hi, single.target, single.kind)]
    keys.append(set_number[faced])
    order = np.lexsort([second[faced], *keys])
    pointing = np.cumsum(np.any([opens_run(key[order]) for key in keys], axis=0))
    reading = faced[order]
    repeat = rank_in_run(2 * pointing + second[reading])
    order = np.lexsort((repeat, pointing))
    follows = ~(opens_run(pointing[order]) | opens_run(repeat[order]))[1:]
    one, other = reading[order][:-1][follows], reading[order][1:][follows]

    gap = value[other] - value[one]
    # Some instruments record the direction of the second face with the half turn taken off.
    gap = np.where(direction[one], angles.signed(gap, np.pi), gap)
    limit = np.where(
        ANGULAR[single.kind[one]], MOST_ANGLE_BETWEEN, MOST_DEVIATIONS_BETWEEN * single.sd[one]
    )
    one, other, gap = (column[np.abs(gap) <= limit] for column in (one, other, gap))
    sd, second_row, kept = single.sd.copy(), single.second_row.copy(), np.ones(len(single), bool)
    value[one] += gap / 2
    sd[one] = np.hypot(sd[one], sd[other]) / np.sqrt(2)
    second_row[one], kept[other] = single.row[other], False
    return replace(single, value=value, sd=sd, second_row=second_row).take(kept)
