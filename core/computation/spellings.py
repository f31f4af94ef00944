"""One name for each point, however the crew and the list of control points have typed it."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from itertools import chain

from ..instruments.points import SAME_POINT, apart
from ..instruments.records import FieldBook, Origin, Point
from ..notation.names import distinct_stations, loose_form
from ..support.messages import listed, tr


def with_one_spelling(book: FieldBook, control: list[str]) -> FieldBook:
    """Letter case and leading zeros count only where they tell two points apart."""
    if not (taken := _respelled(book, control)):
        return book

    def name(written: str) -> str:
        return taken.get(written, written)

    first_sight = {name(r.target): r.line for r in reversed(book.readings)}
    points: dict[str, Point] = {}
    superseded = [point._replace(name=name(point.name)) for point in book.superseded]
    for written in sorted(book.points, key=lambda point: point.origin is not Origin.KEYED):
        point = written._replace(name=name(written.name))
        if point.origin is Origin.OCCUPIED and first_sight.get(point.name, point.line) < point.line:
            point = point._replace(origin=Origin.COMPUTED)
        if points.setdefault(point.name, point) is not point:
            superseded.append(point)
    note = tr("The names {written} are read as {stations}.").format(
        written=listed(list(taken)), stations=listed(list(taken.values()))
    )
    return replace(
        book,
        readings=[
            r._replace(station=name(r.station), target=name(r.target)) for r in book.readings
        ],
        vectors=[v._replace(station=name(v.station), target=name(v.target)) for v in book.vectors],
        points=[points[each] for each in dict.fromkeys(name(p.name) for p in book.points)],
        superseded=superseded,
        orientations={
            key: each._replace(backsight=name(each.backsight))
            for key, each in book.orientations.items()
        },
        unplaced=list(map(name, book.unplaced)),
        notes=[*book.notes, note],
    )


def _respelled(book: FieldBook, control: list[str]) -> dict[str, str]:
    ends = [reading[:2] for reading in book.readings] + [vector[:2] for vector in book.vectors]
    stations, targets = [station for station, _ in ends], [target for _, target in ends]
    keyed = [point.name for point in book.points if point.origin is Origin.KEYED]
    stored = {point.name: point for point in book.points}
    groups = defaultdict(list)
    for name in dict.fromkeys([*control, *keyed, *chain.from_iterable(ends), *stored]):
        groups[loose_form(name)].append(name)
    if not (spellings := [group for group in groups.values() if len(group) > 1]):
        return {}
    # Two details that are only sighted have nothing to show that they are one point.
    known, marks = set(control), {*control, *stored, *stations}
    distinct = set(distinct_stations([], stations, targets))
    taken: dict[str, str] = {}
    for group in spellings:
        points = [stored[name] for name in group if name in stored]
        are_several = (
            len(known.intersection(group)) > 1
            or len(distinct.intersection(group)) > 1
            or any(apart(points[0], point) > SAME_POINT for point in points)
        )
        if not (are_several or marks.isdisjoint(group)):
            taken.update(dict.fromkeys(group[1:], group[0]))
    return taken
