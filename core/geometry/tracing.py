"""Chooses the points of curves that a map needs."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..earth import geodesic
from ..support import angles
from ..support.arrays import Array
from ..support.interruption import checkpoint
from ..support.roots import bisect
from .canvas import Canvas, Pen, refuse_too_many
from .curves import Curves, Samples, straight_edges
from .map_edge import facing, on_pole, on_seam, passes_pole
from .shapes import LINE, Shapes

_MOST_HALVINGS = 36
# Near a pole, a ring drawn in degrees would cross itself unless its steps are narrow in longitude.
_POLAR_LATITUDE, _POLAR_STEP = 80.0, 2.0
_SMALL_PATH = 1.0  # degrees


@dataclass(frozen=True)
class Tracer:
    curves: Curves
    pen: Pen
    canvas: Canvas

    def trace(self, portion: slice) -> Samples:
        samples = keep_side(self.curves, self.curves.sampled(self.pen.spacing, portion))
        samples = self._with_crossings(samples)
        if self._deviation.any() or self._uneven.any() or self._draws_polar_rings(samples):
            for _ in range(3):  # A new vertex may turn out to lie across the seam.
                refined = self._refined(samples)
                samples = self._with_crossings(refined)
                if samples is refined:
                    break
        return samples

    @cached_property
    def _uneven(self) -> Array:
        """(nodes,) mask of the pieces in which a step may be longer than the spacing."""
        curves, spacing = self.curves, self.pen.spacing
        # The length of an uneven piece may be an estimate.
        return (2 * curves.length > spacing) & bool(spacing and not curves.even)

    @cached_property
    def _deviation(self) -> Array:
        """(nodes,): the metres by which each piece may stray; 0 where that needs no check."""
        curves = self.curves
        if curves.deviation is None:
            return np.full(len(curves.length), self.pen.deviation)
        allowed, sizes = curves.deviation[curves.nodes.owner], curves.nodes.sizes  # (paths,)
        if not curves.straight:
            return np.repeat(allowed, sizes)
        # A step this long has a sagitta of half what is allowed.
        safe = np.sqrt(4 * allowed / np.maximum(self._bending(), 1e-100))
        unsafe = np.flatnonzero(~(curves.length < np.repeat(safe, sizes)))  # indices of nodes
        found = np.zeros(len(curves.length))
        found[unsafe] = allowed[np.searchsorted(curves.nodes.starts, unsafe, "right") - 1]
        return found

    def _bending(self) -> Array:
        """(paths,): the map's greatest curvature, in 1/m, of lines that are straight in degrees.

        It is measured across each path in four directions; NaN unless it hardly varies there.
        """
        ellipsoid, (low, high) = self.curves.ellipsoid, self.curves.nodes.boxes()
        middle, size = (low + high) / 2, np.maximum((high - low).max(axis=1), 1e-3)
        to_edge = [180, 90] - np.abs(middle)
        small = np.flatnonzero((size < _SMALL_PATH) & (10 * size < to_edge.min(axis=1)))
        # (small paths, directions, 2), in degrees
        reach = np.array([[1, 0], [0, 1], [1, 1], [1, -1]]) * size[small, None, None] / 2
        reach[..., 1] *= angles.cos(middle[small, 1:])
        ends = [(middle[small, np.newaxis] + sign * reach).reshape(-1, 2) for sign in (-1, 1)]
        trials = straight_edges(ellipsoid, Shapes.segments(*ends))
        piece = trials.nodes.edges
        first, second = (np.stack(self.canvas.project(*end.T)) for end in ends)
        gap = replace(self, curves=trials)._gap(piece, np.full(len(piece), 0.5), first, second)
        bending = np.full(len(size), np.nan)
        bending[small] = (8 * gap / trials.length[piece] ** 2).reshape(-1, 4).max(axis=1)
        return bending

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
        added, total = [], 0
        for _ in range(_MOST_HALVINGS):
            checkpoint()
            coarse = self._too_coarse(piece_of_step, start, end)
            piece_of_step, start, end = piece_of_step[coarse], start[:, coarse], end[:, coarse]
            if not len(piece_of_step):
                break
            total += len(piece_of_step)
            refuse_too_many(total)
            fraction = (start[0] + end[0]) / 2
            middle = np.stack([fraction, *self.curves.at(piece_of_step, fraction)])
            added.append(Samples(piece_of_step, *middle))
            piece_of_step = np.concatenate([piece_of_step, piece_of_step])
            start, end = np.hstack([start, middle]), np.hstack([middle, end])
        return keep_side(self.curves, samples.merged(added))

    def _too_coarse(self, piece_of_step: Array, start: Array, end: Array) -> Array:
        """(steps,) mask. `start` and `end` are (3, steps): fraction, longitude, latitude."""
        (_, x0, y0), (_, x1, y1) = start, end
        coarse = np.zeros(len(piece_of_step), dtype=bool)
        uneven = np.flatnonzero(self._uneven[piece_of_step])  # indices of steps
        line = geodesic.inverse(self.curves.ellipsoid, *(c[uneven] for c in (y0, x0, y1, x1)))
        coarse[uneven] = line.distance > self.pen.spacing
        drawable = np.ones(len(piece_of_step), dtype=bool)
        if self.canvas.has_seam:
            x0, x1 = facing(x0, y0, x1, y1)
            drawable = np.abs(x1 - x0) <= 180
        if self._rings_on_cut_map:
            polar = np.maximum(np.abs(y0), np.abs(y1)) > _POLAR_LATITUDE
            coarse |= drawable & polar & (np.abs(x1 - x0) > _POLAR_STEP)
        allowed = self._deviation[piece_of_step]
        probed = np.flatnonzero(drawable & ~coarse & (allowed > 0))  # indices of steps
        first = np.stack(self.canvas.project(x0[probed], y0[probed]))
        second = np.stack(self.canvas.project(x1[probed], y1[probed]))
        # Three probes, because a step over the equator strays to both sides; and a margin,
        # because the worst place may lie between them.
        for part in (0.5, 0.25, 0.75):
            if not len(probed):
                break
            fraction = start[0, probed] + part * (end[0, probed] - start[0, probed])
            strays = (
                self._gap(piece_of_step[probed], fraction, first, second) > 0.8 * allowed[probed]
            )
            coarse[probed] = strays
            probed, first, second = probed[~strays], first[:, ~strays], second[:, ~strays]
        return coarse

    def _gap(self, piece: Array, fraction: Array, first: Array, second: Array) -> Array:
        """Metres from a point of the curve to the straight step between two points of the map.

        `piece` and `fraction` are (steps,); `first` and `second` are (2, steps), x and y.
        """
        x, y = self.curves.at(piece, fraction)
        point = np.stack(self.canvas.project(x, y))
        if self.canvas.has_seam and on_seam(x).any():  # Such a point is on both sides of the map.
            other = np.stack(self.canvas.project(np.where(on_seam(x), -x, x), y))
            point = np.where(np.hypot(*(other - first)) < np.hypot(*(point - first)), other, point)
        step = second - first
        along = ((point - first) * step).sum(axis=0) / np.maximum((step**2).sum(axis=0), 1e-300)
        nearest = first + np.clip(along, 0, 1) * step
        on_map = np.hypot(*(point - nearest)) * self.canvas.unit
        near = self._in_space(*self.canvas.unproject(*nearest))
        on_ground = np.linalg.norm(self._in_space(x, y) - near, axis=-1)
        if self.canvas.unit and (doubtful := on_ground > 1.01 * on_map + 1e-6).any():
            # The way back from the map may miss by millimetres, but it does so for both points.
            back = self._in_space(*self.canvas.unproject(*point[:, doubtful]))
            on_ground[doubtful] = np.linalg.norm(back - near[doubtful], axis=-1)
        return np.fmax(on_ground, on_map)

    def _in_space(self, longitude: Array, latitude: Array) -> Array:
        return self.curves.ellipsoid.to_cartesian(latitude, longitude)


def keep_side(curves: Curves, samples: Samples) -> Samples:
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
