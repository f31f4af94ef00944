"""Lines of levels: their turning points, and the heights that the level stored."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter, defaultdict

from ..support.messages import listed, tr
from .records import FieldBook, Origin, Point, Reading

_ROUNDING = 0.0001  # metres by which a level may round a height that it carries on


class LevelLines:
    """A reader tells where each line begins, and the heights that it finds."""

    def __init__(self) -> None:
        self._beginnings: list[int] = []  # lines of the file
        self._heights: list[Point] = []

    def begin(self, line: int) -> None:
        self._beginnings.append(line)

    def height(self, name: str, height: float, line: int, origin: Origin) -> None:
        """A starting height is `KEYED`, and one that the level carried on is `COMPUTED`."""
        self._heights.append(Point(name, "new", None, None, height, "", line, origin))

    def finish(self, book: FieldBook) -> None:
        """Rename the turning points whose numbers recur, and add the heights to the points."""
        recurring = self._recurring(book.readings)

        def own(name: str, line: int) -> str:
            number = self._number(line)
            return f"{name}@{number}" if (name, number) in recurring else name

        if recurring:
            book.readings = [
                r._replace(station=own(r.station, r.line), target=own(r.target, r.line))
                if r.is_levelled
                else r
                for r in book.readings
            ]
            note = tr(
                "Numbers of turning points that occur in several levelling lines: {count}. Each is "
                "a separate point, and its name gets an @ and the number of its line."
            )
            book.notes.append(note.format(count=len(recurring)))
        self._add_heights([p._replace(name=own(p.name, p.line)) for p in self._heights], book)

    def _number(self, line: int) -> int:
        return bisect_right(self._beginnings, line)

    def _recurring(self, readings: list[Reading]) -> set[tuple[str, int]]:
        """Name and number of the line. A level counts its turning points, but no benchmark."""
        lines = defaultdict(list)
        for reading in readings:
            if reading.is_levelled:
                lines[self._number(reading.line)].append(reading)
        set_ups = sum(map(len, lines.values()))
        found = set()
        for number, rows in lines.items():
            inner = {row.station for row in rows} & {row.target for row in rows}
            inner.discard(rows[0].station)
            counts = {name: int(name) for name in inner if name.isdecimal() and len(name) < 17}
            taken = set(counts.values())
            found |= {
                (name, number)
                for name, count in counts.items()
                if count <= set_ups or count - 1 in taken or count + 1 in taken
            }
        times = Counter(name for name, _ in found)
        return {(name, number) for name, number in found if times[name] > 1}

    def _add_heights(self, heights: list[Point], book: FieldBook) -> None:
        """The first height of a name counts, but a keyed one comes before a computed one."""
        kept: dict[str, Point] = {}
        latest: dict[str, float] = {}
        first_at: dict[float, str] = {}  # the start of a line, by its height
        dummies: dict[str, None] = {}
        is_adrift = False  # whether the line began at a dummy height
        for point in heights:
            name, height = point.name, point.height or 0.0
            is_carried = abs(latest.get(name, float("inf")) - height) < _ROUNDING
            if point.origin is Origin.KEYED and not is_carried:
                is_dummy = first_at.setdefault(height, name) != name
                is_known = name in kept and kept[name].role != "new"
                is_adrift = is_dummy or (is_known and kept[name].height != height)
                if is_adrift:
                    dummies[name] = None
                else:
                    kept[name] = point._replace(role="fixed_h")
            elif point.origin is Origin.KEYED:
                is_adrift = name not in kept
            elif not is_adrift:
                kept.setdefault(name, point)
            latest[name] = height
            if name in kept and point.origin is Origin.KEYED and kept[name].height == height:
                is_adrift = False
        named = {point.name for point in book.points}
        book.points += [point for name, point in kept.items() if name not in named]
        if dummies:
            warning = tr(
                "Levelling lines start at these points with a doubtful height: it repeats that of "
                "another starting point, or the point already has a different height. It is not "
                "used, nor are the heights computed from it: {names}."
            )
            book.warnings.append(warning.format(names=listed(list(dummies))))
