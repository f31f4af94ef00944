"""Networks that lack a datum, and what they lack in words."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...support.arrays import Array, any_by, sum_by
from ...support.messages import quoted, tr
from ..control import HEIGHT, POSITION
from ..diagnosis.findings import Finding, Topic
from ..inputs import Dimension
from ..kinds import FIXES, LEVELLED, NEEDS_HEIGHT, NEEDS_POSITION, VERTICAL_ANGLE
from ..observations.rule import Motion
from .problem import Problem


class MissingDatum(NamedTuple):
    stations: Array  # mask
    part: int  # of their coordinates, which nothing fixes
    reason: Finding


def missing_datums(problem: Problem, names: list[str]) -> list[MissingDatum]:
    found = _of_heights(problem) + _of_positions(problem, names)
    found = [one._replace(stations=one.stations & problem.adjusted[:, one.part]) for one in found]
    return [one for one in found if one.stations.any()]


def _missing(stations: Array, part: int, sentence: str, **figures: object) -> MissingDatum:
    return MissingDatum(stations, part, Finding.of(Topic.UNDETERMINED, sentence, **figures))


def _of_positions(problem: Problem, names: list[str]) -> list[MissingDatum]:
    measured, control, count = problem.measured, problem.control, len(problem.points)
    network = measured.networks(count, NEEDS_POSITION[measured.kind])
    if control.free:
        nowhere = ~any_by(network, control.listed[:, POSITION], count)[network]
        reason = tr(
            "The network of {names} has no coordinates at all, so it has no place on the "
            "ellipsoid. Give one of its stations a position."
        )
        return [_missing(nowhere, POSITION, reason)] if problem.options.ellipsoid else []

    def has(kinds: Array) -> Array:
        return any_by(network[measured.station], kinds, count)[network]

    known = sum_by(network, control.known[:, POSITION], count)[network]
    reason = tr(
        "In the network of {names} no station is fixed, so nothing fixes its position. Fix or "
        "weight some stations, or choose the free datum."
    )
    found = [_missing(known == 0, POSITION, reason)]
    turns = ~has(FIXES[Motion.ROTATION][measured.kind])
    grows = ~has((FIXES[Motion.SCALE] | VERTICAL_ANGLE)[measured.kind])
    sighted = measured.stations(count, NEEDS_POSITION[measured.kind])
    for pivot in np.flatnonzero(control.known[:, POSITION] & sighted & (known == 1)):
        if turns[pivot] or grows[pivot]:
            reason = _with_one_station(turns[pivot], grows[pivot])
            fixed = quoted(names[pivot])
            found.append(_missing(network == network[pivot], POSITION, reason, fixed=fixed))
    return found


def _with_one_station(turns: bool, grows: bool) -> str:
    if turns and grows:
        return tr(
            "In the network of {names} one station is fixed, but nothing fixes the rotation or the "
            "scale. Fix a second station in addition to {fixed}, or choose the free datum."
        )
    if turns:
        return tr(
            "In the network of {names} one station is fixed, but nothing fixes the rotation. Fix a "
            "second station in addition to {fixed}, add an azimuth, or choose the free datum."
        )
    return tr(
        "In the network of {names} one station is fixed, but nothing fixes the scale. Fix a second "
        "station in addition to {fixed}, add a distance, or choose the free datum."
    )


def _of_heights(problem: Problem) -> list[MissingDatum]:
    measured, control, count = problem.measured, problem.control, len(problem.points)
    network = measured.networks(count, NEEDS_HEIGHT[measured.kind])
    if control.free:
        # Local heights go with local positions, or are asked for; else they would pass for real.
        wanted = problem.options.dimension != Dimension.AS_OBSERVED
        levelled = any_by(network[measured.station], LEVELLED[measured.kind], count)
        firm = any_by(network, control.listed[:, HEIGHT], count) | levelled | wanted
        firm |= ~any_by(network, control.listed[:, POSITION], count)
        return [
            _missing(
                ~firm[network],
                HEIGHT,
                tr(
                    "In the network of {names} no height is given. Give one of its stations a "
                    "height."
                ),
            )
        ]
    held = control.known[:, HEIGHT] | ~problem.adjusted[:, HEIGHT]
    reason = tr(
        "In the network of {names} no height is fixed. Fix or weight one, or choose the free datum."
    )
    return [_missing(~any_by(network, held, count)[network], HEIGHT, reason)]
