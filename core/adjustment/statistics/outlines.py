"""Error ellipses, enlarged until they can be seen on a map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...earth import geodesic
from ...earth.ellipsoid import Ellipsoid
from ...support.arrays import Array
from ..results import Adjustment, Ellipses

_CORNERS = 48
_SHARE_OF_A_SIDE = 0.2  # that a large ellipse reaches when the enlargement is left to us
_THINNEST = 1e-3  # of the major axis, since a polygon needs an inside


@dataclass(frozen=True)
class Outlines:
    """The 95 % ellipses that have a size: those of the stations, then the relative ones.

    Positions are as in `Stations`: in degrees on the `ellipsoid`, or else in metres.
    """

    ellipsoid: Ellipsoid | None
    station: Array  # (ellipses,) indices into the adjusted stations
    target: Array  # the other end of a side, or −1 for a station's own ellipse
    centre: Array  # (ellipses, 2)
    ellipses: Ellipses
    fitting_exaggeration: float

    @classmethod
    def of(cls, adjustment: Adjustment, ellipsoid: Ellipsoid | None) -> Outlines:
        stations, sides = adjustment.stations, adjustment.sides
        points = np.column_stack([stations.x, stations.y])
        azimuth, length = rays(ellipsoid, points[sides.station], points[sides.target])
        centre = np.vstack(
            [points, _reached(ellipsoid, points[sides.station], azimuth, length / 2)]
        )
        standard = np.concatenate([stations.ellipses.covariance, sides.ellipses.covariance])
        ellipses = Ellipses(standard * adjustment.confidence_factor**2)
        drawn = (np.nan_to_num(ellipses.semi_major) > 0) & np.isfinite(centre).all(axis=1)
        exaggeration = 1.0
        if drawn.any() and np.isfinite(length).any():
            large = np.percentile(ellipses.semi_major[drawn], 90) / 1000
            exaggeration = _round_below(_SHARE_OF_A_SIDE * np.nanmedian(length) / large)
        return cls(
            ellipsoid,
            np.append(np.arange(len(points)), sides.station)[drawn],
            np.append(np.full(len(points), -1), sides.target)[drawn],
            centre[drawn],
            Ellipses(ellipses.covariance[drawn]),
            exaggeration,
        )

    def rings(self, exaggeration: float, chosen: slice | Array) -> Array:
        """(chosen ellipses, vertices, 2), closed."""
        ellipses = Ellipses(self.ellipses.covariance[chosen])
        major = ellipses.semi_major[:, np.newaxis]
        minor = np.maximum(ellipses.semi_minor[:, np.newaxis], _THINNEST * major)
        turn = np.append(np.arange(_CORNERS), 0) * 2 * np.pi / _CORNERS
        along, across = major * np.cos(turn), minor * np.sin(turn)
        azimuth = ellipses.azimuth[:, np.newaxis] + np.degrees(np.arctan2(across, along))
        distance = np.hypot(along, across) * exaggeration / 1000
        return _reached(self.ellipsoid, self.centre[chosen][:, np.newaxis], azimuth, distance)


def rays(ellipsoid: Ellipsoid | None, start: Array, end: Array) -> tuple[Array, Array]:
    """Azimuth and distance between positions (…, 2)."""
    if ellipsoid is None:
        east, north = np.moveaxis(end - start, -1, 0)
        return np.degrees(np.arctan2(east, north)), np.hypot(east, north)
    line = geodesic.inverse(ellipsoid, start[..., 1], start[..., 0], end[..., 1], end[..., 0])
    return np.nan_to_num(line.azimuth1), line.distance


def _reached(ellipsoid: Ellipsoid | None, start: Array, azimuth: Array, distance: Array) -> Array:
    if ellipsoid is None:
        radians = np.radians(azimuth)
        return start + np.stack([distance * np.sin(radians), distance * np.cos(radians)], axis=-1)
    end = geodesic.direct(ellipsoid, start[..., 1], start[..., 0], azimuth, distance)
    return np.stack([end.longitude, end.latitude], axis=-1)


def _round_below(value: float) -> float:
    """The last of 1, 2, 5, 10 … that is no larger, within reason."""
    steps = np.outer(10.0 ** np.arange(7), [1, 2, 5]).ravel()
    return float(steps[steps <= max(value, 1)][-1])
