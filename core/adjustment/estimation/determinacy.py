"""Which stations the observations do not determine.

A station whose approximate coordinates were constructed is determined by that construction. Only
the others need a look at the normal equations, so no long chain's rounding passes for a defect.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...support.arrays import Array, any_by
from ..control import HEIGHT, PART_OF_AXIS, POSITION
from ..kinds import ANGULAR, IN_SETS, LEVELLED
from ..observations.rule import Motion
from ..sparse.cholesky import Factor
from ..statistics.precision import Covariances
from .fit import Fit
from .free_datum import FreeDatum
from .model import Model
from .problem import Problem
from .unknowns import Unknown

RIDGE = 1e-11
# A station whose standard deviation exceeds this part of each of its sights is undetermined.
WEAK = 0.2


def loose_stations(problem: Problem, placed: Array, points: Array) -> Array:
    """(stations, 2) mask of what can move without a change in any observation.

    `placed` (stations, 2) marks what is known to be determined. `points` must be in general
    position; on a plane, since the Earth's curvature fixes nothing to any purpose.
    """
    count, placed = len(points), placed.copy()
    if problem.control.free:
        # Slope distances alone construct nothing that could stand for the datum.
        tilting = [f.station for f in FreeDatum(problem).freedoms if f.motion == Motion.TILT_EAST]
        spatial = np.isin(np.arange(count), np.concatenate([[], *tilting]))
        placed[spatial] = False
    doubtful = problem.adjusted & ~placed
    if not doubtful.any():
        return doubtful
    position = problem.surface.to_chart(points, problem.centres)[0]
    points = np.column_stack([position.imag, position.real, points[:, 2]])
    flat = replace(problem, points=points, options=replace(problem.options, flat=True))
    held = None
    if problem.control.free and spatial.any():
        held = FreeDatum(flat).pins(points) & spatial[:, np.newaxis]
    # Places at random are no guide to an order of the unknowns; without any, the graph is.
    model = Model(around(flat, doubtful), np.full_like(points, np.nan), held=held)
    equations = model.equations(points, None)
    # In metres, whatever was observed: an orientation then turns the set's mean sight.
    scale = np.where(ANGULAR[model.measured.kind], np.minimum(equations.length, 1e7), 1.0)
    design = equations.gradient * scale[:, np.newaxis]
    for slot in model.unknowns.slots_of(Unknown.ORIENTATION):
        sets = model.columns[:, slot] + 1
        design[:, slot] /= np.sqrt(np.bincount(sets, scale**2))[sets]
    factor = Factor(model.pattern, design, ridge=RIDGE)
    # Inverse iteration leaves of a random vector only what the equations cannot see.
    motion = np.random.default_rng(0).normal(size=(len(model.unknowns), 2))
    for _ in range(4):
        motion = RIDGE * factor.solve(motion)
    moves = np.abs(model.shifts(motion)).max(axis=-1) > 1e-6
    return np.column_stack([moves[:, :2].any(axis=1), moves[:, 2]])


def around(problem: Problem, unknown: Array) -> Problem:
    """The part of the problem that concerns `unknown` (stations, 2), with all else held."""
    measured = problem.measured
    near = measured.touch(unknown[:, POSITION] | unknown[:, HEIGHT])
    directions = IN_SETS[measured.kind]
    near |= directions & np.isin(measured.set_number, measured.set_number[near & directions])
    return replace(problem, measured=measured.take(near), adjusted=unknown)


def weak_stations(fit: Fit, covariances: Covariances) -> Array:
    """(stations, 2) mask of what is determined in name only, as on the danger circle."""
    problem, sides = fit.model.problem, fit.sides
    origin = problem.surface.horizons(fit.points).origin
    length = np.linalg.norm(origin[sides.target] - origin[sides.station], axis=-1)
    limit = np.where(np.isnan(length), np.inf, (WEAK * length) ** 2 + 0.01)
    variances = np.trace(covariances.side_position, axis1=1, axis2=2), covariances.side_height
    ends = np.append(sides.station, sides.target)
    firm = [any_by(ends, np.tile(variance < limit, 2), len(origin)) for variance in variances]
    levelled = problem.measured.stations(len(origin), LEVELLED[problem.measured.kind])
    firm[HEIGHT] |= levelled
    return problem.adjusted & ~np.column_stack(firm) & ~problem.control.known


def unconverged_stations(fit: Fit) -> Array:
    """(stations, 2) mask of those that kept an iteration from converging."""
    model, solution = fit.model, fit.solution
    scale = np.where(fit.excluded, 0, 1 / solution.equations.sd)
    step = solution.factor.solve(model.gather(solution.design, solution.equations.misfit * scale))
    # Where no step is left to take, a push shows what gives way.
    push = solution.factor.solve(np.random.default_rng(0).normal(size=len(model.unknowns)))
    moving = np.zeros((len(fit.points), 2), dtype=bool)
    size = np.abs(model.shifts(step if solution.strain.max() > 1e-6 else push))
    for axis, part in enumerate(PART_OF_AXIS):
        moving[:, part] |= size[:, axis] > size.max() / 10
    return moving
