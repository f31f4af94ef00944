"""Which of two places to take for a station, when the observations have not decided."""

from __future__ import annotations

from random import Random

import numpy as np

from ...support.arrays import Array
from .growth import Figure, TieBreak


def by_habit(station_of_row: Array, target_of_row: Array) -> TieBreak:
    """Networks seldom fold. Else A → P → B runs clockwise, and A → P ← B has P right of AB."""

    def tie_break(figure: Figure, station: int, places: list[complex]) -> complex:
        near = _placed_around(figure, station)
        beyond = {other for one in near for other in _placed_around(figure, one)} - near
        if beyond:
            return max(places, key=lambda place: sum(abs(place - figure.at[s]) for s in beyond))
        row = np.flatnonzero((station_of_row == station) | (target_of_row == station))
        inward = target_of_row[row] == station
        others = np.where(inward, station_of_row[row], target_of_row[row]).tolist()
        ends = {figure.at[o]: i for o, i in zip(others, inward.tolist()) if o in figure.at}
        if len(ends) < 2:
            return places[0]
        (first, into), (second, also_into) = list(ends.items())[:2]
        side = -1 if into and not also_into else 1
        return max(places, key=lambda place: side * ((place - first) / (second - first)).imag)

    return tie_break


def by_chance(chance: Random) -> TieBreak:
    return lambda figure, station, places: chance.choice(places)


def _placed_around(figure: Figure, station: int) -> set[int]:
    sides, lines = figure.sketch.sides_at(station)[:50], figure.sketch.lines_at(station)[:50]
    return ({side[0] for side in sides} | {line[0] for line in lines}) & figure.at.keys()
