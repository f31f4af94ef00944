"""The angular and the linear misclosure of traverses, and their covariance.

A traverse falls into parts at the stations where no angle joins its legs. A part is oriented if it
has a sight to north, and has an angular misclosure if it has two, or is a ring. One part without
orientation is turned to fit, which leaves a misclosure along the line only. With two, nothing is
checked.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..adjustment.control import POSITION
from ..support import angles
from ..support.arrays import Array, any_by, smallest_of_each, sum_by
from ..support.interruption import checkpoint
from .bundles import Bundles
from .chart import Chart
from .legs import MeasuredLegs
from .routes import RouteSteps, find_routes

_NO_ANGLE = 1e7  # metres: a route goes any way round a station at which it would have no angle


def find_traverses(chart: Chart, legs: MeasuredLegs, bundles: Bundles) -> RouteSteps:
    """Only those that check something."""
    known, measured = chart.control.known[:, POSITION], np.isfinite(legs.distance.value)
    station, target = legs.ends[measured].ravel(), legs.ends[measured, ::-1].ravel()
    sight = bundles.sight(station, target)
    oriented = any_by(station, bundles.north[sight] >= 0, chart.count)
    shared = np.bincount(bundles.bundle[sight] + 1)[bundles.bundle[sight] + 1] > 1
    has_angle = any_by(station, shared & (sight >= 0), chart.count)
    cost = legs.length + _NO_ANGLE * (~oriented & ~has_angle)[legs.ends].sum(axis=1)
    # Routes first run through a known station that has an angle but no orientation, so that this
    # angle is checked too.
    passed = known & has_angle & ~oriented
    routes = find_routes(legs.ends, cost, known & ~passed, measured)
    if passed.any():
        measured[routes.closing] = False
        routes += find_routes(legs.ends, cost, known, measured)
    routes = routes.as_booked(legs.sense, legs.row)
    back = bundles.sight(routes.end, routes.start)[routes.before]
    joined = bundles.are_joined(back, bundles.sight(routes.start, routes.end))
    visit = np.full(chart.count, np.inf)
    np.minimum.at(visit, chart.problem.measured.station, chart.problem.measured.row)
    rank = np.argsort(np.lexsort((visit[routes.start], ~known[routes.start], joined)))
    routes = routes.begun_at(rank)
    return routes.take(Course(routes, bundles).checks)


class Course:
    """How the legs of the routes hang together. The arrays are (steps,), unless they say so."""

    def __init__(self, routes: RouteSteps, bundles: Bundles) -> None:
        checkpoint()
        self.routes, self.bundles = routes, bundles
        self.fore = bundles.sight(routes.start, routes.end)
        self.back = bundles.sight(routes.end, routes.start)  # from the end of the step
        self.joined = bundles.are_joined(self.back[routes.before], self.fore)
        self.joined[routes.first] &= routes.is_loop
        opens = ~self.joined
        opens[routes.first] = True
        self.part, self.opening = np.cumsum(opens) - 1, np.flatnonzero(opens)
        self.closing = np.append(self.opening, len(opens))[1:] - 1  # (parts,), like the next
        self.is_ring, self.route_of_part = self.joined[self.opening], routes.route[self.opening]

        # A tie is a sight to north: 2 × step at the start of a step, and one more at its end.
        has_north = np.column_stack([bundles.north[self.fore], bundles.north[self.back]]) >= 0
        has_north[:, 1] &= np.arange(len(opens)) == self.closing[self.part]
        tie = np.flatnonzero(has_north & ~self.is_ring[self.part, np.newaxis])
        self.first_tie, self.last_tie = np.full((2, len(self.opening)), -1)
        self.first_tie[self.part[tie // 2][::-1]] = tie[::-1]
        self.last_tie[self.part[tie // 2]] = tie
        oriented = self.first_tie >= 0
        self.has_angular = self.is_ring | (self.last_tie > self.first_tie)
        # A loop may lie any way round, so one part of it needs no orientation.
        floats = routes.is_loop & ~any_by(self.route_of_part, oriented, len(routes))
        self.is_turned = ~oriented
        self.is_turned[self.part[routes.first[floats]]] = False
        self.turned_parts = sum_by(self.route_of_part, self.is_turned, len(routes))

    @property
    def checks(self) -> Array:
        """(routes,) mask."""
        return self.turned_parts <= 1

    def up_to(self, values: Array) -> Array:
        """Sums within each part, up to and with each step."""
        sums = np.cumsum(values)
        return sums - (sums - values)[self.opening][self.part]

    def of_part(self, values: Array) -> Array:
        """(parts,) sums."""
        return self.up_to(values)[self.closing]

    def tie_bearing(self, tie: Array) -> Array:
        """Of the step of each tie."""
        sight = np.where(tie % 2, self.back[tie // 2], self.fore[tie // 2])
        return self.bundles.angle(self.bundles.north[sight], sight) + np.pi * (tie % 2)


@dataclass(frozen=True)
class Influence:
    """Of one unit of error in something that each step has, on the misclosures."""

    angular: Array  # on that of its part
    linear: Array  # complex

    def __add__(self, other: Influence) -> Influence:
        return Influence(self.angular + other.angular, self.linear + other.linear)

    def __mul__(self, factor: Array) -> Influence:
        return Influence(self.angular * factor, self.linear * factor)

    def take(self, step: Array) -> Influence:
        return Influence(self.angular[step], self.linear[step])

    def rows(self) -> Array:
        """(steps, 3): angular, north and east."""
        return np.column_stack([self.angular, self.linear.real, self.linear.imag])


class Traverses:
    """Unless `spread`, the linear misclosure is that of the angles as they were measured."""

    def __init__(
        self, course: Course, chart: Chart, legs: MeasuredLegs, spread: bool = True
    ) -> None:
        self.course, self._chart, self._legs = course, chart, legs
        routes, part, bundles = course.routes, course.part, course.bundles
        step, tied = np.arange(len(part)), course.first_tie >= 0
        turn = np.pi + bundles.angle(course.back[routes.before], course.fore)
        turn = angles.signed(np.where(course.joined, turn, 0), 2 * np.pi)
        carried = course.up_to(turn) - turn[course.opening][part]
        first = np.where(tied, course.first_tie // 2, course.opening)
        last = np.where(tied, course.last_tie // 2, course.closing)
        rough = np.nan_to_num(np.angle(chart.line(routes.start[first], routes.end[first])))
        bearing = carried + (np.where(tied, course.tie_bearing(course.first_tie), rough))[part]
        bearing -= carried[first][part]
        due = np.where(tied, course.tie_bearing(course.last_tie), rough - turn[course.opening])
        self._angular = angles.signed(bearing[last] - due, 2 * np.pi) * course.has_angular
        # Each orientation counts as an angle. A ring holds its first leg, and closes on it.
        passed = np.clip(step, first[part], last[part]) - first[part] + tied[part]
        share = passed / (last - first + 1 + tied)[part] * course.has_angular[part] * spread
        self.heading = np.exp(1j * (bearing - share * self._angular[part]))

        distance, is_turned = legs.distance.value[routes.edge], course.is_turned[part]
        ends = routes.start[routes.first], routes.end[routes.last]
        gap = np.where(routes.is_loop, 0, chart.line(*ends))
        gap -= routes.total(self.heading * distance * ~is_turned)
        turned = routes.total(self.heading * distance * is_turned)
        self.along = np.exp(1j * np.angle(gap))  # (routes,)
        self.heading[is_turned] *= (self.along / np.exp(1j * np.angle(turned)))[routes.route][
            is_turned
        ]
        self.line = self.heading * distance
        self.linear = routes.total(self.line * is_turned) - gap  # (routes,) complex
        self.is_along = course.turned_parts > 0  # (routes,) mask
        self._first, self._last, self._share = first, last, share

    def influences(self) -> tuple[Influence, Influence, Influence, Influence]:
        """Of the angle at the start of each step, its ties at both ends, and its distance."""
        course, swing = self.course, 1j * self.line
        part, step = course.part, np.arange(len(swing))
        whole, taken_back = (course.of_part(each)[part] for each in (swing, swing * self._share))

        def influence(angular: Array, linear: Array) -> Influence:
            angular = angular * course.has_angular[part]
            return Influence(angular, linear - angular * taken_back)

        behind, ahead = course.up_to(swing) - swing, step > self._first[part]
        counts = (ahead & (step <= self._last[part])) | course.is_ring[part]
        angle = influence(1.0 * counts, whole * ahead - behind) * course.joined
        ties = []
        for end in range(2):
            is_first = course.first_tie[part] == 2 * step + end
            is_last = (course.last_tie[part] == 2 * step + end) & ~is_first
            ties.append(influence(1.0 * is_first - is_last, whole * is_first))
        return angle, ties[0], ties[1], Influence(np.zeros(len(step)), self.heading)

    def misclosures(self) -> tuple[Array, Array, Array]:
        """(routes, 3) angular, north and east; their covariances; and the part of each angular one.

        That is the worst of a route's parts. Without any, it is 0, and so is its variance.
        """
        course, of_parts = self.course, self._covariances()
        misfit = np.abs(self._angular) / np.sqrt(np.maximum(of_parts[:, 0, 0], 1e-300))
        worst = smallest_of_each(course.route_of_part, np.where(course.has_angular, -misfit, 1))
        covariance = of_parts[worst]
        covariance[:, 1:, 1:] = 0
        np.add.at(covariance[:, 1:, 1:], course.route_of_part, of_parts[:, 1:, 1:])
        values = np.column_stack([self._angular[worst], self.linear.real, self.linear.imag])
        return values, covariance, worst

    def _covariances(self) -> Array:
        """(parts, 3, 3)"""
        course, bundles, routes = self.course, self.course.bundles, self.course.routes
        fore, back, before, line = course.fore, course.back, routes.before, self.line
        angle, start_tie, end_tie, distance = self.influences()
        after = np.argsort(before)
        ahead = (angle + start_tie) * bundles.centred[fore]
        behind = (end_tie + angle.take(after) * -np.ones(len(line))) * bundles.centred[back]
        centring, means = self._chart.centring, self._legs.distance
        errors = [
            angle * np.sqrt(bundles.variance(back[before], fore)),
            start_tie * np.sqrt(bundles.variance(bundles.north[fore], fore)),
            end_tie * np.sqrt(bundles.variance(bundles.north[back], back)),
            distance * np.sqrt(means.variance[routes.edge]),
            ahead * (centring / np.abs(line)),  # of the targets
            behind * (centring / np.abs(line)),
        ]
        known_sd = np.sqrt(self._chart.known_variance(POSITION))
        opens, closes = np.zeros((2, len(line)))
        opens[routes.first], closes[routes.last] = ~routes.is_loop, ~routes.is_loop
        for shift in 1 + 0j, 1j:
            across, along = (shift / line).imag, (shift / self.heading).real
            mark = Influence(np.zeros(len(line)), np.full(len(line), shift))
            instrument = []
            for sign, sight, tie, read, station, is_end, end in (
                (-1, fore, start_tie, ahead, routes.start, opens, routes.far_end),
                (1, back, end_tie, behind, routes.end, closes, 1 - routes.far_end),
            ):
                north = bundles.north[sight]
                turn = (bundles.pull[north] * shift).imag
                off = read * (sign * across) + tie * (-turn * bundles.centred[north])
                instrument.append(off + distance * (sign * along * means.share[routes.edge, end]))
                errors.append((tie * turn + mark * (-sign * is_end)) * known_sd[station])
            # At an angle, one instrument reads both legs.
            errors.append((instrument[0] + instrument[1].take(before) * course.joined) * centring)
            errors.append(instrument[1] * (centring * ~course.joined[after]))
        checkpoint()
        rows = np.stack([error.rows() for error in errors], axis=-1)
        of_steps = rows @ np.swapaxes(rows, 1, 2)
        return np.add.reduceat(of_steps, course.opening) if len(line) else of_steps

    def lines_of_legs(self) -> Array:
        """(legs,) in the chart, each from the route that closes best, or else as it stands."""
        routes, legs = self.course.routes, self._legs
        lines = np.exp(1j * np.angle(self._chart.line(*legs.ends.T))) * legs.distance.value
        best = smallest_of_each(routes.edge, np.abs(self.linear)[routes.route])
        lines[routes.edge[best]] = (self.line * (1 - 2 * routes.far_end))[best]
        return lines
