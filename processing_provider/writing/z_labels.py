"""Z is copied as it stands, so an output's CRS must say of it what the input's did."""

from __future__ import annotations

from contextlib import suppress

from qgis.core import QgsCoordinateReferenceSystem

from ...core.support.messages import GeodesyError, quoted, tr
from ..crs.frames import Frame
from ..crs.verticals import vertical_of
from ..run.log import Log


def true_of_z(
    log: Log, crs: QgsCoordinateReferenceSystem, source: Frame
) -> QgsCoordinateReferenceSystem:
    """`crs`, if need be with the vertical part of `source`. A CRS without one implies metres."""
    if not crs.isValid() or crs == source.crs:
        return crs
    given, claimed = source.vertical, vertical_of(crs)
    if given is None:
        if claimed and claimed.unit != 1:
            message = tr("Z is copied unchanged, though the output's CRS calls it {vertical}.")
            log.warn(message.format(vertical=quoted(claimed.name)))
        return crs
    if given == claimed or (claimed is None and given.unit == 1):
        return crs
    names = {"vertical": quoted(given.name)}
    with suppress(GeodesyError):  # A 3D CRS takes no second vertical part.
        crs = Frame(crs).with_vertical(given)
    found = vertical_of(crs)
    if found and found.name == given.name:
        message = tr("Z is not transformed, so the output's CRS keeps the input's {vertical}.")
        (log.warn if claimed else log.info)(message.format(**names))
    else:
        message = tr("Z is copied unchanged, in {vertical}, which the output's CRS cannot express.")
        log.warn(message.format(**names))
    return crs
