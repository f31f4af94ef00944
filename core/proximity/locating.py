"""The chainage and offset of points along the nearest line, each edge being a geodesic."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..earth import geodesic
from ..support import angles
from ..support.arrays import Array, opens_run, pair_keys, smallest_of_each
from .ball_trees import Balls, shortest_arc
from .closest import TOUCHING
from .strip_trees import StripTree
from .vectors import azimuth_of, dot, tangent

_EQUALLY_NEAR = 5e-8  # metres: the rounding of two distances
_ABEAM = 1e-4  # metres by which a perpendicular may miss a vertex: what the results are good to


class Foot(IntEnum):
    """Where the nearest point of the line lies."""

    PERPENDICULAR = 0  # The way to the point leaves the line at a right angle.
    CORNER = 1  # On a vertex. The point lies outside the bend.
    START = 2  # The point lies before the start of the line, or of a separate part of it.
    END = 3  # It lies beyond the end.


@dataclass(frozen=True)
class Locations:
    """Of the points that have a line within the limit, in their order."""

    point: Array  # (located,), like the others: the index of the point
    shape: Array  # the nearest line; of equally near places, the first of the earliest line
    vertices: Array  # (located, 2 + extras): the foot's longitude and latitude, the line's extras
    chainage: Array
    offset: Array  # metres from the foot, negative to the left
    azimuth: Array  # of the line at the foot; on a vertex, of the edge that begins there
    foot: Array  # of `Foot`


def locate(tree: StripTree, points: Array, limit: float = np.inf) -> Locations:
    """`points` is (n, 2) latitudes and longitudes, and `limit` the greatest offset in metres."""
    lines = tree.lines
    point, edge, along, at_end = _FootSearch(tree, points, limit).feet()
    vertices, direction = lines.place(edge, along)
    longitude, latitude = vertices[:, 0], vertices[:, 1]
    way = geodesic.inverse(lines.ellipsoid, latitude, longitude, *points[point].T)
    to_point = tangent(latitude, longitude, way.azimuth1) * way.distance[:, np.newaxis]

    arriving = lines.arriving(edge, along, direction)
    at_start = np.isnan(arriving[:, 0])
    arriving[at_start] = direction[at_start]
    azimuth, arrival = (azimuth_of(latitude, longitude, each) for each in (direction, arriving))
    # At a sharp corner, one edge alone would put some points outside the bend on the wrong side.
    right = way.distance * (angles.sin(way.azimuth1 - azimuth) + angles.sin(way.azimuth1 - arrival))
    is_left = (right < -TOUCHING) | ((right < 0) & (along > 0) & ~at_end)

    is_oblique = np.abs(dot(to_point, direction)) > _ABEAM
    foot = np.select(
        [is_oblique & at_start, is_oblique & at_end, is_oblique & (along == 0)],
        [Foot.START, Foot.END, Foot.CORNER],
        Foot.PERPENDICULAR,
    )
    offset = np.where(is_left, -way.distance, way.distance)
    chainage = lines.chainage(edge, along)
    return Locations(point, lines.shape[edge], vertices, chainage, offset, azimuth, foot)


class _FootSearch:
    """`point` runs in step with `node`, `section` or `edge`: an entry for each pair."""

    def __init__(self, tree: StripTree, points: Array, limit: float) -> None:
        self._tree = tree
        self._points = Balls.about(tree.lines.ellipsoid, points, np.zeros(len(points)))
        self._reach = np.full(len(points), float(limit))  # No foot is farther than this.
        # Portions of point, edge, distance, along and whether that is the edge's end.
        self._measured: list[tuple[Array, ...]] = []

    def feet(self) -> tuple[Array, Array, Array, Array]:
        """Point, edge, metres along that, and whether that is the end of its chain."""
        guess = self._guess()
        self._try(np.arange(len(guess)), guess)
        for point, section in self._tree.forest.search(np.zeros_like(guess), self._wanted):
            is_new = section != guess[point]
            self._try(point[is_new], section[is_new])
        return self._nearest()

    def _guess(self) -> Array:
        """A section near each point, by always going to the child that may be nearer."""
        forest, nodes, points = self._tree.forest, self._tree.nodes, self._points
        node = np.zeros(len(self._reach), dtype=np.intp)
        while len(inner := np.flatnonzero(forest.child[node] >= 0)):
            point, child = np.repeat(inner, 2), forest.children(node[inner])
            from_ball = points.chord(point, nodes.balls, child) - nodes.balls.radius[child]
            least = np.maximum(from_ball, nodes.outside(child, points.point[point]))
            node[inner] = forest.child[node[inner]] + (least[1::2] < least[::2])
        return forest.item(node)

    def _wanted(self, point: Array, node: Array) -> Array:
        nodes, radius = self._tree.nodes, self._tree.nodes.balls.radius[node]
        least, most = self._points.between_centres(point, nodes.balls, node)
        self._narrow(point, most + radius)
        outside = nodes.outside(node, self._points.point.take(point, axis=0))
        return np.maximum(least - radius, outside) <= self._reach[point] + TOUCHING

    def _try(self, point: Array, section: Array) -> None:
        """Each point's most promising edge is measured first, which rules out most others."""
        lines = self._tree.lines
        pair, edge = self._tree.edges_of(section)
        point = point[pair]
        chord = lines.least_chord(edge, self._points.point.take(point, axis=0))
        least = shortest_arc(lines.ellipsoid, chord) - TOUCHING
        near = least <= self._reach[point]
        point, edge, least = point[near], edge[near], least[near]
        first = smallest_of_each(point, least)
        self._measure(point[first], edge[first])
        near = least <= self._reach[point]
        near[first] = False
        self._measure(point[near], edge[near])

    def _measure(self, point: Array, edge: Array) -> None:
        edges = self._tree.lines.solved(edge)
        distance, along = edges.nearest_to(np.arange(len(edge)), self._points.centre[point])
        self._narrow(point, distance)
        near = distance <= self._reach[point] + _EQUALLY_NEAR
        columns = point, edge, distance, along, along == edges.length
        self._measured.append(tuple(column[near] for column in columns))

    def _narrow(self, point: Array, distance: Array) -> None:
        nearer = distance < self._reach[point]
        np.minimum.at(self._reach, point[nearer], distance[nearer])

    def _nearest(self) -> tuple[Array, Array, Array, Array]:
        """Distances alone cannot choose between a vertex and a foot just beside it.

        From 1 km away, a foot 1 mm past a vertex is nearer than that by less than the rounding. So
        a vertex counts only if the perpendiculars to both its edges miss those edges.
        """
        lines = self._tree.lines
        point, edge, distance, along, at_end = map(np.concatenate, zip(*self._measured))
        near = distance <= self._reach[point] + _EQUALLY_NEAR
        point, edge, along, at_end = point[near], edge[near], along[near], at_end[near]

        moves = at_end & (lines.following[edge] >= 0)
        edge, along = np.where(moves, lines.following[edge], edge), np.where(moves, 0, along)
        key = pair_keys(point, edge, len(lines.vertex))
        on_vertex = (along == 0) & (lines.preceding[edge] >= 0)
        from_both = np.isin(key, key[moves]) & np.isin(key, key[on_vertex & ~moves])
        order = np.lexsort((edge, on_vertex & ~from_both, point))
        best = order[opens_run(point[order])]
        return point[best], edge[best], along[best], (at_end & ~moves)[best]
