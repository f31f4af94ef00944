"""An independent set of short routes in a graph: loops, and lines between known stations.

Stations are taken in the order of their distance from the known ones. Each edge that is not needed
to reach a station closes one route, by the shortest way over the edges before it. Since no earlier
route has that edge, none follows from the others.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from heapq import heappop, heappush
from itertools import chain

import numpy as np

from ..adjustment.graphs import adjacency
from ..support.arrays import Array, offsets, smallest_of_each, spans, sum_by
from ..support.interruption import checkpoint

_MOST_BRANCHES = 64  # that a search follows from one station, which may have thousands of targets
_PLAIN_TRIANGLE = 3  # times the closing edge: two edges within this need no search for a better way


@dataclass(frozen=True)
class RouteSteps:
    """The steps of all routes, one route after the other."""

    counts: Array  # (routes,) of steps
    closing: Array  # (routes,) the edge that no earlier route has
    edge: Array  # (steps,), like the rest
    start: Array
    end: Array

    def __len__(self) -> int:
        return len(self.counts)

    def __add__(self, other: RouteSteps) -> RouteSteps:
        return RouteSteps(*map(np.append, self._columns, other._columns))

    @property
    def _columns(self) -> tuple[Array, ...]:
        return self.counts, self.closing, self.edge, self.start, self.end

    @cached_property
    def route(self) -> Array:
        """(steps,)"""
        return np.repeat(np.arange(len(self)), self.counts)

    @cached_property
    def first(self) -> Array:
        """(routes,) its first step."""
        return offsets(self.counts)[:-1]

    @property
    def last(self) -> Array:
        return self.first + self.counts - 1

    @property
    def is_loop(self) -> Array:
        return self.start[self.first] == self.end[self.last]

    @cached_property
    def before(self) -> Array:
        """(steps,) the step before; for the first of a route, its last."""
        before = np.arange(len(self.edge)) - 1
        before[self.first] = self.last
        return before

    @property
    def far_end(self) -> Array:
        """(steps,) 0 where a step runs from the lower station to the higher, else 1."""
        return (self.start > self.end).astype(np.intp)

    def total(self, values: Array) -> Array:
        """(routes, …) from (steps, …)."""
        return np.add.reduceat(values, self.first) if len(self) else values

    def take(self, kept: Array) -> RouteSteps:
        """`kept` is a mask of routes."""
        steps = (column[kept[self.route]] for column in (self.edge, self.start, self.end))
        return RouteSteps(self.counts[kept], self.closing[kept], *steps)

    def begun_at(self, rank: Array) -> RouteSteps:
        """Each loop begins with its step of the lowest `rank` (steps,)."""
        shift = np.where(self.is_loop, smallest_of_each(self.route, rank) - self.first, 0)
        return self._in_order((self._place + shift[self.route]) % self.counts[self.route])

    def as_booked(self, sense: Array, row: Array) -> RouteSteps:
        """Each in the direction of most of its edges, or else from its earlier end.

        `sense` (edges,) is positive if an edge was measured from its lower station, and negative
        if from the higher. `row` (edges,) is where it stands in the book.
        """
        votes = sum_by(self.route, sense[self.edge] * (1 - 2 * self.far_end), len(self))
        later = row[self.edge[self.first]] > row[self.edge[self.last]]
        back = np.where(votes == 0, later, votes < 0)[self.route]
        turned = self._in_order(
            np.where(back, self.counts[self.route] - 1 - self._place, self._place)
        )
        ends = np.where(back, [turned.end, turned.start], [turned.start, turned.end])
        return RouteSteps(self.counts, self.closing, turned.edge, *ends)

    def stations(self) -> Array:
        """(steps + routes,) those along each route, both ends included."""
        return np.insert(self.end, self.first, self.start[self.first])

    @property
    def _place(self) -> Array:
        return spans(0, self.counts)[1]

    def _in_order(self, place: Array) -> RouteSteps:
        step = self.first[self.route] + place
        return RouteSteps(
            self.counts, self.closing, self.edge[step], self.start[step], self.end[step]
        )


def find_routes(ends: Array, cost: Array, known: Array, among: Array) -> RouteSteps:
    """Over those edges (edges, 2) that the mask `among` marks. `known` is a mask of stations.

    No route passes through a known station. The `cost` of an edge is positive.

    >>> ends = np.array([[0, 1], [1, 2], [1, 3]])
    >>> routes = find_routes(ends, np.ones(3), np.array([1, 0, 1, 0]) > 0, np.ones(3) > 0)
    >>> sorted(routes.stations().tolist())
    [0, 1, 2]
    """
    is_spur = (np.bincount(ends[among].ravel(), minlength=len(known)) == 1) & ~known
    edge = np.flatnonzero(among & ~is_spur[ends].any(axis=1))
    edge = edge[np.argsort(cost[edge], kind="stable")]
    found = list(_RouteSearch(ends[edge], cost[edge], known).routes())
    counts = np.array([len(edges) for _, _, edges in found], dtype=np.intp)
    stations = np.array(list(chain.from_iterable(way for _, way, _ in found)), dtype=np.intp)
    bounds = offsets(counts + 1)
    return RouteSteps(
        counts,
        edge[[closing for closing, _, _ in found]],
        edge[list(chain.from_iterable(edges for _, _, edges in found))],
        np.delete(stations, bounds[1:] - 1),
        np.delete(stations, bounds[:-1]),
    )


class _RouteSearch:
    def __init__(self, ends: Array, cost: Array, known: Array) -> None:
        count = len(known)
        self.bounds, self.neighbours, half_edge = adjacency(count, *ends.T)
        self.edges = (half_edge % max(len(cost), 1)).tolist()
        self.cost, self.known = cost.tolist(), known.tolist()
        # The tree of the shortest ways from the known stations.
        self.distance, self.depth = [0.0] * count, [-1] * count
        self.parent, self.parent_edge = [-1] * count, [-1] * count
        self.passed: list[dict[int, int]] = [{} for _ in range(count)]  # edges, by neighbour
        self.group = list(range(count))  # joined without a known station between them

    def routes(self) -> Iterator[tuple[int, list[int], list[int]]]:
        """Its closing edge, stations and edges."""
        used = np.diff(self.bounds) > 0
        yield from self._grow(np.flatnonzero(used & self.known).tolist())
        for station in np.flatnonzero(used).tolist():
            if self.depth[station] < 0:
                yield from self._grow([station])

    def _grow(self, roots: list[int]) -> Iterator[tuple[int, list[int], list[int]]]:
        depth, cost = self.depth, self.cost
        queue = [(0.0, root, -1, -1) for root in roots]
        while queue:
            distance, here, parent, way = heappop(queue)
            if depth[here] >= 0:
                continue
            if not here % 256:
                checkpoint()
            self.distance[here], self.parent[here], self.parent_edge[here] = distance, parent, way
            depth[here] = depth[parent] + 1 if parent >= 0 else 0
            if parent >= 0:
                self._pass(here, parent, way)
            at = slice(self.bounds[here], self.bounds[here + 1])
            for edge, there in sorted(zip(self.edges[at], self.neighbours[at])):
                if depth[there] < 0:
                    if not self.known[there]:
                        heappush(queue, (distance + cost[edge], there, here, edge))
                elif edge != way:
                    yield (edge, *self._route(here, there, edge))
                    self._pass(here, there, edge)

    def _pass(self, here: int, there: int, edge: int) -> None:
        if self.known[here] or self.known[there]:
            return
        for one, other in (here, there), (there, here):
            if len(self.passed[one]) < _MOST_BRANCHES:
                self.passed[one][other] = edge
        self.group[self._group_of(here)] = self._group_of(there)

    def _group_of(self, station: int) -> int:
        group = self.group
        while group[station] != station:
            group[station] = group[group[station]]
            station = group[station]
        return station

    def _route(self, here: int, there: int, edge: int) -> tuple[list[int], list[int]]:
        cost, near, far = self.cost, self.passed[here], self.passed[there]
        longest = self.distance[here] + self.distance[there]  # by way of the known stations
        if shared := near.keys() & far.keys():
            length, third = min((cost[near[each]] + cost[far[each]], each) for each in shared)
            if length <= min(longest, _PLAIN_TRIANGLE * cost[edge]):
                return [here, third, there, here], [near[third], far[third], edge]
        are_joined = self._group_of(here) == self._group_of(there)
        if are_joined and (way := self._shortest(here, there, longest)):
            return [*way[0], there], [*way[1], edge]
        return self._through_the_tree(here, there, edge)

    def _shortest(
        self, here: int, there: int, longest: float
    ) -> tuple[list[int], list[int]] | None:
        """From `there` to `here`, by Dijkstra's method."""
        queue, came, cost = [(0.0, here, -1, -1)], {}, self.cost
        while queue and there not in came:
            length, station, before, edge = heappop(queue)
            if station not in came:
                came[station] = before, edge
                for other, edge in self.passed[station].items():
                    if other not in came and length + cost[edge] < longest:
                        heappush(queue, (length + cost[edge], other, station, edge))
        if there not in came:
            return None
        stations, edges = [there], []
        while stations[-1] != here:
            before, edge = came[stations[-1]]
            stations.append(before)
            edges.append(edge)
        return stations, edges

    def _through_the_tree(self, here: int, there: int, edge: int) -> tuple[list[int], list[int]]:
        """Both ends climb until they meet, or stand on known stations."""
        ways, depth = ([here], [there]), self.depth
        edges: tuple[list[int], list[int]] = [edge], []
        while ways[0][-1] != ways[1][-1] and (depth[ways[0][-1]] or depth[ways[1][-1]]):
            side = depth[ways[0][-1]] < depth[ways[1][-1]]
            edges[side].append(self.parent_edge[ways[side][-1]])
            ways[side].append(self.parent[ways[side][-1]])
        return ways[0][::-1] + ways[1], edges[0][::-1] + edges[1]
