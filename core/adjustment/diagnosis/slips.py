"""The blunders that were found, and what else they could be."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array, sum_by
from ...support.messages import tr
from ..estimation.fit import Fit
from ..estimation.solving import Outcome
from ..kinds import RULES, TRIPOD, TRIPOD_HEIGHT
from ..results import Adjustment
from ..statistics.data_snooping import rivals_of
from .findings import Findings, Topic
from .verdicts import alarming_w
from .wording import described, length_in_words


def name_slips(adjustment: Adjustment, outcome: Outcome, findings: Findings) -> None:
    _on_heights(outcome.fit, findings)
    _on_blunders(adjustment, outcome, findings)


def _on_heights(fit: Fit, findings: Findings) -> None:
    measured = fit.model.measured
    sentence = tr(
        "The {height} {sight} is wrong by {error}: the field book has {noted:.3f} m, and the "
        "observations give {found:.3f} m, which was used ({rows})."
    )
    for tie in np.flatnonzero(fit.excluded & TRIPOD_HEIGHT[measured.kind]).tolist():
        ends = list(dict.fromkeys([measured.station[tie], measured.target[tie]]))
        findings.warn(
            Topic.WRONG_HEIGHT,
            sentence,
            ends,
            _rows_of(fit, np.array([tie])),
            height=RULES[measured.kind[tie]].word(),
            sight=" → ".join(findings.names[end] for end in ends),
            error=length_in_words(1000 * abs(fit.solution.residual[tie])),
            noted=measured.value[tie],
            found=measured.value[tie] + fit.solution.residual[tie],
        )


def _on_blunders(adjustment: Adjustment, outcome: Outcome, findings: Findings) -> None:
    fit, measured, critical = outcome.fit, outcome.fit.model.measured, alarming_w(adjustment)

    names = findings.names
    size = np.abs(fit.w)
    ranked = np.argsort(-size, kind="stable")
    if outcome.gross.any():
        findings.warn(
            Topic.BLUNDER,
            tr(
                "These are very large blunders, which would distort the whole network, and were "
                "excluded: {observations}."
            ),
            observations=described(measured, ranked[outcome.gross[ranked]], names),
        )
    count, sighted = len(fit.points), (measured.station != measured.target) & ~TRIPOD[measured.kind]
    sighted[fit.blocks[:, 1:]] = False
    ends = np.append(measured.station, measured.target)
    total, bad = (sum_by(ends, np.tile(m, 2), count) for m in (sighted, sighted & outcome.gross))
    findings.warn_of(
        Topic.BLUNDER,
        (bad >= 3) & (2 * bad >= total),
        tr("Most observations of {names} do not fit. Check the name and the coordinates."),
    )
    if adjustment.global_test.in_doubt:
        findings.warn(
            Topic.BLUNDER,
            tr(
                "So many observations are grossly wrong that the result is in doubt. Check the "
                "units, the order of easting and northing, and the fixed stations."
            ),
        )
        return
    # Of the outliers that are still in, only the worst: the others may be its echo.
    ranked = ranked[~np.isin(ranked, fit.blocks[:, 1:])]
    blamed = [*ranked[fit.excluded[ranked]][:5], *ranked[~fit.excluded[ranked]][:1]]
    columns = measured.kind, measured.station, measured.target, measured.back
    for index in (index for index in blamed if size[index] > critical or fit.excluded[index]):
        rivals = rivals_of(fit, index, critical)
        observation, others = (described(measured, some, names) for some in ([index], rivals))
        if len(rivals) == 1 and all(column[rivals[0]] == column[index] for column in columns):
            others = tr("the other reading of that sight")
        if len(rivals):
            findings.warn(
                Topic.BLUNDER,
                tr("The mistake in {observation} could as well lie in {others}."),
                rows=_rows_of(fit, np.append(rivals, index)),
                observation=observation,
                others=others,
            )


def _rows_of(fit: Fit, indices: Array) -> Array:
    """A centring or a height stands in the rows of the readings that share it."""
    measured, tripods = fit.model.measured, fit.model.problem.tripods
    if tripods:
        ties = indices[TRIPOD[measured.kind[indices]]]
        indices = np.concatenate([indices, *map(tripods.readings, ties)])
    return np.union1d(measured.row[indices], measured.second_row[indices])
