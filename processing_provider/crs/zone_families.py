"""The zones that belong with a CRS."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsCoordinateReferenceSystem

from ...core.support.messages import GeodesyError
from .frames import Frame

_CODES_APART = 4


def zones_of_family(frame: Frame) -> Iterator[Frame]:
    """CRSs of the same datum and projection. A register numbers the zones of a family in a row."""
    authority, _, code = frame.crs.authid().partition(":")
    if not code.isdigit() or authority == "USER":
        return
    for other in range(int(code) - _CODES_APART, int(code) + _CODES_APART + 1):
        crs = QgsCoordinateReferenceSystem(f"{authority}:{other}")
        if other == int(code) or not crs.isValid():
            continue
        try:
            relative = Frame(crs)
        except GeodesyError:  # It is vertical or Earth-centred.
            continue
        if relative.method == frame.method and relative.shares_datum_with(frame):
            yield relative
