"""What a geodesic ray sweeps as it is carried along lines, at right angles, and round their ends.

The outline of a run of edges goes up their right side and down their left. At an outer corner it
follows the ray as it swings; at an inner one it takes the point where the sides meet, or else goes
in to the corner and out again. So it may cross itself, but it winds round just those places that
are within reach of the run.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..earth.ellipsoid import Ellipsoid
from ..earth.short_lines import walk
from ..geometry.curves import Curves
from ..geometry.shapes import SHELL, Shapes
from ..proximity.edges import Edges
from ..support import angles
from ..support.arrays import Array, offsets, spans

_LEAST_STEPS_IN_A_TURN = 12
# Up to this share of its distance from the axis, a circle is convex in longitude and latitude.
_INLAND = 0.6
_ERROR = 2e-7  # metres, of a vertex: a fiftieth of the finest drawing tolerance


def mitre(ellipsoid: Ellipsoid, latitude: Array, turn: Array, reach: Array) -> tuple[Array, Array]:
    """How far before an inner corner the parallels of its edges meet, and a bound on the error.

    Both are metres, and so is `reach`; `turn` is in degrees. This is Napier's rule on Gauss's
    sphere, which errs as the Earth's curvature changes over the corner.
    """
    radius, slope = ellipsoid.mean_radius(latitude), np.abs(np.tan(np.radians(turn) / 2))
    back = radius * np.arcsin(np.minimum(np.tan(reach / radius) * slope, 1))
    return back, 2 * ellipsoid.flattening * back * ((reach + back) / radius) ** 3


def is_clear_of_poles(edges: Edges, reach: Array) -> Array:
    """(edges,) mask of those whose outlines need no more than their least steps."""
    return reach < _INLAND * _from_axis(edges, reach)


def is_clear_of_map_edge(edges: Edges, reach: Array) -> Array:
    """(edges,) mask of those whose surroundings stay well away from the edge of the world map."""
    width = np.degrees((reach + edges.length) / _from_axis(edges, reach))
    return is_clear_of_poles(edges, reach) & (np.abs(edges.start[:, 1]) + width < 180 - 1e-6)


def outlines(legs: Legs, reach: Array, deviation: Array, spacing: Array) -> Curves:
    """A ring round each run, anticlockwise, to the right of its legs.

    The arrays are (runs,) metres. The rings' least steps meet `spacing`, which may be
    infinite. Inland they also meet `deviation`, when drawn in longitude and latitude.
    """
    edges, ellipsoid, count = legs.edges, legs.edges.ellipsoid, len(reach)
    reach, deviation, spacing = reach[legs.run], deviation[legs.run], spacing[legs.run]  # (legs,)
    turn, following = legs.turn, legs.following
    back, error = mitre(ellipsoid, legs.end[:, 0], turn, reach)
    # The corner that a mitre cuts off must lie beside both legs, and leave some of either side.
    shorter = np.minimum(legs.length, legs.length[following])
    is_mitred = (turn > 0) & (turn < 90) & (100 * error < deviation)
    is_mitred &= 1.2 * reach * angles.sin(turn) < shorter
    taken = back * is_mitred + (back * is_mitred)[legs.preceding]
    is_mitred &= (taken < 0.9 * legs.length) & (taken < 0.9 * legs.length)[following]
    at_end = back * is_mitred
    at_start = at_end[legs.preceding]

    # A leg's pieces: 0 its side, 1 an arc or a spoke inwards, 2 a spoke outwards. 3 closes a ring.
    # Those of no length are left out, since twin vertices can mislead an overlay.
    has_corner = ~is_mitred & (100 * reach * np.radians(np.abs(turn)) > deviation)
    closes = following < np.arange(len(turn))
    has_side = 100 * legs.length > deviation
    leg, kind = np.nonzero(
        np.stack([has_side, has_corner, has_corner & (turn > 0), closes], axis=1)
    )
    is_side, is_last = kind == 0, kind == 3  # (nodes,), like `leg` and `kind`
    is_arc = (kind == 1) & (turn[leg] < 0)
    along = np.stack([at_start, legs.length - at_end]).take(leg, axis=1) * is_side  # (2, nodes)
    swing = np.stack([kind == 2, is_arc | (kind == 2)]) * turn[leg]
    ray = np.stack([kind != 2, is_arc | (kind != 1)]) * reach[leg]
    # (3, nodes): latitude, longitude and azimuth at the leg's start for a side, else at its end
    feet = np.where(
        is_side,
        np.stack([*legs.start.T, legs.azimuth1]).take(leg, axis=1),
        np.stack([*legs.end.T, legs.azimuth2]).take(leg, axis=1),
    )

    def at(piece: Array, fraction: Array) -> tuple[Array, Array]:
        latitude, longitude, azimuth = (column.take(piece) for column in feet)
        side = np.flatnonzero(is_side.take(piece))
        walked = _between(along, piece[side], fraction[side])
        foot = walk(ellipsoid, latitude[side], longitude[side], azimuth[side], walked, _ERROR)
        latitude[side], longitude[side], azimuth[side] = foot
        azimuth += 90 + _between(swing, piece, fraction)
        y, x, _ = walk(
            ellipsoid, latitude, longitude, azimuth, _between(ray, piece, fraction), _ERROR
        )
        return x, y

    starts = offsets(np.bincount(legs.run[leg], minlength=count))
    vertices, first_nodes = np.empty((len(leg), 2)), np.flatnonzero(~is_last)
    vertices[first_nodes] = np.stack(at(first_nodes, np.zeros(len(first_nodes))), axis=-1)
    vertices[is_last] = vertices[starts[:-1]]
    nodes = Shapes(vertices, starts, np.full(count, SHELL), np.arange(count), count)

    swung = np.radians(np.abs(swing[1] - swing[0]))
    length = (along[1] - along[0] + swung * reach[leg]) * ~is_last
    # A line that is straight in degrees bends by up to 1.09 sin φ over its distance from the axis.
    # The rest of the factor is for the flattening, and for the bend of the side itself.
    room = _from_axis(edges, reach, legs.edge)
    on_map = 1.5 * np.sqrt(np.maximum(1 - (room / ellipsoid.semimajor_axis) ** 2, 0)) / room
    on_map[reach >= _INLAND * room] = 0  # There the drawing has to find the steps.
    bend = on_map[leg] + is_arc / reach[leg]
    per_metre = np.maximum(np.sqrt(bend / (8 * deviation[leg])), 1 / spacing[leg])
    steps = np.maximum(length * per_metre, swung / (2 * np.pi) * _LEAST_STEPS_IN_A_TURN)
    return Curves(ellipsoid, nodes, length, at, np.maximum(np.ceil(steps), 1), oriented=True)


@dataclass(frozen=True)
class Legs:
    """Edges as they are travelled, in runs that end where they begin."""

    edges: Edges
    run: Array  # (legs,), ascending, like the others
    edge: Array
    following: Array  # the leg after each; after the last of a run, its first
    start: Array  # (legs, 2): latitude, longitude
    end: Array  # (legs, 2)
    azimuth1: Array
    azimuth2: Array
    length: Array
    turn: Array  # degrees to the right, into the following leg

    @cached_property
    def preceding(self) -> Array:
        return np.argsort(self.following, kind="stable")

    @classmethod
    def there_and_back(cls, edges: Edges, first_edge: Array, size: Array) -> Legs:
        """`size` edges from each first one, and then the same backwards."""
        run, place = spans(0, 2 * size)
        returns = place >= size[run]
        edge = first_edge[run] + np.where(returns, 2 * size[run] - 1 - place, place)
        return cls._of(edges, edge, returns, 2 * size, 180 - 1e-6)

    @classmethod
    def round_rings(cls, edges: Edges, edge: Array, size: Array, backwards: Array) -> Legs:
        """Once round rings, which have `size` of these edges each; `backwards` is (rings,)."""
        ring, place = spans(0, size)
        place = offsets(size)[ring] + np.where(backwards[ring], size[ring] - 1 - place, place)
        # A spike must keep its round tip, even if its sides have changed places by a hair.
        return cls._of(edges, edge[place], backwards[ring], size, 179)

    @classmethod
    def _of(cls, edges: Edges, edge: Array, returns: Array, size: Array, sharpest: float) -> Legs:
        """`returns` marks the legs against their edges; `sharpest` is a turn to the right."""
        run, place = spans(0, size)
        following = np.arange(len(run)) + np.where(place + 1 < size[run], 1, -place)
        ends = np.stack([edges.start, edges.end]).take(edge, axis=1)
        azimuths = np.stack([edges.line.azimuth1[edge], edges.line.azimuth2[edge]])
        ends = np.where(returns[:, np.newaxis], ends[::-1], ends)
        azimuths = np.where(returns, azimuths[::-1] + 180, azimuths)
        turn = angles.signed(azimuths[0, following] - azimuths[1])
        turn[turn > sharpest] -= 360  # To turn back is to go round the end, on either side.
        return cls(
            edges,
            run,
            edge,
            following,
            ends[0],
            ends[1],
            azimuths[0],
            azimuths[1],
            edges.length[edge],
            turn,
        )


def _between(ends: Array, piece: Array, fraction: Array) -> Array:
    return ends[0].take(piece) + fraction * (ends[1] - ends[0]).take(piece)


def _from_axis(edges: Edges, reach: Array, edge: Array | slice = slice(None)) -> Array:
    """No place within reach of an edge is nearer than this to the Earth's axis; it may be 0."""
    latitude = np.stack([edges.start[edge, 0], edges.end[edge, 0]])
    from_axis = edges.ellipsoid.normal_radius(latitude) * angles.cos(latitude)
    return np.maximum((from_axis.sum(axis=0) - edges.length[edge]) / 2 - reach, 1e-9)
