"""Approximate coordinates of a network: heights, then positions in a chart, then heights again."""

from __future__ import annotations

from dataclasses import dataclass
from random import Random

import numpy as np

from ...support import angles
from ...support.arrays import Array, smallest_of_each, sum_by
from ..control import HEIGHT, POSITION
from ..estimation.problem import Problem
from ..kinds import FROM_NORTH, NEEDS_HEIGHT, NEEDS_POSITION, VERTICAL_ANGLE
from ..measurements import Measurements
from .choices import by_chance, by_habit
from .growth import Figure
from .heights import carry_heights, level_lengths
from .positions import construct
from .sketch import SLACK, Sketch

POLAR = 88.0  # Beyond this latitude, north at a new station cannot be guessed.


@dataclass(frozen=True)
class Start:
    points: Array  # (stations, 3); a position that could not be placed is NaN
    placed: Array  # (stations, 2) mask: it was given, or it follows from what was
    unsure: Array  # (stations,) mask: the position rests on a guess


def derive(problem: Problem, given: Array, measured: Measurements, seed: int = 0) -> Start:
    """From `measured`, and from the problem's points where `given` (stations, 2) marks them.

    With a `seed` other than 0, chance decides between two places, and where construction stalls.
    """
    points, surface = problem.points.copy(), problem.surface
    count, optics = len(points), problem.optics
    given = given | ~problem.adjusted
    seeds = np.where(given[:, HEIGHT], points[:, 2], np.nan)
    if problem.control.free:
        network = measured.networks(count, NEEDS_HEIGHT[measured.kind])
        first = smallest_of_each(network, ~given[:, HEIGHT])
        seeds[first] = points[first, 2]
    height, origin = carry_heights(measured, seeds, optics)

    unsure, placed = np.zeros(count, dtype=bool), given[:, POSITION]
    position = None
    if problem.adjusted[:, POSITION].any():
        level = level_lengths(measured, height, origin, optics)
        points[:, :2], position, unsure = _positions(problem, placed, measured, level, seed)
        placed = np.isfinite(position) | ~problem.adjusted[:, POSITION]
    if (origin >= 0).any() and VERTICAL_ANGLE[measured.kind].any():
        if position is None:
            position = surface.to_chart(points, problem.centres)[0]
        height, origin = carry_heights(measured, seeds, optics, position)

    # A group that hangs on no given height keeps its mean.
    group = origin + 1
    lift = sum_by(group, points[:, 2] - height, count + 1)[group] / np.bincount(group)[group]
    points[:, 2] = height + np.where(origin < 0, 0, lift)
    return Start(points, np.column_stack([placed, origin < 0]), unsure)


def _positions(
    problem: Problem, given: Array, measured: Measurements, level: Array, seed: int
) -> tuple[Array, Array, Array]:
    """(stations, 2) x and y, the positions in the chart, and the mask of the unsure ones."""
    points, surface, centres = problem.points, problem.surface, problem.centres
    count, sights = len(points), NEEDS_POSITION[measured.kind]
    listed, north = surface.to_chart(points, centres)
    known = np.where(given & (problem.network >= 0), listed, np.nan)
    polar = bool(problem.options.ellipsoid) & (np.abs(centres[:, 1]) > POLAR)
    north = np.where(polar, north, np.nan_to_num(north))
    free = np.full(count, -1)
    if problem.control.free:
        network = measured.networks(count, sights)
        unanchored = sum_by(network, np.isfinite(known), count)[network] < 2
        free = np.where(unanchored & problem.adjusted[:, POSITION], network, -1)
        known[free >= 0] = np.nan

    # North depends on where an azimuth's station turns out to be.
    azimuth_station = measured.station[FROM_NORTH[measured.kind]]
    for _ in range(6):
        chance = Random(seed)  # No secret depends on it.  # nosec B311
        tie_break = by_chance(chance) if seed else by_habit(measured.station, measured.target)
        figure = construct(Sketch(measured, level, north), known, free, listed, tie_break)
        while seed and figure.venture(chance, _typical_length(figure, level)):
            figure.grow(tie_break)
        position = np.full(count, np.nan, dtype=complex)
        position[list(figure.at)] = list(figure.at.values())
        place = surface.from_chart(position, centres)
        place[np.isnan(position)] = np.nan
        place = np.where((given & (free < 0))[:, np.newaxis], points[:, :2], place)
        if not len(azimuth_station):
            break
        assumed, north = north, np.nan_to_num(surface.to_chart(place, centres)[1])
        if np.abs(angles.signed(north - assumed, 2 * np.pi)[azimuth_station]).max() < SLACK / 10:
            break
    return place, position, np.isin(np.arange(count), list(figure.unsure))


def _typical_length(figure: Figure, level: Array) -> float:
    if (level > 0).any():
        return float(np.median(level[level > 0]))
    return float(np.std(list(figure.at.values()) or [0])) or 100.0
