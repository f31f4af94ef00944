"""Short geodesic edges, and the least distance from a point or another edge to them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..geometry.shapes import Shapes
from ..support import angles
from ..support.arrays import Array
from ..support.roots import false_position

# Edges of up to this fraction of the semi-major axis behave almost like those of a plane.
LONGEST_EDGE = 0.04


@dataclass(frozen=True)
class Contact:
    """The closest points of pairs of edges, in metres from the start of each."""

    distance: Array  # (pairs,), like the others
    along_first: Array
    along_second: Array


@dataclass(frozen=True)
class Edges:
    """The edges of shapes. A point counts as an edge of no length.

    The methods work on n cases at once: `edge` is (n,) indices of edges, which may repeat; `along`
    is (n,) metres from their starts; `points` is (n, 2) latitudes and longitudes.
    """

    ellipsoid: Ellipsoid
    vertex: Array  # (edges,): the vertex of the shapes at which each starts
    owner: Array  # (edges,), ascending: the shape that each belongs to
    start: Array  # (edges, 2): latitude, longitude in degrees
    end: Array  # (edges, 2)
    line: geodesic.Geodesic  # (edges,): from start to end

    @classmethod
    def of(cls, ellipsoid: Ellipsoid, shapes: Shapes) -> Edges:
        opens = shapes.begins_edge.copy()
        opens[shapes.starts[:-1]] = True
        vertex = np.flatnonzero(opens)
        start = shapes.vertices[vertex, 1::-1]
        end = shapes.vertices[vertex + shapes.begins_edge[vertex], 1::-1]
        line = geodesic.inverse(ellipsoid, *start.T, *end.T)
        return cls(ellipsoid, vertex, shapes.owner_of_vertex[vertex], start, end, line)

    @property
    def length(self) -> Array:
        return self.line.distance

    def walk(self, edge: Array, along: Array) -> geodesic.EndPoint:
        latitude, longitude = self.start[edge].T
        return geodesic.direct(self.ellipsoid, latitude, longitude, self.line.azimuth1[edge], along)

    def point(self, edge: Array, along: Array) -> Array:
        """(n, 2) latitudes and longitudes; at the ends of an edge, its very vertices."""
        points = np.where((along <= 0)[:, np.newaxis], self.start[edge], self.end[edge])
        inner = (along > 0) & (along < self.length[edge])
        found = self.walk(edge[inner], along[inner])
        points[inner] = np.stack([found.latitude, found.longitude], axis=-1)
        return points

    def to_the_right(self, edge: Array, points: Array) -> Array:
        """About how many metres the points lie right of the edges; the sign is exact."""
        way = geodesic.inverse(self.ellipsoid, *self.start[edge].T, *points.T)
        return way.distance * angles.sin(way.azimuth1 - self.line.azimuth1[edge])

    def nearest_to(self, edge: Array, points: Array) -> tuple[Array, Array]:
        """The distance from each point to its edge, and how far along the edge the foot lies."""
        ellipsoid, length = self.ellipsoid, self.length[edge]
        from_start = geodesic.inverse(ellipsoid, *self.start[edge].T, *points.T)
        distance, along = from_start.distance, np.zeros(len(edge))
        long_cases = np.flatnonzero(length > 0)
        from_end = geodesic.inverse(ellipsoid, *self.end[edge[long_cases]].T, *points[long_cases].T)
        ahead = (distance * angles.cos(from_start.azimuth1 - self.line.azimuth1[edge]))[long_cases]
        beyond = from_end.distance * angles.cos(
            from_end.azimuth1 - self.line.azimuth2[edge[long_cases]]
        )
        along[long_cases] = np.where(
            from_end.distance < distance[long_cases], length[long_cases], 0
        )
        distance[long_cases] = np.minimum(from_end.distance, distance[long_cases])

        abeam = (ahead > 0) & (beyond < 0)
        case_of_bracket = long_cases[abeam]

        def still_ahead(bracket: Array, trial_along: Array) -> Array:
            case = case_of_bracket[bracket]
            foot = self.walk(edge[case], trial_along)
            way = geodesic.inverse(ellipsoid, foot.latitude, foot.longitude, *points[case].T)
            distance[case], along[case] = way.distance, trial_along
            return way.distance * angles.cos(way.azimuth1 - foot.azimuth)

        ends = np.zeros(len(case_of_bracket)), length[case_of_bracket]
        false_position(still_ahead, ends, (ahead[abeam], beyond[abeam]), tolerance=2e-8)
        return distance, along

    def contact(self, edge: Array, others: Edges, other: Array) -> Contact:
        """Two edges either cross, or come closest at an end of one of them.

        Pair i is edge[i] of these edges and other[i] of `others`.
        """
        distance, along_other = others.nearest_to(other, self.start[edge])
        along = np.zeros(len(edge))
        length, other_length = self.length[edge], others.length[other]

        def improve(
            pair: Array, found: Array, found_along: Array, found_along_other: Array
        ) -> None:
            better = found < distance[pair]
            pair = pair[better]
            distance[pair], along[pair], along_other[pair] = (
                found[better],
                found_along[better],
                found_along_other[better],
            )

        pairs = np.flatnonzero(length > 0)
        found, foot = others.nearest_to(other[pairs], self.end[edge[pairs]])
        improve(pairs, found, length[pairs], foot)
        found, foot = self.nearest_to(edge[pairs], others.start[other[pairs]])
        improve(pairs, found, foot, np.zeros(len(pairs)))
        pairs = pairs[other_length[pairs] > 0]
        found, foot = self.nearest_to(edge[pairs], others.end[other[pairs]])
        improve(pairs, found, foot, other_length[pairs])

        pairs = pairs[distance[pairs] <= np.minimum(length, other_length)[pairs]]
        sides = [
            others.to_the_right(other[pairs], end[edge[pairs]]) for end in (self.start, self.end)
        ]
        astride = sides[0] * sides[1] < 0
        pairs = pairs[astride]
        crossing = false_position(
            lambda bracket, trial_along: others.to_the_right(
                other[pairs[bracket]], self.point(edge[pairs[bracket]], trial_along)
            ),
            (np.zeros(len(pairs)), length[pairs]),
            (sides[0][astride], sides[1][astride]),
            tolerance=2e-8,
        )
        found, foot = others.nearest_to(other[pairs], self.point(edge[pairs], crossing))
        improve(pairs, found, crossing, foot)
        return Contact(distance, along, along_other)
