"""Columns of standard deviations: arcseconds or mm, unless the title names another unit."""

from __future__ import annotations

import numpy as np

from ...core.notation.length_notation import split_unit
from ...core.notation.units import ARCSECONDS, Quantity, quantity_of
from ...core.support.arrays import Array
from ...core.support.messages import quoted, tr
from ..reading.batches import Batch
from .lengths import lengths


def standard_deviations(batch: Batch, field: str, of_angles: bool) -> Array:
    """NaN for a blank, and all NaN without the column."""
    return arcseconds(batch, field) if of_angles else lengths(batch, field, "mm")


def arcseconds(batch: Batch, field: str) -> Array:
    """Small angles; NaN as above."""
    if field not in batch.source.columns:
        return np.full(len(batch.rows), np.nan)
    unit = batch.checked_unit(field, Quantity.ANGLE)
    names = {"field": batch.field_name(field), "unit": quoted(unit)}
    if unit and unit not in ARCSECONDS:
        message = tr("{field} is read in arcseconds, since {unit} cannot be converted.")
        batch.warn(message.format(**names))
    factor = ARCSECONDS.get(unit, 1.0)
    if factor != 1:
        message = tr("{field} is converted from {unit}, as its title says.")
        batch.source.log.info(message.format(**names))
    return batch.numbers(field, required=False) * factor


def mixed_standard_deviations(batch: Batch, field: str, angle: Array, length: Array) -> Array:
    """A column for both: the masks tell the rows in which it serves an angle, and a length."""
    unit = batch.source.unit_of(field) if field in batch.source.columns else ""
    of_angles = unit in ARCSECONDS or quantity_of(unit) is Quantity.ANGLE
    values = standard_deviations(batch, field, of_angles)
    given = batch.ok & ~np.isnan(values)
    if of_angles and (given & length).any():
        raise batch.wrong_unit(field, Quantity.LENGTH)
    if quantity_of(unit) is Quantity.LENGTH and (given & angle).any():
        raise batch.wrong_unit(field, Quantity.ANGLE)
    if (given & angle).any():
        has_unit = np.array([bool(split_unit(value)[1]) for value in batch.values(field)])
        reason = tr("{field} has a unit of length, but belongs to an angle.")
        batch.reject(angle & has_unit, reason.format(field=batch.field_name(field)))
    return values
