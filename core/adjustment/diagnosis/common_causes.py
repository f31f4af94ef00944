"""One mistake that spoils many observations, and that data snooping would blame on good ones.

Each usual mistake is tried on the residuals of the whole book: a known station that has moved, a
wrong scale or unit, a wrong north, a circle that has turned. The likeliest are named.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import Callable, NamedTuple

import numpy as np

from ...support.angles import ARCSECONDS_PER_RADIAN
from ...support.arrays import Array
from ...support.interruption import checkpoint
from ...support.messages import tr
from ..control import HEIGHT
from ..estimation.fit import Fit
from ..estimation.tripods import UP
from ..kinds import (
    ANGULAR,
    DISTANCE,
    FROM_NORTH,
    IN_BLOCKS,
    IN_SETS,
    IN_SPACE,
    LEVELLED,
    VERTICAL_ANGLE,
)
from ..statistics.block_test import critical_squares
from ..statistics.hypotheses import UNCHECKED, by_ends, displacements, explanation
from .control_check import is_feet, on_height, on_position, on_scale
from .findings import Finding, Topic
from .wording import angle_in_words

_CHANCE = 0.001  # of naming a mistake that was not made, or of passing over the true one
_LINEAR = 0.001  # the part of the squares that the linear theory may get wrong
_MIXED_UNITS = 0.1  # the part that is left where feet and metres are mixed, by what else is in feet
_TOLERABLE = 2.0  # σ₀, once the mistake is corrected
_MOST_STATIONS, _MOST_SETS, _MOST_TURNS = 20, 3, 40  # Each costs a solution of the equations.
_NEARBY = 0.05  # of its shortest sight: a station that lies further off is left to `check_control`
_USUAL_SCALE = 0.003  # Map grids and heights change a distance by less.
_ROUGHLY = 0.2  # Heights are small beside their errors, and tell their scale no better.
_LEVEL = np.pi / 2  # a zenith angle


class Hypothesis(NamedTuple):
    errors: Array  # (measurements, parts), as `explanation` takes them
    finding: Callable[[Array], Finding | None]  # from the size; None if that is no usual one
    slack: float = _LINEAR  # the part of the squares that it may leave


def common_causes(fit: Fit) -> list[Finding]:
    """Empty, if no such mistake explains the misfit as well as the worst single observation."""
    if fit.excluded.any():  # The exclusions may be the effect of the mistake.
        fit = Fit(fit.model, fit.points, np.zeros_like(fit.excluded), most=1)
    noise = critical_squares(_CHANCE)  # by rank
    usual = _moved_stations, _wrong_scales, _wrong_north, _turned_circles
    found: list[tuple[float, Finding]] = []
    for hypothesis in chain.from_iterable(each(fit) for each in usual):
        checkpoint()
        size, squares, rank, _ = explanation(fit, hypothesis.errors)
        if (
            squares > noise[rank]
            and _is_enough(fit, hypothesis, squares)
            and (finding := hypothesis.finding(size))
        ):
            # Each further part explains some of the noise too.
            found.append((squares - noise[rank] + noise[1], finding))
    found.sort(key=lambda entry: -entry[0])
    single = float(np.max(fit.w**2))
    enough = (1 - _LINEAR) * max([single, *(squares for squares, _ in found)]) - noise[1]
    causes = [finding for squares, finding in found if squares >= enough]
    return causes if len(causes) == 1 and single < enough else _as_rivals(causes)


def _is_enough(fit: Fit, hypothesis: Hypothesis, explained: float) -> bool:
    """Whether the observations fit without those squares, and fit much better."""
    left = fit.squares - explained
    noise = critical_squares(_CHANCE)[1] + hypothesis.slack * fit.squares
    return left < min(_TOLERABLE**2 * fit.dof, fit.dof + explained / 3) + noise


def _as_rivals(causes: list[Finding]) -> list[Finding]:
    """No known station is blamed while another explanation is as good."""
    moved = [cause.stations[0] for cause in causes if cause.topic == Topic.CONTROL]
    sentence = tr("The misfit may also come from a known station that has moved: {names}.")
    doubt = " " + tr("Another mistake would explain the misfit as well.")
    others = [replace(c, sentence=c.sentence + doubt) for c in causes if c.topic != Topic.CONTROL]
    return others + [Finding(Topic.CONTROL, sentence).about(np.unique(moved))] * bool(moved)


def _moved_stations(fit: Fit) -> Iterator[Hypothesis]:
    problem, measured = fit.model.problem, fit.model.measured
    strain = np.zeros(len(fit.points))
    for end in measured.station, measured.target:
        np.maximum.at(strain, end, np.abs(fit.w))
    fixed = np.flatnonzero(problem.control.fixed.any(axis=1) & (problem.network >= 0))
    likeliest = fixed[np.argsort(-strain[fixed], kind="stable")[:_MOST_STATIONS]]
    for station, part, errors in displacements(fit, likeliest):
        shortest = fit.solution.equations.length[errors.any(axis=1)].min(initial=np.inf)
        yield Hypothesis(errors, partial(_on_station, station, part, _NEARBY * shortest))


def _on_station(station: int, part: int, reach: float, shift: Array) -> Finding | None:
    if part == HEIGHT:
        return on_height(station, -float(shift[0]))
    distance = float(np.hypot(*shift))
    return on_position(station, distance) if distance < reach else None


def _wrong_scales(fit: Fit) -> Iterator[Hypothesis]:
    measured, observed = fit.model.measured, fit.solution.equations.observed
    kind, in_space = measured.kind, IN_SPACE[measured.kind] & ~IN_BLOCKS[measured.kind]
    # The scale of a map grid stretches a sight sideways, and leaves its rise.
    zenith = np.where(in_space, np.nan_to_num(measured.zenith, nan=_LEVEL), _LEVEL)
    stretch = np.sin(zenith) * np.where(ANGULAR[kind], np.cos(zenith), observed * np.sin(zenith))
    lengths = (DISTANCE | VERTICAL_ANGLE)[kind] & ~IN_BLOCKS[kind] & (measured.row >= 0)
    yield Hypothesis(_column(stretch * lengths), _on_distances)

    sentence = tr(
        "The levelled height differences are {scale:.3f} times what the other observations and "
        "the known heights give, as if one were in feet and the other in metres."
    )
    yield Hypothesis(_column(observed * LEVELLED[kind]), partial(_on_feet, sentence), _MIXED_UNITS)

    sentence = tr(
        "The heights of instruments and targets are {scale:.3f} times what the sights give, as if "
        "they were in feet and the distances in metres, or the other way round."
    )
    by_hi, by_ht = by_ends(fit)[:, :2, UP].T
    lifted = by_hi * measured.hi + by_ht * measured.ht
    yield Hypothesis(_column(-lifted * in_space), partial(_on_feet, sentence), _MIXED_UNITS)


def _on_distances(surplus: Array) -> Finding | None:
    scale = _scale(surplus)
    return on_scale(scale) if abs(scale - 1) < _USUAL_SCALE else None


def _on_feet(sentence: str, surplus: Array) -> Finding | None:
    scale = _scale(surplus)
    return Finding.of(Topic.SCALE, sentence, scale=scale) if is_feet(scale, _ROUGHLY) else None


def _scale(surplus: Array) -> float:
    """Noted ÷ true, from the part of what was noted that is too much."""
    return 1 / max(1 - float(surplus[0]), _LINEAR)


def _wrong_north(fit: Fit) -> Iterator[Hypothesis]:
    yield Hypothesis(_column((FROM_NORTH & ANGULAR)[fit.model.measured.kind]), _on_north)


def _on_north(turn: Array) -> Finding:
    sentence = tr(
        "The azimuths would fit, if all of them were changed by {angle}. Check from which north "
        "they count (NORTH)."
    )
    angle = angle_in_words(-ARCSECONDS_PER_RADIAN * float(turn[0]), "+")
    return Finding.of(Topic.NORTH, sentence, angle=angle)


def _turned_circles(fit: Fit) -> Iterator[Hypothesis]:
    """With one direction on either side, a turn is a single wrong observation."""
    measured = fit.model.measured
    tested = np.flatnonzero(IN_SETS[measured.kind] & (fit.redundancy > UNCHECKED))
    worst_first = measured.set_number[tested[np.argsort(-np.abs(fit.w[tested]), kind="stable")]]
    for number in list(dict.fromkeys(worst_first.tolist()))[:_MOST_SETS]:
        in_set = tested[measured.set_number[tested] == number]
        rows, station = np.sort(measured.row[in_set]), measured.station[in_set[0]]
        for before, after in list(zip(rows[1:-2], rows[2:-1]))[:_MOST_TURNS]:
            later = (measured.set_number == number) & (measured.row >= after)
            yield Hypothesis(_column(later), partial(_on_turn, station, [before, after]))


def _on_turn(station: int, rows: list[int], turn: Array) -> Finding:
    sentence = tr(
        "The directions at {names} would fit, if the circle had turned by {angle} between {rows}. "
        "If it did, give the later readings another number in the column set."
    )
    angle = angle_in_words(ARCSECONDS_PER_RADIAN * abs(float(turn[0])))
    return Finding.of(Topic.SET_UP, sentence, angle=angle).about(station, rows)


def _column(errors: Array) -> Array:
    return errors[:, np.newaxis].astype(float)
