"""A geoid or a deflection that the observations need. Its lack leaves no residual in a loop."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array
from ...support.messages import tr
from ..kinds import FROM_NORTH, IN_BLOCKS, LEVELLED, VERTICAL_ANGLE
from ..local_geoid import LocalGeoid
from ..measurements import Measurements
from ..options import North
from .findings import Findings, Topic

_NEGLIGIBLE = 0.005  # metres: about the standard deviation of a trigonometric height


def check_geoid_and_deflection(
    measured: Measurements, points: Array, geoid: LocalGeoid, findings: Findings
) -> None:
    if geoid.options.ellipsoid is None:
        return
    if IN_BLOCKS[measured.kind].any() and not geoid.varies:
        _on_vectors(measured, geoid, findings)
    if geoid.is_deflected:
        return
    if (FROM_NORTH[measured.kind] & (measured.reference == North.ASTRONOMIC)).any():
        sentence = tr(
            "Without a deflection of the vertical, astronomic azimuths are taken as geodetic "
            "ones, which often differ by 5″ or more. Set DEFLECTION with a GEOID, or give "
            "XI_FIELD and ETA_FIELD."
        )
        findings.warn(Topic.REDUCTIONS, sentence)
    if geoid.varies and (sights := VERTICAL_ANGLE[measured.kind]).any():
        spread = _largest_spread(measured, sights, geoid.heights(points))
        sentence = tr(
            "The geoid height changes by {spread:.0f} mm along the sights, but no deflection of "
            "the vertical is applied. Heights from zenith angles may be wrong by that much. Set "
            "DEFLECTION with a GEOID, or give XI_FIELD and ETA_FIELD."
        )
        if spread > _NEGLIGIBLE:
            findings.warn(Topic.REDUCTIONS, sentence, spread=1000 * spread)


def _on_vectors(measured: Measurements, geoid: LocalGeoid, findings: Findings) -> None:
    if LEVELLED[measured.kind].any():
        sentence = tr(
            "Vectors give heights above the ellipsoid, and levelling those above the geoid. "
            "Without a geoid (GEOID), its slope of often 30 mm per km goes into the heights."
        )
        findings.warn(Topic.REDUCTIONS, sentence)
    elif not geoid.options.ellipsoidal_heights:
        sentence = tr(
            "Without a geoid (GEOID), vectors give differences of ellipsoidal heights. If the "
            "known heights are above the geoid, its slope of often 30 mm per km goes into the "
            "new ones."
        )
        findings.warn(Topic.REDUCTIONS, sentence)


def _largest_spread(measured: Measurements, sights: Array, heights: Array) -> float:
    """Among stations that the `sights` join."""
    group = measured.networks(len(heights), sights)
    sighted = measured.stations(len(heights), sights)
    lowest = np.full(len(heights), np.inf)
    np.minimum.at(lowest, group[sighted], heights[sighted])
    return float(np.max(heights[sighted] - lowest[group[sighted]]))
