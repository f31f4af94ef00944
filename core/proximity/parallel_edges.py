"""Edges of which some follow a parallel, as the sides of world boxes, bands and caps do."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..earth import geodesic
from ..support import angles
from ..support.arrays import Array, smallest_of_each
from ..support.roots import false_position
from .edges import Contact, Edges


@dataclass(frozen=True)
class MixedEdges(Edges):
    """`line` has the length and the azimuth along the parallel, for the edges that follow one."""

    sweep: Array  # (edges,): degrees east along the parallel; 0 for a geodesic

    @classmethod
    def marked(cls, edges: Edges, on_parallel: Array) -> MixedEdges:
        """`on_parallel` is an (edges,) mask."""
        ellipsoid, line, latitude = edges.ellipsoid, edges.line, edges.start[:, 0]
        sweep = angles.signed(edges.end[:, 1] - edges.start[:, 1]) * on_parallel
        arc = np.radians(np.abs(sweep)) * ellipsoid.normal_radius(latitude) * angles.cos(latitude)
        length, heading = np.where(sweep != 0, arc, line.distance), np.where(sweep > 0, 90, 270)
        azimuths = (np.where(sweep != 0, heading, own) for own in (line.azimuth1, line.azimuth2))
        line = geodesic.Geodesic(length, *azimuths)
        return cls(ellipsoid, edges.vertex, edges.owner, edges.start, edges.end, line, sweep)

    def walk(self, edge: Array, along: Array) -> geodesic.EndPoint:
        found, bent = super().walk(edge, along), self.sweep[edge] != 0
        edge, fraction = edge[bent], along[bent] / self.length[edge[bent]]
        found.latitude[bent] = self._latitude(edge, fraction)
        found.longitude[bent] = angles.signed(self.start[edge, 1] + fraction * self.sweep[edge])
        found.azimuth[bent] = self.line.azimuth1[edge]
        return found

    def to_the_right(self, edge: Array, points: Array) -> Array:
        found, bent = super().to_the_right(edge, points), self.sweep[edge] != 0
        edge, points = edge[bent], points[bent]
        fraction = angles.signed(points[:, 1] - self.start[edge, 1]) / self.sweep[edge]
        south = np.radians(self._latitude(edge, np.clip(fraction, 0, 1)) - points[:, 0])
        found[bent] = south * self.ellipsoid.semimajor_axis * np.sign(self.sweep[edge])
        return found

    def _latitude(self, edge: Array, fraction: Array) -> Array:
        """A datum shift tilts a parallel a little."""
        return self.start[edge, 0] + fraction * (self.end[edge, 0] - self.start[edge, 0])


def contact(edges: Edges, edge: Array, others: Edges, other: Array) -> Contact:
    """As `Edges.contact`, for edges of either kind."""
    found = edges.contact(edge, others, other)
    bent, other_bent = _on_parallel(edges, edge), _on_parallel(others, other)
    if (pairs := other_bent & ~bent).any():
        columns = found.distance, found.along_first, found.along_second
        for column, values in zip(columns, _to_parallel(edges, edge[pairs], others, other[pairs])):
            column[pairs] = values
    if (pairs := bent & ~other_bent).any():
        columns = found.distance, found.along_second, found.along_first
        for column, values in zip(columns, _to_parallel(others, other[pairs], edges, edge[pairs])):
            column[pairs] = values
    return found


def _on_parallel(edges: Edges, edge: Array) -> Array:
    return edges.sweep[edge] != 0 if isinstance(edges, MixedEdges) else np.zeros(len(edge), bool)


def _to_parallel(edges: Edges, edge: Array, parallels: Edges, parallel: Array) -> tuple[Array, ...]:
    """The distance, and the metres along each geodesic and along its parallel.

    A geodesic can come closest where it turns east or west, and cross on both sides of that place.
    So it is cut in two there; each half then behaves like a straight line.
    """
    count, length = len(edge), edges.length[edge]

    def northing(edge: Array, along: Array) -> Array:
        """About the metres that are left to the turn."""
        place = edges.walk(edge, along)
        slope = angles.cos(place.azimuth) * angles.cos(place.latitude)
        return slope * edges.ellipsoid.semimajor_axis

    cut = np.zeros(count)
    first, last = northing(edge, cut), northing(edge, length)
    turns = first * last < 0
    cut[turns] = false_position(
        lambda bracket, along: northing(edge[turns][bracket], along),
        (cut[turns], length[turns]),
        (first[turns], last[turns]),
        tolerance=1e-7,
    )
    middle, pair_of_half = edges.point(edge, cut), np.tile(np.arange(count), 2)
    start, end = np.vstack([edges.start[edge], middle]), np.vstack([middle, edges.end[edge]])
    line, whole = geodesic.inverse(edges.ellipsoid, *start.T, *end.T), edge[pair_of_half]
    halves = Edges(edges.ellipsoid, edges.vertex[whole], edges.owner[whole], start, end, line)
    found = halves.contact(np.arange(2 * count), parallels, parallel[pair_of_half])
    along = found.along_first + np.append(np.zeros(count), cut)
    best = smallest_of_each(pair_of_half, found.distance)
    return found.distance[best], along[best], found.along_second[best]
