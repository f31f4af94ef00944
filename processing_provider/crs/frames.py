"""A CRS as a geodesist sees it: an ellipsoid, a datum, and the way to latitude and longitude.

All projecting goes through QGIS. `pyproj.Transformer` would crash it in worker threads.
"""

from __future__ import annotations

import unicodedata
from functools import cached_property

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
)

from ...core.earth.ellipsoid import Ellipsoid
from ...core.support import angles
from ...core.support.arrays import Array
from ...core.support.interruption import checkpoint
from ...core.support.messages import GeodesyError, quoted, tr
from ..run.compat import TransformError, wkt_of
from . import wkt

_VERTICES_AT_ONCE = 200_000
_BASES = ("BASEGEOGCRS", "BASEGEODCRS")


class Frame:
    """Longitudes are degrees east of Greenwich, unless a name says "own": those count from the
    CRS's prime meridian. `ellipsoid` is the one to compute on, which the user may have chosen.
    """

    def __init__(
        self, crs: QgsCoordinateReferenceSystem, ellipsoid: Ellipsoid | None = None
    ) -> None:
        self.crs = crs
        whole = wkt.parse(wkt_of(crs))
        self._bound, self.definition = _horizontal(whole)
        self.z_unit = _z_unit(whole)  # metres; negative for depths, None if the CRS does not say
        bases = self.definition.children(*_BASES)
        self.is_geographic = not bases
        self._geodetic = bases[0] if bases else self.definition
        figure, system = self._geodetic.find("ELLIPSOID"), self.definition.children("CS")
        if not figure or not system or (not bases and system[0].name == "Cartesian"):
            raise GeodesyError(
                tr("The CRS {crs} gives no latitudes and longitudes on an ellipsoid.").format(
                    crs=quoted(self.name)
                )
            )
        self.own_ellipsoid = Ellipsoid.from_inverse_flattening(
            figure.quantity, float(figure.text(2)), figure.name
        )
        self.ellipsoid = ellipsoid or self.own_ellipsoid
        self.prime_meridian = sum(node.quantity for node in self._geodetic.children("PRIMEM"))
        axes = self.definition.children("AXIS")
        self.unit = axes[0].unit or self.definition.unit or 1.0  # metres or degrees
        self.counts_west = self.is_geographic and any(axis.text(1) == "west" for axis in axes)
        self._planetocentric = self.is_geographic and system[0].name == "spherical"

    @classmethod
    def of_code(cls, code: str) -> Frame:
        return cls(QgsCoordinateReferenceSystem(code))

    @classmethod
    def without_datum(cls, ellipsoid: Ellipsoid, name: str = "") -> Frame:
        """Latitudes and longitudes of which only the ellipsoid is known."""
        figure = ellipsoid.name or str(ellipsoid)
        datum = (
            f"DATUM[{wkt.quote(name or f'Unknown based on {figure} ellipsoid')},"
            f"ELLIPSOID[{wkt.quote(figure)},{ellipsoid.semimajor_axis!r},"
            f"{ellipsoid.inverse_flattening!r},{wkt.METRE}]]"
        )
        return cls(_crs(_geographic_text(name or f"Unknown datum on {figure}", datum)), ellipsoid)

    @property
    def name(self) -> str:
        return " ".join(filter(None, (self.crs.authid(), self.definition.name)))

    @property
    def is_plain(self) -> bool:
        """Whether x and y simply are longitude and latitude in degrees from Greenwich."""
        in_degrees = self.is_geographic and self.unit == 1 and not self.prime_meridian
        return in_degrees and self.geographic is self

    @property
    def datum(self) -> str:
        return self._geodetic.children("DATUM", "ENSEMBLE")[0].name

    def shares_datum_with(self, other: Frame) -> bool:
        same_figure = self.own_ellipsoid.has_figure_of(other.own_ellipsoid)
        shifts = [str(frame._bound.children()[1:]) for frame in (self, other) if frame._bound]
        return same_figure and self.datum == other.datum and len(set(shifts)) <= 1

    @property
    def geographic(self) -> Frame:
        """An ordinary geographic CRS on the same datum."""
        is_one = self.is_geographic and not (self.counts_west or self._planetocentric)
        return self if is_one else self._base

    @cached_property
    def _base(self) -> Frame:
        for code in self._geodetic.children("ID"):
            if code.name == "EPSG" and not self._bound:
                return Frame(QgsCoordinateReferenceSystem(f"EPSG:{code.text(1)}"), self.ellipsoid)
        text = _geographic_text(self._geodetic.name, self._datum_text)
        return Frame(_crs(self._bound_like_this(text)), self.ellipsoid)

    def on_chosen_ellipsoid(self) -> Frame:
        """A CRS that is true of results on `ellipsoid`. On a foreign one, the datum is lost."""
        if self.ellipsoid.has_figure_of(self.own_ellipsoid):
            return self
        base = Frame.without_datum(self.ellipsoid)
        if self.is_geographic:
            return base
        datum = (*base._geodetic.children("DATUM"), *self._geodetic.children("PRIMEM"))
        plane = self.definition.children("CONVERSION", "CS", "AXIS", "LENGTHUNIT")
        name = wkt.quote(base._geodetic.name)
        geodetic = wkt.Node("BASEGEOGCRS", (name, *datum))
        return Frame(_crs(str(wkt.Node("PROJCRS", (name, geodetic, *plane)))), self.ellipsoid)

    def projected(self, name: str, conversion: str) -> Frame:
        """A CRS in metres east and north, on the same datum."""
        text = (
            f"PROJCRS[{wkt.quote(f'{self._geodetic.name} / {name}')},"
            f"BASEGEOGCRS[{wkt.quote(self._geodetic.name)},{self._datum_text}],{conversion},"
            f'CS[Cartesian,2],AXIS["(E)",east],AXIS["(N)",north],{wkt.METRE}]'
        )
        return Frame(_crs(self._bound_like_this(text)), self.ellipsoid)

    @property
    def method(self) -> str:
        """The name of the map projection, or "" for none."""
        method = self.definition.find("METHOD")
        return method.name if method else ""

    def parameter(self, *names: str, default: float = 0.0) -> float:
        """The first of these parameters of the projection that it has, in metres or degrees."""
        for conversion in self.definition.children("CONVERSION"):
            for parameter in conversion.children("PARAMETER"):
                if parameter.name in names:
                    return parameter.quantity
        return default

    def to_ellipsoid(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Longitude and latitude; NaN where the coordinates are no place on the ellipsoid."""
        longitude, latitude = self.to_own(x, y)
        if not self.is_geographic:
            # Some projections take an absurd northing for a walk of several times round the globe.
            far = np.flatnonzero(np.abs(y) * self.unit > 3 * self.own_ellipsoid.semimajor_axis)
            _, again = self.from_own(longitude[far], latitude[far])
            latitude[far[~(np.abs(again - y[far]) < 1e-3 * np.abs(y[far]))]] = np.nan
        # A pole written in grads or radians can come out a hair beyond 90°.
        possible = (np.abs(latitude) <= 90 + 1e-12) & (np.abs(longitude) <= 360)
        longitude = angles.signed(np.where(possible, longitude + self.prime_meridian, np.nan))
        return longitude, np.where(possible, np.clip(latitude, -90, 90), np.nan)

    def from_ellipsoid(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        return self.from_own(angles.signed(longitude - self.prime_meridian), latitude)

    def to_own(self, x: Array, y: Array) -> tuple[Array, Array]:
        if not self.is_geographic:
            return self.geographic.to_own(*transform(self._projections[0], x, y))
        longitude, latitude = x * (-self.unit if self.counts_west else self.unit), y * self.unit
        if self._planetocentric:
            geodetic = self.own_ellipsoid.geodetic_latitude(latitude)
            latitude = np.where(np.abs(latitude) < 90, geodetic, latitude)
        return longitude, latitude

    def from_own(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        if not self.is_geographic:
            return transform(self._projections[1], *self.geographic.from_own(longitude, latitude))
        if self._planetocentric:
            latitude = self.own_ellipsoid.geocentric_latitude(latitude)
        return longitude / (-self.unit if self.counts_west else self.unit), latitude / self.unit

    @cached_property
    def _projections(self) -> tuple[QgsCoordinateTransform, QgsCoordinateTransform]:
        # Without a bound datum shift, which could be applied there and back at a loss of digits.
        ends = [_crs(str(f.definition)) if f._bound else f.crs for f in (self, self.geographic)]
        back = QgsCoordinateTransform(ends[0], ends[1], QgsCoordinateTransformContext())
        if not back.isValid():
            raise GeodesyError(
                tr("QGIS cannot turn the CRS {crs} into latitudes and longitudes.").format(
                    crs=quoted(self.name)
                )
            )
        return back, QgsCoordinateTransform(ends[1], ends[0], QgsCoordinateTransformContext())

    @property
    def _datum_text(self) -> str:
        return ",".join(map(str, self._geodetic.children("DYNAMIC", "DATUM", "ENSEMBLE", "PRIMEM")))

    def _bound_like_this(self, text: str) -> str:
        if not self._bound:
            return text
        return f"BOUNDCRS[SOURCECRS[{text}],{','.join(map(str, self._bound.children()[1:]))}]"


def transform(operation: QgsCoordinateTransform, x: Array, y: Array) -> tuple[Array, Array]:
    """Many points in few calls; NaN for those that cannot be transformed."""
    points = np.stack([x, y], axis=-1).astype(float)
    usable = np.isfinite(x) & np.isfinite(y)
    points[~usable] = np.nan
    rows = np.flatnonzero(usable)
    waiting = [rows[i : i + _VERTICES_AT_ONCE] for i in range(0, len(rows), _VERTICES_AT_ONCE)]
    while waiting:
        checkpoint()
        rows = waiting.pop()
        line = QgsGeometry()
        line.fromWkb(b"\x01" + np.array([2, len(rows)], "<u4").tobytes() + points[rows].tobytes())
        try:
            line.transform(operation)  # noqa: QGS201 (it raises)
            points[rows] = np.frombuffer(line.asWkb().data(), offset=9).reshape(-1, 2)
        except TransformError:  # One bad point spoils the call, so narrow it down.
            if len(rows) == 1:
                points[rows] = np.nan
            else:
                waiting += np.array_split(rows, 2)
    points[~np.isfinite(points[:, 0] + points[:, 1])] = np.nan
    return points[:, 0], points[:, 1]


def _horizontal(node: wkt.Node) -> tuple[wkt.Node | None, wkt.Node]:
    """The wrapper that binds a datum shift, if there is one, and the horizontal CRS inside."""
    if node.keyword == "COMPOUNDCRS":
        return _horizontal(node.children()[0])
    if node.keyword == "BOUNDCRS":
        return node, _horizontal(node.children("SOURCECRS")[0].children()[0])[1]
    return None, node


def _z_unit(node: wkt.Node) -> float | None:
    for axis in node.children("AXIS"):
        if axis.text(1) in ("up", "down"):
            return (axis.unit or node.unit or 1.0) * (1 if axis.text(1) == "up" else -1)
    parts = node.children() if node.keyword in ("COMPOUNDCRS", "SOURCECRS") else []
    return next(filter(None, map(_z_unit, parts or node.children("SOURCECRS"))), None)


def _geographic_text(name: str, datum: str) -> str:
    return (
        f"GEOGCRS[{wkt.quote(name)},{datum},CS[ellipsoidal,2],"
        f'AXIS["longitude",east],AXIS["latitude",north],{wkt.DEGREE}]'
    )


def _crs(text: str) -> QgsCoordinateReferenceSystem:
    # QGIS 3.22 garbles names that are not ASCII.
    plain = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    crs = QgsCoordinateReferenceSystem.fromWkt(plain)
    if not crs.isValid():
        raise GeodesyError(tr("QGIS cannot make a CRS of {text}.").format(text=quoted(text)))
    return crs
