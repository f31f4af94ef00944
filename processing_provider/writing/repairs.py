"""Repairs the polygons that drawing has made invalid, and says so."""

from __future__ import annotations

import math

from ...core.support.messages import tr
from ..reading.polygon_checks import changes_area
from ..reading.wkb import geometry_of
from ..run.log import Log
from .overlay import made_valid


def repaired(log: Log, blob: bytes) -> bytes:
    """WKB of a valid polygon; empty if nothing is left of it."""
    valid = made_valid(blob)
    if valid is blob or not valid:
        return valid
    before, after = geometry_of(blob), geometry_of(valid)
    if changes_area(before, after):
        log.warn(
            tr(
                "Some polygons would cross themselves as they are drawn in the output's CRS, and "
                "were repaired. Check their shapes."
            )
        )
    old, new = before.constGet(), after.get()
    if old and new and old.isMeasure() and not new.isMeasure():
        new.addMValue(math.nan)  # noqa: QGS202 (False only if it had M values)
        log.warn(tr("Some polygons had to be repaired, and have lost their M values."))
    if not before.isMultipart() and len(after.asGeometryCollection()) == 1:
        after = after.asGeometryCollection()[0]
    return after.asWkb().data()
