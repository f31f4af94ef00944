"""Graphs given as two arrays: edge i joins the nodes first[i] and second[i]."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array, offsets, pair_keys
from ..support.interruption import checkpoint


def components(count: int, first: Array, second: Array) -> Array:
    """(count,): for each node the lowest node that is connected with it.

    >>> components(5, np.array([3, 1]), np.array([4, 3])).tolist()
    [0, 1, 2, 1, 1]
    """
    root = np.arange(count)
    while len(first):
        checkpoint()
        np.minimum.at(root, np.maximum(first, second), np.minimum(first, second))
        while not np.array_equal(root[root], root):
            root = root[root]
        apart = root[first] != root[second]
        first, second = root[first[apart]], root[second[apart]]
    return root


def edge_keys(count: int, first: Array, second: Array) -> Array:
    """One number for each edge, whichever way it runs. `divmod` by `count` gives its ends."""
    return pair_keys(np.minimum(first, second), np.maximum(first, second), count)


def distinct_edges(count: int, first: Array, second: Array) -> tuple[Array, Array]:
    """Each pair of different nodes once, the lower one first."""
    return np.divmod(np.unique(edge_keys(count, first, second)[first != second]), count)


def adjacency(count: int, first: Array, second: Array) -> tuple[list[int], list[int], Array]:
    """(bounds, neighbours, half-edges): those of node i lie from bounds[i] to bounds[i + 1].

    Half-edge i runs along edge i, and half-edge i + edges against it.
    """
    checkpoint()
    source = np.concatenate([first, second])
    order = np.argsort(source, kind="stable")
    bounds = offsets(np.bincount(source, minlength=count))
    return bounds.tolist(), np.concatenate([second, first])[order].tolist(), order


def layout(count: int, first: Array, second: Array) -> Array:
    """(count, 3) stand-ins for coordinates: the steps from three nodes that lie far apart."""
    bounds, neighbours, _ = adjacency(count, first, second)
    root = components(count, first, second)
    axes, remoteness = [], np.zeros(count)
    for _ in range(4):
        by_remoteness = np.lexsort((-remoteness, root))
        reached = by_remoteness[np.unique(root[by_remoteness], return_index=True)[1]].tolist()
        steps = [-1] * count
        for node in reached:
            steps[node] = 0
        for node in reached:
            for other in neighbours[bounds[node] : bounds[node + 1]]:
                if steps[other] < 0:
                    steps[other] = steps[node] + 1
                    reached.append(other)
        axes.append(steps)
        remoteness = np.min(axes[1:] or axes, axis=0)
    return np.transpose(axes[1:]) + float(count) * root[:, np.newaxis]
