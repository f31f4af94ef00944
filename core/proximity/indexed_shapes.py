"""Shapes with a tree over their edges, and what lies inside them."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..earth.ellipsoid import Ellipsoid
from ..geometry.curves import geodesic_edges
from ..geometry.drawing import samples_on_plain_map
from ..geometry.map_edge import pole_reached, windings
from ..geometry.shapes import SHELL, Shapes
from ..geometry.world_shapes import marked_parallels
from ..support.arrays import Array, any_by, sum_by
from .ball_trees import Balls, Forest
from .edges import LONGEST_EDGE, Edges
from .parallel_edges import MixedEdges


class IndexedShapes:
    """Shapes in longitude and latitude, none of them empty, with a tree over the edges of each."""

    def __init__(
        self, ellipsoid: Ellipsoid, shapes: Shapes, on_parallel: Array | None = None
    ) -> None:
        """`on_parallel` is the mask of `marked_parallels`, for shapes that have been through it."""
        self.ellipsoid = ellipsoid
        self.only_points = len(shapes.vertices) == shapes.count
        self._on_parallel = np.zeros(0, dtype=bool)
        if len(shapes.edges):
            if on_parallel is None:
                shapes, on_parallel = marked_parallels(ellipsoid, shapes)
            curves = geodesic_edges(ellipsoid, shapes)
            longest = LONGEST_EDGE * ellipsoid.semimajor_axis
            shapes = samples_on_plain_map(curves, longest)
            self._on_parallel = np.repeat(on_parallel, curves.steps(longest).astype(np.intp))
        self.shapes = shapes

    @cached_property
    def edges(self) -> Edges:
        edges, marked = Edges.of(self.ellipsoid, self.shapes), self._on_parallel
        return MixedEdges.marked(edges, marked[edges.vertex]) if marked.any() else edges

    @cached_property
    def forest(self) -> Forest:
        """Tree i is that of shape i, and the items are `edges`."""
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
        """(n, 2 + extras) longitude, latitude and extras, `along` metres into n of `edges`."""
        vertex, length = self.edges.vertex[edge], self.edges.length[edge]
        first = self.shapes.vertices[vertex]
        second = self.shapes.vertices[vertex + (along > 0)]
        found = first + (second - first) * (along / np.where(length > 0, length, 1))[:, np.newaxis]
        found[:, 1::-1] = self.edges.point(edge, along)
        return found

    def contain(self, shape: Array, points: Array) -> Array:
        """Whether polygons hold (latitude, longitude), by the rings that pass north of them.

        Query i asks whether shape[i] holds points[i]; `points` is (queries, 2).
        """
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
        """(edges,) degrees east, 0 outside rings; (shapes,) count of rings round the north pole."""
        shapes = self.shapes
        found, is_ring = windings(shapes), shapes.role >= SHELL
        sweep = np.zeros(len(shapes.vertices))
        sweep[shapes.edges] = found.sweep * is_ring[shapes.path_of_vertex[shapes.edges]]
        round_pole = sum_by(shapes.owner, found.holds_north_pole & is_ring, shapes.count)
        return sweep[self.edges.vertex], round_pole
