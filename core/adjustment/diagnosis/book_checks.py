"""Slips in a field book that would move points without leaving a residual, or spoil all of them."""

from __future__ import annotations

import numpy as np

from ...notation.angle_notation import AngleFormat
from ...support import angles
from ...support.arrays import Array, pair_keys
from ...support.messages import GeodesyError, quoted, tr
from ..inputs import Observations
from ..kinds import ANGULAR, IN_SPACE, LEVELLED, OBSERVED
from .findings import Finding, Findings, Topic

_DEGREES_IN_A_GON = 0.9
_LEVEL, _STEEP = 4, 30  # degrees from the horizon, and from the zenith
_RECIPROCAL = 2  # degrees, by which unequal set-ups may spoil the sum of two zenith angles
_PACKED_BEYOND_CHANCE = 10  # readings, each of which looks packed 36 times in 100


def check_angle_unit(book: Observations, ends: Array, findings: Findings) -> None:
    """Gon that are read as degrees would give a wrong network, not a few wrong rows."""
    in_gon = book.written_in == AngleFormat.GON
    readings = np.column_stack([book.values(kind) for kind in OBSERVED if ANGULAR[kind]])
    largest = np.abs(np.nan_to_num(readings)).max(axis=1)
    every_zenith = book.column(book.zenith)
    zenith = every_zenith[~np.isnan(every_zenith)]
    # What a level sight comes to, if the book is in the other unit than the chosen one.
    false_level = 90 * _DEGREES_IN_A_GON if in_gon else 90 / _DEGREES_IN_A_GON
    seem_level = _are_mostly_within(zenith % (2 * false_level) - false_level, _LEVEL)

    def contradict(sentence: str) -> None:
        if book.written_in is not None:
            raise GeodesyError(sentence)
        findings.warn(Topic.ANGLE_UNIT, sentence)

    over_a_turn = np.count_nonzero((largest > 360) & (largest <= 400))
    if not in_gon and over_a_turn > (0 if seem_level else max(1, len(largest) / 100)):
        contradict(
            tr(
                "Readings go beyond 360, so they look like gon. Change the angle format "
                "(ANGLE_FORMAT)."
            )
        )
    sums = _reciprocal_sums(ends, every_zenith)
    if len(sums) and np.mean(np.abs(sums - 2 * false_level) < _RECIPROCAL) > 0.5:
        sentence = tr(
            "Reciprocal zenith angles add up to {sum}, not to {half}. Change the angle format "
            "(ANGLE_FORMAT)."
        )
        contradict(sentence.format(sum=180 if in_gon else 200, half=200 if in_gon else 180))
    if seem_level and not len(sums):  # Reciprocal sights have just vouched for the format.
        sentence = tr(
            "Most zenith angles lie near 100. If they are gon, change the angle format "
            "(ANGLE_FORMAT)."
        )
        if in_gon:
            sentence = tr(
                "Most zenith angles lie near 90. If they are degrees, change the angle format "
                "(ANGLE_FORMAT)."
            )
        findings.warn(Topic.ANGLE_UNIT, sentence)
    if not book.written_in and _look_packed(readings):
        sentence = tr(
            "No angle has decimals of 60 or more. If they are DDD.MMSS, change the angle format "
            "(ANGLE_FORMAT)."
        )
        findings.warn(Topic.ANGLE_UNIT, sentence)
    if _are_mostly_within(angles.signed(zenith), _STEEP):
        sentence = tr(
            "Most sights point almost straight up. A zenith angle is measured from the zenith, not "
            "from the horizon."
        )
        findings.warn(Topic.ANGLE_UNIT, sentence)
    if book.written_in is not None:  # A script may well add to a direction, but no circle does.
        sentence = tr("The reading {reading} is more than a full turn. Are the readings in gon?")
        for row in np.flatnonzero(largest > 360):
            reason = Finding.of(Topic.ANGLE_UNIT, sentence, reading=quoted(f"{largest[row]:g}°"))
            findings.reject(np.array([row]), reason)


def check_heights(book: Observations, usable: Array, has_vector: Array, findings: Findings) -> None:
    """Heights of instruments and targets that are given in vain, or seem forgotten."""

    def rows_with(kinds: Array) -> Array:
        return usable & np.any([~np.isnan(book.values(k)) for k in OBSERVED if kinds[k]], axis=0)

    sights, hi, ht = rows_with(IN_SPACE), book.column(book.hi), book.column(book.ht)
    in_vain = rows_with(LEVELLED) & ~sights & ~has_vector
    # A blank `hi` may have been filled in from the sight above.
    in_vain &= (np.nan_to_num(hi) != np.nan_to_num(ht)) & ~(np.isnan(ht) & np.isin(hi, hi[sights]))
    if in_vain.any():
        sentence = tr(
            "hi and ht were not applied to dh in {rows}: dh is measured from mark to mark. If it "
            "runs from the instrument to the target, add hi and subtract ht."
        )
        findings.warn(Topic.MISSING_HEIGHT, sentence, rows=in_vain)
    vectors = usable & has_vector
    blank = vectors & (np.isnan(hi) | np.isnan(ht))
    if blank.any() and np.nan_to_num([hi[vectors], ht[vectors]]).any():
        sentence = tr("An antenna height is missing, and is taken as 0, in {rows}.")
        findings.warn(Topic.MISSING_HEIGHT, sentence, rows=blank)
    if not np.nan_to_num([hi[sights], ht[sights]]).any():
        return
    for height, sentence in (
        (
            hi,
            tr(
                "The instrument height (INSTRUMENT_HEIGHT_FIELD) is missing, and is taken as 0, "
                "in {rows}."
            ),
        ),
        (
            ht,
            tr("The target height (TARGET_HEIGHT_FIELD) is missing, and is taken as 0, in {rows}."),
        ),
    ):
        if (blank := sights & np.isnan(height)).any():
            findings.warn(Topic.MISSING_HEIGHT, sentence, rows=blank)


def _look_packed(readings: Array) -> bool:
    decimals = np.round(np.abs(readings[np.isfinite(readings)]) * 1e8) % 1e8 // 1e4
    minutes, seconds = np.divmod(decimals, 100)
    # Repeated sights share their minutes, and round numbers prove nothing.
    independent = len(np.unique(minutes[seconds > 0]))
    return independent >= _PACKED_BEYOND_CHANCE and bool(np.max([minutes, seconds]) < 60)


def _are_mostly_within(values: Array, reach: float) -> bool:
    return len(values) > 3 and bool(np.percentile(np.abs(values), 75) < reach)


def _reciprocal_sums(ends: Array, zenith: Array) -> Array:
    """Of the sides that have a zenith angle in the first face at both ends."""
    rows = np.flatnonzero(np.nan_to_num(zenith, nan=360) < 180)
    station, target, count = ends[rows, 0], ends[rows, 1], int(ends.max()) + 1
    out, back = rows[station < target], rows[station > target]
    _, there, and_back = np.intersect1d(
        pair_keys(ends[out, 0], ends[out, 1], count),
        pair_keys(ends[back, 1], ends[back, 0], count),
        return_indices=True,
    )
    return zenith[out[there]] + zenith[back[and_back]]
