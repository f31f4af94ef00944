"""The errors that readings share: where their tripods stand, and how high.

An instrument and its targets are centred once for all rounds. So each tripod that several readings
share gets its offsets from the mark as unknowns, and each offset is observed as 0 with the
standard deviation of centring. That equals a full covariance matrix of those readings, and stays
sparse. Where a reading has a tripod to itself, the centring is simply added to its variance.

An instrument's offsets are east, north and up. A target's are along the sight, across it and up,
so that each belongs to one kind of reading.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...support.arrays import Array, any_by, opens_run, pair_keys
from ..kinds import (
    DISTANCE,
    GIVES_RISE,
    HORIZONTAL_ANGLE,
    IN_BLOCKS,
    IN_SPACE,
    NEEDS_HEIGHT,
    NEEDS_POSITION,
    Kind,
)
from ..measurements import Measurements
from ..observations.scene import Sight
from ..surfaces import Horizons

INSTRUMENT, TARGET, BACKSIGHT = 0, 1, 2  # the ends of a reading
UP = 2  # the last of the three offsets at each end
# Metres. Tied so firmly, a height changes no result, and yet can be tested.
_FIRM = 1e-4
# Readings of one family measure the same offset of their target.
_FAMILY = np.select([HORIZONTAL_ANGLE, DISTANCE, GIVES_RISE], [0, 1, 2], 3)


@dataclass(frozen=True)
class Tripods:
    """The measurements end with the ties, one for each offset and in their order."""

    offset: Array  # (measurements, 3 × ends): the offset that moves each end and axis, or −1
    ties: Measurements

    def __len__(self) -> int:
        return len(self.ties)

    @property
    def tie(self) -> Array:
        """(offsets,) indices into the measurements."""
        return np.arange(len(self.offset) - len(self), len(self.offset))

    def readings(self, tie: int) -> Array:
        """Indices of those that share what the measurement `tie` observes."""
        count = len(self.offset) - len(self)
        return np.flatnonzero((self.offset[:count] == tie - count).any(axis=1))

    def raised(self, measured: Measurements, offsets: Array) -> Measurements:
        """A wrong height may be large beside a sight, so sights take theirs exactly."""
        if not offsets.any():
            return measured
        padded, sights = np.append(offsets, 0), IN_SPACE[measured.kind]
        hi, ht = (padded[self.offset[:, 3 * end + UP]] * sights for end in (INSTRUMENT, TARGET))
        return replace(measured, hi=measured.hi + hi, ht=measured.ht + ht)

    def gradient(self, measured: Measurements, by_marks: Array, horizons: Horizons) -> Array:
        """By the offsets, in the shape of `by_marks`."""
        by_offsets = by_marks.copy()
        for end, mark in (TARGET, measured.target), (BACKSIGHT, measured.back):
            these = np.flatnonzero(self.offset[:, 3 * end : 3 * end + 1] >= 0)
            if len(these):
                zeros = np.zeros(len(these))
                back = Sight(horizons, mark[these], measured.station[these], zeros, zeros)
                onward = np.exp(1j * np.arctan2(-back.east, -back.north))
                turned = (by_marks[these, 3 * end + 1] + 1j * by_marks[these, 3 * end]) / onward
                by_offsets[these, 3 * end : 3 * end + 2] = np.column_stack(
                    [turned.real, turned.imag]
                )
        by_offsets[-len(self) :] = self.offset[-len(self) :] >= 0
        return by_offsets

    def effect(self, measured: Measurements, gradient: Array, offsets: Array) -> Array:
        """(measurements,) of the offsets that `raised` leaves."""
        if not offsets.any():
            return np.zeros(len(measured))
        moved = np.append(offsets, 0).take(self.offset)
        moved[IN_SPACE[measured.kind], UP::3] = 0
        return np.einsum("md,md->m", gradient, moved)


def shared_tripods(measured: Measurements, centring: float, all_heights: bool) -> Tripods | None:
    """`centring` is in metres. With `all_heights`, those of other rows are tied too, but firmly."""
    ties = _Ties(measured)
    centred = measured.centred & (measured.setup >= 0) & (centring > 0)
    if centred.any():
        _tie_centred(ties, centred, centring)
    if all_heights:
        _tie_heights(ties, ~centred & NEEDS_HEIGHT[measured.kind])
    return ties.finished()


def _tie_centred(ties: _Ties, centred: Array, sd: float) -> None:
    measured = ties.measured
    angles = np.flatnonzero(centred & (measured.back >= 0))
    reading = np.append(np.flatnonzero(centred), angles)
    end = np.repeat([TARGET, BACKSIGHT], [len(reading) - len(angles), len(angles)])
    mark, setup = ties.mark(reading, end), measured.setup[reading]
    sight, first = _groups(pair_keys(setup, mark, int(mark.max()) + 1))
    counts = np.bincount(pair_keys(sight, _FAMILY[measured.kind[reading]], 4))
    shared = any_by(np.arange(len(counts)) // 4, counts > 1, len(first))[sight]
    busy = np.bincount(setup[first])[setup] > 1
    busy = np.flatnonzero((busy | shared) & (end == TARGET))
    level, upright = NEEDS_POSITION[measured.kind[reading]], NEEDS_HEIGHT[measured.kind[reading]]

    for axis, kind in enumerate((Kind.CENTRING_E, Kind.CENTRING_N)):
        at = busy[level[busy]]
        ties.add(kind, reading[at], INSTRUMENT, axis, sd, setup[at])
    at = busy[upright[busy]]
    ties.add(Kind.HI, reading[at], INSTRUMENT, UP, sd, setup[at], measured.hi[reading[at]])
    for axis, kind in enumerate((Kind.ALONG, Kind.ACROSS)):
        at = np.flatnonzero(shared & level)
        ties.add(kind, reading[at], end[at], axis, sd, sight[at])
    at = np.flatnonzero(shared & upright)
    ties.add(Kind.HT, reading[at], TARGET, UP, sd, sight[at], measured.ht[reading[at]])


def _tie_heights(ties: _Ties, among: Array) -> None:
    measured = ties.measured

    def add(kind: Kind, reading: Array, end: Array, *keys: Array) -> None:
        height = np.where(end == INSTRUMENT, measured.hi[reading], measured.ht[reading])
        group, first = _groups(*keys, height)
        rows = np.bincount(group[_groups(group, measured.row[reading])[1]], minlength=len(first))
        at = np.flatnonzero((rows[group] > 1) & (height != 0))
        ties.add(kind, reading[at], end[at], UP, _FIRM, group[at])

    sights = np.flatnonzero(among & (measured.setup >= 0))
    setup, target = measured.setup[sights], measured.target[sights]
    add(Kind.HI, sights, np.full(len(sights), INSTRUMENT), setup)
    add(Kind.HT, sights, np.full(len(sights), TARGET), setup, target)
    # An antenna that keeps its height over a mark has stood there for all those vectors.
    vectors = np.flatnonzero(among & IN_BLOCKS[measured.kind])
    reading, end = np.tile(vectors, 2), np.repeat([INSTRUMENT, TARGET], len(vectors))
    add(Kind.ANTENNA, reading, end, ties.mark(reading, end))


class _Ties:
    def __init__(self, measured: Measurements) -> None:
        self.measured, self._count = measured, 0
        ends = 2 + (measured.back >= 0).any()
        self._offset = np.full((len(measured), 3 * ends), -1, dtype=np.int32)
        self._parts: list[tuple[Measurements, int]] = []

    def mark(self, reading: Array, end: Array | int) -> Array:
        measured = self.measured
        return np.choose(
            end, [c[reading] for c in (measured.station, measured.target, measured.back)]
        )

    def add(
        self, kind: Kind, reading: Array, end: Array | int, axis: int, sd: float, *keys: Array
    ) -> None:
        """An offset for each group of the readings that have the same `keys`."""
        if not len(reading):
            return
        measured, (group, first) = self.measured, _groups(*keys)
        self._offset[reading, 3 * end + axis] = self._count + group
        self._count += len(first)
        reading, end = reading[first], np.broadcast_to(end, len(reading))[first]
        mark = self.mark(reading, end)
        height = np.where(end == INSTRUMENT, measured.hi[reading], measured.ht[reading])
        station = mark if kind == Kind.ANTENNA else measured.station[reading]
        part = Measurements.of(kind, station, mark, value=height * (axis == UP), sd=sd)
        self._parts.append((part, 3 * int((station != mark).any()) + axis))

    def finished(self) -> Tripods | None:
        if not self._parts:
            return None
        parts, columns = zip(*self._parts)
        own = np.full((self._count, self._offset.shape[1]), -1, dtype=np.int32)
        own[np.arange(self._count), np.repeat(columns, list(map(len, parts)))] = range(self._count)
        return Tripods(np.vstack([self._offset, own]), sum(parts[1:], parts[0]))


def _groups(*keys: Array) -> tuple[Array, Array]:
    """A number for each entry, the same where all keys are; and the first entry of each number."""
    order = np.lexsort(keys)
    opens = np.any([opens_run(key[order]) for key in keys], axis=0)
    group = np.empty(len(order), dtype=np.intp)
    group[order] = np.cumsum(opens) - 1
    return group, order[opens]
