"""Slips in a field book that would move points without leaving a residual, or spoil all of them."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence

import numpy as np

from .....core.adjustment.kinds import ANGULAR, OBSERVED
from .....core.notation.angle_notation import AngleFormat
from .....core.support import angles
from .....core.support.arrays import Array
from .....core.support.messages import GeodesyError, quoted, tr
from ....reading.batches import Batch
from ....writing.row_names import rows_named

_DEGREES_IN_A_GON = 0.9
_LEVEL, _STEEP = 4, 30  # degrees from the horizon, and from the zenith
_RECIPROCAL = 2  # degrees, by which unequal set-ups may spoil the sum of two zenith angles
_SAME_ZERO = 0.1  # degrees, by which readings of one target in one set may differ
_PACKED_BEYOND_CHANCE = 10  # readings, each of which looks packed 36 times in 100


def check_angle_format(
    batch: Batch, values: Mapping[str, Array], station: list[str], target: list[str]
) -> None:
    """Gon that are read as degrees would give a wrong network, not a few wrong rows."""
    settings = batch.source.settings
    label, in_gon = settings.label("ANGLE_FORMAT"), settings.angle_format == AngleFormat.GON
    readings = np.column_stack([values[kind.column] for kind in OBSERVED if ANGULAR[kind]])
    largest = np.abs(np.nan_to_num(readings)).max(axis=1)
    zenith = values["zenith"][~np.isnan(values["zenith"])]
    # What a level sight comes to, if the book is in the other unit than the chosen one.
    false_level = 90 * _DEGREES_IN_A_GON if in_gon else 90 / _DEGREES_IN_A_GON
    seem_level = _are_mostly_within(zenith % (2 * false_level) - false_level, _LEVEL)

    over_a_turn = np.count_nonzero((largest > 360) & (largest <= 400))
    if not in_gon and over_a_turn > (0 if seem_level else max(1, len(largest) / 100)):
        message = tr("Readings go beyond 360, so they look like gon. Change {parameter}.")
        raise GeodesyError(message.format(parameter=label))
    sums = _reciprocal_sums(station, target, values["zenith"])
    if len(sums) and np.mean(np.abs(sums - 2 * false_level) < _RECIPROCAL) > 0.5:
        message = tr(
            "Zenith angles there and back add up to {sum}, not to {half}. Change {parameter}."
        )
        found, half = (180, 200) if in_gon else (200, 180)
        raise GeodesyError(message.format(sum=found, half=half, parameter=label))
    if seem_level and not len(sums):  # Reciprocal sights have just vouched for the format.
        message = tr("Most zenith angles lie near 100. If they are gon, change {parameter}.")
        if in_gon:
            message = tr("Most zenith angles lie near 90. If they are degrees, change {parameter}.")
        batch.warn(message.format(parameter=label))
    if settings.angle_format == AngleFormat.DEGREES and _look_packed(readings):
        message = tr(
            "No angle has decimals of 60 or more. If they are DDD.MMSS, change {parameter}."
        )
        batch.warn(message.format(parameter=label))
    if _are_mostly_within(angles.signed(zenith), _STEEP):
        message = tr(
            "Most sights in {field} point almost straight up. A zenith angle counts from the "
            "zenith, not from the horizon."
        )
        batch.warn(message.format(field=batch.field_name("ZENITH_FIELD")))
    message = tr("The reading {reading} is more than a full turn. Are the readings in gon?")
    batch.reject(largest > 360, lambda row: message.format(reading=quoted(f"{largest[row]:g}°")))


def check_set_ups(batch: Batch, values: Mapping[str, Array]) -> None:
    """In a book that has heights of instruments or targets, a blank is likely a forgotten one."""
    sights = batch.ok & ~(np.isnan(values["zenith"]) & np.isnan(values["slope"]))
    if not np.nan_to_num([values["hi"][sights], values["ht"][sights]]).any():
        return
    message = tr("{parameter} is missing, and is taken as 0, in {rows}.")
    for column, field in (("hi", "INSTRUMENT_HEIGHT_FIELD"), ("ht", "TARGET_HEIGHT_FIELD")):
        if blank := np.flatnonzero(sights & np.isnan(values[column])).tolist():
            label = batch.source.settings.label(field)
            batch.warn(message.format(parameter=label, rows=rows_named(batch, blank)))


def check_zeros(batch: Batch, direction: Array, sights: Sequence[Hashable]) -> None:
    """A second set-up that is not numbered as a set would be forced onto the first one's zero.

    `sights` has station, set and target of each row.
    """
    first_row: dict[Hashable, int] = {}
    rows = np.flatnonzero(batch.ok & ~np.isnan(direction))
    first = np.array(
        [first_row.setdefault(sights[row], row) for row in rows.tolist()], dtype=np.intp
    )
    # Doubled, so that the two faces are alike.
    differs = np.abs(angles.signed(2 * (direction[rows] - direction[first]))) > 2 * _SAME_ZERO
    if differs.any():
        message = tr(
            "A station reads the same target differently in {rows}. If the circle was turned or "
            "the instrument set up anew, give those readings another number in the column set."
        )
        pair = [first[differs][0], rows[differs][0]]
        batch.warn(message.format(rows=rows_named(batch, pair)))


def _look_packed(readings: Array) -> bool:
    decimals = np.round(np.abs(readings[~np.isnan(readings)]) * 1e8) % 1e8 // 1e4
    minutes, seconds = np.divmod(decimals, 100)
    # Repeated sights share their minutes, and round numbers prove nothing.
    independent = len(np.unique(minutes[seconds > 0]))
    return independent >= _PACKED_BEYOND_CHANCE and bool(np.max([minutes, seconds]) < 60)


def _are_mostly_within(values: Array, reach: float) -> bool:
    return len(values) > 3 and bool(np.percentile(np.abs(values), 75) < reach)


def _reciprocal_sums(station: list[str], target: list[str], zenith: Array) -> Array:
    """Of the sides that have a zenith angle in the first face at both ends."""
    rows = np.flatnonzero(np.nan_to_num(zenith, nan=360) < 180).tolist()
    seen = {(station[row], target[row]): zenith[row] for row in rows}
    return np.array([z + seen[b, a] for (a, b), z in seen.items() if a < b and (b, a) in seen])
