"""Values from their differences along the edges of a graph, where some differences are wrong."""

from __future__ import annotations

from collections import deque

import numpy as np

from ...support.arrays import Array, opens_run
from ...support.interruption import checkpoint
from ..graphs import adjacency


def spread(
    seeds: Array, first: Array, second: Array, step: Array, slack: Array, period: float = 0.0
) -> tuple[Array, Array]:
    """Values with value[second] − value[first] = step, and the node that each counts from.

    `seeds` (nodes,) is NaN but for the values that are given; what hangs on those counts from −1.
    Any other group counts from its lowest node, which gets 0. Nodes are settled first on which two
    edges agree within `slack`, so a wrong edge is followed only where no other way leads.

    >>> ends = np.array([[0, 0, 0, 1, 2], [3, 1, 2, 3, 3]])
    >>> steps = np.array([99.0, 1, 2, 2, 1])
    >>> spread(np.array([10, 11, 12, np.nan]), *ends, steps, np.full(5, 0.1))[0].tolist()
    [10.0, 11.0, 12.0, 13.0]
    """
    # A node at the end of a single edge, like a polar point, has nothing to vote on.
    lone = (np.bincount(np.append(first, second), minlength=len(seeds)) == 1) & np.isnan(seeds)
    leaf, stem = np.maximum(first, second), np.minimum(first, second)
    last = lone[leaf]
    values, origin = _vote(seeds, first[~last], second[~last], step[~last], slack[~last], period)
    outward = np.where(second > first, step, -step)
    values[leaf[last]], origin[leaf[last]] = values[stem[last]] + outward[last], origin[stem[last]]
    return values, origin


def _vote(
    seeds: Array, first: Array, second: Array, step: Array, slack: Array, period: float
) -> tuple[Array, Array]:
    count = len(seeds)
    bounds, neighbours, half_edge = adjacency(count, first, second)
    steps, slacks = (
        np.append(step, -step)[half_edge].tolist(),
        np.tile(slack, 2)[half_edge].tolist(),
    )
    given, joined = np.isfinite(seeds), np.diff(bounds) > 0
    values = np.nan_to_num(seeds).tolist()
    origin = np.select([given, joined], [-1, -2], np.arange(count)).tolist()  # −2: not yet settled
    offers: dict[int, list[complex]] = {}
    agreed: deque[tuple[int, complex]] = deque()
    single: deque[int] = deque()
    disputed: deque[int] = deque()

    def settle(node: int, value: complex, root: int) -> None:
        values[node], origin[node] = value, root
        if not node % 1024:
            checkpoint()
        for at in range(bounds[node], bounds[node + 1]):
            other = neighbours[at]
            if origin[other] != -2:
                continue
            offer = value + steps[at]
            earlier = offers.get(other)
            if earlier is None:
                offers[other] = [offer]
                single.append(other)
                continue
            for rival in earlier[-8:]:
                gap = rival - offer
                if period:
                    gap -= period * round(gap.real / period)
                if abs(gap) <= slacks[at]:
                    origin[other] = root
                    agreed.append((other, offer + gap / 2))
                    break
            earlier.append(offer)

    def exhaust(root: int) -> None:
        while agreed or single or disputed:
            if agreed:
                settle(*agreed.popleft(), root)
                continue
            last_resort = not single
            node = (single or disputed).popleft()
            if origin[node] == -2 and (last_resort or len(offers[node]) == 1):
                settle(node, offers[node][0], root)
            elif origin[node] == -2:
                disputed.append(node)

    agreed.extend((node, values[node]) for node in np.flatnonzero(given & joined).tolist())
    exhaust(-1)
    for node in np.flatnonzero(joined).tolist():
        if origin[node] == -2:
            settle(node, 0, node)
            exhaust(node)
    return np.array(values, dtype=seeds.dtype), np.array(origin, dtype=int)


def middle_of_each(key: Array, value: Array) -> Array:
    """Indices of the (lower) median of the values of each key, by key."""
    checkpoint()
    order = np.lexsort((value, key))
    bounds = np.append(np.flatnonzero(opens_run(key[order])), len(key))
    return order[(bounds[:-1] + bounds[1:] - 1) // 2]
