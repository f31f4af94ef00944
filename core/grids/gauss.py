"""Gauss conformal (transverse Mercator) coordinates, by Krüger's series to the sixth order in n.

The coefficients are those of Karney, "Transverse Mercator with an accuracy of a few nanometers",
J. Geodesy 85 (2011), eqs. 35 and 36.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..earth.ellipsoid import Ellipsoid
from ..support import angles
from ..support.arrays import Array, ArrayLike, floats
from ..support.messages import GeodesyError, tr
from .distortion import Distortion
from .grid_axes import GridAxes

# Row j holds the factors of n, n², … n⁶ in the coefficient of sin 2jζ.
_FORWARD = np.array(
    [
        [1 / 2, -2 / 3, 5 / 16, 41 / 180, -127 / 288, 7891 / 37800],
        [0, 13 / 48, -3 / 5, 557 / 1440, 281 / 630, -1983433 / 1935360],
        [0, 0, 61 / 240, -103 / 140, 15061 / 26880, 167603 / 181440],
        [0, 0, 0, 49561 / 161280, -179 / 168, 6601661 / 7257600],
        [0, 0, 0, 0, 34729 / 80640, -3418889 / 1995840],
        [0, 0, 0, 0, 0, 212378941 / 319334400],
    ]
)
_BACKWARD = -np.array(
    [
        [1 / 2, -2 / 3, 37 / 96, -1 / 360, -81 / 512, 96199 / 604800],
        [0, 1 / 48, 1 / 15, -437 / 1440, 46 / 105, -1118711 / 3870720],
        [0, 0, 17 / 480, -37 / 840, -209 / 4480, 5569 / 90720],
        [0, 0, 0, 4397 / 161280, -11 / 504, -830251 / 7257600],
        [0, 0, 0, 0, 4583 / 161280, -108847 / 3991680],
        [0, 0, 0, 0, 0, 20648693 / 638668800],
    ]
)


@dataclass(frozen=True)
class GridPoints:
    """Points known both on the ellipsoid and in a grid. NaN where they lie beyond its range."""

    latitude: Array
    longitude: Array
    easting: Array
    northing: Array
    convergence: Array  # γ in degrees: grid bearing = azimuth − γ
    scale: Array


@dataclass(frozen=True)
class GaussGrid:
    """A transverse Mercator grid. Angles are in degrees, longitudes from Greenwich.

    Exact to nanometres within `reach` of the central meridian, and NaN beyond.

    >>> grid = GaussGrid(Ellipsoid.parse("GRS80"), 141, 0.9996, axes=GridAxes(1, 500e3, 10e6))
    >>> round(float(grid.forward(-60, 147).easting), 2)
    834359.67
    """

    ellipsoid: Ellipsoid
    central_meridian: float
    scale_factor: float = 1.0
    origin_latitude: float = 0.0
    axes: GridAxes = field(default_factory=GridAxes)

    def __post_init__(self) -> None:
        check_origin(self.origin_latitude, self.central_meridian)
        if not 0 < self.scale_factor < math.inf:
            raise GeodesyError(tr("The scale factor must be positive."))

    @property
    def reach(self) -> float:
        """3,900 km on the Earth, and less in proportion on a smaller body."""
        return 3_900_000 * min(1.0, self.ellipsoid.semimajor_axis / 6_300_000)

    def forward(self, latitude: ArrayLike, longitude: ArrayLike) -> GridPoints:
        latitude, longitude = floats(latitude, longitude)
        easting, northing = self.written(*self.to_plane(latitude, longitude))
        return GridPoints(
            latitude, longitude, easting, northing, *self._factors(latitude, longitude)
        )

    def inverse(self, easting: ArrayLike, northing: ArrayLike) -> GridPoints:
        easting, northing = floats(easting, northing)
        latitude, longitude = self.from_plane(*self.read(easting, northing))
        return GridPoints(
            latitude, longitude, easting, northing, *self._factors(latitude, longitude)
        )

    def position(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """North + i east in metres of the grid, from the equator and the central meridian."""
        return _complex(*self.to_plane(latitude, longitude)) * self.scale_factor

    def distortion(self, latitude: ArrayLike, longitude: ArrayLike) -> Distortion:
        convergence, scale = self._factors(*floats(latitude, longitude))
        return Distortion(self.position(latitude, longitude), convergence, scale, scale)

    def to_plane(self, latitude: ArrayLike, longitude: ArrayLike) -> tuple[Array, Array]:
        """Jordan's x from the equator and y from the meridian: metres, at central scale 1."""
        sphere = self._on_sphere(*floats(latitude, longitude))
        plane = self._rectifying_radius * (sphere + _sine_series(self._terms(_FORWARD), sphere))
        return self._within_reach(plane.real, plane.imag)

    def from_plane(self, x: ArrayLike, y: ArrayLike) -> tuple[Array, Array]:
        """Latitude and longitude of Jordan's x and y."""
        x, y = self._within_reach(*floats(x, y))
        with np.errstate(invalid="ignore"):
            plane = (x + 1j * y) / self._rectifying_radius
        sphere = plane + _sine_series(self._terms(_BACKWARD), plane)
        across, along = np.sinh(sphere.imag), np.cos(sphere.real)
        conformal = np.sin(sphere.real) / np.hypot(across, along)
        squash = 1 - self.ellipsoid.eccentricity_squared
        tangent = conformal / squash
        for _ in range(4):  # Newton's method
            reached = self._conformal_tangent(tangent)
            slope = squash * np.hypot(1, reached) * np.hypot(1, tangent) / (1 + squash * tangent**2)
            tangent = tangent + (conformal - reached) / slope
        longitude = self.central_meridian + np.degrees(np.arctan2(across, along))
        return np.degrees(np.arctan(tangent)), angles.signed(longitude)

    def written(self, x: Array, y: Array) -> tuple[Array, Array]:
        """(easting, northing) of Jordan's x and y."""
        return self.axes.written((x - self._origin_arc) * self.scale_factor, y * self.scale_factor)

    def read(self, easting: ArrayLike, northing: ArrayLike) -> tuple[Array, Array]:
        """Jordan's (x, y) of grid coordinates."""
        x, y = self.axes.read(easting, northing)
        return x / self.scale_factor + self._origin_arc, y / self.scale_factor

    @cached_property
    def _rectifying_radius(self) -> float:
        n = self.ellipsoid.third_flattening
        return self.ellipsoid.semimajor_axis / (1 + n) * (1 + n**2 / 4 + n**4 / 64 + n**6 / 256)

    @cached_property
    def _origin_arc(self) -> float:
        return float(self.to_plane(self.origin_latitude, self.central_meridian)[0])

    def _terms(self, factors: Array) -> Array:
        return factors @ self.ellipsoid.third_flattening ** np.arange(1, 7)

    def _conformal_tangent(self, tangent: Array) -> Array:
        eccentricity = math.sqrt(self.ellipsoid.eccentricity_squared)
        secant = np.sqrt(1 + tangent**2)
        sigma = np.sinh(eccentricity * np.arctanh(eccentricity * tangent / secant))
        return tangent * np.sqrt(1 + sigma**2) - sigma * secant

    def _on_sphere(self, latitude: Array, longitude: Array) -> Array:
        """The transverse Mercator coordinates ξ′ + iη′ on the conformal unit sphere."""
        conformal = self._conformal_tangent(np.tan(np.radians(latitude)))
        from_meridian = np.radians(angles.signed(longitude - self.central_meridian))
        along = np.cos(from_meridian)
        across = np.arcsinh(np.sin(from_meridian) / np.sqrt(conformal**2 + along**2))
        # Far out the series diverges, and could bring a point back into range by chance.
        usable = (np.abs(across) < 1) & (np.abs(latitude) <= 90)
        return _complex(np.arctan2(conformal, along), np.where(usable, across, np.nan))

    def _within_reach(self, x: Array, y: Array) -> tuple[Array, Array]:
        past_pole = np.maximum(np.abs(x) - self._rectifying_radius * math.pi / 2, 0)
        within = np.hypot(past_pole, y) <= self.reach
        return np.where(within, x, np.nan), np.where(within, y, np.nan)

    def _factors(self, latitude: Array, longitude: Array) -> tuple[Array, Array]:
        """Convergence and scale: the argument and the modulus of the mapping's derivative."""
        sphere = self._on_sphere(latitude, longitude)
        with np.errstate(invalid="ignore"):
            derivative = 1 + sum(
                2 * j * term * np.cos(2 * j * sphere)
                for j, term in enumerate(self._terms(_FORWARD), 1)
            )
        tangent = np.tan(np.radians(latitude))
        conformal = self._conformal_tangent(tangent)
        difference = longitude - self.central_meridian
        along, across = angles.cos(difference), angles.sin(difference)
        convergence = np.arctan2(conformal * across, np.hypot(1, conformal) * along)
        stretch = np.sqrt(1 + (1 - self.ellipsoid.eccentricity_squared) * tangent**2)
        scale = stretch / np.hypot(conformal, along) * np.abs(derivative)
        scale = scale * self.scale_factor * self._rectifying_radius / self.ellipsoid.semimajor_axis
        beyond = np.isnan(self.to_plane(latitude, longitude)[0])
        convergence = np.degrees(convergence - np.angle(derivative))
        return np.where(beyond, np.nan, convergence), np.where(beyond, np.nan, scale)


