"""Where coordinates lie in space: on a plane, in a site grid, or on the ellipsoid.

Points are (stations, 3): x and y as in `Stations`, and the height. Shifts are metres to the east,
to the north and up, at the point.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..support import angles
from ..support.arrays import Array, sum_by
from .local_geoid import LocalGeoid

EARTH_RADIUS = 6_371_000.0


@dataclass(frozen=True)
class Horizons:
    """The place and the plumb line of each station."""

    origin: Array  # (stations, 3) Cartesian
    axes: Array | None  # (stations, 3, 3): east, north and up as rows; None if they are x, y, z
    curvature: Array  # (stations, 2) of the level surface, to the east and to the north
    twist: Array  # (stations,): radians by which an azimuth grows with a metre's shift to the east


class Plane:
    """Cartesian coordinates as they stand."""

    curvature = 0.0  # a typical value, for where the place is unknown
    is_deflected = False  # whether plumb lines differ from the normals

    def horizons(self, points: Array, deflected: bool = True) -> Horizons:
        return Horizons(points, None, np.zeros((len(points), 2)), np.zeros(len(points)))

    def moved(self, points: Array, shift: Array) -> Array:
        return points + shift

    def shift_between(self, start: Array, end: Array) -> Array:
        return end - start

    def on_grid(self, points: Array) -> Array:
        """(stations, 2) metres east and north."""
        return points[:, :2]

    def geodesic_length(self, points: Array, station: Array, target: Array) -> Array:
        """Between the marks' feet at the height 0."""
        return np.hypot(*(points[target, :2] - points[station, :2]).T)

    def to_chart(self, points: Array, centre: Array) -> tuple[Array, Array]:
        """Positions in a plane that is true near `centre`, and the bearing of north there.

        They are complex, north + i east, so that their argument is a bearing.
        """
        return points[:, 1] + 1j * points[:, 0], np.zeros(len(points))

    def from_chart(self, position: Array, centre: Array) -> Array:
        """(stations, 2) x and y."""
        return np.stack([position.imag, position.real], axis=-1)


class SiteGrid(Plane):
    """A stereographic grid on a sphere, true to scale at the mean height of the stations.

    `network` (stations,) numbers the separate networks, and each has its own point of contact.
    It is −1 for a station that takes no part.
    """

    curvature = 1 / EARTH_RADIUS

    def __init__(self, network: Array) -> None:
        self._network = network

    def mean_height(self, points: Array) -> float:
        return float(points[self._network >= 0, 2].mean())

    def geodesic_length(self, points: Array, station: Array, target: Array) -> Array:
        up = np.asarray(self.horizons(points).axes)[:, 2]
        return 2 * EARTH_RADIUS * np.arcsin(np.linalg.norm(up[target] - up[station], axis=1) / 2)

    def horizons(self, points: Array, deflected: bool = True) -> Horizons:
        group = np.where(np.isfinite(points[:, 0]), self._network + 1, 0)
        members = np.maximum(np.bincount(group), 1)
        diameter = 2 * (EARTH_RADIUS + self.mean_height(points))
        u, v = (
            (axis - (sum_by(group, axis, len(members)) / members)[group]) / diameter
            for axis in points.T[:2]
        )
        east = [1 - u * u + v * v, -2 * u * v, -2 * u]
        north = [-2 * u * v, 1 + u * u - v * v, -2 * v]
        up = [2 * u, 2 * v, 1 - u * u - v * v]
        axes = np.ascontiguousarray(np.moveaxis([east, north, up] / (1 + u * u + v * v), -1, 0))
        radius = EARTH_RADIUS + points[:, 2:]
        return Horizons(axes[:, 2] * radius, axes, np.tile(1 / radius, 2), np.zeros(len(points)))


