"""The table of unknowns, and which of them each observation equation holds."""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array
from ..kinds import IN_SETS
from ..measurements import Measurements
from .tripods import Tripods


class Unknown(IntEnum):
    COORDINATE = 0
    ORIENTATION = 1
    OFFSET = 2  # of a tripod from its mark


class Slot(NamedTuple):
    """A place in the equations, for unknowns of one sort. Few enough to hold the design densely."""

    sort: Unknown
    derivative: int  # the column of the gradient that fills it; an orientation has none
    unknown: Array  # (measurements,); −1 where the place is empty


class Unknowns:
    """`sought` (stations, 3) marks the coordinates that are among them."""

    def __init__(self, measured: Measurements, sought: Array, tripods: Tripods | None) -> None:
        self.station = np.zeros(0, dtype=np.intp)  # (unknowns,): to which each belongs
        self.ends = np.column_stack([measured.station, measured.target, measured.back])
        self.ends[measured.target == measured.station, 1] = -1
        self.ends = self.ends[:, : 2 + (measured.back >= 0).any()]

        self.of_coordinate = np.full(sought.shape, -1)
        self.of_coordinate[sought] = self._add(np.nonzero(sought)[0])
        slots = [
            Slot(Unknown.COORDINATE, 3 * place + axis, _padded(self.of_coordinate[:, axis])[end])
            for place, end in enumerate(self.ends.T)
            for axis in np.flatnonzero(sought.any(axis=0))
        ]

        self.in_sets = np.flatnonzero(IN_SETS[measured.kind])
        self.sets, first, self.set_of = np.unique(
            measured.set_number[self.in_sets], return_index=True, return_inverse=True
        )
        orientation = np.full(len(measured), -1)
        orientation[self.in_sets] = self._add(measured.station[self.in_sets[first]])[self.set_of]
        slots.append(Slot(Unknown.ORIENTATION, -1, orientation))

        self.of_offset = self._add(tripods.ties.target if tripods else self.station[:0])
        self.partner = np.full(len(self), -1)  # the station that alone sees a target's offset
        if tripods:
            self.partner[self.of_offset] = tripods.ties.station
            slots += [
                Slot(Unknown.OFFSET, column, _padded(self.of_offset)[offset])
                for column, offset in enumerate(tripods.offset.T)
            ]

        slots = [slot for slot in slots if (slot.unknown >= 0).any()]
        self.columns = np.empty((len(measured), len(slots)), dtype=np.int32)
        for place, slot in enumerate(slots):
            self.columns[:, place] = slot.unknown
        self.sort_of_slot = np.array([slot.sort for slot in slots], dtype=int)
        self.derivative_of_slot = np.array([slot.derivative for slot in slots], dtype=int)
        self.offset_slots = self.slots_of(Unknown.OFFSET)

    def __len__(self) -> int:
        return len(self.station)

    def _add(self, station: Array) -> Array:
        """The numbers of new unknowns."""
        self.station = np.append(self.station, station)
        return np.arange(len(self) - len(station), len(self))

    def slots_of(self, sort: Unknown) -> Array:
        return np.flatnonzero(self.sort_of_slot == sort)

    def coordinate_slots(self) -> Array:
        """(3, 3): the slot of station, target and backsight, by axis; −1 for none."""
        slots, table = self.slots_of(Unknown.COORDINATE), np.full(9, -1)
        table[self.derivative_of_slot[slots]] = slots
        return table.reshape(3, 3)


def _padded(unknown: Array) -> Array:
    """So that the index −1 finds none."""
    return np.append(unknown, -1)
