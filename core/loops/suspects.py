"""The one angle, distance, height difference or vector that explains why a route fails.

Each is tried in turn. It remains a suspect if the route closes once it is corrected, and no route
that passes shows it to be sound. Of several, those are kept that most failed routes have.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..adjustment.statistics.distributions import normal_bound
from ..support import angles
from ..support.arrays import Array, pair_keys
from ..support.interruption import checkpoint
from .differences import Sections
from .routes import RouteSteps
from .traverses import Traverses

MOST_NAMED = 3  # for one route; a longer list is no help
_EXPLAINED = 9.21  # χ² that noise leaves of the other two misclosures, 99 times in 100
_RIVAL = 9.0  # of χ² above the best explanation: a hundredth of its likelihood


class SuspectKind(IntEnum):
    ANGLE = 0
    ORIENTATION = 1
    DISTANCE = 2
    HEIGHT_DIFFERENCE = 3
    VECTOR = 4


@dataclass(frozen=True)
class RouteSuspect:
    quantity: SuspectKind
    station: int
    target: int
    back: int  # of an angle, else −1
    error: float  # measured minus true, in ″ or metres; of a vector, the length of its error
    row: int  # of the book, if it is one run of several; else −1

    @property
    def is_angular(self) -> bool:
        return self.quantity <= SuspectKind.ORIENTATION


class Trials(NamedTuple):
    """One for each measured quantity of each route."""

    route: Array
    quantity: Array
    station: Array
    target: Array
    back: Array
    row: Array
    key: Array  # the same for the same quantity in other routes
    kin: Array  # the same for those that one wrong reading would spoil
    error: Array  # that would close the route best
    sd: Array  # of that error
    rest: Array  # χ² of what then remains


def name_suspects(
    trials: Trials, failed: Array, significance: float
) -> dict[int, list[RouteSuspect]]:
    """By route, the likeliest first. `failed` is a mask of the routes."""
    bound, route = normal_bound(significance), trials.route
    key, kin = (np.unique(each, return_inverse=True)[1] for each in (trials.key, trials.kin))
    size, fails = np.abs(trials.error), failed[route]
    at_most = np.full(len(key), np.inf)
    np.fmin.at(at_most, key[~fails], (size + bound * trials.sd)[~fails])
    remains = fails & (size - bound * trials.sd <= at_most[key])
    best, most = np.full(len(failed), np.inf), np.zeros(len(failed))
    np.minimum.at(best, route[remains], trials.rest[remains])
    remains &= (trials.rest <= best[route] + _RIVAL) & (best[route] <= _EXPLAINED)
    routes_of_kin = np.unique(pair_keys(kin, route, len(failed))[remains]) // len(failed)
    votes = np.bincount(routes_of_kin, minlength=len(kin))[kin]
    np.maximum.at(most, route[remains], votes[remains])
    remains &= votes == most[route]
    remains &= np.bincount(route[remains], minlength=len(failed))[route] <= MOST_NAMED

    named: dict[int, list[RouteSuspect]] = {}
    for at in sorted(np.flatnonzero(remains).tolist(), key=trials.rest.__getitem__):
        quantity = SuspectKind(trials.quantity[at])
        unit = angles.ARCSECONDS_PER_RADIAN if quantity <= SuspectKind.ORIENTATION else 1
        station, target, back, row = (int(column[at]) for column in trials[2:6])
        suspect = RouteSuspect(quantity, station, target, back, float(trials.error[at] * unit), row)
        named.setdefault(int(route[at]), []).append(suspect)
    return named


def traverse_trials(traverses: Traverses) -> Trials:
    """The angular misclosures of `traverses` are not spread."""
    course, routes = traverses.course, traverses.course.routes
    values, covariance, worst = traverses.misclosures()
    weight = _weights(traverses, covariance, course.has_angular[worst])
    route, none, count = routes.route, np.full(len(routes.edge), -1), len(course.bundles.bundle)
    fore, back, north = course.fore, course.back, course.bundles.north
    kinds = (
        (SuspectKind.ANGLE, routes.start, routes.end, back[routes.before], fore),
        (SuspectKind.ORIENTATION, routes.start, routes.end, north[fore], fore),
        (SuspectKind.ORIENTATION, routes.end, routes.start, north[back], back),
        (SuspectKind.DISTANCE, routes.start, routes.end, none, none),
    )
    found = []
    for (quantity, station, target, *sights), influence in zip(kinds, traverses.influences()):
        checkpoint()
        rows = influence.rows()
        rows[:, 0] *= course.part == worst[route]
        left, error = values[route], np.zeros(len(route))
        key = kin = -1 - routes.edge
        if quantity != SuspectKind.DISTANCE:
            key, kin = pair_keys(np.minimum(*sights), np.maximum(*sights), count), station
            error, left, rows = _turned_back(left, rows, traverses.is_along[route])
        pulled = np.einsum("sij,sj->si", weight[route], rows)
        information = np.einsum("si,si->s", pulled, rows)
        seen = information > 0
        information[~seen] = 1
        step = np.einsum("si,si->s", pulled, left) / information
        rest = np.einsum("si,sij,sj->s", left, weight[route], left) - step**2 * information
        backsight = routes.start[routes.before] if quantity == SuspectKind.ANGLE else none
        columns = route, none * 0 + quantity, station, target, backsight, none, key, kin
        found.append([c[seen] for c in (*columns, error + step, information**-0.5, rest)])
    return Trials(*map(np.concatenate, zip(*found)))


def _weights(traverses: Traverses, covariance: Array, has_angular: Array) -> Array:
    """(routes, 3, 3): the inverse of the covariance of those misclosures that a route has."""
    along, axes = traverses.along, np.zeros_like(covariance)
    axes[:, 0, 0] = has_angular
    for axis, heading in (1, along), (2, 1j * along * ~traverses.is_along):
        axes[:, axis, 1], axes[:, axis, 2] = heading.real, heading.imag
    back = np.swapaxes(axes, 1, 2)
    unused = np.eye(3) * (np.abs(axes).sum(axis=2) == 0)[:, np.newaxis]
    return back @ np.linalg.inv(axes @ covariance @ back + unused) @ axes


def _turned_back(values: Array, rows: Array, is_along: Array) -> tuple[Array, Array, Array]:
    """A wrong angle may be degrees, so its approximate error is taken out exactly.

    Gives that error, and the misclosures and influences (steps, 3) that are then left.
    """
    linear, swung = values[:, 1] + 1j * values[:, 2], (rows[:, 1] + 1j * rows[:, 2]) / 1j
    by_line = np.angle(swung * np.conj(swung - linear)) * ~is_along
    error = np.where(rows[:, 0] != 0, values[:, 0] * rows[:, 0], by_line)
    turned = swung * np.exp(-1j * error)
    linear += turned - swung
    left = np.column_stack([values[:, 0] - rows[:, 0] * error, linear.real, linear.imag])
    return error, left, np.column_stack([rows[:, 0], -turned.imag, turned.real])


def section_trials(
    quantity: SuspectKind,
    sections: Sections,
    routes: RouteSteps,
    failed: Array,
    misclosure: Array,
    sd: Array,
) -> Trials:
    """Any section of a sum explains it. `misclosure` (routes,) is NaN where there is none."""
    route, edge, none = routes.route, routes.edge, np.full(len(routes.edge), -1)
    is_run = sections.mean[edge] != edge
    # Where all runs of a section agree, they speak for its mean.
    disputed = np.isin(sections.mean[edge], sections.mean[edge[is_run & failed[route]]])
    # Each is named as it was booked.
    forward = (sections.sense[edge] * (1 - 2 * routes.far_end) >= 0) | (
        quantity == SuspectKind.VECTOR
    )
    ends = np.where(forward, [routes.start, routes.end], [routes.end, routes.start])
    columns = (
        route,
        none * 0 + quantity,
        *ends,
        none,
        np.where(is_run, sections.row[edge], -1),
        np.where(disputed, edge, sections.mean[edge]),
        sections.mean[edge],
        np.where(forward, 1, -1) * misclosure[route],
        sd[route],
        np.zeros(len(edge)),
    )
    return Trials(*(column[np.isfinite(misclosure[route])] for column in columns))
