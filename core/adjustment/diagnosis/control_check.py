"""Why a network does not fit its known stations.

A wrong unit, swapped coordinates or one disturbed mark make outliers of good observations. So we
do as a surveyor would: adjust the observations alone, and lay that figure over the known stations.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Callable

import numpy as np

from ...support.arrays import Array
from ...support.messages import GeodesyError, quoted, tr
from ...support.similarity import similarity_factor
from ..adjust import adjust_network
from ..inputs import Observations, Options, Role, Stations
from ..kinds import DISTANCE, HORIZONTAL_ANGLE
from ..results import Adjustment, Status
from ..statistics.outlines import rays

_MOST_ROWS, _MOST_KNOWN = 2000, 200  # beyond which a second adjustment would be felt
_FEET_IN_A_METRE = 1 / 0.3048
_SCATTER = 3  # standard deviations of the free figure, within which it fits
_EXPLAINED = 4  # how many times better it must fit, for a cause to be named
_ALL = slice(None)


def control_warnings(
    known: Stations, observed: Observations, options: Options, found: Adjustment
) -> list[str]:
    """Empty if the adjustment is sound, or if no simple cause explains its misfit."""
    has_failed = found.sigma0 > found.global_test.upper or Status.EXCLUDED in found.residuals.status
    if found.free or not has_failed or len(observed.station) > _MOST_ROWS:
        return []
    alone = replace(options, ellipsoid=None, free=True, a_priori=True, exclude_outliers=False)
    try:
        free = adjust_network(Stations(), observed, alone)
    except GeodesyError:
        return []
    if free.networks > 1:
        return []
    return [*_on_positions(known, options, free), *_on_heights(known, free)]


def _on_positions(known: Stations, options: Options, free: Adjustment) -> Iterator[str]:
    figure, kinds = free.stations, free.residuals.kind
    listed, own = _in_both(known, free, np.asarray(known.x), figure.x, Role.FIXED_XY)
    if len(own) < 2 or not (DISTANCE[kinds].any() and HORIZONTAL_ANGLE[kinds].any()):
        return
    # (stations,) complex, in metres: east + i·north.
    given, measured = _on_the_ground(known, options, listed), figure.x[own] + 1j * figure.y[own]
    if (given == given[0]).all() or (measured == measured[0]).all():
        return
    scatter = _SCATTER * _rms(figure.ellipses.semi_major[own]) / 1000
    before = _rms(_turned_onto(measured, given))
    if before < scatter:
        return
    fits, scale = min(scatter, before / _EXPLAINED), _size(measured) / _size(given)
    is_similar = _rms(_turned_onto(measured, given * scale)) < fits
    if is_similar and min(abs(scale**power / _FEET_IN_A_METRE - 1) for power in (1, -1)) < 0.01:
        yield tr(
            "The distances are {scale:.3f} times those between the known stations, as if one "
            "were in feet and the other in metres. Write [usft] or [ift] in the titles of the "
            "columns that are in feet."
        ).format(scale=scale)
    elif len(own) < 3:
        return
    elif is_similar:
        yield tr(
            "The observations would fit the known stations, but their distances are {ppm:+.0f} ppm "
            "off. Check the stations' CRS and heights, SURFACE, and the instrument's scale."
        ).format(ppm=(scale - 1) * 1e6)
    elif _rms(_turned_onto(measured.conj(), given * scale)) < fits:
        yield tr(
            "The observations fit the mirror image of the known stations. Are easting and "
            "northing swapped?"
        )
    elif odd := _odd_one(measured, given, _turned_onto, fits):
        yield tr(
            "The known stations fit the observations, but for {name}, which lies {shift:.3f} m "
            "from where they put it. Check its coordinates, and the readings that lead to it."
        ).format(name=quoted(known.name[listed[odd[0]]]), shift=abs(odd[1]))


def _on_heights(known: Stations, free: Adjustment) -> Iterator[str]:
    figure, height = free.stations, np.asarray(known.height)
    listed, own = _in_both(known, free, height, figure.height, Role.FIXED_H)
    if len(own) < 3:
        return
    given, measured = height[listed], figure.height[own]
    scatter = _SCATTER * _rms(figure.sd_height[own]) / 1000
    before = _rms(_raised_onto(measured, given))
    fits = min(scatter, before / _EXPLAINED)
    if before > scatter and (odd := _odd_one(measured, given, _raised_onto, fits)):
        yield tr(
            "The known heights fit the observations, but for that of {name}, which is "
            "{shift:+.3f} m off. Check it, and the readings that lead to it."
        ).format(name=quoted(known.name[listed[odd[0]]]), shift=odd[1].real)


def _in_both(
    known: Stations, free: Adjustment, given: Array, measured: Array, role: Role
) -> tuple[Array, Array]:
    """Of those that hold a coordinate: indices into the known stations, and into the free ones."""
    number = {name: index for index, name in enumerate(free.stations.name)}
    own = np.array([number.get(name, -1) for name in known.name], dtype=np.intp)
    holds = np.isin(known.role, (Role.FIXED, Role.WEIGHTED, role)) & ~np.isnan(given)
    listed = np.flatnonzero(holds & (own >= 0) & ~np.isnan(measured[own]))[:_MOST_KNOWN]
    return listed, own[listed]


def _on_the_ground(known: Stations, options: Options, listed: Array) -> Array:
    """In a plane that is true to scale at their mean height, as the free figure is."""
    points = np.column_stack([known.x, known.y])[listed]
    azimuth, distance = rays(options.ellipsoid, points[0], points)
    if options.ellipsoid:
        height = np.asarray(known.height)[listed]
        height = height[~np.isnan(height)]
        mean = options.geoid_height + (height.mean() if len(height) else 0)
        distance = distance * (1 + mean / options.ellipsoid.semimajor_axis)
    return distance * np.exp(1j * np.radians(90 - azimuth))


def _turned_onto(measured: Array, given: Array, fitted: slice | Array = _ALL) -> Array:
    """Given less measured, after the shift and turn that suit the `fitted` stations best."""
    measured, given = measured - measured[fitted].mean(), given - given[fitted].mean()
    rotation = np.angle(similarity_factor(measured[fitted], given[fitted]))
    return given - measured * np.exp(1j * rotation)


def _raised_onto(measured: Array, given: Array, fitted: slice | Array = _ALL) -> Array:
    return given - measured - (given - measured)[fitted].mean()


def _odd_one(
    measured: Array, given: Array, misfit: Callable[[Array, Array, Array], Array], fits: float
) -> tuple[int, complex] | None:
    """The one station without which the others fit, and its own misfit."""
    odd = []
    for station, others in enumerate(~np.eye(len(given), dtype=bool)):
        left = misfit(measured, given, others)
        if _rms(left[others]) < fits:
            odd.append((station, complex(left[station])))
    return odd[0] if len(odd) == 1 else None


def _rms(values: Array) -> float:
    return float(np.sqrt(np.mean(np.abs(values) ** 2)))


def _size(points: Array) -> float:
    return _rms(points - points.mean())
