"""Turns exact curves into vertices on a map."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..earth import geodesic
from ..support import angles
from ..support.arrays import Array, any_by, chunks, sum_by
from ..support.interruption import checkpoint
from ..support.messages import GeodesyError, tr
from ..support.roots import bisect
from . import map_edge
from .curves import Curves, Samples
from .cutting import cut
from .map_edge import facing, on_pole, on_seam, passes_pole
from .shapes import LINE, Shapes

Mapping = Callable[[Array, Array], "tuple[Array, Array]"]

MOST_VERTICES_IN_A_SHAPE = 5_000_000
_VERTICES_AT_ONCE = 200_000
_MOST_HALVINGS = 36
# Near a pole, a ring drawn in degrees would cross itself unless its steps are narrow in longitude.
_POLAR_LATITUDE, _POLAR_STEP = 80.0, 2.0


def _unchanged(x: Array, y: Array) -> tuple[Array, Array]:
    return x, y


@dataclass(frozen=True)
class Canvas:
    """A map to draw on. The default is plain longitude and latitude."""

    to_degrees: Mapping = _unchanged  # to the map's datum, with its seam at ±180°
    project: Mapping = _unchanged  # from those degrees to the map's coordinates
    unproject: Mapping = _unchanged
    has_seam: bool = True
    unit: float = 0.0  # metres, or 0 on a map in angles


@dataclass(frozen=True)
class Pen:
    """How finely to draw, in metres; 0 sets no limit."""

    spacing: float = 10_000.0  # the longest step
    deviation: float = 0.0  # of a straight step from the curve, on the ground and on the map

    def vertex_counts(self, curves: Curves) -> Array:
        """About how many vertices each shape will have."""
        spacing = self.spacing
        if self.deviation:
            bent = math.sqrt(curves.ellipsoid.semimajor_axis * self.deviation)
            spacing = min(spacing or bent, bent)
        return sum_by(curves.nodes.owner_of_vertex, curves.steps(spacing), curves.nodes.count)


def draw(curves: Curves, pen: Pen, canvas: Canvas) -> Iterator[tuple[slice, Shapes]]:
    """The curves as (range of shapes, their vertices), in portions of bounded size.

    A shape that the map cannot show comes out empty.
    """
    counts = pen.vertex_counts(curves)
    _refuse_too_many(counts.max(initial=0))
    on_map = curves.mapped(lambda x, y: map_edge.snapped(*canvas.to_degrees(x, y)))
    widest = curves.ellipsoid.semimajor_axis / (1 - curves.ellipsoid.flattening)
    border_step = min(max(math.degrees(pen.spacing / widest), 0.01), 10) if pen.spacing else 10
    for portion in chunks(counts, _VERTICES_AT_ONCE):
        tracer = _Tracer(on_map, pen, canvas)
        shapes = _only_finite(on_map.shapes_of(tracer.trace(portion), portion))
        if canvas.has_seam:
            shapes = cut(shapes, border_step, curves.oriented)
        drawn = shapes.moved_to(*canvas.project(shapes.x, shapes.y))
        if curves.oriented and not canvas.has_seam:
            drawn = drawn.emptied(_inside_out(shapes, drawn, canvas))
        yield portion, _only_finite(drawn)


def samples_on_plain_map(curves: Curves, spacing: float) -> Shapes:
    """All the curves in steps of at most `spacing`, uncut."""
    curves, everything = curves.mapped(map_edge.snapped), slice(0, curves.nodes.count)
    return curves.shapes_of(_keep_side(curves, curves.sampled(spacing, everything)), everything)


@dataclass(frozen=True)
class _Tracer:
    curves: Curves
    pen: Pen
    canvas: Canvas

    def trace(self, portion: slice) -> Samples:
        samples = _keep_side(self.curves, self.curves.sampled(self.pen.spacing, portion))
        samples = self._with_crossings(samples)
        if self.pen.deviation or not self.curves.even or self._draws_polar_rings(samples):
            for _ in range(3):  # A new vertex may turn out to lie across the seam.
                refined = self._refined(samples)
                samples = self._with_crossings(refined)
                if samples is refined:
                    break
        return samples

    def _draws_polar_rings(self, samples: Samples) -> bool:
        return self._rings_on_cut_map and bool((np.abs(samples.latitude) > _POLAR_LATITUDE).any())

    @property
    def _rings_on_cut_map(self) -> bool:
        return self.canvas.has_seam and bool((self.curves.nodes.role[:1] != LINE).any())

    def _with_crossings(self, samples: Samples) -> Samples:
        """Add a vertex wherever a step passes over a pole, and then over the seam."""
        if not self.canvas.has_seam:
            return samples
        for over_pole in (True, False):
            x, y = samples.longitude, samples.latitude
            step_starts = np.flatnonzero(np.abs(np.diff(x)) > 180 - 1e-9)
            step_starts = step_starts[self.curves.nodes.begins_edge[samples.piece[step_starts]]]
            x0, x1 = facing(x[step_starts], y[step_starts], x[step_starts + 1], y[step_starts + 1])
            step_starts = step_starts[passes_pole(x0, x1) if over_pole else np.abs(x1 - x0) > 180]
            if len(step_starts):
                samples = samples.merged([self._crossings(samples, step_starts, over_pole)])
        return samples

    def _crossings(self, samples: Samples, step_starts: Array, over_pole: bool) -> Samples:
        """A sample on the pole or seam for each step; `step_starts` indexes `samples`."""
        piece_of_step, start_longitude = samples.piece[step_starts], samples.longitude[step_starts]

        def on_first_side(fraction: Array) -> Array:
            x = self.curves.at(piece_of_step, fraction)[0]
            return angles.cos(x - start_longitude) > 0 if over_pole else x * start_longitude > 0

        fraction = bisect(
            on_first_side, samples.fraction[step_starts], samples.end_fraction(step_starts)
        )
        x, y = self.curves.at(piece_of_step, fraction)
        if not over_pole:
            return Samples(piece_of_step, fraction, np.copysign(180, start_longitude), y)
        polar = np.abs(y) > 90 - 1e-9
        return Samples(
            piece_of_step,
            fraction,
            np.where(polar, start_longitude, x),
            np.where(polar, np.copysign(90, y), y),
        )

    def _refined(self, samples: Samples) -> Samples:
        """Halve the steps that are too coarse, until none is."""
        step_starts = np.flatnonzero(self.curves.nodes.begins_edge[samples.piece])
        piece_of_step = samples.piece[step_starts]
        x, y = samples.longitude, samples.latitude
        start = np.stack([samples.fraction[step_starts], x[step_starts], y[step_starts]])
        end = np.stack([samples.end_fraction(step_starts), x[step_starts + 1], y[step_starts + 1]])
        added, total = [], len(x)
        for _ in range(_MOST_HALVINGS):
            checkpoint()
            coarse = self._too_coarse(piece_of_step, start, end)
            piece_of_step, start, end = piece_of_step[coarse], start[:, coarse], end[:, coarse]
            if not len(piece_of_step):
                break
            total += len(piece_of_step)
            _refuse_too_many(total)
            fraction = (start[0] + end[0]) / 2
            middle = np.stack([fraction, *self.curves.at(piece_of_step, fraction)])
            added.append(Samples(piece_of_step, *middle))
            piece_of_step = np.concatenate([piece_of_step, piece_of_step])
            start, end = np.hstack([start, middle]), np.hstack([middle, end])
        return _keep_side(self.curves, samples.merged(added))

    def _too_coarse(self, piece_of_step: Array, start: Array, end: Array) -> Array:
        """(steps,) mask. `start` and `end` are (3, steps): fraction, longitude, latitude."""
        (_, x0, y0), (_, x1, y1) = start, end
        coarse = np.zeros(len(piece_of_step), dtype=bool)
        if self.pen.spacing and not self.curves.even:
            coarse |= (
                geodesic.inverse(self.curves.ellipsoid, y0, x0, y1, x1).distance > self.pen.spacing
            )
        drawable = np.ones(len(piece_of_step), dtype=bool)
        if self.canvas.has_seam:
            x0, x1 = facing(x0, y0, x1, y1)
            drawable = np.abs(x1 - x0) <= 180
        if self._rings_on_cut_map:
            polar = np.maximum(np.abs(y0), np.abs(y1)) > _POLAR_LATITUDE
            coarse |= drawable & polar & (np.abs(x1 - x0) > _POLAR_STEP)
        if self.pen.deviation:
            first, second = (
                np.stack(self.canvas.project(x0, y0)),
                np.stack(self.canvas.project(x1, y1)),
            )
            # Three probes, because a step over the equator strays to both sides; and a margin,
            # because the worst place may lie between them.
            for part in (0.5, 0.25, 0.75):
                probed = np.flatnonzero(drawable & ~coarse)  # indices of steps
                fraction = start[0, probed] + part * (end[0, probed] - start[0, probed])
                gap = self._gap(
                    piece_of_step[probed], fraction, first[:, probed], second[:, probed]
                )
                coarse[probed] = gap > 0.8 * self.pen.deviation
        return coarse

    def _gap(self, piece: Array, fraction: Array, first: Array, second: Array) -> Array:
        """Metres from a point of the curve to the straight step between two points of the map.

        `piece` and `fraction` are (steps,); `first` and `second` are (2, steps), x and y.
        """
        x, y = self.curves.at(piece, fraction)
        point = np.stack(self.canvas.project(x, y))
        if self.canvas.has_seam:  # A point on the seam is on both sides of the map.
            other = np.stack(self.canvas.project(np.where(on_seam(x), -x, x), y))
            point = np.where(np.hypot(*(other - first)) < np.hypot(*(point - first)), other, point)
        step = second - first
        along = ((point - first) * step).sum(axis=0) / np.maximum((step**2).sum(axis=0), 1e-300)
        nearest = first + np.clip(along, 0, 1) * step
        near_x, near_y = self.canvas.unproject(*nearest)
        cartesian = self.curves.ellipsoid.to_cartesian
        on_ground = np.linalg.norm(cartesian(y, x) - cartesian(near_y, near_x), axis=-1)
        return np.fmax(on_ground, np.hypot(*(point - nearest)) * self.canvas.unit)


def _keep_side(curves: Curves, samples: Samples) -> Samples:
    """Samples of a piece that runs along the seam stay on the side where it was drawn."""
    seam_samples = np.flatnonzero(on_seam(samples.longitude) & (samples.fraction > 0))
    if not len(seam_samples):
        return samples
    piece, nodes = samples.piece[seam_samples], curves.nodes
    start, end = nodes.longitude[piece], nodes.longitude[piece + 1]
    side = np.where(on_pole(nodes.latitude[piece]) & on_seam(end), end, start)
    longitude = samples.longitude.copy()
    longitude[seam_samples] = np.where(on_seam(side), side, longitude[seam_samples])
    return replace(samples, longitude=longitude)


def _only_finite(shapes: Shapes) -> Shapes:
    return shapes.emptied(shapes.any_vertex(~np.isfinite(shapes.x + shapes.y)))


def _inside_out(degrees: Shapes, drawn: Shapes, canvas: Canvas) -> Array:
    """Mask of shapes with a ring round the point that the projection sends to its rim.

    Drawn, such a ring would enclose the rest of the map.
    """
    path_starts = degrees.starts[:-1]
    x, y = degrees.x[path_starts], np.clip(degrees.y[path_starts], -89.99, 89.99)
    here = np.stack(canvas.project(x, y))
    east, north = (
        np.stack(canvas.project(*moved)) - here for moved in ((x + 1e-4, y), (x, y + 1e-4))
    )
    handedness = east[0] * north[1] - east[1] * north[0]
    return any_by(drawn.owner, drawn.ring_areas() * handedness < 0, drawn.count)


def _refuse_too_many(vertices: float) -> None:
    if vertices > MOST_VERTICES_IN_A_SHAPE:
        raise GeodesyError(
            tr(
                "One feature would have about {count:,.0f} vertices; the limit is {limit:,}. "
                "Choose a larger spacing or deviation."
            ).format(count=vertices, limit=MOST_VERTICES_IN_A_SHAPE)
        )
