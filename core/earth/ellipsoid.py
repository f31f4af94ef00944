"""The ellipsoid of revolution and its curvature (Jordan § 32)."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from pyproj import Geod, get_ellps_map

from ..support.angles import cos, sin
from ..support.arrays import Array, ArrayLike, floats
from ..support.messages import GeodesyError, quoted, tr

# Up to this flattening, the series behind `Geod` are good to a micrometre on an Earth-sized body.
FULL_ACCURACY_FLATTENING = 1 / 50
_AS_PRINTED = re.compile(r"(?:(.*) \()?a = (\S+) m, 1/f = ([^\s)]+)\)?")


@dataclass(frozen=True)
class Ellipsoid:
    """An oblate ellipsoid or a sphere. Lengths are in metres, latitudes geodetic and in degrees.

    >>> round(Ellipsoid.parse("bessel").semiminor_axis, 3)
    6356078.963
    """

    semimajor_axis: float
    flattening: float
    name: str = field(default="", compare=False)

    def __post_init__(self) -> None:
        if not (self.semimajor_axis > 0 and 0 <= self.flattening < 1):
            raise GeodesyError(
                tr(
                    "a = {axis} m with flattening {flattening} is neither an oblate ellipsoid nor "
                    "a sphere."
                ).format(axis=self.semimajor_axis, flattening=self.flattening)
            )
        if not 1 <= self.semimajor_axis <= 1e12:
            raise GeodesyError(
                tr(
                    "The semi-major axis must lie between 1 m and 10¹² m, not at {axis} m. For a "
                    "small model, enter its millimetres as metres: its angles stay the same."
                ).format(axis=self.semimajor_axis)
            )

    @classmethod
    def from_inverse_flattening(cls, axis: float, inverse: float, name: str = "") -> Ellipsoid:
        """From a and 1/f, which is 0 for a sphere."""
        return cls(axis, 1 / inverse if inverse else 0.0, name)

    @classmethod
    def parse(cls, text: str) -> Ellipsoid:
        """From a name such as "bessel", or "a,rf" with rf = 0 for a sphere, or what `str` gave."""
        text = text.strip()
        if named := _named(text):
            return named
        printed = _AS_PRINTED.fullmatch(text)
        try:
            axis, inverse = map(float, printed.groups()[1:] if printed else text.split(","))
        except ValueError:
            axis = inverse = math.nan
        if not math.isfinite(axis + inverse):
            raise GeodesyError(
                tr(
                    "{text} is not a known ellipsoid. Give a name (Bessel 1841), a code "
                    "(EPSG:7004), or the semi-major axis and inverse flattening "
                    "(6377397.155,299.1528128)."
                ).format(text=quoted(text))
            )
        if 1e4 < axis / 2 < inverse <= axis:
            raise GeodesyError(
                tr(
                    "The second number of {text} looks like a semi-minor axis. "
                    "Give the inverse flattening, or 0 for a sphere."
                ).format(text=quoted(text))
            )
        return cls.from_inverse_flattening(axis, inverse, (printed and printed[1]) or "")

    def __str__(self) -> str:
        figures = f"a = {self.semimajor_axis:.12g} m, 1/f = {self.inverse_flattening:.12g}"
        return f"{self.name} ({figures})" if self.name else figures

    def has_figure_of(self, other: Ellipsoid) -> bool:
        """Whether the axes agree to a micrometre, whatever constants defined them."""
        return (
            abs(self.semimajor_axis - other.semimajor_axis) < 1e-6
            and abs(self.semiminor_axis - other.semiminor_axis) < 1e-6
        )

    @cached_property
    def geod(self) -> Geod:
        return Geod(a=self.semimajor_axis, f=self.flattening)

    @property
    def inverse_flattening(self) -> float:
        return 1 / self.flattening if self.flattening else 0.0

    @property
    def semiminor_axis(self) -> float:
        return self.semimajor_axis * (1 - self.flattening)

    @property
    def third_flattening(self) -> float:
        return self.flattening / (2 - self.flattening)

    @property
    def eccentricity_squared(self) -> float:
        return self.flattening * (2 - self.flattening)

    @property
    def second_eccentricity_squared(self) -> float:
        return self.eccentricity_squared / (1 - self.eccentricity_squared)

    @cached_property
    def quarter_meridian(self) -> float:
        return float(self.geod.inv(0, 0, 0, 90)[2])

    def normal_radius(self, latitude: ArrayLike) -> Array:
        """N, the radius of curvature across the meridian."""
        return self.semimajor_axis / np.sqrt(1 - self.eccentricity_squared * sin(latitude) ** 2)

    def meridian_radius(self, latitude: ArrayLike) -> Array:
        """M, the radius of curvature along the meridian."""
        return self.mean_radius(latitude) ** 2 / self.normal_radius(latitude)

    def mean_radius(self, latitude: ArrayLike) -> Array:
        """r = √(MN), the radius of Gauss's osculating sphere."""
        return self.semiminor_axis / (1 - self.eccentricity_squared * sin(latitude) ** 2)

    def radius_in_azimuth(self, latitude: ArrayLike, azimuth: ArrayLike) -> Array:
        """The radius of curvature of a normal section, by Euler's theorem."""
        return 1 / (
            cos(azimuth) ** 2 / self.meridian_radius(latitude)
            + sin(azimuth) ** 2 / self.normal_radius(latitude)
        )

    def geodetic_latitude(self, geocentric_latitude: ArrayLike) -> Array:
        squashed = (1 - self.eccentricity_squared) * cos(geocentric_latitude)
        return np.degrees(np.arctan2(sin(geocentric_latitude), squashed))

    def geocentric_latitude(self, latitude: ArrayLike) -> Array:
        squashed = (1 - self.eccentricity_squared) * sin(latitude)
        return np.degrees(np.arctan2(squashed, cos(latitude)))

    def to_cartesian(
        self, latitude: ArrayLike, longitude: ArrayLike, height: ArrayLike = 0.0
    ) -> Array:
        """Earth-centred X, Y, Z along a new last axis."""
        latitude, longitude, height = floats(latitude, longitude, height)
        radius = self.normal_radius(latitude)
        from_axis = (radius + height) * cos(latitude)
        z = (radius * (1 - self.eccentricity_squared) + height) * sin(latitude)
        return np.stack([from_axis * cos(longitude), from_axis * sin(longitude), z], axis=-1)

    def from_cartesian(self, point: Array) -> tuple[Array, Array]:
        """Latitude and longitude of Earth-centred points that lie on the surface."""
        x, y, z = np.moveaxis(point, -1, 0)
        latitude = np.arctan2(z, (1 - self.eccentricity_squared) * np.hypot(x, y))
        return np.degrees(latitude), np.degrees(np.arctan2(y, x))


_TOISE = 1.949036310  # metres
BOHNENBERGER = Ellipsoid(10**6.5147696 * _TOISE, 1 / 312.7, "Bohnenberger")
_SURNAMES = {"hayford": "intl", **{f"krass{end}": "krass" for end in ("ovsky", "owsky", "owski")}}


def _named(text: str) -> Ellipsoid | None:
    """By PROJ's short or long name, whatever its letter case, spaces and hyphens."""
    wanted = _normalised(_SURNAMES.get(text.casefold(), text))
    if wanted == _normalised(BOHNENBERGER.name):
        return BOHNENBERGER
    for short, facts in get_ellps_map().items():
        description = str(facts["description"]).strip()
        for name in (short, description):
            if _normalised(name) == wanted:
                geod = Geod(ellps=short)
                return Ellipsoid(geod.a, geod.f, name)
    return None


def _normalised(name: str) -> str:
    return re.sub(r"[\s-]", "", name).casefold()
