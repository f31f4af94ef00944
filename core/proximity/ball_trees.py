"""A spatial index on the ellipsoid that knows no antimeridian and no poles.

Each node is a ball in geodesic distance, so the triangle inequality bounds what lies inside it.
All searches walk the trees for many queries at once.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..support.arrays import Array, offsets, spans
from ..support.interruption import checkpoint

_PAIRS_AT_ONCE = 50_000


@dataclass(frozen=True)
class Balls:
    ellipsoid: Ellipsoid
    centre: Array  # (balls, 2): latitude, longitude in degrees
    point: Array  # (balls, 3): the centre, Earth-centred
    radius: Array  # (balls,): geodesic metres

    @classmethod
    def about(cls, ellipsoid: Ellipsoid, centre: Array, radius: Array) -> Balls:
        return cls(ellipsoid, centre, ellipsoid.to_cartesian(*centre.T), radius)

    def take(self, ball: Array) -> Balls:
        return Balls(self.ellipsoid, self.centre[ball], self.point[ball], self.radius[ball])

    def chord(self, ball: Array, others: Balls, other_ball: Array) -> Array:
        """(pairs,) straight metres from the centre of `ball` to `other_ball` of `others`."""
        difference = self.point.take(ball, axis=0) - others.point.take(other_ball, axis=0)
        return np.sqrt(np.einsum("ij,ij->i", difference, difference))

    def between_centres(self, ball: Array, others: Balls, other_ball: Array) -> tuple[Array, Array]:
        """Least and greatest distance that the centres can have: exact where that matters."""
        least = self.chord(ball, others, other_ball)
        most = longest_arc(self.ellipsoid, least)
        loose = np.flatnonzero(
            most - least > 0.1 * (self.radius[ball] + others.radius[other_ball]) + 1e-6
        )
        least[loose] = most[loose] = geodesic.inverse(
            self.ellipsoid, *self.centre[ball[loose]].T, *others.centre[other_ball[loose]].T
        ).distance
        return least, most


@dataclass(frozen=True)
class Forest:
    """One binary tree for each group of items. Node g is the root of group g."""

    balls: Balls  # one for each node, centred on one of its items
    child: Array  # (nodes,): the first of two child nodes, the second following it; -1 at a leaf
    first: Array  # (nodes,): a node holds the items order[first : first + size]
    size: Array  # (nodes,)
    axis: Array  # (nodes,): the second child's items lie beyond `cut` on this Earth-centred axis
    cut: Array  # (nodes,): metres
    order: Array  # (items,): item indices, those of each node side by side

    @classmethod
    def grow(cls, items: Balls, group_sizes: Array) -> Forest:
        """Items lie group after group, and no group is empty."""
        order = np.arange(len(items.radius))
        first, size = offsets(group_sizes)[:-1], np.asarray(group_sizes)
        levels, node_count = [], 0
        while True:
            checkpoint()
            node_count += len(size)
            central_item, splits = order[first], size > 1
            radius, axis = items.radius[central_item], np.zeros_like(central_item)
            if splits.any():
                central_item[splits], radius[splits], axis[splits] = _enclose_and_sort(
                    items, order, first[splits], size[splits]
                )
            child = np.where(splits, node_count + 2 * (np.cumsum(splits) - 1), -1)
            cut = items.point[order[first + size // 2], axis]
            levels.append((central_item, radius, child, first, size, axis, cut))
            if not splits.any():
                break
            first, size, half = first[splits], size[splits], size[splits] // 2
            first = np.stack([first, first + half], axis=-1).reshape(-1)
            size = np.stack([half, size - half], axis=-1).reshape(-1)
        central_item, radius, child, first, size, axis, cut = map(np.concatenate, zip(*levels))
        balls = Balls(
            items.ellipsoid, items.centre[central_item], items.point[central_item], radius
        )
        return cls(balls, child, first, size, axis, cut, order)

    def item(self, leaf: Array) -> Array:
        return self.order[self.first[leaf]]

    def search(
        self, roots: Array, wanted: Callable[[Array, Array], Array]
    ) -> Iterator[tuple[Array, Array]]:
        """Portions of (query, item) to which `wanted(query, node)` lets each query descend.

        `roots` is (queries,): the node at which each starts. `wanted` gets (pairs,) indices into
        `roots` and into the nodes, and returns the mask of the pairs to follow.
        """
        stack: list[tuple[Array, ...]] = [(np.arange(len(roots)), roots)]
        while stack:
            checkpoint()
            query, node = take_portion(stack)
            kept = wanted(query, node)
            query, node = query[kept], node[kept]
            leaf = self.child[node] < 0
            if leaf.any():
                yield query[leaf], self.item(node[leaf])
            if not leaf.all():
                stack.append((np.repeat(query[~leaf], 2), self.children(node[~leaf])))

    def within(self, queries: Balls, reach: Array) -> Iterator[tuple[Array, Array]]:
        """The items of the first tree that may come within `reach` of each query's ball.

        `reach` is (queries,), in metres. Yields portions of (query, item) indices.
        """

        def wanted(query: Array, node: Array) -> Array:
            slack = reach[query] + queries.radius[query] + self.balls.radius[node] + 1e-6
            kept = queries.chord(query, self.balls, node) <= slack
            far = np.flatnonzero(kept & (slack > 0.02 * queries.ellipsoid.semimajor_axis))
            kept[far] = queries.between_centres(query[far], self.balls, node[far])[0] <= slack[far]
            return kept

        return self.search(np.zeros(len(reach), dtype=np.intp), wanted)

    def some_near(self, queries: Balls, count: int) -> tuple[Array, Array]:
        """(query, item) for `count` or more items of the first tree, near each query."""
        node_of_query = np.zeros(len(queries.radius), dtype=np.intp)
        while len(query := np.flatnonzero(self.size[node_of_query] >= 2 * max(count, 3))):
            parent = node_of_query[query]
            node_of_query[query] = self.child[parent] + (
                queries.point[query, self.axis[parent]] >= self.cut[parent]
            )
        query, place_in_order = spans(self.first[node_of_query], self.size[node_of_query])
        return query, self.order[place_in_order]

    def children(self, node: Array) -> Array:
        """(2 n,): the two children of each of n inner nodes, side by side."""
        return (self.child[node][:, np.newaxis] + np.arange(2)).reshape(-1)


def take_portion(stack: list[tuple[Array, ...]]) -> tuple[Array, ...]:
    """Pop a bounded number of rows, so that a wide search goes deep first and stays small."""
    columns = stack.pop()
    if len(columns[0]) > _PAIRS_AT_ONCE:
        stack.append(tuple(column[_PAIRS_AT_ONCE:] for column in columns))
    return tuple(column[:_PAIRS_AT_ONCE] for column in columns)


def _enclose_and_sort(items: Balls, order: Array, first: Array, size: Array) -> tuple[Array, ...]:
    """The middle item, radius and longest axis of each node. Sorts its items along that axis.

    `first`, `size` and the results are (nodes,). The members are the nodes' items, node after node.
    `order` is sorted in place.
    """
    node_of_member, place_in_order = spans(first, size)
    first_member, item_of_member = offsets(size)[:-1], order[place_in_order]
    points = items.point[item_of_member]
    low, high = np.minimum.reduceat(points, first_member), np.maximum.reduceat(points, first_member)
    off_middle = np.square(points - ((low + high) / 2)[node_of_member]).sum(axis=-1)
    central_members = np.flatnonzero(
        off_middle == np.minimum.reduceat(off_middle, first_member)[node_of_member]
    )
    central_item = item_of_member[central_members[np.searchsorted(central_members, first_member)]]
    reach = longest_arc(
        items.ellipsoid, items.chord(item_of_member, items, central_item[node_of_member])
    )
    radius = np.maximum.reduceat(reach + items.radius[item_of_member], first_member)

    axis = np.argmax(high - low, axis=-1)
    longest_axis = np.arange(len(size)), axis
    along_axis = (
        points[np.arange(len(node_of_member)), axis[node_of_member]]
        - low[longest_axis][node_of_member]
    )
    order[place_in_order] = item_of_member[
        np.argsort(
            node_of_member + along_axis / (2 * (high - low)[longest_axis][node_of_member] + 1e-9)
        )
    ]
    return central_item, radius, axis


def longest_arc(ellipsoid: Ellipsoid, chord: Array) -> Array:
    """No geodesic bends more than the meridian at the equator, which bounds its length."""
    radius = ellipsoid.semiminor_axis**2 / ellipsoid.semimajor_axis
    arc = 2 * radius * np.arcsin(np.minimum(chord / (2 * radius), 1))
    return np.where(chord < 1.9 * radius, arc, 2 * ellipsoid.quarter_meridian)


def shortest_arc(ellipsoid: Ellipsoid, chord: Array) -> Array:
    """No geodesic bends less than a meridian at the pole."""
    radius = ellipsoid.semimajor_axis**2 / ellipsoid.semiminor_axis
    return 2 * radius * np.arcsin(chord / (2 * radius))
