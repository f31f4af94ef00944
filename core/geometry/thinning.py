"""Leaves out the vertices of paths that hardly matter, by the method of Douglas and Peucker."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..earth.ellipsoid import Ellipsoid
from ..support.arrays import Array, offsets, opens_run, spans
from ..support.interruption import checkpoint
from .chords import from_chord, greatest_rise
from .shapes import Shapes

_LONGEST_STRETCH = 512  # vertices: this bounds the rounds that a spiral takes


def thinned(ellipsoid: Ellipsoid, paths: Shapes, tolerance: Array) -> Shapes:
    """No point of a path is farther from the thinned one than `tolerance`, nor the other way round.

    Edges are geodesics, and `tolerance` is (shapes,) metres.
    """
    points = ellipsoid.to_cartesian(paths.latitude, paths.longitude)
    place_in_path = np.arange(len(points)) - paths.starts[paths.path_of_vertex]
    kept = ~paths.begins_edge | (place_in_path % _LONGEST_STRETCH == 0)
    # A corner that stands out between its two neighbours stays, which spares most of the rounds.
    corner = from_chord(points[1:-1] - points[:-2], points[2:] - points[:-2])
    kept[1:-1] |= corner > 2 * tolerance[paths.owner_of_vertex[1:-1]]
    # A stretch runs from vertex `first` to vertex `last`.
    first, last = np.flatnonzero(kept)[:-1], np.flatnonzero(kept)[1:]
    while (has_inner := last > first + 1).any():
        checkpoint()
        first, last = first[has_inner], last[has_inner]
        stretch_of_inner, inner = spans(first + 1, last - first - 1)
        chord = points[last] - points[first]
        off = from_chord(points[inner] - points[first][stretch_of_inner], chord[stretch_of_inner])
        worst = np.maximum.reduceat(off, offsets(last - first - 1)[:-1])
        # The old edges and the new one each rise above their chords.
        rises = 2 * greatest_rise(ellipsoid, np.linalg.norm(chord, axis=1))
        splits = worst + rises > tolerance[paths.owner_of_vertex[first]]
        farthest = np.flatnonzero((off == worst[stretch_of_inner]) & splits[stretch_of_inner])
        middle = inner[farthest[opens_run(stretch_of_inner[farthest])]]
        kept[middle] = True
        first, last = np.append(first[splits], middle), np.append(middle, last[splits])
    return replace(paths, vertices=paths.vertices[kept], starts=offsets(kept)[paths.starts])
