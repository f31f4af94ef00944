"""Which unknowns and equations meet in each dense block: all that is known before the numbers."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...support.arrays import Array, offsets
from ...support.interruption import checkpoint
from ...support.messages import GeodesyError, tr
from ..graphs import distinct_edges, layout
from .dissection import dissect

MOST_IN_A_FRONT = 5000
MOST_FACTOR_ENTRIES = 500_000_000  # 4 GB in the temporary file


class Front(NamedTuple):
    """A dense block: the unknowns that it eliminates, and then its border of later ones."""

    own: slice  # in the order of elimination, like `border`
    border: Array
    equations: slice  # in the order of `Pattern.equation`
    parent: int
    in_parent: Array  # the place of each of `border` in the parent's block


class Pattern:
    """The structure of AᵀA for an A with a few entries in each row.

    `columns` (equations, slots) holds the unknowns of each equation, or −1. They belong to the
    nodes in `ends` (equations, ends), and `node_of_unknown` says to which. `place` (nodes, axes)
    are approximate coordinates; if any is NaN, the graph replaces them. An unknown that occurs only
    in equations with its `partner` node can be eliminated with that, if it comes first.
    """

    def __init__(
        self, columns: Array, ends: Array, node_of_unknown: Array, place: Array, partner: Array
    ) -> None:
        self.unknowns = count = len(node_of_unknown)
        front_of_unknown, parent = _fronts(ends, node_of_unknown, place, partner)
        self.unknown = np.argsort(front_of_unknown, kind="stable")  # in the order of elimination
        turn = np.full(count + 1, count, np.int32)  # of each unknown; the last serves the column −1
        turn[self.unknown] = np.arange(count)
        front_of_turn = np.append(front_of_unknown[self.unknown], len(parent))
        own = offsets(np.bincount(front_of_unknown, minlength=len(parent)))

        # An equation enters at the first front that eliminates one of its unknowns.
        turns = turn.take(columns.T)
        front = front_of_turn[turns.min(axis=0, initial=count)]
        entering = offsets(np.bincount(front, minlength=len(parent) + 1))
        self.equation = np.argsort(front, kind="stable")[: entering[-2]]
        turns, front = turns.take(self.equation, axis=1), front[self.equation]
        self.filled = turns < count  # (slots, equations) by `equation`, like `turns` and `in_front`
        self.turns = np.where(self.filled, turns, own[front].astype(np.int32))

        later = self.turns >= own[front + 1]
        first_key = front.astype(np.int64) * count
        wanted = np.concatenate(
            [first_key[:0], *(np.unique((first_key + t)[m]) for t, m in zip(self.turns, later))]
        )
        keys = _borders(wanted, parent, front_of_turn)
        front_of_border, border = np.divmod(keys, max(count, 1))
        bounds = offsets(np.bincount(front_of_border, minlength=len(parent)))
        self.entries = _entries_unless_dense(np.diff(own), np.diff(bounds))  # of the factor

        def place_in(block: Array, turn: Array) -> Array:
            at = turn - own[block]
            beyond = turn >= own[block + 1]
            block = block[beyond].astype(np.int64)
            found = np.searchsorted(keys, block * count + turn[beyond])
            at[beyond] = found - bounds[block] + own[block + 1] - own[block]
            return at

        self.in_front = np.empty(self.turns.shape, np.int16)
        for slot, turns in enumerate(self.turns):
            self.in_front[slot] = place_in(front, turns)
        in_parent = place_in(parent[front_of_border], border)
        self.fronts = [
            Front(
                slice(*own[f : f + 2].tolist()),
                border[bounds[f] : bounds[f + 1]],
                slice(*entering[f : f + 2].tolist()),
                above,
                in_parent[bounds[f] : bounds[f + 1]],
            )
            for f, above in enumerate(parent.tolist())
        ]


def _fronts(
    ends: Array, node_of_unknown: Array, place: Array, partner: Array
) -> tuple[Array, Array]:
    """The front of each unknown, and the parent of each front."""
    nodes, node_of_unknown, size = np.unique(
        node_of_unknown, return_inverse=True, return_counts=True
    )
    number = np.full(len(place) + 1, -1)
    number[nodes] = np.arange(len(nodes))
    one, other = np.triu_indices(ends.shape[1], 1)
    first, second = number[ends[:, one]].ravel(), number[ends[:, other]].ravel()
    joined = (first >= 0) & (second >= 0)
    edges = distinct_edges(max(len(nodes), 1), first[joined], second[joined])
    place = place[nodes] if np.isfinite(place[nodes]).all() else layout(len(nodes), *edges)
    front_of_node, parent = dissect(place, size, *edges)
    front = front_of_node[node_of_unknown]
    return np.minimum(front, np.append(front_of_node, len(parent))[number[partner]]), parent


def _borders(wanted: Array, parent: Array, front_of_turn: Array) -> Array:
    """Sorted keys, front × unknowns + turn, of all borders: a front's border is handed upwards."""
    count = max(len(front_of_turn) - 1, 1)
    found = [np.unique(wanted)]
    while len(found[-1]):
        checkpoint()
        front, turn = np.divmod(found[-1], count)
        above = parent[front].astype(np.int64)
        found.append(np.unique((above * count + turn)[front_of_turn[turn] != above]))
    return np.unique(np.concatenate(found))


def _entries_unless_dense(own: Array, border: Array) -> float:
    size = own + border
    entries = float(own @ size.astype(float))
    if size.max(initial=0) > MOST_IN_A_FRONT or entries > MOST_FACTOR_ENTRIES:
        raise GeodesyError(
            tr(
                "The network is too densely connected: {count} unknowns would have to be solved "
                "for in one block. Adjust it in parts."
            ).format(count=int(size.max()))
        )
    return entries
