"""Zenith angles of sights that were taken for their direction alone.

For a backsight without a distance, a surveyor aims at the nail, the pole or a spire, whatever the
target height says. The instrument computes nothing from that zenith angle.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ..adjustment.inputs import Observations
from ..adjustment.kinds import Kind
from ..adjustment.results import Adjustment, Status
from ..support.arrays import Array
from ..support.messages import tr

_ROUNDS = 4  # each finds one at every station, and costs an adjustment
_TIED = 0.99  # of the largest |w|: one blunder gives several observations the same


def adjusted_without_stray_zeniths(
    observed: Observations, adjust: Callable[[Observations], Adjustment]
) -> tuple[Adjustment, list[str]]:
    """And the warning. Only those that fail their test go, and only beside measured distances."""
    found, left_out = adjust(observed), []
    for _ in range(_ROUNDS):
        if not len(rows := _stray_rows(observed, found)):
            break
        zenith = observed.values(Kind.ZENITH).copy()
        # The zenith angle was all that told of face II.
        direction = observed.values(Kind.DIRECTION).copy()
        direction[rows] = (direction[rows] + 180 * (zenith[rows] > 180)) % 360
        zenith[rows] = np.nan
        observed = replace(observed, zenith=zenith, direction=direction)
        found = adjust(observed)
        left_out += rows.tolist()
    warning = tr(
        "Zenith angles of sights without a distance do not fit, and were left out ({rows}). "
        "Probably they were not aimed at the target height. If they were, check the heights of "
        "the instrument and of the known points."
    )
    return found, [warning.format(rows=observed.cite(sorted(left_out)))] if left_out else []


def _stray_rows(observed: Observations, found: Adjustment) -> Array:
    residuals, is_ranged = found.residuals, np.isfinite(observed.values(Kind.SLOPE))
    is_ranged = np.append(is_ranged | np.isfinite(observed.values(Kind.HDIST)), False)
    zeniths = np.flatnonzero(residuals.kind == Kind.ZENITH)
    rows = np.column_stack([residuals.row, residuals.second_row])[zeniths]
    station, w = residuals.station[zeniths], np.nan_to_num(np.abs(residuals.w[zeniths]))
    w[residuals.status[zeniths] != Status.OUTLIER] = 0
    ranged, largest = is_ranged[rows].any(axis=1), np.zeros(len(found.stations.name))
    np.maximum.at(largest, station, w)
    stray = ~ranged & (w > _TIED * largest[station]) & np.isin(station, station[ranged])
    return rows[stray][rows[stray] >= 0]
