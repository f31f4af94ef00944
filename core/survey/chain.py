"""Carries position, azimuth and length through connected triangles, by Legendre's theorem."""

from __future__ import annotations

import heapq
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..earth.triangles import plane_angles, solve_triangles
from ..support import angles
from ..support.angles import ARCSECONDS_PER_DEGREE
from ..support.arrays import Array
from ..support.interruption import checkpoint
from ..support.messages import GeodesyError, tr
from .network import ObservedTriangles

_THINNEST_ANGLE = 1 / 60  # degrees; anything thinner is a straight line to a theodolite


@dataclass(frozen=True)
class Chain:
    """Values by station, NaN for those that were not reached."""

    latitude: Array  # (stations,): degrees
    longitude: Array
    misfit: Array  # metres to the farthest other position found for it; NaN if reached once
    misclosure: Array  # (triangles,): arcseconds; NaN for those that were not used
    bases: list[tuple[int, int]]  # the stations between which each connected part was fitted


def is_degenerate(triangles: ObservedTriangles) -> Array:
    plane = plane_angles(triangles.inner_angles(triangles.clockwise))
    return plane.min(axis=-1) < _THINNEST_ANGLE


def compute_chain(
    ellipsoid: Ellipsoid, triangles: ObservedTriangles, latitude: Array, longitude: Array
) -> Chain:
    """From the stations whose latitude is not NaN, through the best-shaped triangles first.

    Triangles joined by their sides form a part, which is fitted between its two known stations
    that lie farthest apart. Other known stations keep their position and show their misfit.
    No triangle may be degenerate. `latitude` and `longitude` are (stations,), in degrees.
    """
    position = np.stack([latitude, longitude], axis=-1)
    misfit, misclosure = np.full(len(position), np.nan), np.full(len(triangles.turns), np.nan)
    mesh, bases = _Mesh(ellipsoid, triangles), []
    waiting = mesh.parts()
    while waiting:
        postponed = []
        for part in waiting:
            stations = np.unique(triangles.stations[part])
            known = stations[~np.isnan(position[stations, 0])]
            if len(known) < 2:
                postponed.append(part)
                continue
            base = _farthest_apart(ellipsoid, known, position)
            bases.append(base)
            walk = mesh.walk_from(part, *base)
            corners, misclosure[walk.triangle] = mesh.fitted(walk, base, position)
            _record(ellipsoid, walk, corners, base, position, misfit)
        if len(postponed) == len(waiting):
            break
        waiting = postponed
    return Chain(position[:, 0], position[:, 1], misfit, misclosure, bases)


@dataclass(frozen=True)
class _Walk:
    """Triangles in the order they are solved. Each stands on a side of its parent."""

    triangle: Array  # (steps,): index among the observed triangles
    stations: Array  # (steps, 3): the side it stands on, then the new station
    angles: Array  # (steps, 3): degrees, observed at those stations
    turn: Array  # (steps,): +1 if the new station lies to the right of the side, else -1
    parent: Array  # (steps,): the step of the parent; -1 at step 0
    in_parent: Array  # (steps, 2): the parent's corners, 0 to 2, that make the side
    depth: Array  # (steps,): the number of ancestors


