"""Figures of bearings without triangles, which no step-by-step construction reaches.

Within a bundle the bearings are known but for one turn, so the shape follows from linear equations:
each line has no component across its heading.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...support.arrays import Array
from ...support.interruption import checkpoint
from .sketch import SLACK, Body, Sketch

LARGEST = 300  # stations; the equations are dense


def polygon_figures(sketch: Sketch, is_open: Array) -> Iterator[Body]:
    """A figure without scale for each bundle that fixes its own shape and has an open station."""
    first, second = sketch.line_ends
    for bundle in np.unique(sketch.bundle_of_line[is_open[first] | is_open[second]]).tolist():
        line = sketch.lines_in(bundle)
        ends, heading = np.stack([first[line], second[line]]), sketch.heading_of_line[line]
        checkpoint()
        while 5 <= len(heading) <= 10 * LARGEST:
            stations, node = np.unique(ends.ravel(), return_inverse=True)
            node = node.reshape(2, -1)
            braced = (np.bincount(node.ravel())[node] > 2).all(axis=0)  # Two lines brace nothing.
            if braced.all():
                place = _shape(node, heading) if len(stations) <= LARGEST else None
                if place is not None:
                    yield Body(dict(zip(stations.tolist(), place)), {bundle: 1}, scaled=False)
                break
            ends, heading = ends[:, braced], heading[braced]


def _shape(node: Array, heading: Array) -> list[complex] | None:
    """The places of the nodes that `node` (2, lines) joins; None unless all lines bear them out."""
    count, line = node.max() + 1, np.arange(len(heading))
    across = np.zeros((len(heading), count), dtype=complex)
    across[line, node[0]], across[line, node[1]] = -1j * heading, 1j * heading
    design = np.hstack([across[:, 1:].real, across[:, 1:].imag])  # The first node is the origin.
    stiffness, shapes = np.linalg.eigh(design.T @ design)
    if stiffness[1] < SLACK**2:  # A second solution: the shape can give way.
        return None
    north, east = shapes[:, 0].reshape(2, -1)
    place = np.append(0, north + 1j * east)
    along = (place[node[1]] - place[node[0]]) / heading
    size = np.median(along.real)
    if not size or not (np.abs(along.imag) < SLACK * (along.real * np.sign(size) - 1e-6)).all():
        return None
    return (1000 * place / size).tolist()
