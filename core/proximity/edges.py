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

    distance: Array
    along_first: Array
    along_second: Array


@dataclass(frozen=True)
class Edges:
    """The edges of shapes. A point counts as an edge of no length."""

    ellipsoid: Ellipsoid
    vertex: Array  # at which each edge starts
    owner: Array
    start: Array  # (edges, 2): latitude, longitude
    end: Array
    line: geodesic.Geodesic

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

    def walk(self, edge: Array, along: Array) -> geodesic.Destination:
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
        long = np.flatnonzero(length > 0)
        from_end = geodesic.inverse(ellipsoid, *self.end[edge[long]].T, *points[long].T)
        ahead = (distance * angles.cos(from_start.azimuth1 - self.line.azimuth1[edge]))[long]
        beyond = from_end.distance * angles.cos(from_end.azimuth1 - self.line.azimuth2[edge[long]])
        along[long] = np.where(from_end.distance < distance[long], length[long], 0)
        distance[long] = np.minimum(from_end.distance, distance[long])

        abeam = (ahead > 0) & (beyond < 0)
        inner = long[abeam]

        def still_ahead(which: Array, at: Array) -> Array:
            rows = inner[which]
            foot = self.walk(edge[rows], at)
            way = geodesic.inverse(ellipsoid, foot.latitude, foot.longitude, *points[rows].T)
            distance[rows], along[rows] = way.distance, at
            return way.distance * angles.cos(way.azimuth1 - foot.azimuth)

        ends = np.zeros(len(inner)), length[inner]
        false_position(still_ahead, ends, (ahead[abeam], beyond[abeam]), tolerance=2e-8)
        return distance, along

    def contact(self, edge: Array, others: Edges, other: Array) -> Contact:
        """Two edges either cross, or come closest at an end of one of them."""
        distance, along_other = others.nearest_to(other, self.start[edge])
        along = np.zeros(len(edge))
        length, other_length = self.length[edge], others.length[other]

        def improve(rows: Array, found: Array, here: Array, there: Array) -> None:
            better = found < distance[rows]
            rows = rows[better]
            distance[rows], along[rows], along_other[rows] = (
                found[better],
                here[better],
                there[better],
            )

        rows = np.flatnonzero(length > 0)
        found, foot = others.nearest_to(other[rows], self.end[edge[rows]])
        improve(rows, found, length[rows], foot)
        found, foot = self.nearest_to(edge[rows], others.start[other[rows]])
        improve(rows, found, foot, np.zeros(len(rows)))
        rows = rows[other_length[rows] > 0]
        found, foot = self.nearest_to(edge[rows], others.end[other[rows]])
        improve(rows, found, foot, other_length[rows])

        rows = rows[distance[rows] <= np.minimum(length, other_length)[rows]]
        sides = [
            others.to_the_right(other[rows], end[edge[rows]]) for end in (self.start, self.end)
        ]
        astride = sides[0] * sides[1] < 0
        rows = rows[astride]
        crossing = false_position(
            lambda which, at: others.to_the_right(
                other[rows[which]], self.point(edge[rows[which]], at)
            ),
            (np.zeros(len(rows)), length[rows]),
            (sides[0][astride], sides[1][astride]),
            tolerance=2e-8,
        )
        found, foot = others.nearest_to(other[rows], self.point(edge[rows], crossing))
        improve(rows, found, crossing, foot)
        return Contact(distance, along, along_other)
