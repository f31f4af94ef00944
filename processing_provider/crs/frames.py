"""A CRS as a geodesist sees it: an ellipsoid, a datum, and the way to latitude and longitude.

All projecting goes through QGIS. `pyproj.Transformer` would crash it in worker threads.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
)

from ...core.earth.ellipsoid import Ellipsoid
from ...core.support import angles
from ...core.support.arrays import Array
from ...core.support.messages import GeodesyError, quoted, tr
from ..run.compat import wkt_of
from . import wkt
from .definitions import Definition, definition_of
from .transforms import transform
from .verticals import Vertical, vertical_of

_DATUM = ("name", "datum", "datum_ensemble")
_BEYOND_SEAM = 1e-11  # degrees, a micrometre: world data have longitudes like 180.00000000000014
_ANY_DATUM = 'DATUM["",ELLIPSOID["",6378137,0]]'
_LONGITUDE_AND_LATITUDE = (
    f'CS[ellipsoidal,2],AXIS["longitude",east],AXIS["latitude",north],{wkt.DEGREE}'
)


class Frame:
    """Longitudes are degrees east of Greenwich, unless a name says "own": those count from the
    CRS's prime meridian. `ellipsoid` is the one to compute on, which the user may have chosen.
    """

    def __init__(
        self,
        crs: QgsCoordinateReferenceSystem,
        ellipsoid: Ellipsoid | None = None,
        vertical: Vertical | None = None,
    ) -> None:
        """`vertical` stands in for a part that QGIS has dropped from the CRS."""
        self.crs, self.epoch = crs, crs.coordinateEpoch()  # a decimal year, or NaN
        self._bound, self.definition = _horizontal(definition_of(wkt_of(crs)))
        self.vertical = vertical or vertical_of(crs)
        self._geodetic = self.definition
        self._conversions: list[Definition] = []  # the last one first
        while self._geodetic["base_crs"]:
            self._conversions.append(self._geodetic["conversion"])
            self._geodetic = self._geodetic["base_crs"]
        self.is_geographic = not self._conversions
        figure, axes = self._geodetic.datum["ellipsoid"], self.definition.axes
        system = self.definition["coordinate_system"].text("subtype")
        if not figure or not axes or (self.is_geographic and system == "Cartesian"):
            raise GeodesyError(
                tr(
                    "The CRS {crs} gives no latitudes and longitudes on an ellipsoid. Use a "
                    "geographic or a projected CRS."
                ).format(crs=quoted(self.name))
            )
        self.own_ellipsoid = _ellipsoid(figure)
        self.ellipsoid = ellipsoid or self.own_ellipsoid
        self.prime_meridian = self._geodetic.datum["prime_meridian"].quantity("longitude")
        self.unit = axes[0].unit  # metres or degrees
        self.axis_directions = tuple(axis.text("direction") for axis in axes[:2])
        self.counts_west = self.is_geographic and "west" in self.axis_directions
        self._planetocentric = self.is_geographic and system == "spherical"

    @classmethod
    def of_code(cls, code: str) -> Frame:
        return cls(QgsCoordinateReferenceSystem(code))

    @classmethod
    def without_datum(cls, ellipsoid: Ellipsoid, name: str = "") -> Frame:
        """Latitudes and longitudes of which only the ellipsoid is known."""
        figure = ellipsoid.name or str(ellipsoid)
        text = (
            f"GEOGCRS[{wkt.quote(name or f'Unknown datum on {figure}')},"
            f"DATUM[{wkt.quote(name or f'Unknown based on {figure} ellipsoid')},"
            f"ELLIPSOID[{wkt.quote(figure)},{ellipsoid.semimajor_axis!r},"
            f"{ellipsoid.inverse_flattening!r},{wkt.METRE}]],{_LONGITUDE_AND_LATITUDE}]"
        )
        return cls(definition_of(text).to_crs(), ellipsoid)

    @property
    def name(self) -> str:
        return " ".join(filter(None, (self.crs.authid(), self.definition.name)))

    @property
    def is_plain(self) -> bool:
        """Whether x and y simply are longitude and latitude in degrees from Greenwich."""
        in_degrees = self.is_geographic and self.unit == 1 and not self.prime_meridian
        return in_degrees and self.geographic is self

    @property
    def z_unit(self) -> float | None:
        """Metres; negative for depths, and None if the CRS does not say."""
        return self.vertical.unit if self.vertical else None

    @property
    def has_ellipsoidal_heights(self) -> bool:
        return self.vertical is not None and not self.vertical.datum

    @property
    def datum(self) -> str:
        return self._geodetic.datum.name

    def shares_datum_with(self, other: Frame) -> bool:
        same_figure = self.own_ellipsoid.has_figure_of(other.own_ellipsoid)
        same_shift = not (self._bound and other._bound) or self._bound == other._bound
        return same_figure and self.datum == other.datum and same_shift

    @property
    def geographic(self) -> Frame:
        """An ordinary geographic CRS on the same datum."""
        is_one = self.is_geographic and not (self.counts_west or self._planetocentric)
        return self if is_one else self._base

    @cached_property
    def _base(self) -> Frame:
        code = self._geodetic["id"]
        if code.text("authority") == "EPSG" and not self._bound:
            crs = QgsCoordinateReferenceSystem(f"EPSG:{code.text('code')}")
            crs.setCoordinateEpoch(self.epoch)
            return Frame(crs, self.ellipsoid)
        return Frame(self._bound_like_this(self._in_degrees).to_crs(self.epoch), self.ellipsoid)

    def on_chosen_ellipsoid(self) -> Frame:
        """A CRS that is true of results on `ellipsoid`. On a foreign one, the datum is lost."""
        if self.ellipsoid.has_figure_of(self.own_ellipsoid):
            return self
        bare = Frame.without_datum(self.ellipsoid)
        if self.is_geographic:
            return bare
        meridian = self._geodetic.datum.only("prime_meridian").members
        base = bare._in_degrees.having(datum=bare._geodetic.datum.having(**meridian))
        return Frame(_rebased(self.definition, base).to_crs(), self.ellipsoid)

    def projected(self, name: str, conversion: str) -> Frame:
        """A CRS in metres east and north, on the same datum. `conversion` is WKT."""
        plane = definition_of(
            f'PROJCRS["",BASEGEOGCRS["",{_ANY_DATUM}],{conversion},'
            f'CS[Cartesian,2],AXIS["(E)",east],AXIS["(N)",north],{wkt.METRE}]'
        ).having(name=f"{self._geodetic.name} / {name}", base_crs=self._in_degrees)
        return Frame(self._bound_like_this(plane).to_crs(self.epoch), self.ellipsoid)

    def with_vertical(self, vertical: Vertical) -> QgsCoordinateReferenceSystem:
        """The same horizontal CRS, in a compound with this vertical one."""
        compound = Definition({"type": "CompoundCRS"}).having(
            name=f"{self.definition.name} + {vertical.name}",
            components=[self._bound_like_this(self.definition), vertical.definition],
        )
        return compound.to_crs(self.epoch)

    @property
    def method(self) -> str:
        """The name of the map projection, or "" for none. A derived CRS is named as such."""
        steps = [conversion["method"].name for conversion in reversed(self._conversions)]
        return f"Derived ({', '.join(steps)})" if len(steps) > 1 else "".join(steps)

    def parameter(self, *names: str, default: float = 0.0) -> float:
        """The first of these parameters of the projection that it has, in metres or degrees."""
        for conversion in self._conversions:
            for parameter in conversion.each("parameters"):
                if parameter.name in names:
                    return parameter.quantity()
        return default

    def to_ellipsoid(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Longitude and latitude; NaN where the coordinates are no place on the ellipsoid."""
        longitude, latitude = self.to_own(x, y)
        if not self.is_geographic:
            # Some projections take an absurd northing for a walk of several times round the globe.
            far = np.flatnonzero(np.abs(y) * self.unit > 3 * self.own_ellipsoid.semimajor_axis)
            _, again = self.from_own(longitude[far], latitude[far])
            latitude[far[~(np.abs(again - y[far]) < 1e-3 * np.abs(y[far]))]] = np.nan
        is_on_seam = np.abs(np.abs(longitude) - 180) < _BEYOND_SEAM
        if is_on_seam.any():
            longitude = np.where(is_on_seam, np.clip(longitude, -180, 180), longitude)
        # A pole written in grads or radians can come out a hair beyond 90°.
        possible = (np.abs(latitude) <= 90 + 1e-12) & (np.abs(longitude) <= 360)
        longitude = angles.signed(np.where(possible, longitude + self.prime_meridian, np.nan))
        return longitude, np.where(possible, np.clip(latitude, -90, 90), np.nan)

    def from_ellipsoid(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        return self.from_own(angles.signed(longitude - self.prime_meridian), latitude)

    def to_own(self, x: Array, y: Array) -> tuple[Array, Array]:
        if not self.is_geographic:
            return self.geographic.to_own(*transform(self.projections[0], x, y))
        longitude, latitude = x * (-self.unit if self.counts_west else self.unit), y * self.unit
        if self._planetocentric:
            geodetic = self.own_ellipsoid.geodetic_latitude(latitude)
            latitude = np.where(np.abs(latitude) < 90, geodetic, latitude)
        return longitude, latitude

    def from_own(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        if not self.is_geographic:
            return transform(self.projections[1], *self.geographic.from_own(longitude, latitude))
        if self._planetocentric:
            latitude = self.own_ellipsoid.geocentric_latitude(latitude)
        return longitude / (-self.unit if self.counts_west else self.unit), latitude / self.unit

    @cached_property
    def projections(self) -> tuple[QgsCoordinateTransform, QgsCoordinateTransform]:
        # To `geographic`, and from it.
        # Without a bound datum shift, which could be applied there and back at a loss of digits.
        ends = [
            frame.definition.to_crs(self.epoch) if frame._bound else frame.crs
            for frame in (self, self.geographic)
        ]
        back = QgsCoordinateTransform(ends[0], ends[1], QgsCoordinateTransformContext())
        # For a projection that PROJ lacks, QGIS makes a valid transformation that does nothing.
        is_known = ends[0].toProj() or back.instantiatedCoordinateOperationDetails().proj
        if not (back.isValid() and is_known):
            raise GeodesyError(
                tr(
                    "QGIS cannot turn the CRS {crs} into latitudes and longitudes. Check the "
                    "layer's CRS."
                ).format(crs=quoted(self.name))
            )
        return back, QgsCoordinateTransform(ends[1], ends[0], QgsCoordinateTransformContext())

    @property
    def _in_degrees(self) -> Definition:
        """Longitude and latitude on this datum."""
        plain = definition_of(f'GEOGCRS["",{_ANY_DATUM},{_LONGITUDE_AND_LATITUDE}]')
        return plain.only("type", "coordinate_system").having(
            **self._geodetic.only(*_DATUM).members
        )

    def _bound_like_this(self, crs: Definition) -> Definition:
        return self._bound.having(source_crs=crs) if self._bound else crs


def _horizontal(crs: Definition) -> tuple[Definition, Definition]:
    """The wrapper that binds a datum shift, if there is one, and the horizontal CRS inside."""
    if parts := crs.each("components"):
        return _horizontal(parts[0])
    if crs["source_crs"]:
        return crs.only("type", "target_crs", "transformation"), _horizontal(crs["source_crs"])[1]
    return Definition({}), crs


def _ellipsoid(figure: Definition) -> Ellipsoid:
    major = figure.quantity("semi_major_axis") or figure.quantity("radius")
    if minor := figure.quantity("semi_minor_axis"):
        return Ellipsoid(major, (major - minor) / major, figure.name)
    inverse = figure.quantity("inverse_flattening")
    return Ellipsoid.from_inverse_flattening(major, inverse, figure.name)


def _rebased(crs: Definition, base: Definition) -> Definition:
    """The same conversions, starting from another geographic CRS."""
    if not crs["base_crs"]:
        return base
    steps = crs.only("type", "conversion", "coordinate_system")
    return steps.having(name=base.name, base_crs=_rebased(crs["base_crs"], base))
