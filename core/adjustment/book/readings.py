"""From the rows of a field book to single measurements, checked, weighted and averaged."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

import numpy as np

from ...support.arrays import Array
from ...support.interruption import checkpoint
from ...support.messages import tr
from ...survey.faces import faces_of_rows
from ..diagnosis.book_checks import check_angle_unit, check_heights, check_zeros
from ..diagnosis.findings import Finding, Findings, Topic
from ..inputs import Dimension, Observations, Options
from ..kinds import (
    ANGULAR,
    CENTRED,
    DISTANCE,
    HAS_BACKSIGHT,
    IN_SETS,
    LEVELLED,
    OBSERVED,
    SMALL_UNITS,
    Kind,
    by_kind,
)
from ..measurements import Measurements
from .faces import average_faces

LONGEST = 1e7  # metres


def number_stations(names: list[str], book: Observations) -> Array:
    """(rows, 3) numbers of station, target and back; −1 for a blank. New names join `names`."""
    columns = [book.station, book.target, *([] if book.back is None else [book.back])]
    number: dict[str | None, int] = {name: index for index, name in enumerate(names)}
    number.update({"": -1, None: -1})
    for name in dict.fromkeys(name for row in zip(*columns) for name in row):
        if name not in number:
            number[name] = len(names)
            names.append(name)
    ends = np.full((len(book.station), 3), -1)
    for place, column in enumerate(columns):
        ends[:, place] = list(map(number.__getitem__, column))
    return ends


def read_book(
    book: Observations, ends: Array, apart: Array, options: Options, findings: Findings
) -> Measurements:
    """`apart` (rows,) is the distance between the listed positions of station and target."""
    check_angle_unit(book, ends, findings)
    column = book.column
    values = np.column_stack([book.values(kind) for kind in OBSERVED])
    sds = np.column_stack([column(book.sd_of.get(kind, np.nan)) for kind in OBSERVED])
    heights = np.column_stack([column(book.hi), column(book.ht)])
    heights[np.isnan(heights)] = 0
    length = np.where(np.isnan(values[:, Kind.HDIST]), apart, values[:, Kind.HDIST])
    checkpoint()
    _set_lengths_aside(values, options.dimension, findings)

    present = ~np.isnan(values)
    lone, common = present.sum(axis=1, keepdims=True) == 1, column(book.sd)[:, np.newaxis]
    if (~lone & ~np.isnan(common) & present & np.isnan(sds)).any():
        findings.warn(
            Topic.COLUMNS,
            tr(
                "sd is not used in rows of several observations. Give sd_direction, sd_slope and "
                "so on for those."
            ),
        )
    sds = np.where(np.isnan(sds) & lone, common, sds)
    usable = _usable_rows(ends, values, sds, heights, findings)
    values[~usable] = np.nan
    check_heights(book, usable, findings)
    checkpoint()

    sets = _set_numbers(ends[:, 0], book.set_label)
    check_zeros(values[:, Kind.DIRECTION], sets, ends[:, 1], findings)
    values[:, Kind.ZENITH] %= 360
    second, guessed = faces_of_rows(
        sets, ends[:, 1], values[:, Kind.DIRECTION], values[:, Kind.ZENITH]
    )
    checkpoint()
    row, kind = np.nonzero(np.isfinite(values))
    value = np.where(ANGULAR[kind], np.radians(values[row, kind]), values[row, kind])
    sd = sds[row, kind]
    assumed = np.isnan(sd)
    for rule, these in by_kind(kind):
        default = rule.default_sd(value[these], length[row[these]], options)
        sd[these] = np.where(assumed[these], default, sd[these])
    if (assumed & LEVELLED[kind] & np.isnan(length[row])).any():
        findings.warn(
            Topic.WEIGHTS,
            tr(
                "Levelled lines without a length count as 1 km. To weight them, give hdist or sd, "
                "or the positions of their ends."
            ),
        )
    single = Measurements.of(
        kind,
        ends[row, 0],
        ends[row, 1],
        back=np.where(HAS_BACKSIGHT[kind], ends[row, 2], -1),
        set_number=np.where(IN_SETS[kind], sets[row], -1),
        value=value,
        sd=sd / SMALL_UNITS[kind],
        centred=assumed & CENTRED[kind],
        hi=heights[row, 0],
        ht=heights[row, 1],
        row=row,
        faceless=guessed[row] & IN_SETS[kind],
    )
    checkpoint()
    averaged = average_faces(single, second[row], sets[row])
    if len(averaged) < len(single):
        findings.note(
            Topic.FACES,
            tr("The two faces of a pointing were averaged, and count as one observation."),
        )
    return averaged


def _set_lengths_aside(values: Array, dimension: Dimension, findings: Findings) -> None:
    """In a levelling book, hdist is the length of the line and no observation."""
    present = ~np.isnan(values)
    lengths = present[:, Kind.DH] & present[:, Kind.HDIST]
    levelling = present.sum() == present[:, Kind.DH].sum() + lengths.sum()
    if lengths.any() and (
        dimension == Dimension.HEIGHTS or (dimension == Dimension.AS_OBSERVED and levelling)
    ):
        values[lengths, Kind.HDIST] = np.nan
        findings.note(Topic.COLUMNS, tr("hdist was taken as the length of the levelled line."))


def _usable_rows(
    ends: Array, values: Array, sds: Array, heights: Array, findings: Findings
) -> Array:
    """Mask of the rows without a fault. `values` and `sds` are (rows, kinds)."""
    station, target, back = ends.T
    present = ~np.isnan(values)
    angle = present[:, HAS_BACKSIGHT[: len(OBSERVED)]].any(axis=1)
    distance = DISTANCE[: len(OBSERVED)]
    values, sds = np.where(present, values, 1), np.where(present & ~np.isnan(sds), sds, 1)
    faults = [
        ((station < 0) | (target < 0), tr("The station or the target has no name.")),
        (station == target, tr("The station and the target are the same.")),
        (~present.any(axis=1), tr("The row holds no observation.")),
        (angle & (back < 0), tr("The angle has no backsight.")),
        (
            angle & ((back == station) | (back == target)),
            tr("The backsight of the angle is its station or its target."),
        ),
        ((values[:, distance] <= 0).any(axis=1), tr("The distance is not positive.")),
        (
            (np.abs(np.hstack([values, heights])) > LONGEST).any(axis=1),
            tr("A value is too large for an observation."),
        ),
        (
            ((sds < 1e-9) | (sds > 1e12)).any(axis=1),
            tr("The standard deviation is not a positive number."),
        ),
    ]
    for faulty, reason in faults:
        findings.reject(np.flatnonzero(faulty), Finding(Topic.COLUMNS, reason))
    usable = np.ones(len(ends), dtype=bool)
    usable[list(findings.rejected)] = False
    return usable


def _set_numbers(station: Array, labels: Sequence[Hashable] | None) -> Array:
    """(rows,) numbers from 0, one for each label at each station."""
    key = station.astype(np.int64)
    if labels is not None:
        # NaN is a blank, though it is not equal to itself.
        labels = [label if label == label and label != "" else None for label in labels]
        number = {label: index for index, label in enumerate(dict.fromkeys(labels))}
        key = key * len(number) + np.array(list(map(number.__getitem__, labels)), dtype=np.int64)
    return np.unique(key, return_inverse=True)[1]
