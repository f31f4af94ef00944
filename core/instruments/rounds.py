"""Finds the rounds of a set-up by the order of its readings, for few formats mark them."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from ..support.interruption import checkpoint
from ..survey.faces import difference_in_one_face
from .points import SAME_POINT
from .records import Reading

_SAME_DIRECTION = 1.0  # degrees


def in_rounds(readings: Sequence[Reading]) -> list[Reading]:
    """The readings with each round as a set of its own, and the sets numbered from 1."""
    numbered, number = [], 0
    for _, group in groupby(readings, lambda reading: reading.set):
        for reading, begins in _beginnings(list(group)):
            number += begins
            numbered.append(Reading(reading.station, reading.target, number, *reading[3:]))
            if not len(numbered) % 4096:
                checkpoint()
    return numbered


def reused_names(readings: Sequence[Reading]) -> list[str]:
    """The targets that cannot be one point, for their readings from a station disagree grossly."""
    reaches: dict[tuple[str, str], float] = {}  # by station and target: the first level distance
    first: dict[tuple[int, str, bool], Reading] = {}
    names: dict[str, None] = {}
    for reading in readings:
        earlier = first.setdefault((reading.set, reading.target, reading.in_face_two), reading)
        if earlier is not reading and not (
            _same_distance(reading, earlier) and _same_line(reading, earlier)
        ):
            names[reading.target] = None
        if reading.slope and reading.zenith:
            reach = reading.slope * abs(math.sin(math.radians(reading.zenith)))
            if abs(reach - reaches.setdefault(reading[:2], reach)) > SAME_POINT:
                names[reading.target] = None
    return list(names)


def are_one_point(a: Reading, b: Reading) -> bool:
    """False if two readings from one station evidently go to different points."""
    if a.station != b.station:
        return True
    if a.reach and b.reach and abs(a.reach - b.reach) > SAME_POINT:
        return False
    return a.set != b.set or _same_line(a, b)


def _beginnings(readings: list[Reading]) -> Iterator[tuple[Reading, bool]]:
    """A round begins where two targets in a row come again, and none still awaits its other face.

    So a check on the backsight begins none, and each round shares two targets with the one before.
    """
    next_of_target, next_other = _lookahead(readings)
    seen: dict[tuple[str, bool], Reading] = {}  # in this round, by target and face
    balance: Counter[str] = Counter()  # by target: its readings in face II minus those in face I
    awaited: set[str] = set()

    def repeats(reading: Reading | None) -> bool:
        earlier = reading and seen.get((reading.target, reading.in_face_two))
        if not (reading and earlier and _same_distance(reading, earlier)):
            return False
        # A record that was transferred twice is no new round.
        return reading[4:] != earlier[4:] or (reading.target, not reading.in_face_two) in seen

    for row, (reading, again, other) in enumerate(zip(readings, next_of_target, next_other)):
        target, face = reading.target, reading.in_face_two
        closes_horizon = again and again.in_face_two == face and again is readings[row + 1]
        begins = not row or (
            not awaited and not closes_horizon and repeats(reading) and repeats(other)
        )
        if begins:
            seen.clear()
            balance.clear()
        if begins or seen.get((target, face)) is not readings[row - 1]:  # else it is taken anew
            balance[target] += 1 if face else -1
        seen[target, face] = reading
        if again and balance[target] and again.in_face_two == (balance[target] < 0):
            awaited.add(target)
        else:
            awaited.discard(target)
        yield reading, begins


def _lookahead(readings: list[Reading]) -> tuple[list[Reading | None], list[Reading | None]]:
    """For each reading: the next one of its target, and the next one of any other target."""
    of_target: list[Reading | None] = []
    of_other: list[Reading | None] = []
    upcoming: dict[str, Reading] = {}
    following = other = None
    for reading in reversed(readings):
        if following and following.target != reading.target:
            other = following
        of_target.append(upcoming.get(reading.target))
        of_other.append(other)
        upcoming[reading.target] = following = reading
    return of_target[::-1], of_other[::-1]


def _same_distance(a: Reading, b: Reading) -> bool:
    return a.slope is None or b.slope is None or abs(a.slope - b.slope) < SAME_POINT


def _same_line(a: Reading, b: Reading) -> bool:
    """Half a turn is allowed for, since without a zenith angle the face is unknown."""
    if a.direction is None or b.direction is None:
        return True
    return abs(float(difference_in_one_face(a.direction, b.direction))) < _SAME_DIRECTION
