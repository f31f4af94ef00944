"""A figure that grows from some placed stations as far as the observations carry."""

from __future__ import annotations

import cmath
import heapq
import math
from collections import defaultdict
from copy import copy
from random import Random
from statistics import median
from typing import Callable

from ...support.interruption import checkpoint
from .joining import Similarity, similarity
from .loci import Arc, Circle, Fix, Locus, Ray, locate, somewhere_on
from .sketch import SLACK, Body, Sketch

# Of two places for a station, each is tried by placing so many more, with so many further choices.
LOOK_AHEAD, NESTED_CHOICES = 8, 2
# Given the figure, a station and its two places, it says which to take.
TieBreak = Callable[["Figure", int, "list[complex]"], complex]


class Figure(Body):
    """`guide` is the figure of the known stations, if this one is grown apart to be laid on it."""

    def __init__(
        self, sketch: Sketch, guide: Body | None = None, scaled: bool = True, handed: bool = True
    ) -> None:
        super().__init__(scaled=scaled, handed=handed)
        self.sketch, self._guide = sketch, guide
        self.strain = 0.0
        self.in_guide: list[int] = []
        self._votes: dict[int, list[complex]] = {}  # for the turn of a bundle, by length of line
        self._common: dict[int, list[int]] = {}  # placed stations of each body
        self._to_join: dict[int, None] = {}
        self._joined: set[int] = set()
        self._touched: dict[int, int] = {}  # station: how often a neighbour was placed or oriented
        self._to_locate: list[tuple[int, int, int]] = []  # a heap, the best supported on top
        self._doubtful: dict[int, Fix] = {}

    def place(self, places: dict[int, complex], of_a_body: bool = False) -> None:
        """Stations that are placed already stay where they are."""
        at, sketch = self.at, self.sketch
        fresh = {station: place for station, place in places.items() if station not in at}
        at.update(fresh)
        if self.unsure:
            self.unsure.update(fresh)
        for count, (station, place) in enumerate(fresh.items()):
            if not count % 5000:
                checkpoint()
            self._doubtful.pop(station, None)
            if self._guide and station in self._guide.at:
                self.in_guide.append(station)
            if of_a_body and sketch.dead_end[station]:
                continue
            for other, _ in sketch.sides_at(station):
                if other not in at:
                    self._touch(other)
            if not self.handed:
                continue
            for other, bundle, heading in sketch.lines_at(station):
                if other not in at:
                    self._touch(other)
                elif bundle not in self.turn and at[other] != place:
                    self._votes.setdefault(bundle, []).append((at[other] - place) / heading)
            for body in sketch.bodies_at[station]:
                if body not in self._joined:
                    self._common[body] = [*self._common.get(body, ())[-200:], station]
                    self._to_join[body] = None

    def orient(self, bundle: int, turn: complex) -> None:
        if bundle in self.turn:
            return
        self.turn[bundle] = turn / abs(turn)
        self._to_join.update(dict.fromkeys(self.sketch.bodies_of_bundle.get(bundle, ())))
        for one, other in self.sketch.lines_of(bundle):
            if (one in self.at) != (other in self.at):
                self._touch(other if one in self.at else one)

    def offer(self, body: int) -> None:
        """Take notice of a body that was added to the sketch."""
        self._common[body] = [s for s in self.sketch.bodies[body].at if s in self.at]
        self._to_join[body] = None

    def absorb(self, body: Body, fit: Similarity) -> None:
        self.unsure |= body.at.keys() - self.at.keys() if body.unsure else set()
        known, self.turn = self.turn, {**body.turn, **self.turn}  # No votes are needed on these.
        places = {station: fit.moved(place) for station, place in body.at.items()}
        self.place(places, of_a_body=body.handed and body.scaled)
        self.turn = known
        for bundle, own in body.turn.items():
            self.orient(bundle, own * fit.factor)

    def grow(
        self, tie_break: TieBreak | None, most: float = math.inf, choices: int = NESTED_CHOICES + 1
    ) -> None:
        """Until nothing more follows. Without a `tie_break`, no choice between places is made."""
        while len(self.at) < most and len(self.in_guide) < 8:
            checkpoint()
            if self._votes:
                bundle, votes = self._votes.popitem()
                self.orient(bundle, _agreed(votes))
            elif self._to_join:
                self._join(self._to_join.popitem()[0])
            elif self._to_locate:
                support, _, station = heapq.heappop(self._to_locate)
                if station not in self.at and -support == self._touched[station]:
                    self._locate(station)
            elif not (self._take_scale() or self._take_weak()):
                if not (self._doubtful and tie_break and choices):
                    return
                self._choose(tie_break, choices)
                choices -= most < math.inf

    def venture(self, chance: Random, size: float) -> bool:
        """Put a station anywhere on one of its loci, which are about `size` long. False if none."""
        stations = [station for station in self._touched if station not in self.at]
        chance.shuffle(stations)
        for station in stations:
            loci = self._loci(station)
            if loci:
                self.unsure.add(station)
                self.place({station: somewhere_on(chance.choice(loci), size, chance.random())})
                return True
        return False

    def _touch(self, station: int) -> None:
        self._touched[station] = support = self._touched.get(station, 0) + 1
        heapq.heappush(self._to_locate, (-support, len(self.at), station))

    def _join(self, number: int) -> None:
        body, common = self.sketch.bodies[number], self._common.get(number)
        if number in self._joined or not common or not self.handed:
            return
        fit = similarity(body, self, common)
        if fit:
            self._joined.add(number)
            self.strain += fit.strain
            self.absorb(body, fit)
        elif len(common) == 1 and self._guide is None:
            for station in body.at:  # Where it meets another body, two circles may cut.
                if len(self.sketch.bodies_at[station]) > 1 and station not in self.at:
                    self._touch(station)

    def _locate(self, station: int) -> None:
        loci = self._loci(station)
        fix = locate(loci) if len(loci) > 1 else None
        if fix and len(fix.places) == 1 and fix.strength > 0.05 and fix.strain < SLACK**2:
            self._take(station, fix, fix.places[0])
        elif fix:
            self._doubtful.pop(station, None)
            self._doubtful[station] = fix

    def _loci(self, station: int) -> list[Locus]:
        at, sketch = self.at, self.sketch
        loci: list[Locus] = []
        fans = defaultdict(list)
        for other, bundle, heading in sketch.lines_at(station) if self.handed else ():
            if other in at and bundle in self.turn:
                loci.append(Ray(at[other], -heading * self.turn[bundle]))
            elif other in at:
                fans[bundle].append((at[other], heading))
        if self.scaled:
            radii = {other: length for other, length in sketch.sides_at(station) if other in at}
            hinges = [(sketch.bodies[b], self._common.get(b)) for b in sketch.bodies_at[station]]
            if self._guide and station in self._guide.at:
                hinges.append((self._guide, self.in_guide))
            for body, common in hinges:
                if common and body.scaled and not body.unsure:
                    radii.setdefault(common[0], abs(body.at[station] - body.at[common[0]]))
            loci += [Circle(at[other], radius) for other, radius in radii.items() if radius]
        for fan in fans.values():
            pairs = zip(fan, fan[1:] + fan[:1] * (len(fan) > 2))
            loci += [
                Arc(one, other, fore / back) for (one, back), (other, fore) in pairs if one != other
            ]
        return loci

    def _take(self, station: int, fix: Fix, place: complex) -> None:
        self.strain += fix.strain
        self.place({station: place})

    def _take_weak(self) -> bool:
        lone = [(s, fix) for s, fix in self._doubtful.items() if len(fix.places) == 1]
        if lone:
            station, fix = max(lone, key=lambda item: item[1].strength)
            self._take(station, fix, fix.places[0])
        return bool(lone)

    def _take_scale(self) -> bool:
        """A figure of angles takes its scale from the sides that it has come to hold."""
        at = self.at
        ratios = [
            length / abs(at[other] - place)
            for station, place in (() if self.scaled else at.items())
            for other, length in self.sketch.sides_at(station)
            if length and at.get(other, place) != place
        ]
        if ratios:
            scale, self.scaled, self.at = median(ratios), True, {}
            self.in_guide, self._common, self._doubtful = [], {}, {}
            self.place({station: scale * place for station, place in at.items()})
        return bool(ratios)

    def _choose(self, tie_break: TieBreak, choices: int) -> None:
        station, fix = self._doubtful.popitem()
        strains = []
        for place in fix.places:
            trial = self._twin()
            trial.place({station: place})
            trial.grow(tie_break, len(self.at) + LOOK_AHEAD, choices - 1)
            strains.append(trial.strain)
        low, high = sorted(strains)
        if high > min(9 * low, low + SLACK**2 / 2) + 1e-9:
            self._take(station, fix, fix.places[strains.index(low)])
        else:
            if self.handed or len(self.at) > 2:  # else it only decides the mirror image
                self.unsure.add(station)
            self._take(station, fix, tie_break(self, station, fix.places))

    def _twin(self) -> Figure:
        twin = copy(self)
        for name, value in vars(self).items():
            if isinstance(value, (dict, list, set)):
                setattr(twin, name, value.copy())
        twin.strain = 0.0
        return twin


def _agreed(votes: list[complex]) -> complex:
    """The sum of the largest group of votes that point one way."""
    groups = (
        [vote for vote in votes if abs(cmath.phase(vote / leader)) < SLACK]
        for leader in votes[:: len(votes) // 8 + 1]
    )
    largest: list[complex] = max(groups, key=len)
    return sum(largest)
