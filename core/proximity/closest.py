"""The shortest geodesic between shapes of any kind, each edge taken as a geodesic."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..geometry.curves import geodesic_edges
from ..geometry.drawing import samples_on_plain_map
from ..geometry.map_edge import pole_reached, windings
from ..geometry.shapes import SHELL, Shapes
from ..support.arrays import Array, any_by, smallest_of_each, spans, sum_by
from ..support.interruption import checkpoint
from .ball_trees import Balls, Forest, take_portion
from .edges import LONGEST_EDGE, Edges

# Shapes nearer than this touch; a search stops when it cannot gain more than this.
TOUCHING = 1e-6


@dataclass(frozen=True)
class Links:
    """Shortest geodesics. Shapes that touch are at distance 0, with NaN for the azimuths."""

    start: Array  # (links, 2 + extras): longitude, latitude, and the extras of the shape there
    end: Array
    line: geodesic.Geodesic

    def take(self, which: Array) -> Links:
        line = self.line
        parts = (line.distance[which], line.azimuth1[which], line.azimuth2[which])
        return Links(self.start[which], self.end[which], geodesic.Geodesic(*parts))


class IndexedShapes:
    """Shapes in longitude and latitude, none of them empty, with a tree over the edges of each."""

    def __init__(self, ellipsoid: Ellipsoid, shapes: Shapes) -> None:
        self.ellipsoid = ellipsoid
        self.only_points = len(shapes.vertices) == shapes.count
        if len(shapes.edges):
            longest = LONGEST_EDGE * ellipsoid.semimajor_axis
            shapes = samples_on_plain_map(geodesic_edges(ellipsoid, shapes), longest)
        self.shapes = shapes

    @cached_property
    def edges(self) -> Edges:
        return Edges.of(self.ellipsoid, self.shapes)

    @cached_property
    def forest(self) -> Forest:
        half = self.edges.length / 2
        middles = self.edges.point(np.arange(len(half)), half)
        sizes = np.bincount(self.edges.owner, minlength=self.shapes.count)
        return Forest.grow(Balls.about(self.ellipsoid, middles, half), sizes)

    @cached_property
    def balls(self) -> Balls:
        """One round each shape, centred on a point of it."""
        shapes = self.shapes
        if self.only_points:
            return Balls.about(self.ellipsoid, shapes.vertices[:, 1::-1], np.zeros(shapes.count))
        balls = self.forest.balls.take(np.arange(shapes.count))
        # Only a ball smaller than a hemisphere is sure to hold what its rings enclose.
        vast = self.has_area & (balls.radius > 0.9 * self.ellipsoid.quarter_meridian)
        balls.radius[vast] = 2 * self.ellipsoid.quarter_meridian
        return balls

    @cached_property
    def has_area(self) -> Array:
        return any_by(self.shapes.owner, self.shapes.role == SHELL, self.shapes.count)

    def vertices_at(self, edge: Array, along: Array) -> Array:
        """Longitude, latitude and extras, some metres along edges."""
        vertex, length = self.edges.vertex[edge], self.edges.length[edge]
        first = self.shapes.vertices[vertex]
        second = self.shapes.vertices[vertex + (along > 0)]
        found = first + (second - first) * (along / np.where(length > 0, length, 1))[:, np.newaxis]
        found[:, 1::-1] = self.edges.point(edge, along)
        return found

    def contain(self, shape: Array, points: Array) -> Array:
        """Whether polygons hold (latitude, longitude), by the rings that pass north of them."""
        edges, balls = self.edges, self.forest.balls
        angle = np.radians(points[:, 1])
        sweep, north_pole_rings = self._sweeps
        crossings = north_pole_rings[shape].copy()

        def near_meridian(query: Array, node: Array) -> Array:
            x, y = balls.point[node, 0], balls.point[node, 1]
            return (
                np.abs(y * np.cos(angle[query]) - x * np.sin(angle[query]))
                <= balls.radius[node] + 1e-3
            )

        for query, edge in self.forest.search(shape, near_meridian):
            # Turns are counted from each end's own longitude, so that neighbours always agree.
            start, end = edges.start[edge, 1], edges.end[edge, 1]
            laps = np.round((start + sweep[edge] - end) / 360)
            passes = np.floor((end - points[query, 1]) / 360) + laps
            passes = np.where(
                sweep[edge] == 0, 0, passes - np.floor((start - points[query, 1]) / 360)
            )
            query, edge, passes = (column[passes != 0] for column in (query, edge, passes))
            pole = pole_reached(*edges.start[edge].T[::-1], *edges.end[edge].T[::-1])
            side = edges.to_the_right(edge, points[query]) * sweep[edge]
            is_north = np.where(pole != 0, pole, side) > 0
            crossings += sum_by(query, np.abs(passes) * is_north, len(shape))
        return crossings % 2 == 1

    @cached_property
    def _sweeps(self) -> tuple[Array, Array]:
        shapes = self.shapes
        found, is_ring = windings(shapes), shapes.role >= SHELL
        sweep = np.zeros(len(shapes.vertices))
        sweep[shapes.edges] = found.sweep * is_ring[shapes.path_of_vertex[shapes.edges]]
        round_pole = sum_by(shapes.owner, found.holds_north_pole & is_ring, shapes.count)
        return sweep[self.edges.vertex], round_pole


def shortest_links(
    sources: IndexedShapes,
    source: Array,
    targets: IndexedShapes,
    target: Array,
    limit: Array | float = np.inf,
) -> Links:
    """The shortest geodesic of each pair, or NaN where it is found to be longer than `limit`."""
    if sources.only_points and targets.only_points:
        start, end = sources.shapes.vertices[source], targets.shapes.vertices[target]
    else:
        start, end = _closest_on_edges(sources, source, targets, target, limit)
        _meet_inside(sources, source, start, targets, target, end)
        _meet_inside(targets, target, end, sources, source, start)
    line = geodesic.inverse(sources.ellipsoid, start[:, 1], start[:, 0], end[:, 1], end[:, 0])
    touching = line.distance < TOUCHING
    line.distance[touching], line.azimuth1[touching], line.azimuth2[touching] = 0, np.nan, np.nan
    end[touching, :2] = start[touching, :2]
    return Links(start, end, line)


def _closest_on_edges(
    sources: IndexedShapes,
    source: Array,
    targets: IndexedShapes,
    target: Array,
    limit: Array | float,
) -> tuple[Array, Array]:
    """Descend both trees of each pair together, dropping nodes that cannot beat the best yet."""
    here, there, count = sources.forest, targets.forest, len(source)
    bound, best = np.full(count, limit + 2 * TOUCHING, dtype=float), np.full(count, np.inf)
    edges, alongs = np.zeros((2, count), dtype=np.intp), np.zeros((2, count))
    stack: list[tuple[Array, ...]] = [(np.arange(count), source, target)]
    while stack:
        checkpoint()
        pair, node, other = take_portion(stack)
        least, most = here.balls.between_centres(node, there.balls, other)
        np.minimum.at(bound, pair, most + TOUCHING)
        least = np.maximum(least - here.balls.radius[node] - there.balls.radius[other], 0)
        kept = (least <= bound[pair]) & (least < best[pair] - TOUCHING / 2)
        pair, node, other = pair[kept], node[kept], other[kept]
        ends_here, ends_there = here.child[node] < 0, there.child[other] < 0
        leaves = ends_here & ends_there
        if leaves.any():
            found = np.stack([here.item(node[leaves]), there.item(other[leaves])])
            contact = sources.edges.contact(found[0], targets.edges, found[1])
            rows = smallest_of_each(pair[leaves], contact.distance)
            rows = rows[contact.distance[rows] < best[pair[leaves][rows]]]
            won = pair[leaves][rows]
            best[won], edges[:, won] = contact.distance[rows], found[:, rows]
            alongs[:, won] = contact.along_first[rows], contact.along_second[rows]
        larger = here.balls.radius[node] >= there.balls.radius[other]
        mine = ~ends_here & (larger | ends_there)
        theirs = ~leaves & ~mine
        if not leaves.all():
            stack.append(
                (
                    np.repeat(np.concatenate([pair[mine], pair[theirs]]), 2),
                    np.concatenate([here.children(node[mine]), np.repeat(node[theirs], 2)]),
                    np.concatenate([np.repeat(other[mine], 2), there.children(other[theirs])]),
                )
            )
    start, end = sources.vertices_at(edges[0], alongs[0]), targets.vertices_at(edges[1], alongs[1])
    start[best > bound] = end[best > bound] = np.nan
    return start, end


def _meet_inside(
    guests: IndexedShapes,
    guest: Array,
    at_guest: Array,
    hosts: IndexedShapes,
    host: Array,
    at_host: Array,
) -> None:
    """Where a path of the guest lies within the host's area, move both ends to its first vertex."""
    apart = guests.balls.chord(guest, hosts.balls, host) - guests.balls.radius[guest]
    pairs = np.flatnonzero(hosts.has_area[host] & (apart <= hosts.balls.radius[host]))
    if not len(pairs):
        return
    first_path = guests.shapes.first_path
    which, path = spans(first_path[guest[pairs]], np.diff(first_path)[guest[pairs]])
    pair, vertex = pairs[which], guests.shapes.vertices[guests.shapes.starts[path]]
    inside = hosts.contain(host[pair], vertex[:, 1::-1])
    pair, vertex = pair[inside][::-1], vertex[inside][::-1]
    at_guest[pair], at_host[pair, :2] = vertex, vertex[:, :2]
