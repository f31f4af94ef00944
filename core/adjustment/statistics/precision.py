"""Covariances of stations and of sides, from the selected inverse."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support.arrays import Array
from ...support.interruption import checkpoint
from ..estimation.iteration import Solution
from ..estimation.model import Model
from ..graphs import edge_keys


class SideIndex:
    """Each pair of stations with an observation between them, and one such observation."""

    def __init__(self, model: Model) -> None:
        measured = model.measured
        sighted = measured.station != measured.target
        station, target = measured.edges(sighted)
        first = np.unique(edge_keys(len(model.problem.points), station, target), return_index=True)[
            1
        ]
        self.station, self.target = station[first], target[first]
        measurement = np.append(np.flatnonzero(sighted), np.flatnonzero(measured.back >= 0))[first]
        self.measurement = measurement  # (sides,), like `place` and `end`
        self.measurements, self.place = np.unique(measurement, return_inverse=True)
        self.end = np.where(first < sighted.sum(), 1, 2)  # the target, or an angle's back


@dataclass(frozen=True)
class Covariances:
    """In m², with the a priori weights."""

    position: Array  # (stations, 2, 2)
    height: Array  # (stations,)
    side_position: Array  # (sides, 2, 2) of the target minus the station, in the station's horizon
    side_height: Array  # (sides,)


def covariances(model: Model, solution: Solution, sides: SideIndex, cells: Array) -> Covariances:
    """`cells` is the inverse at the unknowns of `sides.measurements`."""
    station, target, points = sides.station, sides.target, solution.points
    here, mixed, there = (
        _block(model.unknowns.coordinate_slots(), cells, sides.place, *ends)
        for ends in ((0 * sides.end,) * 2, (0 * sides.end, sides.end), (sides.end,) * 2)
    )
    if model.datum:

        def solve(right: Array) -> Array:
            unknown = model.unknowns.of_coordinate
            packed = np.zeros((len(model.unknowns), right.shape[-1]))
            packed[unknown[unknown >= 0]] = right[unknown >= 0]
            return model.shifts(solution.factor.solve(packed))

        motions, spread = model.datum.covariance_terms(points, solve)
        for block, one, other in (
            (here, station, station),
            (mixed, station, target),
            (there, target, target),
        ):
            block -= motions[one] @ _transposed(spread[other]) + spread[one] @ _transposed(
                motions[other]
            )

    own = np.zeros((len(points), 3, 3))
    own[station], own[target] = here, there
    side_height = here[:, 2, 2] + there[:, 2, 2] - 2 * mixed[:, 2, 2]
    here, mixed, there = (block[:, :2, :2] for block in (here, mixed, there))
    axes = model.problem.surface.horizons(points).axes
    if axes is not None:
        turn = axes[station, :2] @ _transposed(axes[target, :2])
        mixed, there = mixed @ _transposed(turn), turn @ there @ _transposed(turn)
    side_position = here + there - mixed - _transposed(mixed)
    return Covariances(own[:, :2, :2], own[:, 2, 2], side_position, side_height)


def _block(slots: Array, cells: Array, place: Array, one: Array, other: Array) -> Array:
    """(sides, 3, 3) between the ends `one` and `other`: 0 the station, 1 the target, 2 the back."""
    checkpoint()
    if not cells.size:
        return np.zeros((len(place), 3, 3))
    rows, columns = slots[one][:, :, np.newaxis], slots[other][:, np.newaxis, :]
    return cells[place[:, np.newaxis, np.newaxis], rows, columns] * ((rows >= 0) & (columns >= 0))


def _transposed(blocks: Array) -> Array:
    return np.swapaxes(blocks, -1, -2)
