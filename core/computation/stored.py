"""Which shots a file's coordinates belong to, and which shots are one point."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections import defaultdict
from dataclasses import replace

from ..instruments.points import SAME_POINT, apart
from ..instruments.records import FieldBook, Origin, Point, Reading
from ..instruments.rounds import are_one_point
from ..support.interruption import checkpoint
from ..support.messages import listed, tr

_USES_COMPARED = 8  # the latest, since one name may serve thousands of details


def results_of_shots(book: FieldBook) -> dict[tuple[str, int], Point]:
    """By target and line. An instrument stores a shot's coordinates with it, or just after it."""
    shots = sorted((reading.line, reading.target) for reading in book.readings)
    lines, found = [line for line, _ in shots], {}
    for point in (*book.superseded, *book.points):
        before = bisect_right(lines, point.line) - 1
        is_result = point.origin is Origin.COMPUTED and point.easting is not None
        if is_result and before >= 0 and shots[before][1] == point.name:
            found[point.name, lines[before]] = point
    return found


def without_copies(book: FieldBook) -> FieldBook:
    """A reading that was transferred twice would pass for a perfect check."""
    first: dict[Reading, Reading] = {}
    for reading in book.readings:
        # A level may well read the same twice, for it has but one number.
        first.setdefault(reading if reading.is_levelled else reading._replace(line=0), reading)
    if not (count := len(book.readings) - len(first)):
        return book
    note = tr(
        "Readings left out because they exactly repeat an earlier reading of their set: {count}."
    )
    return replace(
        book, readings=list(first.values()), notes=[*book.notes, note.format(count=count)]
    )


def with_own_names(book: FieldBook, control: set[str]) -> FieldBook:
    """Where a name is used again for another detail, the earlier ones get their line after an @.

    A station, a known point, and a point that several set-ups agree on keep their names: there a
    contradiction is a blunder, which the adjustment finds.
    """
    kept = (
        control | {shot.station for shot in book.readings} | {shot.station for shot in book.vectors}
    )
    kept |= {point.name for point in book.points if point.origin is Origin.KEYED}
    results = results_of_shots(book)
    renamed = _reused_by_readings(book, kept, results)
    renamed.update(_reused_by_vectors(book, kept))
    if not renamed:
        return book
    points = {point.name: point for point in book.points}
    stale = {results[key].line for key in renamed if key in results}
    for name, _ in renamed:
        if name in points and points[name].line in stale:
            del points[name]
    for key, name in renamed.items():
        if key in results:
            points[name] = results[key]._replace(name=name)
    warning = tr(
        "Each of these names stands for different points. The last keeps it, and the others get "
        "their line in the file after an @: {names}."
    )
    return replace(
        book,
        readings=[
            r._replace(target=renamed.get((r.target, r.line), r.target)) for r in book.readings
        ],
        vectors=[
            v._replace(target=renamed.get((v.target, v.line), v.target)) for v in book.vectors
        ],
        points=list(points.values()),
        warnings=[
            *book.warnings,
            warning.format(names=listed(list(dict.fromkeys(name for name, _ in renamed)))),
        ],
    )


def _reused_by_readings(
    book: FieldBook, kept: set[str], results: dict[tuple[str, int], Point]
) -> dict[tuple[str, int], str]:
    def agree(a: Reading, b: Reading) -> bool:
        one, other = (results.get((r.target, r.line)) for r in (a, b))
        return are_one_point(a, b) and not (one and other and apart(one, other) > SAME_POINT)

    groups: dict[str, list[list[Reading]]] = defaultdict(list)  # by target
    for row, reading in enumerate(book.readings):
        if not row % 4096:
            checkpoint()
        if reading.target not in kept and not reading.is_levelled:
            of_name = groups[reading.target]
            group = next(
                (g for g in reversed(of_name[-_USES_COMPARED:]) if agree(g[0], reading)), None
            )
            if group:
                group.append(reading)
            else:
                of_name.append([reading])
    return {
        (name, reading.line): f"{name}@{group[0].line}"
        for name, of_name in groups.items()
        if all(group[0].set == group[-1].set for group in of_name)
        for group in of_name[:-1]
        for reading in group
    }


def _reused_by_vectors(book: FieldBook, kept: set[str]) -> dict[tuple[str, int], str]:
    last = {vector[:2]: vector for vector in book.vectors}
    return {
        (v.target, v.line): f"{v.target}@{v.line}"
        for v in book.vectors
        if v.target not in kept and math.dist(v[3:6], last[v[:2]][3:6]) > SAME_POINT
    }
