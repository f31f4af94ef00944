"""Rhumb lines as curves that can be drawn, also where they wind into a pole."""

from __future__ import annotations

import numpy as np

from ..earth import rhumb
from ..earth.ellipsoid import Ellipsoid
from ..support import angles
from ..support.arrays import Array
from .curves import Curves
from .map_edge import on_pole
from .shapes import Shapes

_STEP_ROUND_POLE = 10.0  # degrees of longitude
_LAST_LATITUDE = 90 - 1e-8  # A spiral is followed until it is a millimetre from the pole.


def rhumb_edges(ellipsoid: Ellipsoid, shapes: Shapes) -> Curves:
    """The shapes, each edge being the shortest rhumb line between its vertices."""
    start, end = shapes.edges, shapes.edges + 1
    latitude, longitude = shapes.latitude, shapes.longitude
    line = rhumb.inverse(
        ellipsoid, latitude[start], longitude[start], latitude[end], longitude[end]
    )
    return rhumbs_from(ellipsoid, shapes, line.azimuth, line.distance)


def rhumbs_from(ellipsoid: Ellipsoid, nodes: Shapes, azimuth: Array, distance: Array) -> Curves:
    """Rhumb lines whose azimuth and signed distance are known already, one for each edge."""
    # All arrays are (nodes,), and describe the piece that begins at each.
    heading, reach = np.zeros((2, len(nodes.vertices)))
    heading[nodes.edges], reach[nodes.edges] = azimuth, distance
    first, second = nodes.latitude, np.where(nodes.begins_edge, np.roll(nodes.latitude, -1), 0)
    leaves_pole = on_pole(first) & ~on_pole(second)
    meridian = np.where(leaves_pole, np.roll(nodes.longitude, -1), nodes.longitude)

    # Towards a pole the turns crowd together, so a spiral's fractions are shares of its turning.
    low, high = _mercator(first), _mercator(second)
    is_steep = np.abs(high - low) > 1
    sweep = np.abs(rhumb.advance(ellipsoid, first, heading, reach)[1])
    into_pole = np.degrees(np.abs(np.tan(np.radians(heading)) * (high - low)))
    sweep = np.nan_to_num(np.where(on_pole(second) & is_steep, into_pole, sweep))
    is_spiral = is_steep & (sweep > 181)

    def at(piece: Array, fraction: Array) -> tuple[Array, Array]:
        share = np.array(fraction, dtype=float)  # of the length
        winding = np.flatnonzero(is_spiral[piece])
        spiral = piece[winding]
        northing = low[spiral] + share[winding] * (high - low)[spiral]
        reached = np.degrees(np.arctan(np.sinh(northing)))
        share[winding] = np.clip((reached - first[spiral]) / (second - first)[spiral], 0, 1)
        found = rhumb.direct(
            ellipsoid, first[piece], meridian[piece], heading[piece], reach[piece] * share
        )
        return found.longitude, found.latitude

    # A step of half a turn or more would be drawn the other way round the globe.
    least_steps = np.where(sweep > 179, np.ceil(sweep / _STEP_ROUND_POLE), 1)
    least_steps = np.maximum(least_steps, 2 * (on_pole(first) & (second == -first)))
    return Curves(ellipsoid, nodes, np.abs(reach), at, least_steps, even=not is_spiral.any())


def _mercator(latitude: Array) -> Array:
    """The isometric latitude on a sphere, in radians."""
    latitude = np.clip(latitude, -_LAST_LATITUDE, _LAST_LATITUDE)
    return np.arcsinh(angles.sin(latitude) / angles.cos(latitude))
