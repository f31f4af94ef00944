"""Geoid heights and deflections of the vertical that come with the list of stations."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array
from ...support.messages import GeodesyError, tr
from ..diagnosis.findings import Findings, Topic
from ..inputs import Options, Stations
from ..local_geoid import LocalGeoid
from ..start.voting import spread

_HIGHEST = 200.0  # metres; the Earth's geoid lies within 110 m of any ellipsoid in use
_STEEPEST = 300.0  # ″, three times the greatest deflections of the Himalayas


def local_geoid(
    stations: Stations, ends: Array, options: Options, findings: Findings
) -> LocalGeoid:
    """`ends` (rows, 3) are the stations of the book's rows. A model comes before the list."""
    if options.ellipsoid is None:
        return LocalGeoid(options)
    listed = np.full((len(findings.names), 3), np.nan)
    for column, values in enumerate((stations.geoid, stations.xi, stations.eta)):
        listed[: len(stations.name), column] = values
    geoid, deflection = listed[:, :1], listed[:, 1:]
    if (np.abs(geoid) > _HIGHEST).any() or (np.abs(deflection) > _STEEPEST).any():
        raise GeodesyError(
            tr(
                "The geoid heights of the stations must be in metres, and their deflections in "
                "arcseconds. Some are far too large for that."
            )
        )
    heights = deflections = None
    if options.geoid is None and np.isfinite(geoid).any():
        sentence = tr("These stations have no geoid height, and take that of a neighbour: {names}.")
        heights = _filled(geoid, ends, sentence, findings)[:, 0]
    if not (options.geoid and options.deflection) and np.isfinite(deflection).any():
        if np.isnan(deflection).all(axis=0).any():
            raise GeodesyError(tr("A deflection of the vertical needs both ξ and η."))
        sentence = tr("These stations have no deflection, and take that of a neighbour: {names}.")
        deflections = _filled(deflection, ends, sentence, findings)
    return LocalGeoid(options, heights, deflections)


def _filled(listed: Array, ends: Array, sentence: str, findings: Findings) -> Array:
    """(stations, columns), with each blank from a station that the observations join it to."""
    pairs = np.vstack([ends[:, :2], ends[:, ::2]])
    first, second = pairs[(pairs >= 0).all(axis=1)].T
    observed = np.isin(np.arange(len(listed)), ends)
    findings.warn_of(Topic.REDUCTIONS, np.isnan(listed).any(axis=1) & observed, sentence)
    columns = []
    for column in listed.T:
        values, origin = spread(column, first, second, np.zeros(len(first)), np.ones(len(first)))
        columns.append(np.where(origin < 0, values, np.nanmean(column)))
    return np.column_stack(columns)
