"""Start values by trial, for determined stations that no construction reaches."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array
from ..control import HEIGHT, POSITION
from ..determinacy import around
from ..graphs import components
from ..iteration import iterate
from ..kinds import DISTANCE
from ..model import Model
from ..problem import Problem

TRIALS = 24


def scattered(problem: Problem, points: Array, missing: Array, seed: int) -> Array:
    """`points` with what is `missing` (stations, 2) put at random near its neighbours."""
    if not missing.any():
        return points
    measured, surface, count = problem.measured, problem.surface, len(points)
    position = surface.to_chart(points, problem.centres)[0]
    position[missing[:, POSITION]] = np.nan
    station, target = measured.edges(measured.station != measured.target)
    one, other = np.append(station, target), np.append(target, station)
    near = measured.touch(missing.any(axis=1))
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


def by_trial(problem: Problem, points: Array, missing: Array) -> tuple[Array, Array]:
    """The points that fit best, and the mask of the stations for which others fitted as well."""
    count, measured = len(points), problem.measured
    open_station, guessed = missing.any(axis=1), np.zeros(count, dtype=bool)
    station, target = measured.edges(np.ones(len(measured), dtype=bool))
    joins = open_station[station] & open_station[target]
    group = components(count, station[joins], target[joins])
    heights, points = points[:, 2], scattered(problem, points, missing, 0)
    points[:, 2] = heights
    for lowest in np.unique(group[open_station]):
        unknown = missing & (group == lowest)[:, np.newaxis]
        part = around(problem, unknown)
        model = Model(part, points)
        trust = np.where(part.measured.touch(open_station & (group > lowest)), 1e-10, 1.0)
        found = []
        for seed in range(TRIALS):
            solution = iterate(model, scattered(part, points, unknown, seed), trust, 30)
            misfit = solution.equations.misfit / solution.equations.sd
            found.append((trust @ misfit**2, solution.points))
            least = min(cost for cost, _ in found)
            best = [fit for cost, fit in found if cost < least + 4]
            if len(best) >= 7:
                break
        # Of two mirror images in height, the upper one is likelier to be above ground.
        points = max(best, key=lambda fit: round(fit[unknown[:, HEIGHT], 2].sum(), 2))
        for fit in best:
            guessed |= np.abs(problem.surface.shift_between(points, fit)).max(axis=1) > 0.1
    return points, guessed