def check_origin(latitude: float, longitude: float) -> None:
    if not (abs(latitude) <= 90 and abs(longitude) <= 360):
        raise GeodesyError(
            tr("The origin must lie within ±90° of latitude and ±360° of longitude.")
        )


def _sine_series(terms: Array, angle: Array) -> Array:
    """Σ terms[j − 1] sin 2jζ for complex ζ, by Clenshaw's recurrence."""
    # From real functions: numpy's complex sine and cosine would compute all four twice.
    sin, cos, grown = np.sin(2 * angle.real), np.cos(2 * angle.real), np.expm1(2 * angle.imag)
    sinh = (grown + grown / (grown + 1)) / 2
    cosh = grown + 1 - sinh
    twice_cosine = _complex(2 * cos * cosh, -2 * sin * sinh)
    current, previous = terms[-1] * twice_cosine + terms[-2], terms[-1]
    for term in terms[-3::-1]:
        following = twice_cosine * current
        following -= previous  # In place, for layers with millions of vertices.
        following += term
        current, previous = following, current
    return current * _complex(sin * cosh, cos * sinh)


def _complex(real: Array, imaginary: Array) -> Array:
    joined = np.empty(np.shape(real), dtype=complex)
    joined.real, joined.imag = real, imaginary
    return joined
