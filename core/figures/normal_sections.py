"""Normal sections beside the geodesic (Jordan §§ 65–67, 71), as exact plane cuts of the ellipsoid.

A correction is what is added to an observed direction.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..geometry.curves import Curves
from ..geometry.shapes import Shapes
from ..support import angles
from ..support.arrays import Array, ArrayLike, floats

GEODESIC, FORWARD, REVERSE = range(3)

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(16)


@dataclass(frozen=True)
class SightCorrections:
    """In arcseconds."""

    skew: Array  # from the sight of a raised target to that of its foot on the ellipsoid
    to_geodesic: Array  # from the forward section to the geodesic


@dataclass(frozen=True)
class SectionCurves:
    """Three curves for each line, in the order GEODESIC, FORWARD, REVERSE, all from start to end.

    The forward section holds the normal at the start, the reverse section that at the end.
    """

    curves: Curves  # shape 3 i + kind belongs to line i
    length: Array  # (lines, 3), metres
    azimuth1: Array  # (lines, 3), degrees
    corrections: SightCorrections  # (lines,)
    angle: Array  # (lines,): forward minus reverse azimuth, arcseconds
    separation: Array  # (lines,): between the middles of the sections, metres
    chord: Array  # (lines,): through the ellipsoid between the ends on its surface, metres
    depression: Array  # (lines, 2): of the chord below the horizons of start and end, degrees


def sight_corrections(
    ellipsoid: Ellipsoid,
    latitude1: ArrayLike,
    longitude1: ArrayLike,
    latitude2: ArrayLike,
    longitude2: ArrayLike,
    height2: ArrayLike = 0.0,
) -> SightCorrections:
    """The station's own height changes nothing: its normal lies in the plane of sight.

    >>> found = sight_corrections(Ellipsoid.parse("bessel"), 49.5, 0, 50.5, 1)
    >>> round(float(found.to_geodesic), 4)
    -0.0188
    """
    start = ellipsoid.to_cartesian(latitude1, longitude1)
    to_foot, to_target = (
        _azimuth(latitude1, longitude1, ellipsoid.to_cartesian(latitude2, longitude2, h) - start)
        for h in (0.0, height2)
    )
    line = geodesic.inverse(ellipsoid, latitude1, longitude1, latitude2, longitude2)
    return SightCorrections(
        angles.arcseconds_between(to_foot, to_target),
        angles.arcseconds_between(line.azimuth1, to_foot),
    )


def has_sections(ellipsoid: Ellipsoid, start: Array, end: Array) -> Array:
    """False where two (longitude, latitude) coincide, or one's normal runs through the other."""
    ends = [ellipsoid.to_cartesian(point[:, 1], point[:, 0]) for point in (start, end)]
    offsets = [np.cross(_up(point[:, 1], point[:, 0]), ends[1] - ends[0]) for point in (start, end)]
    return np.linalg.norm(offsets, axis=-1).min(axis=0) > 1e-6


