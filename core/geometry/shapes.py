"""Many geometries in a few flat arrays."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..support.arrays import Array, any_by, offsets, spans

POINT, LINE, SHELL, HOLE = range(4)


@dataclass(frozen=True)
class Shapes:
    """`count` geometries, each made of paths: points, lines and closed rings.

    A hole follows its shell. A shape without paths is empty.
    """

    vertices: Array  # (vertices, 2 + extras): x or longitude, y or latitude, then Z, M and the like
    starts: Array  # (paths + 1,): where each path begins among the vertices
    role: Array  # (paths,): POINT, LINE, SHELL or HOLE
    owner: Array  # (paths,), ascending: the shape that each path belongs to
    count: int

    @classmethod
    def regular(cls, vertices: Array, role: int) -> Shapes:
        """One path a shape, from an array of (shapes, vertices of each, 2 + extras)."""
        count, size, width = vertices.shape
        starts = np.arange(count + 1) * size
        return cls(
            vertices.reshape(-1, width), starts, np.full(count, role), np.arange(count), count
        )

    @classmethod
    def points(cls, vertices: Array) -> Shapes:
        """From (shapes, 2 + extras)."""
        return cls.regular(vertices[:, np.newaxis], POINT)

    @classmethod
    def segments(cls, first: Array, second: Array) -> Shapes:
        """Lines of one edge, from their (shapes, 2 + extras) ends."""
        return cls.regular(np.stack([first, second], axis=1), LINE)

    @classmethod
    def concatenate(cls, groups: Sequence[Shapes]) -> Shapes:
        first_shapes = offsets(np.array([group.count for group in groups]))
        return cls(
            np.concatenate([group.vertices for group in groups]),
            offsets(np.concatenate([group.sizes for group in groups])),
            np.concatenate([group.role for group in groups]),
            np.concatenate([group.owner + first for group, first in zip(groups, first_shapes)]),
            int(first_shapes[-1]),
        )

    @property
    def x(self) -> Array:
        return self.vertices[:, 0]

    @property
    def y(self) -> Array:
        return self.vertices[:, 1]

    longitude, latitude = x, y

    @cached_property
    def sizes(self) -> Array:
        """The number of vertices of each path."""
        return np.diff(self.starts)

    @cached_property
    def path_of_vertex(self) -> Array:
        return np.repeat(np.arange(len(self.role)), self.sizes)

    @cached_property
    def owner_of_vertex(self) -> Array:
        """(vertices,): the shape that each belongs to."""
        return np.repeat(self.owner, self.sizes)

    @cached_property
    def first_path(self) -> Array:
        """(count + 1,): where each shape begins among the paths."""
        return np.searchsorted(self.owner, np.arange(self.count + 1))

    @cached_property
    def first_vertex(self) -> Array:
        """(count + 1,): where each shape begins among the vertices."""
        return self.starts[self.first_path]

    @cached_property
    def begins_edge(self) -> Array:
        """True at every vertex but the last of each path."""
        begins = np.ones(len(self.vertices), dtype=bool)
        begins[self.starts[1:] - 1] = False
        return begins

    @cached_property
    def edges(self) -> Array:
        """(edges,): the vertices i at which an edge to i + 1 begins."""
        return np.flatnonzero(self.begins_edge)

    @property
    def is_empty(self) -> Array:
        return np.diff(self.first_path) == 0

    def paths(self) -> list[Array]:
        """The vertices of each path."""
        return np.split(self.vertices, self.starts[1:])[:-1]

    def any_vertex(self, flags: Array) -> Array:
        """(count,) mask of the shapes that have a vertex in the (vertices,) mask."""
        if not flags.any():
            return np.zeros(self.count, dtype=bool)
        return any_by(self.owner_of_vertex, flags, self.count)

    def moved_to(self, x: Array, y: Array) -> Shapes:
        vertices = self.vertices.copy()
        vertices[:, 0], vertices[:, 1] = x, y
        return replace(self, vertices=vertices)

    def with_paths(self, paths: Array, owner: Array, count: int) -> Shapes:
        """The paths of these indices, each given to its `owner` among `count` new shapes."""
        _, vertices = spans(self.starts[paths], self.sizes[paths])
        starts = offsets(self.sizes[paths])
        return Shapes(self.vertices.take(vertices, axis=0), starts, self.role[paths], owner, count)

    def take(self, shapes: Array) -> Shapes:
        """The shapes of these indices, which may repeat, numbered anew in that order."""
        new_shape_of_path, paths = spans(self.first_path[shapes], np.diff(self.first_path)[shapes])
        return self.with_paths(paths, new_shape_of_path, len(shapes))

    def emptied(self, shapes: Array) -> Shapes:
        """The same shapes, with those of the mask made empty."""
        return self.only(~shapes[self.owner])

    def only(self, paths: Array) -> Shapes:
        """The same shapes, with no paths but those of the mask."""
        if paths.all():
            return self
        return self.with_paths(np.flatnonzero(paths), self.owner[paths], self.count)

    def joined(self, others: Shapes) -> Shapes:
        """Each shape with the paths of the same one among `others` after its own."""
        if not len(others.role):
            return self
        owner = np.concatenate([self.owner, others.owner])
        order = np.argsort(owner, kind="stable")
        return Shapes.concatenate([self, others]).with_paths(order, owner[order], self.count)

    def turned(self, paths: Array) -> Shapes:
        """The same shapes, with the paths of the mask running backwards."""
        if not paths.any():
            return self
        first, size, vertices = self.starts[:-1][paths], self.sizes[paths], self.vertices.copy()
        turned_path, vertex = spans(first, size)
        vertices[vertex] = self.vertices[(2 * first + size - 1)[turned_path] - vertex]
        return replace(self, vertices=vertices)

    def boxes(self) -> tuple[Array, Array]:
        """The least and the greatest x and y of each path, both (paths, 2)."""
        low, high = (
            np.stack([ends.reduceat(axis, self.starts[:-1]) for axis in (self.x, self.y)], axis=-1)
            for ends in (np.minimum, np.maximum)
        )
        return low, high

    def ring_areas(self) -> Array:
        """The signed plane area of each path, positive when it runs anticlockwise."""
        x = self.x - np.repeat(self.x[self.starts[:-1]], self.sizes)
        return self.sum_over_edges((x[:-1] + x[1:]) * np.diff(self.y)) / 2

    def sum_over_edges(self, values: Array) -> Array:
        """(paths,) sums of (vertices − 1,) values, without those from one path to the next."""
        values = np.append(values, 0.0)
        values[self.starts[1:] - 1] = 0
        return np.add.reduceat(values, self.starts[:-1]) if len(self.role) else np.zeros(0)
