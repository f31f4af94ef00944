"""A base whose stored coordinates are older than the job's localisation.

A surveyor starts the base anywhere, and then shifts the job onto a monument. The fixes are stored
in the shifted system, while the record of the base stays as it was.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

import numpy as np

from ..earth.ellipsoid import Ellipsoid
from ..instruments.records import FieldBook, Origin, Point, Vector
from ..support.arrays import Array
from ..support.messages import quoted, tr
from .systems import FileGrid

_SAME_SHIFT = 0.02  # metres within which the fixes agree; well above the file's rounding
_EXPLAINED = 4  # times that, which a turn and a scale must leave unexplained


def with_localised_bases(book: FieldBook, ellipsoid: Ellipsoid, grid: FileGrid) -> FieldBook:
    """Each such base goes where its vectors and their stored fixes put it."""
    points, warnings = {point.name: point for point in book.points}, list(book.warnings)
    fixes = {p.name: p for p in book.points if p.origin is Origin.SATELLITE}
    of_base = defaultdict(list)
    for vector in book.vectors:
        if vector.station in fixes and vector.target in fixes:
            of_base[vector.station].append(vector)
    warning = tr(
        "The stored GNSS positions are all shifted by {shift:.3f} m from the base {name}. The job "
        "was probably localised after the base was set up, so the base is shifted with them. "
        "Points that were stored before may not be."
    )
    for name, vectors in of_base.items():
        base, rovers = fixes[name], [fixes[vector.target] for vector in vectors]
        ends = _ends(base, vectors, ellipsoid, grid)
        if shift := _shift(ends - base.place, np.array([p.place for p in rovers]) - ends):
            points[name] = _moved(base, shift, rovers)
            warnings.append(warning.format(shift=abs(shift), name=quoted(name)))
    return replace(book, points=list(points.values()), warnings=warnings)


def _ends(base: Point, vectors: list[Vector], ellipsoid: Ellipsoid, grid: FileGrid) -> Array:
    """In the grid, from the stored base."""
    ((longitude, latitude),) = grid.to_stations(np.array([[base.easting, base.northing]]))
    start = ellipsoid.to_cartesian(latitude, longitude, base.ellipsoidal_height or base.height or 0)
    ends = feet = start + np.array([vector[3:6] for vector in vectors])
    for _ in range(2):  # Each step down the normal leaves 1/150 of the error.
        degrees = ellipsoid.from_cartesian(feet)
        surface = ellipsoid.to_cartesian(*degrees)
        normal = ellipsoid.to_cartesian(*degrees, 1.0) - surface
        feet = ends - normal * np.sum((ends - surface) * normal, axis=1, keepdims=True)
    east, north = grid.from_stations(np.column_stack(ellipsoid.from_cartesian(feet)[::-1])).T
    return north + 1j * east


def _shift(arms: Array, misfits: Array) -> complex:
    """0 unless all share it. A wrong CRS would rather turn and scale the fixes about their base."""
    shift = misfits.mean()
    turned = misfits - arms * np.vdot(arms, misfits) / np.vdot(arms, arms)
    is_shared = np.abs(misfits - shift).max() < _SAME_SHIFT
    return complex(shift) if is_shared and np.abs(turned).max() > _EXPLAINED * _SAME_SHIFT else 0j


def _moved(base: Point, shift: complex, rovers: list[Point]) -> Point:
    """Its height moves too: it gets the geoid of its nearest fix."""
    place = base.place + shift
    base = base._replace(easting=place.imag, northing=place.real)
    near = min(rovers, key=lambda rover: abs(rover.place - place))
    if base.ellipsoidal_height is None or near.ellipsoidal_height is None or near.height is None:
        return base
    return base._replace(height=base.ellipsoidal_height - near.ellipsoidal_height + near.height)
