"""Finds the set-ups that a GSI file does not record, by the coordinates stored with its sights."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from ...support.messages import tr
from ..recorder import Recorder
from ..records import Reading

_ROUNDING = 0.02  # metres
_GRID_SCALE = 1e-3  # by which the instrument may have reduced a distance


class Standpoint(NamedTuple):
    """Where the instrument took itself to be during one sight."""

    row: int  # indexes the readings
    place: complex  # northing + i easting
    height: float | None  # of the telescope
    distance: float

    def agrees_with(self, other: Standpoint) -> bool:
        rise = 0 if self.height is None or other.height is None else self.height - other.height
        shift = math.hypot(abs(self.place - other.place), rise)
        return shift < _ROUNDING + _GRID_SCALE * (self.distance + other.distance)


def standpoint(row: int, sight: Reading, target: complex, height: float | None) -> list[Standpoint]:
    """Back from the target along the sight. Empty if the sight lacks one of its values."""
    if sight.direction is None or sight.zenith is None or sight.slope is None:
        return []
    # In face II the sine is negative, which undoes the half turn of the direction.
    ray = cmath.rect(sight.slope, math.radians(sight.zenith))  # rise + i level distance
    place = target - cmath.rect(ray.imag, math.radians(sight.direction))
    telescope = None if not height or sight.ht is None else height + sight.ht - ray.real
    return [Standpoint(row, place, telescope, sight.slope)]


def split_sets(book: Recorder, standpoints: list[Standpoint]) -> None:
    """Begin a set-up, on a station without a name, wherever the instrument has moved."""
    readings = book.readings
    sets = groupby(standpoints, lambda each: readings[each.row].set)
    moves = {row for _, of_set in sets for row in _moves(list(of_set))}
    split = None  # the set that the rows since the last move were in
    for row, reading in enumerate(readings):
        if row in moves:
            book.set_up(book.placeholder())
            split = reading.set
            book.caution(
                tr("New stations, since the stored coordinates show a set-up that has no record"),
                reading.line,
            )
        if reading.set == split:
            readings[row] = reading._replace(station=book.station, set=book.set, setup=book.setup)


def _moves(standpoints: list[Standpoint]) -> Iterator[int]:
    """A place counts once two sights in a row give it. One alone may be a shot with an offset."""
    pairs = list(zip(standpoints, standpoints[1:]))
    confirmed = [first for first, second in pairs if first.agrees_with(second)]
    if len(confirmed) > 0.8 * len(pairs):  # Otherwise the directions are not azimuths.
        for before, after in zip(confirmed, confirmed[1:]):
            if not before.agrees_with(after):
                yield after.row