def normal_sections(
    ellipsoid: Ellipsoid, start: Array, end: Array, height2: ArrayLike, exaggeration: float = 1.0
) -> SectionCurves:
    """Between (lines, 2 + extras) longitudes and latitudes for which `has_sections` holds.

    `exaggeration` multiplies the sideways offset of the drawn sections from the geodesic.
    """
    first, second = (start[:, 1], start[:, 0]), (end[:, 1], end[:, 0])
    line = geodesic.inverse(ellipsoid, *first, *second)
    ends = ellipsoid.to_cartesian(*first), ellipsoid.to_cartesian(*second)
    forward, reverse = (
        _Section.through(ellipsoid, *ends, _up(*place)) for place in (first, second)
    )
    chord = ends[1] - ends[0]
    all_lines, half = np.arange(len(start)), np.full(len(start), 0.5)
    length = np.stack([line.distance, forward.length(), reverse.length()], axis=-1)
    headings = [_azimuth(*first, cut.tangent(0.0)) for cut in (forward, reverse)]

    def on_geodesic(line_of_sample: Array, distance: Array) -> geodesic.EndPoint:
        origin = start[line_of_sample, 1], start[line_of_sample, 0]
        return geodesic.direct(ellipsoid, *origin, line.azimuth1[line_of_sample], distance)

    def exaggerated(
        line_of_sample: Array, along: Array, latitude: Array, longitude: Array
    ) -> tuple[Array, Array]:
        beside = on_geodesic(line_of_sample, along)
        way = geodesic.inverse(ellipsoid, beside.latitude, beside.longitude, latitude, longitude)
        foot = on_geodesic(
            line_of_sample, along + way.distance * angles.cos(way.azimuth1 - beside.azimuth)
        )
        offset = exaggeration * way.distance * angles.sin(way.azimuth1 - beside.azimuth)
        moved = geodesic.direct(ellipsoid, foot.latitude, foot.longitude, foot.azimuth + 90, offset)
        return moved.latitude, moved.longitude

    def at(piece: Array, fraction: Array) -> tuple[Array, Array]:
        line_of_sample, kind = np.divmod(piece // 2, 3)
        along = line.distance[line_of_sample] * fraction
        found = on_geodesic(line_of_sample, along)
        for section_kind, section in ((FORWARD, forward), (REVERSE, reverse)):
            on_section = kind == section_kind
            point = ellipsoid.from_cartesian(
                section.point(line_of_sample[on_section], fraction[on_section])
            )
            if exaggeration != 1:
                point = exaggerated(line_of_sample[on_section], along[on_section], *point)
            found.latitude[on_section], found.longitude[on_section] = point
        return found.longitude, found.latitude

    nodes = Shapes.segments(np.repeat(start, 3, axis=0), np.repeat(end, 3, axis=0))
    return SectionCurves(
        Curves(
            ellipsoid,
            nodes,
            np.repeat(length.reshape(-1), 2) * nodes.begins_edge,
            at,
            least_steps=1 if exaggeration == 1 else 32,
            even=False,
        ),
        length,
        angles.azimuth(np.stack([line.azimuth1, *headings], axis=-1)),
        sight_corrections(ellipsoid, *first, *second, height2),
        angles.arcseconds_between(*headings),
        np.linalg.norm(forward.point(all_lines, half) - reverse.point(all_lines, half), axis=-1),
        np.linalg.norm(chord, axis=-1),
        np.stack(
            [_depression(ellipsoid, *first, chord), _depression(ellipsoid, *second, -chord)],
            axis=-1,
        ),
    )


@dataclass(frozen=True)
class _Section:
    """Arcs of ellipses, start + major (cos θ − 1) + minor sin θ, for θ from 0 to `arc`."""

    start: Array  # (lines, 3): Earth-centred metres, like `major` and `minor`
    major: Array
    minor: Array
    arc: Array  # (lines,): radians

    @classmethod
    def through(cls, ellipsoid: Ellipsoid, start: Array, end: Array, normal: Array) -> _Section:
        # Stretched to a sphere, every plane cut is a circle.
        stretch = np.array([1, 1, 1 / (1 - ellipsoid.flattening)])
        point, chord = start * stretch, (end - start) * stretch
        pole = np.cross(normal * stretch, chord)
        pole /= np.linalg.norm(pole, axis=-1, keepdims=True)
        radial = point - pole * (point * pole).sum(axis=-1, keepdims=True)
        onward = np.cross(pole, radial)
        arc = np.arctan2((chord * onward).sum(axis=-1), ((radial + chord) * radial).sum(axis=-1))
        onward *= np.where(arc < 0, -1, 1)[:, np.newaxis]
        return cls(start, radial / stretch, onward / stretch, np.abs(arc))

    def point(self, line_of_sample: Array, fraction: Array) -> Array:
        """(samples, 3) Earth-centred points, at fractions of `arc`."""
        angle = (self.arc[line_of_sample] * fraction)[:, np.newaxis]
        sag = 2 * np.sin(angle / 2) ** 2
        return (
            self.start[line_of_sample]
            - self.major[line_of_sample] * sag
            + self.minor[line_of_sample] * np.sin(angle)
        )

    def tangent(self, fraction: float) -> Array:
        """(lines, 3): the derivative by θ, at one fraction of every arc."""
        angle = self.arc[:, np.newaxis] * fraction
        return self.minor * np.cos(angle) - self.major * np.sin(angle)

    def length(self) -> Array:
        speeds = [np.linalg.norm(self.tangent((node + 1) / 2), axis=-1) for node in _NODES]
        return self.arc * (_WEIGHTS @ np.array(speeds)) / 2


def _up(latitude: ArrayLike, longitude: ArrayLike) -> Array:
    """(…, 3) Earth-centred unit normals."""
    latitude, longitude = floats(latitude, longitude)
    level = angles.cos(latitude)
    return np.stack(
        [level * angles.cos(longitude), level * angles.sin(longitude), angles.sin(latitude)], -1
    )


def _depression(ellipsoid: Ellipsoid, latitude: Array, longitude: Array, chord: Array) -> Array:
    """Jordan's μ of (lines, 3) chords that begin at these points.

    Since both ends satisfy the ellipsoid's equation, the far one lies (x² + y² + z²/(1 − e²))/2N
    below the horizon. For a short chord that keeps the digits which a projection would lose.
    """
    squares = chord**2 * [1, 1, 1 + ellipsoid.second_eccentricity_squared]
    drop = squares.sum(axis=-1) / (2 * ellipsoid.normal_radius(latitude))
    level = np.linalg.norm(np.cross(_up(latitude, longitude), chord), axis=-1)
    return np.degrees(np.arctan2(drop, level))


def _azimuth(latitude: ArrayLike, longitude: ArrayLike, vector: Array) -> Array:
    """Of an Earth-centred vector, as seen in the horizon of a point."""
    east = (vector * _up(0, np.add(longitude, 90))).sum(axis=-1)
    north = (vector * _up(np.add(latitude, 90), longitude)).sum(axis=-1)
    return np.degrees(np.arctan2(east, north))
