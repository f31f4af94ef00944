"""Which rows were read from one tripod, and which with one zero of the circle."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array, any_by, opens_run, pair_keys
from ...support.messages import tr
from ...survey.faces import are_opposite_faces, difference_in_one_face
from ..diagnosis.findings import Findings, Topic
from ..inputs import Observations
from ..kinds import CENTRED, IN_SETS, OBSERVED

_SAME_ZERO = 0.1  # degrees, by which readings of one target in one set may differ
_SAME_TARGET = 0.01  # the part by which two distances to one mark may differ, with another `ht`
_PLUMB = 0.01  # the sine of a zenith angle, below which a direction tells nothing of the circle
_FEWEST_TO_JUDGE = 6  # set-ups, of which most have one direction if `hi` is noted row by row


class SetUps(NamedTuple):
    """(rows,) numbers from 0. No two stations share one."""

    setup: Array
    set_number: Array


def number_setups(book: Observations, ends: Array, findings: Findings) -> SetUps:
    station, target = ends[:, 0], ends[:, 1]
    sighted = np.any([~np.isnan(book.values(kind)) for kind in OBSERVED if CENTRED[kind]], axis=0)
    sighted &= station >= 0
    visit, hi = _visits(station, book.column(book.hi), sighted)
    label, has_label = _numbered(station, book.setup_label)
    setup = _distinct(np.where(has_label, -1 - label, visit))
    sets, has_set = _numbered(station, book.set_label)

    telling = np.isfinite(book.column(book.direction)) & (target >= 0)
    telling &= ~(np.abs(np.sin(np.radians(book.column(book.zenith)))) < _PLUMB)
    for kind, rows in book.exclude.items():
        telling &= ~(IN_SETS[kind] & (book.column(rows) > 0))
    row = np.flatnonzero(telling)
    row = row[np.argsort(sets[row], kind="stable")]
    readings = _Directions(
        row,
        sets[row],
        setup[row],
        target[row],
        book.column(book.direction)[row],
        np.fmax(book.column(book.slope), book.column(book.hdist))[row],
    )
    opens = opens_run(readings.set_number)
    is_return = ~opens & np.where(
        has_label[row], opens_run(readings.setup), opens_run(_visits_alone(station, sighted)[row])
    )
    anew = _set_up_anew(readings, hi[row], is_return, has_set[row], has_label[row])
    for at in np.flatnonzero(anew).tolist():
        sentence = tr(
            "A new set begins at {names} in {rows}, since the instrument was set up again."
        )
        findings.note(Topic.SET_UP, sentence, station[row[at]], row[at])
    opens |= anew
    opens |= _turned(readings, opens, station[row], findings)
    return SetUps(setup, _spread_over_rows(sets, row, opens))


class _Directions(NamedTuple):
    """Those of one set follow each other, in the order of the book."""

    row: Array
    set_number: Array
    setup: Array
    target: Array
    reading: Array
    distance: Array


def _numbered(station: Array, labels: Sequence[Hashable] | None) -> tuple[Array, Array]:
    """(rows,) numbers, one for each label at each station; and the mask of rows that have one."""
    if labels is None:
        return _distinct(station), np.zeros(len(station), dtype=bool)
    # NaN is a blank, though it is not equal to itself.
    labels = [label if label == label and label != "" else None for label in labels]
    number = {label: index for index, label in enumerate(dict.fromkeys([None, *labels]))}
    label = np.array(list(map(number.__getitem__, labels)), dtype=np.intp)
    return _distinct(pair_keys(station, label, len(number))), label > 0


def _distinct(keys: Array) -> Array:
    return np.unique(keys, return_inverse=True)[1]


def _visits_alone(station: Array, sighted: Array) -> Array:
    """(rows,) numbers of the runs of one station. Levelling and vectors interrupt none."""
    opens = np.zeros(len(station), dtype=bool)
    opens[sighted] = opens_run(station[sighted])
    return np.cumsum(opens)


def _visits(station: Array, hi: Array, sighted: Array) -> tuple[Array, Array]:
    """(rows,) numbers of the runs of one station and `hi`, and that `hi`. A blank goes with any."""
    run = _visits_alone(station, sighted)
    noted = np.flatnonzero(sighted & ~np.isnan(hi))
    opens = opens_run(run)
    opens[noted] |= opens_run(hi[noted]) & ~opens_run(run[noted])
    visit = np.cumsum(opens)
    height = np.full(len(station) + 1, np.nan)
    height[visit[noted]] = hi[noted]
    return pair_keys(visit, station + 1, int(station.max()) + 2), height[visit]


def _set_up_anew(
    readings: _Directions, hi: Array, is_return: Array, has_set: Array, has_label: Array
) -> Array:
    """Mask of the directions that begin a set, because the tripod is evidently another one."""
    opens = opens_run(readings.setup) | opens_run(readings.set_number)
    part = np.cumsum(opens) - 1
    size = np.bincount(part)
    if len(size) >= _FEWEST_TO_JUDGE and np.mean(size == 1) > 0.5:
        return np.zeros(len(part), dtype=bool)
    other_tripod = (np.abs(hi - np.roll(hi, 1)) > 0) | has_label
    # Where a target is read again, a set of its own loses nothing. Else it must be a return, and
    # the book must not say that the set goes on.
    first = _first_reading(readings.set_number, readings.target)
    reads_again = any_by(part, part[first] < part, len(size))[part] & (size[part] > 1)
    evident = reads_again | (is_return & ~has_set)
    return opens & ~opens_run(readings.set_number) & other_tripod & evident


def _first_reading(set_number: Array, target: Array) -> Array:
    """For each direction, the index of the first one of its target in its set."""
    keys = pair_keys(set_number, target, int(target.max(initial=0)) + 1)
    _, first, sight = np.unique(keys, return_index=True, return_inverse=True)
    return first[sight]


def _turned(readings: _Directions, opens: Array, station: Array, findings: Findings) -> Array:
    """Mask of the directions from which on the circle has another zero."""
    sets, turned = np.cumsum(opens) - 1, np.zeros(len(opens), dtype=bool)
    first = _first_reading(sets, readings.target)
    differs = _differ(readings.reading, readings.reading[first])
    bounds = np.append(np.flatnonzero(opens), len(opens))
    for doubtful in np.unique(sets[differs]).tolist():
        start, stop = bounds[doubtful : doubtful + 2]
        while turn := _next_turn(readings, start, stop, findings):
            start, is_sure = turn
            turned[start] = True
            if is_sure:
                sentence = tr("A new set begins at {names} in {rows}, since the circle was turned.")
                findings.note(Topic.SET_UP, sentence, station[start], readings.row[start])
                continue
            sentence = tr(
                "At {names} the backsight is read differently in {rows}. A new set begins there, "
                "as if the circle had been turned. If it is a reading mistake instead, the "
                "directions that follow are wrong."
            )
            findings.warn(Topic.SET_UP, sentence, station[start], readings.row[start])
    return turned


def _next_turn(
    readings: _Directions, start: int, stop: int, findings: Findings
) -> tuple[int, bool] | None:
    """Where the next set begins, and whether that is sure. It warns of the slips on the way."""
    target, reading, setup = readings.target, readings.reading, readings.setup
    index = np.arange(start, stop)
    first = start + _first_reading(np.zeros(len(index), dtype=int), target[index])
    again, first = index[first < index], first[first < index]
    turn = np.asarray(difference_in_one_face(reading[again], reading[first]))
    for at in np.flatnonzero(np.abs(turn) > _SAME_ZERO).tolist():
        here, before = int(again[at]), int(first[at])
        of_this_setup = index[setup[index] == setup[here]]
        is_return = setup[before] != setup[here] and not (setup[again[:at]] == setup[here]).any()
        begin = int(of_this_setup[0]) if is_return else here
        # Another target that was read before `begin` tells a turned circle from a slip.
        witness = (again > here) & (first < begin) & (target[again] != target[here])
        witness &= setup[again] == setup[here]
        same_mark = not abs(readings.distance[here] / readings.distance[before] - 1) > _SAME_TARGET
        goes_on = (target[of_this_setup[of_this_setup >= begin]] != target[here]).any()
        if witness.any():
            if not _differ(turn[witness][0], turn[at]):
                return begin, True
        elif same_mark and _opens_next_setup(readings, here, stop):
            return here, True
        elif same_mark and goes_on:
            if is_return:
                return begin, True
            if before == start and not are_opposite_faces(reading[here], reading[before]):
                return begin, False
        if not any(finding.rows[:1] == (readings.row[before],) for finding in findings):
            sentence = tr(
                "A station reads the same target differently in {rows}. If the circle was turned "
                "or the instrument set up again, give those readings another number in the column "
                "set."
            )
            findings.warn(Topic.SET_UP, sentence, rows=readings.row[[before, here]])
    return None


def _opens_next_setup(readings: _Directions, here: int, stop: int) -> bool:
    """A backsight without `hi` counts to the set-up before it, but may well open the next."""
    onward = here + int(np.argmax(readings.target[here:stop] != readings.target[here]))
    follows = readings.row[onward] - readings.row[here] == onward - here
    return bool(follows and readings.setup[onward] != readings.setup[here])


def _differ(one: Array, other: Array) -> Array:
    return np.abs(difference_in_one_face(one, other)) > _SAME_ZERO


def _spread_over_rows(sets: Array, row: Array, opens: Array) -> Array:
    """(rows,) `sets`, split where `opens` marks a direction. Other rows go with the last one."""
    begins = np.zeros(len(sets), dtype=bool)
    begins[row[opens & ~opens_run(sets[row])]] = True
    order = np.argsort(sets, kind="stable")
    split = np.empty(len(sets), dtype=np.intp)
    split[order] = np.cumsum(begins[order] | opens_run(sets[order])) - 1
    return split
