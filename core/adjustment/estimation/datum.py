"""Networks that lack a datum, and what they lack in words."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array, any_by, sum_by
from ...support.messages import quoted, tr
from ..control import HEIGHT, POSITION
from ..inputs import Dimension
from ..kinds import DISTANCE, NEEDS_HEIGHT, NEEDS_POSITION, Kind
from .problem import Problem


def missing_datums(problem: Problem, names: list[str]) -> list[tuple[Array, int, str]]:
    """A mask of stations, the part of their coordinates that nothing fixes, and the reason."""
    found = _of_heights(problem) + _of_positions(problem, names)
    found = [(stations & problem.adjusted[:, part], part, why) for stations, part, why in found]
    return [entry for entry in found if entry[0].any()]


def _of_positions(problem: Problem, names: list[str]) -> list[tuple[Array, int, str]]:
    measured, control, count = problem.measured, problem.control, len(problem.points)
    network = measured.networks(count, NEEDS_POSITION[measured.kind])
    if control.free:
        nowhere = ~any_by(network, control.listed[:, POSITION], count)[network]
        reason = tr(
            "The network of {name} has no coordinates at all, so it has no place on the ellipsoid. "
            "Give one of its stations a position."
        )
        return [(nowhere, POSITION, reason)] if problem.options.ellipsoid else []

    def has(kinds: Array) -> Array:
        return any_by(network[measured.station], kinds, count)[network]

    known = sum_by(network, control.known[:, POSITION], count)[network]
    reason = tr(
        "In the network of {name} no station is fixed, so nothing fixes its position. Fix or "
        "weight some stations, or choose the free datum."
    )
    found = [(known == 0, POSITION, reason)]
    turns = ~has(measured.are(Kind.AZIMUTH))
    grows = ~has(DISTANCE[measured.kind] | measured.are(Kind.ZENITH))
    sighted = measured.stations(count, NEEDS_POSITION[measured.kind])
    for pivot in np.flatnonzero(control.known[:, POSITION] & sighted & (known == 1)):
        if turns[pivot] or grows[pivot]:
            reason = _with_one_station(turns[pivot], grows[pivot])
            reason = reason.replace("{fixed}", quoted(names[pivot]))
            found.append((network == network[pivot], POSITION, reason))
    return found


def _with_one_station(turns: bool, grows: bool) -> str:
    if turns and grows:
        return tr(
            "In the network of {name} one station is fixed, but nothing fixes the rotation or the "
            "scale. Fix a second station beside {fixed}, or choose the free datum."
        )
    if turns:
        return tr(
            "In the network of {name} one station is fixed, but nothing fixes the rotation. Fix a "
            "second station beside {fixed}, add an azimuth, or choose the free datum."
        )
    return tr(
        "In the network of {name} one station is fixed, but nothing fixes the scale. Fix a second "
        "station beside {fixed}, add a distance, or choose the free datum."
    )


def _of_heights(problem: Problem) -> list[tuple[Array, int, str]]:
    measured, control, count = problem.measured, problem.control, len(problem.points)
    network = measured.networks(count, NEEDS_HEIGHT[measured.kind])
    if control.free:
        # Local heights go with local positions, or are asked for; else they would pass for real.
        wanted = problem.options.dimension != Dimension.AS_OBSERVED
        levelled = any_by(network[measured.station], measured.are(Kind.DH), count)
        firm = any_by(network, control.listed[:, HEIGHT], count) | levelled | wanted
        firm |= ~any_by(network, control.listed[:, POSITION], count)
        return [(~firm[network], HEIGHT, tr("In the network of {name} no height is given."))]
    held = control.known[:, HEIGHT] | ~problem.adjusted[:, HEIGHT]
    reason = tr(
        "In the network of {name} no height is fixed. Fix or weight one, or choose the free datum."
    )
    return [(~any_by(network, held, count)[network], HEIGHT, reason)]
