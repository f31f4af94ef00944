"""Which shapes lie nearest to which, by the shortest geodesic between them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..support.arrays import Array, chunks, matches, pair_keys, rank_in_run, smallest_of_each
from .ball_trees import Forest
from .closest import IndexedShapes, Links, shortest_links

_LINKS_AT_ONCE = 20_000


@dataclass(frozen=True)
class Neighbours:
    """Ordered by source and then by rank, which counts from 1. Ties go to the earlier target."""

    source: Array  # (links,): index of the shape among the sources
    target: Array  # (links,): index of the shape among the targets
    rank: Array  # (links,)
    links: Links


class NeighbourSearch:
    """An index over at least one target."""

    def __init__(self, targets: IndexedShapes) -> None:
        self._targets = targets
        self._tree = Forest.grow(targets.balls, np.array([targets.shapes.count]))

    def within(self, sources: IndexedShapes, source: Array, distance: float) -> tuple[Array, Array]:
        """Ordered (source, target), among which are all pairs no farther apart than this.

        `source` holds the indices of the shapes to search from, and `distance` is in metres. The
        results are (pairs,) indices into all the sources and all the targets.
        """
        portions = self._tree.within(sources.balls.take(source), np.full(len(source), distance))
        query, target = map(np.concatenate, zip((source[:0], source[:0]), *portions))
        order = np.argsort(pair_keys(query, target, self._targets.shapes.count))
        return source[query[order]], target[order]

    def nearest(
        self, sources: IndexedShapes, count: int = 1, limit: float = np.inf
    ) -> Iterator[Neighbours]:
        """The `count` nearest targets within `limit`. A shape is never its own neighbour."""
        count = min(count, self._targets.shapes.count)
        for portion in chunks(np.full(sources.shapes.count, count), _LINKS_AT_ONCE):
            yield self._nearest(sources, np.arange(portion.start, portion.stop), count, limit)

    def _nearest(
        self, sources: IndexedShapes, source_of_query: Array, count: int, limit: float
    ) -> Neighbours:
        """`query` and `target` run in step, an entry for each candidate pair."""
        targets, balls = self._targets, sources.balls.take(source_of_query)
        best = _Ranking(len(source_of_query), count, limit)

        def others(query: Array, target: Array) -> tuple[Array, Array]:
            kept = (source_of_query[query] != target) | (sources is not targets)
            return query[kept], target[kept]

        def measure(query: Array, target: Array) -> Links:
            return shortest_links(
                sources, source_of_query[query], targets, target, best.reach[query]
            )

        def consider(query: Array, target: Array) -> None:
            if len(query):
                best.add(query, target, measure(query, target).line.distance)

        # Any few targets bound the search; near ones bound it well.
        query, target = others(*self._tree.some_near(balls, count + 1))
        guessed_pairs = smallest_of_each(query, balls.chord(query, targets.balls, target), count)
        consider(query[guessed_pairs], target[guessed_pairs])
        guessed_keys = np.sort(pair_keys(query, target, targets.shapes.count)[guessed_pairs])

        for candidates in self._tree.within(balls, best.reach):
            query, target = others(*candidates)
            known_pairs, _ = matches(pair_keys(query, target, targets.shapes.count), guessed_keys)
            query, target = np.delete(query, known_pairs), np.delete(target, known_pairs)
            for turn in _turns(query, target, at_once=sources.only_points and targets.only_points):
                open_pairs = turn[target[turn] < best.latest[query[turn]]]
                consider(query[open_pairs], target[open_pairs])
        query, target = best.in_order()
        return Neighbours(
            source_of_query[query], target, rank_in_run(query) + 1, measure(query, target)
        )


class _Ranking:
    """The `count` nearest targets of each query so far, and what another needs to join them."""

    def __init__(self, queries: int, count: int, limit: float) -> None:
        # (queries,) metres: no farther than the last of a full set.
        self.reach = np.full(queries, limit, dtype=float)
        # (queries,) target index: a full set of targets that touch can only lose to an earlier one.
        self.latest = np.full(queries, np.inf)
        self._count = count
        # Query, target and distance, each (pairs,).
        self._found: tuple[Array, ...] = (np.zeros(0, np.intp), np.zeros(0, np.intp), np.zeros(0))

    def add(self, query: Array, target: Array, distance: Array) -> None:
        """Only the queries that get new targets are ranked anew."""
        affected = np.bincount(query, minlength=len(self.reach))[self._found[0]] > 0
        joined = zip(self._found, (query, target, distance))
        query, target, distance = (np.append(old[affected], new) for old, new in joined)
        kept_pairs = np.flatnonzero(distance <= self.reach[query])
        kept_pairs = kept_pairs[np.argsort(target[kept_pairs], kind="stable")]
        kept_pairs = kept_pairs[
            smallest_of_each(query[kept_pairs], distance[kept_pairs], self._count)
        ]
        ranked = zip(self._found, (query, target, distance))
        self._found = tuple(np.append(old[~affected], new[kept_pairs]) for old, new in ranked)

        last_pair = kept_pairs[rank_in_run(query[kept_pairs]) == self._count - 1]
        self.reach[query[last_pair]] = np.minimum(
            self.reach[query[last_pair]], distance[last_pair] + 1e-6
        )
        last_pair = last_pair[distance[last_pair] == 0]
        self.latest[query[last_pair]] = target[last_pair]

    def in_order(self) -> tuple[Array, Array]:
        """(query, target), by query and then by rank."""
        query, target, _ = self._found
        order = np.argsort(query, kind="stable")
        return query[order], target[order]


def _turns(query: Array, target: Array, at_once: bool) -> list[Array]:
    """Indices of pairs in growing helpings, earliest targets first: a touch spares the rest."""
    if at_once:
        return [np.arange(len(query))]
    order = np.lexsort((target, query))
    turn = np.log2(rank_in_run(query[order]) + 1).astype(int)
    return [order[turn == number] for number in np.unique(turn)]
