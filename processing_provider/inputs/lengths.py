"""Columns of lengths, whose titles may name another unit than the one that we read."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.notation.units import FOOT, METRES, Quantity, quantity_of
from ...core.support.arrays import Array
from ...core.support.messages import listed, tr
from ..reading.batches import Batch
from ..reading.input_layer import InputLayer

_FEET_DIFFER_BY = 0.03  # metres: Württemberg's foot has 0.286, and that of Paris 0.325


def lengths(batch: Batch, field: str, unit: str) -> Array:
    """In `unit`; NaN for a blank, and all NaN without the column."""
    if field not in batch.source.columns:
        return np.full(len(batch.rows), np.nan)
    return batch.lengths(field, required=False, unit=METRES[unit])


def coordinates(batch: Batch, field: str, crs_unit: float, required: bool = False) -> Array:
    """In the unit of the CRS, which is `crs_unit` metres. A foot is that of the CRS."""
    foot = crs_unit if abs(crs_unit - FOOT) < _FEET_DIFFER_BY else 0.0
    return batch.lengths(field, required, crs_unit, foot)


def listed_coordinates(batch: Batch, field: str, unit: float) -> Array:
    """As `coordinates`, but needed. In a list, brackets more often name the system than a unit."""
    written = batch.source.unit_of(field)
    if written and quantity_of(written) is not Quantity.LENGTH:
        return batch.numbers(field)
    return coordinates(batch, field, unit, required=True)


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
