"""The closed routes of a field book."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..adjustment.diagnosis.findings import Findings
from ..adjustment.graphs import edge_keys
from ..geometry.shapes import LINE, Shapes
from ..support.arrays import Array, any_by, offsets, spans
from .limits import ANGULAR, LINEAR, VERTICAL
from .suspects import RouteSuspect

_NO_MISCLOSURE = 1e-6  # metres, below which a ratio would only show rounding


class RouteKind(IntEnum):
    TRAVERSE = 0
    LEVELLING = 1  # with a level, or trigonometric
    VECTORS = 2


@dataclass(frozen=True)
class RouteClosures:
    """A misclosure is computed minus known, and NaN where a route has none of that kind."""

    names: list[str]  # of the stations
    points: Array  # (stations, 2) approximate x and y as in `Stations`; NaN where unknown
    known: Array  # (stations,) mask
    stations: Array  # those along the routes, one route after the other
    bounds: Array  # (routes + 1,) into `stations`
    kind: Array  # (routes,) of `RouteKind`
    length: Array  # (routes,) metres
    misclosure: Array  # (routes, 3): angular in ″, linear and vertical in metres
    limit: Array  # (routes, 3)
    suspects: dict[int, list[RouteSuspect]]  # by route; any one of them would explain its failure
    findings: Findings

    def __len__(self) -> int:
        return len(self.kind)

    @property
    def angular(self) -> Array:
        return self.misclosure[:, ANGULAR]

    @property
    def linear(self) -> Array:
        """After the angular misclosure has been spread evenly."""
        return self.misclosure[:, LINEAR]

    @property
    def vertical(self) -> Array:
        return self.misclosure[:, VERTICAL]

    @property
    def ratio(self) -> Array:
        """Length ÷ linear misclosure, where that counts as at least a micrometre."""
        return self.length / np.maximum(self.linear, _NO_MISCLOSURE)

    @property
    def strain(self) -> Array:
        """The largest of each route's misclosures, as a part of its limit."""
        return np.nan_to_num(np.abs(self.misclosure) / self.limit).max(axis=1)

    @property
    def failed(self) -> Array:
        return self.strain > 1

    def routes(self) -> list[list[str]]:
        """The names along each."""
        names, bounds = [self.names[each] for each in self.stations.tolist()], self.bounds.tolist()
        return [names[start:stop] for start, stop in zip(bounds, bounds[1:])]

    def route(self, index: int) -> list[str]:
        along = self.stations[self.bounds[index] : self.bounds[index + 1]]
        return [self.names[each] for each in along.tolist()]


def route_lines(closures: RouteClosures) -> Shapes:
    """Through those stations of each route that have a position. With fewer than 2, empty."""
    route, station = _placed(closures)
    counts = np.bincount(route, minlength=len(closures))
    drawn = np.flatnonzero(counts)
    roles = np.full(len(drawn), LINE)
    return Shapes(closures.points[station], offsets(counts[drawn]), roles, drawn, len(closures))


def route_sides(closures: RouteClosures) -> tuple[Array, Array]:
    """(sides, 2) the ends of each edge of the `route_lines`, and the mask of the failed ones."""
    (route, station), count = _placed(closures), len(closures.names)
    at = np.flatnonzero(route[1:] == route[:-1])
    keys, side = np.unique(edge_keys(count, station[at], station[at + 1]), return_inverse=True)
    failed = any_by(side, closures.failed[route[at]], len(keys))
    return np.column_stack(np.divmod(keys, count)), failed


def _placed(closures: RouteClosures) -> tuple[Array, Array]:
    """Route and station of each vertex."""
    placed = np.isfinite(closures.points[closures.stations, 0])
    route, station = spans(0, np.diff(closures.bounds))[0][placed], closures.stations[placed]
    moves = (route[1:] == route[:-1]) & (station[1:] != station[:-1])
    kept = any_by(route[1:], moves, len(closures))[route]
    return route[kept], station[kept]
