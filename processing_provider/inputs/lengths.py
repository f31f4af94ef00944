"""Columns of lengths, whose titles may name another unit than the one that we read."""

from __future__ import annotations

import numpy as np

from ...core.support.arrays import Array
from ...core.support.messages import GeodesyError, quoted, tr
from ..reading.batches import Batch

_METRES = {
    "m": 1.0,
    "km": 1000.0,
    "cm": 0.01,
    "mm": 0.001,
    "ift": 0.3048,
    **dict.fromkeys(("usft", "ftus", "us ft", "sft"), 1200 / 3937),
}
_EITHER_FOOT = ("ft", "feet", "foot")


def lengths(batch: Batch, field: str, unit: str) -> Array:
    """In `unit`; NaN for a blank, and all NaN without the column."""
    if field not in batch.source.columns:
        return np.full(len(batch.rows), np.nan)
    written, names = batch.source.unit_of(field), {"field": batch.field_name(field)}
    if written in _EITHER_FOOT:
        message = tr("{field} is in feet, but in which? Write [ift] or [usft] in its title.")
        raise GeodesyError(message.format(**names))
    values = batch.numbers(field, required=False)
    if written not in _METRES or written == unit:
        return values
    message = tr("{field} is converted from {unit}, as its title says.")
    batch.source.log.info(message.format(unit=quoted(written), **names))
    return values * (_METRES[written] / _METRES[unit])
