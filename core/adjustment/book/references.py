"""Azimuths and distances that refer to the map grid."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...earth import geodesic
from ...support.arrays import Array
from ...support.messages import GeodesyError, tr
from ..control import Control
from ..diagnosis.findings import Findings, Topic
from ..kinds import DISTANCE, FROM_NORTH, NEEDS_HEIGHT
from ..measurements import Measurements
from ..options import HdistKind, North, Options

_STEP = 100.0  # metres, over which the grid is compared with the ground


def with_grid_hints(single: Measurements, control: Control, options: Options) -> Measurements:
    """What they come to on the ground near the known stations, for the approximate coordinates."""
    bearing = FROM_NORTH[single.kind] & (single.reference == North.GRID)
    length = DISTANCE[single.kind] & (single.reference == HdistKind.GRID)
    if options.ellipsoid is None or not (bearing | length).any():
        return single
    if options.grid is None:
        raise GeodesyError(
            tr(
                "Grid bearings and grid distances (NORTH, HDIST_KIND) need stations in a "
                "projected CRS."
            )
        )
    count, listed = len(control), np.flatnonzero(control.listed[:, 0])
    listed = listed[np.argsort(control.known[listed, 0], kind="stable")]
    network, near = single.networks(count, np.ones(len(single), dtype=bool)), np.full(count, -1)
    near[network[listed]] = listed
    near = np.where(control.known[:, 0], np.arange(count), near[network])
    convergence, scale = np.zeros(count), np.ones(count)
    convergence[near >= 0], scale[near >= 0] = grid_at(control.points[near[near >= 0]], options)
    return replace(
        single,
        rough_azimuth=np.where(bearing, single.value + convergence[single.station], np.nan),
        rough_level=np.where(length, single.value / scale[single.station], np.nan),
    )


def grid_at(points: Array, options: Options) -> tuple[Array, Array]:
    """The convergence in radians, azimuth minus grid bearing; and the scale along the meridian."""
    if not (options.ellipsoid and options.grid):
        return np.zeros(len(points)), np.ones(len(points))
    end = geodesic.direct(options.ellipsoid, points[:, 1], points[:, 0], 0.0, _STEP)
    step = options.grid(np.column_stack([end.longitude, end.latitude])) - options.grid(
        points[:, :2]
    )
    return -np.arctan2(*step.T), np.hypot(*step.T) / _STEP


def note_references(single: Measurements, options: Options, findings: Findings) -> None:
    norths = (
        tr("Azimuths count from geodetic north."),
        tr("Azimuths count from grid north."),
        tr("Azimuths count from astronomic north."),
    )
    for north in np.unique(single.reference[FROM_NORTH[single.kind]]).tolist():
        findings.note(Topic.REDUCTIONS, norths[north if options.ellipsoid else North.GRID])
    lengths = (
        tr("Horizontal distances are on the ground, at the mean height of their ends."),
        tr("Horizontal distances are in the grid."),
        tr("Horizontal distances are on the ellipsoid."),
    )
    level = DISTANCE[single.kind] & ~NEEDS_HEIGHT[single.kind]
    for kind in np.unique(single.reference[level]).tolist():
        findings.note(Topic.REDUCTIONS, lengths[HdistKind.GRID if options.flat else kind])