class _Mesh:
    def __init__(self, ellipsoid: Ellipsoid, triangles: ObservedTriangles) -> None:
        self.ellipsoid, self.triangles = ellipsoid, triangles
        self.angles = triangles.inner_angles(triangles.clockwise)
        self.weakness: list[float] = (-plane_angles(self.angles).min(axis=-1)).tolist()
        self.stations: list[list[int]] = triangles.stations.tolist()
        self.sides: list[list[int]] = triangles.sides[1].tolist()
        self.on_side = defaultdict(list)
        for triangle, sides in enumerate(self.sides):
            for side in sides:
                self.on_side[side].append(triangle)

    def parts(self) -> list[list[int]]:
        """The indices of the triangles in each group that is joined by sides."""
        seen: set[int] = set()
        parts = []
        for triangle in range(len(self.sides)):
            if triangle not in seen:
                parts.append([step[0] for step in self._grow(triangle)])
                seen.update(parts[-1])
        return parts

    def walk_from(self, part: list[int], start: int, goal: int) -> _Walk:
        """Through a part, from a triangle at station `start`, with `goal` too if there is one."""
        at_start = [triangle for triangle in part if start in self.stations[triangle]]
        seed = min(at_start, key=lambda t: (goal not in self.stations[t], self.weakness[t]))
        steps = self._grow(seed)
        ordered: list[list[int]] = []
        in_parent, depth = [[0, 1]], [0]
        for triangle, parent in steps:
            own = self.stations[triangle]
            if parent < 0:
                ordered.append(sorted(own, key=lambda station: (station != start, station != goal)))
                continue
            ordered.append(sorted(own, key=lambda s, old=ordered[parent]: s not in old))  # type: ignore[misc]
            in_parent.append([ordered[parent].index(station) for station in ordered[-1][:2]])
            depth.append(depth[parent] + 1)
        triangles, parents = np.array(steps).T
        stations = np.array(ordered)
        observed_corner = np.argsort(np.argsort(stations, axis=1), axis=1)
        keeps_sense = (observed_corner[:, 1] - observed_corner[:, 0]) % 3 == 1
        return _Walk(
            triangles,
            stations,
            np.take_along_axis(self.angles[triangles], observed_corner, axis=1),
            np.where(keeps_sense == self.triangles.clockwise[triangles], 1, -1),
            parents,
            np.array(in_parent),
            np.array(depth),
        )

    def fitted(self, walk: _Walk, base: tuple[int, int], position: Array) -> tuple[Array, Array]:
        """Turn and stretch the first side until the chain arrives at the second base station.

        `position` is (stations, 2) latitudes and longitudes. Returns what `_carried` does.
        """
        start, goal = position[base[0]], position[base[1]]
        wanted = geodesic.inverse(self.ellipsoid, *start, *goal)
        if wanted.distance < 1e-3:
            raise GeodesyError(
                tr("The known stations lie at the same place. Check their coordinates.")
            )
        step, corner = np.argwhere(walk.stations == base[1])[0]
        route = [step]
        while route[-1]:
            route.append(walk.parent[route[-1]])
        # Too short rather than too long: a small chain is almost plane, and scales predictably.
        azimuth, length = (
            float(wanted.azimuth1),
            float(wanted.distance) / (1 + 10 * walk.depth[step]),
        )
        miss = np.inf
        for _ in range(30):
            corners, _ = self._carried(walk, np.array(route[::-1]), start, azimuth, length)
            reached = geodesic.inverse(self.ellipsoid, *start, *corners[step, corner])
            azimuth += float(angles.signed(wanted.azimuth1 - reached.azimuth1))
            length *= float(wanted.distance / reached.distance)
            off = geodesic.inverse(self.ellipsoid, *goal, *corners[step, corner]).distance
            miss, before = float(off), miss
            if miss < 1e-7 or before / 2 < miss < 1e-4:  # The rest is rounding.
                break
        if not miss < 1e-4:
            raise GeodesyError(
                tr(
                    "The chain cannot be fitted between the known stations. Check their "
                    "coordinates and the directions."
                )
            )
        return self._carried(walk, np.argsort(walk.depth, kind="stable"), start, azimuth, length)

    def _grow(self, seed: int) -> list[tuple[int, int]]:
        """(triangle, step of its parent), always taking the best-shaped neighbour next."""
        steps: list[tuple[int, int]] = []
        queue, seen = [(0.0, seed, -1)], {seed}
        while queue:
            checkpoint()
            _, triangle, parent = heapq.heappop(queue)
            for side in self.sides[triangle]:
                for other in set(self.on_side[side]) - seen:
                    seen.add(other)
                    heapq.heappush(queue, (self.weakness[other], other, len(steps)))
            steps.append((triangle, parent))
        return steps

    def _carried(
        self, walk: _Walk, steps: Array, start: Array, azimuth: float, length: float
    ) -> tuple[Array, Array]:
        """Each triangle's own three positions, and its misclosure.

        A side always comes from the parent triangle, never from positions found by different
        routes: that would feed the misfits back, and let them grow from triangle to triangle.

        `steps` indexes the walk, by ascending depth. Returns (walk steps, 3, 2) latitudes and
        longitudes and (walk steps,) arcseconds, NaN at the steps that were left out.
        """
        ellipsoid = self.ellipsoid
        corners, misclosure = (
            np.full((len(walk.depth), 3, 2), np.nan),
            np.full(len(walk.depth), np.nan),
        )
        end = geodesic.direct(ellipsoid, start[0], start[1], azimuth, length)
        corners[0, :2] = start, (end.latitude, end.longitude)
        for level_steps in np.split(steps, np.flatnonzero(np.diff(walk.depth[steps])) + 1):
            if level_steps[0]:
                corners[level_steps, :2] = corners[
                    walk.parent[level_steps, np.newaxis], walk.in_parent[level_steps]
                ]
            first, second = corners[level_steps, 0], corners[level_steps, 1]
            side = geodesic.inverse(ellipsoid, *first.T, *second.T)
            latitude = (first[:, 0] + second[:, 0]) / 2
            for _ in range(2):  # The mean latitude needs the new station.
                solved = solve_triangles(
                    ellipsoid, latitude, side.distance, *walk.angles[level_steps].T[::-1]
                )
                at_first = solved.plane_angles[:, 2] + solved.excess / 3 / ARCSECONDS_PER_DEGREE
                heading = side.azimuth1 + walk.turn[level_steps] * at_first
                new = geodesic.direct(
                    ellipsoid, first[:, 0], first[:, 1], heading, solved.sides[:, 1]
                )
                latitude = (first[:, 0] + second[:, 0] + new.latitude) / 3
            corners[level_steps, 2] = np.stack([new.latitude, new.longitude], axis=-1)
            misclosure[level_steps] = solved.misclosure
        return corners, misclosure


