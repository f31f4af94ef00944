"""A short cut to the buffers of plain polygons: one outline round the outside of each shell.

That outline winds round the interior too, so it needs neither the inner half of the band nor an
overlay of both. But it is right only if the shell does not cross itself, and quick only if few of
its corners lie within the distance of each other.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..geometry.chords import greatest_rise
from ..geometry.map_edge import on_pole, on_seam, windings
from ..geometry.shapes import HOLE, SHELL, Shapes
from ..proximity.edges import Edges
from ..proximity.vectors import dot, norm
from ..support import angles
from ..support.arrays import Array, any_by, offsets, opens_run, spans, sum_by
from .buffers import Buffers, Figures
from .sweeps import Legs, is_clear_of_poles

# The rays of corners in one cube, as wide as the distance, cross each other; and each crossing
# takes the time and memory of several vertices. These limit the pairs of such corners.
_PAIRS_FOR_A_CORNER, _FEW_PAIRS, _MOST_PAIRS = 8, 1000, 300_000
_UNSEEN_CROSSING = 0.002  # of the drawing tolerance: how far a shell may cross itself unnoticed
_LEAST_COSINE = 0.3  # of the angle from the centre of a gnomonic map
_SHORTEST_EDGE = 1e-6  # metres: the azimuth of a shorter one is noise
_SAME_PLACE = 1e-11  # degrees


@dataclass(frozen=True)
class Shells:
    """Shells without holes that are to grow, and whose rims keep well away from the poles."""

    buffers: Buffers
    path: Array  # (shells,): each among the paths of the buffers' shapes
    inside_on_left: Array  # (shells,)
    centre: Array  # (shells, 3): a unit vector amid the corners of each
    size: Array  # (shells,): how many edges each has
    edge: Array  # those edges, shell after shell
    edges: Edges  # their owners are the buffers

    @classmethod
    def of(cls, buffers: Buffers) -> Shells | None:
        """None if there are no such shells."""
        shapes = buffers.shapes
        is_plain = (shapes.role == SHELL) & (buffers.distance[shapes.owner] > 0)
        is_plain[:-1] &= shapes.role[1:] != HOLE
        if not is_plain.any():
            return None
        path, rings = np.flatnonzero(is_plain), shapes.only(is_plain)
        edges, shell = buffers.short_edges(buffers.thinned(rings))
        points, reach = edges.ellipsoid.to_cartesian(*edges.start.T), buffers.distance[edges.owner]
        centre = np.add.reduceat(points, np.flatnonzero(opens_run(shell)))
        centre /= np.maximum(norm(centre), 1e-100)[:, np.newaxis]

        edge = np.flatnonzero((edges.length > _SHORTEST_EDGE) & ~_is_slit(edges, shell))
        is_unfit = ~is_clear_of_poles(edges, reach) | _is_crowded(points, reach, edges.owner)
        is_unfit |= dot(points, centre[shell]) < _LEAST_COSINE * norm(points)
        is_unfit = is_unfit[edge] | _ends_in_gap(edges, edge, shell[edge])
        size, found = np.bincount(shell[edge], minlength=len(path)), windings(rings)
        is_fit = ~any_by(shell[edge], is_unfit, len(path)) & (size > 2) & ~found.holds_north_pole
        shells = cls(buffers, path, found.inside_on_left, centre, size, edge, edges)
        return shells.only(is_fit)

    def only(self, chosen: Array) -> Shells | None:
        """Those of the mask, if any."""
        columns = (self.path, self.inside_on_left, self.centre, self.size)
        path, inside_on_left, centre, size = (column[chosen] for column in columns)
        edge = self.edge[np.repeat(chosen, self.size)]
        found = Shells(self.buffers, path, inside_on_left, centre, size, edge, self.edges)
        return found if len(edge) else None

    @cached_property
    def _first_edge(self) -> Array:
        return self.edge[offsets(self.size)[:-1]]

    @property
    def first_corners(self) -> Array:
        """(shells, 2): longitude and latitude."""
        return self.edges.start[self._first_edge, ::-1]

    def on_gnomonic_maps(self) -> Shapes:
        """Each as a shape on a map of its own, where geodesics are as good as straight.

        It runs anticlockwise, unless it stands for the rest of the globe.
        """
        edges, ellipsoid, length = self.edges, self.edges.ellipsoid, self.edges.length[self.edge]
        # A geodesic leaves the plane through the Earth's centre by less than this.
        astray = ellipsoid.second_eccentricity_squared * greatest_rise(ellipsoid, length)
        allowed = _UNSEEN_CROSSING * self.buffers.deviation[edges.owner[self.edge]]
        steps = np.maximum(np.ceil(np.sqrt(astray / allowed)), 1).astype(np.intp)
        own, step = spans(0, steps)
        places = edges.point(self.edge[own], length[own] * step / steps[own])
        points, shells = ellipsoid.to_cartesian(*places.T), np.arange(len(self.size))
        shell = np.repeat(shells, self.size)[own]
        across = np.cross(np.eye(3)[np.argmin(np.abs(self.centre), axis=1)], self.centre)
        up = np.cross(self.centre, across) * np.where(self.inside_on_left, 1, -1)[:, np.newaxis]
        x, y, depth = (dot(points, axis.take(shell, axis=0)) for axis in (across, up, self.centre))
        flat, first = np.stack([x / depth, y / depth], axis=-1), offsets(np.bincount(shell))
        closed = np.insert(flat, first[1:], flat[first[:-1]], axis=0)
        starts = first + np.arange(len(first))
        return Shapes(closed, starts, np.full(len(shells), SHELL), shells, len(shells))

    def outlines(self) -> Figures:
        """One for each. Unlike other figures, they may jump across the map at 180°."""
        legs = Legs.round_rings(self.edges, self.edge, self.size, ~self.inside_on_left)
        buffer = self.edges.owner[self._first_edge]
        curves = self.buffers.outlines(legs, buffer)
        return self.buffers.loops(curves, buffer, slice(0, len(buffer)))

    def others(self, is_done: Array) -> Buffers:
        """Of all paths but the shells of this mask."""
        is_left = np.ones(len(self.buffers.shapes.role), dtype=bool)
        is_left[self.path[is_done]] = False
        return replace(self.buffers, shapes=self.buffers.shapes.only(is_left))


def _is_slit(edges: Edges, shell: Array) -> Array:
    """(edges,) mask of those by which a cap goes along 180° to its pole and back."""
    is_cap = any_by(shell, on_pole(edges.start[:, 0]), shell[-1] + 1)[shell]
    start, end = (on_seam(at[:, 1]) | on_pole(at[:, 0]) for at in (edges.start, edges.end))
    return is_cap & start & end


def _ends_in_gap(edges: Edges, edge: Array, shell: Array) -> Array:
    """Whether each of these edges ends elsewhere than the next of its shell begins."""
    opens, following = opens_run(shell), np.roll(edge, -1)
    following[np.roll(opens, -1)] = edge[opens]
    gap = angles.signed(edges.end[edge] - edges.start[following])
    return np.abs(gap).max(axis=1) > _SAME_PLACE


def _is_crowded(corners: Array, reach: Array, buffer: Array) -> Array:
    """(corners,) mask of those of the buffers that have too many corners near each other."""
    keys = np.column_stack([np.floor(corners / reach[:, np.newaxis]), buffer])
    keys = keys[np.lexsort(keys.T)]
    first = np.flatnonzero(np.append(True, (keys[1:] != keys[:-1]).any(axis=1)))
    in_cube, count = np.diff(first, append=len(buffer)), buffer[-1] + 1
    pairs = sum_by(buffer[first], in_cube * (in_cube - 1.0), count)
    allowed = np.clip(_PAIRS_FOR_A_CORNER * np.bincount(buffer), _FEW_PAIRS, _MOST_PAIRS)
    return (pairs > allowed)[buffer]
