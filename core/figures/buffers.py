"""Geodesic buffers: all places within a distance of shapes.

Here are the figures that a buffer is made of, as polygons in plain longitude and latitude.
Uniting them is plane geometry, and left to the caller.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..earth.ellipsoid import Ellipsoid
from ..geometry.curves import Curves, geodesic_edges
from ..geometry.drawing import Canvas, Pen, draw, samples_on_plain_map
from ..geometry.map_edge import windings
from ..geometry.polygons.cuts import marked_cuts, true_rims, without_borders
from ..geometry.shapes import LINE, POINT, SHELL, Shapes
from ..geometry.thinning import thinned
from ..proximity.edges import Edges
from ..support.arrays import Array, chunks, opens_run, rank_in_run, spans, sum_by
from .circles import geodesic_circles, largest_radius
from .parallels import largest_offset
from .sweeps import Legs, is_clear_of_map_edge, outlines

# The shares of the tolerance: for geodesics that stand in for a parallel of the given shape, for
# thinning the shape, for the steps of the rim, and for drawing those on a map.
GIVEN, _THINNING, _RIM, DRAWING = 0.01, 0.06, 0.88, 0.05
_USUAL_DEVIATION, _GREATEST_DEVIATION = 0.001, 0.05  # of the distance
_SLACK = 0.001  # of the drawing tolerance
_DEVIATION_AT_NO_DISTANCE = 0.01  # metres
_LONGEST_EDGE = 0.04  # of the semi-major axis
# The work on an outline grows with the square of its length, so a long path is swept in runs.
_EDGES_OF_A_SIMPLE_SHAPE, _EDGES_IN_A_RUN = 64, 16
_VERTICES_AT_ONCE = 200_000


def deviations(ellipsoid: Ellipsoid, distance: Array, wanted: float) -> Array:
    """For each distance: the metres that are `wanted`, or 0.1 % of it if those are 0."""
    reach = np.minimum(np.abs(distance), largest_radius(ellipsoid))
    deviation = np.minimum(wanted or _USUAL_DEVIATION * reach, _GREATEST_DEVIATION * reach)
    return np.where(reach > 0, deviation, wanted or _DEVIATION_AT_NO_DISTANCE)


@dataclass(frozen=True)
class Figures:
    """Polygons that may overlap each other."""

    polygons: Shapes  # in plain longitude and latitude
    buffer: Array  # (polygons,): the shape that each is a figure of
    # If given, each polygon is one ring that may cross itself, and stands for all that it winds
    # round. (polygons,): the degrees by which its vertices may be moved without harm.
    slack: Array | None = None


@dataclass(frozen=True)
class Buffers:
    """A buffer is the union of a shape's `band` and `interior`; at a negative distance it is the
    interior minus the band.
    """

    ellipsoid: Ellipsoid
    shapes: Shapes  # in longitude and latitude, without extras
    distance: Array  # (shapes,): metres
    deviation: Array  # (shapes,): metres
    spacing: float

    def take(self, shapes: Array) -> Buffers:
        picked = self.shapes.take(shapes), self.distance[shapes], self.deviation[shapes]
        return Buffers(self.ellipsoid, *picked, self.spacing)

    def vertex_counts(self) -> Array:
        """About how many vertices the rim of each buffer will have."""
        shapes, axis = self.shapes, self.ellipsoid.semimajor_axis
        points = self.ellipsoid.to_cartesian(shapes.latitude, shapes.longitude)
        chords = np.linalg.norm(np.diff(points, axis=0), axis=1)[shapes.edges]
        sides = 2 * sum_by(shapes.owner_of_vertex[shapes.edges], chords, shapes.count)
        reach, spacing = np.clip(np.abs(self.distance), 1e-9, axis), self.spacing or np.inf
        circle = 2 * math.pi * reach / np.minimum(np.sqrt(5 * reach * self.deviation), spacing)
        along = sides / np.minimum(np.sqrt(axis * self.deviation), spacing)
        return along + circle * np.diff(shapes.first_path) + 2 * np.diff(shapes.first_vertex)

    def interior(self) -> Iterator[Figures]:
        """The polygons among the shapes. Their rims need only stay well within the band."""
        polygons = self.shapes.only(self.shapes.role >= SHELL)
        if len(polygons.role):
            deviation = np.where(self.distance, np.abs(self.distance) / 4, _RIM * self.deviation)
            curves = replace(geodesic_edges(self.ellipsoid, polygons), deviation=deviation)
            yield from _drawn(curves, np.arange(polygons.count), Pen(0))

    def band(self) -> Iterator[Figures]:
        """All places within the distance of the shapes' points, lines and rims."""
        reach, paths = np.abs(self.distance), self._paths()
        is_all = reach >= largest_radius(self.ellipsoid)
        everywhere = np.flatnonzero(is_all & ~paths.is_empty)
        world = np.array([[-180.0, -90], [180, -90], [180, 90], [-180, 90], [-180, -90]])
        yield Figures(Shapes.regular(np.tile(world, (len(everywhere), 1, 1)), SHELL), everywhere)
        paths = self.thinned(paths.emptied(is_all | (reach == 0)))
        is_vast = reach > largest_offset(self.ellipsoid)
        for some, figures in ((~is_vast, self._sweeps), (is_vast, self._circles)):
            if len((chosen := paths.emptied(~some)).role):
                yield from figures(self.short_edges(chosen))

    def _paths(self) -> Shapes:
        """Points and lines. A shape shrinks from its true rims alone, not from where it was cut."""
        shapes = self.shapes
        shrinks = self.distance[shapes.owner] < 0
        rings = shapes.only(shrinks & (shapes.role >= SHELL))
        if not len(rings.role):
            return as_lines(shapes.only(~shrinks))
        rings = rings.turned(windings(rings).inside_on_left != (rings.role == SHELL))
        rims = without_borders(true_rims(*marked_cuts(rings)))
        return as_lines(shapes.only(~shrinks).joined(rims))

    def thinned(self, paths: Shapes) -> Shapes:
        """Some of the shapes' paths, without the vertices that hardly matter to their buffers."""
        return thinned(self.ellipsoid, paths, _THINNING * self.deviation)

    def short_edges(self, paths: Shapes) -> tuple[Edges, Array]:
        """The paths in edges that are short enough to sweep, and the path of each."""
        longest = _LONGEST_EDGE * self.ellipsoid.semimajor_axis
        # No edge is longer than the way along a meridian and then the equator.
        degrees = np.abs(np.diff(paths.vertices, axis=0)).sum(axis=1)[paths.edges]
        if (np.radians(degrees) > _LONGEST_EDGE * (1 - self.ellipsoid.flattening)).any():
            paths = samples_on_plain_map(geodesic_edges(self.ellipsoid, paths), longest)
        edges = Edges.of(self.ellipsoid, paths)
        return edges, paths.path_of_vertex[edges.vertex]

    def _sweeps(self, found: tuple[Edges, Array]) -> Iterator[Figures]:
        """Inland, edges go in runs. Elsewhere each goes alone, so that its outline can be cut."""
        (edges, path_of_edge), reach = found, np.abs(self.distance)
        clear_of_edge = is_clear_of_map_edge(edges, reach[edges.owner])
        opens = opens_run(path_of_edge) | ~clear_of_edge | opens_run(clear_of_edge)
        is_simple = np.bincount(edges.owner, minlength=len(reach)) <= _EDGES_OF_A_SIMPLE_SHAPE
        opens |= ~is_simple[edges.owner] & (rank_in_run(np.cumsum(opens)) % _EDGES_IN_A_RUN == 0)
        first_edge = np.flatnonzero(opens)
        runs = np.stack([first_edge, np.diff(first_edge, append=len(clear_of_edge))])
        for may_loop in (True, False):
            chosen = runs[:, clear_of_edge[first_edge] == may_loop]
            if not len(buffer := edges.owner[chosen[0]]):
                continue
            # Of a shape with many edges most outlines vanish, so its rim is spaced afterwards.
            curves = self.outlines(Legs.there_and_back(edges, *chosen), buffer, is_simple[buffer])
            if not may_loop:
                yield from _drawn(curves, buffer, Pen(0))
                continue
            for portion in chunks(Pen(0).vertex_counts(curves), _VERTICES_AT_ONCE):
                yield self.loops(curves, buffer, portion)

    def outlines(self, legs: Legs, buffer: Array, is_spaced: Array | bool = True) -> Curves:
        """One for each run of the legs; the arrays are (runs,)."""
        spacing = np.where(is_spaced, 0.98 * self.spacing or np.inf, np.full(len(buffer), np.inf))
        deviation = _RIM * self.deviation[buffer]
        curves = outlines(legs, np.abs(self.distance)[buffer], deviation, spacing)
        return replace(curves, deviation=deviation)

    def loops(self, curves: Curves, buffer: Array, portion: slice) -> Figures:
        """A range of inland outlines, which may cross themselves; `buffer` has an entry for all."""
        rings, buffer = curves.shapes_of(curves.sampled(0, portion), portion), buffer[portion]
        slack = _SLACK * _RIM * self.deviation[buffer] / self.ellipsoid.semimajor_axis
        return Figures(rings, buffer, np.degrees(slack))

    def _circles(self, found: tuple[Edges, Array]) -> Iterator[Figures]:
        """Rays this long cross each other, but circles this large leave hardly a notch."""
        (edges, path_of_edge), reach = found, np.abs(self.distance)
        radius = self.ellipsoid.semimajor_axis / (1 - self.ellipsoid.flattening)
        bend = np.maximum(1 / np.tan(reach / radius), 0) / radius  # of a circle, at the most
        per_metre = np.sqrt(bend / (8 * self.deviation * _RIM / 4))
        steps = np.maximum(np.ceil(edges.length * per_metre[edges.owner]), 1)
        ends_path = np.roll(opens_run(path_of_edge), -1) & (edges.length > 0)
        edge, step = spans(0, steps.astype(np.intp) + ends_path)
        for portion in chunks(np.ones(len(edge)), 256):
            own, buffer = edge[portion], edges.owner[edge[portion]]
            centres = edges.point(own, edges.length[own] * step[portion] / steps[own])[:, ::-1]
            circles = geodesic_circles(self.ellipsoid, centres, reach[buffer]).curves
            deviation = self.deviation[buffer] * _RIM * 3 / 4
            yield from _drawn(replace(circles, deviation=deviation), buffer, Pen(0))


def as_lines(shapes: Shapes) -> Shapes:
    """Rings become lines, and points stay points."""
    return replace(shapes, role=np.where(shapes.role == POINT, POINT, LINE))


def _drawn(curves: Curves, buffer: Array, pen: Pen) -> Iterator[Figures]:
    for portion, polygons in draw(curves, pen, Canvas()):
        yield Figures(polygons, buffer[portion])