def _farthest_apart(
    ellipsoid: Ellipsoid, known_stations: Array, position: Array
) -> tuple[int, int]:
    """Two sweeps find the farthest pair, or one nearly as good."""
    points = ellipsoid.to_cartesian(*position[known_stations].T)
    first = int(np.argmax(np.linalg.norm(points - points[0], axis=-1)))
    distance = np.linalg.norm(points - points[first], axis=-1)
    distance[first] = -1
    low, high = sorted(known_stations[[first, int(np.argmax(distance))]].tolist())
    return low, high


def _record(
    ellipsoid: Ellipsoid,
    walk: _Walk,
    corners: Array,
    base: tuple[int, int],
    position: Array,
    misfit: Array,
) -> None:
    """The first arrival at a station places it; every other one measures its misfit.

    `corners` is (steps, 3, 2). `position`, (stations, 2), and `misfit`, (stations,), are changed in
    place.
    """
    station_of_arrival = np.concatenate([walk.stations[0, :2], walk.stations[:, 2]])
    arrival = np.concatenate([corners[0, :2], corners[:, 2]])
    reached_stations, first_arrival = np.unique(station_of_arrival, return_index=True)
    is_new = np.isnan(position[reached_stations, 0])
    position[reached_stations[is_new]] = arrival[first_arrival[is_new]]
    again = np.ones(len(station_of_arrival), dtype=bool)
    again[first_arrival[is_new | np.isin(reached_stations, base)]] = False
    apart = geodesic.inverse(
        ellipsoid, *position[station_of_arrival[again]].T, *arrival[again].T
    ).distance
    np.fmax.at(misfit, station_of_arrival[again], apart)
