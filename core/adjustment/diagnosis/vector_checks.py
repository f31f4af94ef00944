"""Slips that concern a whole table of vectors. Its loops close in spite of them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...notation.units import FOOT
from ...support.arrays import Array, opens_run
from ...support.messages import tr
from ..start.voting import spread
from .findings import Findings, Topic

SLACK = 1.0  # metres, within which two ways to approximate coordinates agree
_FITS = 0.06  # the part of a side that may be left; local axes may follow a grid turned by 3°
_MISSES = 0.25  # the part by which it must miss before
_STEEP = 0.25  # the sine of 14°. Few surveys climb that much along most of their vectors.
_FEW = 3  # vectors, of which any may be steep by chance
_MOST_MISSED = 20  # sides, of which each is compared with every known station
_NOTICEABLE = 0.05  # metres in height: more than the noise of a few vectors in a row
_BETTER = 3  # how many times better the heights must fit


class KnownSides(NamedTuple):
    """From one known station of a network of vectors to each other one."""

    start: Array
    end: Array
    listed: Array  # (sides, 3) Earth-centred
    measured: Array
    axes: Array  # (sides, 3, 3): east, north and up in that network

    def misses(self, sides: Array) -> Array:
        """In position alone, since a known station may have no height."""
        level = np.einsum("sij,sj->si", self.axes[:, :2], sides - self.listed)
        return np.linalg.norm(level, axis=1)

    def mostly_within(self, part: float, sides: Array) -> bool:
        fits = self.misses(sides) <= part * np.linalg.norm(self.listed, axis=1)
        return bool(2 * fits.sum() > len(fits))


def check_copies(row: Array, ends: Array, vector: Array, findings: Findings) -> None:
    """`ends` is (vectors, 2). A copy may run the other way."""
    onward = np.where(ends[:, :1] < ends[:, 1:], vector, -vector)
    keys = [*onward.T, *np.sort(ends, axis=1).T]
    order = np.lexsort(keys)
    copies = order[~np.any([opens_run(key[order]) for key in keys], axis=0)]
    if len(copies):
        sentence = tr(
            "The vectors in {rows} repeat earlier ones digit for digit. If they are copies, leave "
            "them out: they check nothing, and make the standard deviations too small."
        )
        findings.warn(Topic.WEIGHTS, sentence, rows=np.sort(row[copies]))


def check_against_known(
    ends: Array, vector: Array, axes: Array, known: Array, geoid: Array, findings: Findings
) -> None:
    """`vector` runs from mark to mark, and `axes` (vectors, 3, 3) are east, north and up at its
    base. `known` (stations, 3) is Earth-centred, as if the listed heights were ellipsoidal; NaN
    without a known position. `geoid` is the geoid height; NaN without a known height.
    """
    sides = _between_known(ends, vector, axes, known)
    if sides.mostly_within(_MISSES, sides.measured):
        _check_names(sides, known, findings)
        _check_height_system(sides, geoid, findings)
        return
    for other, sentence in _other_readings(sides.measured, sides.axes):
        if sides.mostly_within(_FITS, other):
            findings.warn(Topic.CONTROL, sentence)
            return
    _check_names(sides, known, findings)
    _check_steepness(vector, axes, findings)


def _check_names(sides: KnownSides, known: Array, findings: Findings) -> None:
    sentence = tr(
        "The vectors put {names} at the known station {other}. If it has the wrong name in the "
        "vectors, all stations that were measured from it are wrong."
    )
    for side in np.flatnonzero(sides.misses(sides.measured) > 2 * SLACK)[:_MOST_MISSED]:
        start, end, step = sides.start[side], sides.end[side], sides.measured[side]
        for station, place in (start, known[end] - step), (end, known[start] + step):
            apart = np.linalg.norm((known - place) @ sides.axes[side, :2].T, axis=1)
            if (near := apart < SLACK).any():
                findings.warn(Topic.CONTROL, sentence, station, other=findings.named(near))


def _check_height_system(sides: KnownSides, geoid: Array, findings: Findings) -> None:
    without = np.einsum("si,si->s", sides.axes[:, 2], sides.measured - sides.listed)
    with_geoid = without - (geoid[sides.end] - geoid[sides.start])
    if not (has_heights := np.isfinite(with_geoid)).any():
        return
    before, after = (np.sqrt(np.mean(part[has_heights] ** 2)) for part in (with_geoid, without))
    if before > max(_NOTICEABLE, _BETTER * after):
        sentence = tr(
            "The vectors differ from the known heights by {before:.0f} mm, but by only {after:.0f} "
            "mm without the geoid. Are those heights ellipsoidal? They are taken as above the "
            "geoid."
        )
        findings.warn(Topic.CONTROL, sentence, before=1000 * before, after=1000 * after)


def _check_steepness(vector: Array, axes: Array, findings: Findings) -> None:
    rise = np.abs(np.einsum("vi,vi->v", axes[:, 2], vector))
    sines = rise / np.maximum(np.linalg.norm(vector, axis=1), SLACK)
    if len(vector) >= _FEW and np.median(sines) > _STEEP:
        sentence = tr(
            "Half of the vectors rise or fall by {angle:.0f}° or more. If the ground is not that "
            "steep, check that dx, dy and dz are Earth-centred, not east, north and up. Also "
            "check the CRS and the coordinates of the base."
        )
        angle = np.degrees(np.arcsin(min(np.median(sines), 1)))
        findings.warn(Topic.COLUMNS, sentence, angle=angle)


def _between_known(ends: Array, vector: Array, axes: Array, known: Array) -> KnownSides:
    station = np.intersect1d(np.flatnonzero(np.isfinite(known[:, 0])), ends)
    if len(station) < 2:
        return KnownSides(station[:0], station[:0], vector[:0], vector[:0], axes[:0])
    blank, slack = np.full(len(known), np.nan), np.full(len(ends), SLACK)
    carried = [spread(blank, ends[:, 0], ends[:, 1], step, slack) for step in vector.T]
    place, network = np.column_stack([values for values, _ in carried]), carried[0][1]
    first, a_vector = np.zeros((2, len(known)), dtype=np.intp)
    first[network[station]], a_vector[network[ends[:, 0]]] = station, np.arange(len(ends))
    end = station[station != first[network[station]]]
    start = first[network[end]]
    listed, measured = known[end] - known[start], place[end] - place[start]
    return KnownSides(start, end, listed, measured, axes[a_vector[network[end]]])


def _other_readings(sides: Array, axes: Array) -> Iterator[tuple[Array, str]]:
    sentence = tr(
        "The vectors would fit the known stations if they were reversed. dx, dy and dz must be "
        "“to” minus “from”."
    )
    yield -sides, sentence
    sentence = tr(
        "The vectors would fit the known stations if they were in feet. Write [usft] or [ift] in "
        "the titles of their columns."
    )
    yield sides * FOOT, sentence
    sentence = tr(
        "The vectors would fit the known stations if dx, dy and dz were local: east, north and "
        "up. They must be Earth-centred."
    )
    for order in [0, 1, 2], [1, 0, 2]:
        yield np.einsum("sij,si->sj", axes, sides[:, order]), sentence
