"""The residuals in an adjustment's report: the bad ones in full, and the rest by sight."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from .....core.adjustment.diagnosis.verdicts import sight_of
from .....core.adjustment.digest.sights import SightSummary
from .....core.adjustment.kinds import (
    ANGULAR,
    COORDINATE,
    HAS_BACKSIGHT,
    IN_BLOCKS,
    LEVELLED,
    RULES,
    TRIPOD,
    Kind,
)
from .....core.adjustment.results import Status
from .....core.notation.printed_angles import printed
from .....core.support.arrays import Array
from .....core.support.messages import tr
from ....report.page import folded, heading, paragraph, table
from .subject import Subject, capped_table

_KINDS_IN_A_TABLE = 3  # More do not fit the page.
_MOST_FOLDED = 10_000  # observations; a browser takes seconds to lay out more


def outliers(subject: Subject) -> Iterator[str]:
    residuals = subject.adjustment.residuals
    bad = np.flatnonzero(np.isin(residuals.status, (Status.OUTLIER, Status.EXCLUDED)))
    if not len(bad):
        return
    size = np.nan_to_num(np.abs(residuals.w[bad]))
    bad = bad[np.lexsort((-size, residuals.by_user[bad], residuals.status[bad] == Status.OUTLIER))]
    yield heading(tr("Outliers and excluded observations"))
    legend = tr(
        "An outlier has |w| over {critical:.2f}, and still counts in the result. One blunder can "
        "also make neighbouring observations look like outliers. “Estimated error” is observed "
        "minus true, if only this observation is wrong."
    )
    yield paragraph(legend.format(critical=subject.adjustment.critical_w))
    rows = (
        [
            *cells,
            _small(subject, residuals.kind[at], residuals.residual[at], "+", with_unit=True),
            printed(residuals.w[at], 1, "+"),
            _small(subject, residuals.kind[at], residuals.error[at], "+", with_unit=True),
            _verdict(residuals.status[at], residuals.by_user[at]),
        ]
        for at, cells in _readings(subject, bad)
    )
    head = [*_reading_titles(), "v", "w", tr("Estimated error"), tr("Verdict")]
    yield from capped_table(head, rows, len(bad), texts=3)


def by_sight(subject: Subject) -> Iterator[str]:
    residuals = subject.adjustment.residuals
    counted = np.unique(residuals.kind[residuals.status != Status.EXCLUDED]).tolist()
    yield heading(tr("Residuals by sight"))
    yield paragraph(
        tr(
            "A residual is adjusted minus observed, averaged over the n rounds of a sight. The "
            "range is the largest minus the smallest. |w| is the largest of Baarda's test values."
        )
    )
    apart = [
        HAS_BACKSIGHT,
        LEVELLED,
        IN_BLOCKS,
        COORDINATE,
    ]  # Their sights differ from the others'.
    families = [~np.any(apart, axis=0), *apart]
    for family in families:
        kinds = [Kind(kind) for kind in counted if family[kind] and not TRIPOD[kind]]
        for start in range(0, len(kinds), _KINDS_IN_A_TABLE):
            yield from _sights(subject, kinds[start : start + _KINDS_IN_A_TABLE])


def _sights(subject: Subject, kinds: list[Kind]) -> Iterator[str]:
    residuals = subject.adjustment.residuals
    sights = SightSummary.of(residuals, kinds)
    shown, rounds = np.flatnonzero(~np.isnan(sights.w)), sights.count.max(axis=1)
    has_rounds = bool((rounds[shown] > 1).any())

    def row(at: int) -> Iterator[str]:
        yield sight_of(subject.adjustment, sights.first[at])
        yield subject.cite(residuals.row[sights.first[at]])
        yield str(rounds[at]) * has_rounds
        for kind, mean, spread in zip(kinds, sights.mean[at], sights.spread[at]):
            yield _small(subject, kind, mean, "+")
            yield _small(subject, kind, spread)
        yield printed(sights.w[at], 1)
        yield _verdict(sights.status[at])

    head = [tr("Sight"), tr("Begins in") if has_rounds else tr("Source"), "n"]
    for kind in kinds:
        unit = subject.angles.small_unit if ANGULAR[kind] else "mm"
        head += [f"{kind.rule.word()} ({unit})", tr("range")]
    if len(shown):
        rows = (list(row(at)) for at in shown.tolist())
        yield from capped_table([*head, "|w|", tr("Verdict")], rows, len(shown), texts=2)
    if count := len(rounds) - len(shown):
        sentence = tr("Sights without redundancy, and so without residuals ({kinds}): {count}.")
        yield paragraph(sentence.format(kinds="; ".join(k.rule.word() for k in kinds), count=count))


def whole_list(subject: Subject) -> str:
    residuals, count = subject.adjustment.residuals, len(subject.adjustment.residuals.row)
    shown = np.sort(np.argsort(-np.nan_to_num(np.abs(residuals.w)), kind="stable")[:_MOST_FOLDED])
    legend = tr(
        "v is adjusted minus observed, and σ the standard deviation a priori. r is the redundancy "
        "number: the share of an error that shows in v, and w is Baarda's test value. MDB is the "
        "minimal detectable blunder, which the test finds with a probability of 80 %. v, σ and MDB "
        "are in {unit} or mm. Two faces are averaged."
    )
    parts = [paragraph(legend.format(unit=subject.angles.small_unit))]
    if count > _MOST_FOLDED:
        more = tr("Of {count} observations, the {shown} with the largest |w| are listed.")
        parts.append(paragraph(more.format(shown=_MOST_FOLDED, count=count)))
    rows = (
        [
            *cells,
            _small(subject, residuals.kind[at], residuals.residual[at], "+"),
            _small(subject, residuals.kind[at], residuals.sd[at]),
            printed(residuals.redundancy[at], 2),
            printed(residuals.w[at], 1, "+"),
            _small(subject, residuals.kind[at], residuals.mdb[at]),
            _verdict(residuals.status[at], residuals.by_user[at]),
        ]
        for at, cells in _readings(subject, shown)
    )
    parts.append(table([*_reading_titles(), "v", "σ", "r", "w", "MDB", tr("Verdict")], rows, 3))
    return folded(tr("Residuals of all observations"), parts)


def _reading_titles() -> list[str]:
    return [tr("Sight"), tr("Source"), tr("Kind"), tr("Observed")]


def _readings(subject: Subject, chosen: Array) -> Iterator[tuple[int, list[str]]]:
    """Each index, with its cells under `_reading_titles`."""
    residuals, cite = subject.adjustment.residuals, lru_cache(maxsize=1)(subject.cite)
    for at in chosen.tolist():
        kind, value = residuals.kind[at], residuals.observed[at]
        observed = printed(value, 4) + " m" * bool(np.isfinite(value))
        cells = [
            sight_of(subject.adjustment, at),
            cite(residuals.row[at], residuals.second_row[at]),
            RULES[kind].word(),
            subject.angles.direction(value) if ANGULAR[kind] else observed,
        ]
        yield at, cells


def _small(
    subject: Subject, kind: int, value: float, sign: str = "", with_unit: bool = False
) -> str:
    """`value` is in ″ or mm."""
    with_unit = with_unit and bool(np.isfinite(value))
    if ANGULAR[kind]:
        return (subject.angles.amount if with_unit else subject.angles.small)(value, sign)
    return printed(value, 1, sign) + " mm" * with_unit


def _verdict(status: int, by_user: bool = False) -> str:
    if status == Status.EXCLUDED:
        return tr("excluded by the user") if by_user else tr("excluded by a test")
    if status == Status.OK:
        return ""
    return tr("outlier") if status == Status.OUTLIER else tr("unchecked")
