"""What a file's own coordinates and azimuths must hold, so that each set-up has its place.

Keyed points and satellite fixes are control. What the instrument computed is held only where the
readings tie a part of the survey to too little else; it stays a check everywhere else.
"""

from __future__ import annotations

import cmath
import math
from collections import Counter, defaultdict

from ..instruments.records import FieldBook, Origin, Point, Reading
from .bodies import RigidBody, Sights, joined
from .clues import Clues
from .dummies import find_dummies
from .reasons import Reason
from .systems import Known

_RIGID = 3  # conditions that hold a body in the plane: two shifts and a turn
_STATED = (Origin.KEYED, Origin.OCCUPIED, Origin.SATELLITE)


class Holds:
    """`known` is None without control from the user. `is_local`: there is no CRS."""

    def __init__(self, book: FieldBook, known: Known | None, is_local: bool) -> None:
        self.places: dict[str, complex] = {}
        self.heights: dict[str, float] = {}
        self.weighted: set[str] = set()
        self.azimuths: list[Reading] = []
        self.reasons: dict[Reason, list[str]] = defaultdict(list)

        sights = Sights(book)
        self._book, self._clues = book, Clues(book, sights)
        self._known, self._is_alone = known or Known({}, set(), set(), True), known is None
        named = {name for shot in (*book.readings, *book.vectors) for name in shot[:2]}
        stored = [point for point in book.points if point.name in named]
        self._may_invent = is_local and self._is_alone and all(p.easting is None for p in stored)
        self._dummies: set[str] = set()
        self._placed: set[str] = set(self._known.places)
        self._rays: Counter[str] = Counter()  # that reach each point from bodies which are held
        self._any_is_held = False  # of the bodies

        bodies = sights.bodies()
        if self._known.shares_system:
            self._hold_control(stored, bodies)
        self._hold_bodies(bodies)
        self._hold_heights()

    def _hold_control(self, stored: list[Point], bodies: list[RigidBody]) -> None:
        """Beside the user's control, keyed points and bases are computed anew."""
        bases = {vector.station for vector in self._book.vectors}
        rovers = {vector.target for vector in self._book.vectors}
        stated = [
            point
            for point in stored
            if point.origin in _STATED
            and point.name not in self._known.listed
            and not (point.origin is Origin.SATELLITE and point.name in rovers)
        ]
        fixes = {point.name for point in stated if point.origin is Origin.SATELLITE}
        places = {**{point.name: point.place for point in stated}, **self._known.places}
        places = {name: place for name, place in places.items() if cmath.isfinite(place)}
        if dummies := find_dummies(bodies, places, fixes | set(self._known.places)):
            self.reasons[Reason.DUMMY], self._dummies = dummies, set(dummies)
        self.weighted = fixes - bases
        for point in stated:
            name = point.name
            if name in self.weighted or (self._is_alone and name not in self._dummies):
                self.reasons[Reason.FIX if name in self.weighted else Reason.KEYED].append(name)
                if name in places:
                    self.places[name] = point.place
                if point.height is not None and _holds_height(point):
                    self.heights[name] = point.height
        self._placed.update(self.places)

    def _hold_bodies(self, bodies: list[RigidBody]) -> None:
        """All that the readings tie is taken first. Then the earliest loose body is held."""
        touching = defaultdict(list)
        for body in bodies:
            for name in (*body.places, *body.aimed_at):
                touching[name].append(body)
        loose = set(bodies)

        def take_tied(waiting: list[RigidBody]) -> None:
            while waiting:
                body = waiting.pop()
                if body in loose and self._conditions(body) >= _RIGID:
                    loose.remove(body)
                    self._any_is_held = True
                    reached = (set(body.places) | body.aimed_at) - self._placed
                    self._placed.update(body.places)
                    self._rays.update(body.aimed_at)
                    waiting += [other for name in reached for other in touching[name]]

        take_tied(list(bodies))
        for body in bodies * 2:  # One without a place of its own may hinge on a later one.
            if body in loose:
                station = self._hold_station(body)
                if self._conditions(body) == _RIGID - 1:
                    body.has_north = body.has_north or self._orient(body)
                take_tied([body, *touching.get(station, ())])

    def _conditions(self, body: RigidBody) -> int:
        own = sum(2 if name in self._placed else min(self._rays[name], 2) for name in body.places)
        return own + len(body.aimed_at & self._placed) + body.has_north

    def _hold_station(self, body: RigidBody) -> str:
        """Its name. None is held if the body turns about one of its stations, or has no place."""
        if any(bundle.station in self._placed for bundle in body.bundles):
            return ""
        is_hinged = not self._placed.isdisjoint(body.places)
        offers = list(self._clues.standpoints(body)) if self._known.shares_system else []
        if self._may_invent and body.bundles:
            reason = Reason.OWN_ZERO if self.places else Reason.LOCAL
            offers.append((body.bundles[0].station, 0j, reason))
        for name, place, reason in offers:
            is_guess = reason not in (Reason.STORED, Reason.SHOTS)
            if not (
                name in self._known.listed or name in self._dummies or (is_hinged and is_guess)
            ):
                self.places[name] = place
                self._placed.add(name)
                self.reasons[reason].append(name)
                return name
        return ""

    def _orient(self, body: RigidBody) -> bool:
        """By one azimuth, which is a condition of the datum and no observation."""
        for bundle, target, azimuth, line, reason in self._clues.bearings(body):
            if not self._known.shares_system:
                if reason is not Reason.BACKSIGHT or self._any_is_held:
                    continue
                reason = Reason.FOREIGN_AZIMUTH
            elif bundle.station in self._dummies or (
                reason is Reason.CIRCLE and (self._any_is_held or not self._is_alone)
            ):
                reason = Reason.DOUBTFUL_CIRCLE
            first = bundle.first
            row = Reading(first.station, target, first.set, line, setup=first.setup)
            self.azimuths.append(row._replace(azimuth=math.degrees(azimuth) % 360))
            self.reasons[reason].append(bundle.station)
            return True
        return False

    def _hold_heights(self) -> None:
        """One height in each group of points that no known height reaches."""
        readings = self._book.readings
        links = [vector[:2] for vector in self._book.vectors]
        links += [reading[:2] for reading in readings if self._gives_rise(reading)]
        levelled = {reading.station for reading in readings if reading.is_levelled}
        for group in joined(links):
            if any(name in self.heights or name in self._known.heights for name in group):
                continue
            names = [name for name in group if name not in self._known.listed]
            names.sort(key=self._dummies.__contains__)
            offers = ((name, self._clues.height(name)) for name in names)
            offer = next(((n, height) for n, height in offers if height is not None), None)
            if offer and self._known.shares_system:
                self.heights[offer[0]] = offer[1]
                self.reasons[Reason.STORED_HEIGHT].append(offer[0])
            elif self._may_invent or (self._is_alone and not levelled.isdisjoint(group)):
                reason = Reason.OWN_ZERO if self.heights else Reason.LOCAL_HEIGHT
                self.heights[group[0]] = 0.0
                self.reasons[reason].append(group[0])

    def _gives_rise(self, reading: Reading) -> bool:
        has_length = bool(reading.reach) or self._placed.issuperset(reading[:2])
        return reading.dh is not None or (reading.zenith is not None and has_length)


def _holds_height(point: Point) -> bool:
    """A height of 0 is how instruments store a missing one."""
    if point.origin is Origin.OCCUPIED:
        return bool(point.height)
    return point.role != "fixed_xy"
