"""Start values of a whole network: heights, then positions in a chart, then heights again."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support import angles
from ...support.arrays import Array, smallest_of_each, sum_by
from ..control import HEIGHT, POSITION
from ..kinds import NEEDS_HEIGHT, NEEDS_POSITION, Kind
from ..measurements import Measurements
from ..problem import Problem
from .growth import TieBreak
from .heights import carry_heights, level_lengths
from .positions import construct, tie_break_for
from .sketch import SLACK, Sketch


@dataclass(frozen=True)
class Start:
    points: Array  # (stations, 3); a position that could not be placed is NaN
    placed: Array  # (stations, 2) mask: it was given, or it follows from what was
    guessed: Array  # (stations,) mask: another position fitted as well


def derive(
    problem: Problem, given: Array, measured: Measurements, tie_break: TieBreak | None = None
) -> Start:
    """From `measured`, and from the problem's points where `given` (stations, 2) marks them."""
    points, surface = problem.points.copy(), problem.surface
    count, optics = len(points), (surface.curvature, problem.options.refraction)
    given = given | ~problem.adjusted
    seeds = np.where(given[:, HEIGHT], points[:, 2], np.nan)
    if problem.control.free:
        network = measured.networks(count, NEEDS_HEIGHT[measured.kind])
        first = smallest_of_each(network, ~given[:, HEIGHT])
        seeds[first] = points[first, 2]
    height, origin = carry_heights(measured, seeds, *optics)

    guessed, placed = np.zeros(count, dtype=bool), np.ones(count, dtype=bool)
    position = None
    if problem.adjusted[:, POSITION].any():
        level = level_lengths(measured, height, origin, *optics)
        tie_break = tie_break or tie_break_for(measured.station, measured.target)
        points[:, :2], position, guessed = _positions(problem, given, measured, level, tie_break)
        placed = np.isfinite(position) | given[:, POSITION]
    if (origin >= 0).any() and measured.are(Kind.ZENITH).any():
        if position is None:
            position = surface.to_chart(points, problem.centres)[0]
        height, origin = carry_heights(measured, seeds, *optics, position)

    # A group that hangs on no given height keeps its mean.
    group = origin + 1
    lift = sum_by(group, points[:, 2] - height, count + 1)[group] / np.bincount(group)[group]
    points[:, 2] = height + np.where(origin < 0, 0, lift)
    return Start(points, np.column_stack([placed, origin < 0]), guessed)


def _positions(
    problem: Problem, given: Array, measured: Measurements, level: Array, tie_break: TieBreak
) -> tuple[Array, Array, Array]:
    """(stations, 2) x and y, the positions in the chart, and the mask of the guessed ones."""
    points, surface, centres = problem.points, problem.surface, problem.centres
    count, given = len(points), given[:, POSITION]
    listed, north = surface.to_chart(points, centres)
    known, north = np.where(given, listed, np.nan), np.nan_to_num(north)
    free = np.full(count, -1)
    if problem.control.free:
        network = measured.networks(count, NEEDS_POSITION[measured.kind])
        unanchored = sum_by(network, np.isfinite(known), count)[network] < 2
        free = np.where(unanchored & problem.adjusted[:, POSITION], network, -1)
        known[free >= 0] = np.nan

    # North depends on where an azimuth's station turns out to be.
    azimuth_station = measured.station[measured.are(Kind.AZIMUTH)]
    for _ in range(6):
        figure = construct(Sketch(measured, level, north), known, free, listed, tie_break)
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
    return place, position, np.isin(np.arange(count), list(figure.guessed))
