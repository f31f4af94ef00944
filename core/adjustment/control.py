"""The stations by number, and what is known of them beforehand."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np

from ..support.arrays import Array, ArrayLike
from ..support.messages import GeodesyError, listed, tr
from .diagnosis.findings import Findings, Topic
from .inputs import Options, Role, Stations
from .kinds import COORDINATE
from .local_geoid import LocalGeoid
from .measurements import Measurements

POSITION, HEIGHT = 0, 1  # the columns of a (stations, 2) array
PART_OF_AXIS = [POSITION, POSITION, HEIGHT]


@dataclass(frozen=True)
class Control:
    points: Array  # (stations, 3) as listed; NaN where blank
    role: Array  # (stations,)
    fixed: Array  # (stations, 2) mask: the position, the height
    sd: Array  # (stations, 2) in metres; NaN unless weighted
    free: bool
    geoid: LocalGeoid

    def __len__(self) -> int:
        return len(self.role)

    @property
    def listed(self) -> Array:
        """(stations, 2) mask of what has coordinates, if only approximate ones."""
        return np.isfinite(self.points[:, 1:])

    @property
    def known(self) -> Array:
        """(stations, 2) mask of what is fixed or weighted."""
        return self.fixed | np.isfinite(self.sd)

    def coordinates(self, adjusted: Array) -> Measurements:
        """The weighted coordinates among `adjusted` (stations, 2), as observed shifts of 0."""
        sd = np.where(adjusted, self.sd, np.nan)[:, PART_OF_AXIS]
        station, axis = np.nonzero(np.isfinite(sd))
        return Measurements.of(
            np.flatnonzero(COORDINATE)[axis],
            station,
            station,
            value=np.zeros(len(axis)),
            sd=sd[station, axis],
        )


def listed_names(stations: Stations) -> list[str]:
    names = list(stations.name)
    twice = [name for name, count in Counter(names).items() if count > 1]
    if twice:
        raise GeodesyError(
            tr("These stations are listed more than once: {names}.").format(names=listed(twice))
        )
    return names


def control_of(stations: Stations, options: Options, findings: Findings) -> Control:
    """Of all stations that `findings` names; those beyond the listed ones are new."""

    def column(values: ArrayLike, blank: float = np.nan) -> Array:
        filled = np.full(len(findings.names), blank, dtype=float)
        filled[: len(stations.name)] = values
        return np.where(np.isfinite(filled), filled, blank)

    points = np.column_stack([column(stations.x), column(stations.y), column(stations.height)])
    points[np.isnan(points[:, :2]).any(axis=1), :2] = np.nan
    role, has = column(stations.role, Role.NEW).astype(int), np.isfinite(points[:, 1:])
    if options.ellipsoid and (np.abs(np.nan_to_num(points[:, 1])) > 90).any():
        raise GeodesyError(tr("A station has a latitude beyond 90°."))
    holds = [(Role.FIXED, Role.FIXED_XY), (Role.FIXED, Role.FIXED_H)]
    fixed = np.column_stack([np.isin(role, roles) for roles in holds]) & has
    weighted = (role == Role.WEIGHTED)[:, np.newaxis] & has
    sd = np.column_stack([column(stations.sd_xy), column(stations.sd_h)]) / 1000
    free, geoid = options.free or not has.any(), LocalGeoid(options)
    if free:
        return Control(points, role, np.zeros_like(fixed), np.full_like(sd, np.nan), free, geoid)

    given = weighted & np.isfinite(sd)
    sd = np.where(given, sd, 1.0)
    unusable = (weighted.any(axis=1) & ~given.any(axis=1)) | (sd < 0).any(axis=1)
    if unusable.any():
        raise GeodesyError(
            tr("These weighted stations need a positive sd_xy or sd_h: {names}.").format(
                names=findings.named(unusable)
            )
        )
    fixed |= sd == 0
    idle = (role < Role.DATUM) & ~(fixed | given).any(axis=1)
    findings.warn_of(
        Topic.CONTROL,
        idle,
        tr(
            "These stations have no coordinates that could be held fixed, so they are taken as "
            "new: {names}."
        ),
    )
    role[idle] = Role.NEW
    return Control(points, role, fixed, np.where(given & ~fixed, sd, np.nan), free, geoid)
