"""Slope distances and zenith angles are paired, and reduced to distances or height differences.

This serves approximate coordinates, and networks of positions or of heights alone.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...support.arrays import Array, opens_run
from ..kinds import Kind
from ..measurements import Measurements
from ..observations.trigonometry import Optics, level_and_rise


def with_partners(measured: Measurements, optics: Optics) -> Measurements:
    """Tell each zenith angle the distance of its sight, and each slope distance the angle."""
    is_zenith, is_slope = measured.are(Kind.ZENITH), measured.are(Kind.SLOPE)
    if not is_zenith.any():
        return measured
    slope = np.where(is_slope, measured.value, np.nan)
    zenith = np.where(is_zenith, measured.value, np.nan)
    partner_sd = np.full(len(measured), np.nan)

    one, other = _partners(measured, is_slope, is_zenith)
    zenith[one], partner_sd[one] = measured.value[other], measured.sd[other]
    one, other = _partners(measured, is_zenith, measured.are(Kind.HDIST))
    level = measured.value[other]
    sine = np.maximum(np.sin(zenith[one] - optics.dip(level)), 1e-3)
    slope[one], partner_sd[one] = level / sine, measured.sd[other] / sine
    one, other = _partners(measured, is_zenith, is_slope)
    slope[one], partner_sd[one] = measured.value[other], measured.sd[other]
    return replace(measured, slope=slope, zenith=zenith, partner_sd=partner_sd)


def _partners(measured: Measurements, seeking: Array, offered: Array) -> tuple[Array, Array]:
    """Indices of those `seeking` that have one `offered` on their sight, and of the nearest."""
    index = np.flatnonzero(seeking | offered) if offered.any() else np.zeros(0, dtype=int)
    keys = [c[index] for c in (measured.ht, measured.hi, measured.target, measured.station)]
    order = np.lexsort([measured.row[index], *keys])
    index, sight = index[order], np.cumsum(np.any([opens_run(k[order]) for k in keys], axis=0))
    one, offer = np.flatnonzero(seeking[index]), np.flatnonzero(offered[index])
    # (2, seeking): the offers before and after each.
    around = offer[np.clip(np.searchsorted(offer, one) - [[1], [0]], 0, len(offer) - 1)]
    rows_apart = np.abs(measured.row[index[around]] - measured.row[index[one]])
    rows_apart = np.where(sight[around] == sight[one], rows_apart, np.inf)
    found = np.isfinite(rows_apart.min(axis=0))
    return index[one[found]], index[np.where(rows_apart[0] <= rows_apart[1], *around)[found]]


def reduced(measured: Measurements, which: Array, optics: Optics) -> Measurements:
    """The slope distances that `which` marks become `hdist`, and the zenith angles `dh`."""
    to_level, to_rise = which & measured.are(Kind.SLOPE), which & measured.are(Kind.ZENITH)
    sin, cos, slope = np.sin(measured.zenith), np.cos(measured.zenith), measured.slope
    own, partner = measured.sd, measured.partner_sd
    sd = np.where(to_level, np.hypot(own * sin, partner * slope * cos), own)
    sd = np.where(to_rise, np.hypot(own * slope * sin, partner * cos), sd)
    kind = np.select([to_level, to_rise], [Kind.HDIST, Kind.DH], measured.kind)
    return renewed(replace(measured, kind=kind, sd=sd), optics)


def renewed(measured: Measurements, optics: Optics) -> Measurements:
    """Compute the reduced values with these optics."""
    level, rise = level_and_rise(measured, optics)
    value = np.where(measured.are(Kind.HDIST) & np.isfinite(level), level, measured.value)
    return replace(measured, value=np.where(measured.are(Kind.DH) & np.isfinite(rise), rise, value))


def has_reduced(measured: Measurements) -> bool:
    """Whether `renewed` would change anything."""
    return bool(
        np.isfinite(measured.zenith[measured.are(Kind.HDIST) | measured.are(Kind.DH)]).any()
    )
