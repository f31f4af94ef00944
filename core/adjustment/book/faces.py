"""The two faces of a pointing are averaged, which rids them of collimation and index error."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...support.arrays import Array, opens_run, rank_in_run
from ..kinds import ANGULAR, FACED, by_kind
from ..measurements import Measurements

# Faces further apart hold a blunder. They enter one by one, so that the wrong one can be found.
MOST_ANGLE_BETWEEN = np.radians(0.25)
MOST_DEVIATIONS_BETWEEN = 30


def average_faces(single: Measurements, second: Array, set_number: Array) -> Measurements:
    """Pair the n-th reading in one face with the n-th in the other; the rest enter as they are.

    `second` marks the readings in the second face, and `set_number` holds the set of each.
    """
    if not second.any():
        return single
    value = single.value.copy()
    for rule, these in by_kind(single.kind, FACED):
        value[these] = np.where(second[these], rule.in_face_one(value[these]), value[these])

    faced = np.flatnonzero(FACED[single.kind])
    keys = [column[faced] for column in (single.ht, single.hi, single.target, single.kind)]
    keys.append(set_number[faced])
    order = np.lexsort([second[faced], *keys])
    pointing = np.cumsum(np.any([opens_run(key[order]) for key in keys], axis=0))
    reading = faced[order]
    repeat = rank_in_run(2 * pointing + second[reading])
    order = np.lexsort((repeat, pointing))
    follows = ~(opens_run(pointing[order]) | opens_run(repeat[order]))[1:]
    one, other = reading[order][:-1][follows], reading[order][1:][follows]

    gap = np.empty(len(one))
    for rule, these in by_kind(single.kind[one]):
        gap[these] = rule.between_faces(value[one[these]], value[other[these]])
    limit = np.where(
        ANGULAR[single.kind[one]], MOST_ANGLE_BETWEEN, MOST_DEVIATIONS_BETWEEN * single.sd[one]
    )
    agree = np.abs(gap) <= limit
    one, other, gap = one[agree], other[agree], gap[agree]
    sd, second_row, kept = single.sd.copy(), single.second_row.copy(), np.ones(len(single), bool)
    value[one] += gap / 2
    sd[one] = np.hypot(sd[one], sd[other]) / np.sqrt(2)
    second_row[one], kept[other] = single.row[other], False
    return replace(single, value=value, sd=sd, second_row=second_row).take(kept)
