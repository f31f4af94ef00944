"""What the closures have to tell, in words."""

from __future__ import annotations

import numpy as np

from ..adjustment.book.references import grid_at
from ..adjustment.control import HEIGHT, POSITION
from ..adjustment.diagnosis.findings import Findings, Topic
from ..adjustment.diagnosis.wording import angle_in_words, length_in_words
from ..adjustment.inputs import Observations
from ..adjustment.kinds import (
    ANGULAR,
    DISTANCE,
    FROM_NORTH,
    GIVES_RISE,
    HORIZONTAL_ANGLE,
    IN_BLOCKS,
    RULES,
)
from ..adjustment.measurements import Measurements
from ..support.angles import ARCSECONDS_PER_RADIAN
from ..support.arrays import Array
from ..support.messages import GeodesyError, quoted, tr
from .chart import Chart
from .results import RouteClosures
from .suspects import RouteSuspect, SuspectKind

_TOLD = 10  # failed routes
_WORTH_TELLING = 0.1  # routes that are expected to fail by chance
_WHOLE_ROUTE = 8  # stations; of a longer route only the ends are named
_NEGLIGIBLE = 1 / ARCSECONDS_PER_RADIAN  # a convergence


def route_in_words(names: list[str], most: int = _WHOLE_ROUTE) -> str:
    """
    >>> route_in_words(list("ABCDEFG"), 4)
    'A – B – … – F – G'
    """
    half = most // 2
    return " – ".join(names if len(names) <= most + 1 else [*names[:half], "…", *names[-half:]])


def suspect_in_words(suspect: RouteSuspect, names: list[str]) -> str:
    pattern = (
        tr("angle at {station} from {back} to {target}"),
        tr("orientation of {station} → {target}"),
        tr("distance {station} – {target}"),
        tr("height difference {station} → {target}"),
        tr("vector {station} – {target}"),
    )[suspect.quantity]
    ends = {end: names[getattr(suspect, end)] for end in ("station", "target", "back")}
    return pattern.format(**ends)


def error_in_words(suspect: RouteSuspect) -> str:
    if suspect.is_angular:
        return angle_in_words(suspect.error, "+")
    return length_in_words(1000 * suspect.error, "+" * (suspect.quantity != SuspectKind.VECTOR))


def summary(closures: RouteClosures) -> str:
    sentence = tr("Routes: {count}.")
    if closures.failed.any():
        sentence += " " + tr("Exceeding their limits: {failed}.")
    elif len(closures):
        sentence += " " + tr("All close within their limits.")
    return sentence.format(count=len(closures), failed=closures.failed.sum())


def check_geoid(chart: Chart, marks: Array, findings: Findings) -> None:
    """`marks` only give an orientation, so they need no geoid."""
    outside = chart.control.geoid.outside(chart.points) & (chart.problem.network >= 0) & ~marks
    if outside.any():
        message = tr("These stations lie outside the geoid, or where it has no data: {names}.")
        raise GeodesyError(message.format(names=findings.named(outside)))


def on_reductions(chart: Chart, book: Observations, origin: Array, findings: Findings) -> None:
    """What a misclosure may owe to assumptions. `origin` is that of `RoughHeights`."""
    measured, options = chart.problem.measured, chart.problem.options
    if options.flat:
        sentence = tr(
            "The surface is flat: nothing was reduced for curvature, refraction or projection."
        )
        findings.note(Topic.REDUCTIONS, sentence)
    if not options.ellipsoid:
        return
    distances = (DISTANCE & ~IN_BLOCKS)[measured.kind] & (measured.row >= 0)
    if distances.any() and not chart.control.listed[:, HEIGHT].any():
        sentence = tr(
            "No station has a height, so distances were reduced as if measured at height 0. "
            "Each 100 m of true height makes them 16 ppm too long."
        )
        findings.warn(Topic.REDUCTIONS, sentence)
    elif (estimated := measured.stations(chart.count, distances) & (origin >= 0)).any():
        sentence = tr("To reduce their distances, heights were estimated for {names}.")
        findings.note(Topic.REDUCTIONS, sentence, estimated)
    if not chart.control.geoid.varies and not options.geoid_height and distances.any():
        sentence = tr("No geoid was given. Each 50 m of geoid height changes a distance by 8 ppm.")
        findings.note(Topic.REDUCTIONS, sentence)
    unstated = (FROM_NORTH & ANGULAR)[measured.kind]
    unstated &= np.isnan(book.column(book.north)[measured.row])
    points = chart.points[measured.station[unstated]]
    if (np.abs(grid_at(points[np.isfinite(points[:, 0])], options)[0]) > _NEGLIGIBLE).any():
        sentence = tr(
            "The azimuths were taken from geodetic north. If they are grid bearings, as on a plan, "
            "the misclosures are wrong. Set NORTH to the north that they refer to."
        )
        findings.warn(Topic.NORTH, sentence)


