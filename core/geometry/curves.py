"""Exact curves on the ellipsoid, which can be asked for a point anywhere along them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..support import angles
from ..support.arrays import Array, offsets, spans
from ..support.interpolation import Locator, fill_smooth
from .map_edge import facing
from .shapes import LINE, Shapes


@dataclass(frozen=True)
class Curves:
    """Paths made of smooth pieces. Piece i runs from vertex i of `nodes` to vertex i + 1."""

    ellipsoid: Ellipsoid
    nodes: Shapes  # longitude, latitude, and extras that change linearly along each piece
    length: Array  # (nodes,): metres of the piece that begins at each; 0 at the end of a path
    at: Locator  # (n,) pieces and fractions in [0, 1] → (n,) longitudes and latitudes
    least_steps: Array | int = 1  # (nodes,) or one for all: that a piece needs to keep its form
    even: bool = True  # equal fractions of a piece are equally long
    oriented: bool = False  # rings have their inside on the left, however large it is
    straight: bool = False  # every piece is a straight line in longitude and latitude
    deviation: Array | None = None  # (shapes,): metres, in place of those of the pen

    def steps(self, spacing: float) -> Array:
        """(nodes,) floats: the steps of at most `spacing` metres in each piece; 0 sets no limit."""
        is_long = spacing and not self.length.max(initial=0) <= spacing
        by_length = np.ceil(self.length / spacing) if is_long else 0.0
        return np.where(self.nodes.begins_edge, np.maximum(by_length, self.least_steps), 1.0)

    def sampled(self, spacing: float, shapes: slice) -> Samples:
        """Evenly spaced samples of a range of shapes, their nodes among them."""
        pieces = slice(*self.nodes.first_vertex[[shapes.start, shapes.stop]])
        steps = self.steps(spacing)[pieces].astype(np.intp)
        piece_numbers = np.arange(pieces.start, pieces.stop)
        if (steps == 1).all():
            return Samples(piece_numbers, np.zeros(len(steps)), *self.nodes.vertices[pieces, :2].T)
        first_sample = offsets(steps)[:-1]
        piece_of_sample = np.repeat(piece_numbers, steps)
        fraction = (np.arange(len(piece_of_sample)) - np.repeat(first_sample, steps)) / np.repeat(
            steps, steps
        )
        points = np.empty((2, len(piece_of_sample)))
        points[:, first_sample] = self.nodes.vertices[pieces, :2].T
        unfilled = ~fill_smooth(self.at, piece_numbers, steps, first_sample, points)
        _, inner_samples = spans(first_sample[unfilled] + 1, steps[unfilled] - 1)
        points[0, inner_samples], points[1, inner_samples] = self.at(
            piece_of_sample[inner_samples], fraction[inner_samples]
        )
        return Samples(piece_of_sample, fraction, *points)

    def shapes_of(self, samples: Samples, shapes: slice) -> Shapes:
        """The samples as paths, with the extras of the nodes interpolated."""
        nodes = self.nodes
        columns = [samples.longitude, samples.latitude]
        for extra in nodes.vertices[:, 2:].T:
            start = extra[samples.piece]
            rise = extra[np.minimum(samples.piece + 1, len(extra) - 1)] - start
            columns.append(np.where(samples.fraction > 0, start + samples.fraction * rise, start))
        first_path, stop_path = nodes.first_path[[shapes.start, shapes.stop]]
        return Shapes(
            np.stack(columns, axis=-1),
            np.searchsorted(samples.piece, nodes.starts[first_path : stop_path + 1]),
            nodes.role[first_path:stop_path],
            nodes.owner[first_path:stop_path] - shapes.start,
            shapes.stop - shapes.start,
        )

    def stretches(self, piece: Array, ends: Array, opens: Array, shapes: slice) -> Curves:
        """Lines made of parts of the pieces of a range of shapes.

        `piece` is (parts,), ascending, and `ends` holds the (2, parts) fractions from and to which
        each runs. A new path begins at each part that `opens` one.
        """
        first_part, last_part = np.flatnonzero(opens), np.flatnonzero(np.roll(opens, -1))
        part_of_node = np.insert(np.arange(len(piece)), last_part + 1, last_part)
        start = np.insert(ends[0], last_part + 1, ends[1, last_part])  # (nodes,), like the next
        share, old_piece = ends[1, part_of_node] - start, piece[part_of_node]

        def at(node: Array, fraction: Array) -> tuple[Array, Array]:
            return self.at(old_piece[node], start[node] + fraction * share[node])

        old_node, fraction = old_piece + (start == 1), start % 1
        points, inner = self.nodes.vertices[old_node, :2].T, fraction > 0
        points[:, inner] = self.at(old_node[inner], fraction[inner])
        nodes = Shapes(
            self.shapes_of(Samples(old_node, fraction, *points), shapes).vertices,
            offsets(last_part - first_part + 2),
            np.full(len(first_part), LINE),
            self.nodes.owner_of_vertex[piece[first_part]] - shapes.start,
            shapes.stop - shapes.start,
        )
        return replace(
            self,
            nodes=nodes,
            length=self.length[old_piece] * share,
            at=at,
            least_steps=np.maximum(np.ceil(self.steps(0)[old_piece] * share), 1),
            deviation=None if self.deviation is None else self.deviation[shapes],
        )

    def mapped(self, mapping: Callable[[Array, Array], tuple[Array, Array]]) -> Curves:
        """The same curves in other longitudes and latitudes."""
        nodes = self.nodes.moved_to(*mapping(self.nodes.longitude, self.nodes.latitude))
        return replace(self, nodes=nodes, at=lambda piece, part: mapping(*self.at(piece, part)))


@dataclass(frozen=True)
class Samples:
    """Points on curves, in order along them."""

    piece: Array  # (samples,), ascending: the node at which the piece of each begins
    fraction: Array  # (samples,): of that piece, from 0 to 1
    longitude: Array  # (samples,): degrees
    latitude: Array  # (samples,): degrees

    def end_fraction(self, steps: Array) -> Array:
        """Where, on its own piece, the step from each sample of these indices to the next ends."""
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


def straight_edges(ellipsoid: Ellipsoid, shapes: Shapes) -> Curves:
    """The shapes, each edge being straight in longitude and latitude, the short way round."""
    y0, y1 = shapes.latitude, np.roll(shapes.latitude, -1)
    x0, x1 = facing(shapes.longitude, y0, np.roll(shapes.longitude, -1), y1)
    east, north = angles.signed(x1 - x0), y1 - y0

    def at(piece: Array, fraction: Array) -> tuple[Array, Array]:
        return x0[piece] + fraction * east[piece], y0[piece] + fraction * north[piece]

    # With the longest parallel and the flattest meridian, no step is longer than it is reckoned.
    across = east * angles.cos(np.maximum(np.abs(y0 + y1) - np.abs(north), 0) / 2)
    radius = ellipsoid.semimajor_axis / (1 - ellipsoid.flattening)
    length = radius * np.radians(np.sqrt(across**2 + north**2)) * shapes.begins_edge
    return Curves(ellipsoid, shapes, length, at, straight=True)
