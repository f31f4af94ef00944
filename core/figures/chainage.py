"""Points at even distances along lines and rings, each edge being a geodesic."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..earth.short_lines import walk
from ..geometry.shapes import Shapes
from ..support import angles
from ..support.arrays import Array, offsets, opens_run, sums_before

_ON_VERTEX = 2e-7  # metres: a point that misses a vertex by rounding alone lies on it
_POINTS_AT_ONCE = 50_000


@dataclass(frozen=True)
class ChainagePoints:
    """Points on shapes, in order along them."""

    shape: Array  # (marks,): the shape that each lies on
    vertices: Array  # (marks, 2 + extras): longitude, latitude, and the extras interpolated
    chainage: Array  # (marks,): metres from the start of the shape
    azimuth: Array  # (marks,): degrees; on a vertex, that of the edge which begins there


class Chainage:
    """Measures shapes in longitude and latitude.

    The chainage runs on from one part or ring to the next, and the gaps between them do not count.
    """

    def __init__(self, ellipsoid: Ellipsoid, shapes: Shapes) -> None:
        self._ellipsoid, self._shapes = ellipsoid, shapes
        start, end = shapes.vertices[shapes.edges], shapes.vertices[shapes.edges + 1]
        line = geodesic.inverse(ellipsoid, start[:, 1], start[:, 0], end[:, 1], end[:, 0])
        # These are (edges,), without the edges of no length.
        kept = line.distance > 0
        self._vertex = shapes.edges[kept]  # at which each begins
        self._length, self._azimuth = line.distance[kept], line.azimuth1[kept]
        self._shape = shapes.owner_of_vertex[self._vertex]
        self._before = sums_before(self._shape, self._length)
        self._is_last = np.roll(opens_run(self._shape), -1)

        self.length = np.zeros(shapes.count)  # (shapes,): metres
        self.length[self._shape[self._is_last]] = (self._before + self._length)[self._is_last]

    def counts(self, interval: Array, offset: float) -> Array:
        """(shapes,) floats: how many marks each gets. See `marks` for the arguments."""
        counts = np.floor((self.length + _ON_VERTEX - offset) / interval) + 1
        return np.where((self.length > 0) & (counts > 0), counts, 0)

    def marks(self, interval: Array, offset: float) -> Iterator[ChainagePoints]:
        """At `offset` and each (shapes,) `interval` after it, in portions of bounded size."""
        counts = self.counts(interval, offset).astype(np.int64)
        # The marks of all shapes are numbered through. Each edge has those from its first on.
        first_of_shape = offsets(counts)
        passed = np.ceil((self._before - _ON_VERTEX - offset) / interval[self._shape])
        passed = np.clip(np.nan_to_num(passed), 0, counts[self._shape]).astype(np.int64)
        passed[opens_run(self._shape)] = 0
        first_of_edge = first_of_shape[self._shape] + passed
        for start in range(0, first_of_shape[-1], _POINTS_AT_ONCE):
            mark = np.arange(start, min(start + _POINTS_AT_ONCE, first_of_shape[-1]))
            edge = np.searchsorted(first_of_edge, mark, "right") - 1
            shape = self._shape[edge]
            yield self._at(edge, offset + (mark - first_of_shape[shape]) * interval[shape])

    def _at(self, edge: Array, chainage: Array) -> ChainagePoints:
        """Both arguments are (marks,)."""
        vertex, length = self._vertex[edge], self._length[edge]
        along = np.clip(chainage - self._before[edge], 0, length)
        start, end = self._shapes.vertices[vertex], self._shapes.vertices[vertex + 1]
        latitude, longitude, azimuth = walk(
            self._ellipsoid, start[:, 1], start[:, 0], self._azimuth[edge], along
        )
        vertices = start + (end - start) * (along / length)[:, np.newaxis]
        vertices[:, 0], vertices[:, 1] = longitude, latitude
        vertices[along == 0] = start[along == 0]
        return ChainagePoints(self._shape[edge], vertices, chainage, angles.azimuth(azimuth))
