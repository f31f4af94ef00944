"""From a field book to the tested misclosures of its routes."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Callable

import numpy as np

from ..adjustment.adjust import AdjustmentError, check_options
from ..adjustment.attempt import read_network
from ..adjustment.control import HEIGHT, POSITION, listed_names
from ..adjustment.diagnosis.findings import Findings
from ..adjustment.diagnosis.geoid_check import check_geoid_and_deflection
from ..adjustment.estimation.scope import Scope
from ..adjustment.inputs import Dimension, Observations, Options, Stations
from ..adjustment.observations.rule import or_else
from ..adjustment.statistics.distributions import normal_bound
from ..support.angles import ARCSECONDS_PER_RADIAN
from ..support.arrays import Array, offsets
from ..support.messages import GeodesyError, tr
from . import remarks
from .bundles import bundles_of
from .chart import Chart
from .differences import (
    Sections,
    height_misclosures,
    levelled_sections,
    vector_misclosures,
    vector_sections,
)
from .legs import MeasuredLegs, legs_of
from .limits import (
    ANGULAR,
    LINEAR,
    VERTICAL,
    ClosureLimits,
    a_priori_limits,
    given_limits,
    sd_towards,
)
from .results import RouteClosures, RouteKind
from .routes import RouteSteps
from .suspects import RouteSuspect, SuspectKind, name_suspects, section_trials, traverse_trials
from .traverses import Course, Traverses, find_traverses


@dataclass
class _Closed:
    """The routes of one kind. The arrays are (routes,) or (routes, 3), in radians and metres."""

    kind: RouteKind
    routes: RouteSteps
    length: Array
    misclosure: Array = field(init=False)
    sd: Array = field(init=False)
    in_plane: Array = field(init=False)  # mask: the linear misclosure has two components
    is_levelled: Array = field(init=False)

    def __post_init__(self) -> None:
        self.misclosure, self.sd = np.full((2, len(self.routes), 3), np.nan)
        self.in_plane, self.is_levelled = np.zeros((2, len(self.routes)), dtype=bool)

    def set_linear(self, linear: Array, heading: Array, covariance: Array, in_plane: Array) -> None:
        self.misclosure[:, LINEAR], self.in_plane = np.abs(linear), in_plane
        self.sd[:, LINEAR] = sd_towards(np.exp(1j * np.angle(heading)), covariance, in_plane)

    def set_vertical(self, misclosure: Array, variance: Array) -> None:
        self.misclosure[:, VERTICAL], self.sd[:, VERTICAL] = misclosure, np.sqrt(variance)


def close_routes(
    stations: Stations,
    observations: Observations,
    options: Options | None = None,
    limits: ClosureLimits | None = None,
    progress: Callable[[float], None] = lambda fraction: None,
) -> RouteClosures:
    """Find and close the routes of a book. A fault of the whole job raises `GeodesyError`.

    >>> known = Stations(["A", "B"], height=[10, 12])
    >>> book = Observations(["A", "P"], ["P", "B"], dh=[1.5, 0.502], length=[400, 600])
    >>> found = close_routes(known, book)
    >>> found.routes(), found.vertical.round(4).tolist(), found.failed.tolist()
    ([['A', 'P', 'B']], [0.002], [False])
    """
    options, limits = options or Options(), limits or ClosureLimits()
    check_options(options)
    findings = Findings(listed_names(stations), observations.cite)
    # NaN stands for all that was not measured.
    with np.errstate(invalid="ignore", divide="ignore"):
        try:
            chart = _charted(stations, observations, options, findings)
            progress(0.4)
            return _closures(chart, observations, options, limits, findings, progress)
        except GeodesyError as refusal:
            raise AdjustmentError(str(refusal), findings.texts(warnings=True)) from None


def _charted(stations: Stations, book: Observations, options: Options, findings: Findings) -> Chart:
    if options.flat:
        options = replace(options, ellipsoid=None)
    if_empty = tr("There are no observations.")
    control, readings = read_network(stations, book, options, findings, if_empty)
    measured = readings.measured
    options = replace(options, dimension=Dimension.AS_OBSERVED)
    if not control.listed[:, POSITION].any():  # Without a place on the Earth, it is a local site.
        options = replace(options, ellipsoid=None)
    scope = Scope(measured, control, options)
    scope.explain(findings)
    chart = Chart.of(scope.problem())
    remarks.check_geoid(chart, scope.marks, findings)
    remarks.on_reductions(chart, book, scope.heights.origin, findings)
    if options.ellipsoid:
        check_geoid_and_deflection(measured, chart.points, control.geoid, findings)
    remarks.on_weights(chart, findings)
    return chart


def _closures(
    chart: Chart,
    book: Observations,
    options: Options,
    limits: ClosureLimits,
    findings: Findings,
    progress: Callable[[float], None],
) -> RouteClosures:
    legs, levelled = legs_of(chart), levelled_sections(chart, book)
    bundles = bundles_of(chart, legs.ends)
    routes = find_traverses(chart, legs, bundles)
    if options.dimension == Dimension.HEIGHTS:
        routes = routes.take(np.zeros(len(routes), dtype=bool))
    progress(0.7)
    if not options.flat and len(legs.ends):
        # The first approximations know no reduction, and may be off by metres.
        lines = Traverses(Course(routes, bundles), chart, legs).lines_of_legs()
        heights = Sections.of_legs(legs) + levelled
        rises = heights.ends[heights.is_mean], heights.value[heights.is_mean, 0]
        chart = chart.improved(legs.ends, lines, *rises)
        legs = legs_of(chart)
        bundles = bundles_of(chart, legs.ends)
    course, heights = Course(routes, bundles), Sections.of_legs(legs) + levelled
    if options.dimension == Dimension.POSITIONS:
        heights = replace(heights, value=heights.value * np.nan)
    traverses, vectors = _traverses(chart, legs, course, heights), vector_sections(chart)
    kinds = [traverses, _levelling(chart, heights, traverses, len(legs.ends), options)]
    kinds.append(_vectors(chart, vectors))
    progress(0.9)

    kind = np.concatenate([np.full(len(each.routes), each.kind) for each in kinds])
    length, misclosure, sd, in_plane, is_levelled = (
        np.concatenate([getattr(each, name) for each in kinds])
        for name in ("length", "misclosure", "sd", "in_plane", "is_levelled")
    )
    a_priori = a_priori_limits(misclosure, sd, in_plane, options.significance)
    limit = or_else(given_limits(limits, length, is_levelled), a_priori) + 0 * misclosure
    # Only a misclosure beyond the noise can point to a reading.
    beyond = np.abs(misclosure) > a_priori
    suspects = _suspects(chart, legs, course, heights, vectors, kinds, beyond, options.significance)
    failed = (np.abs(misclosure) > limit).any(axis=1)
    every, unit = kinds[0].routes + kinds[1].routes + kinds[2].routes, [ARCSECONDS_PER_RADIAN, 1, 1]
    has_place = chart.control.listed[:, POSITION].any() or options.ellipsoid is None or options.flat
    closures = RouteClosures(
        findings.names,
        np.where((chart.adrift | (not has_place))[:, np.newaxis], np.nan, chart.points[:, :2]),
        chart.control.known[:, POSITION] | chart.control.known[:, HEIGHT],
        every.stations(),
        offsets(every.counts + 1),
        kind,
        length,
        misclosure * unit,
        limit * unit,
        {route: named for route, named in suspects.items() if failed[route]},
        findings,
    )
    unlimited = is_levelled & np.isnan(length) & (limits.level_limit is not None)
    remarks.on_routes(closures, chart, options.significance)
    remarks.on_limits(beyond.any(axis=1) & ~failed, unlimited, findings)
    progress(1.0)
    return closures


def _traverses(chart: Chart, legs: MeasuredLegs, course: Course, heights: Sections) -> _Closed:
    """The first of the `heights` are those of the legs."""
    routes, traverses = course.routes, Traverses(course, chart, legs)
    closed = _Closed(RouteKind.TRAVERSE, routes, routes.total(legs.length[routes.edge]))
    values, covariance, worst = traverses.misclosures()
    closed.misclosure[:, ANGULAR] = np.where(course.has_angular[worst], values[:, 0], np.nan)
    closed.sd[:, ANGULAR] = np.sqrt(covariance[:, 0, 0])
    heading = np.where(traverses.is_along, traverses.along, traverses.linear)
    closed.set_linear(traverses.linear, heading, covariance[:, 1:, 1:], ~traverses.is_along)
    closed.set_vertical(*height_misclosures(chart, heights, routes))
    return closed


def _levelling(
    chart: Chart, heights: Sections, traverses: _Closed, legs: int, options: Options
) -> _Closed:
    """Levelled routes come first. Trigonometric heights join in as far as no traverse has them."""
    known, is_levelled = chart.control.known[:, HEIGHT], np.arange(len(heights)) >= legs
    routes, left = heights.routes(known, is_levelled), np.ones(len(heights), dtype=bool)
    left[routes.closing] = False
    left[traverses.routes.closing[np.isfinite(traverses.misclosure[:, VERTICAL])]] = False
    if (left & heights.is_mean & ~is_levelled).any():
        routes += heights.routes(known, left)
    routes += _worth_listing(heights, heights.repeats(), options.significance)
    routes = routes.take(np.isfinite(heights.sums(routes)[0][:, 0]))
    closed = _Closed(RouteKind.LEVELLING, routes, routes.total(heights.length[routes.edge]))
    closed.set_vertical(*height_misclosures(chart, heights, routes))
    closed.is_levelled = routes.total(1 * ~is_levelled[routes.edge]) == 0
    return closed


def _worth_listing(heights: Sections, repeats: RouteSteps, significance: float) -> RouteSteps:
    """A level may read each set-up twice. Such a pair is no loop, and only shown if it fails."""
    one, other = repeats.edge[repeats.first], repeats.edge[repeats.last]
    is_pair = heights.row[other] == heights.row[one] + 1
    is_pair &= heights.sense[one] == heights.sense[other]
    sums, covariance = heights.sums(repeats)
    agree = np.abs(sums[:, 0]) <= normal_bound(significance) * np.sqrt(covariance[:, 0, 0])
    return repeats.take(~(is_pair & agree))


def _vectors(chart: Chart, vectors: Sections) -> _Closed:
    routes = vectors.routes(chart.control.known[:, POSITION], vectors.is_mean) + vectors.repeats()
    closed = _Closed(RouteKind.VECTORS, routes, routes.total(vectors.length[routes.edge]))
    values, covariance = vector_misclosures(chart, vectors, routes)
    linear = values[:, 0] + 1j * values[:, 1]
    closed.set_linear(linear, linear, covariance[:, :2, :2], np.ones(len(routes), dtype=bool))
    closed.set_vertical(values[:, 2], covariance[:, 2, 2])
    return closed


def _suspects(
    chart: Chart,
    legs: MeasuredLegs,
    course: Course,
    heights: Sections,
    vectors: Sections,
    kinds: list[_Closed],
    beyond: Array,
    significance: float,
) -> dict[int, list[RouteSuspect]]:
    """`beyond` (routes, 3) marks the misclosures that fail their a priori limits."""
    traverses, levelling, loops = kinds
    split = len(traverses.routes), len(traverses.routes) + len(levelling.routes)
    named: dict[int, list[RouteSuspect]] = {}
    if (failed := beyond[: split[1], VERTICAL]).any():
        figures = (
            np.append(getattr(traverses, name)[:, VERTICAL], getattr(levelling, name)[:, VERTICAL])
            for name in ("misclosure", "sd")
        )
        routes = traverses.routes + levelling.routes
        trials = section_trials(SuspectKind.HEIGHT_DIFFERENCE, heights, routes, failed, *figures)
        named = name_suspects(trials, failed, significance)
    if (failed := beyond[: split[0], ANGULAR] | beyond[: split[0], LINEAR]).any():
        # A wrong distance spoils the height as well, so it comes first.
        named = {
            route: each for route, each in named.items() if route >= split[0] or not failed[route]
        }
        trials = traverse_trials(Traverses(course, chart, legs, spread=False))
        named.update(name_suspects(trials, failed, significance))
    if (failed := beyond[split[1] :, LINEAR] | beyond[split[1] :, VERTICAL]).any():
        figures = (np.sqrt(np.nansum(each**2, axis=1)) for each in (loops.misclosure, loops.sd))
        trials = section_trials(SuspectKind.VECTOR, vectors, loops.routes, failed, *figures)
        for route, each in name_suspects(trials, failed, significance).items():
            named[split[1] + route] = each
    return named
