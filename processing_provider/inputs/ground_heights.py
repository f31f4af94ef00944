"""Heights above the ellipsoid: from a field, else from Z, with the geoid's height added."""

from __future__ import annotations

import numpy as np

from ...core.support.arrays import Array
from ...core.support.messages import tr
from ..reading.batches import Batch
from . import declare
from .declare import Parameter

_FARTHEST = 0.1  # from the ellipsoid, as a part of its axis


def geoid_parameter() -> Parameter:
    help = tr("Added to every height, to give the height above the ellipsoid.")
    return declare.metres("GEOID_HEIGHT", tr("Geoid height"), help, 0, least=-100_000)


def vertex_heights(batch: Batch, if_none: str) -> Array:
    """(vertices,) in metres. `if_none` is the warning for a layer without heights."""
    source, shapes = batch.source, batch.located
    if "HEIGHT_FIELD" in source.columns:
        height = batch.numbers("HEIGHT_FIELD")[shapes.owner_of_vertex]
    elif source.geometry_type.has_z:
        height = shapes.vertices[:, 2] * source.z_unit()
        batch.reject(shapes.any_vertex(~np.isfinite(height)), tr("It has no height."))
    else:
        batch.warn(if_none)
        height = np.zeros(len(shapes.vertices))
    batch.reject(
        shapes.any_vertex(np.abs(height) > _FARTHEST * source.frame.ellipsoid.semimajor_axis),
        tr("Its height is far from any ground. Is it a mark for a missing value?"),
    )
    return height + source.settings.number("GEOID_HEIGHT")
