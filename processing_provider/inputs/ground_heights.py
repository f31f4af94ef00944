"""Heights above the ellipsoid: from a field, else from Z, with the geoid's height added."""

from __future__ import annotations

import numpy as np

from ...core.earth.geoid import Geoid
from ...core.support.arrays import Array
from ...core.support.messages import tr
from ..reading.batches import Batch
from . import declare
from .declare import Parameter
from .geoid import beyond_geoid
from .lengths import lengths, warn_of_bare_lengths

_FARTHEST = 0.1  # from the ellipsoid, as a part of its axis
_NO_DATA = (-9999, -99999, -32767, -32768)  # as terrain models write it
_SAME_HEIGHT = 1.0  # metres


def geoid_parameter() -> Parameter:
    help = tr("Added to every height, to give the height above the ellipsoid.")
    return declare.metres("GEOID_HEIGHT", tr("Geoid height"), help, 0, least=-100_000)


def vertex_heights(batch: Batch, if_none: str, geoid: Geoid | None) -> Array:
    """(vertices,) in metres. `if_none` is the warning for a layer without heights."""
    source, shapes = batch.source, batch.located
    if "HEIGHT_FIELD" in source.columns:
        height = _from_column(batch)[shapes.owner_of_vertex]
    elif source.geometry_type.has_z:
        height = shapes.vertices[:, 2] * source.z_unit()
        is_missing = ~np.isfinite(height) | np.isin(shapes.vertices[:, 2], _NO_DATA)
        batch.reject(shapes.any_vertex(is_missing), tr("It has no height."))
        if geoid and source.frame.has_ellipsoidal_heights:
            batch.warn(
                tr(
                    "By the layer's CRS, Z is already a height above the ellipsoid. The geoid was "
                    "added to it: if the CRS is right, leave the geoid out."
                )
            )
    else:
        batch.warn(if_none)
        height = np.zeros(len(shapes.vertices))
    is_far = np.abs(height) > _FARTHEST * source.frame.ellipsoid.semimajor_axis
    batch.reject(
        shapes.any_vertex(is_far | np.isin(height, _NO_DATA)),
        tr("Its height is far from any ground. Is it a code for a missing value?"),
    )
    if geoid is None:
        return height + source.settings.number("GEOID_HEIGHT")
    geoid_height = geoid.heights(shapes.latitude, shapes.longitude)
    batch.reject(shapes.any_vertex(np.isnan(geoid_height)), beyond_geoid())
    return height + geoid_height


def _from_column(batch: Batch) -> Array:
    """(rows,) in metres, from the unit that the column's title names."""
    source, field = batch.source, batch.field_name("HEIGHT_FIELD")
    frame = source.frame
    crs_unit = abs(frame.z_unit or (1.0 if frame.is_geographic else frame.unit))
    warn_of_bare_lengths([(source, "HEIGHT_FIELD")], crs_unit)
    height = lengths(batch, "HEIGHT_FIELD", "m")
    batch.reject(np.isnan(height), tr("{field} has no value.").format(field=field))
    if source.geometry_type.has_z and not source.settings.is_set("HEIGHT_FIELD"):
        # A column that nobody chose may hold the heights of houses or trees.
        z = batch.located.vertices[:, 2] * (frame.z_unit or 1.0)
        apart = np.abs(z - height[batch.located.owner_of_vertex])
        if ((apart > _SAME_HEIGHT) & (z != 0)).any():
            batch.warn(
                tr(
                    "The heights are those of the column {field}, which differs from Z. If Z is "
                    "the ground, rename the column."
                ).format(field=field)
            )
    return height
