"""Which shapes lie nearest to which, by the shortest geodesic between them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from .arrays import Array, chunks, rank_in_run, smallest_of_each
from .ball_trees import Forest
from .closest import IndexedShapes, Links, shortest_links

_LINKS_AT_ONCE = 20_000


@dataclass(frozen=True)
class Neighbours:
    """Ordered by source and then by rank, which counts from 1. Ties go to the earlier target."""

    source: Array
    target: Array
    rank: Array
    links: Links


class NeighbourSearch:
    """An index over at least one target."""

    def __init__(self, targets: IndexedShapes) -> None:
        self._targets = targets
        self._tree = Forest.grow(targets.balls, np.array([targets.shapes.count]))

    def within(self, sources: IndexedShapes, source: Array, distance: float) -> tuple[Array, Array]:
        """Ordered (source, target), among which are all pairs no farther apart than this."""
        portions = self._tree.within(sources.balls.take(source), np.full(len(source), distance))
        query, target = map(np.concatenate, zip((source[:0], source[:0]), *portions))
        order = np.argsort(query * self._targets.shapes.count + target)
        return source[query[order]], target[order]

    def nearest(
        self, sources: IndexedShapes, count: int = 1, limit: float = np.inf
    ) -> Iterator[Neighbours]:
        """The `count` nearest targets within `limit`. A shape is never its own neighbour."""
        count = min(count, self._targets.shapes.count)
        for portion in chunks(np.full(sources.shapes.count, count), _LINKS_AT_ONCE):
            yield self._nearest(sources, np.arange(portion.start, portion.stop), count, limit)

    def _nearest(
        self, sources: IndexedShapes, source: Array, count: int, limit: float
    ) -> Neighbours:
        targets, balls = self._targets, sources.balls.take(source)
        reach = np.full(len(source), limit, dtype=float)
        # A full set of targets that touch can only lose to an earlier target.
        latest = np.full(len(source), targets.shapes.count)

        def others(query: Array, target: Array) -> tuple[Array, Array]:
            kept = (source[query] != target) | (sources is not targets)
            return query[kept], target[kept]

        def measure(query: Array, target: Array) -> Links:
            return shortest_links(sources, source[query], targets, target, reach[query])

        def best(query: Array, target: Array, distance: Array) -> tuple[Array, Array, Array]:
            """Keep the nearest so far, and look no farther than the last of a full set."""
            rows = np.flatnonzero(distance <= reach[query])
            rows = rows[np.argsort(target[rows], kind="stable")]
            rows = rows[smallest_of_each(query[rows], distance[rows], count)]
            last = rows[rank_in_run(query[rows]) == count - 1]
            reach[query[last]] = np.minimum(reach[query[last]], distance[last] + 1e-6)
            last = last[distance[last] == 0]
            latest[query[last]] = target[last]
            return query[rows], target[rows], distance[rows]

        def improved(found: tuple[Array, ...], query: Array, target: Array) -> tuple[Array, ...]:
            """Ranks anew only the queries that have new targets, and puts them last."""
            measured = query, target, measure(query, target).line.distance
            affected = np.bincount(query, minlength=len(source))[found[0]] > 0
            ranked = best(*(np.append(old[affected], new) for old, new in zip(found, measured)))
            return tuple(np.append(old[~affected], new) for old, new in zip(found, ranked))

        # Any few targets bound the search; near ones bound it well.
        query, target = others(*self._tree.some_near(balls, count + 1))
        guess = smallest_of_each(query, balls.chord(query, targets.balls, target), count)
        query, target = query[guess], target[guess]
        guessed = np.append(np.sort(query * targets.shapes.count + target), np.iinfo(np.intp).max)
        found: tuple[Array, ...] = best(query, target, measure(query, target).line.distance)

        for candidates in self._tree.within(balls, reach):
            query, target = others(*candidates)
            pair = query * targets.shapes.count + target
            new = guessed[np.searchsorted(guessed, pair)] != pair
            query, target = query[new], target[new]
            for turn in _turns(query, target, at_once=sources.only_points and targets.only_points):
                rows = turn[target[turn] < latest[query[turn]]]
                if len(rows):
                    found = improved(found, query[rows], target[rows])
        query, target, _ = best(*found)
        return Neighbours(source[query], target, rank_in_run(query) + 1, measure(query, target))


def _turns(query: Array, target: Array, at_once: bool) -> list[Array]:
    """Rows in growing helpings, earliest targets first: one that touches spares the rest."""
    if at_once:
        return [np.arange(len(query))]
    order = np.lexsort((target, query))
    turn = np.log2(rank_in_run(query[order]) + 1).astype(int)
    return [order[turn == number] for number in np.unique(turn)]