def on_weights(chart: Chart, findings: Findings) -> None:
    measured, options = chart.problem.measured, chart.problem.options
    kinds = np.unique(measured.kind[measured.row >= 0]).tolist()
    weights = [RULES[kind].weights_in_words(options) for kind in kinds]
    if measured.centred.any():
        weights.append(tr("centring {sd:g} mm").format(sd=options.centering))
    sentence = tr("Standard deviations where the table gives none: {weights}.")
    findings.note(Topic.WEIGHTS, sentence, weights=", ".join(filter(None, dict.fromkeys(weights))))


def on_routes(closures: RouteClosures, chart: Chart, significance: float) -> None:
    findings, count, failed = closures.findings, len(closures), closures.failed
    measured, on_route = chart.problem.measured, np.zeros(chart.count, dtype=bool)
    on_route[closures.stations] = True
    if not count:
        sentence = tr(
            "No route closes. A traverse needs distances and angles, and must end at a known "
            "station or at its own start."
        )
        findings.warn(Topic.UNDETERMINED, sentence)
        return
    unchecked = measured.stations(chart.count, measured.row >= 0) & ~on_route & ~closures.known
    occupied = np.isin(np.arange(chart.count), measured.station)
    sentence = tr("These stations lie on no route, so no closure checks them: {names}.")
    findings.warn_of(Topic.UNDETERMINED, unchecked & occupied, sentence)
    if (shots := unchecked & ~occupied).any():
        sentence = tr("Targets on no route, such as side shots: {count}.")
        findings.note(Topic.UNDETERMINED, sentence, count=int(shots.sum()))
    if (chart.unturned & on_route & ~chart.control.known[:, POSITION]).any():
        sentence = tr(
            "Some loops have no orientation, so they are drawn in an arbitrary direction."
        )
        findings.warn(Topic.DATUM, sentence)

    text = summary(closures)
    if failed.any() and count * significance >= _WORTH_TELLING:
        chance = tr("By chance alone, about {chance:.1f} would fail the a priori limits.")
        text += " " + chance.format(chance=count * significance)
    (findings.warn if failed.any() else findings.note)(Topic.GLOBAL_TEST, "{text}", text=text)
    for route in np.argsort(-closures.strain, kind="stable")[: min(failed.sum(), _TOLD)].tolist():
        findings.warn(Topic.OUTLIER, "{text}", text=_failure(closures, route, measured))


def on_limits(lenient: Array, unlimited: Array, findings: Findings) -> None:
    """Both are masks of routes."""
    if lenient.any():
        sentence = tr(
            "Routes within the given limits, but beyond what the a priori standard deviations "
            "allow: {count}."
        )
        findings.warn(Topic.WEIGHTS, sentence, count=int(lenient.sum()))
    if unlimited.any():
        sentence = tr(
            "Levelled routes that have no length, and so were judged without LEVEL_LIMIT: {count}."
        )
        findings.warn(Topic.LINE_LENGTHS, sentence, count=int(unlimited.sum()))


def _failure(closures: RouteClosures, route: int, measured: Measurements) -> str:
    patterns = (
        tr("angular misclosure {value}, limit {limit}"),
        tr("linear misclosure {value}, limit {limit}"),
        tr("vertical misclosure {value}, limit {limit}"),
    )
    words = angle_in_words, length_in_words, length_in_words
    figures = zip(patterns, words, (1, 1000, 1000), ("+", "", "+"))
    parts = [
        pattern.format(value=say(value * unit, sign), limit=say(limit * unit))
        for (pattern, say, unit, sign), value, limit in zip(
            figures, closures.misclosure[route], closures.limit[route]
        )
        if abs(value) > limit
    ]
    text = tr("The route {route} fails: {misclosures}.").format(
        route=quoted(route_in_words(closures.route(route))), misclosures="; ".join(parts)
    )
    named = [
        f"{suspect_in_words(suspect, closures.names)}, {error_in_words(suspect)} "
        f"({closures.findings.cite(_rows(suspect, measured))})"
        for suspect in closures.suspects.get(route, ())
    ]
    if len(named) > 1:
        return f"{text} " + tr("Any one of these errors would explain it: {suspects}.").format(
            suspects="; ".join(named)
        )
    if named:
        return f"{text} " + tr("This error would explain it: {suspect}.").format(suspect=named[0])
    return text


def _rows(suspect: RouteSuspect, measured: Measurements) -> list[int]:
    """Of the readings that went into it."""
    if suspect.row >= 0:
        return [suspect.row]
    here = measured.station == suspect.station
    if suspect.is_angular:
        sighted = [suspect.target] + [suspect.back] * (suspect.back >= 0)
        these = here & (np.isin(measured.target, sighted) | np.isin(measured.back, sighted))
        these &= HORIZONTAL_ANGLE[measured.kind]
    else:
        these = here & (measured.target == suspect.target)
        these |= (measured.station == suspect.target) & (measured.target == suspect.station)
        kinds = {
            SuspectKind.DISTANCE: DISTANCE & ~IN_BLOCKS,
            SuspectKind.HEIGHT_DIFFERENCE: GIVES_RISE & ~IN_BLOCKS,
            SuspectKind.VECTOR: IN_BLOCKS,
        }
        these &= kinds[suspect.quantity][measured.kind]
    rows = np.union1d(measured.row[these], measured.second_row[these])
    return list(rows[rows >= 0].tolist())
