"""A sight straight up or down has no direction, and its zenith angle no derivative."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...support.arrays import Array
from ...support.messages import tr
from ..diagnosis.findings import Findings, Topic
from ..kinds import HORIZONTAL_ANGLE, Kind
from ..measurements import Measurements

_NEAR = 0.005  # metres from the plumb line, within which centring leaves a direction no meaning
_NOISE = 3  # standard deviations of the zenith angle
_USUAL_DEPTH = 10.0  # metres: what a sight without a distance counts as
_NO_LENGTH = 0.001  # metres


def with_plumb_sights(single: Measurements, slope: Array, findings: Findings) -> Measurements:
    """Such a row becomes two offsets of 0 and a height difference. `slope` is by row."""
    is_zenith = single.are(Kind.ZENITH)
    depth = np.nan_to_num(slope[single.row], nan=_USUAL_DEPTH)
    sine = np.abs(np.sin(single.value))
    plumb = is_zenith & ((depth * sine <= _NEAR) | (sine <= _NOISE * single.sd))
    plumb &= np.abs(np.cos(single.value)) > np.sqrt(0.5)
    if not plumb.any():
        return single
    sights, depth = single.take(plumb), depth[plumb]
    sentence = tr(
        "These are plumb sights, and are shown as offsets to the east and north with a height "
        "difference: {rows}."
    )
    findings.note(Topic.REDUCTIONS, sentence, rows=sights.row)
    up = np.zeros(len(slope))
    up[sights.row] = np.sign(np.cos(sights.value))
    up = up[single.row]
    ranged = (up != 0) & single.are(Kind.SLOPE)
    rest = replace(
        single,
        kind=np.where(ranged, Kind.DH, single.kind),
        value=np.where(ranged, up * single.value + single.hi - single.ht, single.value),
    ).take(~((up != 0) & (is_zenith | HORIZONTAL_ANGLE[single.kind] | single.are(Kind.HDIST))))
    sd, zeros = depth * np.hypot(sights.sd, sine[plumb]), np.zeros(len(sights))
    for kind in Kind.PLUMB_E, Kind.PLUMB_N:
        kinds = np.full(len(sights), kind)
        rest += replace(sights, kind=kinds, value=zeros, sd=sd, rough_level=zeros + _NO_LENGTH)
    return rest
