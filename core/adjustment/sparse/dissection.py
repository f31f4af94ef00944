"""Nested dissection: halve the network again and again, and number each cut after its halves."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array, rank_in_run, sum_by
from ...support.interruption import checkpoint

# Below this many unknowns, a dense block costs less than the calls that splitting it would take.
LEAF = 72


def dissect(place: Array, size: Array, first: Array, second: Array) -> tuple[Array, Array]:
    """The front of each node, and the parent of each front (−1 at a root).

    `place` (nodes, axes) guides the cuts, `size` counts each node's unknowns, and the edges join
    `first` to `second`. No edge joins two fronts unless one descends from the other. Children are
    numbered before their parents, and no front is empty.
    """
    front_of_node = np.zeros(len(size), dtype=np.intp)
    parent, node = [-1], np.arange(len(size))  # `node`: those whose front may yet change
    lowest = 0  # the parts of this round are the fronts from here on
    while True:
        checkpoint()
        part, parts = front_of_node[node] - lowest, len(parent) - lowest
        large = (sum_by(part, size[node], parts) > LEAF) & (np.bincount(part, minlength=parts) > 1)
        node, part = node[large[part]], (np.cumsum(large) - 1)[part[large[part]]]
        if not len(node):
            return _in_postorder(front_of_node, parent)
        half = np.full(len(size), -1)
        half[node] = 2 * part + _upper_half(place[node], part)
        inside = (half[first] >= 0) & (half[second] >= 0)
        first, second = first[inside], second[inside]
        node = node[~_separator(half, size, first, second)[node]]
        front_of_node[node] = len(parent) + half[node]
        halved, lowest = np.flatnonzero(large) + lowest, len(parent)
        parent += np.repeat(halved, 2).tolist()


def _upper_half(place: Array, part: Array) -> Array:
    """Mask of the nodes beyond the median of their part, along its longest axis."""
    members = np.bincount(part)
    centred = [axis - (np.bincount(part, axis) / members)[part] for axis in place.T]
    longest = np.argmax([np.bincount(part, axis**2) for axis in centred], axis=0)
    order = np.lexsort((place[np.arange(len(part)), longest[part]], part))
    upper = np.empty(len(part), dtype=bool)
    upper[order] = 2 * rank_in_run(part[order]) >= members[part[order]]
    return upper


def _separator(half: Array, size: Array, first: Array, second: Array) -> Array:
    """Mask of nodes that cover the edges between the halves of each part."""
    cut = half[first] != half[second]
    ends = np.stack([first[cut], second[cut]])
    lower, upper = np.where(half[ends[0]] % 2 == 0, ends, ends[::-1])
    cut_edges = np.bincount(ends.ravel(), minlength=len(half))
    # The busier end is for polar points, which one station separates from all the rest.
    busier = np.where(cut_edges[lower] >= cut_edges[upper], lower, upper)
    covers = np.zeros((3, len(half)), dtype=bool)
    for cover, chosen in zip(covers, (lower, upper, busier)):
        cover[chosen] = True
    part, parts = np.maximum(half, 0) // 2, half.max() // 2 + 1
    best = np.argmin([sum_by(part[cover], size[cover], parts) for cover in covers], axis=0)
    return covers[best[part], np.arange(len(half))]


def _in_postorder(front_of_node: Array, parent: list[int]) -> tuple[Array, Array]:
    """Without the empty fronts. A branch is finished before the next, so few updates wait."""
    filled = np.bincount(front_of_node, minlength=len(parent)) > 0
    children: list[list[int]] = [[] for _ in range(len(parent) + 1)]  # the last are the roots
    for front, above in enumerate(parent):
        if above >= 0 and not filled[above]:
            parent[front] = parent[above]
        if filled[front]:
            children[parent[front]].append(front)
    waiting, downward = children[-1], []
    while waiting:
        downward.append(waiting.pop())
        waiting += children[downward[-1]]
    order = np.array(downward[::-1], dtype=np.intp)
    number = np.full(len(parent) + 1, -1)  # the last entry serves the parent −1
    number[order] = np.arange(len(order))
    return number[front_of_node], number[parent][order]
