"""Leica instruments store the sights of a free station before the station that they yield."""

from __future__ import annotations

import cmath
import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...support.messages import quoted, tr
from ..recorder import Recorder
from ..records import Point, Reading

_HIT = 0.2  # metres between a known target and where its sight ends


class Resection(NamedTuple):
    station: str
    set: int
    setup: int
    first: int  # the index of the first reading after the station's record
    place: complex  # northing + i easting
    turn: float  # from the circle before the resection to that after it, in degrees
    hi: float | None


def claim_sights(book: Recorder, resections: Sequence[Resection], located: set[int]) -> None:
    """Give each station the sights before it, if the coordinates in the file bear that out.

    `located` are the lines of the sights that have coordinates, which those of a resection lack.
    """
    readings, start = book.readings, 0
    for resection in resections:
        rows = []  # index the readings, backwards
        for row in range(resection.first - 1, start - 1, -1):
            hits = _hits(resection, readings[row], book.points.by_name)
            if (
                readings[row].line in located
                or readings[row].set != readings[resection.first - 1].set
            ):
                break
            if hits is False or (hits is None and not located):
                break
            rows.append(row)
        start = resection.first
        is_borne_out = any(_hits(resection, readings[row], book.points.by_name) for row in rows)
        # Where all other sights have coordinates, two without any are those of the resection.
        if not (is_borne_out or (located and len(rows) > 1)):
            message = tr(
                "The station {name} comes from a resection. The sights just before its record may "
                "have been taken there: check their column “from”."
            )
            book.warn(message.format(name=quoted(resection.station)))
            continue
        for row in reversed(rows):
            reading = readings[row]
            book.remark(
                tr("Sights of a resection, assigned to its station and rotated to its orientation"),
                reading.line,
            )
            turned = (
                None if reading.direction is None else (reading.direction + resection.turn) % 360
            )
            readings[row] = reading._replace(
                station=resection.station,
                set=resection.set,
                setup=resection.setup,
                direction=turned,
                hi=resection.hi,
            )


def _hits(resection: Resection, reading: Reading, points: Mapping[str, Point]) -> bool | None:
    """Whether the sight, taken from the station, ends at its target. None if that is unknown."""
    target = points.get(reading.target)
    if not (target and reading.slope and reading.zenith) or reading.direction is None:
        return None
    # In face II the sine is negative, which undoes the half turn of the direction.
    level = reading.slope * math.sin(math.radians(reading.zenith))
    end = resection.place + cmath.rect(level, math.radians(reading.direction + resection.turn))
    return abs(end - target.place) < _HIT
