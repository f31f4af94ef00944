"""From the rows of a field book to single measurements, checked, weighted and averaged."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...support.arrays import Array
from ...support.interruption import checkpoint
from ...support.messages import tr
from ...survey.faces import faces_of_rows
from ..control import Control
from ..diagnosis.book_checks import check_angle_unit, check_heights
from ..diagnosis.findings import Finding, Findings, Topic
from ..inputs import Dimension, Observations, Options
from ..kinds import (
    ANGULAR,
    CENTRED,
    DISTANCE,
    HAS_BACKSIGHT,
    IN_BLOCKS,
    IN_SETS,
    LEVELLED,
    OBSERVED,
    SMALL_UNITS,
    Kind,
    by_kind,
)
from ..measurements import Measurements
from ..observations.rule import or_else
from .face_errors import FaceError
from .faces import FaceRows, average_faces, in_face_one
from .plumb_sights import with_plumb_sights
from .references import note_references, with_grid_hints
from .setups import number_setups
from .vectors import read_vectors, reject_faulty_vectors

LONGEST = 1e7  # metres


class Readings(NamedTuple):
    measured: Measurements
    left_out: Measurements  # by the user
    face_errors: list[FaceError]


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
    book: Observations, ends: Array, control: Control, options: Options, findings: Findings
) -> Readings:
    check_angle_unit(book, ends, findings)
    values = np.column_stack([book.values(kind) for kind in OBSERVED])
    heights = np.nan_to_num(np.column_stack([book.column(book.hi), book.column(book.ht)]))
    apart = _listed_distances(control.points, ends, options)
    length = or_else(book.column(book.length), or_else(values[:, Kind.HDIST], apart))
    checkpoint()
    has_vector = reject_faulty_vectors(book, findings)
    _set_lengths_aside(values, options.dimension, findings)
    sds = _given_deviations(book, values, findings)
    usable = _usable_rows(ends, values, has_vector, sds, heights, findings)
    values[~usable] = np.nan
    check_heights(book, usable, has_vector, findings)
    checkpoint()

    setup, sets = number_setups(book, np.where(usable[:, np.newaxis], ends, -1), findings)
    values[:, Kind.ZENITH] %= 360
    direction, zenith, slope = (
        values[:, kind] for kind in (Kind.DIRECTION, Kind.ZENITH, Kind.SLOPE)
    )
    second, guessed = faces_of_rows(sets, ends[:, 1], direction, zenith)
    rows = FaceRows(second, np.isnan(zenith), sets, np.radians(zenith), or_else(slope, length))
    checkpoint()
    row, kind = np.nonzero(np.isfinite(values))
    value = np.where(ANGULAR[kind], np.radians(values[row, kind]), values[row, kind])
    sd, assumed = _weights(kind, value, sds[row, kind], length[row], options, findings)
    single = Measurements.of(
        kind,
        ends[row, 0],
        ends[row, 1],
        back=np.where(HAS_BACKSIGHT[kind], ends[row, 2], -1),
        set_number=np.where(IN_SETS[kind], sets[row], -1),
        setup=np.where(CENTRED[kind], setup[row], -1),
        reference=_references(book, row, kind),
        value=value,
        sd=sd,
        centred=assumed & CENTRED[kind],
        hi=heights[row, 0],
        ht=heights[row, 1],
        row=row,
        faceless=guessed[row] & IN_SETS[kind],
    )
    checkpoint()
    note_references(single, options, findings)
    single = in_face_one(with_grid_hints(single, control, options), rows)
    if (has_vector & usable).any():
        row = np.flatnonzero(has_vector & usable)
        single += read_vectors(book, row, ends, control, options, findings)
    left_out = _left_out(book, single)
    measured = with_plumb_sights(single.take(~left_out), slope, findings)
    measured, face_errors = average_faces(measured, rows, findings)
    return Readings(measured, single.take(left_out), face_errors)


def _listed_distances(points: Array, ends: Array, options: Options) -> Array:
    """(rows,) between the listed positions, as the crow flies."""
    if options.ellipsoid:
        points = options.ellipsoid.to_cartesian(points[:, 1], points[:, 0])
    else:
        points = points[:, :2]
    return np.linalg.norm(points[ends[:, 1]] - points[ends[:, 0]], axis=-1)


def _given_deviations(book: Observations, values: Array, findings: Findings) -> Array:
    """(rows, kinds) in ″ or mm, or NaN."""
    sds = np.column_stack([book.column(book.sd_of.get(kind, np.nan)) for kind in OBSERVED])
    present = ~np.isnan(values)
    lone, common = present.sum(axis=1, keepdims=True) == 1, book.column(book.sd)[:, np.newaxis]
    if (~lone & ~np.isnan(common) & present & np.isnan(sds)).any():
        findings.warn(
            Topic.COLUMNS,
            tr(
                "sd is not used in rows of several observations. Give sd_direction, sd_slope and "
                "so on for those."
            ),
        )
    return np.where(np.isnan(sds) & lone, common, sds)


def _weights(
    kind: Array, value: Array, sd: Array, length: Array, options: Options, findings: Findings
) -> tuple[Array, Array]:
    """Standard deviations in radians or metres, and the mask of those that are the default."""
    assumed = np.isnan(sd)
    for rule, these in by_kind(kind):
        sd[these] = or_else(sd[these], rule.default_sd(value[these], length[these], options))
    if (assumed & LEVELLED[kind] & np.isnan(length)).any():
        findings.warn(
            Topic.WEIGHTS,
            tr(
                "Levelled lines without a length are taken as 1 km long. To weight them, give "
                "their length in LEVELLING, or sd, or the positions of their ends."
            ),
        )
    return sd / SMALL_UNITS[kind], assumed


def _references(book: Observations, row: Array, kind: Array) -> Array:
    north, level = (np.nan_to_num(book.column(c)) for c in (book.north, book.hdist_kind))
    if not (north.any() or level.any()):
        return np.zeros((), dtype=int)
    cases = [kind == Kind.AZIMUTH, kind == Kind.HDIST]
    return np.select(cases, [north[row], level[row]], 0).astype(int)


def _left_out(book: Observations, single: Measurements) -> Array:
    left_out = np.zeros(len(single), dtype=bool)
    for kind, rows in book.exclude.items():
        of_kind = IN_BLOCKS[single.kind] if IN_BLOCKS[kind] else single.are(kind)
        left_out |= of_kind & (book.column(rows) > 0)[single.row]
    return left_out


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
    ends: Array, values: Array, has_vector: Array, sds: Array, heights: Array, findings: Findings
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
        (~present.any(axis=1) & ~has_vector, tr("The row holds no observation.")),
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
