"""The shortest geodesic between shapes of any kind, each edge taken as a geodesic."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..earth import geodesic
from ..support.arrays import Array, smallest_of_each, spans
from ..support.interruption import checkpoint
from . import parallel_edges
from .ball_trees import take_portion
from .indexed_shapes import IndexedShapes

# Shapes nearer than this touch; a search stops when it cannot gain more than this.
TOUCHING = 1e-6


@dataclass(frozen=True)
class Links:
    """Shortest geodesics. Shapes that touch are at distance 0, with NaN for the azimuths."""

    start: Array  # (links, 2 + extras): longitude, latitude, and the extras of the shape there
    end: Array  # likewise
    line: geodesic.Geodesic  # (links,): from start to end

    def take(self, which: Array) -> Links:
        """The links that an index array or a mask selects."""
        line = self.line
        parts = (line.distance[which], line.azimuth1[which], line.azimuth2[which])
        return Links(self.start[which], self.end[which], geodesic.Geodesic(*parts))


def shortest_links(
    sources: IndexedShapes,
    source: Array,
    targets: IndexedShapes,
    target: Array,
    limit: Array | float = np.inf,
) -> Links:
    """The shortest geodesic of each pair, or NaN where it is found to be longer than `limit`.

    `source` and `target` are (pairs,) indices of shapes in `sources` and `targets`. `limit` is in
    metres, one for all or (pairs,).
    """
    if sources.only_points and targets.only_points:
        start, end = sources.shapes.vertices[source], targets.shapes.vertices[target]
    else:
        start, end = _closest_on_edges(sources, source, targets, target, limit)
        _meet_inside(sources, source, start, targets, target, end)
        _meet_inside(targets, target, end, sources, source, start)
    line = geodesic.inverse(sources.ellipsoid, start[:, 1], start[:, 0], end[:, 1], end[:, 0])
    touching = line.distance < TOUCHING
    line.distance[touching], line.azimuth1[touching], line.azimuth2[touching] = 0, np.nan, np.nan
    end[touching, :2] = start[touching, :2]
    return Links(start, end, line)


def _closest_on_edges(
    sources: IndexedShapes,
    source: Array,
    targets: IndexedShapes,
    target: Array,
    limit: Array | float,
) -> tuple[Array, Array]:
    """Descend both trees of each pair together, dropping nodes that cannot beat the best yet.

    Returns the closest points on source and target, each (pairs, 2 + extras); NaN past `limit`.
    """
    here, there, count = sources.forest, targets.forest, len(source)
    bound, best = np.full(count, limit + 2 * TOUCHING, dtype=float), np.full(count, np.inf)
    # (2, pairs): on the source, then on the target.
    best_edges, best_along = np.zeros((2, count), dtype=np.intp), np.zeros((2, count))
    stack: list[tuple[Array, ...]] = [(np.arange(count), source, target)]
    while stack:
        checkpoint()
        pair, source_node, target_node = take_portion(stack)
        least, most = here.balls.between_centres(source_node, there.balls, target_node)
        np.minimum.at(bound, pair, most + TOUCHING)
        least = np.maximum(
            least - here.balls.radius[source_node] - there.balls.radius[target_node], 0
        )
        kept = (least <= bound[pair]) & (least < best[pair] - TOUCHING / 2)
        pair, source_node, target_node = pair[kept], source_node[kept], target_node[kept]
        ends_here, ends_there = here.child[source_node] < 0, there.child[target_node] < 0
        leaves = ends_here & ends_there
        if leaves.any():
            leaf_edges = np.stack([here.item(source_node[leaves]), there.item(target_node[leaves])])
            contact = parallel_edges.contact(
                sources.edges, leaf_edges[0], targets.edges, leaf_edges[1]
            )
            best_contact = smallest_of_each(pair[leaves], contact.distance)
            best_contact = best_contact[
                contact.distance[best_contact] < best[pair[leaves][best_contact]]
            ]
            improved_pair = pair[leaves][best_contact]
            best[improved_pair], best_edges[:, improved_pair] = (
                contact.distance[best_contact],
                leaf_edges[:, best_contact],
            )
            best_along[:, improved_pair] = (
                contact.along_first[best_contact],
                contact.along_second[best_contact],
            )
        larger = here.balls.radius[source_node] >= there.balls.radius[target_node]
        split_source = ~ends_here & (larger | ends_there)
        split_target = ~leaves & ~split_source
        if not leaves.all():
            stack.append(
                (
                    np.repeat(np.concatenate([pair[split_source], pair[split_target]]), 2),
                    np.concatenate(
                        [
                            here.children(source_node[split_source]),
                            np.repeat(source_node[split_target], 2),
                        ]
                    ),
                    np.concatenate(
                        [
                            np.repeat(target_node[split_source], 2),
                            there.children(target_node[split_target]),
                        ]
                    ),
                )
            )
    start, end = (
        sources.vertices_at(best_edges[0], best_along[0]),
        targets.vertices_at(best_edges[1], best_along[1]),
    )
    start[best > bound] = end[best > bound] = np.nan
    return start, end


def _meet_inside(
    guests: IndexedShapes,
    guest: Array,
    guest_end: Array,
    hosts: IndexedShapes,
    host: Array,
    host_end: Array,
) -> None:
    """Where a path of the guest lies within the host's area, move both ends to its first vertex.

    `guest` and `host` are (pairs,) indices of shapes. The ends are (pairs, 2 + extras), and are
    changed in place.
    """
    apart = guests.balls.chord(guest, hosts.balls, host) - guests.balls.radius[guest]
    candidate_pairs = np.flatnonzero(hosts.has_area[host] & (apart <= hosts.balls.radius[host]))
    if not len(candidate_pairs):
        return
    first_path = guests.shapes.first_path
    candidate_of_path, path = spans(
        first_path[guest[candidate_pairs]], np.diff(first_path)[guest[candidate_pairs]]
    )
    pair_of_path, vertex = (
        candidate_pairs[candidate_of_path],
        guests.shapes.vertices[guests.shapes.starts[path]],
    )
    inside = hosts.contain(host[pair_of_path], vertex[:, 1::-1])
    pair_of_path, vertex = pair_of_path[inside][::-1], vertex[inside][::-1]
    guest_end[pair_of_path], host_end[pair_of_path, :2] = vertex, vertex[:, :2]
