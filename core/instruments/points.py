"""The coordinates in a file: one set for each name, and whether they can serve as control."""

from __future__ import annotations

import math
from enum import Enum, auto

from ..support.messages import listed, tr
from .records import Point

_ROUNDING = 0.002  # metres by which two records of the same coordinates may differ


class Origin(Enum):
    KEYED = auto()  # typed in or uploaded
    COMPUTED = auto()  # by the instrument, from its own readings
    OCCUPIED = auto()  # restated by a set-up


class PointList:
    def __init__(self) -> None:
        self.by_name: dict[str, Point] = {}
        self._stated: set[str] = set()  # keyed or occupied, and so not merely sighted
        self._changed: dict[str, None] = {}

    def add(self, point: Point, origin: Origin) -> None:
        """The latest coordinates count, but those of a shot never replace stated ones."""
        name, earlier = point.name, self.by_name.get(point.name)
        if origin is Origin.COMPUTED:
            if name not in self._stated:
                self.by_name[name] = point
            return
        role = "fixed" if origin is Origin.KEYED else "new"
        if earlier and name in self._stated:
            moved = math.dist(point[2:4], earlier[2:4]) > _ROUNDING
            raised = point.height is not None and (
                earlier.height is None or abs(point.height - earlier.height) > _ROUNDING
            )
            if moved or (raised and earlier.height is not None):
                self._changed[name] = None
            if origin is Origin.OCCUPIED and not moved:
                if not raised:
                    return
                role = "new" if earlier.role == "new" else "fixed_xy"
        self._stated.add(name)
        self.by_name[name] = point._replace(role=role)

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
        message = tr(
            "The file gives these points different coordinates, and the last count: {names}."
        )
        return [message.format(names=listed(list(self._changed)))] if self._changed else []
