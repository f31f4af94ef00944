"""Which coordinates and observations take part, and why the others do not."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array, any_by, sum_by
from ...support.messages import tr
from ..book.reductions import reduced, with_partners
from ..control import HEIGHT, POSITION, Control
from ..diagnosis.findings import Finding, Findings, Topic
from ..graphs import distinct_edges
from ..inputs import Dimension, Options
from ..kinds import (
    DISTANCE,
    GIVES_RISE,
    HORIZONTAL_ANGLE,
    IN_BLOCKS,
    NEEDS_HEIGHT,
    NEEDS_POSITION,
    Kind,
)
from ..measurements import Measurements
from ..observations.trigonometry import Optics
from .problem import Problem, surface_of
from .rough_heights import rough_heights

STEEP = 0.15  # Slope distances alone determine a listed height only if one rises by this much.
MARK_DISTANCE = 1000.0  # metres: where an azimuth mark is assumed to stand


class Selection(NamedTuple):
    """What becomes of each measurement, as masks."""

    kept: Array
    reduced: Array  # a slope distance to the horizontal, or a zenith angle to a height difference
    taken_as_level: Array  # a slope distance that nothing can reduce


class Scope:
    """Narrowed by `give_up` until what is left can be adjusted."""

    def __init__(self, measured: Measurements, control: Control, options: Options) -> None:
        self.options, count = options, len(control)
        self._optics = Optics(
            surface_of(options, control, np.zeros(0)).curvature, options.refraction
        )
        self.marks, anchors = _azimuth_marks(measured, control)
        self.measured = measured = with_partners(measured + anchors, self._optics)
        points = control.points.copy()
        points[self.marks] = np.nan
        self.control = control = replace(control, points=points)
        self.heights = rough_heights(measured, control, self._optics)

        self.out = np.zeros((count, 2), dtype=bool)  # the positions and heights that are not sought
        self.reasons: list[dict[int, Finding]] = [
            {},
            {},
        ]  # by part and station, where they were sought
        self._tied = measured.stations(count, GIVES_RISE[measured.kind])
        self.out[:, POSITION] = options.dimension == Dimension.HEIGHTS
        self.out[:, HEIGHT] = self.marks | (options.dimension == Dimension.POSITIONS)
        if options.dimension == Dimension.AS_OBSERVED:
            spatial = self._tied | control.known[:, HEIGHT] | _steeply_ranged(measured, control)
            self.out[:, HEIGHT] |= ~spatial
        # Where zenith angles and distances go on as trigonometric levelling without positions.
        network = measured.networks(count, NEEDS_POSITION[measured.kind])
        placeable = control.listed[:, POSITION] if control.free else control.known[:, POSITION]
        surveyed = any_by(
            network[measured.station], (HORIZONTAL_ANGLE | IN_BLOCKS)[measured.kind], count
        )
        self.levelling = ~(surveyed & any_by(network, placeable, count))[network]
        self.levelling &= options.dimension == Dimension.AS_OBSERVED
        self.levelling |= options.dimension == Dimension.HEIGHTS

    def give_up(self, stations: Array, part: int, reason: Finding) -> None:
        """`reason` is yet to be told which stations it is about."""
        self.out[stations, part] = True
        for station in np.flatnonzero(stations).tolist():
            self.reasons[part].setdefault(station, reason)

    def problem(self) -> Problem:
        measured, count = self.measured, len(self.control)
        kept, reduce, level = self._selection()
        if reduce.any():
            measured = reduced(measured, reduce, self._optics)
        if level.any():
            measured = replace(measured, kind=np.where(level, Kind.HDIST, measured.kind))
        measured = measured.take(kept)
        needs = NEEDS_POSITION[measured.kind], NEEDS_HEIGHT[measured.kind]
        adjusted = np.column_stack([measured.stations(count, need) for need in needs])
        adjusted &= ~self.out & ~self.control.fixed
        measured += self.control.coordinates(adjusted)
        heights = np.where(adjusted[:, HEIGHT], self.heights.start, self.heights.reducing)
        points = np.column_stack([self.control.points[:, :2], heights])
        return Problem(measured, self.control, points, adjusted, self.options)

    def _selection(self) -> Selection:
        measured, origin = self.measured, self.heights.origin
        no_position, no_height = (measured.touch(out) for out in self.out.T)
        slope, zenith = measured.are(Kind.SLOPE), measured.are(Kind.ZENITH)
        paired = np.isfinite(measured.slope + measured.zenith)
        bare = slope & no_height & ~paired
        level = bare & ~measured.touch(self._tied | self.control.listed[:, HEIGHT])
        rise_unknown = bare & ~level & (origin[measured.station] != origin[measured.target])
        levelled = zenith & no_position & ~measured.touch(~self.levelling)
        by_positions = ~measured.touch(~self.control.listed[:, POSITION])
        by_positions &= self.options.dimension == Dimension.HEIGHTS
        dropped = (
            no_position & NEEDS_POSITION[measured.kind] & ~(levelled & (paired | by_positions))
        )
        dropped |= (no_height & (GIVES_RISE | IN_BLOCKS)[measured.kind]) | rise_unknown
        kept, reducible = ~dropped, paired & (levelled | (slope & no_height))
        return Selection(kept, reduced=kept & reducible, taken_as_level=kept & level)

    def explain(self, findings: Findings) -> None:
        """Reject the rows that are not used, and say what was reduced."""
        measured = self.measured
        kept, reduce, level = self._selection()
        rows = np.column_stack([measured.row, measured.second_row])
        unused = ~np.isin(measured.row, rows[kept])
        # Without its position a station is lost, unless it goes on in a levelling network.
        lost = ~kept & (unused | measured.touch(self.out[:, POSITION] & ~self.levelling))
        lost |= ~kept & measured.are(Kind.SLOPE) & ~measured.touch(self.out[:, POSITION])
        for index in np.flatnonzero(lost).tolist():
            findings.reject(rows[index], self.why_dropped(index))

        if (reduce & measured.are(Kind.SLOPE)).any():
            findings.note(
                Topic.REDUCTIONS,
                tr(
                    "Where no heights were adjusted, slope distances were reduced with their "
                    "zenith angles, and are shown as hdist."
                ),
            )
        if (reduce & measured.are(Kind.ZENITH)).any():
            findings.note(
                Topic.REDUCTIONS,
                tr(
                    "Where no positions were adjusted, zenith angles and their distances were "
                    "turned into height differences, and are shown as dh."
                ),
            )
        if level.any():
            findings.warn(
                Topic.REDUCTIONS,
                tr(
                    "{count} slope distances have neither a zenith angle nor heights, and were "
                    "taken as horizontal."
                ),
                count=int(level.sum()),
            )

    def why_dropped(self, index: int) -> Finding:
        measured = self.measured
        kind = measured.kind[index]
        ends = [int(end[index]) for end in (measured.target, measured.station, measured.back)]
        for part, needs in (POSITION, NEEDS_POSITION), (HEIGHT, NEEDS_HEIGHT):
            for station in ends:
                if needs[kind] and station in self.reasons[part]:
                    return self.reasons[part][station].about(station)
        if self.options.dimension == Dimension.HEIGHTS:
            sentence = tr("Only heights are adjusted, and the row gives no height difference.")
        elif kind == Kind.SLOPE:
            sentence = tr(
                "The slope distance needs a zenith angle, or the heights of both its ends."
            )
        else:
            sentence = tr("The row concerns heights, which are not adjusted here.")
        return Finding(Topic.UNDETERMINED, sentence)


def _azimuth_marks(measured: Measurements, control: Control) -> tuple[Array, Measurements]:
    """Targets that only orient one station by their azimuth, and a distance to hold each by."""
    count = len(control)
    marks = measured.stations(count, measured.are(Kind.AZIMUTH)) & ~control.known[:, POSITION]
    station = np.zeros(0, dtype=int)
    if marks.any():
        marks &= measured.stations(count, measured.are(Kind.DIRECTION) | measured.are(Kind.ANGLE))
        marks &= ~measured.stations(count, DISTANCE[measured.kind] | measured.are(Kind.DH))
        marks[measured.station] = False
        low, high = distinct_edges(count, *measured.edges(measured.touch(marks)))
        ends, others = np.append(low, high), np.append(high, low)
        marks &= np.bincount(ends, minlength=count) == 1
        station = sum_by(ends, others, count).astype(int)[marks]
    return marks, Measurements.of(
        np.full(len(station), Kind.HDIST),
        station,
        np.flatnonzero(marks),
        value=np.full(len(station), MARK_DISTANCE),
        sd=np.full(len(station), 0.01),
    )


def _steeply_ranged(measured: Measurements, control: Control) -> Array:
    """Mask of the stations whose height slope distances alone may determine."""
    count, slope = len(control), measured.are(Kind.SLOPE)
    height = control.points[:, 2]
    if not slope.any() or np.isnan(height).all():
        return np.zeros(count, dtype=bool)
    partners = np.bincount(
        np.append(*distinct_edges(count, *measured.edges(slope))), minlength=count
    )
    rise = np.abs(height[measured.target] - height[measured.station])
    steep = measured.stations(count, slope & ~(rise < STEEP * measured.value))
    return (partners >= 3) & steep
