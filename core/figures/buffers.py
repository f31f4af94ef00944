"""Geodesic buffers: all places within a distance of shapes.

Here are the figures that a buffer is made of, as polygons in plain longitude and latitude, and the
way from their union back to curves. Uniting them is plane geometry, and left to the caller.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..earth.ellipsoid import Ellipsoid
from ..geometry.curves import Curves, geodesic_edges, straight_edges
from ..geometry.drawing import Canvas, Pen, draw, samples_on_plain_map
from ..geometry.map_edge import windings
from ..geometry.polygons.cuts import marked_cuts, true_rims, without_borders
from ..geometry.rings import joined_at_seam
from ..geometry.shapes import HOLE, LINE, POINT, SHELL, Shapes
from ..geometry.thinning import thinned
from ..proximity.closest import IndexedShapes, shortest_links
from ..proximity.edges import Edges
from ..support import angles
from ..support.arrays import Array, chunks, opens_run, rank_in_run, spans, sum_by
from .circles import geodesic_circles, largest_radius
from .parallels import largest_offset
from .sweeps import is_clear_of_map_edge, outlines

# The shares of the deviation: for geodesics that stand in for a parallel of the given shape, for
# thinning the shape, for the steps of the rim, and for drawing those on a map.
GIVEN, _THINNING, _RIM, _DRAWING = 0.01, 0.06, 0.88, 0.05
_USUAL_DEVIATION, _GREATEST_DEVIATION = 0.001, 0.05  # of the distance
_SLACK = 0.001  # of the deviation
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
    interior less the band.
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
        paths = thinned(
            self.ellipsoid, paths.emptied(is_all | (reach == 0)), _THINNING * self.deviation
        )
        is_vast = reach > largest_offset(self.ellipsoid)
        for some, figures in ((~is_vast, self._sweeps), (is_vast, self._circles)):
            if len((chosen := paths.emptied(~some)).role):
                yield from figures(self._edges(chosen))

    def _paths(self) -> Shapes:
        """Points and lines. A shape shrinks from its true rims alone, not from where it was cut."""
        shapes = self.shapes
        shrinks = self.distance[shapes.owner] < 0
        rings = shapes.only(shrinks & (shapes.role >= SHELL))
        if not len(rings.role):
            return _as_lines(shapes.only(~shrinks))
        rings = rings.turned(windings(rings).inside_on_left != (rings.role == SHELL))
        rims = without_borders(true_rims(*marked_cuts(rings)))
        return _as_lines(shapes.only(~shrinks).joined(rims))

    def _edges(self, paths: Shapes) -> tuple[Edges, Array]:
        """Short ones, and the path of each."""
        edges, longest = (
            Edges.of(self.ellipsoid, paths),
            _LONGEST_EDGE * self.ellipsoid.semimajor_axis,
        )
        if (edges.length > longest).any():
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
        # Of a shape with many edges most outlines vanish, so its rim gets the spacing afterwards.
        spacing = np.where(is_simple & bool(self.spacing), 0.98 * self.spacing, np.inf)
        for may_loop in (True, False):
            chosen = runs[:, clear_of_edge[first_edge] == may_loop]
            if not len(buffer := edges.owner[chosen[0]]):
                continue
            deviation = _RIM * self.deviation[buffer]
            curves = outlines(edges, chosen, reach[buffer], deviation, spacing[buffer])
            if not may_loop:
                yield from _drawn(replace(curves, deviation=deviation), buffer, Pen(0))
                continue
            for portion in chunks(Pen(0).vertex_counts(curves), _VERTICES_AT_ONCE):
                rings = curves.shapes_of(curves.sampled(0, portion), portion)
                slack = np.degrees(_SLACK * deviation[portion] / self.ellipsoid.semimajor_axis)
                yield Figures(rings, buffer[portion], slack)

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


def rims(ellipsoid: Ellipsoid, polygons: Shapes, deviation: Array) -> tuple[Curves, Array]:
    """Finished buffers as curves that any map can draw, and their areas in square metres.

    `polygons` are in plain longitude and latitude, and `deviation` is that of the `Buffers`.
    """
    polygons = polygons.turned((polygons.ring_areas() < 0) != (polygons.role == HOLE))
    rings = joined_at_seam(polygons)
    rings = rings.joined(polygons.emptied(~rings.is_empty))  # The whole world keeps the map's edge.
    curves = replace(
        straight_edges(ellipsoid, rings), oriented=True, deviation=_DRAWING * deviation
    )
    return curves, _areas(ellipsoid, polygons)


def with_extras(curves: Curves, sources: Shapes) -> Curves:
    """Each node gets the Z and M of the nearest point on the paths of its shape among `sources`."""
    nodes, present = curves.nodes, np.flatnonzero(~sources.is_empty)
    extras = np.empty((len(nodes.vertices), sources.vertices.shape[1] - 2))
    if extras.size:
        paths = IndexedShapes(curves.ellipsoid, _as_lines(sources.take(present)))
        points = IndexedShapes(curves.ellipsoid, Shapes.points(nodes.vertices))
        source = np.searchsorted(present, nodes.owner_of_vertex)
        extras = shortest_links(points, np.arange(len(source)), paths, source).end[:, 2:]
    return replace(curves, nodes=replace(nodes, vertices=np.hstack([nodes.vertices, extras])))


def _as_lines(shapes: Shapes) -> Shapes:
    return replace(shapes, role=np.where(shapes.role == POINT, POINT, LINE))


def _drawn(curves: Curves, buffer: Array, pen: Pen) -> Iterator[Figures]:
    for portion, polygons in draw(curves, pen, Canvas()):
        yield Figures(polygons, buffer[portion])


def _areas(ellipsoid: Ellipsoid, polygons: Shapes) -> Array:
    """Each edge adds or takes away the strip between it and the parallel where its ring begins.

    Strips from the equator would be so large that a small buffer lost its digits.
    """
    path, eccentricity = polygons.path_of_vertex, math.sqrt(ellipsoid.eccentricity_squared)
    base = polygons.y[polygons.starts[:-1]]  # (paths,)
    base_sine, base_cosine = angles.sin(base).take(path), angles.cos(base).take(path)
    half = np.tan(np.radians(polygons.y - base.take(path)) / 2)
    rise = 2 * half * (base_cosine - half * base_sine) / (1 + half * half)  # of the sine
    # The area from the equator is b²/2 · (sin φ / W² + artanh(e sin φ) / e) for each radian.
    here, there = eccentricity * (base_sine + rise), eccentricity * base_sine
    zone = rise * (1 + here * there) / ((1 - here * here) * (1 - there * there))
    step = rise / (1 - here * there)
    far = np.flatnonzero(eccentricity * np.abs(step) > 1e-4)  # Elsewhere artanh x is x, to 4e-9.
    step[far] = np.arctanh(eccentricity * step[far]) / eccentricity
    zone += step
    east, north = np.radians(np.diff(polygons.x)), np.radians(np.diff(polygons.y))
    # The trapezoid rule, and its first correction for what is nearly a sine.
    mean = (zone[:-1] + zone[1:]) / 2 + north * north / 6 * (base_sine + rise)[1:]
    by_shape = sum_by(polygons.owner, -polygons.sum_over_edges(east * mean), polygons.count)
    return ellipsoid.semiminor_axis**2 / 2 * by_shape
