"""The two faces of a pointing are compared and averaged; readings in one face are corrected."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...support.angles import ARCSECONDS_PER_RADIAN
from ...support.arrays import Array, opens_run, rank_in_run
from ...support.messages import tr
from ..diagnosis.findings import Findings, Topic
from ..diagnosis.wording import amount_in_words
from ..kinds import FACED, HORIZONTAL_ANGLE, Kind, by_kind
from ..measurements import Measurements
from .face_errors import FaceError, agree, estimate

_AIMING = 0.0003  # metres at the target, which on a short sight is more than the angle's noise
_TILTING_AXIS = 10 / ARCSECONDS_PER_RADIAN  # its usual error, which shows on steep sights
_STEEPEST = 0.05  # the sine of a zenith angle, below which a direction's error is not predictable
_NAMED_PAIRS = 10


class FaceRows(NamedTuple):
    """What the rows of the book say of their pointings."""

    second: Array  # mask: face II
    guessed: Array  # mask: no zenith angle tells the face
    set_number: Array
    zenith: Array  # radians, or NaN
    length: Array  # of the sight, or NaN


def in_face_one(single: Measurements, rows: FaceRows) -> Measurements:
    if not rows.second.any():
        return single
    value, second = single.value.copy(), rows.second[single.row]
    for rule, these in by_kind(single.kind, FACED):
        value[these] = np.where(second[these], rule.in_face_one(value[these]), value[these])
    return replace(single, value=value)


def average_faces(
    single: Measurements, rows: FaceRows, findings: Findings
) -> tuple[Measurements, list[FaceError]]:
    """`single` is `in_face_one`. Faces that disagree enter singly, so the wrong one can show."""
    if not rows.second.any():
        return single, []
    value, sd, second_row = single.value.copy(), single.sd.copy(), single.second_row.copy()
    kept, errors = np.ones(len(single), dtype=bool), []
    first, second = _pairs(single, rows)
    for rule, these in by_kind(single.kind[first]):
        one, other = first[these], second[these]
        gap = rule.between_faces(value[one], value[other])
        # The standard deviation of a reading is that of two faces averaged, so of half their gap.
        noise = np.hypot(sd[one], sd[other]) / np.sqrt(2)
        if rule.angular:
            agrees, found = _correct_the_rest(single, rows, one, other, gap, noise, value, sd)
            errors += found
        else:
            agrees = agree(gap / 2, noise)
        _name_pairs(single, one[~agrees], other[~agrees], gap[~agrees], findings)
        one, other = one[agrees], other[agrees]
        value[one], sd[one] = value[one] + gap[agrees] / 2, noise[agrees]
        second_row[one], kept[other] = single.row[other], False
    if not kept.all():
        sentence = tr("The two faces of a pointing were averaged, and count as one observation.")
        findings.note(Topic.FACES, sentence)
    for error in errors:
        _report(error, findings)
    return replace(single, value=value, sd=sd, second_row=second_row).take(kept), errors


def _pairs(single: Measurements, rows: FaceRows) -> tuple[Array, Array]:
    """Indices of the n-th reading of a pointing in face I, and of the n-th in face II."""
    second, faced = rows.second[single.row], np.flatnonzero(FACED[single.kind])
    keys = [column[faced] for column in (single.ht, single.hi, single.target, single.kind)]
    keys.append(rows.set_number[single.row[faced]])
    order = np.lexsort([second[faced], *keys])
    pointing = np.cumsum(np.any([opens_run(key[order]) for key in keys], axis=0))
    reading = faced[order]
    repeat = rank_in_run(2 * pointing + second[reading])
    order = np.lexsort((repeat, pointing))
    follows = ~(opens_run(pointing[order]) | opens_run(repeat[order]))[1:]
    return reading[order][:-1][follows], reading[order][1:][follows]


def _correct_the_rest(
    single: Measurements,
    rows: FaceRows,
    one: Array,
    other: Array,
    gap: Array,
    noise: Array,
    value: Array,
    sd: Array,
) -> tuple[Array, list[FaceError]]:
    """Mask of the pairs of one kind that agree. Corrects `value` and `sd` of its other readings."""
    kind, row = Kind(single.kind[one[0]]), single.row
    sine = np.ones(len(single))
    if HORIZONTAL_ANGLE[kind]:
        sine = np.maximum(np.abs(np.sin(np.nan_to_num(rows.zenith[row], nan=np.pi / 2))), _STEEPEST)
    aiming = np.nan_to_num(_AIMING / rows.length[row[one]])
    noise = np.sqrt(noise**2 + aiming**2 + _TILTING_AXIS**2 * (1 - sine[one] ** 2))
    error, guessed = -gap / 2 * sine[one], rows.guessed[row[one]]
    # A set that begins in face II, without zenith angles, shows the error with the other sign.
    sign = np.sign(np.median(error[~guessed] if not guessed.all() else error)) or 1.0
    flipped = guessed & (error * sign < -2 * noise)
    setups = int(single.setup.max()) + 1
    found = estimate(np.where(flipped, -error, error), noise, single.setup[one], setups)
    if not found.agrees.any():
        return found.agrees, []

    rest = single.are(kind) & (sine > _STEEPEST)
    rest[one[found.agrees]] = rest[other[found.agrees]] = False
    if (flipped & found.agrees).any():
        rest &= ~rows.guessed[row]
    setup = single.setup[rest]
    applied = found.size * found.significant
    value[rest] -= np.where(rows.second[row[rest]], -1, 1) * applied[setup] / sine[rest]
    # An error that few pairs fail to prove may yet be there.
    doubt = np.hypot(found.sd, found.size - applied)
    sd[rest] = np.hypot(sd[rest], doubt[setup] / sine[rest] * single.centred[rest])
    size, size_sd = (ARCSECONDS_PER_RADIAN * part for part in (found.overall, found.overall_sd))
    corrected = int(found.significant[setup].sum())
    return found.agrees, [FaceError(kind, size, size_sd, int(found.agrees.sum()), corrected)]


def _name_pairs(
    single: Measurements, one: Array, other: Array, gap: Array, findings: Findings
) -> None:
    sentence = tr(
        "The two faces of the {kind} {station} → {target} differ by {gap} ({rows}). One of them "
        "is probably wrong, so they were not averaged."
    )
    for at in np.argsort(-np.abs(gap), kind="stable")[:_NAMED_PAIRS].tolist():
        kind, ends = Kind(single.kind[one[at]]), [single.station[one[at]], single.target[one[at]]]
        findings.warn(
            Topic.FACES,
            sentence,
            ends,
            np.sort(single.row[[one[at], other[at]]]),
            kind=kind.rule.word(),
            station=findings.names[ends[0]],
            target=findings.names[ends[1]],
            gap=amount_in_words(kind, abs(gap[at])),
        )
    if len(one) > _NAMED_PAIRS:
        sentence = tr("In all, the faces of {count} readings of the kind {kind} disagree.")
        findings.warn(
            Topic.FACES, sentence, count=len(one), kind=Kind(single.kind[one[0]]).rule.word()
        )


def _report(error: FaceError, findings: Findings) -> None:
    sentence = tr("Index error: {size:+.1f}″ ± {sd:.1f}″. Pairs of faces: {pairs}.")
    if HORIZONTAL_ANGLE[error.kind]:
        sentence = tr("Collimation error: {size:+.1f}″ ± {sd:.1f}″. Pairs of faces: {pairs}.")
    if error.corrected:
        sentence += " " + tr("Readings in one face that were corrected for it: {corrected}.")
    figures = {name: getattr(error, name) for name in ("size", "sd", "pairs", "corrected")}
    findings.note(Topic.FACE_ERRORS, sentence, **figures)
