"""Exact curves on the ellipsoid, which can be asked for a point anywhere along them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..support.arrays import Array, offsets, spans
from ..support.interpolation import Locator, fill_smooth
from .shapes import Shapes


@dataclass(frozen=True)
class Curves:
    """Paths made of smooth pieces. Piece i runs from vertex i of `nodes` to vertex i + 1."""

    ellipsoid: Ellipsoid
    nodes: Shapes  # longitude, latitude, and extras that change linearly along each piece
    length: Array  # of the piece that begins at each node; 0 at the end of a path
    at: Locator
    least_steps: Array | int = 1  # that a piece needs to keep its form
    even: bool = True  # equal fractions of a piece are equally long
    oriented: bool = False  # rings have their inside on the left, however large it is

    def steps(self, spacing: float) -> Array:
        """How many steps of at most `spacing` each piece takes, as floats; 0 sets no limit."""
        by_length = np.ceil(self.length / spacing) if spacing else 0.0
        return np.where(self.nodes.begins_edge, np.maximum(by_length, self.least_steps), 1.0)

    def sampled(self, spacing: float, shapes: slice) -> Samples:
        """Evenly spaced samples of a range of shapes, their nodes among them."""
        pieces = slice(*self.nodes.first_vertex[[shapes.start, shapes.stop]])
        steps = self.steps(spacing)[pieces].astype(np.intp)
        each, first = np.arange(pieces.start, pieces.stop), offsets(steps)[:-1]
        piece = np.repeat(each, steps)
        fraction = (np.arange(len(piece)) - np.repeat(first, steps)) / np.repeat(steps, steps)
        points = np.empty((2, len(piece)))
        points[:, first] = self.nodes.vertices[pieces, :2].T
        rest = ~fill_smooth(self.at, each, steps, first, points)
        _, between = spans(first[rest] + 1, steps[rest] - 1)
        points[0, between], points[1, between] = self.at(piece[between], fraction[between])
        return Samples(piece, fraction, *points)

    def shapes_of(self, samples: Samples, shapes: slice) -> Shapes:
        """The samples as paths, with the extras of the nodes interpolated."""
        nodes = self.nodes
        columns = [samples.longitude, samples.latitude]
        for extra in nodes.vertices[:, 2:].T:
            start = extra[samples.piece]
            rise = extra[np.minimum(samples.piece + 1, len(extra) - 1)] - start
            columns.append(np.where(samples.fraction > 0, start + samples.fraction * rise, start))
        first, last = nodes.first_path[[shapes.start, shapes.stop]]
        return Shapes(
            np.stack(columns, axis=-1),
            np.searchsorted(samples.piece, nodes.starts[first : last + 1]),
            nodes.role[first:last],
            nodes.owner[first:last] - shapes.start,
            shapes.stop - shapes.start,
        )

    def mapped(self, mapping: Callable[[Array, Array], tuple[Array, Array]]) -> Curves:
        """The same curves in other longitudes and latitudes."""
        nodes = self.nodes.moved_to(*mapping(self.nodes.longitude, self.nodes.latitude))
        return replace(self, nodes=nodes, at=lambda piece, part: mapping(*self.at(piece, part)))


@dataclass(frozen=True)
class Samples:
    """Points on curves, in order along them."""

    piece: Array
    fraction: Array
    longitude: Array
    latitude: Array

    def end_fraction(self, steps: Array) -> Array:
        """Where, on the piece of these samples, the step to the next sample ends."""
        return np.where(self.piece[steps + 1] == self.piece[steps], self.fraction[steps + 1], 1.0)

    def merged(self, others: list[Samples]) -> Samples:
        if not any(len(other.piece) for other in others):
            return self
        piece, fraction, longitude, latitude = (
            np.concatenate([getattr(group, name) for group in (self, *others)])
            for name in ("piece", "fraction", "longitude", "latitude")
        )
        order = np.lexsort((fraction, piece))
        return Samples(piece[order], fraction[order], longitude[order], latitude[order])


def geodesic_edges(ellipsoid: Ellipsoid, shapes: Shapes) -> Curves:
    """The shapes, each edge being the shortest geodesic between its vertices."""
    start, end = shapes.edges, shapes.edges + 1
    latitude, longitude = shapes.latitude, shapes.longitude
    line = geodesic.inverse(
        ellipsoid, latitude[start], longitude[start], latitude[end], longitude[end]
    )
    return geodesics_from(ellipsoid, shapes, line.azimuth1, line.distance)


def geodesics_from(ellipsoid: Ellipsoid, nodes: Shapes, azimuth: Array, distance: Array) -> Curves:
    """Geodesics whose azimuth and signed distance are known already, one for each edge."""
    heading, reach = np.zeros((2, len(nodes.vertices)))
    heading[nodes.edges], reach[nodes.edges] = azimuth, distance

    def at(piece: Array, fraction: Array) -> tuple[Array, Array]:
        return geodesic.position(
            ellipsoid,
            nodes.latitude[piece],
            nodes.longitude[piece],
            heading[piece],
            reach[piece] * fraction,
        )

    # A step of half a turn or more would be drawn the other way round the globe.
    length, quarter = np.abs(reach), ellipsoid.quarter_meridian
    least_steps = np.where(length > 1.98 * quarter, np.ceil(length / quarter), 1)
    return Curves(ellipsoid, nodes, length, at, least_steps)
