"""Slips that concern a whole table of vectors. Its loops close in spite of them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...support.arrays import Array, opens_run
from ...support.messages import tr
from ..start.voting import spread
from .findings import Findings, Topic

SLACK = 1.0  # metres, within which two ways to a rough place agree
_FITS = 0.06  # the part of a side that may be left; local axes may follow a grid turned by 3°
_MISSES = 0.25  # the part by which it must miss before
_STEEP = 0.25  # the sine of 14°. Few surveys climb that much along most of their vectors.
_FEW = 3  # vectors, of which any may be steep by chance
_FOOT = 0.3048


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


def check_axes(ends: Array, vector: Array, axes: Array, known: Array, findings: Findings) -> None:
    """`axes` (vectors, 3, 3) are east, north and up at each base. `known` (stations, 3) is
    Earth-centred, and NaN for the stations whose position is not known.
    """
    listed, measured, local = _between_known(ends, vector, axes, known)
    length = np.linalg.norm(listed, axis=1)

    def share_within(part: float, sides: Array) -> float:
        # In position alone, since a known station may have no height.
        level = np.einsum("sij,sj->si", local[:, :2], sides - listed)
        return float(np.mean(np.linalg.norm(level, axis=1) <= part * length))

    if len(listed) and share_within(_MISSES, measured) > 0.5:
        return
    for sides, sentence in _other_readings(measured, local) if len(listed) else ():
        if share_within(_FITS, sides) > 0.5:
            findings.warn(Topic.CONTROL, sentence)
            return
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


def _between_known(
    ends: Array, vector: Array, axes: Array, known: Array
) -> tuple[Array, Array, Array]:
    """Sides from one known station of a network to each other one: as listed, as the vectors give
    them, and the local axes there.
    """
    station = np.intersect1d(np.flatnonzero(np.isfinite(known[:, 0])), ends)
    if len(station) < 2:
        return vector[:0], vector[:0], axes[:0]
    blank, slack = np.full(len(known), np.nan), np.full(len(ends), SLACK)
    carried = [spread(blank, ends[:, 0], ends[:, 1], step, slack) for step in vector.T]
    place, network = np.column_stack([values for values, _ in carried]), carried[0][1]
    first, a_vector = np.zeros((2, len(known)), dtype=np.intp)
    first[network[station]], a_vector[network[ends[:, 0]]] = station, np.arange(len(ends))
    end = station[station != first[network[station]]]
    start = first[network[end]]
    return known[end] - known[start], place[end] - place[start], axes[a_vector[network[end]]]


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
    yield sides * _FOOT, sentence
    sentence = tr(
        "The vectors would fit the known stations if dx, dy and dz were local: east, north and "
        "up. They must be Earth-centred."
    )
    for order in [0, 1, 2], [1, 0, 2]:
        yield np.einsum("sij,si->sj", axes, sides[:, order]), sentence