class EllipsoidSurface(Plane):
    """Longitude and latitude in degrees, and heights above the geoid."""

    def __init__(
        self, ellipsoid: Ellipsoid, geoid: LocalGeoid, grid: Callable[[Array], Array] | None
    ) -> None:
        self.ellipsoid, self.geoid, self._grid = ellipsoid, geoid, grid
        self.curvature = 1 / float(ellipsoid.mean_radius(45))
        self.is_deflected = geoid.is_deflected

    def horizons(self, points: Array, deflected: bool = True) -> Horizons:
        longitude, latitude = points[:, 0], points[:, 1]
        height = points[:, 2] + self.geoid.heights(points)
        sin_lat, cos_lat = angles.sin(latitude), angles.cos(latitude)
        axes = local_axes(latitude, longitude)
        if deflected and self.is_deflected:
            xi, eta = self.geoid.deflections(points).T / angles.ARCSECONDS_PER_RADIAN
            x, y, z = (axes[:, 2] + (eta * axes[:, 0].T + xi * axes[:, 1].T).T).T
            axes = local_axes(*np.degrees([np.arctan2(z, np.hypot(x, y)), np.arctan2(y, x)]))
        radii = self.ellipsoid.normal_radius(latitude), self.ellipsoid.meridian_radius(latitude)
        curvature = 1 / (np.stack(radii, axis=-1) + height[:, np.newaxis])
        return Horizons(
            self.ellipsoid.to_cartesian(latitude, longitude, height),
            axes,
            curvature,
            curvature[:, 0] * sin_lat / np.maximum(cos_lat, 1e-10),
        )

    def on_grid(self, points: Array) -> Array:
        on_grid, placed = np.full((len(points), 2), np.nan), np.isfinite(points[:, 0])
        if self._grid:
            on_grid[placed] = self._grid(points[placed, :2])
        return np.where(np.isfinite(on_grid), on_grid, np.nan)

    def geodesic_length(self, points: Array, station: Array, target: Array) -> Array:
        ends = *points[station].T[1::-1], *points[target].T[1::-1]
        return geodesic.inverse(self.ellipsoid, *ends).distance

    def moved(self, points: Array, shift: Array) -> Array:
        # Tilting the normal, unlike adding to the longitude, also works at a pole.
        here = self.horizons(points, deflected=False)
        tilt = np.column_stack([shift[:, :2] * here.curvature, np.ones(len(points))])
        x, y, z = np.einsum("si,sij->js", tilt, np.asarray(here.axes))
        place = np.degrees([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))]).T
        place = np.where(shift[:, :2].any(axis=1, keepdims=True), place, points[:, :2])
        return np.column_stack([place, points[:, 2] + shift[:, 2]])

    def shift_between(self, start: Array, end: Array) -> Array:
        here = self.horizons(np.column_stack([start[:, :2], end[:, 2]]), deflected=False)
        there = self.horizons(end, deflected=False)
        shift = np.einsum("sij,sj->si", np.asarray(there.axes), there.origin - here.origin)
        return np.column_stack([shift[:, :2], end[:, 2] - start[:, 2]])

    def to_chart(self, points: Array, centre: Array) -> tuple[Array, Array]:
        line = geodesic.inverse(self.ellipsoid, *centre.T[1::-1], *points.T[1::-1])
        position = line.distance * self._scale(centre) * np.exp(1j * np.radians(line.azimuth1))
        return position, np.radians(angles.signed(line.azimuth1 - line.azimuth2))

    def from_chart(self, position: Array, centre: Array) -> Array:
        bearing, distance = np.degrees(np.angle(position)), np.abs(position) / self._scale(centre)
        end = geodesic.direct(self.ellipsoid, centre[:, 1], centre[:, 0], bearing, distance)
        return np.stack([end.longitude, end.latitude], axis=-1)

    def _scale(self, centre: Array) -> Array:
        return 1 + centre[:, 2] * self.curvature


def local_axes(latitude: Array, longitude: Array) -> Array:
    """(points, 3, 3): east, north and up as rows, in Earth-centred axes."""
    sin_lat, cos_lat = angles.sin(latitude), angles.cos(latitude)
    sin_lon, cos_lon = angles.sin(longitude), angles.cos(longitude)
    east = [-sin_lon, cos_lon, 0 * sin_lon]
    north = [-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat]
    up = [cos_lat * cos_lon, cos_lat * sin_lon, sin_lat]
    return np.ascontiguousarray(np.moveaxis(np.array([east, north, up]), -1, 0))
