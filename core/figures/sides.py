"""The sides of lines: the geodesics from corner to corner, however many vertices lie on them."""

from __future__ import annotations

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..geometry.corners import off_side_tolerance
from ..geometry.shapes import Shapes
from ..support import angles
from ..support.arrays import Array, smallest_of_each, spans
from ..support.interruption import checkpoint

# Radians, about 5″. Rounded coordinates or a datum shift bend a densified line by less than this,
# and hardly one in 10,000 real corners is so flat.
_ALMOST_STRAIGHT = 2.5e-5
# Radians: more than the chords of two steps along one geodesic differ in direction, up to 5,000 km.
_CHORDS_ALIKE = 0.01
_SAME_PLACE = 1e-3  # metres between the two ends that a cut at the edge of a map has left


def sides_of(ellipsoid: Ellipsoid, lines: Shapes, segments: Array) -> Array:
    """(sides, 2) first and last vertices, for the (segments, 2) ones of `lines`, in their order.

    A side goes on in the next part if that begins where the last one ends, as at the antimeridian.

    >>> hook = Shapes.regular(np.array([[(0, 0), (1, 0), (3, 0), (3, 1.0)]]), 1)
    >>> sides_of(Ellipsoid(6371000, 0), hook, np.array([(0, 1), (1, 2), (2, 3)])).tolist()
    [[0, 2], [2, 3]]
    """
    start, end = segments.T
    opens = np.ones(len(segments), dtype=bool)  # a side
    joint = _joints(ellipsoid, lines, segments)
    opens[joint] = _astray(ellipsoid, lines, start[joint - 1], start[joint], end[joint]) > 1
    # A slight corner between short steps shows only against the whole side (Douglas and Peucker).
    first, last = np.flatnonzero(opens), np.flatnonzero(np.roll(opens, -1))  # segments of a side
    while len(first):
        checkpoint()
        side, inner = spans(first + 1, last - first)
        astray = _astray(ellipsoid, lines, start[first][side], start[inner], end[last][side])
        worst = smallest_of_each(side, -astray)
        worst = worst[astray[worst] > 1]
        bent, corner = side[worst], inner[worst]
        opens[corner] = True
        first, last = np.append(first[bent], corner), np.append(corner - 1, last[bent])
    return np.stack([start[opens], end[np.roll(opens, -1)]], axis=-1)


def runs_straight_on(ellipsoid: Ellipsoid, lines: Shapes, sides: Array) -> bool:
    """Whether any of the (sides, 2) all but continues the geodesic of the one before it."""
    joint = _joints(ellipsoid, lines, sides)
    if not len(joint):
        return False
    points = ellipsoid.to_cartesian(lines.latitude, lines.longitude)
    chord, upward = points[sides[:, 1]] - points[sides[:, 0]], points[sides[joint, 0]]
    normals = np.cross(chord[joint - 1], upward), np.cross(chord[joint], upward)
    lengths = np.linalg.norm(normals[0], axis=-1) * np.linalg.norm(normals[1], axis=-1)
    joint = joint[(normals[0] * normals[1]).sum(axis=-1) > np.cos(_CHORDS_ALIKE) * lengths]
    before, after = (_between(ellipsoid, lines, *sides[each].T) for each in (joint - 1, joint))
    turn = np.radians(angles.signed(after.azimuth1 - before.azimuth2))
    return bool((np.abs(turn) < _ALMOST_STRAIGHT).any())


def _joints(ellipsoid: Ellipsoid, lines: Shapes, sides: Array) -> Array:
    """Indices of the (sides, 2) that begin where the one before them ends, in the same shape."""
    end, start = sides[:-1, 1], sides[1:, 0]
    is_joint = lines.owner_of_vertex[end] == lines.owner_of_vertex[start]
    apart = np.flatnonzero(is_joint & (end != start))
    is_joint[apart] = _between(ellipsoid, lines, end[apart], start[apart]).distance < _SAME_PLACE
    return np.flatnonzero(is_joint) + 1


def _astray(ellipsoid: Ellipsoid, lines: Shapes, start: Array, vertex: Array, end: Array) -> Array:
    """How far each vertex lies from the geodesic between two others, in units of the tolerance."""
    side, ray = _between(ellipsoid, lines, start, end), _between(ellipsoid, lines, start, vertex)
    along, across = (
        ray.distance * part(ray.azimuth1 - side.azimuth1) for part in (angles.cos, angles.sin)
    )
    beyond = along - np.clip(along, 0, side.distance)
    return np.hypot(across, beyond) / off_side_tolerance(side.distance)


def _between(ellipsoid: Ellipsoid, lines: Shapes, start: Array, end: Array) -> geodesic.Geodesic:
    latitude, longitude = lines.latitude, lines.longitude
    return geodesic.inverse(
        ellipsoid, latitude[start], longitude[start], latitude[end], longitude[end]
    )
