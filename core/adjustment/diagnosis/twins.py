"""One mark under two names: a misspelt name makes a new station, and leaves no residual."""

from __future__ import annotations

import numpy as np

from ...earth.ellipsoid import Ellipsoid
from ...support.arrays import Array
from ...support.messages import quoted, tr
from ..inputs import Role
from ..results import Adjustment
from .findings import Topic

_SAME_PLACE = 0.05  # metres
_SWEEP = np.array([0.48, 0.6, 0.64])  # a unit vector along which no row of points is laid out
_NEIGHBOURS_IN_THE_SWEEP, _NAMED = 64, 10


def warn_of_twins(listed: Array, adjustment: Adjustment, ellipsoid: Ellipsoid | None) -> None:
    """Of new stations on top of a known one or of a set-up. Details may well be shot twice."""
    stations = adjustment.stations
    # (stations, 3). A listed station that is never named is just the one that was misspelt.
    place = np.column_stack([stations.x, stations.y, stations.height])
    place[~stations.used] = listed[~stations.used]
    placed = np.flatnonzero(~np.isnan(place[:, 0]))
    x, y, _ = place[placed].T
    points = ellipsoid.to_cartesian(y, x) if ellipsoid else np.column_stack([x, y, 0 * x])
    pairs = placed[_close_pairs(points)]
    is_new, is_mark = stations.used & (stations.role == Role.NEW), stations.role != Role.NEW
    is_mark[adjustment.residuals.station] = True
    one_above_the_other = np.abs(np.nan_to_num(np.diff(place[pairs, 2])[:, 0])) > _SAME_PLACE
    pairs = pairs[is_new[pairs].any(axis=1) & is_mark[pairs].any(axis=1) & ~one_above_the_other]
    if not len(pairs):
        return
    named = [" = ".join(quoted(stations.name[s]) for s in pair) for pair in pairs[:_NAMED].tolist()]
    message = tr(
        "These stations lie within {reach:g} cm of each other: {pairs}. If a name is misspelt, "
        "correct it: under two names, the observations do not check each other."
    )
    listing = ", ".join(named + ["…"] * (len(pairs) > _NAMED))
    adjustment.findings.warn(
        Topic.TWINS, message, pairs.ravel(), reach=100 * _SAME_PLACE, pairs=listing
    )


def _close_pairs(points: Array) -> Array:
    """(pairs, 2) indices into `points`, which are (points, 3)."""
    along = points @ _SWEEP
    order = np.argsort(along)
    pairs = [np.zeros((0, 2), dtype=np.intp)]
    for step in range(1, _NEIGHBOURS_IN_THE_SWEEP):
        near = np.column_stack([order[:-step], order[step:]])
        near = near[along[near[:, 1]] - along[near[:, 0]] < _SAME_PLACE]
        if not len(near):
            break
        apart = np.linalg.norm(points[near[:, 1]] - points[near[:, 0]], axis=1)
        pairs.append(near[apart < _SAME_PLACE])
    return np.sort(np.concatenate(pairs), axis=1)
