"""Where a file puts a set-up, how it turns it, and how high: the most trustworthy clue first."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator
from statistics import median
from typing import NamedTuple

import numpy as np

from ..instruments.points import ROUNDING
from ..instruments.records import FieldBook, Origin, Point, Reading
from ..support.similarity import similarity_factor
from .bodies import Bundle, RigidBody, Sights
from .reasons import Reason
from .stored import results_of_shots


class Bearing(NamedTuple):
    bundle: Bundle
    target: str
    azimuth: float  # radians
    line: int
    reason: Reason


class Clues:
    def __init__(self, book: FieldBook, sights: Sights) -> None:
        self._book, self._sights, self._results = book, sights, results_of_shots(book)
        self._stored = {point.name: point for point in book.points}
        self._places = {p.name: p.place for p in book.points if p.easting is not None}
        self._repeated = {p.name: p for p in book.superseded if p.origin is Origin.REPEATED}
        self._heights_by_shots: dict[str, list[float]] = defaultdict(list)
        for reading in book.readings:
            shot, rise = self._results.get((reading.target, reading.line)), _rise(reading)
            if shot and shot.height is not None and rise is not None:
                self._heights_by_shots[reading.station].append(shot.height - rise)

    def standpoints(self, body: RigidBody) -> Iterator[tuple[str, complex, Reason]]:
        for name in [bundle.station for bundle in body.bundles] or body.places:
            if name in self._places:
                yield name, self._places[name], Reason.STORED
        for bundle in body.bundles:
            if bundle.station in self._repeated:
                yield bundle.station, self._repeated[bundle.station].place, Reason.REPEATED
            elif fit := self._fit_to_shots(bundle):
                yield bundle.station, fit[0], Reason.SHOTS

    def bearings(self, body: RigidBody) -> Iterator[Bearing]:
        """An earlier station comes first, since the instrument computed the later ones from it."""
        of_station = defaultdict(list)
        for bundle in body.bundles:
            of_station[bundle.station].append(bundle)
        for bundles in of_station.values():
            for clue in (self._by_backsight, self._by_shots, self._by_stored_target):
                yield from filter(None, map(clue, bundles))
        for bundle in body.bundles:
            yield self._turned(bundle, 0, Reason.CIRCLE)

    def height(self, name: str) -> float | None:
        point: Point | None = self._stored.get(name) or self._repeated.get(name)
        if point and point.height is not None:
            return point.height
        return median(self._heights_by_shots[name]) if name in self._heights_by_shots else None

    def _by_backsight(self, bundle: Bundle) -> Bearing | None:
        if (recorded := self._book.orientations.get(bundle.first.set)) is None:
            return None
        backsight, azimuth, circle, line = recorded
        if backsight in bundle.readings:
            return Bearing(bundle, backsight, math.radians(azimuth), line, Reason.BACKSIGHT)
        turned = self._turned(bundle, math.radians(azimuth - circle), Reason.BACKSIGHT)
        return turned._replace(line=line)

    def _by_shots(self, bundle: Bundle) -> Bearing | None:
        fit = self._fit_to_shots(bundle)
        return self._turned(bundle, fit[1], Reason.COORDINATES) if fit else None

    def _by_stored_target(self, bundle: Bundle) -> Bearing | None:
        """Even a dummy backsight gives the direction that the surveyor meant."""
        here = self._places.get(bundle.station)
        for target, reading in bundle.readings.items():
            if here is not None and (ray := self._places.get(target, here) - here):
                return Bearing(bundle, target, cmath.phase(ray), reading.line, Reason.COORDINATES)
        return None

    def _turned(self, bundle: Bundle, turn: float, reason: Reason) -> Bearing:
        """To a backsight that serves nothing else, or to where centring matters least."""
        sights, target = self._sights, bundle.first.target
        is_shared = any(other.station != bundle.station for other in sights.touching[target])
        if is_shared or target in self._places or sights.polar(bundle, target):
            target = max(bundle.readings, key=lambda name: abs(sights.polar(bundle, name) or 0))
        line = bundle.readings[target].line
        return Bearing(bundle, target, bundle.angle(target) + turn, line, reason)

    def _fit_to_shots(self, bundle: Bundle) -> tuple[complex, float] | None:
        """Where the instrument took itself to be, and its azimuth minus its circle."""
        pairs = [
            (polar, self._results[target, reading.line].place)
            for target, reading in bundle.readings.items()
            if (target, reading.line) in self._results
            and (polar := self._sights.polar(bundle, target))
        ]
        if not pairs:
            return None
        if len(pairs) == 1 and bundle.station in self._places:
            pairs.append((0j, self._places[bundle.station]))
        polars, places = np.array(pairs).T
        fits = []
        for turn in (0.0, cmath.phase(similarity_factor(polars, places))):
            standpoints = places - polars * cmath.rect(1, turn)
            place = complex(np.median(standpoints.real), np.median(standpoints.imag))
            # Mostly the circle reads azimuths, which rounded coordinates would only blur.
            misfit = np.median(np.abs(standpoints - place)) + ROUNDING * bool(turn)
            fits.append((misfit, place, turn))
        return min(fits, key=lambda fit: fit[0])[1:]


def _rise(reading: Reading) -> float | None:
    """From mark to mark, without the Earth's curvature."""
    if reading.slope is None or reading.zenith is None:
        return reading.dh
    above_telescope = reading.slope * math.cos(math.radians(reading.zenith))
    return above_telescope + (reading.hi or 0) - (reading.ht or 0)
