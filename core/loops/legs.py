"""The distance and the trigonometric height difference of each leg, from all its readings."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.book.reductions import with_partners
from ..adjustment.graphs import edge_keys
from ..adjustment.kinds import DISTANCE, GIVES_RISE, IN_BLOCKS, NEEDS_HEIGHT, by_kind
from ..adjustment.measurements import Measurements
from ..adjustment.observations.rule import or_else
from ..adjustment.observations.trigonometry import Optics
from ..support.arrays import Array, pair_keys, sum_by
from .chart import Chart

_SHORTEST = 1e-3  # metres, below which a line has no direction
_WEAK_VOTE = 0.25  # of a leg to a mere target, which may as well be the backsight


@dataclass(frozen=True)
class Means:
    """Of one quantity, for each leg. NaN where it was not measured."""

    value: Array  # (legs,); a height difference is that of the higher number minus the lower
    variance: Array  # (legs,) without the centring of the instrument
    share: Array  # (legs, 2): with which part the centring of the instrument at each end enters
    setup: Array  # (legs, 2) of that instrument, or −1


@dataclass(frozen=True)
class MeasuredLegs:
    """Pairs of stations with a distance or a zenith angle between them."""

    ends: Array  # (legs, 2), the lower number first
    row: Array  # (legs,) the first in the book
    sense: Array  # (legs,) as `RouteSteps.as_booked` takes it
    length: Array  # (legs,) horizontal, as measured
    distance: Means  # in the chart
    rise: Means


def legs_of(chart: Chart) -> MeasuredLegs:
    every, count = chart.problem.measured, chart.count
    sighted = (DISTANCE | GIVES_RISE)[every.kind] & ~IN_BLOCKS[every.kind] & (every.setup >= 0)
    measured = every.take(sighted)
    keys, first, leg = np.unique(
        edge_keys(count, measured.station, measured.target), return_index=True, return_inverse=True
    )
    ends = np.column_stack(np.divmod(keys, count))
    model = chart.modelled(measured)
    optics = Optics(
        or_else(np.asarray(model.curvature), chart.problem.surface.curvature),
        chart.problem.options.refraction,
    )
    ideal = replace(measured, value=model.computed)
    ideal = with_partners(ideal, chart.problem.optics)
    apart = np.abs(chart.line(measured.station, measured.target))
    rise = chart.points[measured.target, 2] - chart.points[measured.station, 2]

    level, ideal_level = (_levels(each, rise, optics) for each in (measured, ideal))
    placed = (apart > _SHORTEST) & (ideal_level > _SHORTEST)
    scale = np.where(placed, apart / np.where(placed, ideal_level, 1), 1)
    level[~(level > _SHORTEST)] = np.nan
    variance = _level_variances(measured, level, chart.centring)
    distance = _means(measured, leg, len(keys), level * scale, variance, chart.centring)
    length = _means(measured, leg, len(keys), level, variance, chart.centring).value

    # A zenith angle without a distance of its own takes that of its leg. Not that between known
    # stations: a sight for orientation is seldom aimed at a known height.
    reach = distance.value[leg]
    up = _rises(measured, reach, optics) + np.nan_to_num(rise - _rises(ideal, apart, optics))
    up *= np.where(measured.station < measured.target, 1, -1)
    variance = _rise_variances(measured, reach, or_else(distance.variance[leg], 0))
    rises = _means(measured, leg, len(keys), up, variance, chart.centring)
    length[leg] = or_else(length[leg], or_else(reach, np.abs(up)))
    return MeasuredLegs(
        ends, measured.row[first], _senses(every, ends, count), length, distance, rises
    )


def _levels(measured: Measurements, rise: Array, optics: Optics) -> Array:
    level = np.full(len(measured), np.nan)
    for rule, these in by_kind(measured.kind, DISTANCE):
        # The hint for approximate coordinates would hide the reading.
        own = replace(measured.take(these), rough_level=level[these])
        level[these] = rule.level(own, rise[these], _optics_of(optics, these))
    return level


def _rises(measured: Measurements, apart: Array, optics: Optics) -> Array:
    rise = np.full(len(measured), np.nan)
    for rule, these in by_kind(measured.kind, GIVES_RISE):
        own, curvature = measured.take(these), _optics_of(optics, these)
        rise[these] = rule.rise(own, apart[these], curvature)[0]
    return rise


def _optics_of(optics: Optics, these: Array) -> Optics:
    return optics._replace(curvature=np.asarray(optics.curvature)[these])


def _level_variances(measured: Measurements, level: Array, centring: float) -> Array:
    slope, sd = measured.value, measured.sd
    up_squared = np.maximum(slope**2 - level**2, 0)
    by_zenith = (sd * level / slope) ** 2 + measured.partner_sd**2 * up_squared
    by_heights = ((sd * slope) ** 2 + 2 * centring**2 * measured.centred * up_squared) / level**2
    return np.where(NEEDS_HEIGHT[measured.kind], or_else(by_zenith, by_heights), sd**2)


def _rise_variances(measured: Measurements, level: Array, level_variance: Array) -> Array:
    sin, cos, sd = np.sin(measured.zenith), np.cos(measured.zenith), measured.sd
    by_slope = (sd * measured.slope * sin) ** 2 + (measured.partner_sd * cos) ** 2
    by_level = (sd * level / sin**2) ** 2 + level_variance * (cos / sin) ** 2
    return or_else(by_slope, or_else(by_level, sd**2))


def _means(
    measured: Measurements, leg: Array, legs: int, value: Array, variance: Array, centring: float
) -> Means:
    """The rounds of a set-up share their centring, so they are averaged first."""
    use = np.isfinite(value + variance)
    leg, value, weight, measured = leg[use], value[use], 1 / variance[use], measured.take(use)
    _, first, sight = np.unique(
        pair_keys(measured.setup, leg, legs), return_index=True, return_inverse=True
    )
    total = sum_by(sight, weight, len(first))
    value, centred = (
        sum_by(sight, weight * each, len(first)) / total for each in (value, measured.centred)
    )
    leg, variance = leg[first], 1 / total + (centring * centred) ** 2
    weight = 1 / (variance + (centring * centred) ** 2)
    total = sum_by(leg, weight, legs)
    part, blank = weight / total[leg], np.where(total > 0, 0, np.nan)
    end = 2 * leg + (measured.station > measured.target)[first]
    setup = np.full(2 * legs, -1)
    setup[end] = measured.setup[first]
    return Means(
        sum_by(leg, part * value, legs) + blank,
        sum_by(leg, part**2 * variance, legs) + blank,
        sum_by(end, part * centred, 2 * legs).reshape(-1, 2),
        setup.reshape(-1, 2),
    )


def _senses(measured: Measurements, ends: Array, count: int) -> Array:
    """A leg runs from the station that was occupied first."""
    visit, sighted = np.full(count, np.nan), np.flatnonzero(measured.setup >= 0)[::-1]
    visit[measured.station[sighted]] = measured.row[sighted]
    first, second = visit[ends.T]
    one_way = _WEAK_VOTE * (1.0 * np.isnan(second) - np.isnan(first))
    return or_else(np.sign(second - first), one_way)
