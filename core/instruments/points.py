"""The coordinates in a file: one set for each name, and whether they can serve as control."""

from __future__ import annotations

import math

from ..support.messages import listed, tr
from .records import Origin, Point

__all__ = ["Origin", "PointList"]

ROUNDING = 0.002  # metres by which two records of the same coordinates may differ
SAME_POINT = 0.5  # metres by which two shots at one point may differ
_SAME_MARK = 0.05  # metres by which a satellite fix may miss the mark that it checks


class PointList:
    def __init__(self) -> None:
        self.by_name: dict[str, Point] = {}
        self.superseded: list[Point] = []
        self._stated: set[str] = set()  # keyed, fixed or occupied, and so not merely sighted
        self._changed: dict[str, None] = {}
        self._shot_elsewhere: dict[str, None] = {}
        self._first_on: dict[tuple[float | None, float | None], str] = {}  # the set-ups, by place
        self._repeated: dict[str, None] = {}

    def add(self, point: Point) -> None:
        """The latest coordinates count, but those of a shot never replace stated ones."""
        earlier = self.by_name.get(point.name)
        is_stated = point.name in self._stated
        if point.origin is Origin.COMPUTED and is_stated:
            self.set_aside(point)
        elif point.origin is Origin.COMPUTED:
            self.by_name[point.name] = point
            if earlier:
                self.set_aside(earlier)
        elif point.origin is Origin.SATELLITE and earlier and _checks(point, earlier):
            self.set_aside(point)
        else:
            self._state(point._replace(role="fixed" if point.origin is Origin.KEYED else "new"))

    def occupy(self, point: Point) -> None:
        """A set-up's coordinates, which mostly restate those that the file already has."""
        earlier = self.by_name.get(point.name)
        is_there = earlier is not None and apart(point, earlier) <= ROUNDING
        first = self._first_on.setdefault((point.easting, point.northing), point.name)
        if first != point.name and not is_there:
            self._repeated[point.name] = None
            self.superseded.append(point._replace(origin=Origin.REPEATED))
        elif not (earlier and is_there):
            self._state(point._replace(role="fixed" if point.origin is Origin.KEYED else "new"))
        elif point.name not in self._stated:
            self._state(point._replace(origin=earlier.origin))
        elif _is_raised(point, earlier):
            role = "new" if earlier.role == "new" else "fixed_xy"
            self._state(earlier._replace(role=role, height=point.height, line=point.line))

    def set_aside(self, point: Point) -> None:
        """For coordinates that give way to those which the name already has."""
        self.superseded.append(point)
        if apart(point, self.by_name[point.name]) > SAME_POINT:
            self._shot_elsewhere[point.name] = None

    def amend(self, name: str, **values: object) -> None:
        """For what a later record tells of a point."""
        if name in self.by_name:
            self.by_name[name] = self.by_name[name]._replace(**values)  # type: ignore[arg-type]

    def points(self) -> list[Point]:
        """Among several control points, a height of 0 is how instruments store a missing one."""
        several = sum(point.role != "new" for point in self.by_name.values()) > 1
        return [
            point._replace(role="fixed_xy")
            if point.role == "fixed" and (point.height is None or (several and not point.height))
            else point
            for point in self.by_name.values()
        ]

    def warnings(self) -> list[str]:
        changed = tr(
            "The file gives these points different coordinates, and the last ones are used: "
            "{names}."
        )
        twice = tr("The file has a second position, far from the other, for each of: {names}.")
        repeated = tr(
            "These stations only repeat the coordinates of an earlier set-up, so those coordinates "
            "are not used for them: {names}."
        )
        found = (changed, self._changed), (twice, self._shot_elsewhere), (repeated, self._repeated)
        return [text.format(names=listed(list(names))) for text, names in found if names]

    def _state(self, point: Point) -> None:
        if earlier := self.by_name.get(point.name):
            self.superseded.append(earlier)
            if point.name not in self._stated:
                self._compare(point, earlier, SAME_POINT)
            elif point.origin is earlier.origin is Origin.SATELLITE:
                self._compare(point, earlier, _SAME_MARK)
            else:
                self._compare(point, earlier, ROUNDING, with_height=True)
        self._stated.add(point.name)
        self.by_name[point.name] = point

    def _compare(self, a: Point, b: Point, limit: float, with_height: bool = False) -> None:
        shift = apart(a, b)
        if with_height and a.height is not None and b.height is not None:
            shift = max(shift, abs(a.height - b.height))
        if shift > limit:
            self._changed[a.name] = None


def apart(a: Point, b: Point) -> float:
    """Metres in position; NaN if one has none."""
    return abs(a.place - b.place)


def _checks(fix: Point, earlier: Point) -> bool:
    return earlier.origin is Origin.KEYED and apart(fix, earlier) < _SAME_MARK


def _is_raised(point: Point, earlier: Point) -> bool:
    return point.height is not None and (
        earlier.height is None or not math.isclose(point.height, earlier.height, abs_tol=ROUNDING)
    )
