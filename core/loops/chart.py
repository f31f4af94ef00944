"""The plane in which traverses are computed, and the approximate coordinates that lead into it.

A reading is reduced by the adjustment's own model: it gets the difference between the line in the
chart and what would be read between the approximate points. So heights, curvature, geoid, plumb
lines and the map grid all enter, and an error of those points does so only in the second order.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..adjustment.control import HEIGHT, POSITION, Control
from ..adjustment.estimation.linearisation import linearise
from ..adjustment.estimation.problem import Problem
from ..adjustment.kinds import FROM_NORTH, NEEDS_POSITION, POINTING
from ..adjustment.measurements import Measurements
from ..adjustment.observations.scene import Linearised, Scene
from ..adjustment.start.values import derive
from ..adjustment.start.voting import spread
from ..support.arrays import Array, any_by, sum_by
from ..support.interruption import checkpoint

# Two ways to a point agree within this; a route that misses by more is not followed.
_SLACK_METRES, _SLACK_PART = 0.05, 0.001


@dataclass(frozen=True)
class Chart:
    problem: Problem
    control: Control
    points: Array  # (stations, 3); NaN where a position cannot be derived
    adrift: Array  # (stations,) mask: nothing ties it to the Earth, so its place is a stand-in
    unturned: Array  # (stations,) mask: nothing orients its network

    @classmethod
    def of(cls, problem: Problem) -> Chart:
        control, measured, count = problem.control, problem.measured, len(problem.points)
        sights, listed = NEEDS_POSITION[measured.kind], control.listed[:, POSITION]
        network, points = measured.networks(count, sights), problem.points.copy()
        sighted = measured.stations(count, sights)
        anchors = sum_by(network, listed, count)[network]
        adrift = sighted & (anchors == 0) & listed.any()
        if adrift.any():
            points[network[adrift], :2] = points[np.argmax(listed), :2]
        has_north = any_by(network[measured.station], FROM_NORTH[measured.kind], count)[network]
        # As a free network, even a loop on a single known station gets a place.
        adjusted = np.column_stack([sighted, problem.adjusted[:, HEIGHT]])
        loose = replace(control, free=True)
        problem = replace(problem, control=loose, points=points, adjusted=adjusted)
        if POINTING[measured.kind].any():
            start = derive(problem, control.known, measured)
            derived = ~start.unsure & ~control.known[:, POSITION] & np.isfinite(start.points[:, 0])
            points = np.where(derived[:, np.newaxis], start.points, points)
        return cls(problem, control, points, adrift, sighted & (anchors == 1) & ~has_north)

    @property
    def count(self) -> int:
        return len(self.points)

    @property
    def centring(self) -> float:
        """In metres."""
        return self.problem.options.centering / 1000

    @property
    def position(self) -> Array:
        """(stations,) north + i east."""
        return self._charted[0]

    @property
    def north(self) -> Array:
        """(stations,) the bearing of north in the chart."""
        return np.nan_to_num(self._charted[1])

    @cached_property
    def _charted(self) -> tuple[Array, Array]:
        return self.problem.surface.to_chart(self.points, self.problem.centres)

    def known_variance(self, part: int) -> Array:
        """(stations,) of a known height, or of each coordinate of a known position."""
        return np.nan_to_num(self.control.sd[:, part]) ** 2

    def line(self, station: Array, target: Array) -> Array:
        return self.position[target] - self.position[station]

    def modelled(self, measured: Measurements) -> Linearised:
        """What would be read between the approximate points."""
        checkpoint()
        problem = self.problem
        return linearise(
            Scene(measured, self.points, problem.points, problem.surface, problem.options)
        )

    def improved(self, sides: Array, line: Array, sections: Array, rise: Array) -> Chart:
        """By the `line` in the chart of some `sides` (sides, 2), and the `rise` of `sections`."""
        points, known = self.points.copy(), self.control.known
        position = _carried(self.position, known[:, POSITION], sides, line)
        moved = np.isfinite(position) & (position != self.position)
        if moved.any():
            points[moved, :2] = self.problem.surface.from_chart(
                position[moved], self.problem.centres[moved]
            )
        points[:, 2] = _carried(points[:, 2], known[:, HEIGHT], sections, rise)
        return replace(self, points=points)


def _carried(values: Array, known: Array, ends: Array, step: Array) -> Array:
    """What hangs on no known station keeps the value of its first one."""
    use = np.isfinite(step)
    slack = _SLACK_METRES + _SLACK_PART * np.abs(step[use])
    first, second = ends[use].T
    carried, origin = spread(np.where(known, values, np.nan), first, second, step[use], slack)
    return np.where(origin < 0, carried, carried + values[origin])
