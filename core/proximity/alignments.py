"""Lines and rings as chains of short geodesic edges, with their chainage and their direction."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..geometry.shapes import Shapes
from ..support.arrays import Array, offsets, opens_run, spans, sums_before
from .closest import TOUCHING
from .edges import LONGEST_EDGE, Edges
from .vectors import dot, norm, tangent


class Alignments:
    """Shapes in longitude and latitude. Some may be empty, and edges of no length are passed over.

    A chain is a series of edges, each of which begins where the one before it ends. It may run on
    through the parts of a shape, as those of a line that was split at 180° do.

    The attributes have an entry for each edge. They need no geodesic, which is solved only for the
    edges that a search comes to. The methods work on n cases at once, like those of `Edges`.
    """

    def __init__(self, ellipsoid: Ellipsoid, shapes: Shapes) -> None:
        self.ellipsoid = ellipsoid
        self.shapes = shapes
        points, chord = _chords(ellipsoid, shapes)
        is_long = (chord > LONGEST_EDGE * ellipsoid.semimajor_axis) & shapes.begins_edge[:-1]
        if is_long.any():
            self.shapes = _in_short_steps(ellipsoid, shapes, np.flatnonzero(is_long))
            points, chord = _chords(ellipsoid, self.shapes)
        self.vertex = np.flatnonzero((chord > TOUCHING) & self.shapes.begins_edge[:-1])
        self.chord = chord[self.vertex]
        # (edges, 3): Earth-centred
        self.start, self.end = (points.take(self.vertex + step, axis=0) for step in (0, 1))
        self.shape = self.shapes.owner_of_vertex[self.vertex]
        self.has_length = np.bincount(self.shape, minlength=shapes.count) > 0  # (shapes,)

        # An edge rises above its chord by the sagitta at most. It bends along the normal of the
        # ellipsoid, which misses the centre by less than e′², so it strays little from the plane
        # through its ends and the centre.
        least_radius = ellipsoid.semiminor_axis**2 / ellipsoid.semimajor_axis
        self.sagitta = 1.01 * self.chord**2 / (8 * least_radius) + TOUCHING
        self.stray = self.sagitta * min(ellipsoid.second_eccentricity_squared, 1) + TOUCHING
        normal = np.cross(self.start, self.end - self.start)
        self.normal = normal / norm(normal)[:, np.newaxis]  # (edges, 3): of that plane

        self.chain, self.following, self.preceding = self._chains()  # −1 where there is no edge
        self._before = np.full(len(self.vertex), np.nan)

    def solved(self, edge: Array) -> Edges:
        """These edges with their geodesics, numbered anew from 0."""
        vertex, vertices = self.vertex[edge], self.shapes.vertices
        start, end = vertices[vertex, 1::-1], vertices[vertex + 1, 1::-1]
        line = geodesic.inverse(self.ellipsoid, *start.T, *end.T)
        return Edges(self.ellipsoid, vertex, self.shape[edge], start, end, line)

    def chainage(self, edge: Array, along: Array) -> Array:
        """It runs on from one part or ring to the next, and the gaps between them do not count."""
        shape = np.unique(self.shape[edge[np.isnan(self._before[edge])]])
        first, stop = np.searchsorted(self.shape, [shape, shape + 1])
        shape_of_edge, unmeasured = spans(first, stop - first)
        self._before[unmeasured] = sums_before(shape_of_edge, self.solved(unmeasured).length)
        return self._before[edge] + along

    def place(self, edge: Array, along: Array) -> tuple[Array, Array]:
        """(n, 2 + extras) longitude, latitude and extras, and the (n, 3) direction of the edge."""
        edges, every = self.solved(edge), np.arange(len(edge))
        first, last = self.shapes.vertices[edges.vertex], self.shapes.vertices[edges.vertex + 1]
        found = edges.walk(every, along)
        vertices = first + (last - first) * (along / edges.length)[:, np.newaxis]
        vertices[:, 0], vertices[:, 1] = found.longitude, found.latitude
        vertices[along == 0] = first[along == 0]
        vertices[along == edges.length] = last[along == edges.length]
        return vertices, tangent(found.latitude, found.longitude, found.azimuth)

    def arriving(self, edge: Array, along: Array, direction: Array) -> Array:
        """The (n, 3) direction in which the chain arrives; NaN at its start.

        That is the edge's own `direction`, except on the vertex at which the edge begins.
        """
        arriving = np.where((along == 0)[:, np.newaxis], np.nan, direction)
        corner = (along == 0) & (self.preceding[edge] >= 0)
        before = self.solved(self.preceding[edge[corner]])
        arriving[corner] = tangent(before.end[:, 0], before.end[:, 1], before.line.azimuth2)
        return arriving

    def least_chord(self, edge: Array, points: Array) -> Array:
        """No part of the edges is nearer than this to the Earth-centred (n, 3) points."""
        start = self.start.take(edge, axis=0)
        step, to_point = self.end.take(edge, axis=0) - start, points - start
        fraction = np.clip(dot(to_point, step) / self.chord[edge] ** 2, 0, 1)
        from_chord = norm(to_point - step * fraction[:, np.newaxis]) - self.sagitta[edge]
        from_plane = np.abs(dot(to_point, self.normal.take(edge, axis=0))) - self.stray[edge]
        return np.maximum(from_chord, from_plane)

    def _chains(self) -> tuple[Array, Array, Array]:
        """For each edge: the number of its chain, the following edge and the preceding one."""
        path = self.shapes.path_of_vertex[self.vertex]
        opens = opens_run(path)
        first, last = np.flatnonzero(opens), np.flatnonzero(np.roll(opens, -1))
        is_closed = norm(self.start[first] - self.end[last]) <= TOUCHING
        goes_on = norm(self.start[first[1:]] - self.end[last[:-1]]) <= TOUCHING
        goes_on &= (np.diff(self.shape[first]) == 0) & ~is_closed[1:] & ~is_closed[:-1]
        opens[first[1:][goes_on]] = False

        first, last = np.flatnonzero(opens), np.flatnonzero(np.roll(opens, -1))
        is_closed = norm(self.start[first] - self.end[last]) <= TOUCHING
        following, preceding = np.arange(len(path)) + 1, np.arange(len(path)) - 1
        following[last] = np.where(is_closed, first, -1)
        preceding[first] = np.where(is_closed, last, -1)
        return np.cumsum(opens) - 1, following, preceding


def _chords(ellipsoid: Ellipsoid, shapes: Shapes) -> tuple[Array, Array]:
    """The Earth-centred vertices, and the straight metres from each to the next."""
    points = ellipsoid.to_cartesian(shapes.latitude, shapes.longitude)
    return points, norm(np.diff(points, axis=0))


def _in_short_steps(ellipsoid: Ellipsoid, shapes: Shapes, long: Array) -> Shapes:
    """The shapes with vertices along the edges that begin at the vertices `long`."""
    start, end = shapes.vertices[long], shapes.vertices[long + 1]
    line = geodesic.inverse(ellipsoid, start[:, 1], start[:, 0], end[:, 1], end[:, 0])
    steps = np.ones(len(shapes.vertices), dtype=np.intp)
    steps[long] = np.ceil(line.distance / (LONGEST_EDGE * ellipsoid.semimajor_axis))
    vertices, first_step = np.repeat(shapes.vertices, steps, axis=0), offsets(steps)
    edge, added = spans(first_step[long] + 1, steps[long] - 1)
    fraction = (added - first_step[long][edge]) / steps[long][edge]
    vertices[added] += (end - start)[edge] * fraction[:, np.newaxis]
    vertices[added, 0], vertices[added, 1] = geodesic.position(
        ellipsoid,
        start[edge, 1],
        start[edge, 0],
        line.azimuth1[edge],
        line.distance[edge] * fraction,
    )
    return replace(shapes, vertices=vertices, starts=first_step[shapes.starts])
