"""How the survey was made and adjusted: face errors, set-ups, weights and reductions."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .....core.adjustment.diagnosis.findings import Topic
from .....core.adjustment.digest.setups import Setups
from .....core.adjustment.kinds import RULES, VERTICAL_ANGLE
from .....core.notation.printed_angles import printed
from .....core.support.messages import tr
from ....report.page import heading, paragraph, paragraphs, table
from .subject import MOST_ROWS, Subject, capped_table

# The verdict or a table tells of these.
_SHOWN_ELSEWHERE = (
    Topic.GLOBAL_TEST,
    Topic.OUTLIERS,
    Topic.OUTLIER,
    Topic.VARIANCE_FACTOR,
    Topic.FACE_ERRORS,
    Topic.EXCLUSIONS,
)


def face_errors(subject: Subject) -> Iterator[str]:
    if not subject.adjustment.face_errors:
        return
    rows = (
        [
            tr("Index error") if VERTICAL_ANGLE[error.kind] else tr("Collimation error"),
            subject.angles.amount(error.size, "+"),
            subject.angles.amount(error.sd),
            str(error.pairs),
            str(error.corrected),
        ]
        for error in subject.adjustment.face_errors
    )
    head = tr("Size"), tr("Standard deviation"), tr("Pairs of faces"), tr("Readings corrected")
    yield heading(tr("Face errors"))
    yield table([tr("Error"), *head], rows)
    yield paragraph(
        tr(
            "The size is the amount by which a reading in face I is too large. Averaging two faces "
            "removes it. A reading in one face is corrected if the error is significant."
        )
    )


def setups(subject: Subject) -> Iterator[str]:
    stations, angles = subject.adjustment.stations, subject.angles
    if not len(subject.adjustment.sets.station):
        return
    found = Setups.of(subject.adjustment.sets)
    points = np.column_stack([stations.x, stations.y])[found.station[:MOST_ROWS]]
    bearing = found.orientation[:MOST_ROWS] - subject.site.convergence(points)
    rows = (
        [
            stations.name[found.station[at]],
            subject.cite(found.row[at]),
            printed(found.hi[at] or np.nan, 3),
            str(found.sets[at]),
            str(found.directions[at]),
            angles.direction(bearing[at]),
            angles.amount(found.spread[at]) if found.sets[at] > 1 else "",
        ]
        for at in range(len(bearing))
    )
    head = [tr("Station"), tr("Begins in"), tr("Instrument height (m)"), tr("Sets")]
    head += [tr("Directions"), tr("Orientation"), tr("Range")]
    yield heading(tr("Set-ups"))
    yield from capped_table(head, rows, len(found.station), texts=2)
    legend = [tr("The orientation is the grid bearing of the circle's zero.")]
    if not subject.site.has_grid:
        legend = [tr("The orientation is the azimuth of the circle's zero.")]
    if (found.sets > 1).any():
        legend.append(
            tr("It is averaged over the sets. The range is the largest minus the smallest.")
        )
    yield paragraph(" ".join(legend))


def method(subject: Subject) -> Iterator[str]:
    adjustment, findings = subject.adjustment, subject.adjustment.findings
    notes = [f for f in findings if not f.is_warning and f.topic not in _SHOWN_ELSEWHERE]
    texts = [findings.text(f) for f in sorted(notes, key=lambda f: f.topic != Topic.SIZE)]
    kinds = np.unique(adjustment.residuals.kind)
    weights = dict.fromkeys(RULES[kind].weights_in_words(subject.options) for kind in kinds)
    if words := ", ".join(filter(None, weights)):
        sentence = tr("Standard deviations where the table gives none: {weights}.")
        texts.append(sentence.format(weights=words))
    yield heading(tr("Datum, reductions and weights"))
    yield paragraphs(texts)
    head = tr("Kind of observation"), tr("Number"), tr("Redundancy"), "σ₀", tr("Variance factor")
    rows = (
        [
            f.kind.rule.word(),
            str(f.count),
            printed(f.redundancy, 1),
            printed(f.sigma0, 3),
            printed(f.sigma0**2, 3),
        ]
        for f in adjustment.factors
    )
    yield table(head, rows)
