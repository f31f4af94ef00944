"""Routes whose misclosure is a plain sum: of height differences, or of vectors."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..adjustment.control import HEIGHT, POSITION
from ..adjustment.graphs import edge_keys
from ..adjustment.inputs import Observations
from ..adjustment.kinds import IN_BLOCKS, LEVELLED
from ..adjustment.measurements import Measurements
from ..adjustment.observations.levelling import SHORTEST_LINE, UNKNOWN_LINE
from ..adjustment.observations.rule import or_else
from ..support.arrays import Array
from .chart import Chart
from .legs import MeasuredLegs
from .routes import RouteSteps, find_routes


@dataclass(frozen=True)
class Sections:
    """Differences between two stations: that of the higher number minus that of the lower."""

    ends: Array  # (sections, 2), the lower number first
    row: Array  # (sections,) the first in the book
    sense: Array  # (sections,) as `RouteSteps.as_booked` takes it
    length: Array  # (sections,), or NaN
    value: Array  # (sections, axes)
    covariance: Array  # (sections, axes, axes)
    share: Array  # (sections, 2), like `setup`, as in `Means`
    setup: Array
    mean: Array  # (sections,) the mean of which it is one run; else itself

    @classmethod
    def of_legs(cls, legs: MeasuredLegs) -> Sections:
        rise = legs.rise
        value, covariance = rise.value.reshape(-1, 1), rise.variance.reshape(-1, 1, 1)
        figures = legs.length, value, covariance, rise.share, rise.setup, np.arange(len(value))
        return cls(legs.ends, legs.row, legs.sense, *figures)

    @classmethod
    def of_runs(
        cls, runs: Measurements, length: Array, value: Array, covariance: Array, count: int
    ) -> Sections:
        """The weighted mean for each pair of stations, and after these the single runs."""
        keys, first, mean = np.unique(
            edge_keys(count, runs.station, runs.target), return_index=True, return_inverse=True
        )
        sense = np.where(runs.station < runs.target, 1, -1)
        value, weight = value * sense[:, np.newaxis], 1 / np.trace(covariance, axis1=1, axis2=2)
        part = weight / np.bincount(mean, weight)[mean]

        def with_means(values: Array, part: Array) -> Array:
            means = np.zeros((len(keys), *values.shape[1:]))
            np.add.at(means, mean, (values.T * part).T)
            return np.concatenate([means, values])

        which = np.append(first, np.arange(len(runs)))
        return cls(
            np.sort(np.column_stack([runs.station, runs.target]), axis=1)[which],
            runs.row[which],
            sense[which],
            with_means(length, part),
            with_means(value, part),
            with_means(covariance, part**2),
            np.zeros((len(which), 2)),
            np.full((len(which), 2), -1),
            np.append(np.arange(len(keys)), mean),
        )

    def __len__(self) -> int:
        return len(self.row)

    def __add__(self, other: Sections) -> Sections:
        others = {**vars(other), "mean": other.mean + len(self)}
        return Sections(*map(np.concatenate, zip(vars(self).values(), others.values())))

    @property
    def is_mean(self) -> Array:
        return (self.mean == np.arange(len(self))) & np.isfinite(self.value[:, 0])

    def routes(self, known: Array, among: Array) -> RouteSteps:
        """Over the means that the mask marks."""
        cost = np.maximum(or_else(self.length, UNKNOWN_LINE), SHORTEST_LINE)
        routes = find_routes(self.ends, cost, known, among & self.is_mean)
        routes = routes.as_booked(self.sense, self.row)
        return routes.begun_at(np.where(known[routes.start], -1, self.row[routes.edge]))

    def repeats(self) -> RouteSteps:
        """Out by the first run of a section, and back by each later one."""
        run = np.flatnonzero(self.mean != np.arange(len(self)))
        _, first, section = np.unique(self.mean[run], return_index=True, return_inverse=True)
        pairs = np.column_stack([run[first][section], run])
        pairs = pairs[pairs[:, 0] != pairs[:, 1]]
        ends = self.ends[pairs[:, 0]]
        ends = np.where(self.sense[pairs[:, :1]] > 0, ends, ends[:, ::-1])
        counts = np.full(len(pairs), 2)
        return RouteSteps(counts, pairs[:, 1], pairs.ravel(), ends.ravel(), ends[:, ::-1].ravel())

    def sums(self, routes: RouteSteps) -> tuple[Array, Array]:
        """(routes, axes), and their covariances."""
        signed = self.value[routes.edge] * (1 - 2 * routes.far_end)[:, np.newaxis]
        return routes.total(signed), routes.total(self.covariance[routes.edge])


def levelled_sections(chart: Chart, book: Observations) -> Sections:
    measured = chart.problem.measured
    runs = measured.take(LEVELLED[measured.kind] & (measured.setup < 0) & (measured.row >= 0))
    length = or_else(book.column(book.length), book.column(book.hdist))[runs.row]
    placed = ~chart.adrift[runs.station] & ~chart.adrift[runs.target]
    apart = np.where(placed, np.abs(chart.line(runs.station, runs.target)), np.nan)
    figures = runs.value.reshape(-1, 1), (runs.sd**2).reshape(-1, 1, 1)
    return Sections.of_runs(runs, or_else(length, apart), *figures, chart.count)


def vector_sections(chart: Chart) -> Sections:
    """From mark to mark, in Earth-centred axes."""
    parts = chart.problem.measured.take(IN_BLOCKS[chart.problem.measured.kind])
    runs, axes = parts.take(np.arange(0, len(parts), 3)), parts.axis.reshape(-1, 3, 3)
    value = np.einsum("va,vaj->vj", parts.value.reshape(-1, 3), axes)
    covariance = np.einsum("va,vai,vaj->vij", parts.sd.reshape(-1, 3) ** 2, axes, axes)
    if len(runs):
        up = _horizons(chart)[1][:, 2]
        value += (runs.hi * up[runs.station].T - runs.ht * up[runs.target].T).T
    return Sections.of_runs(runs, np.linalg.norm(value, axis=1), value, covariance, chart.count)


def height_misclosures(chart: Chart, sections: Sections, routes: RouteSteps) -> tuple[Array, Array]:
    """(routes,) and their variances; NaN where a height or a height difference is lacking."""
    sums, covariance = sections.sums(routes)
    start, end = routes.start[routes.first], routes.end[routes.last]
    height = np.where(chart.control.known[:, HEIGHT], chart.control.points[:, 2], np.nan)
    known_variance = chart.known_variance(HEIGHT)
    due = np.where(routes.is_loop, 0, height[end] - height[start])
    variance = covariance[:, 0, 0] + (known_variance[start] + known_variance[end]) * ~routes.is_loop
    # The height of an instrument cancels as far as its backsight and its foresight count alike.
    ahead, behind = (routes.edge, routes.far_end), (routes.edge, 1 - routes.far_end)
    fore, back = sections.share[ahead], sections.share[behind][routes.before]
    same = sections.setup[ahead] == sections.setup[behind][routes.before]
    variance += routes.total(fore**2 + back**2 - 2 * same * fore * back) * chart.centring**2
    return sums[:, 0] - due, variance


def vector_misclosures(chart: Chart, sections: Sections, routes: RouteSteps) -> tuple[Array, Array]:
    """(routes, 3) north, east and up, and their covariances. Up is NaN without known heights."""
    sums, covariance = sections.sums(routes)
    if not len(routes):
        return sums, covariance
    start, end = routes.start[routes.first], routes.end[routes.last]
    (origin, axes), has_height = _horizons(chart), chart.control.known[:, HEIGHT]
    # In the horizon of an end, its height does not change the linear misclosure.
    axes = axes[np.where(has_height[start], end, start)][:, [1, 0, 2]]
    values = np.einsum("rij,rj->ri", axes, sums - (origin[end] - origin[start]))
    covariance = axes @ covariance @ np.swapaxes(axes, 1, 2)
    known = np.column_stack([chart.known_variance(part) for part in (POSITION, POSITION, HEIGHT)])
    of_ends = (known[start] + known[end]) * ~routes.is_loop[:, np.newaxis]
    values[~(routes.is_loop | (has_height[start] & has_height[end])), 2] = np.nan
    return values, covariance + np.eye(3) * of_ends[:, np.newaxis]


def _horizons(chart: Chart) -> tuple[Array, Array]:
    points = chart.points.copy()
    unplaced = np.isnan(points[:, 0])
    points[unplaced, :2] = points[np.argmin(unplaced), :2]
    horizons = chart.problem.surface.horizons(points)
    return horizons.origin, np.asarray(horizons.axes)
