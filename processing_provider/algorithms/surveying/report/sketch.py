"""The network with its ellipses and outliers, on the report's first page."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .....core.adjustment.inputs import Role
from .....core.adjustment.results import Adjustment, Status
from .....core.adjustment.statistics.outlines import Outlines
from .....core.support.arrays import Array
from .....core.support.messages import tr
from ....report.page import figure
from ....report.svg import Sheet

_SKETCHED_SIDES, _SKETCHED_ELLIPSES, _LABELLED_STATIONS = 3000, 400, 80


def sketch(adjustment: Adjustment, outlines: Outlines, exaggeration: float) -> Iterator[str]:
    stations, residuals, sides = adjustment.stations, adjustment.residuals, adjustment.sides
    points = np.column_stack([stations.x, stations.y])
    placed = np.flatnonzero(stations.used & ~np.isnan(stations.x))
    if len(placed) < 2:
        return
    is_crowded = len(outlines.station) > _SKETCHED_ELLIPSES
    drawn = np.flatnonzero((outlines.target < 0) | (not is_crowded))
    drawn = drawn[:: len(drawn) // _SKETCHED_ELLIPSES + 1]
    rings, is_relative = outlines.rings(exaggeration, drawn), outlines.target[drawn] >= 0
    sheet = Sheet(outlines.ellipsoid, np.vstack([points[placed], rings.reshape(-1, 2)]))

    def sights(station: Array, target: Array, style: str) -> str:
        ends = points[np.column_stack([station, target])[:: len(station) // _SKETCHED_SIDES + 1]]
        return sheet.path(ends[~np.isnan(ends).any(axis=(1, 2))], style)

    parts = [sights(sides.station, sides.target, "sight")]
    for status in (Status.OUTLIER, Status.EXCLUDED):
        bad = residuals.status == status
        parts.append(sights(residuals.station[bad], residuals.target[bad], status.name.lower()))
    parts += [
        sheet.path(rings[is_relative], "relative"),
        sheet.path(rings[~is_relative], "absolute"),
    ]
    parts += [
        sheet.station(stations.name[s], points[s], stations.role[s] != Role.NEW)
        for s in _labelled(adjustment, placed)
    ]
    legend = [
        tr(
            "Triangles are known stations. Thick sides have an outlier, and are dashed if it was "
            "excluded."
        )
    ]
    if len(drawn):
        legend.append(
            tr(
                "The 95 % confidence ellipses are enlarged {times:.10g} times. Those in the middle "
                "of a side are relative."
            ).format(times=exaggeration)
        )
    if is_crowded or len(sides.station) > _SKETCHED_SIDES:
        legend.append(
            tr("The sketch shows only an evenly spread selection; the layers have everything.")
        )
    yield figure(sheet.finished(tr("Sketch of the network"), parts), " ".join(legend))


def _labelled(adjustment: Adjustment, placed: Array) -> Array:
    """All stations if there is room, else the known ones and the set-ups, else the known ones."""
    is_known = adjustment.stations.role[placed] != Role.NEW
    is_set_up = np.isin(placed, adjustment.residuals.station)
    choices = placed, placed[is_known | is_set_up], placed[is_known], placed[:0]
    return next(choice for choice in choices if len(choice) <= _LABELLED_STATIONS)
