"""The similarity that lays one body onto another, where some common stations may be misplaced."""

from __future__ import annotations

from itertools import combinations
from typing import NamedTuple

import numpy as np

from ...support.similarity import similarity_factor
from .sketch import SLACK, Body


class Similarity(NamedTuple):
    factor: complex
    shift: complex
    mirrored: bool
    strain: float  # as of a `Fix`

    def moved(self, place: complex) -> complex:
        return self.factor * (place.conjugate() if self.mirrored else place) + self.shift


def similarity(body: Body, onto: Body, common: list[int]) -> Similarity | None:
    """None while the `common` stations and bundles leave the body free to turn, grow or flip."""
    rigid = body.scaled and onto.scaled
    turns = [onto.turn[bundle] / own for bundle, own in body.turn.items() if bundle in onto.turn]
    common = common[:: len(common) // 40 + 1]
    source, target = [body.at[s] for s in common], [onto.at[s] for s in common]
    direct = best_fit(source, target, turns[:1], rigid)
    if body.handed or direct is None:
        return direct
    flipped = best_fit([place.conjugate() for place in source], target, [], rigid)
    if flipped and 9 * flipped.strain + 1e-9 < direct.strain:
        return flipped._replace(mirrored=True)
    return direct if flipped and 9 * direct.strain + 1e-9 < flipped.strain else None


def best_fit(
    source: list[complex], target: list[complex], turns: list[complex], rigid: bool
) -> Similarity | None:
    """Of the fits to two stations, or to one and a turn, that which most others bear out."""
    sample = range(0, len(source), len(source) // 7 + 1)
    trials = [(pivot, turn) for pivot in sample for turn in turns if rigid]
    for one, other in combinations(sample, 2):
        if source[one] != source[other] and target[one] != target[other]:
            factor = (target[other] - target[one]) / (source[other] - source[one])
            trials.append((one, factor / abs(factor) if rigid else factor))
    if not trials:
        return None
    if len(source) == 1:
        return Similarity(turns[0], target[0] - turns[0] * source[0], False, 0.0)

    old, new = np.array(source), np.array(target)
    pivots, factors = (np.array(column)[:, np.newaxis] for column in zip(*trials))
    # (trials, stations), in parts of the distance from the pivot.
    arm = new - new[pivots]
    misfit = np.abs(factors * (old - old[pivots]) - arm) / np.maximum(np.abs(arm), 1e-9)
    strain = (np.minimum(misfit, SLACK) ** 2).sum(axis=1)
    for turn in turns:
        strain += np.minimum(np.abs(np.angle(factors[:, 0] / turn)), SLACK) ** 2
    best = int(np.argmin(strain))
    old, new, found = old[misfit[best] < SLACK], new[misfit[best] < SLACK], factors[best, 0]
    found = similarity_factor(old, new, if_undetermined=found)
    if rigid and abs(abs(found) - 1) > SLACK / 10:
        found /= abs(found)
    return Similarity(complex(found), complex(new.mean() - found * old.mean()), False, strain[best])
