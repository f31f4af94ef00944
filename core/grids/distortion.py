"""Meridian convergence and scale of any map projection, from the positions that it gives."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product
from typing import Callable, Protocol

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..support import angles
from ..support.arrays import Array, ArrayLike, floats

# In radians: 500 m on the Earth, where rounding and truncation are both near 10⁻¹¹. Shorter steps
# serve near a point at which the scale is infinite, such as the apex of a cone.
_STEPS = 8e-5 / 10.0 ** np.arange(5)
# Each is the azimuth of a ray, as north + i east; a second ray runs 90° to its right. The first
# two pairs keep to one side of the meridian, along which most maps are cut open.
_RAYS = np.array([1 + 1j, -1 - 1j, 1 - 1j, -1 + 1j]) / np.sqrt(2)
_SMOOTH, _BROKEN = 1e-6, 1e-4  # third differences along the rays, as parts of one step
_CONFORMAL = 1e-8  # the most by which the scale may vary with direction: 0.001″ in a direction


@dataclass(frozen=True)
class Distortion:
    """Points in a grid. All but `position` are NaN where the map is not smooth."""

    position: Array  # north + i east in metres, so that its argument is a grid bearing
    convergence: Array  # γ in degrees: the meridian has the grid bearing −γ
    greatest_scale: Array
    least_scale: Array

    @property
    def scale(self) -> Array:
        """In a grid that is not conformal, the one that is true of areas."""
        return np.sqrt(self.greatest_scale * self.least_scale)


class Grid(Protocol):
    """A map of an ellipsoid."""

    @property
    def ellipsoid(self) -> Ellipsoid: ...

    def position(self, latitude: Array, longitude: Array) -> Array: ...

    def distortion(self, latitude: ArrayLike, longitude: ArrayLike) -> Distortion: ...


@dataclass(frozen=True)
class MeasuredGrid:
    """A grid of which only the positions are known.

    `projection` takes (points,) latitudes and longitudes to north + i east in metres, or to NaN.
    The stereographic map of a sphere has the scale 2 on the equator:

    >>> def polar(latitude, longitude):
    ...     return -2e6 * np.tan(np.radians(45 - latitude / 2)) / np.exp(1j * np.radians(longitude))
    >>> found = MeasuredGrid(Ellipsoid(1e6, 0), polar).distortion([0, 90], 30)
    >>> found.scale.round(9).tolist(), found.convergence.round(7).tolist()
    ([2.0, 1.0], [30.0, 30.0])
    """

    ellipsoid: Ellipsoid
    projection: Callable[[Array, Array], Array]

    def position(self, latitude: Array, longitude: Array) -> Array:
        return self.projection(latitude.ravel(), longitude.ravel()).reshape(latitude.shape)

    def distortion(self, latitude: ArrayLike, longitude: ArrayLike) -> Distortion:
        """At a pole, north is along the meridian of the point's longitude."""
        latitude, longitude = floats(latitude, longitude)
        position = self.position(latitude, longitude)
        derivatives = self._derivatives(latitude.ravel(), longitude.ravel(), position.ravel())
        northward, eastward = derivatives.reshape(2, *position.shape)
        # Tissot's ellipse is the sum of a circle and a mirrored circle.
        true, mirrored = (
            np.abs(northward - 1j * eastward) / 2,
            np.abs(northward + 1j * eastward) / 2,
        )
        mirrored = np.where(mirrored > _CONFORMAL / 10 * true, mirrored, 0)
        return Distortion(
            position, -np.degrees(np.angle(northward)), true + mirrored, true - mirrored
        )

    def is_conformal_near(self, latitude: Array, longitude: Array) -> bool:
        """Judged 100 km round a few of these (points,), since any map is conformal somewhere."""
        known = np.flatnonzero(~np.isnan(latitude))
        few = known[:: len(known) // 5 + 1, np.newaxis]
        reach = self.ellipsoid.semimajor_axis / 64
        ring = geodesic.direct(self.ellipsoid, latitude[few], longitude[few], [30, 150, 260], reach)
        found = self.distortion(ring.latitude, ring.longitude)
        uneven = 1 - found.least_scale / found.greatest_scale
        uneven = uneven[~np.isnan(uneven)]
        return not len(uneven) or bool(np.median(uneven) <= _CONFORMAL)

    def _derivatives(self, latitude: Array, longitude: Array, position: Array) -> Array:
        """(2, points): how far the position moves for a metre to the north, and to the east."""
        derivatives = np.full((2, len(position)), complex(np.nan, np.nan))
        roughness = np.full(len(position), _BROKEN)  # of the best attempt so far
        point = np.flatnonzero(np.isfinite(position))
        for step, ray in product(_STEPS * self.ellipsoid.semimajor_axis, _RAYS):
            if not len(point):
                break
            moves = step * ray * np.outer([1, 1j], [1, 2, 3])[..., np.newaxis]
            reached = self.position(*self._moved(latitude[point], longitude[point], moves))
            one, two, three = np.moveaxis(reached - position[point], 1, 0)  # (rays, points) each
            with np.errstate(all="ignore"):
                rough = np.abs(three - 3 * two + 3 * one).sum(axis=0) / np.abs(one).sum(axis=0)
                better = rough < roughness[point]
            ahead, right = (18 * one - 9 * two + 2 * three)[:, better] / (6 * step)
            derivatives[0, point[better]] = ray.real * ahead - ray.imag * right
            derivatives[1, point[better]] = ray.imag * ahead + ray.real * right
            roughness[point[better]] = rough[better]
            point = point[roughness[point] > _SMOOTH]
        return derivatives

    def _moved(self, latitude: Array, longitude: Array, move: Array) -> tuple[Array, Array]:
        """About north + i east metres away. The normal is tilted, which works at a pole too."""
        north = move.real / self.ellipsoid.meridian_radius(latitude)
        east = move.imag / self.ellipsoid.normal_radius(latitude)
        sine, cosine = angles.sin(latitude), angles.cos(latitude)
        outward, upward = cosine - north * sine, sine + north * cosine
        return (
            np.degrees(np.arctan2(upward, np.sqrt(outward**2 + east**2))),
            longitude + np.degrees(np.arctan2(east, outward)),
        )


def is_torn(chord: Array, distance: Array, scale: Array | float) -> Array:
    """Whether lines leave the map at one edge and come back at another.

    `scale` is the greater of those at the ends. No chord is twice as long as that would make it.
    """
    return chord > 2 * scale * distance + 1e-3
