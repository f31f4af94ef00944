"""Columns of lengths, whose titles may name another unit than the one that we read."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.notation.units import EITHER_FOOT, FOOT, METRES, Quantity
from ...core.support.arrays import Array
from ...core.support.messages import GeodesyError, listed, quoted, tr
from ..reading.batches import Batch
from ..reading.input_layer import InputLayer


def lengths(batch: Batch, field: str, unit: str) -> Array:
    """In `unit`; NaN for a blank, and all NaN without the column."""
    if field not in batch.source.columns:
        return np.full(len(batch.rows), np.nan)
    return _converted(batch, field, METRES[unit])


def coordinates(batch: Batch, field: str, crs_unit: float) -> Array:
    """In the unit of the CRS, which is `crs_unit` metres. A foot is that of the CRS."""
    if batch.source.unit_of(field) in EITHER_FOOT and abs(crs_unit - FOOT) < 1e-4:
        return batch.numbers(field, required=False)
    return _converted(batch, field, crs_unit)


def warn_of_bare_lengths(columns: Sequence[tuple[InputLayer, str]], crs_unit: float) -> None:
    """Where the CRS or a title has feet, a column without a unit may be in feet too."""
    units = {
        source.field_title(field): source.unit_of(field)
        for source, field in columns
        if field in source.columns
    }
    feet_about = crs_unit != 1 or any("ft" in unit for unit in units.values())
    if feet_about and (bare := [title for title, unit in units.items() if not unit]):
        columns[0][0].log.warn(
            tr(
                "These columns are read in metres, though the job has another unit too: {fields}. "
                "Write [usft], [ift] or [m] in their titles."
            ).format(fields=listed(bare))
        )


def _converted(batch: Batch, field: str, wanted: float) -> Array:
    """To a unit of `wanted` metres."""
    written = batch.checked_unit(field, Quantity.LENGTH)
    names = {"field": batch.field_name(field), "unit": quoted(written)}
    if written in EITHER_FOOT:
        message = tr("{field} is in feet, but in which? Write [ift] or [usft] in its title.")
        raise GeodesyError(message.format(**names))
    if written and written not in METRES:
        message = tr("{field} is not converted, since {unit} is no unit of length that is known.")
        batch.warn(message.format(**names))
    values, factor = batch.numbers(field, required=False), METRES.get(written, wanted) / wanted
    if abs(factor - 1) < 1e-12:  # A CRS rounds its foot.
        return values
    message = tr("{field} is converted from {unit}, as its title says.")
    batch.source.log.info(message.format(**names))
    return values * factor
