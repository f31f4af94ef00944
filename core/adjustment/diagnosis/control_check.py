"""Why a network misses its known stations by more than the linear theory can explain.

A wrong unit, swapped coordinates or one disturbed mark make outliers of good observations. So we
do as a surveyor would: adjust the observations alone, and lay that figure over the known stations.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Callable

import numpy as np

from ...notation.units import FOOT
from ...support.arrays import Array
from ...support.messages import tr
from ...support.similarity import similarity_factor
from ..control import HEIGHT, POSITION, Control
from ..inputs import Options
from ..kinds import DISTANCE, HORIZONTAL_ANGLE
from ..results import Adjustment
from ..statistics.outlines import rays
from .findings import Finding, Topic

_MOST_KNOWN = 200  # Each is left out in turn.
_FEET_IN_A_METRE = 1 / FOOT
_SCATTER = 3  # standard deviations of the free figure, within which it fits
_EXPLAINED = 4  # how many times better it must fit, for a cause to be named
_ALL = slice(None)


def check_control(
    control: Control,
    options: Options,
    found: Adjustment,
    adjust_alone: Callable[[Options], Adjustment | None],
) -> list[Finding]:
    """`adjust_alone` adjusts the observations without any listed station."""
    if found.free:
        return []
    free = adjust_alone(
        replace(options, ellipsoid=None, free=True, a_priori=True, exclude_outliers=False)
    )
    if not free or free.networks > 1:
        return []
    number = {name: index for index, name in enumerate(free.stations.name)}
    in_free = np.array([number.get(name, -1) for name in found.stations.name], dtype=np.intp)
    return [*_on_positions(control, options, free, in_free), *_on_heights(control, free, in_free)]


def is_feet(scale: float, within: float = 0.05) -> bool:
    """Roughly, since heights or levelled lines in the other unit distort the estimate."""
    return scale > 0 and abs(max(scale, 1 / scale) / _FEET_IN_A_METRE - 1) < within


def on_scale(scale: float) -> Finding:
    """`scale` is measured ÷ true."""
    if is_feet(scale):
        sentence = tr(
            "The distances are {scale:.3f} times those between the known stations, as if one "
            "were in feet and the other in metres. Write [usft] or [ift] in the titles of the "
            "columns that are in feet."
        )
        return Finding.of(Topic.SCALE, sentence, scale=scale)
    sentence = tr(
        "The observations would fit the known stations, but their distances differ by {ppm:+.0f} "
        "ppm. Check the stations' CRS and heights, SURFACE, HDIST_KIND, and the instrument's scale."
    )
    return Finding.of(Topic.SCALE, sentence, ppm=(scale - 1) * 1e6)


def on_position(station: int, shift: float) -> Finding:
    sentence = tr(
        "The known stations fit the observations, except {names}, which lies {shift:.3f} m from "
        "its observed position. Check its coordinates, and the readings that lead to it."
    )
    return Finding.of(Topic.CONTROL, sentence, shift=shift).about(station)


def on_height(station: int, shift: float) -> Finding:
    """`shift` is listed minus measured."""
    sentence = tr(
        "The known heights fit the observations, except that of {names}, which is wrong by "
        "{shift:+.3f} m. Check it, and the readings that lead to it."
    )
    return Finding.of(Topic.CONTROL, sentence, shift=shift).about(station)


def _on_positions(
    control: Control, options: Options, free: Adjustment, in_free: Array
) -> Iterator[Finding]:
    figure, kinds = free.stations, free.residuals.kind
    listed, own = _in_both(control.known[:, POSITION], figure.x, in_free)
    if len(own) < 2 or not (DISTANCE[kinds].any() and HORIZONTAL_ANGLE[kinds].any()):
        return
    # (stations,) complex, in metres: east + i·north.
    given, measured = (
        _on_the_ground(control.points[listed], options),
        figure.x[own] + 1j * figure.y[own],
    )
    if (given == given[0]).all() or (measured == measured[0]).all():
        return
    scatter = _SCATTER * _rms(figure.ellipses.semi_major[own]) / 1000
    before = _rms(_turned_onto(measured, given))
    if before < scatter:
        return
    fits, scale = min(scatter, before / _EXPLAINED), _size(measured) / _size(given)
    unlike = _rms(_turned_onto(measured, given * scale))
    # Feet among metres also distort the figure, where a height or a levelled line is in metres.
    if (is_feet(scale) and unlike < before / _EXPLAINED) or (unlike < fits and len(own) > 2):
        yield on_scale(scale)
    elif len(own) < 3:
        return
    elif _rms(_turned_onto(measured.conj(), given * scale)) < fits:
        yield Finding.of(
            Topic.CONTROL,
            tr(
                "The observations fit the mirror image of the known stations. Are easting and "
                "northing swapped?"
            ),
        )
    elif odd := _odd_one(measured, given, _turned_onto, fits):
        yield on_position(listed[odd[0]], abs(odd[1]))


def _on_heights(control: Control, free: Adjustment, in_free: Array) -> Iterator[Finding]:
    figure, height = free.stations, control.points[:, 2]
    listed, own = _in_both(control.known[:, HEIGHT], figure.height, in_free)
    if len(own) < 3:
        return
    given, measured = height[listed], figure.height[own]
    scatter = _SCATTER * _rms(figure.sd_height[own]) / 1000
    before = _rms(_raised_onto(measured, given))
    fits = min(scatter, before / _EXPLAINED)
    if before > scatter and (odd := _odd_one(measured, given, _raised_onto, fits)):
        yield on_height(listed[odd[0]], odd[1].real)


def _in_both(known: Array, measured: Array, in_free: Array) -> tuple[Array, Array]:
    """Of those with a coordinate in both: indices into all stations, and into the free ones."""
    listed = np.flatnonzero(known & (in_free >= 0) & ~np.isnan(measured[in_free]))[:_MOST_KNOWN]
    return listed, in_free[listed]


def _on_the_ground(points: Array, options: Options) -> Array:
    """In a plane that is true to scale at their mean height, as the free figure is."""
    azimuth, distance = rays(options.ellipsoid, points[0, :2], points[:, :2])
    if options.ellipsoid:
        height = points[~np.isnan(points[:, 2]), 2]
        mean = options.geoid_height + (height.mean() if len(height) else 0)
        distance = distance * (1 + mean / options.ellipsoid.semimajor_axis)
    return distance * np.exp(1j * np.radians(90 - azimuth))


def _turned_onto(measured: Array, given: Array, fitted: slice | Array = _ALL) -> Array:
    """Given minus measured, after the shift and turn that suit the `fitted` stations best."""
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
