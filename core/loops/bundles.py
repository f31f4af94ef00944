"""The station adjustment: from sets, angles and azimuths to one reading for each sight.

A bundle holds the sights of a station that sets or angles join. North is one more sight of it, if
it has an azimuth, or a line between known stations. An angle counts as a set of two readings, and
so does an azimuth.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..adjustment.control import POSITION
from ..adjustment.graphs import components, edge_keys
from ..adjustment.kinds import FROM_NORTH, HAS_BACKSIGHT, HORIZONTAL_ANGLE, IN_SETS
from ..adjustment.measurements import Measurements
from ..adjustment.observations.rule import or_else
from ..adjustment.start.voting import spread
from ..support import angles
from ..support.arrays import Array, any_by, offsets, pair_keys, rank_in_run, sum_by
from ..support.interruption import checkpoint
from .chart import Chart

_EXACT = 1e-8**2  # radians², for a known bearing: 0.002″, which keeps the weights finite
_LARGEST = 300  # sights. In a larger bundle, they are averaged as if all its sets were complete.
_SLACK = 1e-3  # radians, within which two sets agree on the approximate reading of a sight


class _Readings(NamedTuple):
    """All are (readings,)."""

    sight: Array
    set_number: Array
    value: Array
    weight: Array


@dataclass(frozen=True)
class Bundles:
    """The arrays are (sights,). The last sight stands for none, so that −1 may index them."""

    keys: Array  # of station and target, sorted; the sights to north come after these
    bundle: Array
    north: Array  # the sight to north of the same bundle, or −1
    reading: Array  # radians in the chart
    centred: Array  # mask
    # Of north: its reading grows by Im(pull × shift) if the instrument stands off its mark.
    pull: Array
    cofactors: _Cofactors
    count: int  # of stations

    def sight(self, station: Array, target: Array) -> Array:
        """−1 where there is none."""
        wanted = pair_keys(station, target, self.count)
        at = np.searchsorted(self.keys, wanted)
        return np.where(np.append(self.keys, -1)[at] == wanted, at, -1)

    def are_joined(self, one: Array, other: Array) -> Array:
        return (self.bundle[one] == self.bundle[other]) & (one >= 0)

    def angle(self, back: Array, fore: Array) -> Array:
        return self.reading[fore] - self.reading[back]

    def variance(self, back: Array, fore: Array) -> Array:
        """Of the angle, without centring; 0 where there is none."""
        variance, joined = np.zeros(len(back)), self.are_joined(back, fore)
        back, fore, of = back[joined], fore[joined], self.cofactors.of
        variance[joined] = np.maximum(of(back, back) + of(fore, fore) - 2 * of(back, fore), 0)
        return variance


class _Cofactors(NamedTuple):
    own: Array  # (sights,) for the bundles that have no matrix
    row: Array  # (sights,) where its row begins in `matrices`, or −1
    column: Array
    matrices: Array

    def of(self, one: Array, other: Array) -> Array:
        in_matrix = self.row[one] >= 0
        entry = self.matrices[np.where(in_matrix, self.row[one] + self.column[other], -1)]
        return np.where(in_matrix, entry, self.own[one] * (one == other))


def bundles_of(chart: Chart, legs: Array) -> Bundles:
    """`legs` (legs, 2) are the pairs of stations with a distance."""
    count, known = chart.count, chart.control.known[:, POSITION]
    pointed = _pointings(chart)
    keys, sight = np.unique(pair_keys(pointed.station, pointed.target, count), return_inverse=True)
    station, target = np.divmod(keys, count)
    line = chart.line(station, target)
    is_known = known[station] & known[target] & (line != 0)
    # A sight that is read once and has no distance leads nowhere.
    matters = np.isin(edge_keys(count, station, target), edge_keys(count, *legs.T))
    matters |= is_known | (np.bincount(sight, minlength=len(keys)) > 1)
    pointed, sight = pointed.take(matters[sight]), (np.cumsum(matters) - 1)[sight[matters[sight]]]
    keys, target, line, is_known = (each[matters] for each in (keys, target, line, is_known))
    centred = any_by(sight, pointed.centred, len(keys))

    is_azimuth = FROM_NORTH[pointed.kind]
    in_sets, azimuths = pointed.take(~is_azimuth), pointed.take(is_azimuth)
    labels, sets = np.unique(in_sets.set_number, return_inverse=True)
    bundle = components(len(keys) + len(labels), sight[~is_azimuth], len(keys) + sets)[: len(keys)]
    to_known = np.flatnonzero(is_known)
    offset = chart.centring**2 * centred + chart.known_variance(POSITION)[target]
    tied = np.append(sight[is_azimuth], to_known)
    bearing = np.append(azimuths.value, np.angle(line[to_known]))
    variance = np.append(azimuths.sd**2, offset[to_known] / np.abs(line[to_known]) ** 2 + _EXACT)
    oriented, north_of_tie = np.unique(bundle[tied], return_inverse=True)
    north = np.full(len(keys) + 1, -1)
    north[oriented] = len(keys) + np.arange(len(oriented))
    bundle, tie = np.append(bundle, oriented), len(labels) + np.arange(len(tied))
    readings = _Readings(
        np.concatenate([sight[~is_azimuth], tied, len(keys) + north_of_tie]),
        np.concatenate([sets, tie, tie]),
        np.concatenate([in_sets.value, bearing, np.zeros(len(tied))]),
        np.concatenate([in_sets.sd**-2, 2 / variance, 2 / variance]),
    )
    reading, cofactors = _adjusted(readings, bundle)

    read = sum_by(sight[~is_azimuth], in_sets.sd**-2, len(keys))[tied]
    weight = 1 / (variance + np.where(read > 0, 1 / np.maximum(read, 1e-300), 0))
    weight /= sum_by(north_of_tie, weight, len(oriented))[north_of_tie]
    pull = np.zeros(len(bundle) + 1, dtype=complex)
    pulls = np.append(np.zeros(len(azimuths)), -1 / line[to_known])
    np.add.at(pull, len(keys) + north_of_tie, weight * pulls)
    bundle = np.append(bundle, -1)
    centred = np.append(centred, np.zeros(len(oriented) + 1, dtype=bool))
    centred[len(keys) + north_of_tie[centred[tied]]] = True
    return Bundles(
        keys, bundle, north[bundle], np.append(reading, np.nan), centred, pull, cofactors, count
    )


def _pointings(chart: Chart) -> Measurements:
    """Directions and azimuths, reduced to the chart."""
    measured = chart.problem.measured.take(HORIZONTAL_ANGLE[chart.problem.measured.kind])
    is_angle = HAS_BACKSIGHT[measured.kind]
    turned, none = measured.take(is_angle), np.full(is_angle.sum(), -1)
    fore = replace(
        turned,
        kind=np.full(len(turned), np.argmax(IN_SETS)),
        back=none,
        set_number=-2 - np.arange(len(turned)),
        sd=turned.sd / np.sqrt(2),
    )
    back = replace(fore, target=turned.back, value=np.zeros(len(turned)))
    pointed = measured.take(~is_angle) + fore + back
    bearing = np.angle(chart.line(pointed.station, pointed.target))
    reduced = pointed.value + bearing - chart.modelled(pointed).computed
    unplaced = or_else(pointed.rough_azimuth, pointed.value) + chart.north[pointed.station]
    return replace(pointed, value=or_else(reduced, unplaced))


def _adjusted(readings: _Readings, bundle: Array) -> tuple[Array, _Cofactors]:
    """The readings of the sights, each bundle with a zero of its own."""
    sight, sets, value, weight = readings
    sights, set_count = len(bundle), int(sets.max(initial=-1)) + 1
    bundle_of_set = np.zeros(set_count, dtype=np.intp)
    bundle_of_set[sets] = bundle[sight]
    several = (np.bincount(bundle_of_set, minlength=sights) > 1)[bundle]
    rough, chosen = np.zeros(sights + set_count), several[sight]
    if chosen.any():
        edges = sights + sets[chosen], sight[chosen], value[chosen]
        rough = spread(rough + np.nan, *edges, np.full(chosen.sum(), _SLACK), 2 * np.pi)[0]
    rough[sight[~chosen]] = value[~chosen]
    rest = angles.signed(value - rough[sight] + rough[sights + sets], 2 * np.pi)
    of_set, own = sum_by(sets, weight, set_count), sum_by(sight, weight, sights)
    rest -= (sum_by(sets, weight * rest, set_count) / of_set)[sets] * chosen
    right = sum_by(sight, weight * rest, sights)
    step = right / own

    size, order = np.bincount(bundle, minlength=sights)[bundle], np.argsort(bundle, kind="stable")
    row, column = np.full(sights, -1), np.empty(sights, dtype=np.intp)
    column[order] = rank_in_run(bundle[order])
    matrices: list[Array] = []
    for each in np.unique(size[several & (size <= _LARGEST)]).tolist():
        checkpoint()
        member = order[(several & (size == each))[order]].reshape(-1, each)
        inverse = _inverses(readings, member, own, of_set, column)
        step[member] = np.einsum("bij,bj->bi", inverse, right[member])
        start = offsets(np.array([len(matrix) for matrix in matrices], dtype=np.intp))[-1]
        row[member.ravel()] = start + each * np.arange(member.size)
        matrices.append(inverse.ravel())
    return rough[:sights] + step, _Cofactors(1 / own, row, column, np.concatenate([*matrices, [0]]))


def _inverses(
    readings: _Readings, member: Array, own: Array, of_set: Array, column: Array
) -> Array:
    """(bundles, size, size) of the normal equations without the zeros of the sets."""
    count, size = member.shape
    number = np.full(len(own), -1)
    number[member] = np.arange(count)[:, np.newaxis]
    sight, sets, _, weight = (each[number[readings.sight] >= 0] for each in readings)
    labels, first, sets = np.unique(sets, return_index=True, return_inverse=True)
    read = np.zeros((len(labels), size))
    np.add.at(read, (sets, column[sight]), weight)
    normal = np.eye(size) * own[member][:, np.newaxis]
    for at in range(size):
        terms = read * (read[:, at] / of_set[labels])[:, np.newaxis]
        np.subtract.at(normal[:, at], number[sight[first]], terms)
    normal[:, 0, 0] += own[member[:, 0]]  # The zero is arbitrary, and no angle depends on it.
    return np.linalg.inv(normal)
