"""The closures of a survey, as a page of their own and as a section of the adjustment's report."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .....core.adjustment.inputs import Observations, Options
from .....core.loops.close import close_routes
from .....core.loops.limits import ClosureLimits
from .....core.loops.remarks import error_in_words, route_in_words, summary, suspect_in_words
from .....core.loops.results import RouteClosures, route_sides
from .....core.notation.printed_angles import PrintedAngles, printed
from .....core.support.messages import GeodesyError, tr
from ....crs.site import Site
from ....report.page import Record, heading, page, paragraph, paragraphs, stressed
from ....report.svg import Sheet
from .parameters import angles_of
from .result_tables import ratio_in_words
from .subject import MOST_ROWS, Subject, capped_table

_ROUTES_IN_A_SECTION = 25  # half a page
_NAMED_STATIONS = 24  # of a route, to fit its cell
_LABELLED, _SKETCHED = 80, 5000  # stations, and sides


def closure_page(
    record: Record,
    site: Site,
    book: Observations,
    options: Options,
    limits: ClosureLimits,
    closures: RouteClosures,
) -> str:
    facts = [(tr("CRS"), site.frame.name if site.frame else tr("local"))]
    if site.ellipsoid:
        facts.append((tr("Ellipsoid"), str(site.ellipsoid)))
    facts.append((tr("Significance"), f"{options.significance:g}"))
    if limits.min_ratio:
        facts.append((tr("Minimum ratio of a route"), f"1 : {limits.min_ratio:.0f}"))
    if limits.level_limit:
        facts.append((tr("Limit of levelling (mm/√km)"), f"{limits.level_limit:g}"))
    sections = [heading(tr("Verdict")), stressed(summary(closures)), *_sketch(site, closures)]
    rest = [heading(tr("Method")), paragraphs(closures.findings.texts(warnings=False))]
    if len(closures):
        rest[:0] = heading(tr("Closures")), *_route_tables(closures, angles_of(book), MOST_ROWS)
    return page(record, facts, sections, rest)


def closure_section(subject: Subject) -> Iterator[str]:
    """Of an adjustment's report. A survey without a route has none."""
    try:
        closures = close_routes(subject.adjustment.given, subject.book, subject.options)
    except GeodesyError as refusal:
        yield heading(tr("Closures"))
        yield paragraph(tr("No closures were computed. {reason}").format(reason=refusal))
        return
    if len(closures):
        yield heading(tr("Closures"))
        limits = tr(
            "The limits follow from the a priori standard deviations. Readings that a test "
            "excluded from the adjustment still count here."
        )
        yield paragraph(f"{summary(closures)} {limits}")
        yield from _route_tables(closures, subject.angles, _ROUTES_IN_A_SECTION)


def _route_tables(closures: RouteClosures, angles: PrintedAngles, most: int) -> Iterator[str]:
    """Failed routes come first. If only `most` may be shown, the others are the worst as well."""
    order = np.argsort(-closures.strain, kind="stable")[:most]
    failed = closures.failed
    order = np.append(order[failed[order]], np.sort(order[~failed[order]])).tolist()
    words, ratio = (tr("traverse"), tr("levelling"), tr("vectors")), closures.ratio

    def cells(route: int) -> list[str]:
        (angular, linear, vertical), limit = closures.misclosure[route], closures.limit[route]
        return [
            route_in_words(closures.route(route), _NAMED_STATIONS),
            words[closures.kind[route]],
            printed(closures.length[route], 1),
            *(angles.small(angular, "+"), angles.small(limit[0])),
            *(printed(1000 * linear, 1), printed(1000 * limit[1], 1)),
            ratio_in_words(ratio[route]),
            *(printed(1000 * vertical, 1, "+"), printed(1000 * limit[2], 1)),
            tr("fails") if failed[route] else tr("passes"),
        ]

    head = [tr("Route"), tr("Kind"), tr("Length (m)")]
    head += [tr("Angular ({unit})").format(unit=angles.small_unit), tr("limit")]
    head += [tr("Linear (mm)"), tr("limit"), tr("Ratio"), tr("Vertical (mm)"), tr("limit")]
    yield from capped_table([*head, tr("Verdict")], map(cells, order), len(order))
    if len(order) < len(closures):
        sentence = tr(
            "The table lists the {shown} routes with the largest misclosures relative to their "
            "limits."
        )
        yield paragraph(sentence.format(shown=len(order)))
    yield paragraph(
        tr(
            "A misclosure is computed minus known, from the readings before any adjustment. The "
            "linear one is taken after the angular one has been spread evenly."
        )
    )
    suspects = [
        (
            route_in_words(closures.route(route)),
            suspect_in_words(suspect, closures.names),
            angles.amount(suspect.error, "+") if suspect.is_angular else error_in_words(suspect),
            tr("one of several") if len(closures.suspects[route]) > 1 else tr("identified"),
        )
        for route in order
        for suspect in closures.suspects.get(route, ())
    ]
    if suspects:
        head = [tr("Failed route"), tr("Suspect"), tr("Error"), tr("Verdict")]
        yield from capped_table(head, suspects, len(suspects), texts=2)


def _sketch(site: Site, closures: RouteClosures) -> Iterator[str]:
    ends, failed = route_sides(closures)
    if not len(ends):
        return
    stations, points = np.unique(ends), closures.points
    sheet, shown = Sheet(site.ellipsoid, points[stations]), ends[:: len(ends) // _SKETCHED + 1]
    parts = [sheet.path(points[shown], "net")]
    if failed.any():
        parts.append(sheet.path(points[ends[failed][:_SKETCHED]], "outlier"))
    if len(stations) <= _LABELLED:
        parts += [
            sheet.station(closures.names[each], points[each], closures.known[each])
            for each in stations.tolist()
        ]
    yield sheet.finished(tr("Sketch of the network"), parts)
    if failed.any():
        yield paragraph(tr("Failed routes are thick."))
