"""Where a book does not fit, a usual slip of notation may be why. So it is read the other way."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..support.arrays import Array, any_by, pair_keys
from ..support.messages import tr
from .attempt import Attempt, attempt
from .book.readings import number_stations
from .book.setups import number_setups
from .control import POSITION
from .diagnosis.findings import Finding, Findings, Topic
from .estimation.wrong_heights import BEYOND_CHANCE
from .inputs import Dimension, Options, Stations
from .kinds import DISTANCE, IN_SETS, OBSERVED
from .statistics.hypotheses import UNCHECKED
from .statistics.outlines import rays

_STRAIGHT = 0.002  # the part, beside a decimetre, by which a distance differs from the line at most


def best_reading(first: Attempt, stations: Stations, options: Options) -> Attempt:
    for reread in _with_line_lengths, _with_turned_circles:
        if first.scope is not None:
            first = reread(first, stations, options)
    return first


def _with_line_lengths(first: Attempt, stations: Stations, options: Options) -> Attempt:
    """Among total-station rows, hdist beside dh may be the length of a levelled line."""
    book = first.book
    kinds = np.sum([~np.isnan(book.values(kind)) for kind in OBSERVED], axis=0)
    hdist, length = book.column(book.hdist), book.column(book.length)
    rows = (kinds == 2) & ~np.isnan(hdist + book.column(book.dh)) & np.isnan(length)
    if options.dimension == Dimension.HEIGHTS or not rows.any():
        return first
    rows &= _has_distance(first, np.ones(len(rows), dtype=bool))
    doubtful = rows & ~_confirmed(first)
    if not doubtful.any():
        return first
    sentence = tr(
        "In {rows}, hdist does not fit as a distance, so it was taken as the length of the "
        "levelled line. Give such lines in LEVELLING."
    )
    other = replace(book, hdist=np.where(rows, np.nan, hdist), length=np.where(rows, hdist, length))
    cause = Finding(Topic.LINE_LENGTHS, sentence).about(rows=rows)
    rival = attempt(stations, other, options, known=[cause])
    straight = _straight_lengths(rival, np.flatnonzero(rows), options)
    compared = np.isfinite(straight)
    fitting = np.abs(straight - hdist[rows])[compared] < _STRAIGHT * straight[compared] + 0.1
    if compared.any() and fitting.mean() < 0.5:
        return rival
    if not compared.any():
        sentence = tr(
            "In {rows}, hdist was taken as a distance, and nothing confirms it. If it is the "
            "length of the levelled line, positions are wrong: give such lines in LEVELLING."
        )
        first.findings.warn(Topic.LINE_LENGTHS, sentence, rows=doubtful)
    return first


def _has_distance(made: Attempt, rows: Array) -> Array:
    measured = made.readings.measured if made.readings else None
    if measured is None:
        return ~rows
    return rows & any_by(measured.row, DISTANCE[measured.kind], len(rows))


def _confirmed(made: Attempt) -> Array:
    """Mask of the rows with a distance that was tested, and passed."""
    count = len(made.book.station)
    if made.outcome is None:
        return np.zeros(count, dtype=bool)
    fit, measured = made.outcome.fit, made.outcome.fit.model.measured
    passed = (fit.redundancy > UNCHECKED) & (np.abs(fit.w) < BEYOND_CHANCE) & ~fit.excluded
    return any_by(measured.row, passed & DISTANCE[measured.kind] & (measured.row >= 0), count)


def _straight_lengths(made: Attempt, rows: Array, options: Options) -> Array:
    """Between the ends of those rows; NaN where one has no position."""
    if made.outcome is None:
        return np.full(len(rows), np.nan)
    fit, problem = made.outcome.fit, made.outcome.fit.model.problem
    placed = (problem.adjusted | problem.control.known)[:, POSITION]
    points = np.where(placed[:, np.newaxis], fit.points[:, :2], np.nan)
    ends = number_stations(made.findings.names, made.book)[rows]
    return rays(options.ellipsoid, points[ends[:, 0]], points[ends[:, 1]])[1]


def _with_turned_circles(first: Attempt, stations: Stations, options: Options) -> Attempt:
    """Back at a station, the circle may have another zero though no target is read again."""
    if first.misfit < BEYOND_CHANCE**2:
        return first
    book, names = first.book, first.findings.names
    ends, unheard = number_stations(names, book), Findings(names, book.cite)
    ends[list(first.findings.rejected)] = -1
    setup, sets = number_setups(book, ends, unheard)
    row = np.flatnonzero(np.isfinite(book.column(book.direction)) & (ends[:, 0] >= 0))
    keys = pair_keys(sets, setup, int(setup.max()) + 1)
    _, opening, size = np.unique(keys[row], return_index=True, return_counts=True)
    opening = np.sort(row[opening[size > 1]])
    opening = np.delete(opening, np.unique(sets[opening], return_index=True)[1])
    opening = opening[np.isin(sets[opening], _failed_sets(first, sets))]
    if not len(opening):
        return first
    sentence = tr(
        "The readings at {names} fit only if a new set begins in {rows}, so a new set was started "
        "there. If the circle was not turned there, a direction is wrong, and so are the points of "
        "that set."
    )
    known = [finding for finding in first.findings if finding.topic == Topic.LINE_LENGTHS]
    known += [
        finding for finding in first.findings if finding.topic == Topic.SET_UP and finding.stations
    ]
    known.append(Finding(Topic.SET_UP, sentence).about(np.unique(ends[opening, 0]), opening))
    label = np.where(np.isin(keys, keys[opening]), -1 - keys, sets).tolist()
    rival = attempt(stations, replace(book, set_label=label), options, known=known)
    is_better = rival.misfit < min(first.misfit / 2, first.misfit - BEYOND_CHANCE**2 / 2)
    return rival if is_better and _lost(rival) <= _lost(first) else first


def _failed_sets(made: Attempt, sets: Array) -> Array:
    if made.outcome is None:
        return sets
    fit, measured = made.outcome.fit, made.outcome.fit.model.measured
    failed = IN_SETS[measured.kind] & (np.abs(fit.w) > BEYOND_CHANCE)
    return sets[measured.row[failed]]


def _lost(made: Attempt) -> float:
    return len(made.scope.reasons[POSITION]) if made.outcome and made.scope else np.inf
