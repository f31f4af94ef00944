"""GNSS vectors, in a table of their own that is read by its titles."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from .....core.adjustment.inputs import Observations
from .....core.notation import usual_titles
from .....core.notation.titles import without_unit
from .....core.support.arrays import Array
from .....core.support.messages import GeodesyError, listed, quoted, tr
from ....inputs import declare
from ....inputs.declare import Parameter
from ....inputs.field_book import Pointings
from ....inputs.lengths import lengths
from ....reading.batches import Batch

_COMPONENTS, _DEVIATIONS = ("dx", "dy", "dz"), ("sd_x", "sd_y", "sd_z")
_COVARIANCES, _CORRELATIONS = ("cxx", "cxy", "cxz", "cyy", "cyz", "czz"), ("rxy", "rxz", "ryz")
_SYMMETRIC = np.array([[0, 1, 2], [1, 3, 4], [2, 4, 5]])  # the place of each among the six
_SQUARE_METRES = {"": 1.0, "m2": 1.0, "cm2": 1e-4, "mm2": 1e-6}
_ANTENNA = re.compile(
    r"^ant|height|hgt|h(ö|oe)he|^h_?(\d|base|rover|from|to|[abr])$", re.IGNORECASE
)
_PRECISION = re.compile(r"^(sd|std|sig|cov|var)|^(s|[cq]_?[xyz1-3])_?d?[xyz1-3]$|^σ", re.IGNORECASE)

TITLES = {
    "FROM_FIELD": f"{usual_titles.FROM} base",
    "TO_FIELD": f"{usual_titles.TO} rover",
    **{name: name for name in _COMPONENTS},
}
OPTIONAL_TITLES = {
    "hi": usual_titles.INSTRUMENT_HEIGHT,
    "ht": usual_titles.TARGET_HEIGHT,
    "code": usual_titles.CODE,
    **{name: name for name in (*_COVARIANCES, *_DEVIATIONS, *_CORRELATIONS)},
}
LENGTHS = *_COMPONENTS, "hi", "ht"


def parameter() -> Parameter:
    help = tr(
        "A table with the columns from, to, dx, dy and dz (Earth-centred, to minus from, in "
        "metres). Optional: the antenna heights hi and ht; and cxx, cxy, cxz, cyy, cyz, czz in m², "
        "or sd_x, sd_y, sd_z in mm with the correlations rxy, rxz, ryz."
    )
    return declare.source("VECTORS", tr("GNSS vectors"), help, declare.TABLE, optional=True)


def read_vectors(batch: Batch, known: list[str]) -> tuple[Observations, Array]:
    """The usable rows, and each one's row in the batch."""
    for group in _COVARIANCES, _DEVIATIONS, _CORRELATIONS:
        missing = [name for name in group if name not in batch.source.columns]
        if 0 < len(missing) < len(group):
            message = tr("The precision of the vectors lacks the columns {names}.")
            raise GeodesyError(message.format(names=listed(missing)))
    _warn_of_unread(batch)
    ends = Pointings.read(batch, known)
    values = {name: lengths(batch, name, "m") for name in LENGTHS}
    given = np.column_stack([_in_square_metres(batch, name) for name in _COVARIANCES])
    blank = np.isnan(given).all(axis=1)
    values["covariance"] = given[:, _SYMMETRIC]
    values["covariance"][blank] = _from_deviations(batch, blank)[blank]
    batch.source.refuse_if_nothing_left()
    row = np.flatnonzero(batch.ok)
    columns: dict[str, Any] = {name: column[row] for name, column in values.items()}
    station, target = ends.spelled(ends.station[row]), ends.spelled(ends.target[row])
    return Observations(station, target, **columns), row


def _warn_of_unread(batch: Batch) -> None:
    """The table has no field parameters, so a column under another title would be lost."""
    source = batch.source
    used = set(source.columns.values())
    unused = [title for column, title in enumerate(source.fields.names()) if column not in used]
    antennas = tr(
        "The columns {names} of the vectors are not used. If they are antenna heights, call them "
        "hi and ht."
    )
    precision = tr(
        "The columns {names} of the vectors are not used, so the default weights apply. Call "
        "covariances cxx, cxy, cxz, cyy, cyz, czz, and standard deviations sd_x, sd_y, sd_z."
    )
    for is_read, pattern, message in (
        ("hi" in source.columns and "ht" in source.columns, _ANTENNA, antennas),
        ("cxx" in source.columns or "sd_x" in source.columns, _PRECISION, precision),
    ):
        alike = [title for title in unused if pattern.search(without_unit(title)[0])]
        if alike and not is_read:
            batch.warn(message.format(names=listed(alike)))


def _numbers(batch: Batch, name: str) -> Array:
    if name not in batch.source.columns:
        return np.full(len(batch.rows), np.nan)
    return batch.numbers(name, required=False)


def _in_square_metres(batch: Batch, name: str) -> Array:
    unit = batch.source.unit_of(name) if name in batch.source.columns else ""
    factor = _SQUARE_METRES.get(unit.replace("²", "2").replace("^", ""))
    if factor is None:
        message = tr("{field} is a covariance, so its unit cannot be {unit}. Give it in m² or mm².")
        raise GeodesyError(message.format(field=batch.field_name(name), unit=quoted(unit)))
    return _numbers(batch, name) * factor


def _from_deviations(batch: Batch, needed: Array) -> Array:
    sd = np.column_stack([lengths(batch, name, "mm") for name in _DEVIATIONS]) / 1000
    xy, xz, yz = (np.nan_to_num(_numbers(batch, name)) for name in _CORRELATIONS)
    batch.reject(
        needed & (sd <= 0).any(axis=1), tr("The standard deviation is not a positive number.")
    )
    one = np.ones(len(sd))
    correlation = np.column_stack([one, xy, xz, one, yz, one])[:, _SYMMETRIC]
    return correlation * sd[:, :, np.newaxis] * sd[:, np.newaxis]
