"""Approximate coordinates by trial, for stations that no construction reaches for sure."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array, smallest_of_each
from ...support.messages import GeodesyError, tr
from ..control import HEIGHT, POSITION
from ..estimation.determinacy import around
from ..estimation.iteration import iterate
from ..estimation.model import Model
from ..estimation.problem import Problem
from ..graphs import components
from ..kinds import COORDINATE, DISTANCE, FIXES, POINTING
from ..measurements import Measurements
from ..observations.rule import Motion
from .sketch import SLACK
from .unfolding import unfolded
from .values import Start, derive

TRIALS = 60
UNFOLDED = 12  # of them, where slope distances alone join several stations
ENOUGH = 8  # trials that agree on the best fit
SMALL = 100  # stations: for a larger group, trials are too slow and too unlikely to succeed
# Among distances alone, trials take minutes beyond so many open stations. In a large network each
# trial is dear, and fewer are allowed.
HOPELESS, LARGE, HOPELESS_IF_LARGE = 300, 500, 10
# Of two places on one ray, the far one is unlikely if it is so many times as far as the near one,
# and as most sights of the network.
FAR_FETCHED = 4


def scattered(problem: Problem, points: Array, missing: Array, seed: int) -> Array:
    """`points` with what is `missing` (stations, 2) put at random near its neighbours."""
    if not missing.any():
        return points
    measured, surface, count = problem.measured, problem.surface, len(points)
    position = surface.to_chart(points, problem.centres)[0]
    position[missing[:, POSITION]] = np.nan
    station, target = measured.edges(measured.station != measured.target)
    one, other = np.append(station, target), np.append(target, station)
    near = measured.touch(np.any(missing, axis=1))
    lengths = measured.value[near & DISTANCE[measured.kind]]
    if not len(lengths):
        ends = position[measured.stations(count, near)]
        ends = ends[np.isfinite(ends)]
        lengths = np.abs(ends - ends.mean()) if len(ends) else lengths
    size = float(np.median(lengths[lengths > 0])) if (lengths > 0).any() else 100.0
    # Seeds come in opposite pairs, so that both of two mirror images are met.
    noise = (-1) ** seed * size * np.random.default_rng(seed // 2).normal(size=(3, count))
    jitter = noise[0] + 1j * noise[1]

    for _ in range(30):
        use = np.isfinite(position[other]) & np.isnan(position[one])
        if not use.any():
            break
        position[one[use]] = position[other[use]] + jitter[one[use]]
    anywhere = np.nan_to_num(surface.to_chart(problem.centres, problem.centres)[0]) + 5 * jitter
    position = np.where(np.isnan(position), anywhere, position)
    points = points.copy()
    points[missing[:, POSITION], :2] = surface.from_chart(position, problem.centres)[
        missing[:, POSITION]
    ]
    points[:, 2] += missing[:, HEIGHT] * noise[2] / 2
    return points


class Trial(NamedTuple):
    points: Array  # that fit best
    guessed: Array  # mask of the stations for which others may fit as well
    likely: Array  # mask of those among them whose other places are far-fetched


def by_trial(problem: Problem, start: Start) -> Trial:
    count, measured = len(start.points), problem.measured
    missing = problem.adjusted & ~start.placed
    doubtful = missing | (problem.adjusted & start.unsure[:, np.newaxis])
    station, target = measured.edges(measured.station != measured.target)
    if problem.control.free:
        doubtful[_bases(problem, doubtful, missing), POSITION] = False
    is_open, (guessed, likely) = np.any(doubtful, axis=1), np.zeros((2, count), dtype=bool)
    _refuse_a_hopeless_search(measured, is_open)
    joins = is_open[station] & is_open[target]
    group = components(count, station[joins], target[joins])
    points = scattered(problem, start.points, missing, 0)
    points[:, 2] = start.points[:, 2]
    held = replace(problem, control=replace(problem.control, free=False))
    for lowest in np.unique(group[is_open]):
        members, later = is_open & (group == lowest), is_open & (group > lowest)
        part = around(held, doubtful & members[:, np.newaxis])
        # A weighted station's coordinates count from the listed ones, which these points replace.
        usable = ~part.measured.touch(later) & ~COORDINATE[part.measured.kind]
        part = replace(part, points=points, measured=part.measured.take(usable))
        best, confirmed = _best_fits(part, bool(missing[members].any()))
        # Of two mirror images in height, the upper one is likelier to be above ground.
        points = max(best, key=lambda fit: round(fit[members, 2].mean(), 1))
        if members.sum() == 1 and (near := _much_nearer(problem, part, best)) is not None:
            points, likely = near, likely | members
        for fit in best:
            guessed |= np.abs(problem.surface.shift_between(points, fit)).max(axis=1) > 0.1
        guessed |= members & (not confirmed)
    return Trial(points, guessed, likely)


def _refuse_a_hopeless_search(measured: Measurements, members: Array) -> None:
    if POINTING[measured.kind].any() or not DISTANCE[measured.kind].any():
        return
    is_large = measured.stations(len(members), DISTANCE[measured.kind]).sum() > LARGE
    if members.sum() > (HOPELESS_IF_LARGE if is_large else HOPELESS):
        raise GeodesyError(
            tr(
                "Distances alone do not fix the positions of {count} stations, since each may be "
                "mirrored. Give the stations approximate coordinates, with the role new."
            ).format(count=int(members.sum()))
        )


def _much_nearer(problem: Problem, part: Problem, fits: list[Array]) -> Array | None:
    """The one of the fits beside which all that differ from it are far-fetched."""

    def lengths(measured: Measurements, points: Array) -> Array:
        position = problem.surface.to_chart(points, problem.centres)[0]
        return np.abs(position[measured.target] - position[measured.station])

    own = part.measured.take(part.measured.touch(part.adjusted[:, POSITION]))
    sights = np.array([lengths(own, points) for points in fits])
    nearest = int(sights.sum(axis=1).argmin())
    others = sights[np.abs(sights - sights[nearest]).max(axis=1) > SLACK * sights.max()]
    usual = np.maximum(sights[nearest], np.nanmedian(lengths(problem.measured, fits[nearest])))
    is_clear = len(others) and (others > FAR_FETCHED * usual).any(axis=1).all()
    return fits[nearest] if is_clear else None


def _bases(problem: Problem, doubtful: Array, missing: Array) -> Array:
    """The ends of one side in each free network that has no sure position for trials to hold."""
    measured, network = problem.measured, problem.network
    sure = problem.adjusted[:, POSITION] & ~doubtful[:, POSITION]
    adrift = ~np.isin(network, network[sure]) & problem.adjusted[:, POSITION]
    side = np.flatnonzero(~measured.touch(~adrift | missing[:, POSITION]))
    side = side[smallest_of_each(network[measured.station[side]], ~DISTANCE[measured.kind[side]])]
    return np.append(measured.station[side], measured.target[side])


def _best_fits(part: Problem, incomplete: bool) -> tuple[list[Array], bool]:
    """The equally good results of many trials, and whether enough trials came to them."""
    model, trust = Model(part, part.points), np.ones(len(part.measured))
    small = np.any(part.adjusted, axis=1).sum() <= SMALL
    ranges_alone = not FIXES[Motion.TILT_NORTH][part.measured.kind].any()
    in_space = ranges_alone and part.adjusted[:, HEIGHT].sum() > 1
    found: list[tuple[float, bool, Array]] = []
    for seed in range(TRIALS if small else 4):
        points = part.points
        if seed < UNFOLDED and in_space and small:
            points = unfolded(part, seed)
        elif seed or incomplete:
            start = derive(part, ~part.adjusted, part.measured, seed + 1)
            points = scattered(part, start.points, part.adjusted & ~start.placed, seed)
        solution = iterate(model, points, trust, 20)
        misfit, equations = solution.equations.misfit, solution.equations
        fits = bool((np.abs(misfit) < SLACK * equations.reach + 10 * equations.sd).all())
        found.append((float(np.sum((misfit / equations.sd) ** 2)), fits, solution.points))
        least = min(cost for cost, _, _ in found)
        best = [trial for trial in found if trial[0] < 1.01 * least + 9]
        if len(best) >= (ENOUGH if best[0][1] else 2 * ENOUGH) or (fits and not small):
            break
    return [points for _, _, points in best], len(best) >= ENOUGH / 2
