"""Points that a table has in two columns. Notices columns that are swapped, or in another CRS."""

from __future__ import annotations

import numpy as np

from .....core.notation.angle_notation import parse_angle
from .....core.notation.usual_titles import look_swapped
from .....core.support.arrays import Array
from .....core.support.messages import GeodesyError, quoted, tr
from ....crs.datum_shift import area_of_use, inside
from ....inputs.lengths import listed_coordinates
from ....reading.batches import Batch


def points_in_fields(batch: Batch, x_field: str, y_field: str) -> Array:
    """(rows, 2) longitudes and latitudes of coordinates in the source's frame; NaN if rejected."""
    source, frame = batch.source, batch.source.frame
    x_title, y_title = source.field_title(x_field), source.field_title(y_field)
    swapped = tr(
        "{x} and {y} look swapped. X is the longitude or easting, Y the latitude or northing."
    ).format(x=quoted(x_title), y=quoted(y_title))
    if look_swapped(x_title, y_title):
        batch.warn(swapped)
    if frame.is_geographic and frame.unit == 1 and not frame.counts_west:
        lettered = list(map(_is_latitude, batch.values(x_field)))
        batch.reject(lettered, swapped)
        x, y = batch.angles(x_field, hemispheres="EW"), batch.angles(y_field, hemispheres="NS")
    else:
        batch.learn_separators(x_field, y_field)
        x, y = (
            batch.numbers(field)
            if frame.is_geographic
            else listed_coordinates(batch, field, frame.unit)
            for field in (x_field, y_field)
        )

    longitude, latitude = frame.to_ellipsoid(x, y)
    area = area_of_use(frame) or (-180.0, -90.0, 180.0, 90.0)
    astray = ~inside(area, longitude, latitude, margin=3) & batch.ok
    if astray.any():
        fits_swapped = astray & inside(area, *frame.to_ellipsoid(y, x), margin=1)
        is_lost = np.isnan(latitude)
        if (fits_swapped & is_lost).any() or _most(fits_swapped, batch.ok):
            batch.warn(swapped)  # The rows that seem right are then wrong as well.
        elif _most(astray & ~is_lost, batch.ok):
            message = tr("Most points lie far outside the area of the CRS {crs}. Check INPUT_CRS.")
            batch.warn(message.format(crs=quoted(frame.name)))
        reason = tr("The point ({x:.10g}, {y:.10g}) lies beyond the range of the CRS {crs}.")
        remedy = tr("Is INPUT_CRS that of the coordinates?")
        for row in np.flatnonzero(astray & is_lost).tolist():
            place = reason.format(x=x[row], y=y[row], crs=quoted(frame.name))
            batch.reject_row(row, f"{place} {swapped if fits_swapped[row] else remedy}")
    return np.stack([longitude, latitude], axis=-1)


def _most(flags: Array, among: Array) -> bool:
    return bool(2 * np.count_nonzero(flags) > np.count_nonzero(among))


def _is_latitude(value: object) -> bool:
    """Whether it is marked north or south."""
    if not isinstance(value, str) or not set("NSns") & set(value):
        return False
    return _is_angle(value, "NS") and not _is_angle(value, "EW")


def _is_angle(text: str, hemispheres: str) -> bool:
    try:
        parse_angle(text, hemispheres=hemispheres)
    except GeodesyError:
        return False
    return True
