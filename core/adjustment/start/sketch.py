"""The horizontal observations as a figure to construct: bundles, lengths and rigid bodies.

Positions are complex, north + i east. A *bundle* is all sets and angles that common lines tie
together, so that one turn orients them all; azimuths form the bundle `NORTH`. Lines of one bundle
with their lengths make a rigid *body*: a polar survey, a traverse, or a whole network.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from ...support import angles
from ...support.arrays import Array, offsets, opens_run
from ...support.interruption import checkpoint
from ..graphs import adjacency, edge_keys
from ..kinds import POINTING, by_kind
from ..measurements import Measurements
from ..observations.rule import Zero
from .voting import middle_of_each, spread

NORTH = 0
SLACK = 0.01  # radians, or parts of a length: what approximations may be off without a blunder


@dataclass
class Body:
    """Stations in coordinates of their own."""

    at: dict[int, complex] = field(default_factory=dict)
    turn: dict[int, complex] = field(default_factory=dict)  # of each oriented bundle, of size 1
    scaled: bool = True
    handed: bool = True  # else it rests on distances alone, and may be the mirror image
    unsure: set[int] = field(default_factory=set)  # stations placed by a guess, or after one


class Sketch:
    """`level` (measurements,) holds horizontal distances; `north` (stations,) north's bearing."""

    def __init__(self, measured: Measurements, level: Array, north: Array) -> None:
        count = len(north)
        bundle, line, bearing = _bundles(measured, north)
        checkpoint()
        use = np.isfinite(level)
        side = edge_keys(count, measured.station[use], measured.target[use])
        middle = middle_of_each(side, level[use])
        side, length = side[middle], level[use][middle]

        self.line_ends, self.side_ends = np.divmod(line, count), np.divmod(side, count)
        self.bundle_of_line = bundle
        self.heading_of_line = heading = np.exp(1j * bearing)
        self._line_bounds, self._line_others, half = adjacency(count, *self.line_ends)
        self._bundles = np.tile(bundle, 2)[half].tolist()
        self._headings = np.append(heading, -heading)[half].tolist()
        self._side_bounds, self._side_others, half = adjacency(count, *self.side_ends)
        self._lengths = np.tile(length, 2)[half].tolist()
        lines, sides = np.diff(self._line_bounds), np.diff(self._side_bounds)
        self._bundle_bounds = offsets(np.bincount(bundle, minlength=1))

        self.bodies: list[Body] = []
        self.bodies_at: list[tuple[int, ...]] = [()] * count
        self.bodies_of_bundle: dict[int, list[int]] = defaultdict(list)
        taped = np.isin(line, side)
        vector = heading[taped] * length[np.searchsorted(side, line[taped])]
        # Polar points: one line with its length leads to each, and nothing follows from them.
        lengths = np.bincount(np.concatenate(np.divmod(line[taped], count)), minlength=count)
        self.dead_end: list[bool] = ((lines == 1) & (sides == 1) & (lengths == 1)).tolist()
        for body in _bodies(count, bundle[taped], line[taped], vector):
            self.add(body)

    def add(self, body: Body) -> int:
        number = len(self.bodies)
        self.bodies.append(body)
        shared = (number,)  # One for all its stations, since most lie in no other body.
        for station in body.at:
            self.bodies_at[station] += shared
        for bundle in body.turn:
            self.bodies_of_bundle[bundle].append(number)
        return number

    def lines_at(self, station: int) -> list[tuple[int, int, complex]]:
        """The other end, the bundle, and the heading there within the bundle."""
        at = slice(self._line_bounds[station], self._line_bounds[station + 1])
        return list(zip(self._line_others[at], self._bundles[at], self._headings[at]))

    def sides_at(self, station: int) -> list[tuple[int, float]]:
        """The other end, and the length."""
        at = slice(self._side_bounds[station], self._side_bounds[station + 1])
        return list(zip(self._side_others[at], self._lengths[at]))

    def lines_in(self, bundle: int) -> slice:
        return slice(*self._bundle_bounds[bundle : bundle + 2])

    def lines_of(self, bundle: int) -> list[tuple[int, int]]:
        at = self.lines_in(bundle)
        return list(zip(self.line_ends[0][at].tolist(), self.line_ends[1][at].tolist()))


def _pointings(measured: Measurements, north: Array) -> Iterator[tuple[Array, Array, Array, Array]]:
    """Set, station, target and reading, a kind at a time."""
    spare = measured.set_number.max(initial=0) + 2  # the first number that no set has yet
    for rule, these in by_kind(measured.kind, POINTING):
        part, turn = measured.take(these), np.zeros(len(these))
        sets = part.set_number + 1
        if rule.zero == Zero.BACKSIGHT:  # An angle is a set of two pointings.
            sets, spare = spare + np.arange(len(these)), spare + len(these)
        elif rule.zero == Zero.NORTH:  # Where north is not known, a station's azimuths are a set.
            turn = np.nan_to_num(north[part.station])
            sets = np.where(np.isnan(north[part.station]), spare + part.station, NORTH)
            spare += len(north)
        for target, reading in rule.pointings(part):
            yield sets, part.station, target, reading + turn


def _bundles(measured: Measurements, north: Array) -> tuple[Array, Array, Array]:
    """Bundle, key and bearing from the lower station of each line, by bundle."""
    none = np.zeros(0, dtype=np.intp)
    columns = zip((none,) * 4, *_pointings(measured, north))
    sets, station, target, reading = map(np.concatenate, columns)
    reading = reading + np.pi * (station > target)
    line = edge_keys(len(north), station, target)
    order = np.argsort(line, kind="stable")
    sets, line, reading = sets[order], line[order], reading[order]

    # Each pointing is tied to the next two on its line, so that a wrong one breaks no chain.
    pairs = [(np.flatnonzero(line[gap:] == line[:-gap]), gap) for gap in (1, 2)]
    one = np.concatenate([at for at, _ in pairs])
    other = np.concatenate([at + gap for at, gap in pairs])
    zero, bundle = spread(
        np.full(sets.max(initial=0) + 1, np.nan),
        sets[one],
        sets[other],
        reading[one] - reading[other],
        np.full(len(one), SLACK),
        period=2 * np.pi,
    )
    bundle, bearing = bundle[sets], reading + zero[sets]
    opens = opens_run(line)  # All pointings on a line are in one bundle.
    leading = bearing[opens][np.cumsum(opens) - 1]
    middle = middle_of_each(line, angles.signed(bearing - leading, 2 * np.pi))
    middle = middle[np.argsort(bundle[middle], kind="stable")]
    return bundle[middle], line[middle], bearing[middle]


def _bodies(count: int, bundle: Array, line: Array, vector: Array) -> list[Body]:
    # A node is a station within a bundle.
    keys = bundle.astype(np.int64) * count + np.stack(np.divmod(line, count))
    nodes, ends = np.unique(keys.ravel(), return_inverse=True)
    seeds = np.full(len(nodes), np.nan, dtype=complex)
    first, second = ends.reshape(2, -1)
    place, root = spread(seeds, first, second, vector, SLACK * np.abs(vector))
    order = np.argsort(root, kind="stable")
    bundles, stations = (part.tolist() for part in np.divmod(nodes[order], count))
    bounds, places = [*np.flatnonzero(opens_run(root[order])), len(order)], place[order].tolist()
    return [
        Body(dict(zip(stations[start:stop], places[start:stop])), {bundles[start]: 1})
        for start, stop in zip(bounds, bounds[1:])
    ]
