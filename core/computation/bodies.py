"""Rigid bodies: the parts of a survey whose shape its readings determine.

A body grows from one set as a surveyor computes it, by polar points, free stations and
intersections. It can still shift and turn, so three conditions must tie it to what is known.
Places are northing + i easting in the body's own frame, and NaN where angles alone give them.
"""

from __future__ import annotations

import cmath
import math
from collections import defaultdict, deque
from dataclasses import dataclass, field

import numpy as np

from ..adjustment.graphs import components
from ..instruments.records import FieldBook, Reading
from ..support.interruption import checkpoint

_SOMEWHERE = complex(math.nan, math.nan)


@dataclass(eq=False)
class Bundle:
    """The rays of one set, or the azimuths from one station."""

    station: str
    from_north: bool
    readings: dict[str, Reading] = field(default_factory=dict)  # the first of each target

    @property
    def first(self) -> Reading:
        return next(iter(self.readings.values()))

    def angle(self, target: str) -> float:
        """In radians, and in face I."""
        reading = self.readings[target]
        if self.from_north:
            return math.radians(reading.azimuth or 0)
        return math.radians((reading.direction or 0) + 180 * reading.in_face_two)


@dataclass(eq=False)
class RigidBody:
    places: dict[str, complex]
    bundles: list[Bundle] = field(default_factory=list)
    aimed_at: set[str] = field(default_factory=set)  # by a ray without a distance
    has_north: bool = False


class Sights:
    """What a field book says of positions."""

    def __init__(self, book: FieldBook) -> None:
        self._book, bundles = book, {}
        self._reach: dict[tuple[str, str], float] = {}
        for reading in book.readings:
            station, target = reading[:2]
            if reach := reading.reach:
                self._reach.setdefault((station, target), reach * book.scale)
                self._reach.setdefault((target, station), reach * book.scale)
            for angle, number in ((reading.direction, reading.set), (reading.azimuth, 0)):
                if angle is not None:
                    if (station, number) not in bundles:
                        bundles[station, number] = Bundle(station, from_north=not number)
                    bundles[station, number].readings.setdefault(target, reading)
        self.bundles: list[Bundle] = list(bundles.values())
        self.touching: dict[str, list[Bundle]] = defaultdict(list)
        for bundle in self.bundles:
            for name in (bundle.station, *bundle.readings):
                self.touching[name].append(bundle)

    def polar(self, bundle: Bundle, target: str) -> complex | None:
        """From the station to the target, in the frame of the circle. None without a distance."""
        reach = self._reach.get((bundle.station, target))
        return cmath.rect(reach, bundle.angle(target)) if reach else None

    def bodies(self) -> list[RigidBody]:
        """Those of the vectors, then those of the sets in the order of the file."""
        groups = joined([vector[:2] for vector in self._book.vectors])
        bodies = [RigidBody(dict.fromkeys(names, _SOMEWHERE), has_north=True) for names in groups]
        taken: set[Bundle] = set()
        for bundle in self.bundles:
            if bundle not in taken:
                bodies.append(_Growth(self, bundle).body())
                taken.update(bodies[-1].bundles)
        return bodies


def joined(links: list[tuple[str, str]]) -> list[list[str]]:
    """The groups of names that the links join, each in the order of their first mention."""
    names = dict.fromkeys(name for link in links for name in link)
    number = {name: index for index, name in enumerate(names)}
    ends = np.array([[number[a], number[b]] for a, b in links], dtype=np.intp).reshape(-1, 2)
    groups = defaultdict(list)
    for name, root in zip(names, components(len(names), *ends.T).tolist()):
        groups[root].append(name)
    return list(groups.values())


class _Growth:
    def __init__(self, sights: Sights, seed: Bundle) -> None:
        self._sights, self._seed = sights, seed
        self._places: dict[str, complex] = {}
        self._oriented: set[Bundle] = set()
        self._placed_targets: dict[Bundle, list[str]] = defaultdict(list)
        self._rays: dict[str, set[str]] = defaultdict(set)  # by target: the stations
        self._waiting: deque[Bundle] = deque()

    def body(self) -> RigidBody:
        self._place(self._seed.station, 0j)
        self._orient(self._seed, 1)
        while self._waiting:
            if (bundle := self._waiting.popleft()) not in self._oriented:
                self._try(bundle)
        bundles = sorted(self._oriented, key=lambda bundle: (bundle.first.set, bundle.from_north))
        has_north = any(bundle.from_north for bundle in bundles)
        return RigidBody(self._places, bundles, set(self._rays) - set(self._places), has_north)

    def _place(self, name: str, place: complex) -> None:
        self._places[name] = place
        for bundle in self._sights.touching[name]:
            if bundle not in self._oriented:
                self._waiting.append(bundle)
                if name != bundle.station:
                    self._placed_targets[bundle].append(name)

    def _try(self, bundle: Bundle) -> None:
        targets, station = self._placed_targets[bundle], bundle.station
        if station not in self._places:
            polars = ((self._sights.polar(bundle, name), self._places[name]) for name in targets)
            ranged = [(polar, place) for polar, place in polars if polar]
            if len(ranged) > 1:
                (a, at_a), (b, at_b) = ranged[0], ranged[-1]
                self._place(station, at_a - a * _unit((at_b - at_a) * (b - a).conjugate()))
            elif len(targets) + len(self._rays.get(station, ())) > 2:
                self._place(station, _SOMEWHERE)
        elif targets:
            ray = self._places[targets[0]] - self._places[station]
            self._orient(bundle, _unit(ray) * cmath.rect(1, -bundle.angle(targets[0])))

    def _orient(self, bundle: Bundle, turn: complex) -> None:
        checkpoint()
        self._oriented.add(bundle)
        for target in bundle.readings:
            if target in self._places:
                continue
            if polar := self._sights.polar(bundle, target):
                self._place(target, self._places[bundle.station] + polar * turn)
                continue
            self._rays[target].add(bundle.station)
            if len(self._rays[target]) > 1:
                self._place(target, _SOMEWHERE)


def _unit(value: complex) -> complex:
    return value / abs(value) if value else _SOMEWHERE
